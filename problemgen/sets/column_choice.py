"""The columns that a coach names with --name-column."""

import re
from collections.abc import Sequence

from ..errors import ProblemgenError
from ..files.names import folded


def chosen_columns(choice: str, titles: Sequence[str], source: str) -> list[int]:
    places = []
    for word in map(folded, choice.split(",")):
        if word in titles:
            places.append(titles.index(word))
        elif re.fullmatch("[a-z]|[1-9][0-9]?", word):
            places.append(int(word) - 1 if word.isdigit() else ord(word) - ord("a"))
        else:
            raise ProblemgenError(f"{source} has no column “{word}”.")
    return places
