"""Caps, rings, great circles and fixes through `solve`, against ERFA and counts of points."""

import math
import random

import erfa
import numpy as np
import pytest

import problemgen
from problemgen.errors import ProblemgenError

_COUNT = 400_000
_HEIGHTS = (2 * np.arange(_COUNT) + 1) / _COUNT - 1
EVEN_SKY = erfa.s2c(np.arange(_COUNT) * math.pi * (3 - math.sqrt(5)), np.arcsin(_HEIGHTS))


def answers(problem, **givens):
    """Angles and times of day are in degrees."""
    return problemgen.solve(problem, **givens).values


def altitude(lat, dec, hour):
    return math.degrees(erfa.hd2ae(*np.radians([hour, dec, lat]))[1])


@pytest.mark.parametrize(
    ("lat", "shift"),
    [(50, 30), (-33, 47), (90, 40), (90, 180), (20, 0), (20, 40), (15, 47), (89, 1)],
)
def test_caps_against_a_count_of_stars(lat, shift):
    found, rim = answers("sky-fraction", lat=lat, pole_shift=shift), math.cos(math.radians(lat))
    now = EVEN_SKY[:, 2] > rim
    later = EVEN_SKY @ erfa.s2c(0, math.radians(90 - shift)) > rim
    assert found["circumpolar"] == pytest.approx(now.mean(), abs=1e-5)
    assert found["ever_seen"] == pytest.approx((EVEN_SKY[:, 2] > -rim).mean(), abs=1e-5)
    assert found["kept"] == pytest.approx(later[now].mean(), abs=5e-4)


def test_the_equator_has_no_cap():
    found = answers("sky-fraction", lat=0)
    assert (found["circumpolar"], found["ever_seen"]) == (0, 1)
    assert answers("sky-fraction", lat=0, pole_shift=10)["kept"] == "undefined"


@pytest.mark.parametrize(
    ("delay", "error"),
    [(0.0069, 0.0005), (0, 0.0001), (-0.004, 0.001), (0.0098, 0.001), (0.001, 0.02)],
)
def test_rings_against_a_count_of_sources(delay, error):
    found = answers("sky-fraction", baseline=3002, delay=delay, error=error)
    delays = 3002 * EVEN_SKY[:, 2] / 299792.458
    assert found["fraction"] == pytest.approx((abs(delays - delay) < error).mean(), abs=1e-5)
    nearest = _HEIGHTS[abs(delays - delay).argmin()]
    assert found["angle"] == pytest.approx(math.degrees(math.acos(nearest)), abs=1e-3)


@pytest.mark.parametrize("delay", [0.008, 0.027])
def test_a_ring_seen_from_the_ground(delay):
    found = answers("sky-fraction", ground=10000, delay=delay, error=0.0001)
    first, second = 6371 * erfa.s2c(0, 0), 6371 * erfa.s2c(10000 / 6371, 0)
    fits = abs(EVEN_SKY @ (first - second) / 299792.458 - delay) < 0.0001
    assert found["fraction"] == pytest.approx(fits.mean(), rel=0.02)
    assert found["highest"] == pytest.approx(
        np.degrees(np.arcsin(EVEN_SKY[fits, 0].max())), abs=0.5
    )


def test_the_galactic_equator_against_erfa():
    choose, equator = random.Random(2).uniform, erfa.g2icrs(np.radians(np.arange(0, 360, 0.02)), 0)
    pole_ra, pole_dec = erfa.g2icrs(0, math.pi / 2)
    pole = {"pole_ra": math.degrees(pole_ra) / 15, "pole_dec": math.degrees(pole_dec)}
    for lat in (-90, -34, 0, 12, 52, 90):
        lst, point = choose(0, math.tau), int(choose(0, 18000))
        az, alt = np.degrees(erfa.hd2ae(lst - equator[0], equator[1], math.radians(lat)))
        found = answers(
            "great-circle-on-the-sky", lat=lat, lst=24 * lst / math.tau, az=float(az[point]), **pole
        )
        place = np.degrees(erfa.hd2ae(lst - pole_ra, pole_dec, math.radians(lat)))
        assert (found["pole_az"], found["pole_alt"]) == pytest.approx(place)
        assert found["alt"] == pytest.approx(alt[point], abs=1e-6)
        assert found["tilt"] == pytest.approx(alt.max(), abs=1e-4)


