"""Read one signed measure: a number with a unit, or sexagesimal fields."""

import re
from itertools import pairwise

from ..errors import UnreadableError
from . import units
from .kinds import Kind
from .notation import Notation
from .numerals import NUMERAL, numeral_readings
from .units import Unit

_UNIT = r"""[a-z°'"*][a-z/]*"""
SINGLE = re.compile(rf"{NUMERAL} ?(?P<unit>{_UNIT})?")
FIELD = re.compile(rf"(\d+(?:[.,]\d+)?) ?(?:({_UNIT})[.,]? ?(?:and |: ?)?|: ?(?=\d)|(?<= )|$)")
COMPASS = r"(north|south|east|west|[nsew])"
FROM_NORTH = {"ne": (0, 1), "se": (180, -1), "sw": (180, 1), "nw": (360, -1)}


def read_measure(text: str, notation: Notation) -> float:
    """Return the value in the dimension's base unit, not yet wrapped or checked for range."""
    kind = notation.kind
    _refuse_seconds_or_south(text, kind)
    text = _without_tags(units.with_one_word_unit(text.lower()), kind)
    # Almanacs put the unit over the decimal point: 41°.43 is 41.43°.
    text = re.sub(r"""(?<=\d)([°'"dhms])(\.\d+)""", r"\2\1", text)
    if half_day := re.fullmatch(r"(.*\d) ?([ap])\.? ?m\.?", text):
        return _twelve_hour_time(half_day[1], half_day[2] == "p", notation)
    quadrant = re.fullmatch(r"([ns]) ?(\d.*?) ?([ew])", text)
    if quadrant and kind.north is not None:
        origin, sense = FROM_NORTH[quadrant[1] + quadrant[3]]
        return (kind.north + origin + sense * _unsigned(quadrant[2], notation)) % 360
    text, letter = _without_letter(text, kind)
    sign = text[0] if text.startswith(("+", "-")) else ""
    lettered = ("+-"[kind.letters.index(letter)]) if letter else ""
    if sign and letter and (sign == "-" or lettered == "-"):
        raise UnreadableError(f"it has both a {sign} sign and {letter}")
    size = _unsigned(text.removeprefix(sign).strip(), notation)
    if kind.style == "clock" and size > 720:
        raise UnreadableError("it is not a time of day")
    return -size if "-" in (sign, lettered) else size


def _without_tags(text: str, kind: Kind) -> str:
    if kind.style == "zone" and text in kind.tags:
        return "0"
    for tag in kind.tags:
        text = re.sub(rf"^{tag} ?(?=[-+\d])| ?\(?(?<![a-z]){tag}\)?$", "", text)
    return text


def _refuse_seconds_or_south(text: str, kind: Kind) -> None:
    if "S" in kind.letters and re.search(r"""(m ?[\d.,]+ ?S|' ?[\d.,]+s)$""", text):
        raise UnreadableError("the last letter could mean seconds or south")


def _without_letter(text: str, kind: Kind) -> tuple[str, str]:
    """Split off a compass letter or word, from either end."""
    if re.search(r"[a-z] ?[\d.,]+ ?s$", text) and not re.match(rf"{COMPASS} ?[\d.]", text):
        ends = None
    else:
        ends = re.fullmatch(rf"(?P<rest>.*?)(?<![a-z]) ?\(?{COMPASS}\)?", text) or re.fullmatch(
            rf"(?P<rest>.*\d[dms]){COMPASS}", text
        )
    found = re.fullmatch(rf"{COMPASS} ?(?P<rest>[-+\d.].*)", text) or ends
    if not found:
        return text, ""
    word = next(group for group in found.groups() if group != found["rest"])
    letter = word[0].upper()
    if letter in kind.letters:
        return found["rest"].strip(), letter
    if word == "s" and found is ends and kind.unit not in units.ARC_FIELDS:
        return text, ""
    raise UnreadableError(f"{letter} does not go with this {kind.noun}")


