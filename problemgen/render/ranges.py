"""Print the range that is accepted for an answer."""

import math

from ..phrases import phrase
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..quantities.notation import Notation
from ..quantities.printing import print_value
from .wanted import margin


def printed_ends(answer: Answer) -> tuple[list[tuple[float, float]], Notation]:
    """The lowest and highest answers that earn the marks, in the key's own digits if they serve."""
    asked, noise = answer.notation.precision, answer.notation.noise
    ends = [(low, high) for low, high in answer.accepted if low < high]
    if asked and all(abs(asked.round(end) - end) < noise for pair in ends for end in pair):
        return ends, answer.notation
    if not asked or asked.figures or asked.size > answer.tolerance / 5 + noise:
        return ends, answer.range_notation
    step = asked.size
    inward = [
        (math.ceil(a / step - 1e-6) * step, math.floor(b / step + 1e-6) * step) for a, b in ends
    ]
    return inward, answer.notation


def range_ends(answer: Answer) -> list[tuple[str, str]]:
    ends, notation = printed_ends(answer)
    return [(print_value(low, notation), print_value(high, notation)) for low, high in ends]


def accepted_range(answer: Answer) -> str:
    """Return "" for an answer that must be exact."""
    kind = answer.notation.kind
    texts = []
    for (low, high), ends in zip(range_ends(answer), printed_ends(answer)[0], strict=True):
        if kind.wrap(ends[0]) > kind.wrap(ends[1]):
            seam = print_value(float(kind.low), Notation(kind))
            texts.append(phrase("range_through_seam", low=low, high=high, seam=seam))
        else:
            texts.append(phrase("range", low=low, high=high))
    return " and ".join(texts)


def tolerance_text(instance: Instance, answer: Answer) -> str:
    if instance.problem.read_givens or answer.task:
        return ""
    return f"±{size}" if (size := margin(instance, answer)) else ""
