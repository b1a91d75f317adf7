"""From the numbers in an address to a class, a set or a student's own homework."""

from flask import abort, redirect

from ...club.club import Club
from ...club.homework import Homework
from ...club.homework_answering import Answering
from ...club.records import NotFoundError
from ...club.saved_class import SavedClass
from ..settings import settings


def class_of(class_id: int) -> SavedClass:
    try:
        return Club(settings().practice.database, settings().banks).open_class(class_id)
    except NotFoundError:
        abort(404)


def homework_of(saved: SavedClass, set_id: int) -> Homework:
    try:
        return Homework(saved.set(set_id), settings().practice.clock)
    except NotFoundError:
        abort(404)


def own_class() -> tuple[SavedClass, int]:
    """The visitor's class and id come from their link, and never from the request."""
    student = settings().visitor.student or abort(redirect("/classes", 303))
    return class_of(student.class_id), student.id


def own_homework(set_id: int) -> Answering:
    """A set that is not assigned, or is another class's, is as if it did not exist."""
    saved, student_id = own_class()
    homework = homework_of(saved, set_id)
    return homework.of(student_id) if homework.terms() else abort(404)
