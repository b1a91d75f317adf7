import re
from html import unescape

import problemgen
from problemgen.course import heading_of, outline
from problemgen.course.shown import ShownLesson
from problemgen.web import create_app

SKY = "Lesson 9, “Pole, zenith, star”, teaches this."
MISTAKE = "Lesson 1, “Your own sky”, explains this mistake."


def test_the_list_is_in_order_and_covers_the_bank(cli):
    listed = cli("learn", "--json").json
    assert [each["id"] for each in listed] == [each.id for each in problemgen.lessons()]
    covered = sorted(name for each in listed for name in each["problems"])
    assert covered == sorted(each.id for each in problemgen.list_problems())
    assert all(name in cli("learn").out for name in outline())
    assert "no lesson “sky”" in cli("learn", "sky").refusal


def test_a_lesson_marks_what_is_typed_and_then_shows_the_working(cli):
    alt, az = ShownLesson(heading_of("horizon")).exercise.instance.answers
    out = cli("learn", "1", stdin=f"{90 - alt.value:.2f}\nbanana\n{az.value:.2f}\n").out
    turn, rest = " ".join(out.split()).partition("Your turn")[2].split("The rest of the working")
    assert re.search(rf"\(a\) Wrong.*{MISTAKE} \(b\) Correct", turn)
    assert "arctan" in rest
    assert "arctan" not in turn
    assert "Drill" in cli("learn", "1").out


def test_the_terminal_names_the_lessons(cli):
    drawn = problemgen.draw("hour-to-horizontal", seed=1)
    assert SKY in cli("show", drawn.code, "--solution").out
    marked = cli("answer", drawn.code, f"{90 - drawn.answers[0].value:.2f}").out
    assert MISTAKE in " ".join(marked.split())


def test_the_key_names_the_lesson_and_the_worksheet_does_not(cli, tmp_path, no_pdf):
    cli("generate", "--problem", "hour-to-horizontal", "-o", "set")
    assert SKY in unescape((tmp_path / "set" / "key.html").read_text("utf-8"))
    assert "Lesson" not in (tmp_path / "set" / "worksheet.html").read_text("utf-8")


def test_a_lessons_drill_keeps_to_it_and_links_back(tmp_path):
    client = create_app(tmp_path).test_client()
    address = client.post("/attempts?lesson=horizon").location
    assert "What a shadow tells" in client.get(address).text
    page = client.post(address, data={"give_up": "on", "tries": 0}, follow_redirects=True).text
    assert 'href="/learn/horizon"' in page
    assert "/attempts?lesson=horizon" in page
