"""Draw a set on the problems that a class did worst in."""

from collections.abc import Sequence

from ..errors import ProblemgenError, warn
from ..files.replacing import listed
from ..problems.bank import open_bank
from ..sets.building import choose_sections, with_sheets
from ..sets.class_files.statistics import options_of, weakest
from ..sets.codes import Code, conventions_for, seed_from
from ..sets.plans import Section
from ..sets.sheets import Heading, ProblemSet, slot_for
from .saved_class import SavedClass, SetRef


def follow_up(
    group: SavedClass, sets: Sequence[SetRef], count: int | None, seed: int | str | None,
    title: str | None,
) -> ProblemSet:  # fmt: skip
    """It has a sheet for each of today's students, and is not yet saved."""
    book, bank = group.gradebook(), open_bank(group.banks)
    marked = [saved for saved in book.sets if book.shares([saved.id])]
    chosen = [group.set(each) for each in sets] or marked[-1:]
    shares = book.shares([saved.id for saved in chosen])
    if not shares:
        raise ProblemgenError("There are no marks to follow up. Mark a set first.")
    known = {entry.id for entry in bank.select()}
    if lacking := [name for name in weakest(shares) if name not in known]:
        said = f"The bank lacks {listed(lacking)}. Give its folder with --bank."
        if not known & shares.keys():
            raise ProblemgenError(said)
        warn(said)
    weak = weakest({name: share for name, share in shares.items() if name in known})
    count, number = 2 * len(weak) if count is None else count, seed_from(seed)
    section = Section(count=count, problems=tuple(weak[: max(count, 1)]))
    (entries,) = choose_sections(bank, [section], number)
    last = chosen[-1].problem_set(only=())
    conventions = conventions_for("south" if options_of(last, ()).south else "north")
    code = Code(number, tuple(map(slot_for, entries)), conventions)
    heading = Heading(title or f"Follow-up to {last.title}", last.heading.club)
    names = [row.student.name for row in book.present]
    return with_sheets(ProblemSet(heading, (), str(code)), bank, names, None, None)
