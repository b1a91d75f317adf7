"""Read one signed measure: a number with a unit, or sexagesimal fields."""

import re
from itertools import pairwise

from ..errors import UnreadableError
from . import units
from .kinds import KINDS, Kind
from .notation import Notation
from .numerals import NUMERAL, Measure, numeral_readings
from .units import Unit
from .values import LARGEST, LONGEST

_UNIT = r"""[a-z°'"*][a-z/]*"""
SINGLE = re.compile(rf"{NUMERAL} ?(?P<unit>{_UNIT})?")
# The comma of 45°,054 starts decimals, since minutes never have three digits.
_AFTER_UNIT = r"(?:[.,](?!\d{3}))? ?(?:and |: ?)?"
FIELD = re.compile(rf"(\d+(?:[.,]\d+)?) ?(?:({_UNIT}){_AFTER_UNIT}|: ?(?=\d)|(?<= )|$)")
COMPASS = r"(north|south|east|west|[nsew])"
FRACTION = re.compile(rf"([1-9])/([2-9]) ?({_UNIT})?")
DAYS_AND_HOURS = re.compile(r"(?:(\d{1,9}) ?d(?:ays?)?,? ?(?:and )?)?([\d.,]+ ?h.*)")
# The usual spellings, which have no tag, compass letter or half of the day to look for.
_PLAIN = re.compile(r"""(?P<sign>[-+]?)(?P<size>(?:\d+[°'h])*\d+(?:\.\d+)?(?:[°'"h]| km)?)""")
SIGNS = {"+": 1, "-": -1}
FROM_NORTH = {"ne": (0, 1), "se": (180, -1), "sw": (180, 1), "nw": (360, -1)}


def measure_readings(text: str, notation: Notation) -> list[Measure]:
    """Return the readings of lower-case text in the base unit, not wrapped or checked for range."""
    kind = notation.kind
    if kind.style != "clock" and (plain := _PLAIN.fullmatch(text)):
        return _signed(_unsigned(plain["size"], notation), SIGNS.get(plain["sign"], 0))
    text = _without_tags(text, kind)
    # Almanacs put the unit over the decimal point: 41°.43 is 41.43°.
    text = re.sub(r"""(?<=\d)([°'"dhms])(\.\d+)""", r"\2\1", text)
    if half_day := re.fullmatch(r"(.*\d) ?([ap])\.? ?m\.?", text):
        return [_twelve_hour_time(half_day[1], half_day[2] == "p", notation)]
    quadrant = re.fullmatch(r"([ns])(?:orth|outh)? ?(\d.*?) ?([ew])(?:ast|est)?", text)
    if quadrant and kind.north is not None:
        origin, sense = FROM_NORTH[quadrant[1] + quadrant[3]]
        return [
            Measure((kind.north + origin + sense * size.value) % 360, size.step, 1)
            for size in _unsigned(quadrant[2], notation)
        ]
    text, letter = _without_letter(text, kind)
    sign = SIGNS.get(text[:1], 0)
    sizes = _unsigned(text[abs(sign) :].strip(), notation)
    # A clock's 0030 is never thirty hours.
    if kind.style == "clock" and (sizes[0].value > 720 or re.match(r"0\d\d+(?![\d.,:])", text)):
        raise UnreadableError("it is no time of day")
    signed = _signed(sizes, sign)
    if not letter:
        return signed
    sense = -1 if kind.letters.index(letter) else 1
    return [reading for each in signed for reading in directed(each, sense, kind)]


def _signed(sizes: list[Measure], sign: int) -> list[Measure]:
    return [Measure((sign or 1) * size.value, size.step, sign) for size in sizes]


def directed(measure: Measure, sense: int, kind: Kind) -> list[Measure]:
    """Give a value the sign of a letter or word, which may repeat its own sign."""
    if measure.sense == -sense:
        raise UnreadableError("it is both positive and negative")
    turned = Measure(sense * abs(measure.value), measure.step, sense)
    # "22h east" counts 22 hours eastwards, or says where a star at 22h stands.
    is_remark = kind.name == "hour_angle" and sense < 0 and measure.value > 180
    return [measure, turned] if is_remark else [turned]


def _without_tags(text: str, kind: Kind) -> str:
    if kind.style == "zone" and text in kind.tags:
        return "0"
    for tag in kind.tags:
        text = re.sub(rf"^{tag} ?(?=[-+\d])| ?\(?(?<![a-z]){tag}\)?$", "", text)
    return text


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


