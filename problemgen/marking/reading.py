"""Read an answer in the light of its question, and say how it was read."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from ..errors import UnreadableError
from ..phrases import phrase
from ..problems.answers import Answer
from ..problems.free_marks import special_values
from ..problems.instance import Instance
from ..quantities.asked import Asked
from ..quantities.notation import Notation
from ..quantities.printing import as_operand, print_value
from ..quantities.reading import read_answers
from ..quantities.values import Value, numbers_in
from ..render.prose import trimmed
from .tasks import read_task
from .uncertainties import own_share, role_of


def asked_of(instance: Instance, answer: Answer) -> Asked:
    key = f"asked {answer.name}"
    if key not in instance.memo:
        instance.memo[key] = _asked(instance, answer)
    found: Asked = instance.memo[key]
    return found


def _asked(instance: Instance, answer: Answer) -> Asked:
    """From the file's own text: setting it with its numbers would slow a class's marking."""
    problem = instance.problem
    ask, step = problem.ask[answer.name], problem.steps[answer.name]
    story, is_only_latitude = _setting(instance)
    return Asked(
        answer.notation,
        _words(f"{ask.prompt} {step.label}"),
        story,
        _words(step.label),
        answer.letter,
        special_values(ask.special, step.notation) if ask.special else (),
        {letter.lower(): option.value for letter, option in answer.lettered.items()},
        is_only_latitude,
    )


def _setting(instance: Instance) -> tuple[str, bool]:
    """What all the parts share: the story's words, and whether it has just one latitude."""
    if "setting" not in instance.memo:
        problem = instance.problem
        names = (str(row["name"]) for row in instance.scenery.values() if isinstance(row, dict))
        labels = (given.label for given in problem.printed_givens.values())
        prompts = (each.prompt for each in problem.ask.values())
        story = map(_words, [problem.statement[instance.wording], *names, *labels, *prompts])
        asked = (*instance.givens, *(answer.name for answer in instance.valued))
        kinds = [problem.quantities[name].kind.name for name in asked]
        instance.memo["setting"] = " ".join(filter(None, story)), kinds.count("latitude") == 1
    setting: tuple[str, bool] = instance.memo["setting"]
    return setting


@lru_cache(maxsize=4096)
def _words(prose: str) -> str:
    """Of a placeholder, keep only the words that it may print."""
    text = re.sub(r"\{\{.*?\}\}", lambda found: " ".join(re.findall("'(.*?)'", found[0])), prose)
    return " ".join(text.lower().split())


def read_answer(text: str, instance: Instance, answer: Answer) -> list[Value]:
    """Return each honest reading of a value, or of the letter of an option."""
    if option := answer.option_for(text):
        return [option.value]
    first, *others = own_share(text, role_of(instance, answer))
    try:
        readings = read_answers(first, asked_of(instance, answer))
        for other in others:
            with suppress(UnreadableError):
                readings = [*readings, *read_answers(other, asked_of(instance, answer))]
        return readings
    except UnreadableError:
        if not answer.options:
            raise
        letters = ", ".join(answer.lettered)
        raise UnreadableError(f"That is not one option. Type one of {letters}.") from None


def echo(text: str, instance: Instance, answer: Answer) -> str:
    """Say how a typed answer is read, and nothing of whether it is right."""
    if answer.task:
        readings = read_task(text, instance, answer)
    else:
        readings = [echo_of(value, answer) for value in read_answer(text, instance, answer)]
    first, *others = dict.fromkeys(readings)
    if others:
        return phrase("two_readings", read=first, others=", or as ".join(others))
    return phrase("correct", read=first)


def echo_of(value: Value, answer: Answer) -> str:
    """Print the value as it was read, with digits enough to set against the range."""
    for letter, option in answer.lettered.items():
        if option.value == value:
            return phrase("chosen", letter=letter, value=print_value(value, answer.notation))
    notation = answer.range_notation
    if notation.kind.wraps and any(abs(root) > 360 for root in numbers_in(value)):
        notation = replace(as_operand(notation), several=notation.several)
    if notation.kind.style in ("date", "day") or not numbers_in(value) or not notation.precision:
        return print_value(value, notation)
    assert not isinstance(value, str)
    precision = trimmed(notation.precision, value)
    return print_value(value, Notation(notation.kind, precision, several=notation.several))
