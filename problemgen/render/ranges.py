"""Print the range that is accepted for an answer."""

from ..phrases import phrase
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..quantities.notation import Notation
from ..quantities.printing import print_value


def range_ends(answer: Answer) -> list[tuple[str, str]]:
    asked = answer.notation.precision
    ends = [end for pair in answer.accepted for end in pair]
    is_exact = asked and all(abs(asked.round(end) - end) < answer.notation.noise for end in ends)
    notation = answer.notation if is_exact else answer.range_notation
    return [
        (print_value(low, notation), print_value(high, notation))
        for low, high in answer.accepted
        if low < high
    ]


def accepted_range(answer: Answer) -> str:
    """Return "" for an answer that must be exact."""
    kind = answer.notation.kind
    texts = []
    for (low, high), ends in zip(range_ends(answer), answer.accepted, strict=False):
        if kind.wrap(ends[0]) > kind.wrap(ends[1]):
            seam = print_value(float(kind.low), Notation(kind))
            texts.append(phrase("range_through_seam", low=low, high=high, seam=seam))
        else:
            texts.append(phrase("range", low=low, high=high))
    return " and ".join(texts)


def tolerance_text(instance: Instance, answer: Answer) -> str:
    written = instance.problem.ask[answer.name].tolerance or ""
    size = "" if written.endswith("%") else instance.problem.steps[answer.name].step_size(written)
    return f"±{size or written}" if written else ""
