from functools import cache

import problemgen
from problemgen.quantities.printing import print_value


@cache
def draws(problem_id, count=12):
    return [problemgen.draw(problem_id, seed=seed) for seed in range(count)]


def key_answers(instance):
    """What the key prints, which is what a student who gets it right types."""
    return [a.right_letter or print_value(a.value, a.notation) for a in instance.answers]
