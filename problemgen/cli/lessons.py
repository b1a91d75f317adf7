"""Take one lesson in the terminal."""

import sys
from contextlib import suppress

from ..course import Heading
from ..course.exercises import Unfinished
from ..course.links import lesson_name, with_mistake_note
from ..course.shown import ShownLesson
from ..figures import Figure
from ..phrases import phrase
from ..problems.instance import Instance
from ..render.plain_text import part_block, solution_text, step_text, table_text
from ..render.question import Part, notes, question
from ..render.wrapping import width, wrapped
from .prompts import Command, ask
from .showing import saved


def take(heading: Heading) -> None:
    shown = ShownLesson(heading)
    needs = "; ".join(map(lesson_name, shown.needs))
    _title(lesson_name(heading), "=")
    _say(f"{shown.lesson.aim.strip()} {phrase('lesson_needs', lessons=needs) if needs else ''}")
    for passage in shown.passages:
        _title(passage.title)
        _figure(passage.figure)
        for paragraph in passage.paragraphs:
            _say(paragraph.text, "    " if paragraph.is_equation else "")
    _pause()
    _title(phrase("lesson_example"))
    _problem(shown.example)
    print(solution_text(shown.example), end="\n\n")
    _pause()
    _title(phrase("lesson_exercise"))
    _exercise(shown.exercise)
    _title(phrase("lesson_drill"))
    print(f"problemgen drill --lesson {heading.id}")
    if shown.following:
        print(f"\n{phrase('lesson_next', id=shown.following.id)}")


def _title(text: str, rule: str = "-") -> None:
    print(wrapped(text), rule * min(len(text), width()), sep="\n", end="\n\n")


def _say(text: str, indent: str = "") -> None:
    print(wrapped(text, indent), end="\n\n")


def _pause() -> None:
    if sys.stdin.isatty() and sys.stdout.isatty():
        with suppress(EOFError):
            input(phrase("lesson_pause"))
        print()


def _figure(figure: Figure | None) -> None:
    if figure:
        print(wrapped(phrase("lesson_figure", caption=figure.caption)))
        print(saved(figure.svg), end="\n\n")


def _problem(instance: Instance) -> None:
    from ..charts import chart_of

    shown, chart = question(instance), chart_of(instance)
    _say(shown.statement.text)
    if shown.table:
        print(table_text(shown.table), end="\n\n")
    if chart:
        _figure(Figure(chart.svg, chart.caption))
    print(*map(part_block, shown.parts), sep="\n", end="\n\n")
    if said := " ".join(note.text for note in notes(instance)):
        _say(said)


def _exercise(exercise: Unfinished) -> None:
    _problem(exercise.instance)
    _say(f"{phrase('lesson_finish')} {phrase('lesson_typing')}")
    print(
        *(wrapped(datum.text, "    ", "      ") for datum in exercise.worked.data),
        sep="\n",
        end="\n\n",
    )
    for step in exercise.done:
        print(step_text(step, drawn=False), end="\n\n")
    typed: list[str] = []
    is_asking = True
    for blank in exercise.blanks:
        if blank.why:
            print(wrapped(blank.why.text))
        if blank.part and is_asking:
            try:
                typed.append(_answer(blank.part))
            except EOFError:
                is_asking = False
            print()
    for part in exercise.marked(typed).values() if any(typed) else ():
        said = with_mistake_note(part.feedback, part.mistake, exercise.instance)
        print(wrapped(f"{part.verdict.capitalize()}. {said}", f"({part.letter}) "))
    print()
    _title(phrase("lesson_rest"))
    for blank in exercise.blanks:
        print(step_text(blank.step, drawn=False), end="\n\n")


def _answer(part: Part) -> str:
    while (typed := ask(part)) in (Command.HINT, Command.STEPS):
        print(wrapped(phrase("lesson_hint"), "    "))
    return typed if isinstance(typed, str) else ""
