"""A student's place in the course, in the terminal."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from ..course.links import lesson_name
from ..render.plain_text import wrapped

if TYPE_CHECKING:
    from ..practice.attempts import Attempt
    from ..practice.progress import Progress
    from ..practice.student import Practice

Suggest = Callable[[str], str]
"""Makes a whole command of some words, for the same record."""


def print_course(found: "Progress") -> None:
    numbers = {lesson.id: lesson.number for lesson in found.lessons}
    width = max(len(lesson.title) for lesson in found.lessons)
    print(f"{'':6}{'Lesson':{width}}  {'After':10}{'State':8}{'Mastery':>8}{'Due':>4}")
    for lesson in found.lessons:
        arrow = ">" if lesson.id == found.next_step.lesson else " "
        after = ",".join(map(str, sorted(numbers[need] for need in lesson.needs)))
        mastery = "" if lesson.mastery is None else f"{lesson.mastery:.0%}"
        row = f"{arrow} {lesson.number:2}  {lesson.title:{width}}  {after:10}{lesson.state:8}"
        print(f"{row}{mastery:>8}{lesson.due or '':4}".rstrip())
    print()


def print_trend(found: "Progress") -> None:
    if not found.trend.periods:
        return
    along = {"attempts": "Attempt", "week": "Week from"}.get(found.trend.unit, found.trend.unit)
    print(f"\n{along.capitalize():18}{'Mean score':17}{'Attempts':>9}{'Lessons in hand':>17}")
    for period in found.trend.periods:
        score = period.score
        bar = "" if score is None else f"{'█' * round(10 * score):░<10} {score:4.0%}"
        print(f"{period.label:18}{bar:17}{period.attempts:9}{period.lessons:17}")


def print_next_step(found: "Progress", suggest: Suggest) -> None:
    step = found.next_step
    commands = {
        "learn": f"problemgen learn {step.lesson}",
        "drill": suggest(f"drill --topic {step.topic}" if step.topic else "drill"),
        "mock": suggest("drill --plan first-round"),
    }
    print("", wrapped(step.text, "Next: "), f"  {commands[step.action]}", sep="\n")
    if step.action == "learn":
        print(f"  {suggest('drill')}")


def offer_placement(found: "Progress", suggest: Suggest) -> None:
    if not found.attempts and not any(lesson.placed for lesson in found.lessons):
        print("If you know some of the course already, a few questions find your place:")
        print(f"  {suggest('drill --placement')}")


def point_to_lesson(attempt: "Attempt") -> None:
    if lesson := attempt.new_lesson:
        said = f"The next is your first problem of {lesson_name(lesson)}. To read it first:"
        print("", wrapped(said), f"  problemgen learn {lesson.id}", sep="\n")


def tell_of_lesson_won(practice: "Practice", attempt: "Attempt") -> None:
    path = practice.path()
    if won := path.won_by(attempt.instance.code):
        print("", wrapped(f"{lesson_name(won)}, is in hand."), sep="\n")
        if path.next_lesson:
            print(f"Next comes: problemgen learn {path.next_lesson.id}")
