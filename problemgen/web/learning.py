"""Learn: the course and its lessons. Nothing here is saved, or belongs to a class."""

from flask import abort, render_template, request

from ..course import outline
from ..course.shown import ShownLesson
from ..phrases import phrase
from .rules import Pages, Rule

pages = Pages("learning", __name__, Rule.STUDENT)


@pages.get("/learn")
def course() -> str:
    lessons = [ShownLesson(heading) for heading in outline().values()]
    return render_template("web/course.html", lessons=lessons)


@pages.route("/learn/<lesson_id>", methods=["GET", "POST"])
def lesson(lesson_id: str) -> str:
    """A POST marks the steps that were left to the student."""
    if lesson_id not in outline():
        abort(404)
    shown = ShownLesson(outline()[lesson_id])
    typed = [text[:200] for text in request.form.getlist("answer")]
    marked = shown.exercise.marked(typed) if request.method == "POST" else {}
    verdicts = {part.verdict for part in marked.values()}
    # An answer that cannot be read, or a box left empty, does not use up the exercise.
    is_tried = bool(verdicts) and verdicts.isdisjoint({"unreadable", "blank"})
    is_done = is_tried or "give_up" in request.form
    return render_template(
        "web/lesson.html", shown=shown, marked=marked, is_done=is_done, phrase=phrase
    )
