"""Problems and worked solutions for the terminal."""

from ..phrases import phrase
from ..problems.instance import Instance
from ..quantities.printing import print_value
from .hints import hints
from .lines import Line
from .observations import Observations
from .question import Part, notes, question
from .ranges import accepted_range
from .scheme import scheme_rows
from .scores import marks_text
from .worked import WorkedStep, work_out
from .wrapping import table, width
from .wrapping import wrapped as wrapped


def part_text(part: Part) -> str:
    notation, lettered = part.answer.notation, part.answer.lettered.items()
    options = "".join(f"  {key}: {print_value(o.value, notation)}" for key, o in lettered)
    return f"{part.prompt.text} ({part.wanted}) [{marks_text(part.answer.marks)}]{options}"


def part_block(part: Part) -> str:
    text = part_text(part) if part.instance.drawn else part.prompt.text
    items = (wrapped(item.text, f"    {label}. ") for label, item in part.items.items())
    return "\n".join([wrapped(text, f"({part.answer.letter}) "), *items])


def heading(instance: Instance, *, with_code: bool = True) -> str:
    problem = instance.problem
    code = f", code {instance.code}" if instance.code and with_code else ""
    if not instance.title:
        return f"{phrase('untitled')} (level {problem.level}{code})"
    return f"{problem.title} ({problem.id}, level {problem.level}{code})"


def table_text(data: Observations) -> str:
    rows = [[cell.text for cell in row] for row in (data.headings, *data.rows)]
    return "\n".join(filter(None, [wrapped(data.caption.text), table(rows)]))


def problem_text(instance: Instance, *, with_code: bool = True, number: int = 0) -> str:
    shown = question(instance)
    parts = map(part_block, shown.parts)
    blocks = [
        wrapped(heading(instance, with_code=with_code), f"{number}. " if number else ""),
        wrapped(shown.statement.text),
        table_text(shown.table) if shown.table else "",
        "\n".join(parts),
        wrapped(" ".join(note.text for note in notes(instance))),
    ]
    return "\n\n".join(filter(None, blocks))


def hints_text(instance: Instance) -> str:
    return "\n".join(wrapped(hint.text, f"Hint {n}. ") for n, hint in enumerate(hints(instance), 1))


def solution_text(instance: Instance) -> str:
    worked = work_out(instance)
    data = "\n".join(wrapped(datum.text, "    ", "      ") for datum in worked.data)
    steps = (step_text(step, drawn=instance.drawn) for step in worked.steps)
    return "\n\n".join(filter(None, [f"Solution\n{data}", *steps, _scheme_text(instance)]))


def _scheme_text(instance: Instance) -> str:
    rows = [
        wrapped(f"{row.label}: {row.result.text}", f"    ({row.goal.letter}) [{row.marks:g}] ")
        for row in scheme_rows(instance)
    ]
    return "\n".join([wrapped(phrase("scheme")), *rows]) if rows else ""


def _line_text(line: Line) -> str:
    left = f"    {line.left.text} "
    whole = left + " ".join(f"= {piece.text}" for piece in line.pieces)
    if len(whole) <= width():
        return whole
    sides = [f"= {piece.text}" for piece in line.pieces]
    if len(left) > width() / 3:
        below = (wrapped(side, " " * 6, " " * 8) for side in sides)
        return "\n".join([wrapped(line.left.text, "    "), *below])
    starts = [left, *[" " * len(left)] * len(sides)]
    pairs = zip(sides, starts, strict=False)
    return "\n".join(wrapped(side, start, " " * (len(left) + 2)) for side, start in pairs)


def step_text(step: WorkedStep, *, drawn: bool) -> str:
    rows = [wrapped(step.why.text), *map(_line_text, step.lines)]
    if step.note:
        rows.append(
            wrapped(("Quadrant: " if step.is_quadrant_note else "") + step.note.text, "    ")
        )
    if answer := step.answer:
        accepted = f", accepted: {text}" if (text := accepted_range(answer)) else ""
        marking = f"  [{marks_text(answer.marks)}{accepted}]" if drawn else ""
        rows.append(wrapped(step.result.text + marking, f"({answer.letter}) "))
    return "\n".join(filter(None, rows))
