"""The worked solution: for each step its reason, equations, quadrant note and result."""

import re
from dataclasses import dataclass, replace

from ..expressions.tree import BreakdownError, Name
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..problems.route import Work, work_step
from ..problems.schema import Step
from ..quantities import units
from ..quantities.notation import Notation
from ..quantities.precision import Precision
from ..quantities.printing import MINUS, print_value
from ..quantities.values import numbers_in
from ..solver import Outcome
from .boxes import Operator
from .lines import Line, distinct, equation_line, own_notation
from .prose import Printer
from .quadrants import Inversion
from .tasks import task_result, task_solution
from .trials import trials_worked
from .typeset import EQUALS, SPACE, Typeset, boxed, quantity, sentence, unbroken, words

_EXTRA_DIGITS = (0, 1, 2, 4, 6)


@dataclass(frozen=True)
class WorkedStep:
    name: str
    why: Typeset = Typeset()  # noqa: RUF009
    lines: tuple[Line, ...] = ()
    note: Typeset = Typeset()  # noqa: RUF009
    is_quadrant_note: bool = False
    answer: Answer | None = None
    result: Typeset = Typeset()  # noqa: RUF009


@dataclass(frozen=True)
class Worked:
    printer: Printer
    data: tuple[Typeset, ...]
    """Each given with its symbol, and in the form that the equations use."""
    steps: tuple[WorkedStep, ...]


def work_out(instance: Instance) -> Worked:
    if instance.drawn:
        return _worked(Printer(instance))
    # A user's numbers may be tiny or extreme, so print as many digits as make every line hold.
    tries = (_worked(Printer(instance, extra)) for extra in _EXTRA_DIGITS)
    best = None
    for worked in tries:
        unsound = sum(not _is_sound(worked.printer, step) for step in worked.steps)
        if best is None or unsound < best[0]:
            best = unsound, worked
        if not unsound:
            break
    assert best is not None
    worked = best[1]
    steps = (s if _lines_hold(s) else _without_working(s) for s in worked.steps)
    return replace(worked, steps=tuple(steps))


def _lines_hold(step: WorkedStep) -> bool:
    for line in step.lines:
        error, _ = line.audit()
        if line.result and error > 1e-9:
            precision = line.result.notation.precision
            last_place = precision.size if precision and precision.unit.name else 0.0
            if error > max(2 * last_place, 1e-4 * max(abs(line.result.value), 0.1)):
                return False
    return True


def _is_sound(printer: Printer, step: WorkedStep) -> bool:
    """Whether the lines hold, and a small result has not been rounded to next to nothing."""
    if step.name not in printer.instance.problem.steps:
        return True
    precision = printer.notation(step.name).precision
    values = numbers_in(printer.instance.values[step.name])
    swamped = precision is not None and any(
        1e-9 < abs(value) < 100 * precision.size and abs(precision.round(value) - value) > 1e-12
        for value in values
    )
    return not swamped and _lines_hold(step)


def _without_working(step: WorkedStep) -> WorkedStep:
    return WorkedStep(step.name, sentence("breakdown"), answer=step.answer, result=step.result)


def _worked(printer: Printer) -> Worked:
    problem = printer.instance.problem
    each = (_step(printer, name, problem.steps[name]) for name in _shown(printer.instance))
    steps = tuple(_with_later_rows(printer, step) for step in each)
    steps += tuple(s for a in printer.instance.answers if a.task for s in _task_steps(printer, a))
    used = [
        (node.name, operand.typeset)
        for step in steps
        for line in step.lines
        for (node, _), operand in line.operands.items()
        if isinstance(node, Name)
    ]
    data = []
    for name, given in problem.printed_givens.items():
        if given.symbol and name in problem.in_use and name not in problem.repeats:
            stated = printer.value(name)
            same = re.sub(r"^\+| [NE]$|\.0+(?=°)", "", stated.text)
            forms = distinct([stated, *(f for key, f in used if key == name and f.text != same)])
            data.append(unbroken(EQUALS.join([printer.symbol(name), *forms])))
    return Worked(printer, tuple(data), steps)


def _task_steps(printer: Printer, answer: Answer) -> list[WorkedStep]:
    said = [WorkedStep(answer.name, each) for each in task_solution(printer, answer) if each]
    return [*said, WorkedStep(answer.name, answer=answer, result=task_result(printer, answer))]


def _shown(instance: Instance) -> list[str]:
    """Once a step gives "never", leave out the work that only its dead ends would have used."""
    steps, values = instance.problem.worked_steps, instance.values
    ended = {name for name in steps if isinstance(values[name], Outcome)}
    if not ended:
        return list(steps)
    needed, silent = set(instance.problem.ask), set()
    for name in reversed(instance.problem.steps):
        inputs = instance.problem.steps[name].inputs - {name} if name in needed else set()
        causes = inputs & ended if name in ended else set()
        needed |= causes or inputs
        if causes and name not in instance.problem.ask and not _says_why(instance, name):
            silent.add(name)
    return [name for name in steps if name in needed - silent]


