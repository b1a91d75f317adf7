"""Choose a set's problems, and draw a sheet of them for each student."""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..errors import ProblemgenError, warn
from ..files.names import folded
from ..files.text import printable
from ..problems.bank import Bank, Entry
from ..problems.randomness import hashed
from .choices import with_choices
from .class_files.name_index import respelt
from .codes import REDRAW, SEED_COUNT, Code, paper_number, read_code
from .plans import Section
from .sheets import MAX_PROBLEMS, ProblemSet, Sheet, build_sheet, choose_problems

DEFAULT_COUNT = 10
MAX_SHEETS = 2000
MAX_DRAWS = 20_000
MAX_NAME = 100

Progress = Callable[[str, int, int], None]
"""Is told what is being done, how much of it is done, and how much there is."""


def choose_sections(bank: Bank, sections: Sequence[Section], seed: int) -> list[list[Entry]]:
    chosen: list[list[Entry]] = []
    # A problem that a later section names is not spent on an earlier one.
    taken = [bank.entry(name) for section in sections for name in section.problems]
    for section in sections:
        ids = [bank.entry(name).id for name in section.problems]
        pool = bank.select(section.topics, ids, section.levels)
        count = section.count
        if count is None:
            count = len(ids) if ids and not section.topics else max(DEFAULT_COUNT, len(ids))
        others = [entry for entry in taken if entry.id not in ids]
        chosen.append(choose_problems(pool, count, seed, list(dict.fromkeys(ids)), others))
        taken += chosen[-1]
    if sum(map(len, chosen)) > MAX_PROBLEMS:
        raise ProblemgenError(f"A set has at most {MAX_PROBLEMS} problems. Shorten the plan.")
    return chosen


def exam_secret(seed: int | str | None) -> str:
    """A seed given by the coach repeats an exam, and is as secret as it is hard to guess."""
    return secrets.token_hex(16) if seed is None else f"{hashed('exam', str(seed).strip()):x}"


def draw_sheet(code: Code, bank: Bank) -> Sheet:
    sheet = build_sheet(code, bank)
    if not code.conventions.choices:
        return sheet
    problems = (with_choices(instance, bank) for instance in sheet.problems)
    return replace(sheet, problems=tuple(problems))


def _sheet_for(student: str, named: bool, base: Code, secret: str, bank: Bank) -> Sheet:
    # The numbers hang on the name alone, so that no other name can change them.
    own = hashed(base.seed, secret, "student", folded(student))
    seed = own if secret else own % SEED_COUNT if student else base.seed
    sheet = replace(draw_sheet(replace(base, seed=seed), bank), student=student, named=named)
    if not secret:
        return sheet
    problems = tuple(replace(instance, code=None) for instance in sheet.problems)
    return replace(sheet, code=None, paper=paper_number(hashed(own, secret)), problems=problems)


def names_for(students: Sequence[str] | None, variants: int | None) -> list[str]:
    if students is not None and variants is not None:
        raise ProblemgenError("Give either the students or a number of variants, not both.")
    count = len(students) if students is not None else variants
    if count is None:
        return [""]
    if not 1 <= count <= MAX_SHEETS:
        raise ProblemgenError(f"A set has from 1 to {MAX_SHEETS} sheets, not {count}.")
    if students is None:
        return [f"Variant {number}" for number in range(1, count + 1)]
    names, seen = [" ".join(printable(name).split()) for name in students], set()
    for name in names:
        if not 0 < len(name) <= MAX_NAME:
            raise ProblemgenError(f"A name has 1 to {MAX_NAME} characters: “{name[:40]}” does not.")
        if folded(name) in seen:
            raise ProblemgenError(f"Two students are called {name}. Add an initial to one of them.")
        seen.add(folded(name))
    return names


def with_sheets(
    problem_set: ProblemSet,
    bank: Bank,
    students: Sequence[str] | None,
    variants: int | None,
    progress: Progress | None,
) -> ProblemSet:
    """Return the set with a sheet for each student, keeping any that it already has for them."""
    base, names = read_code(problem_set.code), names_for(students, variants)
    if len(names) * len(base.numbers) > MAX_DRAWS:
        raise ProblemgenError(f"That is over {MAX_DRAWS:,} problems in all. Split the class.")
    have = {folded(sheet.student): sheet for sheet in problem_set.sheets}
    named = [sheet.student for sheet in problem_set.sheets if sheet.named]
    for new, old in respelt(named, names).items():
        warn(f"“{new}” is taken to be {old}, and keeps that sheet and name.")
        have[folded(new)] = have[folded(old)]
    sheets = []
    for name in names:
        sheet = have.get(folded(name))
        sheets.append(
            sheet or _sheet_for(name, students is not None, base, problem_set.secret, bank)
        )
        if progress:
            progress("Drawing sheets", len(sheets), len(names))
    return replace(problem_set, sheets=tuple(sheets))


def redrawn(problem_set: ProblemSet, place: int, bank: Bank, *, other: bool) -> ProblemSet:
    """Give one problem new numbers, or swap it for another of its level. It has no sheets yet."""
    code = read_code(problem_set.code)
    indices = [index for index, number in enumerate(code.numbers) if number != REDRAW]
    if not 1 <= place <= len(indices):
        raise ProblemgenError(f"The set has no problem {place}.")
    numbers, index = list(code.numbers), indices[place - 1]
    if other:
        old = bank.by_number(numbers[index])
        unused = [e for e in bank.entries if e.level == old.level and e.number not in numbers]
        pool = [entry for entry in unused if entry.topic == old.topic] or unused
        if not pool:
            raise ProblemgenError(f"The set already has every problem of level {old.level}.")
        numbers[index] = secrets.choice(pool).number
    else:
        numbers.insert(index, REDRAW)
    return replace(problem_set, code=str(replace(code, numbers=tuple(numbers))), sheets=())
