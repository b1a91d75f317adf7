"""The stories and marks of the coordinate and culmination problems, against PyEphem and ERFA."""

import math

import ephem
import erfa
import numpy as np
import pytest

import problemgen

EPHEM_EPOCH = 2415020


def draws(problem_id, count=10, **options):
    return [problemgen.draw(problem_id, seed=seed, **options) for seed in range(count)]


def altitude(lat, dec, hour_angle):
    return math.degrees(erfa.hd2ae(*np.radians([hour_angle, dec, lat]))[1])


def sun_altitude(lat, date, lst):
    sun = ephem.Sun(date - EPHEM_EPOCH)
    return altitude(lat, math.degrees(sun.g_dec), lst - math.degrees(sun.g_ra))


@pytest.mark.parametrize("problem_id", ["greatest-azimuth", "position-fix"])
def test_the_star_is_sighted_in_a_dark_sky(problem_id):
    for drawn in draws(problem_id):
        v, scenery = drawn.values, drawn.scenery
        lst = scenery["star"]["ra"] + v["hour_angle"]
        assert sun_altitude(v["lat"], scenery["night"], lst) < -11.5


def test_it_is_night_at_both_observatories():
    for drawn in draws("two-sites-one-star"):
        scenery = drawn.scenery
        for site in (scenery["one"], scenery["two"]):
            lst = scenery["star"]["ra"] + site["lon"] - scenery["one"]["lon"]
            assert sun_altitude(site["lat"], scenery["night"], lst) < -11.5


def test_no_tower_stands_in_the_southern_ocean():
    latitudes = [drawn.values["lat"] for drawn in draws("tower-from-solstice-shadows", 40)]
    assert -40.1 < min(latitudes) < 0


@pytest.mark.parametrize(
    ("problem_id", "options"), [("sun-position", {}), ("noon-sight", {"unguided": True})]
)
def test_a_flat_triangle_for_the_suns_declination_loses_marks(problem_id, options):
    for drawn in draws(problem_id, **options):
        v = drawn.values
        error = 23.44 * math.sin(math.radians(v["ecl_lon"])) - v["dec"]
        answer = next(each for each in drawn.answers if each.name in ("dec", "lat"))
        assert not answer.accepts(answer.value + error)


def test_counting_back_from_the_coming_equinox_earns_the_noon_sights_marks():
    early = [each for each in draws("noon-sight", 24, unguided=True) if each.values["date"] < 79]
    assert early
    for drawn in early:
        v = drawn.values
        lon, tilt = np.radians([360 * (v["date"] - 79) / 365.2422, 23.44])
        ra, dec = np.degrees(erfa.c2s(erfa.rx(-tilt, np.eye(3)) @ erfa.s2c(lon, 0)))
        lat = dec + (90 - v["alt"]) * (1 if v["side"] == "south" else -1)
        typed = [f"{lat:.2f}", f"{math.remainder(ra - v['gst'], 360):.1f}"]
        assert problemgen.mark(drawn, typed).marks == 10


def test_a_flat_sky_earns_nothing_for_the_latitude_of_a_fix():
    for drawn in draws("position-fix", unguided=True):
        v = drawn.values
        flat = v["dec"] - (90 - v["alt"]) * math.cos(math.radians(v["az"]))
        assert problemgen.mark(drawn, [f"{flat:.2f}", ""]).marks == 0
