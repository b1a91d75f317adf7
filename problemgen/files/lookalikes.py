"""Name the tab, or the word processor's character, that is behind a fault in a YAML file.

Only a file that is refused anyway is searched, since in prose these characters are harmless.
"""

import re
import unicodedata
from collections.abc import Iterable

_SPACES = "\xa0\u2000-\u200a\u202f\u205f\u3000"
_INVISIBLE = "\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\ufeff"
_DASHES = "‐‑‒–—―－"
_FIXES = {
    "\t": "Replace it with spaces",
    f"[{_SPACES}]": "Replace it with an ordinary space",
    f"[{_INVISIBLE}\u200c\u200d]": "It is invisible: delete it, or type the line again",
    f"[{_DASHES}−•]": "Replace it with a hyphen, -",
    "[“”„«»]": 'Use straight quotes, ", at both ends',
    "[‘’‚]": "Use straight quotes, ', at both ends",
    "[：꞉∶]": "Replace it with a colon and a space",
    "[，、]": "Replace it with a comma",
    "…": "Write the values out, or a range as [low, high]",
}
# What stands where YAML expects its own marks. The character is the first group.
_AT_THE_START = (
    rf"^[ -]*([\t{_SPACES}{_INVISIBLE}])",
    rf"^ *([{_DASHES}−•])\s",
)
_ANYWHERE = (
    *_AT_THE_START,
    f"([{_INVISIBLE}]|(?<![^ -~])[\u200c\u200d])",
    rf"(?:^ *|[{{,] *|- )\w+([：꞉∶{_SPACES}](?<![{_SPACES}])|[{_SPACES}](?=:))",
    rf"[:,\[{{]([{_SPACES}])|([{_SPACES}])\s*(?:$|[,\]}}])",
    r"(?:: +|\[ *|, *|^ *(?:- +)?)([“”„«‘’‚])[^“”„«»]*[“”»‘’] *(?:$|[,:\]}#])",
    r"[\[{][^\]}]*?([，、])",
    rf"(?:: +|[\[,] *)[-\d.°]*\s*([…{_DASHES}])\s*(?:\d|[,\]}}]|$)(?<![:\[,] [{_DASHES}]\d)",
)


def described(character: str) -> str:
    """Say what it is and what to do.

    >>> described("–")
    'an en dash (–, U+2013). Replace it with a hyphen, -.'
    """
    name = "tab" if character == "\t" else unicodedata.name(character).lower()
    shown = f"{character}, " if character.isprintable() else ""
    fix = next(fix for pattern, fix in _FIXES.items() if re.fullmatch(pattern, character))
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name} ({shown}U+{ord(character):04X}). {fix}."


def lookalike_in(formula: str) -> str | None:
    """Describe the first such character of a formula, where none is harmless but a true minus."""
    odd = (c for c in formula if not c.isspace() and c != "−")
    return next((described(c) for c in odd if re.fullmatch("|".join(_FIXES), c)), None)


def misplaced(text: str, lines: Iterable[int], *, at_start: bool = False) -> tuple[int, str] | None:
    """Return the first of these lines, counted from 1, that has one, and what to say of it."""
    rows = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    for line in lines:
        row = rows[line - 1][:1000] if 0 < line <= len(rows) else ""
        for pattern in (
            () if row.lstrip(" ")[:1] == "#" else _AT_THE_START if at_start else _ANYWHERE
        ):
            if found := re.search(pattern, row):
                place = found.start(found.lastindex or 0)
                return line, f"column {place + 1} has {described(row[place])}"
    return None