def _twelve_hour_time(text: str, afternoon: bool, notation: Notation) -> Measure:
    if notation.kind.unit != units.HOUR or not re.fullmatch(r"\d\d?([:h ].*)?", text):
        raise UnreadableError("am and pm go with a time such as 6:25")
    time, step, _ = _unsigned(text, notation)[0]
    if time >= 13 * 15 and not (afternoon and time < 360):
        raise UnreadableError("the hour does not fit am or pm")
    return Measure(time % 180 + (180 if afternoon else 0), step)


def _unsigned(text: str, notation: Notation) -> list[Measure]:
    kind = notation.kind
    single = SINGLE.fullmatch(text)
    is_angle = kind.unit.dimension == "angle"
    if single and not (is_angle and re.search(r"[' ]", single["digits"])):
        sizes = _unit_sizes(single["unit"], notation)
        return [reading for size in sizes for reading in _single(single, size, notation)]
    if notation.precision and (fraction := FRACTION.fullmatch(text)):
        share = int(fraction[1]) / int(fraction[2])
        return [Measure(share * size, 0.0) for size in _unit_sizes(fraction[3], notation)]
    day = 1 if kind.unit == units.DAY else _other_size("d", kind)
    if day and (days := DAYS_AND_HOURS.fullmatch(text)) and (days[1] or not is_angle):
        time = _sexagesimal(days[2], KINDS["time"])
        return [Measure((int(days[1] or 0) + time.value / 360) * day, time.step / 360 * day)]
    if not is_angle:
        raise UnreadableError("it is not one number")
    return [_sexagesimal(text, kind)]


def _single(single: re.Match[str], size: float, notation: Notation) -> list[Measure]:
    kind = notation.kind
    most = LARGEST if kind.takes_any_size else LONGEST
    numerals = numeral_readings(single["digits"], single["power"], most)
    sizes = [Measure(each.value * size, each.step * size) for each in numerals]
    if single["power"] and kind.takes_any_size and len(sizes) > 1:
        # In 1,989e30 the comma is far likelier to be a decimal mark.
        return sizes if notation.precision else sizes[:1]
    return sizes if len(sizes) == 1 else _with_thousands(sizes, "," in single[0], size, notation)


def _with_thousands(
    readings: list[Measure], has_comma: bool, size: float, notation: Notation
) -> list[Measure]:
    """The mark in 3,936 or 3.936 may separate thousands, unless three decimals were asked for."""
    decimal, grouped = readings
    kind, precision = notation.kind, notation.precision
    is_in_a_turn = kind.unit.dimension == "angle" and kind.name != "period_hours"
    if grouped.value > (360 if is_in_a_turn else max(kind.high, -kind.low)):
        return [decimal]
    if precision is None and has_comma:
        raise UnreadableError("the comma could be a decimal mark or separate thousands")
    if precision is None or (precision.size < size / 500 and kind.style != "bare"):
        return [decimal]
    return [grouped, decimal] if has_comma and precision.size >= size else readings


def _other_size(spelling: str | None, kind: Kind) -> float | None:
    return next((size for spellings, size in kind.other_units if spelling in spellings), None)


def _unit_sizes(spelling: str | None, notation: Notation) -> list[float]:
    """An interval's d is days. An answer that may be in degrees keeps that reading too."""
    kind = notation.kind
    other = _other_size(spelling, kind)
    if other is None:
        return [_leading_unit(spelling, kind).size]
    may_be_degrees = spelling == "d" and kind.hours_or_degrees and notation.precision
    return [other, units.DEG.size] if may_be_degrees else [other]


def _leading_unit(spelling: str | None, kind: Kind) -> Unit:
    if not spelling or (kind.unit.typed and spelling in kind.unit.spellings):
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


def _sexagesimal(text: str, kind: Kind) -> Measure:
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
    return Measure(total, family[place].size / 10 ** len(fields[-1][0].partition(".")[2]))


def _field_place(spelling: str) -> int:
    """After the first field, minutes and seconds belong to its family however they are marked."""
    unit = units.unit_spelled(spelling, "angle")
    if unit is None:
        raise UnreadableError(f"“{spelling}” is not a unit of angle or time")
    return units.fields_of(unit).index(unit)
