"""Read and mark formulas, lists of claims, proofs and sketches.

Each works from plain data, which the self-marking page is given too.
"""

import re
from collections.abc import Callable
from typing import Any

from ...errors import UnreadableError
from ...phrases import phrase
from ...problems.answers import Answer
from ...problems.instance import Instance
from ...quantities.reading import MAX_LENGTH
from . import claims, formulas, proofs, ticks
from .judged import Judged, task_words

__all__ = ["Judged", "judge_task", "read_task", "task_data"]

Data = dict[str, Any]

_FORMS: dict[
    str, tuple[Callable[[Instance, Answer], Data], Callable[[str, Data], list[Judged]]]
] = {
    "formula": (formulas.data, formulas.judge),
    "claims": (claims.data, claims.judge),
    "proof": (proofs.data, proofs.judge),
    "sketch": (ticks.data, ticks.judge),
}


def task_data(instance: Instance, answer: Answer) -> Data:
    key = f"task {answer.name}"
    if key not in instance.memo:
        instance.memo[key] = {"marks": answer.marks} | _FORMS[answer.task][0](instance, answer)
    data: Data = instance.memo[key]
    return data


def _each_reading(text: str, instance: Instance, answer: Answer) -> list[Judged]:
    if len(text) > MAX_LENGTH:
        raise UnreadableError(phrase("task_too_long"))
    plain = re.sub(task_words()["spaces"], " ", text).strip(" ")
    return _FORMS[answer.task][1](plain, task_data(instance, answer))


def read_task(text: str, instance: Instance, answer: Answer) -> list[str]:
    return [each.read for each in _each_reading(text, instance, answer)]


def judge_task(text: str, instance: Instance, answer: Answer) -> Judged:
    return max(_each_reading(text, instance, answer), key=lambda each: each.marks)
