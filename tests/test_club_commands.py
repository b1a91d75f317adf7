"""A class's season on the command line."""

import subprocess
import sys
from pathlib import Path

import pytest
from test_club_gradebook import form
from test_club_store import NAMES, key_of

import problemgen

DRAWN = ("--problem", "triangle-sas", "--seed")


@pytest.fixture
def run(cli, no_pdf):
    def with_data(*words, **options):
        return cli(*words, "--data", "data", **options)

    Path("class.txt").write_text("\n".join(NAMES), "utf-8")
    assert with_data("class", "create", "Seniors", "--students", "class.txt").status == 0
    return with_data


def marks(run, name="Seniors"):
    return {s["name"]: s["marks"] for s in run("class", "show", name, "--json").json["students"]}


def test_three_weeks_of_a_class(run, cli):
    run("generate", *DRAWN, 1, "--class", "Seniors", "--title", "Week 1", "-o", "one")
    keys = [key_of(sheet) for sheet in problemgen.open_set("one").sheets]
    form(Path("one.csv"), [(NAMES[0], keys[0]), ("B.", keys[1]), (NAMES[2], {"1a": "smudge"})])
    for _ in range(2):
        graded = run("grade", "one", "one.csv", "--class", "Seniors", "--json").json
    assert [each["name"] for each in graded["unmarked"]] == ["B."]
    assert list(marks(run).values()) == [[5], [None], [0]]
    smudge, stray = run("class", "queue", "Seniors", "--json").json
    run("class", "queue", "Seniors", smudge["id"], "--marks", 0.5)
    assert "Nothing" in run("class", "queue", "Seniors", stray["id"], "--student", NAMES[1]).out

    run("class", "rename", "Seniors", "Ana Costa", "--student", NAMES[0])
    run("class", "remove", "Seniors", NAMES[1])
    run("class", "add", "Seniors", "Dev")
    again = run("generate", "--from", "one", "--class", "Seniors", "-o", "again")
    assert again.status == 0 and key_of(problemgen.open_set("again").sheets[0]) == keys[0]
    late = run("class", "print", "Seniors", "Week 1", "--student", "Dev", "-o", "late", "--json")
    assert late.json["sheets"][0]["code"] == problemgen.open_set("again").sheets[-1].code

    cli("generate", *DRAWN, 2, "--title", "Week 2", "-o", "two")
    assert run("grade", "two", "--class", "Seniors").refusal
    assert len(marks(run)["Dev"]) == 1
    typed = "\n".join(key_of(problemgen.open_set("two").sheets[0]).values())
    run("grade", "two", "--class", "Seniors", "--student", "Dev", stdin=typed)
    changed = run("class", "mark", "Seniors", 2, "Dev", "1b", "--marks", 0, "--comment", "Copied")
    assert "Changed from" in changed.out and "Copied" in changed.out
    left = run("class", "student", "Seniors", "Dev", "--set", 2, "--json").json["marks"]

    assert run("class", "follow-up", "Seniors", "-o", "three").status == 0
    assert marks(run) == {
        "Ana Costa": [5, None, None], NAMES[1]: [5, None, None],
        NAMES[2]: [0.5, None, None], "Dev": [None, left, None],
    }  # fmt: skip
    ranked = run("class", "rank", "Seniors", "--json").json
    assert [each["name"] for each in ranked] == ["Ana Costa", "Dev", NAMES[2]]
    assert run("class", "had", "Seniors", "--json").json[0]["sets"] == [1, 2, 3]
    assert "0.5*" in run("class", "show", "Seniors").out

    run("class", "backup", "Seniors")
    assert "--force" in run("class", "backup", "Seniors").refusal
    run("class", "restore", "Seniors.pgclass", "--name", "Copy")
    assert marks(run, "Copy") == marks(run)
    assert "--force" in run("class", "delete", "Seniors", "--set", 1).refusal
    run("class", "delete", "Seniors", "--force")
    assert run("class", "list", "--json").json == [{"name": "Copy", "students": 3, "sets": 3}]


def test_bad_input_names_its_fix(run):
    assert "Did you mean Seniors" in run("generate", "--class", "Senior").refusal
    assert "already" in run("class", "create", "SENIORS").refusal
    assert "csv or xlsx" in run("class", "export", "Seniors", "-o", "marks.pdf").refusal
    assert "input" in run("class", "backup", "Seniors", "-o", "data/progress.sqlite3").refusal
    assert "Mark a set first" in run("class", "follow-up", "Seniors").refusal
    assert "no set" in run("class", "rank", "Seniors", "--set", 1).refusal


def test_showing_a_class_loads_nothing_heavy(run):
    script = (
        "import atexit, sys; from problemgen.cli import main\n"
        "heavy = {'numpy', 'pydantic', 'jinja2', 'typer', 'problemgen.marking.verdicts'}\n"
        "atexit.register(lambda: print(sorted(heavy & set(sys.modules)))); main()"
    )
    words = [sys.executable, "-c", script, "class", "show", "Seniors", "--data", "data"]
    assert subprocess.run(words, capture_output=True).stdout.split()[-1] == b"[]"
