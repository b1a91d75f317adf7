"""What a class's marks add up to. It is read from the papers' totals, and loads no sheet."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from sqlite3 import Connection
from statistics import fmean, linear_regression
from typing import NamedTuple

from . import students
from .drills import drills_of
from .records import Student
from .saved_set import SavedSet

_FADING = 0.75
"""The weight of each problem of a topic against that of the next, as in a student's drills."""
_TREND_SETS = 6


class Cell(NamedTuple):
    marks: float
    out_of: int
    by_hand: float
    """How many of the marks a person gave."""
    changed: int
    """How many parts the coach has overridden."""
    by_problem: list[float]
    """The share of each problem's marks."""


@dataclass(frozen=True)
class Mistake:
    title: str
    count: int
    students: int = 1


@dataclass(frozen=True)
class StudentRow:
    student: Student
    cells: tuple[Cell | None, ...]
    """For each set. None where nothing was handed in."""
    trend: float | None
    """The gain in share of the marks from one set to the next, over the last six handed in."""
    mastery: dict[str, float]
    """From 0 to 1 for each topic met, in sets or in drills."""
    mistakes: tuple[Mistake, ...]
    """Those made more than once, the commonest first."""

    @property
    def marks(self) -> list[float | None]:
        return [cell.marks if cell else None for cell in self.cells]


@dataclass(frozen=True)
class Rank:
    place: int
    """Equal totals share a place."""
    student: Student
    marks: float
    out_of: int
    handed_in: int
    by_hand: float


@dataclass(frozen=True)
class HadProblem:
    sets: tuple[SavedSet, ...]
    share: float | None
    """Of its marks, among those who handed in."""


@dataclass(frozen=True)
class Gradebook:
    name: str
    sets: tuple[SavedSet, ...]
    rows: tuple[StudentRow, ...]
    mistakes: tuple[Mistake, ...]
    """Those that today's students have made more than once between them."""

    @property
    def present(self) -> list[StudentRow]:
        return [row for row in self.rows if not row.student.has_left]

    @property
    def mastery(self) -> dict[str, float]:
        """The mean of today's students, for each topic that any has met."""
        rows, topics = self.present, sorted({t for row in self.present for t in row.mastery})
        return {t: fmean(row.mastery[t] for row in rows if t in row.mastery) for t in topics}

    @property
    def problems(self) -> dict[str, HadProblem]:
        sets: dict[str, dict[int, SavedSet]] = defaultdict(dict)
        for saved in self.sets:
            for problem in saved.problems:
                sets[problem.id][saved.id] = saved
        shares = self.shares()
        return {
            name: HadProblem(tuple(its.values()), shares.get(name)) for name, its in sets.items()
        }

    def _places(self, set_ids: Sequence[int]) -> list[int]:
        return [n for n, saved in enumerate(self.sets) if saved.id in set_ids or not set_ids]

    def shares(self, set_ids: Sequence[int] = ()) -> dict[str, float]:
        """The class's share of each problem's marks, in some sets or all, the lowest first."""
        scores: dict[str, list[float]] = defaultdict(list)
        for place in self._places(set_ids):
            for cell in filter(None, (row.cells[place] for row in self.present)):
                for problem, share in zip(self.sets[place].problems, cell.by_problem, strict=False):
                    scores[problem.id].append(share)
        return dict(sorted(((name, fmean(s)) for name, s in scores.items()), key=lambda p: p[1]))

    def ranking(self, set_ids: Sequence[int] = ()) -> list[Rank]:
        places, totals = self._places(set_ids), []
        for row in self.present:
            cells = [cell for n in places if (cell := row.cells[n])]
            out_of = sum((row.cells[n] or self.sets[n]).out_of for n in places)
            marks, by_hand = sum(c.marks for c in cells), sum(c.by_hand for c in cells)
            totals.append((row.student, round(marks, 6), out_of, len(cells), by_hand))
        totals.sort(key=lambda total: -total[1])
        ranked = [total[1] for total in totals]
        return [Rank(ranked.index(total[1]) + 1, *total) for total in totals]


def read(db: Connection, class_id: int, name: str, sets: Sequence[SavedSet]) -> Gradebook:
    cells: dict[tuple[int, int], Cell] = {}
    made: dict[int, Counter[str]] = defaultdict(Counter)
    drills: dict[int, list[tuple[float, str, float]]] = defaultdict(list)
    among = "student_id IN (SELECT id FROM students WHERE class_id = ?)"
    for who, set_id, marks, out_of, by_hand, changed, shares, mistakes in db.execute(
        "SELECT student_id, set_id, marks, out_of, by_hand, changed, by_problem, mistakes"
        f" FROM papers WHERE {among} AND marks IS NOT NULL",
        (class_id,),
    ):
        cells[who, set_id] = Cell(marks, out_of, by_hand, changed, json.loads(shares))
        made[who].update(json.loads(mistakes))
    for who, at, topic, score, titles in drills_of(db, class_id):
        drills[who].append((at, topic, score))
        made[who].update(titles)

    def row(student: Student) -> StudentRow:
        theirs = tuple(cells.get((student.id, saved.id)) for saved in sets)
        mastery = _mastery([*_scores(sets, theirs), *drills[student.id]])
        return StudentRow(student, theirs, _trend(theirs), mastery, _recurring([made[student.id]]))

    everyone = students.everyone(db, class_id)
    rows = [each for each in map(row, everyone) if each.mastery or not each.student.has_left]
    mistakes = _recurring([made[each.id] for each in everyone if not each.has_left])
    return Gradebook(name, tuple(sets), tuple(rows), mistakes)


def _scores(
    sets: Sequence[SavedSet], cells: Sequence[Cell | None]
) -> Iterator[tuple[float, str, float]]:
    for saved, cell in zip(sets, cells, strict=True):
        for problem, share in zip(saved.problems, cell.by_problem if cell else (), strict=False):
            yield saved.added, problem.topic, share


def _mastery(scores: Iterable[tuple[float, str, float]]) -> dict[str, float]:
    sums: dict[str, tuple[float, float]] = {}
    for _, topic, score in sorted(scores, key=lambda each: each[0]):
        total, weight = sums.get(topic, (0.0, 0.0))
        sums[topic] = total * _FADING + score, weight * _FADING + 1
    return {topic: total / weight for topic, (total, weight) in sorted(sums.items())}


def _trend(cells: Sequence[Cell | None]) -> float | None:
    shares = [cell.marks / cell.out_of for cell in cells if cell][-_TREND_SETS:]
    return linear_regression(range(len(shares)), shares).slope if len(shares) > 1 else None


def _recurring(made: Sequence[Counter[str]]) -> tuple[Mistake, ...]:
    counts, makers = Counter[str](), Counter(title for each in made for title in each)
    for each in made:
        counts.update(each)
    return tuple(Mistake(title, n, makers[title]) for title, n in counts.most_common() if n > 1)
