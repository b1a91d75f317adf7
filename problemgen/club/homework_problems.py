"""A problem as homework, where students neither see a code nor mark their own work."""

from collections.abc import Mapping
from dataclasses import replace

from ..errors import UnreadableError
from ..files.text import without_controls
from ..marking.reading import echo
from ..marking.tasks import judge_task
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..quantities.reading import MAX_LENGTH


def typed_parts(instance: Instance) -> list[Answer]:
    """A sketch is handed in on paper: on a screen it is ticked off against its answer."""
    return [answer for answer in instance.answers if answer.task != "sketch"]


def for_screen(instance: Instance) -> tuple[Instance, Instance]:
    """Without its code: the whole problem, and the problem with only the parts that are typed."""
    if "homework" not in instance.memo:
        whole = replace(instance, code=None)
        parts = tuple(typed_parts(whole))
        typed = whole if parts == whole.answers else replace(whole, answers=parts)
        instance.memo["homework"] = whole, typed
    pair: tuple[Instance, Instance] = instance.memo["homework"]
    return pair


def homework_echo(text: str, instance: Instance, answer: Answer) -> str:
    """What a coach would type to give marks by hand is no answer from a student."""
    if answer.task == "sketch" or (answer.task and judge_task(text, instance, answer).by_hand):
        raise UnreadableError("Only your coach gives marks. For a proof, pick its lines in order.")
    return echo(text, instance, answer)


def tidied(instance: Instance, typed: Mapping[str, str]) -> dict[str, str]:
    """The parts that are filled in, each cut where it is too long to be read anyway."""
    texts = {
        part.letter: without_controls(typed.get(part.letter, "")).strip()[: MAX_LENGTH + 1]
        for part in typed_parts(instance)
    }
    return {letter: text for letter, text in texts.items() if text}


def checked_answers(instance: Instance, texts: dict[str, str]) -> dict[str, str]:
    for answer in instance.answers:
        try:
            if answer.letter in texts:
                homework_echo(texts[answer.letter], instance, answer)
        except UnreadableError as error:
            raise UnreadableError(f"({answer.letter}) {error} No try was used.") from None
    return texts


def counting_answers(
    instance: Instance, draft: Mapping[str, str], earlier: Mapping[str, str]
) -> dict[str, str]:
    """An unreadable text waits for the coach, unless it would replace an answer or give marks."""
    kept = {}
    for answer in typed_parts(instance):
        if text := draft.get(answer.letter):
            try:
                homework_echo(text, instance, answer)
            except UnreadableError:
                if answer.task or answer.letter in earlier:
                    continue
            kept[answer.letter] = text
    return kept
