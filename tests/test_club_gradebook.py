"""Uploads, the queue and what a class's marks add up to."""

import csv
import io
import math
from datetime import datetime

import openpyxl
import pytest
from test_club_store import NAMES, group, key_of, new_set, week  # noqa: F401

import problemgen
from problemgen import ProblemgenError, ProblemgenWarning
from problemgen.club.importing import read_progress
from problemgen.club.links import Links

# ruff: noqa: F811


def form(path, rows):
    """A file with a row for each (name, answers)."""
    columns = list(dict.fromkeys(key for _, answers in rows for key in answers))
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["name", *columns])
        writer.writeheader()
        writer.writerows({"name": name, **answers} for name, answers in rows)
    return path


def marks(group):
    return {row.student.name: row.marks for row in group.gradebook().rows}


def test_a_file_counts_once_and_spares_what_the_coach_did(tmp_path, group, week):
    ana, ben = (key_of(week.sheet(name)) for name in NAMES[:2])
    file = form(tmp_path / "f.csv", [("SILVA, Ana", ana), (NAMES[1], ben | {"1a": "smudge"})])
    assert week.upload(file).missing == ("Zoë Müller",)
    (waiting,) = group.queue()
    assert (waiting.name, waiting.answers) == (NAMES[1], {"1a": "smudge"})
    group.settle(waiting, typed=ben["1a"])
    week.override(NAMES[0], "1a", 0)
    week.upload(file)
    lost = week.paper(NAMES[0]).part("1a").out_of
    assert list(marks(group).values()) == [[week.out_of - lost], [week.out_of], [None]]
    assert not group.queue() and not week.replaced(NAMES[0])


def test_an_unmatched_submission_waits_until_it_is_assigned(tmp_path, group, week):
    file = form(tmp_path / "f.csv", [("Zed", key_of(week.sheet(NAMES[2])))])
    week.upload(file)
    week.upload(file)
    (waiting,) = group.queue()
    with pytest.raises(ProblemgenError, match="Name its student"):
        group.settle(waiting, marks=1)
    group.settle(waiting.id, student="zoe mueller")
    week.upload(file)
    assert marks(group)[NAMES[2]] == [week.out_of] and not group.queue()


def test_a_second_row_that_disagrees_waits_for_the_coach(tmp_path, group, week):
    key = key_of(week.sheet(NAMES[0]))
    week.upload(form(tmp_path / "f.csv", [(NAMES[0], key), (NAMES[0], {"1a": "1.234"})]))
    (waiting,) = group.queue()
    group.settle(waiting, dismiss=True)
    assert marks(group)[NAMES[0]] == [week.out_of] and not group.queue()


def test_shared_sheets_and_variants_find_their_students(tmp_path, group):
    shared, varied = new_set(), new_set(variants=2)
    group.rename_student(NAMES[0], "Ana Costa")
    group.add_set(shared).upload(form(tmp_path / "a.csv", [(NAMES[0], key_of(shared.sheets[0]))]))
    key = key_of(varied.sheets[1])
    rows = [(NAMES[0], {"variant": "2"} | key), (NAMES[1], key)]
    group.add_set(varied).upload(form(tmp_path / "b.csv", rows))
    group.settle(group.queue()[0], student=NAMES[1], variant=2)
    full = shared.sheets[0].marks
    assert list(marks(group).values()) == [[full, full], [None, full], [None, None]]


def test_trend_mastery_ranking_and_follow_up(group):
    sets = [group.add_set(new_set(seed=seed)) for seed in (1, 2, 3)]
    for saved, share in zip(sets, (0, 0.5, 1), strict=True):
        for part in saved.paper(NAMES[0]).parts:
            saved.override(NAMES[0], part.key, part.out_of * share)
    sets[0].save(NAMES[1], key_of(sets[0].sheet(NAMES[1])))
    ana = group.gradebook().rows[0]
    assert ana.trend == pytest.approx(0.5)
    assert list(ana.mastery.values()) == [pytest.approx((1 + 0.5 * 0.75) / (1 + 0.75 + 0.75**2))]
    assert [(r.place, r.student.name) for r in group.ranking(["1", "3"])] == [
        (1, NAMES[0]), (1, NAMES[1]), (3, NAMES[2]),
    ]  # fmt: skip
    assert group.problems_had()["triangle-sas"].share == pytest.approx(2.5 / 4)
    again = group.follow_up()
    assert [each.id for each in again.problems] == ["triangle-sas"] * 2
    assert [sheet.student for sheet in again.problem_set().sheets] == NAMES


def test_a_mistake_that_comes_back_is_listed_until_it_is_excused(group):
    sets = [group.add_set(new_set(seed=seed)) for seed in (1, 2)]
    for saved in sets:
        right = problemgen.to_json(saved.sheet(NAMES[0]).problems[0])["answers"]["a"]["value"]
        part = saved.save_cell(NAMES[0], "1a", f"{math.radians(right):.4f}")[0]
    book = group.gradebook()
    assert [(m.title, m.count) for m in book.rows[0].mistakes] == [(part.mistake_title, 2)]
    assert book.mistakes == book.rows[0].mistakes
    sets[0].override(NAMES[0], "1a", part.out_of)
    assert not group.gradebook().mistakes


