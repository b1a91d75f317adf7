"""Read an answer in the light of its question, and say how it was read."""

import re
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

PLUS_OR_MINUS = r"±|\+ ?/? ?[-−]|\\pm"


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


def uncertainty_in(text: str) -> str:
    """What follows the ± in "(45.2 ± 0.6) pc", or "" if there is none."""
    found = re.search(PLUS_OR_MINUS, text)
    rest = text[found.end() :] if found else ""
    return (rest if "(" in rest else rest.replace(")", "")).strip()


def with_uncertainties(instance: Instance, texts: list[str]) -> list[str]:
    """A value typed with its uncertainty answers both parts, if the second is left blank."""
    typed = dict(zip(instance.problem.ask, texts, strict=True))
    return [
        typed[name]
        if typed[name].strip()
        else uncertainty_in(typed.get(ask.uncertainty_of or "", "")) or typed[name]
        for name, ask in instance.problem.ask.items()
    ]


def read_answer(text: str, instance: Instance, answer: Answer) -> list[Value]:
    """Return each honest reading of a value, or of the letter of an option."""
    if option := answer.option_for(text):
        return [option.value]
    if instance.problem.ask[answer.name].uncertainty_of:
        text = uncertainty_in(text) or text
    try:
        return read_answers(text, asked_of(instance, answer))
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
