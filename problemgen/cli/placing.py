"""The placement round in the terminal."""

from typing import TYPE_CHECKING

from ..render.question import question
from ..render.wrapping import wrapped
from .prompts import Command, ask
from .showing import shown

if TYPE_CHECKING:
    from ..practice.attempts import Attempt
    from ..practice.student import Practice

_HOW = (
    "Up to {most} quick questions find where you should start. Each has one try, and a miss does "
    "not count against you. Type skip if you do not know one yet, or quit to go on another time."
)


def sit_placement(practice: "Practice", azimuth: str) -> None:
    from ..practice.probing import MAX_QUESTIONS

    attempt = practice.placement_question(again=True, azimuth=azimuth)
    print(wrapped(_HOW.format(most=MAX_QUESTIONS)))
    try:
        while attempt and (so_far := practice.placement()):
            number = len(so_far.replies) + 1
            print(f"\n{shown(attempt.instance, with_code=False, number=number)}\n")
            marked = practice.submit(attempt, _answers(attempt))
            print(f"{marked.earned:g} of {marked.instance.marks} marks.")
            attempt = practice.placement_question()
    except (EOFError, KeyboardInterrupt):
        print("", wrapped("Stopped. The same command goes on from this question."), sep="\n")
    known = placement.known if (placement := practice.placement()) else []
    numbers = ", ".join(str(heading.number) for heading in known) or "none"
    print("", wrapped(f"Lessons that you showed you know: {numbers}."), sep="\n")


def _answers(attempt: "Attempt") -> list[str]:
    typed: list[str] = []
    for part in question(attempt.instance).parts:
        while (reply := ask(part)) in (Command.HINT, Command.STEPS, Command.SLIP):
            print(wrapped("There are no hints here. Type skip if you do not know it yet."))
        if not isinstance(reply, str):
            break
        typed.append(reply)
    return typed
