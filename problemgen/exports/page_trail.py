"""The values on the way to each answer, for finding a slip in the page."""

from typing import Any

from ..marking.trail.checkpoints import Checkpoint, checkpoints_of
from ..marking.trail.leads import leads_to
from ..marking.trail.lines import forms
from ..problems.instance import Instance
from ..quantities.reading import advice
from .page_tables import asked_data, precision_data


def _point(instance: Instance, point: Checkpoint) -> dict[str, Any]:
    notation, lines = point.notation, []
    for form in forms(instance, point):
        # A part's own result is printed only with the working, which the page has elsewhere.
        if point.step not in form.tells:
            lines.append([sorted(form.tells), [line.screen_html for line in form.lines]])
            if not form.tells:
                break
    return {
        **{key: getattr(point, key) for key in ("key", "label", "unit", "function", "coarsest")},
        **{key: getattr(point, key) for key in ("near", "leeway", "honest")},
        "symbol": point.symbol.screen_html,
        "kind": notation.kind.name,
        "echoPrecision": precision_data(point.as_answer.range_notation.precision),
        "precision": precision_data(notation.precision),
        "choices": notation.options,
        "several": notation.several,
        "options": [],
        # It has no part's letter to take off the front, so this pattern matches nothing.
        "asked": asked_data(point.asked) | {"ownName": "(?!)"},
        "advice": advice(notation),
        "leads": [[value, slip.nudge] for value, slip in leads_to(instance, point)],
        "lines": lines,
    }


def trail_data(instance: Instance) -> list[dict[str, Any]]:
    problem = instance.problem
    return [
        {
            "name": name,
            "uses": sorted(problem.steps[name].inputs & problem.steps.keys()),
            "points": [_point(instance, point) for point in checkpoints_of(instance, name)],
        }
        for name in problem.route_to(*(answer.name for answer in instance.valued))
    ]
