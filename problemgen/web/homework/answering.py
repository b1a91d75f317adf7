"""A student's homework. No address here names a student, so none can lead to another's."""

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from ...club.homework import Homework
from ...club.homework_answering import Answering, RefusedError
from ...club.homework_problems import for_screen, typed_parts
from ...club.homework_terms import moment_text
from ...errors import UnreadableError
from ...marking.verdicts import SETTLED
from ...problems.instance import Instance
from ...render.hints import hints
from ..rules import Pages, Rule
from ..settings import settings, whole_number
from .finding import own_class, own_homework

pages = Pages("homework", __name__, Rule.STUDENT)
pages.add_app_template_filter(moment_text, "moment")


@pages.get("/homework")
def assignments() -> str:
    saved, student_id = own_class()
    every = (Homework(each, settings().practice.clock) for each in reversed(saved.sets()))
    rows = [
        (own.set, own.settled(), own.set.paper(student_id))
        for own in (homework.of(student_id) for homework in every if homework.terms())
    ]
    rows.sort(key=lambda row: row[1].is_closed)
    return render_template("web/homework/assignments.html", saved=saved, rows=rows)


@pages.route("/homework/<int:set_id>", methods=["GET", "POST"])
def overview(set_id: int) -> ResponseReturnValue:
    own = own_homework(set_id)
    if request.method == "POST":
        own.start()
        return redirect(url_for(".problem", set_id=set_id, place=1), 303)
    return render_template(
        "web/homework/overview.html",
        set=own.set,
        sitting=own.settled(),
        paper=own.set.paper(own.student),
        instructions=own.set.problem_set(only=()).heading.instructions,
    )


@pages.route("/homework/<int:set_id>/<int:place>", methods=["GET", "POST"])
def problem(set_id: int, place: int) -> ResponseReturnValue:
    own, form = own_homework(set_id), request.form
    try:
        instance = own.problem(place)
    except RefusedError:
        return redirect(url_for(".overview", set_id=set_id), 303)
    if request.method != "POST":
        return _page(own, place, instance)
    letters = [part.letter for part in typed_parts(instance)]
    typed = dict(zip(letters, form.getlist("answer"), strict=False))
    tries, is_quiet = whole_number("tries") or 0, "quietly" in form
    try:
        if not form.keys() & {"draft", "go", "hint", "reveal"}:
            own.hand_in(place, typed, tries)
        elif typed and not own.keep_draft(place, typed, tries) and "draft" in form:
            raise RefusedError("This can no longer be changed here. Reload the page.")
        if "hint" in form:
            own.take_hint(place, whole_number("hint") or 0)
        elif "reveal" in form:
            own.reveal(place)
    except (RefusedError, UnreadableError) as error:
        return {"error": str(error)} if is_quiet else _page(own, place, instance, str(error)), 409
    address = url_for(".problem", set_id=set_id, place=whole_number("go") or place)
    return {"next": address} if is_quiet else redirect(address, 303)


def _page(own: Answering, place: int, instance: Instance, error: str = "") -> str:
    """The template is given no marks or feedback that the student may not see yet."""
    whole, typable = for_screen(instance)
    sitting = own.settled()
    work, letters = sitting.work(place), [answer.letter for answer in typable.answers]
    parts = [part for part in own.set.paper(own.student).parts if part.problem == place]
    has_marks = any(part.typed or part.changed for part in parts)
    marked = parts if work.revealed or (has_marks and sitting.shows_feedback) else []
    typed = work.draft or work.handed_in
    is_right = bool(marked) and all(p.verdict in SETTLED for p in marked if p.letter in letters)
    return render_template(
        "web/homework/problem.html",
        set=own.set, place=place, sitting=sitting, work=work, error=error,
        instance=whole, typable=typable, typed=[typed.get(letter, "") for letter in letters],
        marked={part.letter: part for part in marked},
        is_open=bool(letters) and sitting.can_answer(place) and not is_right,
        hints=hints(whole) if sitting.terms.hints or work.hints else [],
    )  # fmt: skip
