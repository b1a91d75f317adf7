"""Seeded students who follow the drill's choices, with scores drawn in place of answers."""

import random

from problemgen.course import lesson_of
from problemgen.practice.choosing import Wanted, choose
from problemgen.practice.path import CoursePath, History
from problemgen.practice.scheduling import Record
from problemgen.problems.bank import built_in_bank

START, DAY = 1_800_000_000.0, 86_400
# The chance of a good score at a first level 1 problem, and what each attempt at a lesson adds.
STUDENTS = {"weak": (0.3, 0.04), "average": (0.6, 0.06), "strong": (0.9, 0.08)}


def record(entry, score, at=START):
    return Record(entry.id, entry.topic, entry.level, "", at, 60, (10 * score,), 10, 0, {}, "")


def drilled(student, seed, bank=None):
    """Yield each attempt's path and record. There are ten attempts a day."""
    bank, rng, records = bank or built_in_bank(), random.Random(seed), []
    skill, learning = STUDENTS[student]
    while True:
        now = START + DAY * (len(records) // 10) + 300 * (len(records) % 10)
        path = CoursePath(History(tuple(records)), bank.entries)
        entry = choose(path, bank, Wanted(), now, rng)
        practised = len(path.records[lesson.id]) if (lesson := lesson_of(entry)) else 0
        chance = min(0.95, skill + learning * practised) * 0.85 ** (entry.level - 1)
        records.append(record(entry, 1 if rng.random() < chance else rng.random() * 0.6, now))
        yield path, records[-1]