def test_ticks_give_the_marks_of_their_steps(group):
    entries = [each.load() for each in problemgen.list_problems()]
    chosen = [
        next(p.id for p in entries if p.goals and not p.tasks),
        next(p.id for p in entries if any(ask.proof for ask in p.ask.values())),
        next(p.id for p in entries if any(ask.sketch for ask in p.ask.values())),
    ]
    for name, unguided in zip(chosen, (True, False, False), strict=True):
        saved = group.add_set(new_set(problems=[name], unguided=unguided))
        part = next(p for p in saved.paper(NAMES[0]).parts if saved.scheme(NAMES[0], p.key))
        steps = saved.scheme(NAMES[0], part.key)
        assert all(step.text for step in steps)
        assert saved.tick(NAMES[0], part.key, [step.key for step in steps]).marks == part.out_of
        ticked = saved.tick(NAMES[0], part.key, [steps[0].key])
        assert (ticked.marks, ticked.ticks) == (steps[0].marks, (steps[0].key,))


def test_no_exported_cell_is_a_formula(group, week):
    group.rename_student(NAMES[0], "=1+1")
    week.override("=1+1", "1a", 1)
    week.comment("=1+1", "1a", "=HYPERLINK(1)")
    rows = list(csv.reader(io.StringIO(group.export("csv").decode("utf-8-sig"))))
    assert [row[:2] for row in rows[1:3]] == [["'=1+1", "1"], [NAMES[1], ""]]
    workbook = openpyxl.load_workbook(io.BytesIO(group.export("xlsx")))
    cells = [cell for sheet in workbook for row in sheet for cell in row]
    assert [c.data_type for c in cells if str(c.value).startswith("=")] == ["s"] * 4


FIRST_RELEASE_PROGRESS = """\
profile,time,topic,level,problem,code,marks,second_try,out_of,hints,seconds,mistakes,round
ana silva,2026-03-01 10:00:00,triangles,1,triangle-sas,AAAAA-BBBBB,0,4,4,0,60,Radians,
ana silva,2026-03-02 10:00:00,triangles,1,triangle-sas,AAAAA-CCCCC,4,,4,0,60,Radians | Sign,
"""


def test_a_students_progress_feeds_their_mastery_once(tmp_path, group):
    file = tmp_path / "progress.csv"
    file.write_text(FIRST_RELEASE_PROGRESS)
    assert group.import_progress(file) == (group.student(NAMES[0]), 2)
    file.write_text(FIRST_RELEASE_PROGRESS.replace("2026-03-01", "01/03/2026").replace(",", ";"))
    with pytest.warns(ProblemgenWarning, match="day before the month"):
        assert group.import_progress(file)[1] == 0
    ana = group.gradebook().rows[0]
    assert ana.mastery == {"triangles": pytest.approx((0.5 * 0.75 + 1) / 1.75)}
    assert [(each.title, each.count) for each in ana.mistakes] == [("Radians", 2)]
    file.write_text(FIRST_RELEASE_PROGRESS.replace(",4,,4", ",9,,4"))
    with pytest.raises(ProblemgenError, match="row 3: marks"):
        group.import_progress(file)


def test_todays_progress_file_gives_the_mastery_that_the_student_sees(tmp_path, group):
    practice = problemgen.open_practice(tmp_path / "hers", seed=1)
    attempt = practice.next_problem(problems=["triangle-sas"])
    practice.submit(attempt, [problemgen.to_json(attempt.instance)["answers"]["a"]["text"]])
    file = tmp_path / "progress.csv"
    file.write_bytes(practice.progress_csv())
    with pytest.raises(ProblemgenError, match="--student"):
        group.import_progress(file)
    group.import_progress(file, NAMES[1])
    seen = {each.topic: each.mastery for each in practice.progress().topics if each.attempts}
    assert group.gradebook().rows[1].mastery == pytest.approx(seen)


@pytest.mark.parametrize("time", ["46082.41666667", "1 Mar 2026 10:00", "01-Mar-26 10:00:00 AM"])
def test_a_time_that_a_spreadsheet_rewrote_is_the_same_time(tmp_path, time):
    file = tmp_path / "progress.csv"
    file.write_text(FIRST_RELEASE_PROGRESS.replace("2026-03-01 10:00:00", time))
    at = read_progress(file, None).attempts[0][2]
    assert at == pytest.approx(datetime(2026, 3, 1, 10).timestamp(), abs=1)


def test_drills_through_a_link_count_once(tmp_path, group):
    Links(group.database).issue(group, NAMES[:1])
    with group.database.reading() as db:
        profile = db.execute("SELECT profile FROM links").fetchone()[0]
    practice = problemgen.open_practice(tmp_path / "data", profile=profile)
    attempt = practice.next_problem(problems=["triangle-sas"])
    right = problemgen.to_json(attempt.instance)["answers"]["a"]["value"]
    practice.submit(attempt, [f"{math.radians(right):.4f}"])
    assert group.gradebook().rows[0].mastery == {"triangle": 0}
    (tmp_path / "progress.csv").write_bytes(practice.progress_csv())
    group.import_progress(tmp_path / "progress.csv", NAMES[0])
    assert not group.gradebook().mistakes


def test_nameless_files_wait_apart_and_a_replacement_is_noticed(tmp_path, group):
    saved = group.add_set(new_set())
    files = [tmp_path / "a.csv", tmp_path / "b.csv"]
    for file in files:
        file.write_text("problem,part,answer\n1,a,12\n")
        saved.upload(file)
    assert len(group.queue()) == 2
    saved.save_cell(NAMES[0], "1a", "34")
    assert "replaces" in saved.upload(files[0], student=NAMES[0]).notices[0]
    assert [each.source for each in group.queue()] == [f"{files[1]}, row 2"]
