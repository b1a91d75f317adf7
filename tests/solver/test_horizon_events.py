"""Risings, settings and sunsets through `solve`, against ERFA's altitudes and vectors."""

import math
import random

import erfa
import numpy as np
import pytest

import problemgen
from problemgen.errors import ProblemgenError
from problemgen.solver.models.horizon_events import latitude_of_rising_and_setting, sunrise_spread

OBLIQUITY, YEAR, RADIUS = 23.44, 365.2422, 6371.0


def answers(problem, **givens):
    """Angles and times of day are in degrees, and lengths in km."""
    return problemgen.solve(problem, **givens).values


def horizontal(lat, dec, hour):
    az, alt = erfa.hd2ae(np.radians(hour), np.radians(dec), np.radians(lat))
    return np.degrees(az), np.degrees(alt)


def sun(days):
    lon = math.tau * days / YEAR
    place = erfa.rx(-math.radians(OBLIQUITY), np.eye(3)) @ [math.cos(lon), math.sin(lon), 0]
    return np.degrees(erfa.c2s(place))


def crossing(falling, low=0.0, high=180.0):
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return low


def sinks_through(lat, dec, alt):
    return crossing(lambda hour: horizontal(lat, dec, hour)[1] - alt)


@pytest.mark.parametrize(
    ("lat", "dec1", "dec2", "winner"),
    [
        (50, 20, -10, "second rises"),
        (-35, 40, 12, "first sets"),
        (40, 25, -25, "tie"),
        (0, 60, 10, "tie"),
        (60, 30, 0, "second rises"),
    ],
)
def test_the_race_against_a_turning_sky(lat, dec1, dec2, winner):
    found, hours = answers("rise-set-race", lat=lat, dec1=dec1, dec2=dec2), np.arange(0, 360, 0.01)
    up1, up2 = (0.01 * (horizontal(lat, dec, hours)[1] > 0).sum() for dec in (dec1, dec2))
    assert (found["first_sets"], found["second_rises"]) == pytest.approx((up1, 360 - up2), abs=0.02)
    assert found["winner"] == winner


def test_the_latitude_at_which_one_star_rises_as_another_sets():
    for lat in (-48, 5, 37):
        ra1, ra2 = 100 + sinks_through(lat, 22, 0), 100 - sinks_through(lat, -9, 0)
        assert latitude_of_rising_and_setting(ra1, 22, ra2, -9) == pytest.approx(lat)


def test_a_season_opens_at_dawn_and_closes_at_dusk():
    choose = random.Random(1).uniform
    for _ in range(12):
        lat, ra, dec, least = choose(-45, 45), choose(0, 24), choose(-25, 25), choose(0, 15)
        found = answers("star-season", lat=lat, ra=ra, dec=dec, min_alt=least)
        for name, side in (("first_day", -1), ("last_day", 1)):
            sun_ra, sun_dec = sun(found[name])
            lst = sun_ra + side * sinks_through(lat, sun_dec, -18)
            az, alt = horizontal(lat, dec, lst - 15 * ra)
            assert alt == pytest.approx(least, abs=1e-7)
            assert (az > 180) == (side > 0)


def test_stars_with_no_season():
    assert answers("star-season", lat=50, ra=3, dec=70)["first_day"] == "never sets"
    assert answers("star-season", lat=50, ra=3, dec=-70)["last_day"] == "never rises"
    # This star rises at LST 18h, when no point of the ecliptic is 18° down.
    assert answers("star-season", lat=60, ra=0, dec=0)["first_day"] == "never"


@pytest.mark.parametrize(
    ("lat", "day", "interval"),
    [(52, 30, 40), (-33, 250, 90), (0, 60, 20), (45, 0, 50), (20, 70, 43)],
)
def test_two_spreads_give_back_the_place(lat, day, interval):
    decs = [sun(day)[1], sun(day + interval)[1]]
    rises = [horizontal(lat, dec, -sinks_through(lat, dec, 0))[0] for dec in decs]
    one, two = (round(float(2 * min(az, 180 - az)), 11) for az in rises)
    assert sunrise_spread(lat, decs[0]) == pytest.approx(one)
    found = answers(
        "latitude-from-sunrise-spread",
        spread1=one, spread2=two, interval=interval, hemisphere="south" if lat < 0 else "north",
    )  # fmt: skip
    assert (found["lat"], found["dec"]) == pytest.approx((lat, decs[0]), abs=1e-6 if lat else 1e-3)


def edge_sets(lat, dec, height, edge=0.2665):
    """The hour angle at which the ray to the Sun's upper or lower edge grazes the Earth."""

    def clearance(hour):
        alt = math.radians(horizontal(lat, dec, hour)[1] + edge)
        eye, ray = np.array([0, RADIUS + height]), np.array([math.cos(alt), math.sin(alt)])
        return 1 if alt > 0 else np.linalg.norm(eye - (eye @ ray) * ray) - RADIUS

    return crossing(clearance)


@pytest.mark.parametrize(
    ("lat", "dec", "height", "extra"),
    [(0, 0, 0.828, 0.002), (-41, -23, 3, 0.05), (64, 20, 0.3, 0), (25, -10, 0, 400)],
)
def test_sunsets_against_grazing_rays(lat, dec, height, extra):
    found = answers("sunset-duration", lat=lat, dec=dec, height=f"{height}km", extra=f"{extra}km")
    shore, top, tower = (edge_sets(lat, dec, each) for each in (0, height, height + extra))
    expected = {
        "duration": shore - edge_sets(lat, dec, 0, -0.2665),
        "top_duration": top - edge_sets(lat, dec, height, -0.2665),
        "delay": top - shore,
        "gap": tower - top,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize(("lat", "dec"), [(54, 21), (-44, 17)])
def test_an_evening_on_the_island_gives_back_its_heights(lat, dec):
    shore = edge_sets(lat, dec, 0)
    seen = {
        "length": 240 * (shore - edge_sets(lat, dec, 0, -0.2665)),
        "lag": 240 * (edge_sets(lat, dec, 1.5) - shore),
        "speed": 6 / ((edge_sets(lat, dec, 6) - shore) / 15),
        "slide": "right" if lat > 0 else "left",
    }
    for known in ({"dec": dec}, {"az": float(horizontal(lat, dec, sinks_through(lat, dec, 0))[0])}):
        found = answers("sunset-duration", **seen, **known)
        assert (found["lat"], found["height"], found["ceiling"]) == pytest.approx(
            (lat, 1.5, 6), 1e-5
        )


def test_a_sun_that_does_not_set():
    found = answers("sunset-duration", lat=75, dec=20, height="100m", extra="2m")
    assert {found[name] for name in ("duration", "top_duration", "delay", "gap")} == {"never sets"}


@pytest.mark.parametrize(
    ("problem", "givens", "words"),
    [
        ("rise-set-race", "lat=60 dec1=50 dec2=0", "must rise and set"),
        ("star-season", "lat=90 ra=1 dec=20", "keeps one altitude"),
        (
            "latitude-from-sunrise-spread",
            "spread1=170 spread2=168 interval=30 hemisphere=north",
            "No latitude",
        ),
        (
            "latitude-from-sunrise-spread",
            "spread1=120 spread2=110 interval=200 hemisphere=north",
            "half a year",
        ),
        ("sunset-duration", "lat=80 dec=-20 height=5m extra=1m", "clear the horizon"),
    ],
)
def test_impossible_givens_are_explained(problem, givens, words):
    with pytest.raises(ProblemgenError, match=words):
        answers(problem, **dict(each.split("=") for each in givens.split()))
