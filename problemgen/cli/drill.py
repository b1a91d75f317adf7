"""The drill and progress commands."""

import sys
from dataclasses import asdict
from functools import partial
from itertools import count as counting
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from .. import api
from ..errors import ProblemgenError
from ..files.folders import refuse_to_overwrite, refuse_to_replace_inputs, write_together
from ..files.shell import quoted
from ..files.text import printable
from ..render.wrapping import width, wrapped
from . import course_map
from .parameters import Option
from .shared import (
    AsJson,
    Azimuth,
    Banks,
    Data,
    Levels,
    Problems,
    Profile,
    Seed,
    Topics,
    Unguided,
    flag,
    print_json,
)
from .showing import shown, suggestion
from .solutions import solution_with_lesson
from .tables import print_marks
from .working import work_on

if TYPE_CHECKING:
    from ..practice.progress import Progress

_WIDE_TABLE = 61
_HOW_TO_ANSWER = "Type an answer, or hint, skip (for the solution) or quit. Enter leaves a blank."
_HOW_TO_GET_STEPS = "Type steps to break it into steps, for a quarter of the marks."


def drill(
    topic: Topics = None,
    level: Levels = None,
    problem: Problems = None,
    lesson: Annotated[
        list[str] | None,
        Option("--lesson", metavar="LESSON", help="A lesson from `problemgen learn`. Repeatable."),
    ] = None,
    placement: Annotated[bool, flag("--placement", "Find your place in the course.")] = False,
    count: Annotated[
        int | None, Option("-n", "--count", min=1, help="Stop after so many problems.")
    ] = None,
    plan: Annotated[
        str | None,
        Option("--plan", "--mock", metavar="FILE|NAME", help="Sit a timed mock round."),
    ] = None,
    profile: Profile = "default",
    data: Data = None,
    seed: Seed = None,
    unguided: Unguided = None,
    azimuth: Azimuth = "north",
    bank: Banks = None,
) -> None:
    """Practise one fresh problem after another, or sit a mock round.

    With no filter, it follows the course, brings back what is due, and opens levels in turn.

    \b
    Examples:
      problemgen drill
      problemgen drill --placement
      problemgen drill --topic rise-set --level 2
      problemgen drill --plan first-round
    """
    practice = api.open_practice(data, profile=profile, seed=seed, banks=bank or ())
    suggest = partial(_command, profile=profile, data=data)
    if plan and lesson:
        raise ProblemgenError("A mock round has no --lesson. Give it --topic or --problem.")
    if placement:
        from .placing import sit_placement

        if plan or topic or level or problem or lesson or count:
            raise ProblemgenError("A placement round chooses its own questions. Ask for it alone.")
        sit_placement(practice, azimuth)
        course_map.print_next_step(practice.progress(), suggest)
        return
    if plan:
        from .mock import sit_round

        problem_set = api.generate(
            plan=plan, topics=topic or (), levels=level or (), problems=problem or (), count=count,
            seed=seed, azimuth=None if azimuth == "north" else azimuth, unguided=unguided,
            banks=bank or (),
        )  # fmt: skip
        sit_round(practice, problem_set)
        return
    started = []
    try:
        for number in range(1, count + 1) if count else counting(1):
            attempt = practice.next_problem(
                topics=topic or (), levels=level or (), problems=problem or (), azimuth=azimuth,
                lessons=lesson or (), unguided=unguided,
            )  # fmt: skip
            started.append(attempt.id)
            if number == 1:
                print(wrapped(_HOW_TO_ANSWER))
                if not (topic or level or problem or lesson):
                    course_map.offer_placement(practice.progress(), suggest)
            course_map.point_to_lesson(attempt)
            print(f"\n{shown(attempt.instance, with_code=False, number=number)}\n")
            if attempt.can_break_into_steps:
                print(f"{wrapped(_HOW_TO_GET_STEPS)}\n")
            attempt = work_on(practice, attempt)
            assert attempt.marks
            print_marks(attempt.marks)
            if attempt.in_steps:
                print(f"Less a quarter for the steps: {attempt.earned:g}")
            print(f"\n{solution_with_lesson(attempt.instance)}")
            print(f"\nCode {attempt.instance.code}. Saved.", flush=True)
            course_map.tell_of_lesson_won(practice, attempt)
    except (EOFError, KeyboardInterrupt):
        print()
    marked = [each for each in map(practice.attempt, started) if each.typed]
    earned, out_of = sum(a.earned for a in marked), sum(a.instance.marks for a in marked)
    command = _command("progress", profile, data)
    print(suggestion(f"You earned {earned:g} of {out_of} marks. See how you stand:", command))


