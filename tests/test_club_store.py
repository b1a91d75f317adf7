"""Saved classes: students, sets and marks, through the Python API."""

import doctest
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

import problemgen
from problemgen import ProblemgenError
from problemgen.practice import database

NAMES = ["Ana Silva", "Ben Okafor", "Zoë Müller"]


def new_set(**options):
    return problemgen.generate(**{"problems": ["triangle-sas"], "seed": 1} | options)


def key_of(sheet):
    problems = problemgen.to_json(sheet)["problems"]
    return {
        f"{place}{letter}": answer["text"]
        for place, problem in enumerate(problems, 1)
        for letter, answer in zip("abcdefgh", problem["answers"].values(), strict=False)
    }


@pytest.fixture
def group(tmp_path):
    return problemgen.open_club(tmp_path / "data").create_class("Seniors", NAMES)


@pytest.fixture
def week(group):
    return group.add_set(new_set(students=NAMES, title="Week 1"))


def test_a_saved_sheet_is_the_one_that_was_printed(group):
    printed = problemgen.generate(count=4, seed=3, students=NAMES)
    saved = group.add_set(printed)
    assert problemgen.to_json(saved.problem_set()) == problemgen.to_json(printed)
    assert group.add_set(printed) == saved and len(group.sets()) == 1


def test_a_blank_wipes_nothing_and_a_replaced_answer_is_kept(week):
    right = key_of(week.sheet("Ana Silva"))["1a"]
    assert week.paper("Ana Silva").marks is None
    assert week.save_cell("Ana Silva", "1a", "1.234")[0].verdict == "wrong"
    assert week.save_cell("Ana Silva", "1a", right)[0].verdict == "correct"
    assert week.save_cell("Ana Silva", "1a", " ")[0].typed == right
    assert week.erase("Ana Silva", "1a")[0].verdict == "blank"
    assert [each.typed for each in week.replaced("Ana Silva")] == ["1.234", right]
    assert week.paper("Ana Silva").marks is None


def test_an_override_outlasts_marking_and_leaves_the_automatic_mark(week):
    week.save_cell("Ana Silva", "1a", "1.234")
    week.override("Ana Silva", "1a", 0.5)
    week.comment("Ana Silva", "1a", "Good diagram.")
    week.save_cell("Ana Silva", "1a", key_of(week.sheet("Ana Silva"))["1a"])
    week.remark()
    part = week.paper("Ana Silva").part("1a")
    assert (part.marks, part.automatic, part.by_hand) == (0.5, part.out_of, True)
    shown = week.marks("Ana Silva")
    assert shown.by_hand == 0.5 and "Good diagram." in shown.parts[0].feedback
    assert week.override("Ana Silva", "1a", None).marks == part.out_of
    for marks in (-1, 99, float("nan")):
        with pytest.raises(ProblemgenError, match="from 0 to"):
            week.override("Ana Silva", "1a", marks)


def test_a_student_keeps_their_history_through_renaming_and_leaving(group, week):
    key = key_of(week.sheet("Ana Silva"))
    week.save("Ana Silva", key)
    ana = group.rename_student("Ana Silva", "Ana Costa")
    assert group.remove_student(ana).has_left and ana not in group.students()
    assert group.add_students("ana costa") == [ana] == [group.student("Ana Silva")]
    assert key_of(week.sheet(ana)) == key and week.paper(ana).marks == week.out_of


def test_a_latecomer_gets_the_sheet_they_would_have_had(group, week):
    (dev,) = group.add_students("Dev")
    assert week.paper(dev).sheet is None
    assert week.give_sheet(dev).code == new_set(students=["Dev"]).sheets[0].code


def test_another_variant_marks_the_answers_again(group):
    printed = new_set(variants=2)
    saved = group.add_set(printed)
    assert [saved.give_sheet(name).student[-1] for name in NAMES] == ["1", "2", "1"]
    assert saved.save("Ana Silva", key_of(printed.sheets[1])).marks < saved.out_of
    saved.give_sheet("Ana Silva", 2)
    assert saved.paper("Ana Silva").marks == saved.out_of


def test_cells_saved_at_once_are_all_kept(week):
    cells = [(name, *cell) for name in NAMES for cell in key_of(week.sheet(name)).items()]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda cell: week.save_cell(*cell), cells))
    assert [paper.marks for paper in week.papers()] == [week.out_of] * 3


def test_reading_goes_on_while_another_writes(tmp_path, week):
    with week.database.transaction() as db:
        db.execute("DELETE FROM classes")
        again = problemgen.open_club(tmp_path / "data").open_class("seniors")
        assert again.set("1").sheet("Ana Silva").student == "Ana Silva"


def test_a_failed_upgrade_leaves_the_first_format_as_it_was(tmp_path):
    path = tmp_path / database.FILE_NAME
    with closing(sqlite3.connect(path)) as db:
        db.executescript((Path(__file__).parent / "data/progress-format-1.sql").read_text("utf-8"))
        db.execute("CREATE TABLE unmatched (in_the_way)")
    before = path.read_bytes()
    with pytest.raises(ProblemgenError, match="left as it is"):
        problemgen.open_club(tmp_path)
    assert path.read_bytes() == before


WRITER = """
import itertools, sys, problemgen
saved = problemgen.open_club(sys.argv[1]).open_class("Seniors").set("1")
for number in itertools.count(1):
    saved.save_cell(sys.argv[2], "1a", str(number))
    print(number, flush=True)
"""


def test_what_was_saved_outlives_processes_that_are_killed(tmp_path, week):
    command = [sys.executable, "-c", WRITER, tmp_path / "data"]
    writers = [subprocess.Popen([*command, name], stdout=subprocess.PIPE) for name in NAMES[:2]]
    begun = [[writer.stdout.readline() for _ in range(5)] for writer in writers]
    for writer in writers:
        writer.kill()
    for name, writer, lines in zip(NAMES, writers, begun, strict=False):
        with writer:
            confirmed = [line.decode().strip() for line in (*lines, *writer.stdout)]
        kept = [each.typed for each in (*week.replaced(name), week.paper(name).part("1a"))]
        assert kept[: len(confirmed)] == confirmed


def test_the_example_in_the_manual_is_true():
    page = Path(__file__).parents[1] / "docs" / "classes.md"
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed
