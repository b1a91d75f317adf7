"""One problem of a drill in the terminal: its tries, hints and steps."""

from typing import TYPE_CHECKING

from ..course.links import with_mistake_note
from ..marking.verdicts import SETTLED
from ..render.hints import hints
from ..render.question import question
from ..render.wrapping import wrapped
from .prompts import Command, ask
from .showing import shown
from .slips import find_slip, searches

if TYPE_CHECKING:
    from ..practice.attempts import Attempt
    from ..practice.student import Practice

_HOW_TO_FIND_THE_SLIP = (
    "Type slip at {parts} to check your working step by step. It counts as a hint."
)


def work_on(practice: "Practice", attempt: "Attempt") -> "Attempt":
    carried: dict[str, str] = {}
    # A search for a slip is counted as a hint too, and must not use one up.
    seen: list[str] = []
    while not attempt.done:
        names = list(attempt.instance.problem.ask)
        earlier = attempt.typed[-1] if attempt.typed else [""] * len(names)
        typed = [carried.pop(name, text) for name, text in zip(names, earlier, strict=True)]
        stop: Command | None = Command.SKIP
        try:
            stop = _fill_in(practice, attempt, typed, seen)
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
            if parts := " or ".join(f"({letter})" for letter in searches(attempt.marks)):
                print(wrapped(_HOW_TO_FIND_THE_SLIP.format(parts=parts)))
    return attempt


def _fill_in(
    practice: "Practice", attempt: "Attempt", typed: list[str], seen: list[str]
) -> Command | None:
    """Ask for each part that is not yet right. Return the command that cut it short, if any."""
    for place, part in enumerate(question(attempt.instance).parts):
        if attempt.marks and attempt.marks.parts[place].verdict in SETTLED:
            continue
        while isinstance(reply := ask(part), Command):
            if reply is Command.HINT:
                attempt = practice.take_hint(attempt)
                unseen = (hint.text for hint in hints(attempt.instance) if hint.text not in seen)
                seen.append(next(unseen, "There are no more."))
                print(wrapped(seen[-1], "Hint: "))
            elif reply is Command.SLIP:
                if search := searches(attempt.marks).get(part.answer.letter):
                    attempt = practice.take_hint(attempt)
                    find_slip(search)
                else:
                    print(wrapped("That is for a part that was wrong for no known cause."))
            elif reply is Command.SKIP or attempt.can_break_into_steps:
                return reply
            else:
                print("This problem is already in steps.")
        typed[place] = reply or typed[place]
    return None
