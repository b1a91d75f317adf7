"""The drill along the course: what opens when, for whom, and the trend."""

import random
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import datetime
from itertools import islice
from pathlib import Path

import pytest

import problemgen
from problemgen.course import lesson_of, outline
from problemgen.errors import ProblemgenError
from problemgen.practice.choosing import Wanted, choose
from problemgen.practice.course_map import lessons_of, next_step
from problemgen.practice.path import CoursePath, History
from problemgen.practice.probing import vouched_for
from problemgen.practice.trend import trend_of
from problemgen.problems.bank import built_in_bank
from tests.drawn import key_answers
from tests.simulated_students import DAY, START, drilled, record

BANK = built_in_bank()
PLACED = dict.fromkeys(vouched_for(outline()["routes"]), START)


def scores(score, *problems):
    return [record(BANK.entry(name), score) for name in problems]


def path_after(records=(), entries=BANK.entries, **history):
    return CoursePath(History(records, **history), entries)


def offered(path, bank=BANK, now=START, **wanted):
    rng = random.Random(1)
    return {choose(path, bank, Wanted(**wanted), now, rng).id for _ in range(60)}


def states(path):
    return {lesson.id: lesson.state for lesson in lessons_of(path, START)}


def test_a_new_student_starts_at_the_beginning_and_is_pointed_to_each_lesson_once(tmp_path):
    practice, seen, won = problemgen.open_practice(tmp_path, seed=4), [], []
    assert practice.progress().next_step.lesson == "horizon"
    for _ in range(3):
        attempt = practice.next_problem()
        practice.submit(attempt, key_answers(attempt.instance))
        seen.append((attempt.instance.problem.id, attempt.new_lesson and attempt.new_lesson.id))
        won.append(practice.path().won_by(attempt.instance.code))
    assert won == [None, outline()["horizon"], None]
    assert seen[:2] == [("sun-from-shadow", "horizon"), ("sun-from-shadow", None)]
    assert seen[2][1] == "turning-sky"
    found = [lesson.state for lesson in practice.progress().lessons]
    assert found == ["in hand", "begun", *["locked"] * (len(found) - 2)]


def test_a_lesson_needs_good_scores_on_two_of_its_problems():
    start = scores(1, "sun-from-shadow", "sun-from-shadow", *["culmination-altitudes"] * 3)
    assert states(path_after(start))["cosine-rule"] == "locked"
    after = states(
        path_after(start + scores(1, "visibility-class") + scores(0, "visibility-class"))
    )
    assert [after[name] for name in ("turning-sky", "hour-angle", "cosine-rule", "sine-rule")] == [
        "in hand", "open", "open", "locked",
    ]  # fmt: skip


@pytest.mark.parametrize(("student", "per_lesson"), [("weak", 25), ("average", 12), ("strong", 7)])
@pytest.mark.parametrize("seed", [0, 1])
def test_each_student_reaches_level_3_through_open_lessons(student, per_lesson, seed):
    most = per_lesson * outline()["routes"].number
    for path, attempt in islice(drilled(student, seed), most):
        assert set(lesson_of(BANK.entry(attempt.problem)).needs) <= set(path.in_hand)
        if attempt.level >= 3:
            break
    assert attempt.level == 3
    assert sum(r.level == 2 and r.score >= 0.8 for r in path.history.records) >= 2


def test_the_usual_drill_leads_through_the_whole_course_and_to_every_usual_problem():
    usual, records = {entry.id for entry in BANK.entries if not entry.on_request}, []
    while new := sorted(path_after(records).reach & usual - {r.problem for r in records}):
        records += scores(1, *new, *new)
    assert {each.problem for each in records} == usual
    assert next_step(path_after(records), None, START).action == "mock"


def test_a_lesson_of_nothing_but_proofs_holds_no_one_back():
    proofs = outline()["turning-sky"].problems
    entries = [replace(e, on_request=True) if e.id in proofs else e for e in BANK.entries]
    path = path_after(scores(1, "sun-from-shadow", "sun-from-shadow"), entries)
    assert path.next_lesson.id == "hour-angle"


def test_a_student_who_does_well_is_given_more_of_the_highest_open_level():
    def share(score):
        history = scores(1, "great-circle-destination", "meridian-crossing")
        path = path_after(history + scores(score, "triangle-sas") * 5, placed=PLACED)
        rng = random.Random(1)
        return sum(choose(path, BANK, Wanted(), START, rng).level == 3 for _ in range(200)) / 200

    assert share(1) > 0.25 > 0.15 > share(0.5)


