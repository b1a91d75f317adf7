"""The one reader of typed values, for answers, `solve` arguments and problem files.

It is guided by the quantity's kind and never by the expected value. What could be read in two
ways is refused.
"""

import re

from ..errors import UnreadableError
from ..files.characters import plain_characters
from ..files.text import printable
from ..solver.outcomes import Outcome
from .dates import read_date, read_day_of_year, read_year
from .measures import read_measure
from .notation import Notation
from .values import Value

MAX_LENGTH = 200

LABEL = re.compile(r"^(?:[^\W\d][\w' ()]{0,30}?)? ?[=≈≃≅~] ?|^(?:about|approx\.?|ca\.) ", re.I)
OUTCOMES = {
    Outcome.NEVER_RISES: r"never rises?|(does not|doesn'?t) rise|always below( the horizon)?"
    r"|polar night",
    Outcome.NEVER_SETS: r"never sets?|(does not|doesn'?t) set|always above( the horizon)?"
    r"|circumpolar|polar day|midnight sun",
    Outcome.NO_SOLUTION: r"(there (is|are) )?no (such )?(solutions?|triangles?|values?|roots?)"
    r"( exists?)?|none|impossible|not possible|(does not|doesn'?t) exist|∅|\{ ?\}",
    Outcome.NEVER: r"never( (happens?|ends?|occurs?|(gets|is) dark|does|was|will))?"
    r"|(does not|doesn'?t) (happen|end|occur|get dark)|no (such )?(date|time|latitude|darkness)"
    r"|(twilight )?(lasts )?all night|white night",
    Outcome.UNDEFINED: r"undefined|not defined|indeterminate",
}
DAY_LENGTHS = {Outcome.NEVER_RISES: 0.0, Outcome.NEVER_SETS: 360.0}
ROOT_SEPARATOR = re.compile(r",? (?:or|and) | ?[;&/] ?|, |(?<=[°'\"]),(?=\d)", re.I)
ROOT_COUNT = re.compile(
    r",? \(?(only )?((one|two|1|2) (triangle|solution|value)s?( only)?|only)\)?$", re.I
)
POLEWARD = re.compile(r"(?:(north|south|poleward)s? of|beyond) (.*)", re.I)
FILLER_WORDS = frozenset(["a", "it", "is", "of", "on", "the", "to", "side", "zenith", "due"])


def read_value(text: str, notation: Notation) -> Value:
    """Return the value of the text, or raise `UnreadableError` with the cause and an example.

    >>> from .kinds import KINDS
    >>> read_value("33°30′ S", Notation(KINDS["latitude"]))
    -33.5
    """
    try:
        if len(text) > MAX_LENGTH:
            raise UnreadableError(f"it is longer than {MAX_LENGTH} characters")
        return _read(plain_characters(text), notation)
    except UnreadableError as cause:
        shown = printable(text.strip()[:40])
        raise UnreadableError(f"Cannot read “{shown}”: {cause}. {advice(notation)}") from None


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


def _bare(text: str) -> str:
    return LABEL.sub("", text.strip(), count=1).removesuffix(".").strip()


def _outcome(text: str) -> Outcome | None:
    found = (
        outcome
        for outcome, phrases in OUTCOMES.items()
        if re.fullmatch(rf"((it|the star|the sun|twilight) (is )?)?({phrases})", text)
    )
    return next(found, None)


def _read(text: str, notation: Notation) -> Value:
    text = _bare(text)
    if not text:
        raise UnreadableError("it is empty")
    folded = text.lower()
    if notation.kind.style == "choice":
        return _choice(folded, notation.options)
    if outcome := _outcome(folded):
        return DAY_LENGTHS.get(outcome, outcome) if notation.kind.name == "day_length" else outcome
    if notation.kind.style == "day":
        return read_day_of_year(folded)
    if notation.kind.style == "date":
        return read_date(folded)
    if notation.kind.style == "year":
        return read_year(folded)
    if notation.several:
        return tuple(sorted({read_measure(root, notation) for root in _roots(text)}))
    if re.search(r" or |±|;", folded):
        raise UnreadableError("it gives more than one value")
    if notation.kind.name == "latitude" and (limit := POLEWARD.fullmatch(text)):
        return _limiting_latitude(limit[2], (limit[1] or "").lower(), notation)
    return read_measure(text, notation)


def _limiting_latitude(text: str, direction: str, notation: Notation) -> float:
    lat = read_measure(text, notation)
    if direction == ("south" if lat > 0 else "north"):
        raise UnreadableError(f"“{direction} of” does not fit the latitude's hemisphere")
    return lat


def _roots(text: str) -> list[str]:
    text = re.sub(r"^[({\[](.*)[)}\]]$", r"\1", ROOT_COUNT.sub("", text))
    if re.fullmatch(r"\d+,[1-9]\d\d°?", text):
        raise UnreadableError("the comma could be a decimal mark or separate two values")
    # A second degree sign, or a number after a decimal fraction, starts another root.
    text = re.sub(r"""(?<=[\d°'"]) (?=\d+([.,]\d+)?°)""", ";", text)
    text = re.sub(r"(\.\d+°?)[ ,](?=[-+]?\d)", r"\1;", text)
    return [_bare(root) for root in ROOT_SEPARATOR.split(text)]


def _choice(text: str, options: tuple[str, ...]) -> str:
    def essence(phrase: str) -> str:
        words = re.split(r"[\s-]+", phrase.lower())
        return " ".join(word for word in words if word not in FILLER_WORDS) or phrase.lower()

    typed = essence(text)
    exact = [option for option in options if typed in (essence(option), f"{essence(option)}ern")]
    if not exact and (outcome := _outcome(text)):
        exact = [option for option in options if _outcome(option) == outcome]
    matches = exact or [option for option in options if essence(option).startswith(typed)]
    if len(matches) != 1:
        raise UnreadableError("it fits more than one choice" if matches else "it is not a choice")
    return matches[0]
