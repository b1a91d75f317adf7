"""Options to tap, with or without JavaScript.

Every part of a form is one `answer`, in order. A group of radio buttons needs a name of its own,
so it is `pick-N`, and its value takes the place of answer N before any page reads the form.
"""

from flask import request
from werkzeug.datastructures import ImmutableMultiDict

from .rules import Pages, Rule

pages = Pages("choosing", __name__, Rule.STUDENT)


@pages.before_app_request
def take_picks_as_answers() -> None:
    if request.mimetype != "application/x-www-form-urlencoded":
        return
    form = request.form
    answers = [form.get(f"pick-{at}", text) for at, text in enumerate(form.getlist("answer"))]
    if answers:
        request.form = ImmutableMultiDict(form.to_dict(flat=False) | {"answer": answers})