def _command(words: str, profile: str, data: Path | None) -> str:
    """A command to suggest, for the same record."""
    whose = "" if profile == "default" else f" --profile {quoted(profile)}"
    return f"problemgen {words}{whose}{f' --data {quoted(data)}' if data else ''}"


def progress(
    profile: Profile = "default",
    data: Data = None,
    csv: Annotated[
        Path | None,
        Option("--csv", metavar="FILE", help="Export every attempt; - for stdout."),
    ] = None,
    force: Annotated[bool, flag("--force", "Replace FILE.")] = False,
    bank: Banks = None,
    as_json: AsJson = False,
) -> None:
    """Show your place in the course, mastery, recurring mistakes and what to do next."""
    practice = api.open_practice(data, profile=profile, banks=bank or ())
    if csv == Path("-"):
        if as_json:
            raise ProblemgenError("CSV and JSON cannot both go to stdout. Give --csv a file.")
        print(practice.progress_csv().decode("utf-8-sig").replace("\r\n", "\n"), end="")
        return
    if csv:
        refuse_to_replace_inputs(csv.parent, [csv.name], [practice.database.path])
        if not force:
            refuse_to_overwrite(csv.parent, [csv.name], "Choose another name, or add --force.")
        write_together(csv.parent, {csv.name: practice.progress_csv()})
        print(f"Wrote {csv}", file=sys.stderr)
    found = practice.progress()
    if as_json:
        print_json(asdict(found))
        return
    attempts = f"{found.attempts} attempt{'s' * (found.attempts != 1)}"
    print(wrapped(f"Profile {found.profile}: {attempts}"), end="\n\n")
    suggest = partial(_command, profile=profile, data=data)
    course_map.print_course(found)
    _print_topics(found)
    if found.next_topic:
        print(suggestion("Your weakest:", suggest(f"drill --topic {found.next_topic}")))
    course_map.print_trend(found)
    if found.mistakes:
        print("\nRecurring mistakes")
    for mistake in found.mistakes:
        print(wrapped(printable(mistake.title), f"{mistake.count:3}×  "))
    course_map.print_next_step(found, suggest)
    course_map.offer_placement(found, suggest)
    if others := [name for name in practice.profiles() if name != found.profile]:
        print("\n" + wrapped(f"Other profiles, for --profile: {', '.join(others)}"))


def _print_topics(found: "Progress") -> None:
    """A narrow window has no room for the bars."""
    is_wide = width() >= _WIDE_TABLE
    if is_wide:
        print(f"{'Topic':18}{'Mastery':17}{'Attempts':>9}{'Open level':>12}{'Due':>5}")
    else:
        print(f"{'Topic':16}{'Mastery':>8}{'Tried':>6}{'Level':>6}{'Due':>4}")
    for row in found.topics:
        share = "" if row.mastery is None else f"{row.mastery:4.0%}"
        if is_wide:
            bar = f"{'█' * round(10 * (row.mastery or 0)):░<10} {share}" if share else "not tried"
            print(f"{row.topic:18}{bar:17}{row.attempts:9}{row.level:12}{row.due:5}")
        else:
            print(f"{row.topic:19}{share or '-':>5}{row.attempts:6}{row.level:6}{row.due:4}")
