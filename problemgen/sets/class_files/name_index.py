"""Find the student whom a name means, though it is not written quite as in the class list."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from ...files.names import folded, loose_keys, loose_words, without_patronymic


class NameIndex:
    def __init__(self, students: Iterable[str]) -> None:
        self.students = list(students)
        self._exact = {folded(student): student for student in self.students}
        self._loose: dict[str, set[str]] = defaultdict(set)
        self._short: dict[str, set[str]] = defaultdict(set)
        for student in self.students:
            for key in loose_keys(student):
                self._loose[key].add(student)
            for key in loose_keys(without_patronymic(student)):
                self._short[key].add(student)

    def fitting(self, name: str) -> list[str]:
        """Return every student whom the name could mean. Only one of them is a match.

        >>> NameIndex(["Zoë Müller", "Ana Silva"]).fitting("MUELLER, Zoe")
        ['Zoë Müller']
        """
        if folded(name) in self._exact:
            return [self._exact[folded(name)]]
        keys = loose_keys(name[:200].partition("@")[0])
        found = _under(keys, self._loose) | _under(keys, self._short)
        return sorted(found or _under(loose_keys(without_patronymic(name)), self._loose))

    def match(self, name: str) -> str | None:
        found = self.fitting(name)
        return found[0] if len(found) == 1 else None

    def nearest(self, name: str) -> str | None:
        """Return the student whose name this may be a slip for. That is no match."""
        near = get_close_matches(folded(name), self._exact, n=1, cutoff=0.8)
        return self._exact[near[0]] if near else None


def _under(keys: set[str], index: dict[str, set[str]]) -> set[str]:
    return {student for key in keys for student in index.get(key, ())}


def respelt(old: Sequence[str], new: Sequence[str]) -> dict[str, str]:
    """Pair the names that have joined a class list with those that have left it, one to one."""
    had, has = set(map(folded, old)), set(map(folded, new))
    gone = NameIndex(name for name in old if folded(name) not in has)
    with_groups = [name for name in gone.students if any(map(str.isdecimal, name))]
    claims: dict[str, list[str]] = defaultdict(list)
    for name in new:
        if folded(name) not in had:
            fitting = gone.fitting(name) or [o for o in with_groups if _lost_its_group(o, name)]
            for student in fitting:
                claims[student] += [name] * len(fitting)
    return {names[0]: student for student, names in claims.items() if len(names) == 1}


def _lost_its_group(old: str, new: str) -> bool:
    """Whether "Ana Silva, 10A" has become "Ana Silva"."""
    before, now = set(loose_words(old)), set(loose_words(new))
    return len(now) > 1 and now < before and not all(map(str.isalpha, before - now))
