"""Marks that a person gives, as a number or as the ticks of a scheme."""

import re
from typing import Any

from ...errors import UnreadableError
from ...phrases import phrase
from ...problems.answers import Answer
from ...problems.instance import Instance
from .judged import Judged, task_words


def data(instance: Instance, answer: Answer) -> dict[str, Any]:
    return {"ticks": [tick.marks for tick in instance.problem.ask[answer.name].sketch]}


def judge(text: str, task: dict[str, Any]) -> list[Judged]:
    if judged := by_hand(text, task):
        return [judged]
    raise _refusal(task)


def _refusal(task: dict[str, Any]) -> UnreadableError:
    count = str(len(task["ticks"]))
    return UnreadableError(phrase("task_bad_ticks", marks=str(task["marks"]), count=count))


def by_hand(text: str, task: dict[str, Any]) -> Judged | None:
    """A lone number is the marks. Return None for a text of another sort."""
    words, text, ticks = task_words(), text.lower(), task["ticks"]
    if found := re.search(words["marks"], text):
        marks = float(found[1].replace(",", "."))
        if marks > task["marks"] or int(found[2] or task["marks"]) != task["marks"]:
            raise _refusal(task)
        read = phrase("task_marks", marks=f"{marks:g}", out_of=str(task["marks"]))
        return Judged(read, marks, by_hand=True)
    if re.search(words["no_ticks"], text):
        return Judged(phrase("task_no_ticks"), 0, by_hand=True)
    if re.search(words["all_ticks"], text):
        numbers = list(range(1, len(ticks) + 1))
    elif found := re.search(words["ticks"], text):
        numbers = sorted(set(map(int, re.findall("[0-9]+", found[1]))))
    else:
        return None
    if not all(1 <= number <= len(ticks) for number in numbers):
        raise _refusal(task)
    read = phrase("task_ticks", numbers=" ".join(map(str, numbers)))
    return Judged(read, sum(ticks[number - 1] for number in numbers), by_hand=True)
