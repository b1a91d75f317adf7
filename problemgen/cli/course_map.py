"""A student's place in the course, in the terminal."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from ..course.links import lesson_name
from ..render.wrapping import width, wrapped
from .showing import suggestion

if TYPE_CHECKING:
    from ..practice.attempts import Attempt
    from ..practice.progress import Progress
    from ..practice.student import Practice

_WIDE_TREND = 50

Suggest = Callable[[str], str]
"""Makes a whole command of some words, for the same record."""


def print_course(found: "Progress") -> None:
    """A narrow window gets two lines for each lesson."""
    numbers = {lesson.id: lesson.number for lesson in found.lessons}
    room = max(len(lesson.title) for lesson in found.lessons)
    heading = f"{'':6}{'Lesson':{room}}  {'After':10}{'State':8}{'Mastery':>8}{'Due':>4}"
    is_wide = len(heading) <= width()
    print(heading if is_wide else "Lessons")
    for lesson in found.lessons:
        start = f"{'>' if lesson.id == found.next_step.lesson else ' '} {lesson.number:2}  "
        after = ",".join(map(str, sorted(numbers[need] for need in lesson.needs)))
        mastery = "" if lesson.mastery is None else f"{lesson.mastery:.0%}"
        if is_wide:
            row = f"{start}{lesson.title:{room}}  {after:10}{lesson.state:8}{mastery:>8}"
            print(f"{row}{lesson.due or '':4}".rstrip())
        else:
            due = f"{lesson.due} due" if lesson.due else ""
            facts = filter(None, (lesson.state, mastery, due, after and f"after {after}"))
            print(wrapped(lesson.title, start), wrapped("; ".join(facts), " " * 6), sep="\n")
    print()


def print_trend(found: "Progress") -> None:
    if not found.trend.periods:
        return
    along = {"attempts": "Attempt", "week": "Week from"}.get(found.trend.unit, found.trend.unit)
    bar_room = 11 if width() >= _WIDE_TREND else 0
    print(f"\n{along.capitalize():10}{'Score':>{bar_room + 6}}{'Tried':>6}{'Lessons in hand':>17}")
    for period in found.trend.periods:
        score = period.score
        bar = f"{'█' * round(10 * score):░<10}" if bar_room and score is not None else ""
        share = "-" if score is None else f"{score:.0%}"
        print(f"{period.label:10}{bar:>{bar_room}}{share:>6}{period.attempts:6}{period.lessons:17}")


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
        print(wrapped("If you know some of the course already, a few questions find your place:"))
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
            print(suggestion("Next comes:", f"problemgen learn {path.next_lesson.id}"))
