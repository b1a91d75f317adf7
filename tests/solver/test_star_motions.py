"""Stars in space, their tracks and moving clusters, against ERFA and published figures."""

import math
import random

import erfa
import numpy as np
import pytest

import problemgen
from problemgen.errors import ProblemgenError
from problemgen.solver.models.star_motions import (
    cluster_member,
    sky_tracks_meeting,
    star_pair_in_space,
    tangential_speed_between,
    years_along_sky_track,
)

KM_S = erfa.DAU / 1000 / erfa.DAYSEC
PARSEC = math.degrees(3600)


def solved(problem, typed):
    return problemgen.solve(problem, **dict(each.split("=") for each in typed.split())).values


def random_star(choose):
    """Right ascension, declination, parallax, and motions east and north."""
    small = choose(0.02, 0.5), choose(-1, 1), choose(-1, 1)
    return choose(0, 360), choose(-89, 89), *(each / 3600 for each in small)


def state(ra, dec, parallax, east, north, radial=0.0):
    """Position in au and velocity in km/s."""
    ra, dec, east, north = np.radians([ra, dec, east, north])
    rates = east / math.cos(dec) / 365.25, north / 365.25, radial / KM_S
    found = erfa.s2pv(ra, dec, PARSEC / (3600 * parallax), *rates)
    return found["p"], found["v"] * KM_S


def test_pairs_of_stars_against_erfa():
    choose = random.Random(1).uniform
    for _ in range(200):
        one, two = random_star(choose), random_star(choose)
        (p1, v1), (p2, v2) = state(*one), state(*two)
        expected = erfa.pm(p2 - p1) / PARSEC, math.degrees(erfa.sepp(-p1, p2 - p1))
        assert star_pair_in_space(*one[:3], *two[:3]) == pytest.approx(expected, rel=1e-9)
        assert tangential_speed_between(*one, *two) == pytest.approx(erfa.pm(v2 - v1), rel=1.1e-4)


def test_both_stars_come_to_the_crossing_by_erfa():
    choose, flown = random.Random(2).uniform, 0
    for _ in range(200):
        one, two = random_star(choose), random_star(choose)
        met = sky_tracks_meeting(*one[:2], *one[3:], *two[:2], *two[3:])
        point = erfa.s2c(*np.radians([met.ra, met.dec]))
        assert abs(met.arc1) <= 90
        for star, arc in ((one, met.arc1), (two, met.arc2)):
            position, velocity = state(*star)
            turned = erfa.rv2m(-erfa.pn(np.cross(position, velocity))[1] * math.radians(arc))
            assert erfa.sepp(turned @ position, point) < 1e-9
            radial = choose(-20, 20)
            apex = math.degrees(math.atan2(erfa.pm(velocity), radial))
            asked = arc, star[2], math.hypot(*star[3:]), radial
            if 10 < apex - arc < 170:
                flown += 1
                # The sheets round one au a year to 4.74 km/s.
                yearly = state(*star, radial * KM_S / 365.25 / 4.74)[1] / KM_S * 365.25
                assert erfa.sepp(position + yearly * years_along_sky_track(*asked), point) < 1e-9
            elif not -1 < apex - arc < 181:
                with pytest.raises(ValueError, match="never takes it"):
                    years_along_sky_track(*asked)
    assert flown > 150


def test_cluster_members_against_erfa():
    choose = random.Random(3).uniform
    for _ in range(200):
        star, radial = random_star(choose), choose(-50, 50)
        velocity = state(*star, radial)[1]
        apex = np.degrees(erfa.c2s(velocity))
        found = cluster_member(*star[:2], *apex, math.hypot(*star[3:]), radial)
        assert found == pytest.approx((erfa.pm(velocity), 1 / (3600 * star[2])), rel=1.1e-4)


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ("ra2=0 dec2=0 parallax2=0.25", {"separation": 0, "distance": 1}),
        ("ra2=0 dec2=0 parallax2=0.2", {"separation": 0, "distance": 0}),
        ("ra2=12 dec2=0 parallax2=0.5", {"separation": 180, "distance": 7}),
        ("ra2=3 dec2=-90 parallax2=0.2", {"separation": 90, "distance": 50**0.5}),
        (
            "ra2=6 dec2=0 parallax2=0.1 pm_east1=0.6 pm_north1=0 pm_east2=0.4 pm_north2=0",
            {"separation": 90, "distance": 125**0.5, "speed": 5 * 4.74},
        ),
    ],
)
def test_solving_stars_in_space(second, expected):
    found = solved("stars-in-space", f"ra1=0 dec1=0 parallax1=0.2 {second}")
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("0 0 1 0", "2 10 0 -2", (30, 0, 108000, 18000)),
        ("0 0 -1 0", "2 10 0 2", (30, 0, -108000, -18000)),
        ("0 0 1 0", "10 10 0 -1", (330, 0, -108000, -612000)),
        ("0 0 1 0", "0 0 0 1", (0, 0, 0, 0)),
        ("0 0 1 0", "6 10 0 -1", (90, 0, 324000, 36000)),
        ("0 60 0 1", "6 30 0 -1", ("undefined", 90, 108000, -216000)),
    ],
)
def test_solving_crossing_proper_motions(first, second, expected):
    typed = "ra1={} dec1={} pm_east1={} pm_north1={} ra2={} dec2={} pm_east2={} pm_north2={}"
    found = solved("crossing-proper-motions", typed.format(*first.split(), *second.split()))
    answers = [found[name] for name in ("ra", "dec", "years1", "years2")]
    assert answers == pytest.approx(expected, abs=1e-5)


def test_a_hyades_star_has_its_hipparcos_distance():
    """ε Tauri, of parallax 22.24 mas, with the convergent point of Perryman et al. (1998)."""
    star = "ra=4:28:37 dec=19.18 proper_motion=112.7mas/yr radial=38.5"
    found = solved("moving-cluster", f"{star} apex_ra=97.91° apex_dec=6.66")
    assert found["distance"] == pytest.approx(1000 / 22.24, rel=0.03)
    assert found["speed"] == pytest.approx(45.9, abs=0.7)


def test_a_cluster_star_beyond_90_degrees_approaches():
    star = "ra=0 dec=0 apex_ra=9 apex_dec=0 proper_motion=0.1"
    found = solved("moving-cluster", f"{star} radial=-4.74")
    answers = [found[name] for name in ("angle", "speed", "distance")]
    assert answers == pytest.approx([135, 4.74 * 2**0.5, 10])
    with pytest.raises(ProblemgenError, match="sign of radial"):
        solved("moving-cluster", f"{star} radial=4.74")


def test_stars_on_one_great_circle_are_refused():
    motions = "pm_east1=1 pm_north1=0 pm_east2=2 pm_north2=0"
    with pytest.raises(ProblemgenError, match="one great circle"):
        solved("crossing-proper-motions", f"ra1=0 dec1=0 ra2=3 dec2=0 {motions}")
