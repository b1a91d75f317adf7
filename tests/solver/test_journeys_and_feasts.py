"""Routes and walks against GeographicLib, sight lines against ERFA, and feasts against PyEphem."""

import math
import random
from datetime import datetime, timedelta

import ephem
import erfa
import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

import problemgen
from problemgen.errors import ProblemgenError
from problemgen.solver.models.journeys import (
    grazing_route,
    lapped_parallel,
    lapped_parallel_from,
    summit_survey,
    three_leg_walk,
)
from problemgen.solver.models.star_feasts import feast_days_later, feast_drift_days

GLOBE = Geodesic(1, 0)
DEGREE_KM = 6371 * math.pi / 180


def solved(problem, typed):
    return problemgen.solve(problem, **dict(each.split("=") for each in typed.split())).values


def test_grazing_routes_against_geographiclib():
    choose = random.Random(1)
    for _ in range(200):
        dec, arc = choose.uniform(-88, 88), choose.uniform(0, 400)
        lat, way = choose.uniform(-1, 1) * (90 - abs(dec)), choose.choice(["east", "west"])
        route = grazing_route(lat, dec, way, arc)
        end, top = (GLOBE.ArcDirect(lat, 0, route.bearing, a) for a in (arc, route.to_vertex))
        assert (route.lat, route.dlon) == pytest.approx((end["lat2"], end["lon2"]), abs=1e-8)
        assert top["azi2"] == pytest.approx(90 if way == "east" else -90)
        assert 0 <= route.to_vertex <= 180
        assert erfa.hd2ae(0, *np.radians([dec, top["lat2"]]))[1] == pytest.approx(0, abs=1e-9)


def walked_east(lat, leg, steps=30000):
    """The change of longitude in many short geodesics, each due east at its middle."""
    return 2 * steps * GLOBE.Direct(lat, 0, 90, leg / (2 * steps))["lon2"]


def test_walks_against_geographiclib():
    choose = random.Random(2)
    for _ in range(50):
        leg, turns = choose.uniform(0.01, 2), choose.randint(1, 4)
        lap = lapped_parallel(leg, turns, 1)
        assert lap < 0
        start = GLOBE.Direct(lap, 0, 0, leg)["lat2"]
        assert lapped_parallel_from(start, turns) == pytest.approx(lap)
        assert walked_east(lap, leg) == pytest.approx(360 * turns, abs=1e-3)
        corner = GLOBE.Direct(50, 0, 180, leg)["lat2"]
        off = three_leg_walk(50, leg, 1).lon - walked_east(corner, leg)
        assert math.remainder(off, 360) == pytest.approx(0, abs=1e-3)


def test_sight_lines_against_erfa():
    choose = random.Random(3).uniform
    for _ in range(200):
        lat, lon, size = choose(-80, 80), choose(-180, 180), 10 ** choose(-2, 1)
        tops = [(lat + choose(-size, size), lon + choose(-size, size), choose(0, 9)) for _ in "123"]
        one, two, three = (erfa.gd2gce(6371, 0, *np.radians([b, a]), h) for a, b, h in tops)
        separation, zenith = np.degrees([erfa.sepp(two - one, each) for each in (three - one, one)])
        expected = erfa.pm(three - two), separation, 90 - zenith
        assert summit_survey(*tops[0], *tops[1], *tops[2], 6371) == pytest.approx(expected)


def test_a_feast_drifts_from_the_solstice_as_in_pyephem():
    """The Sun's J2000 longitude at the December solstice falls back, over a thousand years."""
    first, last = (ephem.next_winter_solstice(f"{year}/1/1") for year in (1500, 2500))
    then, now = (ephem.Ecliptic(ephem.Sun(each), epoch=ephem.J2000).lon for each in (first, last))
    days = (then - now) / math.tau * 365.25636
    assert 1000 * feast_drift_days(50.3 / 3600, 365.25636) == pytest.approx(days, rel=1e-3)


def test_feast_dates_against_the_standard_calendar():
    choose = random.Random(4)
    for _ in range(200):
        start = datetime(choose.randint(1900, 2100), choose.choice([1, 7]), 14)
        start, count = start + timedelta(choose.random()), choose.randint(0, 400)
        jd = 2451544.5 + (start - datetime(2000, 1, 1)) / timedelta(1)
        end = start + timedelta(count * 365.25636)
        assert feast_days_later(jd, count, 365.25636) == end.day - 14


@pytest.mark.parametrize(
    ("typed", "arc", "expected"),
    [
        ("lat1=0 lon1=100 dec=-50 direction=east", 90, (40, 50, 40, -170)),
        ("lat1=0 lon1=0 dec=30 direction=west", 90, (-60, 210, -60, -90)),
        ("lat1=40 lon1=10 dec=-50 direction=west", 90, (40, 270, 0, -80)),
        ("lat1=-40 lon1=10 dec=-50 direction=east", 270, (40, 90, 0, -80)),
        ("lat1=0 lon1=10 dec=-50 direction=east", 0, (40, 50, 0, 10)),
        ("lat1=0 lon1=10 dec=90 direction=east", 30, (0, 90, 0, 40)),
    ],
)
def test_solving_flight_grazing_star(typed, arc, expected):
    found = solved("flight-grazing-star", f"{typed} distance={arc * DEGREE_KM:.9f}km")
    answers = [found[name] for name in ("vertex_lat", "bearing", "lat2", "lon2")]
    assert answers == pytest.approx(expected, abs=1e-5)


def test_solving_closed_walk():
    """With legs of a mile, the well-known start is 1 + 1/2π miles from the south pole."""
    found = solved("closed-walk", "leg=1.609344km")
    assert (90 + found["start_lat"]) * DEGREE_KM == pytest.approx(1.609344 * (1 + 1 / math.tau))
    found = solved("closed-walk", "leg=2000km turns=1 radius=1000km")
    assert found["circle_lat"] == pytest.approx(-71.4393, abs=1e-4)
    assert found["start_lat"] == pytest.approx(43.1523, abs=1e-4)


def test_solving_summit_sightlines():
    """Summit 2 is straight overhead, and 3 is at sea level a quarter of the way round."""
    places = "lat1=0 lon1=0 height1=0m lat2=0 lon2=0 height2=1km lat3=-90 lon3=0 height3=0m"
    found = solved("summit-sightlines", f"{places} radius=3km")
    answers = [found[name] for name in ("distance", "separation", "alt2")]
    assert answers == pytest.approx([5, 135, 90])


@pytest.mark.parametrize("count", [0, 1, 100, -37, 5000])
def test_solving_sidereal_festival(count):
    found = solved("sidereal-festival", f"offset=24 clock_time=19:30 count={count}")
    end = datetime(2000, 1, 14, 19, 30) + timedelta(count * 365.25636)
    assert found["new_time"] / 15 == pytest.approx(end.hour + end.minute / 60, abs=1 / 60)
    assert found["years"] == pytest.approx(1693, abs=0.5)


@pytest.mark.parametrize(
    ("problem", "typed", "message"),
    [
        ("flight-grazing-star", "lat1=50 lon1=0 dec=-50 distance=1km direction=east", "vertex"),
        ("closed-walk", "leg=19000km", "too long"),
        ("closed-walk", "leg=10km turns=0", "turns must be"),
        ("sidereal-festival", "offset=-3 clock_time=0 count=1", "from 0 up"),
    ],
)
def test_impossible_journeys_and_feasts_are_refused(problem, typed, message):
    with pytest.raises(ProblemgenError, match=message):
        solved(problem, typed)
