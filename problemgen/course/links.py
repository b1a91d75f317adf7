"""The sentences that send a student from a solution or a mistake to its lesson."""

from collections.abc import Callable
from typing import Any

from ..phrases import phrase
from ..problems.instance import Instance
from .outline import Heading, lesson_of, lesson_of_mistake


def lesson_name(heading: Heading) -> str:
    return phrase("lesson_name", number=str(heading.number), title=heading.title)


def solution_note(instance: Instance) -> str:
    """Empty for a problem that has no lesson."""
    heading = lesson_of(instance.problem)
    return phrase("lesson_of_solution", lesson=lesson_name(heading)) if heading else ""


def mistake_note(key: str | None, instance: Instance) -> str:
    """`key` is a marked part's `mistake`, or a slip's. Empty where there is none."""
    heading = lesson_of_mistake(key, instance.problem)
    return phrase("lesson_of_mistake", lesson=lesson_name(heading)) if heading else ""


def with_mistake_note(said: str, key: str | None, instance: Instance) -> str:
    return f"{said} {mistake_note(key, instance)}".strip()


LESSON_FILTERS: dict[str, Callable[..., Any]] = {
    "lesson": lambda instance: lesson_of(instance.problem),
    "mistake_lesson": lambda key, instance: lesson_of_mistake(key, instance.problem),
    "lesson_name": lesson_name,
    "solution_note": solution_note,
    "mistake_note": mistake_note,
}
