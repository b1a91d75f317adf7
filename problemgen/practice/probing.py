"""Which question a placement round asks next.

It climbs the course a few lessons at a time, since a late lesson's easiest problem can be done
with none of the earlier ones. A right answer vouches for its lesson and those behind it.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..course import Heading, earlier, outline
from ..problems.bank import Entry
from .path import by_lesson

MAX_QUESTIONS = 8
_MOST_PARTS = 3
_STRIDE, _CAREFUL_STRIDE = 3, 2
"""How many lessons one answer may vouch for: as a rule, and at the start or after a miss."""


@dataclass(frozen=True)
class Reply:
    lesson: Heading
    is_right: bool
    is_blank: bool = False
    at: float = 0.0


def vouched_for(heading: Heading) -> set[str]:
    return {each.id for each in (heading, *earlier(heading))}


def known(replies: Sequence[Reply]) -> set[str]:
    return {lesson for reply in replies if reply.is_right for lesson in vouched_for(reply.lesson)}


def next_probe(replies: Sequence[Reply], entries: Sequence[Entry]) -> Entry | None:
    """None ends the round. A wrong answer may be a slip, so its lesson gets a second question."""
    if len(replies) >= MAX_QUESTIONS:
        return None
    quick = {lesson: _quick(own) for lesson, own in by_lesson(entries).items()}
    shown = known(replies)
    misses = Counter(reply.lesson.id for reply in replies if not reply.is_right)
    unknown = {reply.lesson.id for reply in replies if reply.is_blank}
    unknown |= {lesson for lesson, own in quick.items() if not own or misses[lesson] > 1}
    stride = _STRIDE if replies and replies[-1].is_right else _CAREFUL_STRIDE

    def gain(heading: Heading) -> int:
        new = vouched_for(heading) - shown
        # A lesson that was missed is asked again alone, once all behind it is known.
        most = stride if new.isdisjoint(misses) else 1
        return len(new) if len(new) <= most and new.isdisjoint(unknown) else 0

    best = max(outline().values(), key=gain)
    if not gain(best):
        return None
    questions = sorted(
        quick[best.id], key=lambda e: (len(e.load().ask) > _MOST_PARTS, e.topic != best.topic)
    )
    return questions[misses[best.id] % len(questions)]


def _quick(problems: Sequence[Entry]) -> list[Entry]:
    """One stray easy problem does not stand for a lesson of hard ones."""
    easy = [e for e in problems if e.level <= 2 and not (e.on_request or e.has_data)]
    return easy if len(easy) >= min(2, len(problems)) else []
