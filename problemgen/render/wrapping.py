"""Break plain text to fit a terminal, between words or terms and never inside a value."""

import os
import re
import sys
from collections.abc import Iterator
from itertools import pairwise

WIDTH = 88
"""The longest line, and what a pipe or a file always gets."""
_NARROWEST = 20

_NEVER, _RELUCTANTLY, _PER_BRACKET = 10_000, 1_000, 10
_RANKS = {"=": 1, "≈": 1, "<": 1, ">": 1, "≤": 1, "≥": 1, "+": 2, "−": 2, "±": 2, "×": 3, "/": 3}
_FUNCTION = r"(?:arc)?(?:sin|cos|tan)(?:\^\d)?|ln"
_WORD = rf"[(“]?(?!(?:{_FUNCTION})$)[A-Za-zÀ-ž’'-]{{2,}}[)”.,;:?]*"
_MONTH = r"(?:Jan|Febr)uary|March|April|May|June|July|August|(?:Septem|Octo|Novem|Decem)ber"
_IN_A_VALUE = (
    r"(?:[0-9⁰¹²³⁴-⁹] (?:[^\W\d]|%|/\w)|[°′″ms] [NSEW]\b|\d × 10[⁻⁰¹²³⁴-⁹]|"
    rf"(?:{_MONTH}|\bAD) (?:\d|AD\b)|(?<=  )[A-F]: )"
)


def width() -> int:
    """Measured each time, since a window may be resized during a drill."""
    try:
        if not sys.stdout.isatty():
            return WIDTH
        asked = os.environ.get("COLUMNS", "")
        columns = int(asked) if asked.isdecimal() else os.get_terminal_size().columns
    except (AttributeError, OSError, ValueError):
        return WIDTH
    return min(max(columns or WIDTH, _NARROWEST), WIDTH)


def wrapped(text: str, first: str = "", rest: str | None = None) -> str:
    """`first` starts the first line, and `rest` the others, which otherwise line up with it."""
    most, text = width(), re.sub(r"[\t-\r]", " ", text).strip(" ")
    if not text:
        return ""
    indent = " " * len(first) if rest is None else rest
    if len(first) + len(text) <= most:
        return first + text
    if len(indent) > 0.4 * most:
        # A wide label would leave a thin column, so the text goes under it.
        indent = " " * min(len(first) - len(first.lstrip()) + 2, 6)
        return "\n".join([first.rstrip(), *_lines(text, indent, indent, most)])
    return "\n".join(_lines(text, first, indent, most))


def _lines(text: str, first: str, rest: str, most: int) -> Iterator[str]:
    gaps, start, indent = [each for each in _gaps(text) if each[2] < _NEVER], 0, first
    while len(indent) + len(text) - start > most and gaps:
        fitting = [gap for gap in gaps if len(indent) + gap[0] - start <= most] or gaps[:1]
        end, after, _ = min(reversed(fitting), key=lambda gap: gap[2])
        yield indent + text[start:end]
        gaps, start, indent = [gap for gap in gaps if gap[0] > end], after, rest
    yield indent + text[start:]


def _gaps(text: str) -> Iterator[tuple[int, int, int]]:
    """Yield where each run of spaces starts and ends, and how bad a break there would be."""
    found = re.finditer(f"(?=({_IN_A_VALUE}))", text)
    in_values = {place for each in found for place in range(*each.span(1))}
    words, depth = list(re.finditer("[^ ]+", text)), 0
    for before, after in pairwise(words):
        depth = max(0, depth + before[0].count("(") - before[0].count(")"))
        rank = _NEVER if before.end() in in_values else _rank(before[0], after[0], depth)
        yield before.end(), after.start(), rank


def _rank(before: str, after: str, depth: int) -> int:
    """A sign goes with what follows it, and a sum breaks before a product does."""
    if before in _RANKS or re.search(rf"(?:^|[(−])(?:{_FUNCTION})$", before):
        return _RELUCTANTLY
    if after in _RANKS:
        return _RANKS[after] + _PER_BRACKET * depth
    has_word = re.fullmatch(_WORD, before) or re.fullmatch(_WORD, after)
    if before.endswith(","):
        return 0 if has_word else _PER_BRACKET * depth
    if has_word or before.endswith((".", ";", ":", "?")) or after.startswith("["):
        return 0
    return max(_RANKS.values()) + 1 + _PER_BRACKET * depth


def table(rows: list[list[str]], *, left: int = 0, gap: int = 2) -> str:
    """Align columns, the first `left` of them leftwards.

    Those that do not fit follow as further tables, each with the first column again.
    """
    sizes = [max(map(len, column)) for column in zip(*rows, strict=True)]
    groups = [[0]]
    for place in range(1, len(sizes)):
        used = sum(sizes[each] + gap for each in groups[-1])
        if used + sizes[place] > width() and len(groups[-1]) > 1:
            groups.append([0])
        groups[-1].append(place)

    def line(row: list[str], group: list[int]) -> str:
        cells = (f"{row[at]:{'<' if at < left else '>'}{sizes[at]}}" for at in group)
        text = (" " * gap).join(cells).rstrip()
        return text if len(text) <= width() else wrapped(" ".join(text.split()))

    return "\n\n".join("\n".join(line(row, group) for row in rows) for group in groups)
