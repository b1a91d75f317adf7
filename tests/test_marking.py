import pytest

import problemgen
from problemgen.problems.bank import built_in_bank
from tests.drawn import draws


def verdicts(instance, *typed):
    return [str(part.verdict) for part in problemgen.mark(instance, typed).parts]


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("0.01", "correct"),
        ("359.99°", "correct"),
        ("-0.01", "correct"),
        ("359°59′", "correct"),
        ("359.8", "wrong"),
        ("180.01", "wrong"),
        ("never sets", "wrong"),
        (" ", "blank"),
        ("0.01 km", "unreadable"),
    ],
)
def test_a_bearing_is_compared_on_the_circle(typed, verdict):
    route = problemgen.solve("great-circle-distance", lat1=0, lon1=0, lat2=45, lon2=0.01)
    assert verdicts(route, "", "", typed)[2] == verdict


def test_hour_angle_and_longitude_wrap_but_altitude_does_not():
    star = problemgen.solve("horizontal-to-hour", lat=0, alt=60, az=90)
    assert [verdicts(star, "0", typed)[1] for typed in ("-2h", "22h", "2h")] == [
        "correct",
        "correct",
        "wrong",
    ]
    place = problemgen.solve(
        "great-circle-destination", lat1=0, lon1=170, bearing=90, distance=3335.85
    )
    assert {verdicts(place, "0", typed)[1] for typed in ("200° E", "160 W")} == {"correct"}
    sky = problemgen.solve("hour-to-horizontal", lat=0, dec=0, hour_angle=2)
    assert [verdicts(sky, typed)[0] for typed in ("60", "420", "120")] == [
        "correct",
        "wrong",
        "wrong",
    ]


@pytest.mark.parametrize(
    ("parts", "typed", "verdict"),
    [
        ((40, 50, 35), "43.12 or 136.88", "correct"),
        ((40, 50, 35), "136°53′, 43°07′", "correct"),
        ((40, 50, 35), "43.12", "wrong"),
        ((40, 50, 35), "43.12 or 43.13", "wrong"),
        ((40, 50, 35), "43.12 or 136.88 or 90", "wrong"),
        ((40, 50, 35), "no solution", "wrong"),
        ((20, 70, 60), "no such triangle", "correct"),
        ((20, 70, 60), "90", "wrong"),
    ],
)
def test_roots_count_in_any_order(parts, typed, verdict):
    triangle = problemgen.solve("triangle-ssa", **dict(zip("abA", parts, strict=True)))
    assert verdicts(triangle, typed) == [verdict]


def test_dates_times_and_choices():
    moment = problemgen.solve("julian-to-date", jd=2460739.39583)
    assert verdicts(moment, "4 March 2025", "9:30 pm", "tue") == ["correct"] * 3
    assert verdicts(moment, "2025-04-03", "9:30", "Friday") == ["wrong"] * 3
    assert verdicts(moment, "4/3/25", "late", "T") == ["unreadable"] * 3


AUTOMATIC = [problem for problem in built_in_bank().problems if not problem.by_hand]


@pytest.mark.parametrize("problem", AUTOMATIC, ids=lambda problem: problem.id)
def test_the_json_value_and_tolerance_describe_what_is_accepted(problem):
    instance = problemgen.draw(problem.id, seed=99)
    answers = problemgen.to_json(instance)["answers"].values()

    def typed(answer, tolerances):
        if isinstance(answer["value"], str) or answer["value"] == []:
            return answer["text"] if abs(tolerances) <= 1 else ""
        roots = answer["value"] if isinstance(answer["value"], list) else [answer["value"]]
        # A whole number has no tolerance, so its nearest miss is by one.
        miss = tolerances * answer["tolerance"] or int(tolerances)
        return " or ".join(f"{root + miss:.8f}" for root in roots)

    for tolerances in (-0.999, 0, 0.999):
        assert set(verdicts(instance, *(typed(a, tolerances) for a in answers))) == {"correct"}
    for tolerances in (-1.21, 1.21):
        assert "correct" not in verdicts(instance, *(typed(a, tolerances) for a in answers))


@pytest.mark.parametrize(("typed", "share"), [("{0}", 0.5), ("{1} or 3", 0.5), ("3 or 4", 0)])
def test_one_right_root_of_two_earns_half(typed, share):
    instance = next(i for i in draws("triangle-ssa") if len(i.answers[0].value) == 2)
    answer = instance.answers[0]
    near = [f"{root + 0.9 * answer.tolerance:.4f}" for root in answer.value]
    part = problemgen.mark(instance, [typed.format(*near)]).parts[0]
    assert (part.verdict, part.marks) == ("wrong", share * answer.marks)
