"""Show a class's marks."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict

from ...club.exporting import gradebook_json, paper_json, row_json
from ...club.gradebook import Cell, Mistake, StudentRow
from ...club.records import Part
from ...club.saved_set import SavedSet
from ..shared import AsJson, Data, print_json
from .shared import Name, OneSet, Sets, Who, class_in, counted, print_table, say

_BY_HAND = "* Some marks were given or changed by hand."
_MOST_MISTAKES = 5


def _is_by_hand(cell: Cell | None) -> bool:
    return bool(cell and (cell.by_hand or cell.changed))


def _cell(cell: Cell | None) -> str:
    return f"{cell.marks:g}{'*' * _is_by_hand(cell)}" if cell else "-"


def _trend(trend: float | None) -> str:
    return "" if trend is None else f"{round(100 * trend):+d}%"


def _print_standing(mastery: Mapping[str, float], mistakes: Sequence[Mistake]) -> None:
    if mastery:
        say()
        print_table([("Topic", "Mastery"), *((t, f"{share:.0%}") for t, share in mastery.items())])
    if mistakes:
        say()
        rows = [(each.count, each.title) for each in mistakes[:_MOST_MISTAKES]]
        print_table([("Times", "Mistake that keeps coming back"), *rows])


def show(name: Name, data: Data = None, as_json: AsJson = False) -> None:
    """Show the gradebook: students by sets."""
    group = class_in(data, name)
    book = group.gradebook()
    if as_json:
        print_json(gradebook_json(book))
        return
    say(f"{book.name}: {counted(len(book.present), 'student')}, {counted(len(book.sets), 'set')}")
    for saved in book.sets:
        say(f"{saved.number:>3}. {saved.title}")
    say()
    rows = [
        (r.student.name + " (left)" * r.student.has_left, *map(_cell, r.cells), _trend(r.trend))
        for r in book.rows
    ]
    out_of = [("out of", *(saved.out_of for saved in book.sets), "")] if book.sets else []
    print_table([("Student", *(saved.number for saved in book.sets), "Trend"), *out_of, *rows])
    if any(_is_by_hand(cell) for row in book.rows for cell in row.cells):
        say(_BY_HAND)
    _print_standing(book.mastery, book.mistakes)
    if waiting := group.queue():
        say()
        say(f"{len(waiting)} waiting to be settled: see `problemgen class queue`.")


def student(
    name: Name, student: Who, which: OneSet = None, data: Data = None, as_json: AsJson = False
) -> None:
    """Show one student's season, or their answers to a set."""
    group = class_in(data, name)
    who = group.student(student)
    if which is not None:
        _show_paper(group.set(which), who.id, as_json)
        return
    book = group.gradebook()
    row = next((each for each in book.rows if each.student == who), None)
    if row is None:
        row = StudentRow(who, (None,) * len(book.sets), None, {}, ())
    if as_json:
        print_json({"sets": gradebook_json(book)["sets"]} | row_json(row))
        return
    say(who.name + (f", trend {_trend(row.trend)} a set" if row.trend is not None else ""))
    marks = zip(book.sets, row.cells, strict=True)
    rows = [(f"{s.number}. {s.title}", _cell(c), (c or s).out_of) for s, c in marks]
    print_table([("Set", "Marks", "Out of"), *rows])
    if any(map(_is_by_hand, row.cells)):
        say(_BY_HAND)
    _print_standing(row.mastery, row.mistakes)


def print_parts(parts: Sequence[Part]) -> None:
    def note(part: Part) -> str:
        changed = f"Changed from {part.automatic:g}." if part.changed else ""
        said = part.feedback if part.typed and part.verdict != "correct" else ""
        return " ".join(filter(None, (changed, said, part.comment and f"“{part.comment}”")))

    rows = [(p.key, p.typed, p.verdict, f"{p.marks:g}/{p.out_of}", note(p)) for p in parts]
    print_table([("Part", "Answer", "Verdict", "Marks", ""), *rows])


def _show_paper(saved: SavedSet, who: int, as_json: bool) -> None:
    paper, replaced = saved.paper(who), saved.replaced(who)
    if as_json:
        print_json(paper_json(paper) | {"replaced": list(map(asdict, replaced))})
        return
    total = "nothing handed in" if paper.marks is None else f"{paper.marks:g}/{paper.out_of}"
    say(f"{paper.student.name}, {saved.title}: {total}")
    if paper.parts:
        print_parts(paper.parts)
    if paper.comment:
        say(f"“{paper.comment}”")
    for each in replaced:
        say(f"Earlier answer to {each.part}: {each.typed} ({each.source})")


def rank(name: Name, sets: Sets = None, data: Data = None, as_json: AsJson = False) -> None:
    """Rank the students by their total in some sets, or in all."""
    ranks = class_in(data, name).ranking(sets or ())
    if as_json:
        keys = ("place", "marks", "out_of", "handed_in", "by_hand")
        print_json([{"name": r.student.name} | {k: getattr(r, k) for k in keys} for r in ranks])
        return
    rows = [
        (r.place, r.student.name, f"{r.marks:g}/{r.out_of}", r.handed_in, f"{r.by_hand:g}")
        for r in ranks
    ]
    print_table([("", "Student", "Marks", "Sets", "By hand"), *rows])
