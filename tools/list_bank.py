"""Write docs/bank.md from the problem files. A test fails when the page is stale."""

from pathlib import Path

from problemgen.problems.bank import built_in_bank
from problemgen.problems.schema import Problem

PAGE = Path(__file__).resolve().parent.parent / "docs" / "bank.md"
INTRODUCTION = """# The bank

`python tools/list_bank.py` writes this page from the problem files. The givens are the names that
`problemgen solve ID NAME=VALUE...` takes. Those in brackets have a default, or can be left out
along with the parts that need them.
"""


def givens_and_parts(problem: Problem) -> str:
    givens = (
        f"[{name}]" if given.default or given.assume or given.optional else name
        for name, given in problem.printed_givens.items()
    )
    return f"{', '.join(givens)} → {', '.join(problem.ask)}"


def page() -> str:
    bank, lines = built_in_bank(), [INTRODUCTION]
    for topic in bank.topics:
        lines += [f"## {topic}", "", "| Id | Level | Title | Given → asked |", "| --- " * 4 + "|"]
        for problem in (problem for problem in bank.problems if problem.topic == topic):
            forms = "; or ".join(map(givens_and_parts, (problem, *problem.forms)))
            lines.append(f"| `{problem.id}` | {problem.level} | {problem.title} | {forms} |")
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
