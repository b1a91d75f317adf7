"""Undo, or point out, what a spreadsheet has done to a typed answer."""

import re

from ...marking.verdicts import MarkedPart, Verdict
from ...quantities import units
from ...quantities.kinds import Kind
from ...quantities.notation import Notation

_TIME = re.compile(r"(\d\d?):(\d\d):(\d\d(?:\.\d+)?)(?:\s([AP])M)?", re.I)
_DATE = re.compile(
    r"\d{1,4}[-/.]\d\d?[-/.]\d{2,4}\b.*|\d\d?[-. ]+[a-z]{3,4}|[a-z]{3}[-. ]\d\d", re.I
)
_AS_TEXT = "Format the cell as text and type the answer again."


def restored(text: str, notation: Notation) -> str:
    """Return 7:36 for the "07:36:00 AM" that a spreadsheet makes of it, and 6.40 for its 6.4."""
    if notation.kind.style == "clock" and re.fullmatch(r"\d\d?[.,][1-5]", text):
        return text + "0"
    time = _TIME.fullmatch(text)
    unit = notation.kind.unit
    if not time or unit == units.HOUR or unit.dimension != "angle":
        return text
    first = int(time[1]) % 12 + 12 * (time[4].upper() == "P") if time[4] else int(time[1])
    if unit == units.MINUTE and float(time[3]) == 0:
        return f"{first}:{time[2]}" if first else text
    return f"{first}:{time[2]}:{time[3]}"


def complaint(part: MarkedPart, kind: Kind) -> str | None:
    """Say why a cell could not be read, or why its reading may not be what was typed."""
    text = part.typed
    if part.verdict is Verdict.UNREADABLE:
        if text.startswith(("#", "=")):
            return f"The spreadsheet took the answer for a formula ({text[:30]}). {_AS_TEXT}"
        if kind.style != "date" and _DATE.fullmatch(text):
            return f"The spreadsheet turned the answer into a date ({text[:30]}). {_AS_TEXT}"
        if kind.style == "date" and re.fullmatch(r"\d{5}", text):
            return f"The spreadsheet turned the date into a number ({text}). {_AS_TEXT}"
        return part.feedback
    if kind.unit.dimension == "angle" and _is_fraction_of_a_day(text):
        return f"{text} was marked as it stands, but looks like a time turned into a number."
    if kind.style == "bare" and re.fullmatch(r"\d[.,]\d{1,5}E\+\d+", text):
        return f"{text} was marked as it stands, but the spreadsheet has probably cut its digits."
    return None


def _is_fraction_of_a_day(text: str) -> bool:
    if not re.fullmatch(r"1?\d[.,]\d{8,}", text):
        return False
    seconds = float(text.replace(",", ".")) * 86400
    return abs(seconds - round(seconds)) <= 86400 * 0.1 ** len(re.split("[.,]", text)[1])
