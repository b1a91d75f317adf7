"""The figures that a problem can ask for, and what each is drawn from.

Each is a file in figures/drawers/, whose docstring names its arguments. The file is read and not
imported, so that validating a problem does not load numpy.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

_FOLDER = Path(__file__).resolve().parent.parent / "figures" / "drawers"


class Arguments(NamedTuple):
    needs: tuple[str, ...]
    """Each is the quantity of the same name, unless the problem says otherwise."""
    takes: tuple[str, ...]


@cache
def _files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_FOLDER.glob("[a-z]*.py"))}


@cache
def docstring_of(name: str) -> str:
    return _files()[name].read_text(encoding="utf-8").split('"""')[1]


class _Figures(Mapping[str, Arguments]):
    def __getitem__(self, name: str) -> Arguments:
        def listed(heading: str) -> tuple[str, ...]:
            found = re.search(rf"^{heading}:(.*(?:\n +.*)*)", docstring_of(name), re.M)
            return tuple(found[1].split()) if found else ()

        return Arguments(listed("Needs"), listed("Takes"))

    def __iter__(self) -> Iterator[str]:
        return iter(_files())

    def __len__(self) -> int:
        return len(_files())


FIGURES = _Figures()


def figure_arguments(figure: dict[str, str]) -> dict[str, str]:
    """Return the expression for each argument."""
    own = {name: text for name, text in figure.items() if name != "draw"}
    return {name: name for name in FIGURES[figure["draw"]].needs} | own
