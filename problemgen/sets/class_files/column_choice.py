"""The columns that a coach names with --name-column."""

import re
from collections.abc import Sequence

from ...errors import ProblemgenError, suggestion
from ...files.names import loose_words
from .columns import Column, column_letters
from .headings import plain_heading

ADVICE = "If that is wrong, give the right one with --name-column."


def headings_in(choice: str) -> set[str]:
    """What the choice may name that cannot be a column's letter or number."""
    words = {plain_heading(word) for word in (choice, *re.split("[,+]", choice))}
    return {word for word in words if not re.fullmatch(r"[a-z]{,2}|\d+", word)}


def chosen_columns(choice: str, columns: Sequence[Column], source: str) -> list[Column]:
    """Read a heading, letter or number, or several with commas between them."""
    if whole := _column(choice, columns):
        return [whole]
    chosen = []
    for word in re.split("[,+]", choice):
        if not (column := _column(word, columns)):
            titles = [column.title for column in columns if column.title]
            raise ProblemgenError(
                f"{source} has no column “{word.strip()}”.{suggestion(word, titles)} Give a "
                f"heading, or a letter from A to {column_letters(len(columns) - 1)}, or its number."
            )
        chosen.append(column)
    return chosen


def _column(word: str, columns: Sequence[Column]) -> Column | None:
    plain, loose = plain_heading(word), loose_words(word)
    # A form's parts may be headed 1, 2, 3, but a number given here is a column's.
    found = (
        [c for c in columns if plain == str(c.place + 1)]
        or [c for c in columns if plain and plain == plain_heading(c.title)]
        or [c for c in columns if plain.upper() == column_letters(c.place)]
        or [c for c in columns if loose and loose == loose_words(c.title)]
    )
    # Microsoft Forms has an empty Name of its own before the form's.
    return max(found, key=lambda column: bool(column.filled), default=None)
