"""The live echo: how an answer is read, and nothing of whether it is right."""

from flask import abort, request
from flask.typing import ResponseReturnValue

from .. import api
from ..club.homework_problems import homework_echo
from ..errors import ProblemgenError, UnreadableError
from ..marking.reading import echo
from ..problems.instance import Instance
from .homework.finding import own_homework
from .rules import Pages, Rule
from .settings import settings, whole_number

pages = Pages("echoing", __name__, Rule.STUDENT)


def _instance() -> Instance:
    if set_id := whole_number("homework"):
        return own_homework(set_id).problem(whole_number("place") or 0)
    if attempt := whole_number("attempt"):
        return settings().practice.attempt(attempt).instance
    if not settings().visitor.is_coach:
        abort(403, "Only the coach opens a problem by its code.")
    return api.open_code(request.form.get("code", ""), banks=settings().banks).sheets[0].problems[0]


@pages.post("/echo")
def reading() -> ResponseReturnValue:
    instance = _instance()
    answer = next((a for a in instance.answers if a.letter == request.form.get("part")), None)
    if answer is None:
        raise ProblemgenError("The problem has no such part.")
    read = homework_echo if "homework" in request.values else echo
    try:
        return {"readable": True, "text": read(request.form.get("text", ""), instance, answer)}
    except UnreadableError as error:
        return {"readable": False, "text": str(error)}
