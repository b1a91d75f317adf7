"""What the pages of a class share: opening it, and saying what a form has done."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from pathlib import Path
from typing import Any

from flask import current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from ... import api
from ...club.club import Club
from ...club.saved_class import SavedClass
from ...errors import ProblemgenError, collected_warnings
from ..settings import Uploads, settings, text_field, uploads

_MOST_OUTCOMES = 50
_FOR_FORMS = {
    " Make it with `problemgen class create`, or give its folder with --data.": "",
    " Give its title or its number.": "",
    "Restore beside it with --name, or replace it and all its marks with --force.": (
        "Give the copy another name, or choose “Restore and replace”."
    ),
    "Say whose it is with --student.": "Import it on that student’s own page.",
    "Give its folder with --bank.": "Start the app with --bank and its folder.",
    "--encoding": "the “Encoding” field",
}


@dataclass
class Outcome:
    """It is shown once, on the page that a form leads to."""

    done: str = ""
    error: str = ""
    notices: list[str] = field(default_factory=list)
    typed: dict[str, str] = field(default_factory=dict)
    """The fields of a form that was refused, so that nothing is typed twice."""


def club() -> Club:
    return Club(settings().practice.database, settings().banks)


def _outcomes() -> dict[str, Outcome]:
    found: dict[str, Outcome] = current_app.extensions.setdefault("problemgen.outcomes", {})
    return found


def for_forms(message: str) -> str:
    for old, new in _FOR_FORMS.items():
        message = message.replace(old, new)
    return message


def page(name: str, group: SavedClass | None, **context: object) -> str:
    outcome = _outcomes().pop(request.args.get("said", ""), None) or Outcome()
    waiting = group.queue() if group else []
    return render_template(
        f"web/classes/{name}.html", group=group, outcome=outcome, waiting=waiting, **context
    )


Action = Callable[..., tuple[str, str | None]]


def action(back_to: str) -> Callable[[Action], Callable[..., ResponseReturnValue]]:
    """Make a form's view of a function, which takes the uploads and then the route's values.

    It returns what it did and the address to go to. None, or a refusal, leads to `back_to`.
    """

    def decorate(act: Action) -> Callable[..., ResponseReturnValue]:
        @wraps(act)
        def view(**route: Any) -> ResponseReturnValue:
            outcome, address, token = Outcome(), None, secrets.token_urlsafe(8)
            try:
                with collected_warnings() as notices, uploads() as uploaded:
                    outcome.done, address = act(uploaded, **route)
                outcome.notices = [for_forms(uploaded.without_folder(n)) for n in notices]
            except ProblemgenError as error:
                outcome.error, outcome.typed = for_forms(str(error)), request.form.to_dict()
            _outcomes()[token] = outcome
            for old in list(_outcomes())[:-_MOST_OUTCOMES]:
                _outcomes().pop(old, None)
            return redirect(f"{address or url_for(back_to, **route)}?said={token}", 303)

        return view

    return decorate


def files(uploaded: Uploads, name: str, what: str) -> list[Path]:
    if found := uploaded.saved(name):
        return found
    raise ProblemgenError(f"Choose {what} first.")


def given_names(uploaded: Uploads) -> list[str]:
    """Those that were typed, and then those of a class list."""
    names = [line for line in request.form.get("names", "").splitlines() if line.strip()]
    for path in uploaded.saved("roster"):
        encoding, column = text_field("encoding"), text_field("name_column")
        names += api.read_roster(path, encoding=encoding, name_column=column)
    return names


def chosen_sets() -> list[int]:
    return [int(n) for n in request.values.getlist("set") if n.isdecimal() and len(n) < 10]


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def isolated(name: str) -> str:
    """As <bdi> does, so that a right-to-left name leaves its sentence in order."""
    return f"\N{FIRST STRONG ISOLATE}{name}\N{POP DIRECTIONAL ISOLATE}"
