import csv
import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

import problemgen

pytestmark = pytest.mark.usefixtures("no_pdf")
CODE = problemgen.draw("culmination-altitudes", seed=2026).code


def answer_texts(generated):
    problems = generated["sheets"][0]["problems"]
    return [answer["text"] for problem in problems for answer in problem["answers"].values()]


def fill_in(path, answers):
    rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
    for row, answer in zip(rows[1:], answers, strict=True):
        row[-1] = answer
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def test_generate_fill_in_and_grade(cli):
    generated = cli("generate", "--json").json
    assert len(generated["sheets"][0]["problems"]) == 10
    answers = Path("practice-set/answers.csv")
    assert answers.read_text("utf-8-sig").splitlines()[0] == "student,problem,part,asked,answer"
    fill_in(answers, ["", *answer_texts(generated)[1:]])
    for arguments in (
        ["practice-set"],
        ["practice-set/set.json", answers],
        [generated["sheets"][0]["code"], answers],
    ):
        (student,) = cli("grade", *arguments, "--json").json["students"]
        first, *others = student["parts"]
        assert first["verdict"] == "blank"
        assert {part["verdict"] for part in others} == {"correct"}
        assert student["marks"] == student["out_of"] - first["out_of"]


def test_grade_asks_when_nothing_is_filled_in(cli):
    generated = cli("generate", "-n", "3", "--json").json
    typed = "\n".join(answer_texts(generated))
    for target in ("practice-set", generated["sheets"][0]["code"].lower()):
        (student,) = cli("grade", target, "--json", stdin=typed).json["students"]
        assert student["marks"] == student["out_of"] > 0


def test_a_terminal_asks_again_for_what_it_cannot_read_and_marks_when_input_ends(cli):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    run = cli("grade", CODE, stdin=Terminal("59°75′\n59°28′\n"))
    assert "below 60" in run.err
    assert "Total: 1 / 4" in run.out


def test_answer_takes_negative_numbers(cli):
    marks = cli("answer", CODE, "59.47", "-21d54m", "N", "--json").json
    assert (marks["marks"], marks["out_of"]) == (4, 4)
    assert set(marks["parts"][0]) >= {"name", "verdict", "marks", "out_of", "feedback"}


def test_show_by_id_and_by_code(cli):
    shown = cli("show", "culmination-altitudes", "--seed", "2026", "--json").json
    assert shown == cli("show", CODE, "--json").json
    assert set(shown) >= {"id", "code", "topic", "level", "statement", "givens", "answers"}
    assert shown["givens"]["lat"] == {
        "value": pytest.approx(18 + 47 / 60),
        "unit": "deg",
        "text": "18°47′ N",
    }
    assert list(shown["answers"]) == ["upper_alt", "lower_alt", "side"]
    assert "59°28′" not in cli("show", CODE).out
    assert "59°28′" in cli("show", CODE, "--solution").out


def test_list(cli):
    listed = cli("list", "--json").json
    assert {"id": "triangle-sss", "title": "Three sides", "topic": "triangle", "level": 1} in listed
    assert all(entry["id"] in cli("list").out for entry in listed)
    assert {entry["level"] for entry in cli("list", "--level", "3", "--json").json} == {3}


def test_a_code_prints_its_sheet_again(cli):
    sheets = cli("generate", "-n", "2", "--json").json["sheets"]
    assert cli("generate", "--code", sheets[0]["code"], "--json").json["sheets"] == sheets


@pytest.mark.parametrize("command", ["generate", "grade", "answer", "show", "solve"])
def test_help_has_examples(cli, command):
    assert f"  problemgen {command}" in cli(command, "--help").out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("generate --topic tringle", "Did you mean triangle?"),
        ("generate --problem triangle-ssx", "Did you mean triangle-ss"),
        ("generate --level 5", "1, 2, 3 and 4"),
        ("generate --topic triangle --level 3", "Try level 1 or 2"),
        ("generate -n 0", "from 1 to 200"),
        ("generate --paper a5", "a4 or letter"),
        ("show rising-azimut", "Did you mean rising-azimuth?"),
        (f"show {CODE[:-1]}0", "not a valid code"),
        (f"grade {CODE[:-1]}", "not a valid code"),
        ("answer nonsense 1", "not a valid code"),
        (f"answer {CODE} 1 2 3 4", "4 answers were given for 3 parts"),
        (f"answer {CODE} 1 --jsn", "no option --jsn"),
        (f"grade {CODE} missing.csv", "Cannot read missing.csv"),
        ("grade nowhere", "There is no nowhere"),
        ("solve rising-azimuth lat=95 dec=0", "between 90° S and 90° N"),
        ("solve rising-azimuth lat=nan dec=0", "lat: Cannot read"),
        ("solve rising-azimuth lat=5", "dec (declination) is missing"),
        ("solve rising-azimuth latt=5 dec=0", "Did you mean lat?"),
        ("solve rising-azimuth 5 0", "NAME=VALUE"),
        ("solve triangle-sas b=0 c=50 A=75", "strictly between"),
        ("solve equatorial-to-ecliptic ra=85.85 dec=0", "in hours"),
        ("solve date-to-julian date=2025-02-30 ut=0", "no such day"),
        ("check nowhere", "no .yaml problem files"),
    ],
)
def test_bad_input_gets_one_message_and_writes_nothing(cli, arguments, message):
    assert message in cli(*arguments.split()).refusal
    assert list(Path().iterdir()) == []


def test_without_pango_or_plutoprint_it_writes_html_and_says_how_to_get_pdfs(tmp_path):
    # As on such a machine, loading any system library fails.
    script = """
import cffi, sys
def missing(*arguments): raise OSError("cannot load library")
cffi.FFI.dlopen = missing
sys.modules["plutoprint"] = None
from problemgen.cli import main
sys.argv = ["problemgen", "generate", "-n", "2", "--json"]
main()
"""
    run = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    assert "To get PDFs" in run.stderr
    page = (tmp_path / "practice-set" / "worksheet.html").read_text(encoding="utf-8")
    assert json.loads(run.stdout)["sheets"][0]["code"] in page
    assert "@page { size: a4; }" in page
    assert "data:font/ttf" in page