def _twelve_hour_time(text: str, afternoon: bool, notation: Notation) -> float:
    if notation.kind.unit != units.HOUR or not re.fullmatch(r"\d\d?([:h ].*)?", text):
        raise UnreadableError("am and pm go with a time such as 6:25")
    time = _unsigned(text, notation)
    if time >= 13 * 15 and not (afternoon and time < 360):
        raise UnreadableError("the hour does not fit am or pm")
    return time % 180 + (180 if afternoon else 0)


def _unsigned(text: str, notation: Notation) -> float:
    kind = notation.kind
    single = SINGLE.fullmatch(text)
    is_angle = kind.unit.dimension == "angle"
    if single and not (is_angle and re.search(r"[' ]", single["digits"])):
        unit = _leading_unit(single["unit"], kind)
        readings = numeral_readings(single["digits"], single["power"])
        return _settle_comma([reading * unit.size for reading in readings], unit, notation)
    if not is_angle:
        raise UnreadableError("it is not one number")
    return _sexagesimal(text, kind)


def _settle_comma(readings: list[float], unit: Unit, notation: Notation) -> float:
    """Decide whether the comma of 3,936 is a decimal mark, without looking at the answer."""
    if len(readings) == 1:
        return readings[0]
    decimal, grouped = readings
    kind, precision = notation.kind, notation.precision
    limit = 360 if kind.unit.dimension == "angle" else max(kind.high, -kind.low)
    if grouped > limit:
        return decimal
    if precision and precision.size >= unit.size:
        return grouped
    raise UnreadableError("the comma could be a decimal mark or separate thousands")


def _leading_unit(spelling: str | None, kind: Kind) -> Unit:
    if not spelling:
        return kind.unit
    unit = units.unit_spelled(spelling, kind.unit.dimension)
    if unit is None:
        raise UnreadableError(f"“{spelling}” is not a unit for this {kind.noun}")
    if unit.dimension != "angle" or (unit in units.TIME_FIELDS) == (kind.unit in units.TIME_FIELDS):
        return unit
    # A lone minute or second from the other family could be of arc or of time.
    spelled_out = spelling.startswith("arc")
    if kind.hours_or_degrees and (spelled_out or unit in (units.DEG, units.HOUR, units.RAD)):
        return unit
    raise UnreadableError(f"“{spelling}” is not a clear unit for this {kind.noun}")


def _sexagesimal(text: str, kind: Kind) -> float:
    fields: list[tuple[str, str | None]] = []
    position = 0
    while position < len(text) and (field := FIELD.match(text, position)):
        fields.append((field[1].replace(",", "."), field[2]))
        position = field.end()
    if not fields or position < len(text):
        raise UnreadableError("it is not one number")
    unit = _leading_unit(fields[0][1], kind)
    if len(fields) == 3 and not fields[0][1] and float(fields[0][0]) == 0:
        unit = units.fields_of(unit)[0]
    family = units.fields_of(unit)
    if fields[-1][1] in family[0].spellings and not any(mark for _, mark in fields[:-1]):
        # As in "18:25 h", where the unit belongs to the whole. "41 26°" could be two values.
        fields[-1] = (fields[-1][0], None if ":" in text else fields[-1][1])
    place, total = family.index(unit), float(fields[0][0]) * unit.size
    for (earlier, _), (digits, spelling) in pairwise(fields):
        following = _field_place(spelling) if spelling else place + 1
        if "." in earlier or not place < following < len(family):
            raise UnreadableError("it looks like more than one value")
        if float(digits) >= 60:
            raise UnreadableError("minutes and seconds must be below 60")
        place = following
        total += float(digits) * family[place].size
    return total


def _field_place(spelling: str) -> int:
    """After the first field, minutes and seconds belong to its family however they are marked."""
    unit = units.unit_spelled(spelling, "angle")
    if unit is None:
        raise UnreadableError(f"“{spelling}” is not a unit of angle or time")
    return units.fields_of(unit).index(unit)
