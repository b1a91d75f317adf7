"""Bring the table of lessons in docs/course.md up to date."""

from pathlib import Path

from problemgen.course import outline

PAGE = Path(__file__).resolve().parent.parent / "docs" / "course.md"
HEADING = "## The lessons\n"


def page() -> str:
    rows = ["| | Id | Title | After | Problems |", "| --- | --- | --- | --- | --- |"]
    for each in outline().values():
        after = ", ".join(
            str(other.number) for other in outline().values() if other.id in each.needs
        )
        problems = ", ".join(f"`{name}`" for name in each.problems)
        rows.append(f"| {each.number} | `{each.id}` | {each.title} | {after} | {problems} |")
    return "\n".join([PAGE.read_text("utf-8").partition(HEADING)[0] + HEADING, *rows, ""])


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
