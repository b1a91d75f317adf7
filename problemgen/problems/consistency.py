"""Rules that span the parts of a problem file: names, symbols, and what the student is told."""

from collections.abc import Iterator

from ..errors import UnreadableError, suggestion
from ..expressions.parsing import names_in_expressions, names_in_prose, values_in_prose
from ..quantities.reading import read_value
from ..solver import Outcome
from .answers import asked_precision, asked_tolerance
from .charts import chart_faults
from .figures import FIGURES, figure_arguments
from .formulas import formula_groups
from .schema import Ask, Problem, Step
from .schemes import scheme_faults
from .task_faults import names_in_task, task_faults

Fault = tuple[str, str]
"""The key at fault, and what is wrong with it."""


def inconsistencies(problem: Problem) -> Iterator[Fault]:
    if problem.figure and problem.figure.get("draw") not in FIGURES:
        yield from _figure_faults("figure", problem.figure, set())
        return
    yield from _given_faults(problem)
    known = set(problem.printed_givens)
    yield from _unknown("valid", names_in_expressions(rule.need for rule in problem.valid), known)
    for name, step in problem.steps.items():
        if name in problem.given:
            yield f"steps.{name}", "a given already has this name"
        yield from _step_faults(name, step, known, known | problem.steps.keys())
        azimuths = (n for n, each in problem.quantities.items() if each.kind.name == "azimuth")
        if not step.names_in_search.isdisjoint(azimuths):
            yield f"steps.{name}", "solve is not rewritten for --azimuth south; use kind: bearing"
        known.add(name)
    conditions = (*problem.require, *(option for group in problem.spread for option in group))
    yield from _unknown("require", names_in_expressions(conditions), set(problem.quantities))
    yield from _ask_faults(problem)
    yield from _mistake_faults(problem, known)
    yield from _form_faults(problem)
    yield from _goal_faults(problem)
    for hint in problem.hints:
        yield from _unknown("hints", names_in_prose(hint), known)
        yield from _unknown("hints", values_in_prose(hint), set(problem.printed_givens))
    yield from _figure_faults("figure", problem.figure, known)
    yield from _figure_faults("sketch", problem.sketch, set(problem.printed_givens))
    if bool(problem.read_givens) > bool(problem.chart):
        yield "given", "a given with read needs a chart to be read from"
    yield from chart_faults(problem)
    if table := problem.table:
        cells = {*table.givens, *table.repeats}
        yield from _unknown("table", cells | names_in_prose(table.caption), {*problem.quantities})
    for name in problem.formulas:
        if name not in formula_groups():
            yield "formulas", f"there is no formula {name}.{suggestion(name, formula_groups())}"
    symbols = [problem.quantities[name].symbol for name in sorted(known)]
    for symbol in sorted({s for s in symbols if s and symbols.count(s) > 1}):
        yield "steps", f"two quantities have the symbol {symbol}; give one its own symbol"


def _mistake_faults(problem: Problem, known: set[str]) -> Iterator[Fault]:
    for reading in problem.honest:
        yield from _unknown("honest", reading.names, known)
    for place, mistake in enumerate(problem.listed_mistakes):
        key = f"mistakes.{place}"
        yield from _unknown(key, mistake.names, known)
        for name, marks in mistake.marks.items():
            if name not in problem.ask or marks >= problem.ask[name].marks:
                yield key, "part marks must be for an asked step, and less than its marks"
        branched = problem.steps.get(mistake.branch or "")
        if mistake.branch and not (branched and any(e.function for e in branched.equations)):
            yield key, f"{mistake.branch} is not a step with an inverse function"


def _goal_faults(problem: Problem) -> Iterator[Fault]:
    if strays := problem.goals.keys() - (problem.ask.keys() & problem.steps.keys()):
        yield "goals", f"{min(strays)} is not a part that asks for the value of a step"
    elif not problem.goals and (problem.scheme or problem.unguided_statement or problem.unguided):
        yield "goals", "name the one or two parts that the unguided form asks"
    else:
        yield from scheme_faults(problem)


def _form_faults(problem: Problem) -> Iterator[Fault]:
    if problem.forms and not problem.drawn:
        yield "drawn", "only a form can be kept for `solve` alone"
    if problem.forms and any(form.forms for form in problem.forms):
        yield "forms", "a form cannot have forms of its own"
    if len({bool(form.goals) for form in problem.drawn_forms}) > 1:
        yield "forms", "give goals to every form, or to none"
    # A class with a code of the first format can be given different forms.
    if problem.format == 1 and any(
        [a.marks for a in f.ask.values()] != [a.marks for a in problem.ask.values()]
        for f in problem.drawn_forms
    ):
        yield "forms", "give each form the same number of parts, with the same marks"


