"""Scheduling, mock rounds and the progress database, through the Python API."""

import csv
import io
import sqlite3
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

import problemgen
from problemgen.errors import ProblemgenError, UnreadableError
from problemgen.marking.diagnosis.matching import slips
from problemgen.practice.scheduling import Standing
from tests.drawn import key_answers

DAY = 86_400


class Clock:
    now = 1_800_000_000.0

    def __call__(self):
        return self.now


@pytest.fixture
def practice(tmp_path):
    opened = problemgen.open_practice(tmp_path, seed=1)
    opened.clock = Clock()
    return opened


def work(practice, right, **filters):
    attempt = practice.next_problem(**filters)
    practice.clock.now += 240
    is_right = right(attempt.instance.problem) if callable(right) else right
    return practice.submit(attempt, key_answers(attempt.instance) if is_right else [])


def test_a_weak_topic_is_given_more(practice):
    topics = Counter(
        work(
            practice, lambda problem: problem.topic != "rise-set", levels=[1]
        ).instance.problem.topic
        for _ in range(90)
    )
    others = [count for topic, count in topics.items() if topic != "rise-set"]
    assert len(others) >= 10
    assert topics["rise-set"] > 3 * sum(others) / len(others)
    assert practice.progress().next_topic == "rise-set"


def test_harder_levels_open_only_as_easier_ones_are_mastered(practice):
    def levels(right, count):
        return [
            work(practice, right, topics="culmination").instance.problem.level for _ in range(count)
        ]

    assert set(levels(False, 8)) == {1}
    later = levels(True, 25)
    assert later[:2] == [1, 1]
    assert later.index(2) < later.index(3)


def test_a_level_that_is_asked_for_need_not_be_open(practice):
    assert practice.next_problem(levels=[3]).instance.problem.level == 3


def test_a_miss_is_due_soon_and_a_success_days_later_with_new_numbers(practice):
    missed = work(practice, False, problems="triangle-sas")
    work(practice, True, problems="rising-azimuth")
    standing, now = Standing(practice.records(), practice.bank.entries), practice.clock()
    assert standing.is_due("triangle-sas", now + 3600)
    assert not standing.is_due("rising-azimuth", now + DAY)
    assert standing.is_due("rising-azimuth", now + 30 * DAY)
    again = practice.next_problem(problems="triangle-sas")
    assert again.instance.givens != missed.instance.givens


def test_an_unreadable_answer_costs_no_try(practice):
    attempt = practice.next_problem(problems="triangle-sas")
    with pytest.raises(UnreadableError, match=r"\(a\) Cannot read"):
        practice.submit(attempt, ["41°75′"])
    assert practice.attempt(attempt.id).typed == ()


def test_a_repeated_call_acts_once(practice):
    first, again = (practice.next_problem(problems="triangle-sas", token="t") for _ in "12")
    assert first.id == again.id
    for _ in "12":
        practice.take_hint(first)
        after = practice.submit(first, ["1"])
    assert (len(after.typed), after.hints_taken, after.done) == (1, 1, False)


def test_no_nudge_gives_an_answer_away():
    for entry in problemgen.list_problems():
        instance = problemgen.draw(entry.id, seed=3)
        shown = problemgen.to_json(instance)["statement"]
        for slip in slips(instance):
            for answer, text in zip(instance.answers, key_answers(instance), strict=True):
                if isinstance(answer.value, float) and len(text) > 3 and text not in shown:
                    assert text not in slip.nudge, (entry.id, slip.key)


def test_two_programs_at_once_lose_nothing(tmp_path):
    def drill(seed):
        own = problemgen.open_practice(tmp_path, seed=seed)
        for _ in range(5):
            own.submit(own.next_problem(problems="triangle-sas"), [])

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(drill, range(4)))
    assert problemgen.open_practice(tmp_path).progress().attempts == 20


def test_profiles_are_kept_apart_whatever_their_case(tmp_path):
    own = problemgen.open_practice(tmp_path, profile="Élève")
    own.submit(own.next_problem(), [])
    assert problemgen.open_practice(tmp_path, profile="ÉLÈVE").progress().attempts == 1
    assert problemgen.open_practice(tmp_path).progress().attempts == 0


def test_a_recurring_mistake_is_counted_and_exported(practice):
    for _ in range(2):
        attempt = practice.next_problem(problems="hour-to-horizontal")
        alt, az = (answer.value for answer in attempt.instance.answers)
        attempt = practice.submit(attempt, [f"{alt:.2f}", f"{(az + 180) % 360:.2f}"])
        practice.submit(attempt, key_answers(attempt.instance))
    (mistake,) = practice.progress().mistakes
    assert (mistake.title, mistake.count) == ("Azimuth from the other origin", 2)
    rows = list(csv.DictReader(io.StringIO(practice.progress_csv().decode("utf-8-sig"))))
    assert [(row["marks"], row["second_try"], row["out_of"]) for row in rows] == [
        ("2", "5", "5")
    ] * 2


def test_a_round_times_each_problem_and_ends_on_the_clock(practice):
    sitting = practice.start_round(problemgen.generate(plan="topic-drill", seed=1))
    first, second = (attempt.instance for attempt in sitting.attempts[:2])
    practice.clock.now += 100
    practice.save_answers(sitting.id, 1, key_answers(first))
    practice.turn_to(sitting.id, 2)
    assert practice.round(sitting.id).attempts[0].marks is None
    practice.clock.now += DAY
    practice.save_answers(sitting.id, 2, key_answers(second))
    assert practice.progress().attempts == 2
    ended = practice.round(sitting.id)
    assert ended.ended and ended.marks == first.marks
    assert [attempt.seconds for attempt in ended.attempts[:3]] == [100, 3500, 0]


def test_a_database_of_format_1_opens(tmp_path):
    with closing(sqlite3.connect(tmp_path / "progress.sqlite3")) as db:
        db.executescript((Path(__file__).parent / "data/progress-format-1.sql").read_text("utf-8"))
    old = problemgen.open_practice(tmp_path)
    assert [record.marks for record in old.records()][:2] == [(0, 5), (5,)]
    assert old.attempt(1).marks.marks == 5
    assert old.round(1).ended


def newer(path):
    with closing(sqlite3.connect(path)) as db:
        db.execute("PRAGMA user_version = 99")


def foreign(path):
    path.unlink()
    with closing(sqlite3.connect(path)) as db:
        db.execute("CREATE TABLE notes (text)")


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (newer, "newer problemgen"),
        (foreign, "damaged"),
        (lambda path: path.write_bytes(b"not a database" * 100), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), "damaged"),
    ],
)
def test_a_newer_or_damaged_database_is_left_untouched(practice, tmp_path, spoil, said):
    work(practice, True)
    path = tmp_path / "progress.sqlite3"
    spoil(path)
    before = path.read_bytes()
    with pytest.raises(ProblemgenError, match=said):
        problemgen.open_practice(tmp_path)
    assert path.read_bytes() == before
    assert [each.name for each in tmp_path.iterdir()] == [path.name]
