"""Measure how well a student who only looks at the options can guess on multiple-choice parts."""

from collections import Counter
from collections.abc import Iterable

import problemgen
from problemgen.problems.answers import Answer


def guesses(answer: Answer) -> dict[str, float]:
    values = [option.value for option in answer.options]
    ordered, mean = sorted(values), sum(values) / len(values)

    def nearest_gap(value: float) -> float:
        return min(abs(value - other) for other in values if other != value)

    return {
        **{f"letter {letter}": option.value for letter, option in answer.lettered.items()},
        **{f"size {rank}": value for rank, value in enumerate(ordered, 1)},
        "nearest the mean": min(values, key=lambda value: abs(value - mean)),
        "nearest another": min(values, key=nearest_gap),
        "furthest from the others": max(values, key=nearest_gap),
    }


def parts(seeds: Iterable[int]) -> list[Answer]:
    sheets = (problemgen.generate(count=97, seed=seed, choices=True).sheets[0] for seed in seeds)
    return [answer for sheet in sheets for each in sheet.problems for answer in each.valued]


def success(answers: list[Answer]) -> dict[str, float]:
    """The share of the parts with four numbers that each way of guessing gets right."""
    numeric = [a for a in answers if [type(option.value) for option in a.options] == [float] * 4]
    right = Counter(way for a in numeric for way, value in guesses(a).items() if value == a.value)
    return {way: right[way] / len(numeric) for way in guesses(numeric[0])}


if __name__ == "__main__":
    drawn = parts(range(12))
    for way, share in success(drawn).items():
        print(f"{way:26}{share:6.1%}")
    wrong = [o for a in drawn if not a.notation.options for o in a.options if o.value != a.value]
    sources = Counter("miscopied" if o.mistake == "miscopied" else bool(o.mistake) for o in wrong)
    for source, name in (
        (True, "a known mistake"),
        ("miscopied", "a miscopied given"),
        (False, "other"),
    ):
        print(f"from {name:21}{sources[source] / len(wrong):6.1%}")
    print(
        "options in a part", dict(Counter(len(a.options) for a in drawn if not a.notation.options))
    )
