"""The commands that show problems: list, show and solve."""

import sys
from typing import Annotated

from .. import api
from ..errors import ProblemgenError
from ..problems.instance import Instance
from ..render.plain_text import hints_text, problem_text
from ..render.wrapping import width, wrapped
from ..sets.codes import looks_like_code
from .parameters import Argument, Option
from .shared import AsJson, Azimuth, Banks, Levels, Seed, Topics, Unguided, print_json
from .showing import shown, suggestion
from .solutions import solution_with_lesson


def list_problems(
    topic: Topics = None, level: Levels = None, bank: Banks = None, as_json: AsJson = False
) -> None:
    """List the problems, by topic."""
    problems = api.list_problems(topics=topic or (), levels=level or (), banks=bank or ())
    if as_json:
        print_json([api.to_json(problem) for problem in problems])
        return
    longest = max(len(problem.id) for problem in problems)
    for name in dict.fromkeys(problem.topic for problem in problems):
        print(name)
        for problem in problems:
            if problem.topic == name:
                start = f"  {problem.id:{longest}}  level {problem.level}  "
                if len(start) + len(problem.title) <= width() or not sys.stdout.isatty():
                    print(start + problem.title)
                else:
                    print(wrapped(f"{problem.id}  level {problem.level}", "  "))
                    print(wrapped(problem.title, "    "))


def show(
    target: Annotated[str, Argument(metavar="ID|CODE", help="A problem's id, or a code.")],
    seed: Seed = None,
    solution: Annotated[bool, Option("--solution", help="Add the working.")] = False,
    hints: Annotated[bool, Option("--hints", help="Add the hints.")] = False,
    unguided: Unguided = None,
    azimuth: Azimuth = "north",
    bank: Banks = None,
    as_json: AsJson = False,
) -> None:
    """Show a problem with fresh numbers, or the problems behind a code.

    \b
    Examples:
      problemgen show rising-azimuth
      problemgen show rising-azimuth --seed 7 --solution
    """
    if not looks_like_code(target):
        instances: tuple[Instance, ...] = (
            api.draw(target, seed=seed, azimuth=azimuth, unguided=unguided, banks=bank or ()),
        )
    elif seed is not None or azimuth != "north":
        raise ProblemgenError(
            "A code holds its own seed and azimuth. Leave out --seed and --azimuth."
        )
    else:
        code = target if unguided is None else api.reworded(target, unguided, bank or ())
        problem_set = api.open_code(code, banks=bank or ())
        instances = problem_set.sheets[0].problems
    if as_json:
        print_json(api.to_json(instances[0] if len(instances) == 1 else problem_set))
        return
    for place, instance in enumerate(instances, 1):
        print(shown(instance, number=place if len(instances) > 1 else 0), "\n", sep="")
        if hints:
            print(hints_text(instance), "\n", sep="")
        if solution:
            print(solution_with_lesson(instance), "\n", sep="")
        else:
            names = " ".join(answer.name.upper() for answer in instance.answers)
            print(
                suggestion("To mark it:", f"problemgen answer {instance.code} {names}"), end="\n\n"
            )


def solve(
    problem_id: Annotated[str, Argument(metavar="ID", help="A problem's id.")],
    values: Annotated[
        list[str] | None,
        Argument(metavar="NAME=VALUE...", help="The givens. Give none to see their names."),
    ] = None,
    azimuth: Azimuth = "north",
    bank: Banks = None,
    as_json: AsJson = False,
) -> None:
    """Work a problem with your own numbers.

    A bare number is in degrees, or in hours for times, right ascension and hour angle.

    \b
    Examples:
      problemgen solve triangle-sas b=40 c=50 A=75
      problemgen solve hour-to-horizontal lat=34.05 dec=-5d23m28s hour_angle=2h
    """
    givens: dict[str, str] = {}
    for argument in values or ():
        name, equals, value = (piece.strip() for piece in argument.partition("="))
        if not equals:
            raise ProblemgenError(
                f"“{argument}” is not NAME=VALUE. Put quotes round a value that has spaces."
            )
        if name in ("azimuth", "banks"):
            raise ProblemgenError(f"There is no given “{name}”. `problemgen solve ID` lists them.")
        if name in givens:
            raise ProblemgenError(f"{name} is given twice. Keep one value.")
        givens[name] = value
    instance = api.solve(problem_id, azimuth=azimuth, banks=bank or (), **givens)
    if as_json:
        print_json(api.to_json(instance))
    else:
        print(problem_text(instance), solution_with_lesson(instance), sep="\n\n")
