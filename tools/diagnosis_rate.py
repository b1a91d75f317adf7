"""Measure how often a wrong answer that no known mistake produced is given a diagnosis."""

import random
from collections.abc import Sequence

import problemgen
from problemgen.marking.diagnosis.matching import diagnose
from problemgen.problems.answers import Answer
from problemgen.problems.instance import Instance
from problemgen.quantities.values import Value, numbers_in


def anywhere(answer: Answer, seen: Sequence[Value], rng: random.Random) -> Value:
    """A value in the kind's range, or in the span of real answers where the kind has no range."""
    kind, precision = answer.notation.kind, answer.notation.precision
    numbers = [root for value in seen for root in numbers_in(value)]
    if not numbers or precision is None:
        return rng.choice(seen)
    low, high = (kind.low, kind.high) if kind.high <= 360 else (min(numbers), max(numbers))
    value = precision.round(rng.uniform(low, high)) - 0.5 * (kind.style == "date")
    return (value,) if answer.notation.several else value


def false_diagnosis_rates(
    instances: Sequence[Instance], trials: int, rng: random.Random
) -> tuple[float, float]:
    """The rates for uniform answers, and for plausible ones: the answers of another draw."""
    uniform, plausible = [], []
    for _ in range(trials):
        instance = rng.choice(instances)
        alike = [each for each in instances if each.problem is instance.problem]
        other = rng.choice(alike)
        asked = [answer for answer in instance.answers if answer.name in instance.problem.steps]
        guessed = {
            answer.name: anywhere(answer, [each.values[answer.name] for each in alike], rng)
            for answer in asked
        }
        copied = {answer.name: answer.value for answer in other.answers}
        for results, typed in ((uniform, guessed), (plausible, copied)):
            wrong = (a for a in asked if not a.accepts(typed[a.name]))
            results += [diagnose(instance, answer, typed) is not None for answer in wrong]
    return sum(uniform) / len(uniform), sum(plausible) / len(plausible)


if __name__ == "__main__":
    rates = {}
    for problem in problemgen.list_problems():
        drawn = [problemgen.draw(problem.id, seed=seed) for seed in range(60)]
        if not all(instance.valued for instance in drawn):
            continue
        rates[problem.id] = false_diagnosis_rates(drawn, 2000, random.Random(0))
        print(f"{problem.id:32}", *(f"{rate:7.2%}" for rate in rates[problem.id]))
    for name, summary in (("mean", lambda rates: sum(rates) / len(rates)), ("worst", max)):
        print(
            f"{name:32}", *(f"{summary(each):7.2%}" for each in zip(*rates.values(), strict=True))
        )
