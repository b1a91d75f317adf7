"""Which columns of an answer file say whose answers they are."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, zip_longest

from .columns import Column, Kind
from .headings import NAME_ROLES, Role
from .name_columns import NameColumns, find_names, joined, taken_from
from .name_index import NameIndex

_MOST_JOINED = 6


def name_columns(columns: Sequence[Column], first_answer: int, index: NameIndex) -> NameColumns:
    """Choose among `columns`, which hold no answers. Only a named set has any in its `index`."""
    before = [column for column in columns if column.place < first_answer]
    names = find_names(columns, before)
    if not names.places:
        # What follows the answers may be a name, but also a remark.
        later = [c for c in columns if c.has_whole_names and all(map(_is_capitalised, c.filled))]
        names = find_names(columns, later)
    return _by_class(columns, names, index) if index.students else names


def _is_capitalised(text: str) -> bool:
    words = text.split()
    return not any(word[0].islower() for word in words[:1] + words[-1:])


def _by_class(columns: Sequence[Column], guess: NameColumns, index: NameIndex) -> NameColumns:
    """The column whose cells are the set's students is the name column, whatever it is called."""
    # But not if it is called Partner.
    usable = [c for c in columns if (c.role, c.kind) != (Role.OTHER, Kind.WORDS)]
    worded = [column for column in usable if column.kind is Kind.WORDS][:_MOST_JOINED]
    groups = [[column] for column in usable]
    groups += [list(group) for size in (2, 3) for group in combinations(worded, size)]
    rows = _sample_rows(columns)

    def students(names: NameColumns) -> int:
        return len({index.match(name) for row in rows for name in names.names_in(row)} - {None})

    counted = [(students(joined(group)), group) for group in groups]
    best, by_guess = max((count for count, _ in counted), default=0), students(guess)
    is_headed = any(c.role in NAME_ROLES for c in columns if c.place in guess.places)
    if not best or (is_headed and 2 * by_guess >= best):
        return replace(guess, doubt="") if by_guess else guess
    chosen = _best_groups([pair for pair in counted if 2 * pair[0] >= best])
    names = NameColumns([[c.place for c in group] for group in chosen], address=guess.address)
    if guess.places and not guess.places & names.places:
        names.doubt = taken_from(chosen[0])
        names.whole += [sorted(guess.places)] if by_guess else []
    return names


def _sample_rows(columns: Sequence[Column]) -> list[list[str]]:
    by_place = {column.place: column.cells for column in columns}
    across = (by_place.get(place, ()) for place in range(max(by_place, default=0) + 1))
    return [list(row) for row in zip_longest(*across, fillvalue="")]


def _best_groups(counted: list[tuple[int, list[Column]]]) -> list[list[Column]]:
    """A rival is kept, so that a row on which the two disagree is left to the coach."""
    ranked = [group for _, group in sorted(counted, key=lambda pair: -pair[0])]
    chosen: list[list[Column]] = []
    # An address may be that of a borrowed account.
    for group in [group for group in ranked if group[0].kind is not Kind.EMAIL] or ranked:
        if not any(column in other for other in chosen for column in group):
            chosen.append(group)
    return chosen
