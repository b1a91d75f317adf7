"""What users stored in format 2 must always open. Never write these files again."""

import sqlite3
from contextlib import closing
from pathlib import Path

import problemgen
from problemgen.club.homework import Homework

STORED = Path(__file__).parent / "data" / "format-2"
ANA, ZOE = "Ana Silva", "Zoë Müller"
RIGHT = [
    "-cos(dec) sin(H) / cos(h)",
    "(sin δ − sin φ sin h) / (cos φ cos h)",
    "sin H / (sin φ cos H − cos φ tan δ)",
    "53°33′12″ S",
    "5.5″",
    "21.9° S",
    "27.0 d",
]


def test_a_set_with_formulas_a_table_and_a_chart_marks_from_its_file_and_its_code():
    for problem_set in (problemgen.open_set(STORED), problemgen.open_code("G0000-5F9CH-SERPV")):
        marks = problemgen.mark(problem_set.sheets[0], RIGHT)
        assert (marks.marks, marks.out_of) == (27, 27)


def assert_whole(group):
    students = problemgen.to_json(group.gradebook())["students"]
    assert {each["name"]: each["marks"] for each in students} == {ANA: [4.5, None], ZOE: [0, 3]}
    assert [each.typed for each in group.set("1").replaced(ANA)] == ["1.234"]
    assert group.set("1").paper(ZOE).parts[0].typed == "smudge"
    sitting = Homework(group.set("2")).of(ZOE).sitting()
    assert (sitting.work(1).hints, sitting.work(1).handed_in) == (1, {"a": "24h00m"})


def test_a_database_keeps_its_class_homework_and_drill(tmp_path):
    with closing(sqlite3.connect(tmp_path / "progress.sqlite3")) as db:
        db.executescript((STORED / "progress.sql").read_text("utf-8"))
    assert_whole(problemgen.open_club(tmp_path).open_class("Seniors"))
    assert problemgen.open_practice(tmp_path).attempt(1).marks.marks == 5


def test_a_backup_brings_back_the_same_class(tmp_path):
    assert_whole(problemgen.open_club(tmp_path).restore(STORED / "seniors.pgclass"))
