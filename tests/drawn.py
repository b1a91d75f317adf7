from functools import cache

import problemgen


@cache
def draws(problem_id, count=12):
    return [problemgen.draw(problem_id, seed=seed) for seed in range(count)]
