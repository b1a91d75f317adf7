"""Find words that a lesson uses before the course has taught them."""

import re
from collections.abc import Iterator
from functools import cache

from .outline import Heading, earlier, outline
from .schema import built_in_lesson


def _singular(term: str) -> str:
    return re.sub(r"(?<![siu])s$", "", term)


@cache
def _teachers() -> dict[str, list[Heading]]:
    found: dict[str, list[Heading]] = {}
    for heading in outline().values():
        for section in built_in_lesson(heading).teach:
            for term in section.terms:
                found.setdefault(_singular(term.lower()), []).append(heading)
    return found


def untaught(text: str, heading: Heading) -> Iterator[tuple[str, Heading]]:
    """Each term in the text that is new after this lesson, and the lesson that has it."""
    known, plain = {heading, *earlier(heading)}, " ".join(text.lower().split())
    # The longest first, so that "plane sine rule" is not also read as "sine rule".
    for term in sorted(_teachers(), key=len, reverse=True):
        plain, count = re.subn(rf"\b{re.escape(term)}s?\b", "", plain)
        if count and known.isdisjoint(_teachers()[term]):
            yield term, _teachers()[term][0]
