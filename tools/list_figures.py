"""Write the table in docs/figures.md from the drawers. A test fails when it is stale."""

from pathlib import Path

from problemgen.problems.figures import FIGURES, docstring_of

PAGE = Path(__file__).resolve().parent.parent / "docs" / "figures.md"
HEADING = "| Figure | Shows | Needs | May take |\n| --- | --- | --- | --- |\n"


def row(name: str) -> str:
    cells = (f"`{' '.join(names)}`" if names else "" for names in FIGURES[name])
    return f"| `{name}` | {docstring_of(name).splitlines()[0]} | {' | '.join(cells)} |\n"


def page() -> str:
    """The table is the last thing on the page."""
    before = PAGE.read_text(encoding="utf-8").partition(HEADING)[0]
    return before + HEADING + "".join(map(row, FIGURES))


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
