"""Find the slip, in the terminal."""

from ..errors import UnreadableError
from ..marking.find_slip import Checkpoint, SlipSearch, read_value_at
from ..marking.verdicts import Marks
from ..phrases import phrase
from ..render.wrapping import wrapped
from .prompts import typed_line


def searches(marks: Marks | None) -> dict[str, SlipSearch]:
    """By letter, the parts whose slip can be looked for."""
    found = {part.letter: SlipSearch(marks, part.letter) for part in marks.parts} if marks else {}
    return {letter: search for letter, search in found.items() if search.is_offered}


def find_slip(search: SlipSearch) -> None:
    """Ask for one value after another, and stop at the first that differs."""
    print(wrapped(f"{phrase('slip_how')} Enter leaves one out, and done ends."))
    typed: dict[str, str] = {}
    for point in search.checkpoints:
        if (text := _value(point)) is None:
            break
        typed[point.key] = text
        if text and search.find(typed).key:
            break
    finding = search.find(typed)
    print(wrapped(f"{finding.said} {finding.mistake}"))
    for line in finding.lines:
        print(wrapped(line.text, "    ", "      "))


def _value(point: Checkpoint) -> str | None:
    named = ", ".join(filter(None, [point.label, point.symbol.text]))
    while True:
        text = typed_line(f"{named} ({point.unit})" if point.unit else named, "    ")
        if text.lower() in ("quit", "q", "exit"):
            raise EOFError
        if text.lower() == "done":
            return None
        try:
            if text and text.lower() != "skip":
                read_value_at(text, point)
                return text
        except UnreadableError as error:
            print(wrapped(str(error), "    "))
        else:
            return ""
