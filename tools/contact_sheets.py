"""Print figures side by side, to be looked at: contact_sheets.py OUT.pdf [ID...] [--south].

Each form of each problem gets three draws and its sketch. Any faults are listed.
"""

import sys
from collections.abc import Iterator
from html import escape
from pathlib import Path

from problemgen.figures import figure_faults, figure_of
from problemgen.press import pluto
from problemgen.press.fonts import text_font_css
from problemgen.problems.bank import built_in_bank
from problemgen.problems.drawing import draw
from problemgen.problems.instance import Instance
from problemgen.problems.schema import Problem

STYLE = """@page { size: 355mm 312mm; margin: 4mm } body { font: 8pt "Problemgen Serif" }
div { display: inline-block; width: 66mm; margin: 1mm; vertical-align: top; text-align: center }
svg { max-width: 100% } p { margin: 0 }"""


def three_of_each_form(problem: Problem, south: bool) -> Iterator[Instance]:
    seen: dict[int, int] = {}
    for seed in range(3 + 12 * len(problem.forms)):
        instance = draw(problem, seed, south=south)
        seen[id(instance.problem)] = seen.get(id(instance.problem), 0) + 1
        if seen[id(instance.problem)] <= 3:
            yield instance


def cells(problem: Problem, south: bool) -> Iterator[str]:
    for place, instance in enumerate(three_of_each_form(problem, south)):
        for fault in figure_faults(instance):
            print(f"{problem.id}: {fault}")
        for key in ("figure", "sketch")[: 1 if place else 2]:
            if figure := figure_of(instance, key):
                yield f"<div><p>{problem.id}</p>{figure.svg}<p>{escape(figure.caption)}</p></div>"


if __name__ == "__main__":
    output, *ids = (each for each in sys.argv[1:] if each != "--south")
    problems = [each for each in built_in_bank().problems if each.id in ids or not ids]
    page = "".join(cell for each in problems for cell in cells(each, "--south" in sys.argv))
    Path(output).write_bytes(pluto.pdf(page, text_font_css(set(page)) + STYLE).data)
