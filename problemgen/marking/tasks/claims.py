"""A list of claims, each judged true or false or left out."""

import re
from typing import Any

from ...errors import UnreadableError
from ...phrases import phrase
from ...problems.answers import Answer
from ...problems.instance import Instance
from .judged import Judged, in_halves, task_words

_SIGNS = {"true": "T", "false": "F", "left_out": "?"}
# With one for one, a blind guess would keep a sixth of the marks, since none are taken below zero.
_COST_OF_A_WRONG_ONE = 2


def data(_: Instance, answer: Answer) -> dict[str, Any]:
    return {"right": str(answer.value).split()}


def judge(text: str, task: dict[str, Any]) -> list[Judged]:
    truths = task["right"]
    typed = _verdicts(text.lower(), len(truths))
    if typed is None:
        raise UnreadableError(phrase("task_bad_claims", count=str(len(truths))))
    right = sum(ours == theirs for ours, theirs in zip(truths, typed, strict=True))
    wrong = len(truths) - right - typed.count("?")
    marks = task["marks"] * max(0, right - _COST_OF_A_WRONG_ONE * wrong) / len(truths)
    said = phrase("task_claims_said", right=str(right), wrong=str(wrong))
    return [Judged(" ".join(typed), in_halves(marks), said)]


def _verdicts(text: str, count: int) -> list[str] | None:
    words = task_words()
    signs = {word: sign for key, sign in _SIGNS.items() for word in words[key]}
    found: list[tuple[str, str]] = []
    for number, word in re.findall(words["claim"], text):
        # "TFFT" is four verdicts.
        pieces = [word] if word in signs or number else list(word)
        found += [(number, piece) for piece in pieces]
    if not found or not all(word in signs for _, word in found):
        return None
    if all(number for number, _ in found):
        numbered = {int(number): signs[word] for number, word in found}
        is_whole = len(numbered) == len(found) and all(1 <= each <= count for each in numbered)
        return [numbered.get(n, "?") for n in range(1, count + 1)] if is_whole else None
    if len(found) > count:
        # The dashes of "T-F-F-T" only part the verdicts.
        found = [(number, word) for number, word in found if word not in "-–—"]
    is_in_order = all(not n or int(n) == place for place, (n, _) in enumerate(found, 1))
    return [signs[word] for _, word in found] if len(found) == count and is_in_order else None
