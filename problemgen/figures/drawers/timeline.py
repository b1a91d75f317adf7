"""Up to five moments, in the order of their `at`, or readings of `clocks`, with arrows between.

Takes: mark1 mark2 mark3 mark4 mark5 at1 at2 at3 at4 at5 span12 span23 span34 span45 span13
    clocks
"""

from ..arguments import Arguments
from ..canvas import Canvas

_WIDTH = 204


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("clocks" if given.raw("clocks") else "timeline")
    marks = [number for number in "12345" if f"mark{number}" in given]
    times = {number: given.raw(f"at{number}") for number in marks}
    if not all(isinstance(time, float) for time in times.values()):
        times = {number: int(number) for number in marks}
    order = sorted(set(times.values()))
    marks.sort(key=times.__getitem__)
    at = {mark: _WIDTH * order.index(times[mark]) / max(1, len(order) - 1) for mark in marks}
    canvas.arrow(-14, _WIDTH + 20)
    for index, (mark, x) in enumerate(at.items()):
        # With many marks, every other name hangs lower.
        foot = x - (20j if index % 2 and len(marks) > 3 else 5j)
        canvas.line(x + 5j, foot)
        canvas.label(given.label(f"mark{mark}"), foot, way=-1j, size=10.5)
    spans = [(a, b) for a, b in ("12", "23", "34", "45", "13") if f"span{a}{b}" in given]
    taken: list[tuple[float, float]] = []
    level = 12j
    for start, end in (span for span in spans if {*span} <= at.keys()):
        low, high = sorted((at[start], at[end]))
        if low == high:
            continue
        if any(low < other_high and other_low < high for other_low, other_high in taken):
            level, taken = level + 22j, []
        taken.append((low, high))
        for x in (low, high):
            canvas.line(x + 5j, x + level + 3j, style="faint")
        canvas.arrow(at[start] + level, at[end] + level, style="thin")
        canvas.label(given.label(f"span{start}{end}"), (low + high) / 2 + level, way=1j, size=10.5)
    return canvas
