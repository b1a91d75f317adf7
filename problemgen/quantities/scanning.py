"""Cut a typed answer into values and known phrases, taking the longest at each place."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from ..errors import UnreadableError
from .asked import Asked
from .dates import calendar_readings
from .measures import measure_readings
from .notation import Notation
from .numerals import Measure
from .vocabulary import (
    LETTER,
    compiled,
    fillers,
    literal,
    phrases,
    rules,
    rules_serving,
    serves,
    unit_spellings,
)

MOST_VALUES = 6
LONGEST_VALUE = 50
WORD = re.compile(f"{LETTER}+")
VALUE_END = re.compile(
    rf"""(?<=[^ ,(])(?<!\d\.)(?!(?<={LETTER}){LETTER}|(?<=\d)(?:[\d°'"]|[.,:/]\d)|(?<=[.:])\d)"""
)


class Item(NamedTuple):
    role: str
    text: str
    means: str = ""
    readings: tuple[Measure, ...] = ()


def plain_readings(text: str, notation: Notation) -> list[Measure]:
    if notation.kind.style in ("date", "day", "year"):
        return [Measure(value, 1.0) for value in calendar_readings(text, notation)]
    return measure_readings(text, notation)


def value_readings(text: str, asked: Asked) -> list[Measure]:
    """Read one value in every notation that fits it. Only an answer may use a local one."""
    found: list[Measure] = []
    may_be_local = asked.prompt and "calendar" not in asked.traits
    for pattern, put in rules_serving("notations", asked.traits) if may_be_local else ():
        if pattern.search(text):
            with suppress(UnreadableError):
                found += plain_readings(pattern.sub(put, text), asked.notation)
    try:
        return found + plain_readings(text, asked.notation)
    except UnreadableError:
        if not found:
            raise
        return found


def own_name(asked: Asked) -> str:
    """The part's letter, as in "(a)" or "1a.", and its label, whose words turn nothing."""
    letter, word = asked.letter, r"(?:q|question|problem|no)?\.? ?"
    markers = (
        rf"{word}(?:\d\d?[. ]{{0,2}})?(?:part )?\(?{letter}[).:]",
        rf"{word}\d\d?{letter} |part {letter} |{word}\d\d?\)",
    )
    label = f"|{literal(asked.label)}" if " " in asked.label else ""
    return f"^(?:{'|'.join(markers)})[ :]*(?=.){label}"


def rewritten(text: str, table_name: str, asked: Asked) -> str:
    for pattern, put in rules_serving(table_name, asked.traits):
        text = pattern.sub(put, text).strip()
    return text


def respelled(text: str, asked: Asked) -> str:
    if asked.letter:
        text = re.sub(own_name(asked), "", text)
    text = rewritten(text, "respellings", asked)
    for rule in rules("refusals"):
        if compiled(rule.find).search(text):
            raise UnreadableError(rule.put)
    return text


def scanned(text: str, asked: Asked) -> list[Item]:
    items: list[Item] = []
    place = 0
    while place < len(text):
        item = max(_candidates(text, place, asked), key=lambda each: len(each.text), default=None)
        follows_value = bool(items) and items[-1].role == "value"
        if item is None or item.role == "unknown" or (item.role == "symbol" and follows_value):
            shown = item.text if item else text[place:].split(" ")[0]
            raise UnreadableError(f"“{shown}” is not understood")
        if follows_value and _could_be_a_unit(item, asked):
            raise UnreadableError(
                f"“{item.text}” is not a unit for this {asked.notation.kind.noun}"
            )
        if follows_value and item.readings and item.text[0] in "+-":
            raise UnreadableError("it is a sum or a range, and more than one value")
        if item.role == "change" and not _is_in_prompt(item.text, asked):
            raise UnreadableError(f"“{item.text}” could change the value")
        items.append(item)
        if sum(each.role == "value" for each in items) > MOST_VALUES:
            raise UnreadableError("it gives more than one value")
        place += len(item.text)
        place += text.startswith(" ", place)
    return items


def _could_be_a_unit(item: Item, asked: Asked) -> bool:
    is_own = item.text in asked.notation.kind.unit.spellings
    return "guarded" in asked.traits and item.role == "filler" and not is_own


def _is_in_prompt(words: str, asked: Asked) -> bool:
    return f" {words} " in f" {re.sub('[^a-z]', ' ', asked.prompt)} "


def _candidates(text: str, place: int, asked: Asked) -> Iterator[Item]:
    """In the order that settles a tie."""
    if not asked.notation.options:
        yield from _longest_value(text, place, asked)
    word = found[0] if (found := WORD.match(text, place)) else ""
    if word in asked.lettered:
        yield Item("option", word, word)
    for phrase in (*asked.choices, *phrases()):
        if serves(phrase.only, asked.traits) and (
            found := compiled(phrase.find).match(text, place)
        ):
            yield Item(phrase.role, found[0], phrase.means)
    if word in unit_spellings():
        # Apart from its number, a unit that is not the part's own would be ignored in silence.
        is_known = word in fillers() or _is_in_prompt(word, asked) or bool(asked.notation.options)
        is_own = word in asked.notation.kind.unit.spellings
        yield Item("filler" if is_own else "symbol" if is_known else "change", word)
    elif word in fillers() or (len(word) > 1 and _is_known(word.removesuffix("s"), asked)):
        yield Item("filler", word)


def _is_known(stem: str, asked: Asked) -> bool:
    return stem in fillers() or stem in asked.words


def _longest_value(text: str, place: int, asked: Asked) -> Iterator[Item]:
    for end in range(min(len(text), place + LONGEST_VALUE), place, -1):
        if re.search(r"\d", span := text[place:end]) and VALUE_END.match(text, end):
            with suppress(UnreadableError):
                yield Item("value", span, readings=tuple(value_readings(span, asked)))
                return
