"""The drill and progress commands."""

import sys
from dataclasses import asdict
from itertools import count as counting
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from .. import api
from ..course.links import solution_with_lesson, with_mistake_note
from ..errors import ProblemgenError
from ..files.folders import refuse_to_overwrite, refuse_to_replace_inputs, write_together
from ..files.shell import quoted
from ..files.text import printable
from ..marking.verdicts import SETTLED
from ..render.plain_text import wrapped
from ..render.question import question
from .parameters import Option
from .prompts import Command, ask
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
from .showing import shown
from .tables import print_marks

if TYPE_CHECKING:
    from ..practice.attempts import Attempt
    from ..practice.student import Practice

_HOW_TO_ANSWER = "Type an answer, or hint, skip (for the solution) or quit. Enter leaves a blank."
_HOW_TO_GET_STEPS = "Type steps to break it into steps, for a quarter of the marks."


def drill(
    topic: Topics = None,
    level: Levels = None,
    problem: Problems = None,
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

    With no filter, it brings back what is due or weak, and opens harder levels in turn.

    \b
    Examples:
      problemgen drill
      problemgen drill --topic rise-set --level 2
      problemgen drill --plan first-round
    """
    practice = api.open_practice(data, profile=profile, seed=seed, banks=bank or ())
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
                unguided=unguided,
            )  # fmt: skip
            started.append(attempt.id)
            if number == 1:
                print(_HOW_TO_ANSWER)
            print(f"\n{number}. {shown(attempt.instance, with_code=False)}\n")
            if attempt.can_break_into_steps:
                print(f"{_HOW_TO_GET_STEPS}\n")
            attempt = _work_on(practice, attempt)
            assert attempt.marks
            print_marks(attempt.marks)
            if attempt.in_steps:
                print(f"Less a quarter for the steps: {attempt.earned:g}")
            print(f"\n{solution_with_lesson(attempt.instance)}")
            print(f"\nCode {attempt.instance.code}. Saved.", flush=True)
    except (EOFError, KeyboardInterrupt):
        print()
    marked = [each for each in map(practice.attempt, started) if each.typed]
    earned, out_of = sum(a.earned for a in marked), sum(a.instance.marks for a in marked)
    command = _command("progress", profile, data)
    print(f"You earned {earned:g} of {out_of} marks. See how you stand: {command}")


def _command(words: str, profile: str, data: Path | None) -> str:
    """A command to suggest, for the same record."""
    whose = "" if profile == "default" else f" --profile {quoted(profile)}"
    return f"problemgen {words}{whose}{f' --data {quoted(data)}' if data else ''}"


def _work_on(practice: "Practice", attempt: "Attempt") -> "Attempt":
    carried: dict[str, str] = {}
    while not attempt.done:
        names = list(attempt.instance.problem.ask)
        earlier = attempt.typed[-1] if attempt.typed else [""] * len(names)
        typed = [carried.pop(name, text) for name, text in zip(names, earlier, strict=True)]
        stop: Command | None = Command.SKIP
        try:
            stop = _fill_in(practice, attempt, typed)
        finally:
            # What was typed before skip, quit or Ctrl-C is marked and kept.
            if stop is None or (stop is Command.SKIP and typed != earlier):
                attempt = practice.submit(attempt, typed)
        if stop is Command.SKIP:
            return practice.submit(attempt, [])
        if stop is Command.STEPS:
            carried = dict(zip(names, typed, strict=True))
            attempt = practice.break_into_steps(attempt)
            print(f"\n{shown(attempt.instance, with_code=False)}\n")
        elif attempt.marks and not attempt.done:
            for marked in attempt.marks.parts:
                said = with_mistake_note(marked.nudge, marked.mistake, attempt.instance)
                print(wrapped(said, f"   ({marked.letter}) {marked.verdict:<14} "))
            print("Try again. Enter keeps your answer.")
    return attempt


def _fill_in(practice: "Practice", attempt: "Attempt", typed: list[str]) -> Command | None:
    """Ask for each part that is not yet right. Return the command that cut it short, if any."""
    for place, part in enumerate(question(attempt.instance).parts):
        if attempt.marks and attempt.marks.parts[place].verdict in SETTLED:
            continue
        while isinstance(reply := ask(part), Command):
            if reply is Command.HINT:
                had_more, attempt = attempt.hints_left, practice.take_hint(attempt)
                hint = attempt.hints[-1].text if had_more else "There are no more."
                print(wrapped(hint, "Hint: "))
            elif reply is Command.SKIP or attempt.can_break_into_steps:
                return reply
            else:
                print("This problem is already in steps.")
        typed[place] = reply or typed[place]
    return None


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
    """Show mastery by topic, recurring mistakes and what to do next."""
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
    print(f"Profile {found.profile}: {found.attempts} attempt{'s' * (found.attempts != 1)}\n")
    print(f"{'Topic':18}{'Mastery':17}{'Attempts':>9}{'Open level':>12}{'Due':>5}")
    for row in found.topics:
        bar = (
            ""
            if row.mastery is None
            else f"{'█' * round(10 * row.mastery):░<10} {row.mastery:4.0%}"
        )
        print(f"{row.topic:18}{bar or 'not tried':17}{row.attempts:9}{row.level:12}{row.due:5}")
    if found.mistakes:
        print("\nRecurring mistakes")
    for mistake in found.mistakes:
        print(wrapped(printable(mistake.title), f"{mistake.count:3}×  "))
    words = f"drill --topic {found.next_topic}" if found.next_topic else "drill"
    command = _command(words, profile, data)
    print(f"\nNext: {found.advice}\n  {command}")
    if others := [name for name in practice.profiles() if name != found.profile]:
        print(f"\nOther profiles, for --profile: {', '.join(others)}")
