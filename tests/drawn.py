from dataclasses import replace
from functools import cache

import pytest

import problemgen
from problemgen.problems.bank import built_in_bank
from problemgen.quantities.printing import print_value
from problemgen.sets.codes import read_code


@cache
def draws(problem_id, count=12):
    return [problemgen.draw(problem_id, seed=seed, unguided=False) for seed in range(count)]


def key_answers(instance):
    """What the key prints, which is what a student who gets it right types."""
    return [a.right_letter or print_value(a.value, a.notation) for a in instance.answers]


def mixed_class(variants, **options):
    """A set of the first format, whose sheets may differ in form and outcome."""
    made = problemgen.generate(**options)
    old = replace(made, code=str(replace(read_code(made.code), format=1)), sheets=())
    return problemgen.for_class(old, variants=variants, banks=options.get("banks", ()))


each_with_values = pytest.mark.parametrize(
    "problem",
    [each for each in built_in_bank().problems if each.ask.keys() != each.tasks.keys()],
    ids=lambda problem: problem.id,
)
