"""Assign a class's set as homework, and follow it."""

from datetime import datetime
from typing import Annotated

from ...club.homework import Homework
from ...club.homework_sittings import Sitting
from ...club.homework_terms import Terms, moment_text
from ...club.records import Paper
from ...errors import ProblemgenError
from ..parameters import Option
from ..shared import AsJson, Banks, Data, flag, print_json
from .shared import Name, WhichSet, Who, class_in, print_table, say

Due = Annotated[
    str | None,
    Option(metavar="TIME", help="As 2027-01-15T18:00, in local time. A date means its end."),
]
_WHEN = "now|after|never"


def assign(
    name: Name, which: WhichSet, due: Due = None,
    minutes: Annotated[int | None, Option(help="A time limit, from each student's start.")] = None,
    tries: Annotated[int, Option(help="At each problem. The last one counts.")] = Terms.tries,
    hints: Annotated[bool, flag("--hints", "Allow hints.")] = False,
    feedback: Annotated[
        str, Option(metavar=_WHEN, help="When students see their marks.")
    ] = Terms.feedback,
    working: Annotated[
        str, Option(metavar=_WHEN, help="When they can open the answers and working.")
    ] = Terms.working,
    bank: Banks = None, data: Data = None,
) -> None:  # fmt: skip
    """Open a set to the students' phones. Given again, it replaces all the terms."""
    saved = class_in(data, name, bank).set(which)
    terms = Homework(saved).assign(
        due=due, minutes=minutes, tries=tries, hints=hints, feedback=feedback, working=working
    )
    until = f"until {moment_text(terms.due)}" if terms.due else "with no deadline"
    say(f"“{saved.title}” is homework {until}. Serve it with `problemgen serve --share`.")


def extend(
    name: Name, which: WhichSet, student: Who, due: Due = None,
    minutes: Annotated[int, Option(help="More minutes; from now, if their time is up.")] = 0,
    tries: Annotated[int, Option(help="More tries at each problem.")] = 0,
    data: Data = None,
) -> None:  # fmt: skip
    """Extend or reopen homework for one student."""
    homework = Homework(class_in(data, name).set(which))
    sitting = homework.extend(student, due=due, minutes=minutes, tries=tries)
    end = "closed" if sitting.is_closed else "closes"
    until = f"; it {end} {moment_text(sitting.closes)}" if sitting.closes else ""
    say(f"{sitting.student.name}: tries at each problem, {sitting.tries}{until}.")


def close(
    name: Name, which: WhichSet,
    withdraw: Annotated[bool, flag("--withdraw", "Also hide it from the students.")] = False,
    data: Data = None,
) -> None:  # fmt: skip
    """End homework now, for everyone."""
    homework = Homework(class_in(data, name).set(which))
    homework.close()
    if withdraw:
        homework.withdraw()
    say(f"“{homework.set.title}” is {'withdrawn' if withdraw else 'closed'}. Its answers stay.")


def _row(sitting: Sitting, paper: Paper) -> dict[str, object]:
    closes = datetime.fromtimestamp(sitting.closes).astimezone() if sitting.closes else None
    return {
        "name": sitting.student.name,
        "answered": sitting.answered,
        "marks": paper.marks,
        "tries": sitting.count("try"),
        "hints": sitting.count("hint"),
        "reveals": sitting.count("reveal"),
        "closes": closes and closes.isoformat(timespec="seconds"),
    }


def results(name: Name, which: WhichSet, data: Data = None, as_json: AsJson = False) -> None:
    """Show each student's marks, tries, hints and reveals in a piece of homework."""
    homework = Homework(class_in(data, name).set(which))
    if not homework.terms():
        raise ProblemgenError("That set is not homework. Assign it with `problemgen class assign`.")
    rows = [_row(each, homework.set.paper(each.student)) for each in homework.sittings()]
    if as_json:
        print_json(rows)
    elif rows:
        cells = (["-" if cell is None else cell for cell in row.values()] for row in rows)
        print_table([[key.capitalize() for key in rows[0]], *cells])
