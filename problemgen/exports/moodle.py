"""Moodle XML: a category for each problem, and a Cloze question for each of its variants."""

import base64
import re
from collections.abc import Iterator, Sequence

from ..charts import Chart, chart_of
from ..errors import ProblemgenError, warn
from ..figures import Figure, figure_of
from ..phrases import phrase
from ..problems.instance import Instance
from ..render.hints import hints
from ..render.observations import Observations
from ..render.question import Part, notes, question
from ..render.ranges import accepted_range
from ..render.scores import marks_text
from ..render.typeset import Typeset
from ..render.worked import work_out
from ..sets.sheets import ProblemSet
from .cloze import gaps_for
from .latex import plain, prose, without_controls
from .moodle_names import category_path, plain_title, set_name


def _text(content: str) -> str:
    # In CDATA, as Moodle's own export has it.
    return f"<text><![CDATA[{without_controls(content).replace(']]>', ']]]]><![CDATA[>')}]]></text>"


def _with_figure(
    tag: str, before: str, name: str, figure: Figure | Chart | None, after: str
) -> str:
    picture, file = "", ""
    if figure:
        caption = plain(phrase("not_to_scale") if name == "sketch" else figure.caption)
        size = 'width="700"' if name == "chart" else 'height="260"'
        picture = (
            f'<p><img src="@@PLUGINFILE@@/{name}.svg" alt="{name}" {size}'
            f' style="max-width: 100%; background: #fff"><br><small>{caption}</small></p>'
        )
        data = base64.b64encode(figure.svg.encode()).decode()
        file = f'<file name="{name}.svg" path="/" encoding="base64">{data}</file>'
    return f'<{tag} format="html">{_text(before + picture + after)}{file}</{tag}>'


def _table(table: Observations) -> str:
    def line(cells: Sequence[Typeset], tag: str) -> str:
        return f"<tr>{''.join(f'<{tag}>{prose(cell)}</{tag}>' for cell in cells)}</tr>"

    lines = line(table.headings, "th") + "".join(line(row, "td") for row in table.rows)
    return f'<table class="table table-sm"><caption>{prose(table.caption)}</caption>{lines}</table>'


def _held(instance: Instance) -> list[Part]:
    return [part for part in question(instance).parts if not part.answer.task]


def _parts(instance: Instance) -> Iterator[str]:
    parts = [(part, gaps_for(instance, part.answer)) for part in _held(instance)]
    # Weights are whole numbers, so a part with more gaps than marks doubles them all.
    scale = 1 + any(len(found.gaps) > part.answer.marks for part, found in parts)
    for part, found in parts:
        weight, count = scale * part.answer.marks, len(found.gaps)
        gaps = " ".join(
            f"{before} {{{(weight + place) // count}:{gap}}}".strip()
            for place, (before, gap) in enumerate(found.gaps)
        )
        how = f" <em>({plain(found.how)})</em>" if found.how else ""
        yield f"<p>({part.answer.letter}) {prose(part.prompt)}{how}</p><div>{gaps}</div><br>"


def _data(instance: Instance) -> str:
    # A number in Moodle takes a sign, and never a compass letter.
    said = (re.sub("; give [^.]*", "", prose(note)) for note in notes(instance))
    return f"<p><small>{' '.join(said)}</small></p>"


def _solution(instance: Instance) -> Iterator[str]:
    worked = work_out(instance)
    yield "; ".join(map(prose, worked.data))
    for step in (each for each in worked.steps if each.name not in instance.problem.tasks):
        yield prose(step.why)
        yield from (prose(line.typeset) for line in step.lines)
        yield prose(step.note)
        if step.answer:
            accepted = "" if step.answer.options else accepted_range(step.answer)
            result = f"<strong>({step.answer.letter}) {prose(step.result)}</strong>"
            yield phrase("answer_with_range", answer=result, range=accepted) if accepted else result


def _question(instance: Instance, name: str) -> str:
    shown = question(instance)
    statement = f"<p>{prose(shown.statement)}</p>{_table(shown.table) if shown.table else ''}"
    chart = chart_of(instance)
    picture = chart or figure_of(instance, "sketch")
    asked = _data(instance) + "".join(_parts(instance))
    solution = "".join(f"<p>{paragraph}</p>" for paragraph in _solution(instance) if paragraph)
    lines = [
        f"<name>{_text(name)}</name>",
        _with_figure("questiontext", statement, "chart" if chart else "sketch", picture, asked),
        _with_figure("generalfeedback", "", "figure", figure_of(instance), solution),
        "<penalty>0.3333333</penalty>",
        *(f'<hint format="html">{_text(prose(hint))}</hint>' for hint in hints(instance)),
    ]
    return "\n  ".join(['<question type="cloze">', *lines]) + "\n</question>"


def _title(place: int, instance: Instance) -> str:
    return f"{place:02d} {plain_title(instance.problem.title)}"


def _category(parent: str, place: int, instance: Instance) -> str:
    # A quiz makes a random question worth 1, whatever the questions that it draws from are worth.
    marks = marks_text(sum(answer.marks for answer in instance.valued))
    path = category_path(parent, f"{_title(place, instance)} ({marks})")
    advice = f'<info format="html">{_text(phrase("moodle_set_marks", marks=marks))}</info>'
    return f'<question type="category"><category>{_text(path)}</category>{advice}</question>'


def _variants(place: int, variants: Sequence[Instance]) -> str:
    return "\n".join(
        _question(instance, f"{_title(place, instance)}, variant {number}")
        for number, instance in enumerate(variants, 1)
        if instance.valued
    )


def moodle_xml(problem_set: ProblemSet) -> str:
    by_problem = zip(*(sheet.problems for sheet in problem_set.sheets), strict=True)
    questions = [_variants(place, variants) for place, variants in enumerate(by_problem, 1)]
    parent, entries = set_name(problem_set, questions), []
    left_out: list[str] = []
    for place, instance in enumerate(problem_set.sheets[0].problems, 1):
        if instance.valued:
            entries += [_category(parent, place, instance), questions[place - 1]]
        left_out += (f"{place}({answer.letter})" for answer in instance.answers if answer.task)
    if left_out:
        said = phrase("moodle_left_out", parts=", ".join(left_out))
        if not entries:
            raise ProblemgenError(said)
        warn(said)
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *entries, "</quiz>", ""])
