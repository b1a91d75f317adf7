"""The JSON of whatever the public functions return."""

from typing import TYPE_CHECKING, Any

from ..errors import ProblemgenError
from ..marking.verdicts import Marks
from ..problems.bank import Entry
from ..problems.instance import Instance
from ..problems.schema import Problem
from ..sets.sheets import ProblemSet, Sheet

if TYPE_CHECKING:
    from ..club.gradebook import Gradebook
    from ..club.records import Paper
    from ..sets.class_files.grading import Grading

_PART_KEYS = ("name", "marks", "out_of", "feedback", "problem", "letter", "typed", "mistake")


def to_json(
    item: "Entry | Problem | Instance | Sheet | ProblemSet | Marks | Grading | Gradebook | Paper",
) -> dict[str, Any]:
    """Return the shape that the command line prints with --json."""
    from ..sets import json_shapes

    match item:
        case Entry() | Problem():
            return json_shapes.summary_json(item)
        case Instance():
            return json_shapes.problem_json(item) | json_shapes.chart_json(item)
        case Sheet():
            return json_shapes.sheet_json(item)
        case ProblemSet():
            return {"title": item.title, "sheets": [to_json(sheet) for sheet in item.sheets]}
        case Marks():
            parts = [
                {"verdict": str(part.verdict)} | {key: getattr(part, key) for key in _PART_KEYS}
                for part in item.parts
            ]
            return {
                "name": item.student,
                "marks": item.marks,
                "out_of": item.out_of,
                "by_hand": item.by_hand,
                "parts": parts,
            }
    return _grading_json(item)


def _grading_json(item: object) -> dict[str, Any]:
    from ..sets.class_files.grading import Grading

    if not isinstance(item, Grading):
        return _club_json(item)
    return {
        "unmarked": [
            {"name": each.name, "where": each.where, "reason": each.reason}
            for each in item.unmarked
        ],
        "missing": list(item.missing),
        "students": list(map(to_json, item.students)),
        "notices": list(item.notices),
        "follow_up": item.follow_up,
    }


def _club_json(item: object) -> dict[str, Any]:
    from ..club.exporting import gradebook_json, paper_json
    from ..club.gradebook import Gradebook
    from ..club.records import Paper

    if isinstance(item, Gradebook):
        return gradebook_json(item)
    if isinstance(item, Paper):
        return paper_json(item)
    raise ProblemgenError(f"{type(item).__name__} has no JSON form.")
