"""A proof that is put together from offered lines. Any order that its logic allows is right."""

import re
from typing import Any

from ...errors import UnreadableError
from ...phrases import phrase
from ...problems.answers import LATIN_LETTERS, Answer
from ...problems.instance import Instance
from ...problems.tasks import lettered_lines, proof_scheme
from ...render.prose import Printer
from .judged import Judged, in_halves
from .ticks import by_hand


def data(instance: Instance, answer: Answer) -> dict[str, Any]:
    ask, lines = instance.problem.ask[answer.name], lettered_lines(instance.routes, answer.name)
    letters, scheme = {name: letter for letter, name in lines.items()}, proof_scheme(ask)
    return {
        "ticks": list(scheme.values()),
        "needed": [letters[name] for name in scheme],
        "lines": {
            letter: {
                "needs": [letters[each] for each in ask.proof[name].needs],
                "wrong": Printer(instance).prose(ask.proof[name].wrong).text,
            }
            for letter, name in lines.items()
        },
    }


def judge(text: str, task: dict[str, Any]) -> list[Judged]:
    if judged := by_hand(text, task):
        return [judged]
    lines, needed = task["lines"], task["needed"]
    bare = re.sub(r"\b(?:THEN|AND)\b|[-–—→> ,;.()\[\]]", "", text.upper().translate(LATIN_LETTERS))
    if not bare or len(set(bare)) < len(bare) or not all(letter in lines for letter in bare):
        raise UnreadableError(phrase("task_bad_lines", last=max(lines)))
    sound, said = _sound_beginning(list(bare), lines)
    if not said and needed[-1] in sound:
        return [Judged(" ".join(bare), task["marks"])]
    # A line or two can be right by luck, so a beginning counts only from half way, at half rate.
    done = [marks for letter, marks in zip(needed, task["ticks"], strict=True) if letter in sound]
    marks = in_halves(sum(done) / 2) if len(done) > 2 and 2 * len(done) >= len(needed) else 0
    earned = f" {phrase('task_part_proof', marks=f'{marks:g}')}" if marks else ""
    return [Judged(" ".join(bare), marks, (said or phrase("task_unfinished")) + earned)]


def _sound_beginning(letters: list[str], lines: dict[str, Any]) -> tuple[list[str], str]:
    """The letters before the first fault, and what that fault is."""
    for place, letter in enumerate(letters):
        if why := lines[letter]["wrong"]:
            return letters[:place], phrase("task_false_line", letter=letter, why=why)
        if not set(lines[letter]["needs"]) <= set(letters[:place]):
            return letters[:place], phrase("task_early_line", letter=letter)
    return letters, ""
