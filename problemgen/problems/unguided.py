"""Rewrite a problem to ask only its goals, for all its marks."""

from dataclasses import replace

from ..expressions.parsing import names_in_prose
from ..phrases import phrase
from .instance import Instance, answers_from
from .route import Routes
from .schema import Mistake, Problem
from .schemes import scheme_of


def asked_unguided(instance: Instance) -> Instance:
    """Return the same draw, with only its goals asked."""
    problem = unguided(instance.problem)
    answers = answers_from(Routes(problem, instance.givens))
    wording = instance.wording % len(problem.statement)
    return replace(instance, problem=problem, answers=answers, wording=wording)


def unguided(problem: Problem) -> Problem:
    if problem.goals and not problem.unguided and "unguided" not in problem.memo:
        problem.memo["unguided"] = _rewritten(problem)
    found: Problem = problem.memo.get("unguided", problem)
    return found


def _rewritten(problem: Problem) -> Problem:
    scheme = scheme_of(problem)
    goals = {
        goal: replace(
            problem.ask[goal],
            uncertainty_of=next((n for n in scheme if n == problem.ask[goal].uncertainty_of), None),
            prompt=problem.goals[goal] or problem.ask[goal].prompt,
            marks=round(sum(steps.values())),
        )
        for goal, steps in scheme.items()
    }
    bare = replace(
        problem,
        unguided=True,
        statement=problem.unguided_statement or problem.statement,
        unguided_statement=(),
        steps={n: replace(s, mistakes=_unmarked(s.mistakes)) for n, s in problem.steps.items()},
        ask=goals,
        scheme={name: marks for steps in scheme.values() for name, marks in steps.items()},
        mistakes=_unmarked(problem.mistakes),
        forms=(),
    )
    return replace(bare, hints=_hints(problem, bare.in_use))


def _unmarked(mistakes: tuple[Mistake, ...]) -> tuple[Mistake, ...]:
    """The scheme gives the marks for a mistake."""
    return tuple(replace(mistake, marks={}) for mistake in mistakes)


def _hints(problem: Problem, in_use: frozenset[str]) -> tuple[str, ...]:
    """The problem's own, and then the parts that are no longer asked."""
    parts = (name for name in problem.ask if name in in_use - problem.goals.keys())
    prompts = " ".join(problem.ask[name].prompt for name in parts)
    own = [hint for hint in problem.hints if names_in_prose(hint) <= in_use][:9]
    return (*own, phrase("on_the_way", prompts=prompts)) if prompts else tuple(own)
