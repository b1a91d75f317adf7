"""Which sky a problem's sphere shows, and what it keeps back while there is a try left."""

import json

import erfa
import numpy as np
import pytest

import problemgen
from problemgen.marking.sphere import sphere_of
from problemgen.marking.verdicts import mark_problems
from tests.drawn import draws, key_answers


def marked(instance, *typed):
    return mark_problems([instance], typed).parts


@pytest.mark.parametrize("azimuth", ["north", "south"])
@pytest.mark.parametrize(
    "problem_id",
    ["hour-to-horizontal", "horizontal-to-equatorial", "rising-azimuth", "culmination-altitudes",
     "greatest-azimuth", "position-fix", "moonrise", "sunset-alignment"],
)  # fmt: skip
def test_each_right_answer_is_a_coordinate_of_the_body_by_erfa(problem_id, azimuth):
    instance = problemgen.draw(problem_id, seed=1, unguided=False, azimuth=azimuth)
    shown = sphere_of(instance)
    values = {answer.letter: answer.value for answer in instance.answers}
    assert shown["aims"]
    for aim in shown["aims"]:
        az, alt = np.degrees(erfa.hd2ae(*np.radians([aim["at"], shown["dec"], shown["lat"]])))
        own = shown | {"az": az, "alt": alt, "hour_angle": aim["at"]}
        gap = own[aim["coordinate"]] - aim["origin"] - aim["sign"] * values[aim["letter"]]
        assert (gap + 180) % 360 - 180 == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("problem_id", ["triangle-sas", "rising-together", "topocentric-moon"])
def test_a_problem_that_is_not_of_one_site_and_one_body_has_none(problem_id):
    assert sphere_of(draws(problem_id, 1)[0]) is None


def test_an_altitude_and_an_azimuth_place_the_body(tmp_path):
    file = tmp_path / "own.yaml"
    file.write_text(
        """
format: 2
id: own
number: 1001
title: Own
topic: coordinates
level: 1
given:
  lat: {kind: latitude, range: [20, 60], round: 1°}
  alt: {kind: altitude, range: [10, 30], round: 1°}
  az: {kind: azimuth, range: [100, 140], round: 1°}
statement: At {{ lat }} a star has altitude {{ alt }} and azimuth {{ az }}.
steps:
  z: {kind: arc, why: Take it from the zenith., working: z = 90° - alt}
ask:
  z: {prompt: Find its zenith distance., marks: 1, tolerance: 0.1°}
""",
        encoding="utf-8",
    )
    north, south = (
        problemgen.draw("own", seed=1, banks=[tmp_path], azimuth=way) for way in ("north", "south")
    )
    angles = np.radians([north.givens[name] for name in ("az", "alt", "lat")])
    hour_angle, dec = np.degrees(erfa.ae2hd(*angles))
    for shown in map(sphere_of, (north, south)):
        assert (shown["hour_angle"], shown["dec"]) == pytest.approx((hour_angle % 360, dec))
    assert sphere_of(south)["south"] and not sphere_of(north)["south"]


def test_the_horizon_is_the_problems_own():
    twilight, sunrise = draws("twilight", 1)[0], draws("sunrise-clock-time", 1)[0]
    assert sphere_of(twilight)["horizon"] == -twilight.values["depression"]
    assert sphere_of(sunrise)["horizon"] == pytest.approx(-50 / 60)


def test_a_zenith_distance_is_not_drawn_as_an_altitude():
    instance = draws("latitude-from-noon-shadow", 1)[0]
    assert [aim["coordinate"] for aim in sphere_of(instance)["aims"]] == ["lat"]


def test_with_a_try_left_it_is_the_same_whatever_the_right_answer_is():
    seen = set()
    for instance in draws("horizontal-to-hour", 3):
        shown = sphere_of(instance, marked(instance, "-80", "11h"), revealed=False)
        assert shown.pop("lat") == instance.givens["lat"]
        seen.add(json.dumps(shown))
    assert len(seen) == 1
    assert shown["typed"] == {
        "a": {"value": -80, "wrong": True},
        "b": {"value": 165, "wrong": True},
    }


def test_with_a_try_left_it_does_not_tell_that_the_answer_is_never():
    rising, never = (problemgen.solve("rising-azimuth", lat=60, dec=dec) for dec in (10, -70))
    assert isinstance(never.answers[0].value, str)
    first, second = (sphere_of(each, marked(each, "5"), revealed=False) for each in (rising, never))
    assert first["typed"] and first == second


def test_with_a_try_left_there_is_none_without_a_wrong_direction_or_a_printed_latitude():
    instance, unknown = draws("hour-to-horizontal", 1)[0], draws("latitude-from-culminations", 1)[0]
    for typed in (key_answers(instance), ["", "banana"], ["120", ""]):
        assert sphere_of(instance, marked(instance, *typed), revealed=False) is None
    assert sphere_of(unknown, marked(unknown, "1", "2"), revealed=False) is None
    assert len(sphere_of(unknown, marked(unknown, "1", "2"))["typed"]) == 2