def _unknown(key: str, used: set[str], known: set[str]) -> Iterator[Fault]:
    for name in sorted(used - known):
        yield key, f"{name} is not known here.{suggestion(name, known) or ' Define it earlier.'}"


def _given_faults(problem: Problem) -> Iterator[Fault]:
    known: set[str] = set()
    for name, given in problem.given.items():
        if name in ("azimuth", "banks"):
            yield f"given.{name}", "`solve` has an option of this name; choose another"
        yield from _unknown(f"given.{name}", names_in_expressions([given.source]), known)
        known.add(name)
    # Constants are printed in the sheet's data table, whatever the statement says.
    needed = {name for name, given in problem.printed_givens.items() if given.default is None}
    needed &= problem.in_use
    needed -= {*problem.read_givens, *(problem.table.givens if problem.table else ())}
    needed = needed.difference(*(values_in_prose(ask.prompt) for ask in problem.ask.values()))
    claims = (claim for ask in problem.ask.values() for claim in ask.claims)
    needed = needed.difference(*(values_in_prose(claim.say) for claim in claims))
    for wording in problem.statement:
        yield from _unknown("statement", names_in_prose(wording), set(problem.quantities))
        yield from _unknown("statement", values_in_prose(wording), known)
        for name in sorted(problem.read_givens.keys() & values_in_prose(wording)):
            yield "statement", f"{name} is to be read from the chart, so do not print it"
        for name in sorted(needed - values_in_prose(wording)):
            yield "statement", f"a wording leaves out {{{{ {name} }}}}, which the student needs"


def _step_faults(name: str, step: Step, known: set[str], symbols: set[str]) -> Iterator[Fault]:
    key = f"steps.{name}"
    earlier = names_in_expressions([step.solver, *(case.when for case in step.cases)])
    for equation in step.equations:
        earlier |= equation.right.names()
        if equation.unknown != name:
            yield key, f"the left side of each equation must hold {name}"
    yield from _unknown(key, earlier | step.names_in_search - {name}, known)
    yield from ((key, fault) for fault in step.search_faults(name))
    values = names_in_expressions([step.keep]).union(*map(values_in_prose, step.sentences))
    yield from _unknown(key, values, known | {name})
    yield from _unknown(key, step.names, symbols)
    results = (*(step.beyond or ()), *(case.result for case in step.cases if case.result))
    allowed = (*step.notation.options, *Outcome)
    for result in results:
        if result not in allowed:
            yield key, f"the result “{result}” must be one of: {', '.join(allowed)}"


def _ask_faults(problem: Problem) -> Iterator[Fault]:
    asked = [name for name in problem.steps if name in problem.ask]
    valued = [name for name in problem.ask if name not in problem.tasks]
    if len(asked) == len(valued) and asked != valued:
        yield "ask", f"list the parts in the order of their steps: {', '.join(asked)}"
    for name, ask in problem.ask.items():
        key = f"ask.{name}"
        symbols = {*problem.printed_givens, *problem.steps}
        yield from _unknown(key, values_in_prose(ask.prompt), set(problem.printed_givens))
        yield from _unknown(
            key, names_in_prose(ask.prompt) | names_in_expressions(ask.follows), symbols
        )
        if ask.task:
            yield from _unknown(key, names_in_task(ask), symbols)
            yield from ((key, fault) for fault in task_faults(problem, name, ask))
            continue
        if ask.uncertainty_of and ask.uncertainty_of not in valued[: valued.index(name)]:
            yield key, "uncertainty_of must name an earlier part"
        step = problem.steps.get(name)
        if step is None:
            yield key, f"there is no step {name}.{suggestion(name, problem.steps)}"
        else:
            yield from _value_faults(key, step, ask)


def _value_faults(key: str, step: Step, ask: Ask) -> Iterator[Fault]:
    if not step.solver and any(equation.function for equation in step.equations):
        yield key, "an answer that comes from an inverse function needs a solver"
    try:
        tolerance, precision = asked_tolerance(step, ask), asked_precision(step, ask)
        for text in ask.special:
            read_value(text, step.notation)
    except (ValueError, UnreadableError) as error:
        yield key, str(error)
        return
    if tolerance and precision.size > tolerance * (1 + 1e-9):
        yield key, "the precision asked for is coarser than the tolerance; make it finer"


def _figure_faults(key: str, figure: dict[str, str], known: set[str]) -> Iterator[Fault]:
    if not figure:
        return
    name = figure.get("draw", "")
    if name not in FIGURES:
        yield key, f"there is no figure “{name}”. Draw one of: {', '.join(FIGURES)}"
        return
    for argument in figure.keys() - {"draw", *FIGURES[name].needs, *FIGURES[name].takes}:
        yield key, f"a {name} figure takes no {argument}"
    yield from _unknown(key, names_in_expressions(figure_arguments(figure).values()), known)
