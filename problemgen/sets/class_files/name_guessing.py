"""Which columns hold the students' names, going by their cells alone."""

from collections.abc import Sequence
from itertools import takewhile

from ...files.names import loose_words
from .columns import Column, Kind, is_whole_name
from .headings import Role

_MOST_NAME_COLUMNS = 3


def guessed_columns(columns: Sequence[Column]) -> tuple[list[Column], Column | None]:
    """Return the columns that make up a name, and one that could as well have been chosen."""
    worded = _worded(columns)
    if not worded:
        return [], None
    if mentions := [column for column in worded if column.role is Role.MENTION]:
        worded = mentions if mentions[0].has_whole_names or len(mentions) > 1 else worded
    addresses = next((column for column in columns if column.kind is Kind.EMAIL), None)
    echoed = [column for column in worded if addresses and _is_echoed(column, addresses)]
    if 1 < len(echoed) <= _MOST_NAME_COLUMNS and not all(c.has_whole_names for c in echoed):
        return echoed, None
    varied = [column for column in worded if not column.repeats]
    chosen = _name_around((echoed or varied or worded)[0], worded)
    rivals = [c for c in worded if c not in chosen and (c in varied or not c.title)]
    return chosen, next(iter(rivals), None)


def _worded(columns: Sequence[Column]) -> list[Column]:
    open_to_guess = [c for c in columns if c.role in (Role.UNKNOWN, Role.MENTION)]
    worded = [column for column in open_to_guess if column.kind is Kind.WORDS]
    worded = [column for column in worded if not column.has_logins] or worded
    if all(column.repeats for column in worded):
        # Such as Student 1 and Student 2.
        numbered = (c for c in open_to_guess if c.kind is Kind.CODE and c.has_whole_names)
        return [column for column in numbered if not column.repeats][:1] or worded
    return worded


def _is_echoed(column: Column, addresses: Column) -> bool:
    """Whether its words turn up in the e-mail addresses beside it."""
    pairs = zip(column.cells, addresses.cells, strict=True)
    return column.mostly(
        sum(
            any(len(word) > 2 and word in address.lower().partition("@")[0] for word in words)
            for words, address in ((loose_words(cell), address) for cell, address in pairs)
        )
    )


def _name_around(start: Column, worded: Sequence[Column]) -> list[Column]:
    by_place = {column.place: column for column in worded}
    before = by_place.get(start.place - 1)
    places = range(start.place + 1, start.place + _MOST_NAME_COLUMNS)
    after = [by_place[place] for place in takewhile(by_place.__contains__, places)]
    if start.has_whole_names:
        # Without headings, "García López, Ana" is more likely than a name and a town.
        return [start, *(c for c in after[:1] if not (c.title or _holds_groups(c, start)))]
    # Half a name needs its other half, even where brothers and sisters make that repeat.
    if before and not before.has_whole_names and all(column.repeats for column in after):
        return [before, start]
    return [start, *after[:1], *(column for column in after[1:] if not column.repeats)]


def _holds_groups(column: Column, names: Column) -> bool:
    """Given names repeat too, but less, and then some surnames beside them are one word."""
    is_few = len(column.filled) >= 3 * len(set(column.filled))
    return is_few or (column.repeats and all(map(is_whole_name, names.filled)))
