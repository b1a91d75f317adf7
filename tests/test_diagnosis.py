import math
import random

import pytest

import problemgen
from problemgen.marking.diagnosis.matching import likely_slips, slips
from problemgen.problems.bank import built_in_bank
from problemgen.problems.route import hand_route
from problemgen.quantities.printing import print_value
from problemgen.quantities.reading import read_value
from tests.drawn import draws, each_with_values
from tools.diagnosis_rate import false_diagnosis_rates

each_problem = pytest.mark.parametrize("problem", built_in_bank().problems, ids=lambda p: p.id)

SKY = ("hour-to-horizontal", {"lat": 34.0522, "dec": "-5d23m28s", "hour_angle": "2h"})
SOUTH = ("horizontal-to-hour", {"lat": "-22d52m54s", "alt": "19d24m47s", "az": "225d23m47s"})
STAR = ("star-rise-set", {"lat": "42d19m", "ra": "14h15.7m", "dec": "19d11m"})
DIAL = ("sundial-to-clock", {"solar_time": "10:54", "eot": -14, "lon": 2, "zone": 1})
SAS = ("triangle-sas", {"b": 40, "c": 50, "A": 75})
ROUTE = ("great-circle-distance", {"lat1": 60, "lon1": 25, "lat2": 28.7, "lon2": -17.9})
ECLIPTIC = ("equatorial-to-ecliptic", {"ra": "18h36m", "dec": "38d47m", "obliquity": "23d27m"})
DAY = ("date-to-julian", {"date": "2025-03-04", "ut": "21:30"})


def marked(case, *typed):
    return problemgen.mark(problemgen.solve(case[0], **case[1]), typed).parts


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


def altitude(lat, dec, hour_angle):
    return math.degrees(math.asin(sin(lat) * sin(dec) + cos(lat) * cos(dec) * cos(hour_angle)))


IN_RADIAN_MODE = math.acos(math.cos(40) * math.cos(50) + math.sin(40) * math.sin(50) * math.cos(75))


@pytest.mark.parametrize(
    ("case", "typed", "said"),
    [
        (SKY, ["41.43", "318.40"], "same sine: 318.398° for A, where the right one is 221.602°"),
        (SKY, ["41.43", "-41.6"], "same sine"),
        (SKY, ["138.57"], "same sine"),
        (ECLIPTIC, ["61.77", "75.06"], "same cosine"),
        (("eot-circular-orbit", {"days": 198, "obliquity": 23.5}), ["0h55m48s"], "same tangent"),
        (SOUTH, ["47.68"], "sign or hemisphere"),
        (SKY, [altitude(34.0522, 5.3911, 30)], "You took δ as 5°23′28″, but it is −5°23′28″"),
        (SKY, [altitude(34.0522, -5.3911, 2)], "hours as degrees"),
        (SOUTH, ["-47.68", "85.85"], "number of degrees, 85.85"),
        (SKY, ["41.43", "41.6"], "opposite point of the horizon"),
        (SKY, ["48.57"], "zenith distance"),
        (SAS, [IN_RADIAN_MODE], "radian mode"),
        (SAS, [math.degrees(IN_RADIAN_MODE)], "radian mode"),
        (SKY, ["0.723"], "in radians"),
        (SKY, ["41.26"], "41°26′ is 41.43°, not 41.26°"),
        (SKY, ["41°43′"], "decimals as minutes"),
        (STAR, ["7h13m52s", "21h29m34s", "7h01m50s"], "swapped rising and setting"),
        (STAR, ["16h46m08s"], "hour angle of rising"),
        (
            ("rising-azimuth", {"lat": -35.75, "dec": "18d20m"}),
            ["", "67.2"],
            "to part (a). You swap",
        ),
        (DIAL, ["10:40"], "apparent minus mean"),
        (DIAL, ["11:08", "12:16"], "λ is 2°, not −2°"),
        (DAY, ["2460739.8958"], "starts at noon"),
        (DAY, ["2460738.8958"], "half a day"),
        (SAS, [math.sqrt(40**2 + 50**2 - 2 * 40 * 50 * cos(75))], "plane triangle"),
        (ROUTE, [math.hypot(31.3, 42.9)], "plane geometry"),
        (SKY, [math.degrees(math.asin(0.66))], "rounded too early"),
        (("triangle-ssa", {"a": 40, "b": 50, "A": 35}), ["136.88"], "one of the two values"),
    ],
)
def test_the_mistake_is_named(case, typed, said):
    part = marked(case, *typed)[len(typed) - 1]
    assert (part.verdict, part.marks) == ("wrong", part.out_of / 2 * ("of the two" in said))
    assert said in part.feedback
    assert part.mistake


def test_a_mistake_that_an_earlier_right_answer_rules_out_is_not_named():
    instance = problemgen.solve(SKY[0], **SKY[1])
    (slip,) = (slip for slip in slips(instance) if slip.key == "hour-to-horizontal-1")
    assert marked(SKY, "", slip.values["az"])[1].mistake == slip.key
    assert marked(SKY, "41.43", slip.values["az"])[1].mistake is None


