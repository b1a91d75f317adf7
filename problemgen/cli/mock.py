"""A timed mock round in the terminal."""

import math
import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType

from ..practice.rounds import Round
from ..practice.student import Practice
from ..render.plain_text import problem_text
from ..render.question import question
from ..render.scores import clock_text, total_text
from ..render.wrapping import width, wrapped
from ..sets.sheets import ProblemSet
from .prompts import Command, ask, is_interactive, typed_line
from .showing import shown
from .solutions import solution_with_lesson
from .tables import print_marks


def sit_round(practice: Practice, problem_set: ProblemSet) -> None:
    sitting = practice.start_round(problem_set)
    print(wrapped(f"{sitting.title}: {len(sitting.attempts)} problems, {sitting.out_of} marks"))
    how = "An answer counts once you press Enter. Type skip to move on, or quit to hand in."
    print(wrapped(f"{sitting.instructions} {how}".strip()))

    def left() -> str:
        seconds = sitting.deadline - practice.clock()
        if seconds <= 0:
            raise TimeoutError
        return f"[{clock_text(math.ceil(seconds)):>7} left] "

    try:
        with _ticking(left):
            for place in range(1, len(sitting.attempts) + 1):
                _answer(practice, sitting.id, place, left)
            while choice := _next_choice(left):
                if choice.isdecimal() and 1 <= int(choice[:9]) <= len(sitting.attempts):
                    _answer(practice, sitting.id, int(choice), left)
                elif choice.lower() == "quit":
                    break
    except TimeoutError:
        print("\nTime is up.")
    except (EOFError, KeyboardInterrupt):
        print()
    _print_results(practice.end_round(sitting.id))


def _next_choice(left: Callable[[], str]) -> str:
    print()
    return typed_line("A problem's number to go back, or Enter to hand in", clock=left())


@contextmanager
def _ticking(left: Callable[[], str]) -> Iterator[None]:
    """Rewrite the clock at the start of the prompt each second, where the terminal allows."""
    if not (hasattr(signal, "setitimer") and is_interactive()):
        yield
        return

    def tick(_: int, frame: FrameType | None) -> None:
        # Only while waiting at a prompt: elsewhere it would write over other text.
        if frame and frame.f_code is typed_line.__code__:
            clock, editor = left(), sys.modules.get("readline")
            typed = editor.get_line_buffer() if editor else ""
            # An answer that has run on to a second row has no clock at the start of that one.
            if len(frame.f_locals.get("prompt", "") + typed) < width():
                os.write(sys.stdout.fileno(), f"\0337\r{clock}\0338".encode())

    earlier = signal.signal(signal.SIGALRM, tick)
    signal.setitimer(signal.ITIMER_REAL, 1, 1)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, earlier)


def _answer(practice: Practice, round_id: int, place: int, left: Callable[[], str]) -> None:
    practice.turn_to(round_id, place)
    attempt = practice.round(round_id).attempts[place - 1]
    typed = attempt.draft
    print(f"\n{shown(attempt.instance, with_code=False, number=place)}\n")
    for index, part in enumerate(question(attempt.instance).parts):
        if typed[index]:
            print(wrapped(f"You have {typed[index]}. Enter keeps it."))
        while (reply := ask(part, left)) in (Command.HINT, Command.STEPS, Command.SLIP):
            print("A round has no hints or steps.")
        if isinstance(reply, Command):
            return
        typed[index] = reply or typed[index]
        practice.save_answers(round_id, place, typed)


def _print_results(ended: Round) -> None:
    for place, attempt in enumerate(ended.attempts, 1):
        print(f"\n{problem_text(attempt.instance, number=place)}\n")
        if attempt.marks:
            print_marks(attempt.marks)
        print(f"\n{solution_with_lesson(attempt.instance)}")
    room = min(42, width() - 20)
    print(f"\n{'Problem':{room + 4}}{'Marks':>7}{'Time':>9}")
    for place, attempt in enumerate(ended.attempts, 1):
        marks = f"{attempt.marks.marks if attempt.marks else 0:g}/{attempt.instance.marks}"
        title, time = attempt.instance.problem.title[: room - 1], clock_text(attempt.seconds)
        print(f"{place:2}. {title:{room}}{marks:>7}{time:>9}")
    print(wrapped(total_text(ended.marks, ended.out_of, ended.by_hand), "Total: "))
