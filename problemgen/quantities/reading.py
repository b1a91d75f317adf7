"""The one reader of typed values, for answers, `solve` arguments and problem files.

It is guided by the quantity's kind and the question's words, and never by the expected value.
"""

import re
from contextlib import suppress

from ..errors import UnreadableError
from ..files.characters import plain_characters
from ..files.text import printable
from ..solver.outcomes import Outcome
from .asked import Asked
from .notation import Notation
from .own_units import without_unit
from .scanning import Item, plain_readings, respelled, rewritten, scanned, value_readings
from .sentences import readings_of
from .values import Value
from .vocabulary import table

MAX_LENGTH = 200
_NEVERS = (Outcome.NEVER, Outcome.NEVER_RISES, Outcome.NEVER_SETS)
RAISED_POINT = re.compile(r"(?<=[0-9])[·⋅∙](?=[0-9])(?!10 ?[\^*⁰¹²³⁴-⁹⁻⁺])")
SECONDS_OR_SOUTH = re.compile(r"""(?:m ?[\d.,]+ ?S|' ?[\d.,]+s)(?![a-z]| ?\(?[nsNS])""")
LABEL = re.compile(r"^(?:[^\W\d_][\w' ()]{0,30}?)? ?[=≈≃≅~] ?|^(?:about|approx\.?|ca\.) |\.$")


def read_answers(text: str, asked: Asked) -> list[Value]:
    """Return each honest reading of an answer, or raise `UnreadableError` with the cause.

    >>> from .kinds import KINDS
    >>> read_answers("about 30° below the horizon", Asked(Notation(KINDS["altitude"])))
    [-30.0]
    """
    try:
        return list(dict.fromkeys(_read(_plain(text, asked.notation), asked)))
    except UnreadableError as cause:
        shown = printable(text.strip()[:40])
        raise UnreadableError(
            f"Cannot read “{shown}”: {printable(str(cause))}. {advice(asked.notation)}"
        ) from None


def read_value(text: str, notation: Notation) -> Value:
    """Read a value that answers no question. What could be read in two ways is refused.

    >>> from .kinds import KINDS
    >>> read_value("33°30′ S", Notation(KINDS["latitude"]))
    -33.5
    """
    # Nearly every such value is one that the program printed, and needs no word table.
    if text in notation.options:
        return text
    if text in _NEVERS and not notation.options and notation.kind.name != "day_length":
        return Outcome(text)
    if not (notation.options or notation.several):
        with suppress(UnreadableError):
            return plain_readings(_plain(text, notation), notation)[0].value
    return read_answers(text, Asked(notation))[0]


def read_number(text: str, notation: Notation) -> float:
    """Read a value that must be one number or date."""
    value = read_value(text, notation)
    if not isinstance(value, float):
        raise UnreadableError(f"“{text}” is not a number. {advice(notation)}")
    return value


def advice(notation: Notation) -> str:
    if notation.kind.style == "choice":
        return f"Type one of: {', '.join(notation.options)}."
    several = ", with “or” between values" if notation.several else ""
    return f"Type it like {notation.kind.example}{several}."


def _plain(text: str, notation: Notation) -> str:
    if len(text) > MAX_LENGTH:
        raise UnreadableError(f"it is longer than {MAX_LENGTH} characters")
    text = plain_characters(RAISED_POINT.sub(".", text))
    if "S" in notation.kind.letters and SECONDS_OR_SOUTH.search(text):
        raise UnreadableError("the letter s could mean seconds or south")
    if not text:
        raise UnreadableError("it is empty")
    return without_unit(text, notation.kind.unit).lower()


def _read(text: str, asked: Asked) -> list[Value]:
    if asked.notation.options:
        return _choice(text, asked)
    if not asked.notation.several:
        return _sentence(text, asked)
    parted = rewritten(text, "root_separators", asked)
    found: list[Value] = []
    with suppress(UnreadableError):
        found = _sentence(parted, asked)
    try:
        return found + _sentence(text, asked)
    except UnreadableError:
        if not found:
            raise
        return found


def _sentence(text: str, asked: Asked) -> list[Value]:
    try:
        return _whole(text, asked)
    except UnreadableError:
        text = respelled(text, asked)
    try:
        return _whole(text, asked)
    except UnreadableError as error:
        as_one_value = error
    try:
        return readings_of(scanned(text, asked), asked)
    except UnreadableError as error:
        # "Minutes must be below 60" helps more than "it gives more than one value".
        is_vague = str(as_one_value).startswith("it is not ") or " or " in text
        raise (error if is_vague else as_one_value) from None


def _whole(text: str, asked: Asked) -> list[Value]:
    text = text.rstrip(".,")
    readings = value_readings(text, asked)
    # Most answers are one bare value, which leaves the grammar nothing to decide.
    if len(readings) == 1 and not asked.notation.several and "same_hemisphere" not in asked.traits:
        return [readings[0].value]
    return readings_of([Item("value", text, readings=tuple(readings))], asked)


def _choice(text: str, asked: Asked) -> list[Value]:
    """An option's opening letters are enough, if they stand alone."""

    def essence(phrase: str) -> str:
        words = re.split(r"[\s-]+", phrase.lower())
        kept = (word for word in words if word not in table("choice_fillers").split())
        return " ".join(kept) or phrase.lower()

    options, tidy = asked.notation.options, respelled(text, asked)
    begun: list[Value] = []
    for typed in (essence(LABEL.sub("", each)) for each in (tidy, text)):
        if exact := [option for option in options if typed == essence(option)]:
            return [exact[0]]
        begun = begun or [
            option for option in options if typed and essence(option).startswith(typed)
        ]
    if len(begun) == 1:
        return begun
    if begun:
        raise UnreadableError("it fits more than one choice")
    return readings_of(scanned(tidy, asked), asked)
