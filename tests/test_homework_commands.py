"""Homework and links, from the command line and Python."""

from pathlib import Path

import problemgen

URL = "https://astro.example.org"


def test_a_week_of_homework_from_the_command_line(cli, no_pdf):
    seniors = problemgen.open_club("data").create_class("Seniors", ["Ana", "Ben"])
    made = ("generate", "--class", "Seniors", "--problem", "triangle-sas")
    assert cli(*made, "--title", "Week 1", "-o", "one").status == 0
    assert "--public-url" in cli("class", "cards", "Seniors").refusal
    assert "class assign" in cli("class", "homework", "Seniors", 1).refusal
    run = cli("class", "assign", "Seniors", "Week 1", "--due", "2999-01-01T12:00", "--tries", 1)
    assert run.status == 0 and "rebuilds its answers" in run.err
    seniors.set("Week 1").homework.of("Ana").hand_in(1, {"a": "0.001"}, 0)
    assert cli("class", "close", "Seniors", 1).status == 0
    assert cli("class", "extend", "Seniors", 1, "Ben", "--due", "2999-02-01").status == 0
    ana, ben = cli("class", "homework", "Seniors", 1, "--json").json
    assert (ana["tries"], ana["marks"], ben["marks"]) == (1, 0, None)
    assert ben["closes"].startswith("2999-02-01T23:59:59") and ana["closes"] < "2999"
    assert "Reveals" in cli("class", "homework", "Seniors", 1).out

    before = cli("class", "cards", "Seniors", "--public-url", URL, "--json").json
    cli("class", "revoke", "Seniors", "Ana")
    assert seniors.links.urls(public_url=URL) == {"Ben": before[1]["url"]}
    cli("class", "revoke", "Seniors", "Ana", "--reissue")
    cli("class", "cards", "Seniors", "--public-url", URL)
    cards = Path("Seniors-cards.html").read_text("utf-8")
    assert [each["url"].partition("#")[2] in cards for each in before] == [False, True]

    assert cli(*made, "--title", "Week 2", "-o", "two").status == 0
    code = problemgen.open_set("two").sheets[0].problems[0].code
    assert code not in Path("two/worksheet.html").read_text("utf-8")
