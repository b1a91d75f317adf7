"""The marking scheme of an unguided problem: its marks, shared among the steps to its goals."""

from collections.abc import Iterator, Mapping

from .schema import Problem

Scheme = dict[str, dict[str, float]]
"""For each goal, the marks of the steps that it is the first to need."""


def scheme_of(problem: Problem) -> Scheme:
    if "scheme" not in problem.memo:
        problem.memo["scheme"] = _written(problem) if problem.scheme else _from_parts(problem)
    scheme: Scheme = problem.memo["scheme"]
    return scheme


def _stages(problem: Problem, ends: list[str]) -> Iterator[tuple[str, list[str]]]:
    """Yield each end with the steps that it adds to the route. A table's rows count as one."""
    done = set(problem.repeats) - set(ends)
    for end in sorted(ends, key=list(problem.steps).index):
        added = [name for name in problem.route_to(end) if name not in done]
        done.update(added)
        yield end, added


def _written(problem: Problem) -> Scheme:
    return {
        goal: {name: problem.scheme.get(name, 0.0) for name in steps}
        for goal, steps in _stages(problem, list(problem.goals))
    }


def _from_parts(problem: Problem) -> Scheme:
    """A part's marks go to the steps that it adds, and twice as many to an inverse function."""
    route = problem.route_to(*problem.goals)
    weights: dict[str, float] = {}
    for part, steps in _stages(problem, [name for name in problem.ask if name in route]):
        efforts = {name: 1 + problem.steps[name].inverts for name in steps}
        share = problem.ask[part].marks / sum(efforts.values())
        weights |= {name: share * effort for name, effort in efforts.items()}
    stages = {
        goal: {name: weights.get(name, 0.0) for name in steps}
        for goal, steps in _stages(problem, list(problem.goals))
    }
    total = problem.marks
    totals = shared_out(total, {goal: sum(steps.values()) for goal, steps in stages.items()})
    return {
        goal: {name: halves / 2 for name, halves in shared_out(2 * totals[goal], steps).items()}
        for goal, steps in stages.items()
    }


def shared_out(total: int, weights: Mapping[str, float]) -> dict[str, int]:
    """Sainte-Laguë's shares, after one for each where there are enough. Ties go to the later."""
    shares = dict.fromkeys(weights, int(total >= len(weights)))
    for _ in range(total - sum(shares.values())):
        claims = {name: round(weights[name] / (2 * shares[name] + 1), 9) for name in weights}
        shares[max(reversed(claims), key=claims.__getitem__)] += 1
    return shares


def scheme_faults(problem: Problem) -> Iterator[tuple[str, str]]:
    if not problem.scheme:
        return
    scheme, total = scheme_of(problem), problem.marks
    for name in problem.scheme.keys() - {name for steps in scheme.values() for name in steps}:
        yield "scheme", f"{name} is not a step on the way to a goal"
    totals = [sum(steps.values()) for steps in scheme.values()]
    if sum(totals) != total or any(each % 1 or each < 1 for each in totals):
        yield "scheme", f"share out {total} marks, with a whole number on the way to each goal"