def test_an_ecliptic_that_is_level_or_upright():
    ecliptic = {"pole_ra": 18, "pole_dec": 66.5, "az": 100}
    level = answers("great-circle-on-the-sky", lat=66.5, lst=18, **ecliptic)
    assert (level["tilt"], level["alt"]) == pytest.approx((0, 0), abs=1e-9)
    upright = answers("great-circle-on-the-sky", lat=23.5, lst=6, **ecliptic)
    assert (upright["tilt"], upright["alt"]) == pytest.approx((90, 90))


@pytest.mark.parametrize(("lat", "lst"), [(48, 50), (48, 170), (-35, 20), (-35, 200)])
def test_the_ecliptic_s_tilt_gives_back_the_time(lat, lst):
    points = erfa.s2c(np.radians(np.arange(0, 360, 0.01)), 0) @ erfa.rx(
        math.radians(23.44), np.eye(3)
    )
    ra, dec = erfa.c2s(points)
    (az, alt), (_, later) = (
        np.degrees(erfa.hd2ae(math.radians(time) - ra, dec, math.radians(lat)))
        for time in (lst, lst + 1)
    )
    trend = "growing" if later.max() > alt.max() else "shrinking"
    found = answers("great-circle-on-the-sky", lat=lat, tilt=float(alt.max()), trend=trend)
    assert found["lst"] == pytest.approx(lst, abs=1e-3)
    assert found["west_az"] == pytest.approx(az[(abs(alt) + (az < 180)).argmin()], abs=0.01)


@pytest.mark.parametrize(
    ("lat", "lon", "first", "second"),
    [
        (48, 11, (5, 20), (9, -8)),
        (-37, 179, (15, -60), (19, 9)),
        (0, 0, (4, 0), (8, 30)),
        (41, -70, (0, 90), (23, 16)),
        (41, -70, (23, 16), (2, 90)),
        (-30, 30, (3, -90), (11, -20)),
        (20, 15, (7, 20), (9, 50)),
    ],
)
def test_two_altitudes_give_back_the_place(lat, lon, first, second):
    sights = {"gst": 6}
    for number, (ra, dec) in enumerate((first, second), 1):
        alt = round(altitude(lat, dec, 90 + lon - 15 * ra), 11)
        sights |= {f"ra{number}": ra, f"dec{number}": dec, f"alt{number}": alt}
    found = answers("two-altitude-fix", near_lat=lat + 3, near_lon=lon - 4, **sights)
    assert (found["lat"], found["lon"]) == pytest.approx((lat, lon), abs=1e-6)
    one, two = (
        erfa.hd2ae(*np.radians([90 + lon - 15 * ra, dec, lat]))[0] for ra, dec in (first, second)
    )
    found = answers(
        "two-altitude-fix", hand="right" if math.sin(two - one) > 0 else "left", **sights
    )
    assert (found["lat"], found["lon"]) == pytest.approx((lat, lon), abs=1e-6)


def test_a_fix_at_the_pole():
    sights = {"ra1": 2, "dec1": 30, "alt1": 30, "ra2": 8, "dec2": 50, "alt2": 50, "gst": 1}
    found = answers("two-altitude-fix", near_lat=85, near_lon=0, **sights)
    assert (found["lat"], found["lon"]) == (pytest.approx(90), "undefined")


@pytest.mark.parametrize(
    ("problem", "givens", "words"),
    [
        ("sky-fraction", "baseline=3000 delay=0.02 error=0.001", "cannot be longer"),
        (
            "two-altitude-fix",
            "ra1=0 dec1=0 alt1=80 ra2=6 dec2=0 alt2=80 gst=0 hand=left",
            "No place",
        ),
        (
            "two-altitude-fix",
            "ra1=0 dec1=9 alt1=50 ra2=0 dec2=9 alt2=50 gst=0 hand=left",
            "same point",
        ),
    ],
)
def test_impossible_givens_are_explained(problem, givens, words):
    with pytest.raises(ProblemgenError, match=words):
        answers(problem, **dict(each.split("=") for each in givens.split()))