def _says_why(instance: Instance, name: str) -> bool:
    try:
        return bool(instance.routes.true_work(name).why)
    except BreakdownError:
        return False


def _with_later_rows(printer: Printer, step: WorkedStep) -> WorkedStep:
    """A table's first row is worked in full, and the others give only their results."""
    later = (name for name, first in printer.instance.problem.repeats.items() if first == step.name)
    results = [unbroken(EQUALS.join([printer.symbol(n), printer.value(n)])) for n in later]
    if not results:
        return step
    likewise = sentence("likewise", results=words("; ").join(results))
    return replace(step, note=SPACE.join([step.note, likewise]))


def _step(printer: Printer, name: str, step: Step) -> WorkedStep:
    instance = printer.instance
    answer = next((answer for answer in instance.answers if answer.name == name), None)
    bare = WorkedStep(name, answer=answer, result=_result(printer, answer) if answer else Typeset())
    try:
        work = work_step(name, step, instance.values)
        precision = printer.notation(name).precision or step.kind.working
        if step.notation.gap(work.value, instance.values[name]) > precision.size / 10:
            return _without_working(bare)
        return _with_working(printer, step, work, bare)
    except BreakdownError:
        return _without_working(bare)


def _with_working(printer: Printer, step: Step, work: Work, bare: WorkedStep) -> WorkedStep:
    name = bare.name
    lines = [equation_line(printer, *pair) for pair in zip(work.equations, work.sides, strict=True)]
    note, is_choice = Typeset(), False
    if work.trials:
        lines, note = trials_worked(printer, name, step, work)
    elif work.equations and work.equations[0].function:
        inversion = Inversion(printer, name, step, work)
        note, is_choice = inversion.note(), inversion.is_a_choice
        if work.possible and not is_choice:
            lines.append(inversion.line())
    elif lines and isinstance(work.value, float) and abs(work.value - work.sides[0]) > 1e-6:
        # A date prints the same a year later, so its wrapping needs no line.
        is_day = step.kind.style == "day"
        lines += [] if is_day else [_wrapping_line(printer, name, work.sides[0], work.value)]
    if numbers_in(work.value) and (check := printer.prose(step.check)):
        note = SPACE.join([note, sentence("check", check=check)])
    why = printer.prose(work.why)
    return replace(bare, why=why, lines=tuple(lines), note=note, is_quadrant_note=is_choice)


def _wrapping_line(printer: Printer, name: str, raw: float, wrapped: float) -> Line:
    """`H = −19h35m + 24h = 4h25m`."""
    before, after = (own_notation(printer, name, value) for value in (raw, wrapped))
    kind = before.notation.kind
    whole = Notation(replace(kind, unit=units.fields_of(kind.unit)[0]))
    turns = print_value(360.0 * abs(round((wrapped - raw) / 360)), whole)
    total = boxed(Operator("+" if wrapped > raw else MINUS)).join([before.typeset, quantity(turns)])
    return Line(printer.symbol(name), (total, after.typeset))


def answer_text(printer: Printer, answer: Answer) -> str:
    """A drawn answer to the precision asked for; a user's own to the working's digits."""
    drawn = printer.instance.drawn or answer.task
    return print_value(answer.value, answer.notation if drawn else printer.notation(answer.name))


def other_form(answer: Answer, precision: Precision | None = None) -> str:
    """The answer in decimals if it is asked for in minutes and seconds, and the reverse."""
    notation, kind = answer.notation, answer.notation.kind
    precision = precision or notation.precision
    if precision is None or not numbers_in(answer.value) or kind.unit.dimension != "angle":
        return ""
    fields = units.fields_of(kind.unit)
    if precision.unit == kind.unit and kind.unit != fields[-1]:
        other = Precision(fields[1] if precision.size >= fields[0].size / 100 else fields[2])
    else:
        other = Precision(kind.unit)
        while other.size > precision.size:
            other = other.finer()
    own, text = (
        print_value(answer.value, replace(notation, precision=p)) for p in (precision, other)
    )
    return "" if text == own else text


def _result(printer: Printer, answer: Answer) -> Typeset:
    text = answer_text(printer, answer)
    own = None if printer.instance.drawn else printer.notation(answer.name).precision
    other = other_form(answer, own)
    value = SPACE.join([quantity(text), quantity(f"({other})" if other else "")])
    is_number = numbers_in(answer.value) and answer.notation.kind.style not in ("date", "day")
    return EQUALS.join([printer.symbol(answer.name), value]) if is_number else value