def test_level_4_opens_after_level_3():
    placed = {"routes": START}
    second = scores(1, "great-circle-destination", "meridian-crossing")
    assert "meteor-radiant" not in path_after(placed=placed).reach
    assert "meteor-radiant" in path_after(second, placed=placed).reach
    assert "flight-grazing-star" not in path_after(second, placed=placed).reach
    third = scores(1, "meteor-radiant", "great-circle-vertex")
    assert "flight-grazing-star" in path_after(second + third, placed=placed).reach


def test_what_is_asked_for_need_not_be_open():
    new = path_after()
    assert offered(new, problems=["libration"]) == {"libration"}
    assert offered(new, lessons=["eclipses"]) == {"shadow-cones"}
    assert "lunar-occultation" in offered(new, lessons=["eclipses"], levels=[4])
    assert offered(new, topics=["triangle"]) == {"triangle-sas", "triangle-sss"}
    begun = path_after(scores(0, "triangle-sas", "triangle-sss"))
    assert "triangle-four-part" in offered(begun, topics=["triangle"])
    with pytest.raises(ProblemgenError, match="lesson alone"):
        offered(new, lessons=["horizon"], levels=[4])


def test_a_review_comes_back_when_due_even_from_a_locked_lesson():
    path = path_after(scores(1, "twilight", "sun-from-shadow"))
    assert offered(path) == {"sun-from-shadow"}
    assert offered(path, now=START + 30 * DAY) == {"sun-from-shadow", "twilight"}


def test_a_proof_comes_unasked_only_as_a_review():
    path = path_after(scores(0, "prove-cosine-rule", "sun-from-shadow"))
    assert "prove-cosine-rule" in offered(path, now=START + DAY) - offered(path)


def test_a_clubs_own_problems_come_up_by_their_level():
    model = BANK.entry("precession-epoch")
    bank = BANK.joined(
        replace(model, id=f"own-{n}", number=1000 + n, topic=topic, level=level)
        for n, (topic, level) in enumerate([("comets", 3), ("precession", 1), ("precession", 2)])
    )
    first = scores(1, "sun-from-shadow")
    assert {"own-0", "own-1"} < offered(path_after(first, bank.entries), bank) - {"own-2"}
    assert "own-2" not in path_after(first, bank.entries).reach
    assert "own-2" in path_after(first * 2, bank.entries).reach


def test_a_first_release_history_places_the_student_and_keeps_what_was_open():
    history = scores(1, "triangle-right", "triangle-asa", "day-length", "rising-azimuth")
    early, later = path_after(history, is_early=True), path_after(history)
    kept = {"annual-parallax", "date-to-julian", "triangle-ssa", "sunrise-clock-time"}
    assert kept <= early.reach and not kept & later.reach
    assert "nutation" not in early.reach
    assert [states(early)[name] for name in ("cosine-rule", "rising", "star-motions")] == [
        "in hand", "in hand", "open",
    ]  # fmt: skip


def test_only_a_profile_from_before_the_upgrade_keeps_the_old_rule(tmp_path):
    with closing(sqlite3.connect(tmp_path / "progress.sqlite3")) as db:
        db.executescript((Path(__file__).parent / "data/progress-format-1.sql").read_text("utf-8"))
    for profile, state in (("default", "open"), ("newcomer", "locked")):
        lessons = problemgen.open_practice(tmp_path, profile=profile).progress().lessons
        assert next(each.state for each in lessons if each.id == "star-motions") == state


def test_progress_is_read_while_another_holds_the_write_lock(tmp_path):
    practice = problemgen.open_practice(tmp_path)
    attempt = practice.submit(practice.next_problem(), [])
    with practice.database.transaction():
        assert practice.progress().attempts == 1
        assert practice.attempt(attempt.id).done and practice.profiles() == ["default"]
        assert practice.placement() is practice.open_round() is None


@pytest.mark.parametrize(
    ("days", "unit", "first", "last", "count"),
    [
        (0, "attempts", "1", "2", 2),
        (3, "day", "6 Jan", "9 Jan", 4),
        (30, "week", "4 Jan", "1 Feb", 5),
        (365, "month", "Jan 2027", "Jan 2028", 13),
        (800, "quarter", "Q1 2027", "Q1 2029", 9),
        (4000, "year", "2027", "2037", 11),
    ],
)
def test_the_trend_suits_its_span_and_leaves_gaps_empty(days, unit, first, last, count):
    start, entry = datetime(2027, 1, 6, 12).timestamp(), BANK.entries[0]
    end = start + days * DAY + 60
    trend = trend_of([record(entry, 0.2, start), record(entry, 1, end)], [end])
    periods = trend.periods
    assert (trend.unit, periods[0].label, periods[-1].label) == (unit, first, last)
    assert [each.score for each in periods] == [0.2, *[None] * (count - 2), 1]
    assert [each.lessons for each in periods] == [0] * (count - 1) + [1]
