"""Read dates and years. The text has been through `plain_characters` and is in lower case."""

import re

from ..errors import UnreadableError
from ..solver.dates import WEEKDAYS, calendar_date, julian_date

COMMON_YEAR = 2025

MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip

ERA = re.compile(r"(?<![a-z])(?:(b\.? ?c(?:\.?e)?)|a\.? ?d|c\.?e)\.?(?![a-z])")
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


def read_year(text: str) -> float:
    text, era = _without_era(text.removeprefix("year ").removesuffix(" yr"))
    if not re.fullmatch(r"[-+]? ?\d{1,6}(\.\d+|,\d{1,2})?", text):
        raise UnreadableError("it is not a year")
    return _astronomical(float(text.replace(" ", "").replace(",", ".")), era)


def read_date(text: str) -> float:
    """Return the Julian date of 0h UT on the date."""
    text, era = _without_era(MIDNIGHT.sub("", text))
    if iso := re.fullmatch(r"(-?\d{4}) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d\d?)", text):
        year, month, day = map(int, iso.groups())
    elif numeric := re.fullmatch(r"(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4})", text):
        first, second, year = map(int, numeric.groups())
        if first != second and max(first, second) <= 12:
            raise UnreadableError("the day and the month could be either way round")
        month, day = sorted((first, second))
    else:
        year, month, day = _date_in_words(text, era)
    try:
        return julian_date(int(_astronomical(year, era)), month, day)
    except ValueError:
        raise UnreadableError("the calendar has no such day") from None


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


def read_day_of_year(text: str) -> float:
    """Return the day's number in a year of 365 days. A year, if there is one, is passed over."""
    if numeric := re.fullmatch(r"(--)?(\d\d?) ?([-/]) ?(\d\d?)", text):
        month_first = f"2000-{numeric[2]}-{numeric[4]}"
        text = month_first if numeric[1] else f"{numeric[2]}/{numeric[4]}/2000"
    elif len(re.findall(r"\d+", text)) == 1 and re.search("[a-z]", text):
        text += " 2000"
    _, month, day = calendar_date(read_date(text))
    if (month, day) == (2, 29):
        raise UnreadableError("this problem's year has 365 days, and no 29 February")
    return julian_date(COMMON_YEAR, month, day) - julian_date(COMMON_YEAR - 1, 12, 31)


def month_and_day(day_of_year: int) -> tuple[int, int]:
    return calendar_date(julian_date(COMMON_YEAR, 1, 1) + (day_of_year - 1) % 365)[1:]
