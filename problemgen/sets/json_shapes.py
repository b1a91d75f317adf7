"""The JSON of problems and sheets. Keys may be added, but never removed or changed."""

from typing import Any

from ..charts import chart_of
from ..problems.answers import Answer
from ..problems.bank import Entry
from ..problems.instance import Instance
from ..problems.schema import Problem
from ..quantities.dates import month_and_day
from ..quantities.kinds import Kind
from ..quantities.printing import print_value
from ..quantities.values import Value, count_steps
from ..render.hints import hints
from ..render.plain_text import part_text
from ..render.prose import Printer
from ..render.question import Part, constants_in_use, conventions_in_use, question
from ..render.scheme import scheme_rows
from ..render.worked import answer_text, work_out
from ..solver import calendar_date
from .sheets import Sheet

Json = dict[str, Any]


def _value(value: Value, kind: Kind) -> Any:
    if isinstance(value, str):
        return str(value)
    if isinstance(value, tuple):
        return [_value(root, kind) for root in value]
    if kind.style == "date":
        year, month, day = calendar_date(value)
        return f"{'-' if year < 0 else ''}{abs(year):04d}-{month:02d}-{day:02d}"
    if kind.style == "day":
        return "--{:02d}-{:02d}".format(*month_and_day(count_steps(value, 1)))
    # Fifteen figures hide the noise of the change of unit.
    return float(f"{value / kind.unit.size:.15g}") + 0.0


def _quantity(value: Value, kind: Kind, text: str) -> Json:
    unit = "" if kind.style in ("date", "day") else kind.unit.name
    return {"value": _value(value, kind), "unit": unit, "text": text}


def _answer(printer: Printer, part: Part) -> Json:
    answer: Answer = part.answer
    kind = answer.notation.kind
    ranges = [(low, high) for low, high in answer.accepted if low < high]
    options = [
        {"letter": letter, **_quantity(o.value, kind, print_value(o.value, answer.notation))}
        for letter, o in answer.lettered.items()
    ]
    task = {"task": answer.task, "items": [f"{k}. {v.text}" for k, v in part.items.items()]}
    return (
        (task if answer.task else {})
        | ({"choices": options, "correct": answer.right_letter} if options else {})
        | {
            **_quantity(answer.value, kind, answer_text(printer, answer)),
            "tolerance": float(f"{answer.tolerance / kind.unit.size:.12g}"),
            "accepted": [_value(ends, kind) for ends in ranges],
            "marks": answer.marks,
            "prompt": part.prompt.text,
        }
    )


def problem_json(instance: Instance) -> Json:
    problem, shown = instance.problem, question(instance)
    printer = Printer(instance) if instance.drawn else work_out(instance).printer
    parts = (
        f"({part.answer.letter}) {part_text(part) if instance.drawn else part.prompt.text}"
        + "".join(f"\n{label}. {item.text}" for label, item in part.items.items())
        for part in shown.parts
    )
    table = [shown.table.text] if shown.table else []
    givens = {
        name: _quantity(
            value, problem.given[name].kind, print_value(value, instance.notation(name))
        )
        for name, value in instance.givens.items()
        if name in problem.in_use
    }
    scheme = [
        {"step": row.name, "goal": row.goal.name, "label": row.label, "marks": row.marks}
        for row in scheme_rows(instance)
    ]
    return ({"scheme": scheme} if scheme else {}) | {
        **summary_json(problem),
        "code": instance.code,
        "unguided": problem.unguided,
        "statement": "\n".join([shown.statement.text, *table, *parts]),
        "conventions": [note.text for note in conventions_in_use([instance])],
        "constants": [constant.text for constant in constants_in_use([instance], repeat=True)],
        "hints": [hint.text for hint in hints(instance)] if instance.drawn else [],
        "givens": givens,
        "answers": {part.answer.name: _answer(printer, part) for part in shown.parts},
    }


def chart_json(instance: Instance) -> Json:
    chart = chart_of(instance)
    return {"chart": {"svg": chart.svg, "caption": chart.caption}} if chart else {}


def summary_json(problem: Problem | Entry) -> Json:
    return {
        "id": problem.id,
        "title": problem.title,
        "topic": problem.topic,
        "level": problem.level,
    }


def sheet_json(sheet: Sheet) -> Json:
    problems = [problem_json(instance) | chart_json(instance) for instance in sheet.problems]
    paper = {"paper": sheet.paper} if sheet.paper else {}
    return {"student": sheet.student, "code": sheet.code, **paper, "problems": problems}
