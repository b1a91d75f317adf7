"""All that the page's script needs to mark one problem."""

from typing import Any

from ..course.links import mistake_note
from ..marking.diagnosis.matching import coarser_forms, needs_support, slack, slips
from ..marking.diagnosis.slip import Slip
from ..marking.reading import asked_of, echo_of
from ..marking.tasks import task_data
from ..marking.uncertainties import role_of
from ..marking.verdicts import expected_text, explanation, option_said
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..quantities.reading import advice
from .page_route import route_data, whole_route
from .page_tables import asked_data, precision_data
from .page_trail import trail_data


def _part(instance: Instance, answer: Answer) -> dict[str, Any]:
    if answer.task:
        common = {key: getattr(answer, key) for key in ("name", "letter", "marks", "task")}
        return common | {"data": task_data(instance, answer), "expected": expected_text(answer)}
    notation = answer.notation
    options = [
        {
            "letter": letter,
            "value": option.value,
            "echo": echo_of(option.value, answer),
            "said": option_said(option),
            "mistake": option.mistake,
        }
        for letter, option in answer.lettered.items()
    ]
    return {
        **{key: getattr(answer, key) for key in ("name", "letter", "marks", "value", "tolerance")},
        "accepted": answer.accepted,
        "kind": notation.kind.name,
        "precision": precision_data(notation.precision),
        "echoPrecision": precision_data(answer.range_notation.precision),
        "choices": notation.options,
        "several": notation.several,
        "role": role_of(instance, answer),
        "options": options,
        "expected": expected_text(answer),
        "asked": asked_data(asked_of(instance, answer)),
        "advice": advice(notation),
    }


def _tidy(roots: tuple[float, ...]) -> tuple[float, ...]:
    """41.4 takes less room than 41.400000000000006."""
    return tuple(float(f"{root:.15g}") for root in roots)


def _slip(slip: Slip, instance: Instance) -> dict[str, Any]:
    """Where the slip leads in each part, or None where it changes nothing."""
    parts = [
        {
            "value": slip.values[answer.name],
            "reach": answer.tolerance * slip.scale,
            "slack": slack(slip, answer),
            "coarser": sorted(set(map(_tidy, coarser_forms(slip.values[answer.name], answer)))),
            "needsSupport": [needs_support(slip, answer, could) for could in (False, True)],
            "said": explanation(slip, instance, answer),
            "marks": slip.marks.get(answer.name, 0),
        }
        if answer.name in slip.values
        else None
        for answer in instance.answers
    ]
    words = {"nudge": slip.nudge, "lesson": mistake_note(slip.key, instance)}
    return {"key": slip.key, "literal": slip.literal, "parts": parts, **words}


def marking_data(instance: Instance) -> dict[str, Any]:
    is_chosen = all(answer.options for answer in instance.valued)
    steps = None if is_chosen else whole_route(instance)
    return {
        "parts": [_part(instance, answer) for answer in instance.answers],
        "slips": [] if is_chosen else [_slip(slip, instance) for slip in slips(instance)],
        "steps": [] if is_chosen else steps or route_data(instance),
        "trail": trail_data(instance) if steps else [],
    }
