"""Read dates and years. The text has been through `plain_characters` and is in lower case."""

import re
from contextlib import suppress

from ..errors import UnreadableError
from ..solver.dates import WEEKDAYS, calendar_date, julian_date
from .notation import Notation

COMMON_YEAR = 2025

MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip

ERA = re.compile(r"(?<![a-z])(?:(b\.? ?c(?:\.?e)?)|a\.? ?d|c\.?e)\.?(?![a-z])")
ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
ROMAN_MONTH = re.compile(rf"(?<=\d)[-/. ]+({'|'.join(ROMAN)})[-/. ]+(?=\d)")
MIDNIGHT = re.compile(r"[ t]0?0:00(:00)?z?$")


def _without_era(text: str) -> tuple[str, int]:
    """Return the text without its era, and −1 for BC, 1 for AD or 0 for neither."""
    eras = list(ERA.finditer(text))
    if len(eras) > 1:
        raise UnreadableError("it has two eras")
    if not eras:
        return text, 0
    return ERA.sub(" ", text).strip(), -1 if eras[0][1] else 1


def _astronomical(year: float, era: int) -> float:
    if era and year < 1:
        raise UnreadableError("years BC and AD start at 1")
    return 1 - year if era < 0 else year


def calendar_readings(text: str, notation: Notation) -> list[float]:
    """Return a year, the Julian date of a date's 0h UT, or a day's number in the year."""
    style = notation.kind.style
    if style == "year":
        return [_year(text)]
    readings = _dates(text) if style == "date" else _days_of_year(text)
    if len(readings) > 1 and notation.precision is None:
        raise UnreadableError("the day and the month could be either way round")
    return readings


def _year(text: str) -> float:
    text, era = _without_era(text.removeprefix("year ").removesuffix(" yr"))
    text = re.sub(r"^(-?[1-9]\d?)[, ](\d{3})$", r"\1\2", text)
    if not re.fullmatch(r"[-+]? ?\d{1,6}(\.\d+|,\d{1,2})?", text):
        raise UnreadableError("it is not a year")
    return _astronomical(float(text.replace(" ", "").replace(",", ".")), era)


def _dates(text: str) -> list[float]:
    text, era = _without_era(MIDNIGHT.sub("", text))
    text = ROMAN_MONTH.sub(lambda found: f" {MONTHS[ROMAN.index(found[1])].lower()} ", text)
    if iso := re.fullmatch(r"(-?\d{4}) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d\d?)\.?", text):
        days = [(int(iso[1]), int(iso[2]), int(iso[3]))]
    elif numeric := re.fullmatch(r"(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4})", text):
        first, second, year = map(int, numeric.groups())
        days = [(year, second, first), (year, first, second)]
    else:
        days = [_date_in_words(text, era)]
    found = []
    for year, month, day in dict.fromkeys(days):
        with suppress(ValueError):
            found.append(julian_date(int(_astronomical(year, era)), month, day))
    if not found:
        raise UnreadableError("the calendar has no such day")
    return found


def _date_in_words(text: str, era: int) -> tuple[int, int, int]:
    if not re.fullmatch(r"[a-z\d][a-z\d ,./-]*", text) or re.search(r" -\d", text):
        raise UnreadableError("it is not a date")
    words = re.findall(r"[a-z]+", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", text))
    words = [w for w in words if w not in ("of", "the", "on") and not _starts(w, WEEKDAYS)]
    numbers = re.findall(r"\d+", text)
    month = _starts(words[0], MONTHS) if len(words) == 1 else 0
    if not month or len(numbers) not in (1, 2):
        raise UnreadableError("it is not a date")
    if len(numbers) == 1:
        raise UnreadableError("a date needs its day, month and year")
    day, year = reversed(numbers) if len(numbers[0]) > 2 else numbers
    if len(year) > 4 or (len(year) < 3 and not era):
        raise UnreadableError("the year needs its four digits, or AD or BC")
    return int(year), month, int(day)


def _starts(word: str, names: tuple[str, ...]) -> int:
    """Return the place, from 1, of the name that a word of three letters or more begins."""
    places = (place for place, name in enumerate(names, 1) if name.lower().startswith(word))
    return next(places, 0) if len(word) >= 3 else 0


def _days_of_year(text: str) -> list[float]:
    """In a year of 365 days. A year, if there is one, is passed over."""
    if counted := re.fullmatch(r"day ([1-9]\d{0,2})", text):
        return [float(counted[1])]
    if numeric := re.fullmatch(r"(--)?(\d\d?) ?([-/.]) ?(\d\d?)\.?", text):
        month_first = f"2000-{numeric[2]}-{numeric[4]}"
        text = month_first if numeric[1] else f"{numeric[2]}/{numeric[4]}/2000"
    elif len(re.findall(r"\d+", text)) == 1 and re.search("[a-z]", text):
        text += " 2000"
    days = [calendar_date(each)[1:] for each in _dates(text)]
    if (2, 29) in days:
        raise UnreadableError("this problem's year has 365 days, and no 29 February")
    eve = julian_date(COMMON_YEAR - 1, 12, 31)
    return [julian_date(COMMON_YEAR, month, day) - eve for month, day in days]


def month_and_day(day_of_year: int) -> tuple[int, int]:
    return calendar_date(julian_date(COMMON_YEAR, 1, 1) + (day_of_year - 1) % 365)[1:]
