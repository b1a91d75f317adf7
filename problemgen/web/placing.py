"""The placement round, and the way from the map to a lesson. Each POST is safe to repeat."""

from collections.abc import Sequence

from flask import render_template, request, url_for
from flask.typing import ResponseReturnValue

from ..course import heading_of
from ..errors import UnreadableError
from ..practice.probing import MAX_QUESTIONS
from ..practice.student import Practice
from .map_lines import map_lines
from .profiles import named_practice, remembering
from .rules import Pages, Rule
from .settings import whole_number

pages = Pages("placing", __name__, Rule.STUDENT)
pages.add_app_template_filter(map_lines)
pages.add_app_template_global(lambda: named_practice().path(), "course_path")


def _page(practice: Practice, typed: Sequence[str] = (), error: str = "") -> str:
    found = practice.placement()
    return render_template(
        "web/placement.html",
        placement=found,
        attempt=practice.attempt(found.waiting) if found and found.waiting else None,
        progress=practice.progress(),
        most=MAX_QUESTIONS,
        typed=typed,
        error=error,
    )


@pages.get("/placement")
def placement() -> str:
    return _page(named_practice())


@pages.post("/placement")
def go_on() -> ResponseReturnValue:
    """Start a round, or answer the question that the form names if it is still waiting."""
    practice, typed = named_practice(), request.form.getlist("answer")
    found, question = practice.placement(), whole_number("question")
    if found and question and question == found.waiting:
        passes = "pass" in request.form
        if not (passes or any(map(str.strip, typed))):
            return _page(practice, typed, "Type an answer, or choose “I don’t know this yet”.")
        try:
            practice.submit(practice.attempt(question), [] if passes else typed)
        except UnreadableError as unreadable:
            return _page(practice, typed, str(unreadable))
    azimuth = "south" if request.form.get("south") else "north"
    practice.placement_question(again=not question, azimuth=azimuth)
    return remembering(practice, url_for(".placement"))


@pages.post("/progress/lesson")
def read_lesson() -> ResponseReturnValue:
    """So that the drill at the lesson's end is in the profile whose map it was."""
    lesson = heading_of(request.form.get("lesson", "")[:60])
    return remembering(named_practice(), url_for("learning.lesson", lesson_id=lesson.id))