@each_problem
def test_each_listed_mistake_is_diagnosed(problem):
    for place, mistake in enumerate(problem.listed_mistakes, 1):
        named = []
        for instance in (each for each in draws(problem.id) if each.problem is problem):
            values = instance.routes.mistaken(mistake)
            slip = next((s for s in slips(instance) if s.key == f"{problem.id}-{place}"), None)
            if slip:
                typed = [print_value(values[a.name], a.notation) for a in instance.answers]
                parts = problemgen.mark(instance, typed).parts
                first = next(p for p in parts if p.name in slip.values)
                # Rounding may bring a near miss into range, and two mistakes may coincide.
                if first.verdict == "wrong" and not problem.steps[first.name].notation.options:
                    assert first.mistake, (mistake.say, instance.code)
                named += [part.mistake for part in parts]
        assert f"{problem.id}-{place}" in named, mistake.say


@each_with_values
def test_random_wrong_answers_are_seldom_diagnosed(problem):
    uniform, plausible = false_diagnosis_rates(draws(problem.id), 400, random.Random(1))
    assert uniform < 0.02
    # Another draw's answer is sometimes a true slip, as polar night is for polar day.
    assert plausible < 0.05


def test_a_named_mistake_can_earn_part_marks():
    old = ("precession-epoch", {"lon_then": 64, "lon_now": 76.5, "year_now": 2000})
    (part,) = marked(old, "2895")
    assert (part.verdict, part.marks, part.out_of) == ("wrong", 2, 4)
    assert "earns 2" in part.feedback


@pytest.mark.parametrize(
    "az",
    [
        180 + math.degrees(math.asin(cos(-5.3911) * sin(30) / cos(38))),
        360
        - math.degrees(math.acos((sin(-5.3911) - sin(34.0522) * sin(38)) / cos(34.0522) / cos(38))),
    ],
)
def test_an_error_is_carried_forward_by_either_method(az):
    alt, following = marked(SKY, "38", f"{az:.2f}")
    assert (alt.marks, following.verdict, following.marks) == (0, "follow-through", 3)
    assert "your answer to (a)" in following.feedback
    assert marked(SKY, "41.43", f"{az:.2f}")[1].verdict == "wrong"
    assert marked(SKY, "38", f"{360 - az:.2f}")[1].verdict == "wrong"


def test_an_error_is_carried_into_several_parts_and_into_a_weekday():
    assert [p.verdict for p in marked(STAR, "5h", "9h15m42s", "19h15m42s")][1:] == [
        "follow-through"
    ] * 2
    moment = ("julian-to-date", {"jd": 2460739.39583})
    assert marked(moment, "5 March 2025", "21:30", "Wednesday")[2].verdict == "follow-through"
    assert marked(moment, "5 March 2025", "21:30", "Friday")[2].verdict == "wrong"


@pytest.mark.parametrize(
    ("case", "typed"),
    [
        (ROUTE, ["0", "0"]),
        (ROUTE, ["90", "10008"]),
        (ROUTE, ["200", "22239"]),
        (STAR, ["0", "14h15m42s"]),
        (STAR, ["6h", "8h15m42s"]),
        (STAR, ["14h", "0h15m42s"]),
        (STAR, ["never sets", "never sets"]),
        (SAS, ["2", "no solution"]),
        (("eot-circular-orbit", {"days": 198}), ["195.158°", "0"]),
    ],
)
def test_an_impossible_or_trivialising_answer_is_not_carried(case, typed):
    assert [part.marks for part in marked(case, *typed)[:2]] == [0, 0]


@pytest.mark.parametrize(
    ("problem_id", "number"),
    [("triangle-sss", "1"), ("tower-from-solstice-shadows", "45"), ("space-velocity", "0.5")],
)
def test_one_number_in_every_part_collects_no_follow_through(problem_id, number):
    for instance in draws(problem_id):
        parts = problemgen.mark(instance, [number] * len(instance.answers)).parts
        assert "follow-through" not in [part.verdict for part in parts]


@each_problem
def test_the_key_lists_likely_slips_that_lose_marks_as_they_are_printed(problem):
    for instance in draws(problem.id, 2):
        known = {(slip.key, *item) for slip in slips(instance) for item in slip.values.items()}
        for slip in likely_slips(instance):
            assert all((slip.key, *item) in known for item in slip.values.items())
            for answer in (each for each in instance.answers if each.name in slip.values):
                printed = print_value(slip.values[answer.name], answer.notation)
                assert not answer.accepts(read_value(printed, answer.notation))


@each_problem
def test_reworking_only_the_steps_that_can_move_gives_the_whole_route(problem):
    for instance in draws(problem.id, 2):
        form, givens, routes = instance.problem, instance.givens, instance.routes
        assert routes.with_rounded_ratios(2) == hand_route(form, givens, {}, decimals=2)
        for name, value in givens.items():
            if isinstance(value, float):
                change = {name: value * 0.9}
                assert routes.changed(change, {}) == hand_route(form, {**givens, **change}, {})
