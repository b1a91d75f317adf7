"""A worked solution in the terminal, with the way to its lesson."""

from ..course.links import solution_note
from ..course.outline import lesson_of
from ..phrases import phrase
from ..problems.instance import Instance
from ..render.plain_text import solution_text, wrapped


def solution_with_lesson(instance: Instance) -> str:
    if not (heading := lesson_of(instance.problem)):
        return solution_text(instance)
    command = phrase("lesson_command", id=heading.id)
    return "\n".join([solution_text(instance), "", wrapped(solution_note(instance)), command])
