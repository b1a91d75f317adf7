"""Choose a set's problems, and draw a sheet of them for each student."""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..errors import ProblemgenError, warn
from ..files.names import folded
from ..files.text import printable
from ..problems.bank import Bank, Entry
from ..problems.instance import Instance
from ..problems.randomness import hashed
from .alike import models_for, sheet_like
from .choices import with_choices
from .class_files.name_index import respelt
from .codes import SEED_COUNT, Code, paper_number, read_code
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
        pool = _fitting(bank.pool(section.topics, ids, section.levels), section, ids)
        count = section.count
        if count is None:
            count = len(ids) if ids and not section.topics else max(DEFAULT_COUNT, len(ids))
        others = [entry for entry in taken if entry.id not in ids]
        chosen.append(choose_problems(pool, count, seed, list(dict.fromkeys(ids)), others))
        taken += chosen[-1]
    if sum(map(len, chosen)) > MAX_PROBLEMS:
        raise ProblemgenError(f"A set has at most {MAX_PROBLEMS} problems. Shorten the plan.")
    return chosen


def on_topics(bank: Bank, section: Section, topics: tuple[str, ...]) -> Section:
    """A plan serves any topic, so one that lacks the section's levels gives its nearest."""
    have = {entry.level for entry in bank.select(topics)}
    if not topics or not section.levels or have & set(section.levels):
        return replace(section, topics=topics)
    nearest = min(have, key=lambda level: (min(abs(level - n) for n in section.levels), level))
    return replace(section, topics=topics, levels=(nearest,))


def _fitting(pool: list[Entry], section: Section, named: Sequence[str]) -> list[Entry]:
    """Those with data, if it is wanted, and then those nearest to the marks."""
    pool = [entry for entry in pool if entry.has_data or not section.data or entry.id in named]
    if not pool:
        raise ProblemgenError("No problem of that topic and level has a table or a chart.")
    if not (wanted := section.marks):
        return pool
    misfits = {entry.id: abs(entry.marks - wanted) for entry in pool}
    least = min(misfits.values())
    return [entry for entry in pool if misfits[entry.id] == least or entry.id in named]


def exam_secret(seed: int | str | None) -> str:
    """A seed given by the coach repeats an exam, and is as secret as it is hard to guess."""
    return secrets.token_hex(16) if seed is None else f"{hashed('exam', str(seed).strip()):x}"


def draw_sheet(code: Code, bank: Bank, models: Sequence[Instance] = ()) -> Sheet:
    """With `models`, each problem is redrawn until it is as much work as its model."""
    sheet = sheet_like(models, code, bank) if models else build_sheet(code, bank)
    if not code.conventions.choices:
        return sheet
    problems = (with_choices(instance, bank, code.format) for instance in sheet.problems)
    return replace(sheet, problems=tuple(problems))


def _seed_for(student: str, base: Code, secret: str) -> int:
    # The numbers hang on the name alone, so that no other name can change them.
    own = hashed(base.seed, secret, "student", folded(student))
    return own if secret else own % SEED_COUNT if student else base.seed


def _sheet_for(
    student: str, base: Code, secret: str, bank: Bank, models: Sequence[Instance]
) -> Sheet:
    seed = _seed_for(student, base, secret)
    sheet = replace(draw_sheet(replace(base, seed=seed), bank, models), student=student)
    if not secret:
        return sheet
    problems = tuple(replace(instance, code=None) for instance in sheet.problems)
    return replace(sheet, code=None, paper=paper_number(hashed(seed, secret)), problems=problems)


def _models(base: Code, secret: str, bank: Bank) -> Sequence[Instance]:
    """From the sheet with no name, which a preview shows. A set of format 1 has none."""
    if base.format == 1:
        return ()
    return models_for(replace(base, seed=_seed_for("", base, secret)), bank)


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
    if len(names) * len(base.slots) > MAX_DRAWS:
        raise ProblemgenError(f"That is over {MAX_DRAWS:,} problems in all. Split the class.")
    have = {folded(sheet.student): sheet for sheet in problem_set.sheets}
    named = [sheet.student for sheet in problem_set.sheets if sheet.named]
    for new, old in respelt(named, names).items():
        warn(f"“{new}” is taken to be {old}, and keeps that sheet and name.")
        have[folded(new)] = have[folded(old)]
    sheets, secret = [], problem_set.secret
    is_drawing = any(name and folded(name) not in have for name in names)
    models = _models(base, secret, bank) if is_drawing else ()
    for name in names:
        sheets.append(
            have.get(folded(name))
            or replace(_sheet_for(name, base, secret, bank, models), named=students is not None)
        )
        if progress:
            progress("Drawing sheets", len(sheets), len(names))
    return replace(problem_set, sheets=tuple(sheets))
