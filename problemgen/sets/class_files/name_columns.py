"""Which columns hold the students' names, going by their headings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ...files.names import loose_words
from ...files.text import printable
from .column_choice import ADVICE
from .columns import Column, Kind, cell_at, is_anonymous, kind_of, script_of
from .headings import NAME_ROLES, Role, is_first_choice, role_of
from .name_guessing import guessed_columns

Places = list[int]


@dataclass
class NameColumns:
    """Of each kind of column, the first that is filled in counts."""

    whole: list[Places] = field(default_factory=list)
    """Each is one column, or several to be joined."""
    first: Places = field(default_factory=list)
    last: list[Places] = field(default_factory=list)
    address: Places = field(default_factory=list)
    joiner: str = " "
    doubt: str = ""
    """What to tell the coach, if another choice was nearly as good."""

    @property
    def places(self) -> set[int]:
        return {*self.first, *(place for group in self.whole + self.last for place in group)}

    def names_in(self, cells: Sequence[str]) -> list[str]:
        """Return the student's name, and then whatever else the row calls them."""
        wholes = self._texts(cells, self.whole)
        whole, first, last = (
            next(iter(texts), "")
            for texts in (
                wholes,
                self._texts(cells, [[place] for place in self.first]),
                self._texts(cells, self.last),
            )
        )
        is_split = last and not _is_within(last, whole)
        name = f"{first or whole} {last}".strip() if is_split else whole or first
        if not name:
            addresses = self._texts(cells, [[place] for place in self.address])
            return addresses[:1]
        return list(dict.fromkeys([name, *(wholes[1:] if is_split and not first else wholes)]))

    def name_in(self, cells: Sequence[str]) -> str:
        return next(iter(self.names_in(cells)), "")

    def name_in_each(self, rows: Iterable[Sequence[str]]) -> list[str]:
        """For a file that repeats each name on many rows."""
        places, known = [*self.places, *self.address], dict[tuple[str, ...], str]()
        found = []
        for cells in rows:
            key = tuple(cell_at(cells, place) for place in places)
            if key not in known:
                known[key] = self.name_in(cells)
            found.append(known[key])
        return found

    def _texts(self, cells: Sequence[str], groups: Sequence[Places]) -> list[str]:
        texts = []
        for group in groups:
            parts = [cell for p in group if (cell := cell_at(cells, p)) and not is_anonymous(cell)]
            words = [part for part in parts if kind_of(part) not in (Kind.NUMBER, Kind.EMAIL)]
            texts.append(" ".join(printable(self.joiner.join(words or parts)).split()))
        return list(filter(None, texts))


def _is_within(part: str, whole: str) -> bool:
    if script_of(part) in ("CJK", "HANGUL", "THAI"):
        return part in whole
    return set(loose_words(part)) <= set(loose_words(whole))


def joined(columns: Sequence[Column], joiner: str = " ", doubt: str = "") -> NameColumns:
    return NameColumns([[column.place for column in columns]], joiner=joiner, doubt=doubt)


def taken_from(columns: Sequence[Column], rival: Column | None = None) -> str:
    other = f", and not from {rival.label}" if rival else ""
    labels = " and ".join(column.label for column in columns)
    return f"The names were taken from {labels}{other}. {ADVICE}"


def find_names(columns: Sequence[Column], guessable: Sequence[Column]) -> NameColumns:
    """Go by the headings, unless the cells belie them. Then look among the `guessable` columns."""
    headed = [column for column in columns if column.role in NAME_ROLES and column.filled]
    credible = [column for column in headed if not _has_ids(column)]
    guess, rival = ([], None) if credible else guessed_columns(guessable)
    if guess:
        names = joined(guess, doubt=taken_from(guess, rival) if rival else "")
    else:
        names = _by_headings(_without_stand_ins(credible) or headed)
    mentions = [c for c in guessable if c.role is Role.MENTION and c.kind is Kind.WORDS]
    if halves := _two_halves(credible, mentions):
        names = joined(halves, doubt=taken_from(halves))
    elif not names.last and not guess:
        # Microsoft Forms fills in its own Name only for those who have signed in.
        firsts = [column for column in credible if column.place in names.first]
        names.whole += [[c.place] for c in mentions if all(_holds(c, first) for first in firsts)]
    names.address = [
        column.place
        for column in columns
        if column.kind is Kind.EMAIL or (column.role is Role.ADDRESS and not column.repeats)
    ]
    return names


def _two_halves(headed: Sequence[Column], mentions: Sequence[Column]) -> list[Column]:
    """Pair a lone column of half names with a neighbour whose heading speaks of a name."""
    if len(headed) != 1 or headed[0].role is Role.WHOLE or headed[0].has_whole_names:
        return []
    half = headed[0]
    beside = [c for c in mentions if abs(c.place - half.place) == 1 and not _holds(c, half)]
    # But not "Name of your town".
    beside = [c for c in beside if Role.OTHER not in map(role_of, c.title.split())]
    return sorted([half, beside[0]], key=lambda column: column.place) if beside else []


def _has_ids(column: Column) -> bool:
    is_code = column.kind is Kind.CODE and not column.has_whole_names
    return is_code or column.kind in (Kind.NUMBER, Kind.DATE, Kind.EMAIL)


def _without_stand_ins(columns: list[Column]) -> list[Column]:
    """Leave out a whole-name column of logins, or of one word for all, if there is a better."""

    def stands_in(column: Column) -> bool:
        is_constant = len(set(column.filled)) == 1 < len(column.filled)
        is_constant &= not column.has_whole_names
        return column.role is Role.WHOLE and (column.has_logins or is_constant)

    better = [column for column in columns if not stands_in(column)]
    return better if any(c.role is Role.WHOLE for c in better) or len(better) > 1 else columns


def _by_headings(columns: list[Column]) -> NameColumns:
    preferred = [column for column in columns if is_first_choice(column.title)]
    is_enough = {Role.FIRST, Role.LAST} <= {c.role for c in preferred} or any(
        c.role is Role.WHOLE and c.has_whole_names for c in preferred
    )
    others = [c for c in columns if c not in preferred and (c.role is Role.WHOLE or not is_enough)]
    whole, first, last, second_last, family, patronymic = (
        [column for column in preferred + others if column.role is role] for role in NAME_ROLES
    )
    if family and (first or whole) and not (whole and _holds(whole[0], family[0])):
        parts = [family[0], (first or whole)[0], *patronymic[:1]]
        return joined(sorted(parts, key=lambda column: column.place))
    if whole and first and not (last or is_enough or _holds(whole[0], first[0])):
        # Name beside Vorname, or Nom beside Prénom.
        last, whole = whole[:1], whole[1:]
    names = NameColumns(
        [[column.place] for column in whole],
        [column.place for column in first],
        [[column.place, *(c.place for c in second_last)] for column in last + family],
    )
    if len(whole) > 1 and not names.last and _disagree(whole[0], whole[1]):
        names.doubt = taken_from(whole[:1], whole[1])
    return names


def _holds(whole: Column, part: Column) -> bool:
    pairs = zip(whole.cells, part.cells, strict=True)
    return any(len(text) > len(piece) > 0 and _is_within(piece, text) for text, piece in pairs)


def _disagree(one: Column, other: Column) -> bool:
    pairs = zip(one.cells, other.cells, strict=True)
    return any(a and b and not _is_within(a, b) and not _is_within(b, a) for a, b in pairs)
