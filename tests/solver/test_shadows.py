"""Shadows, transits and occultations against brute-force simulations and PyEphem."""

import math
import random

import ephem
import numpy as np
import pytest

from problemgen import solve
from problemgen.figures.vectors import unit_vector
from problemgen.solver.models.eclipse_scenes import eclipse_noon, eclipse_scene
from problemgen.solver.models.eclipse_tracks import (
    eclipse_axis,
    eclipse_centres_apart,
    moon_from_two_places,
)
from problemgen.solver.models.shadow_cones import distance_from_umbra, shadow_cones

AU, SUN, MOON, EARTH = 149_597_870.7, 695_700, 1737, 6378
EPHEM_EPOCH = 2_415_020
ECLIPSES = ["2009/7/22 2:35", "2010/1/15 7:06", "2017/8/21 18:25", "2019/7/2 19:23",
            "2023/10/14 18:00", "2024/4/8 18:17", "2027/8/2 10:07"]  # fmt: skip


def values(problem, **givens):
    return solve(problem, **givens).routes.truth


def angle(first, second):
    return math.degrees(math.atan2(np.linalg.norm(np.cross(first, second)), first @ second))


def radius_seen(radius, sight):
    return math.degrees(math.asin(radius / np.linalg.norm(sight)))


def edge(is_inside, inside, outside):
    assert is_inside(inside) and not is_inside(outside)
    for _ in range(40):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if is_inside(middle) else (inside, middle)
    return inside


def span(is_inside, reach):
    return edge(is_inside, 0, reach) - edge(is_inside, 0, -reach)


@pytest.mark.parametrize(
    ("far", "radius", "orbit"),
    [(1.496e8, 6371, 384_400), (2.28e8, 3390, 9378), (7.8e8, 69_911, 421_800)],
)
def test_cones_against_the_discs_seen_from_the_orbit(far, radius, orbit):
    def overlap(turn, limb, distance=orbit):
        planet = -distance * unit_vector(turn, 0)
        sun = planet - [far, 0, 0]
        return angle(sun, planet) <= radius_seen(radius, planet) + limb * radius_seen(SUN, sun)

    cones = shadow_cones(far, SUN, radius, orbit)
    assert cones.umbra_size == pytest.approx(span(lambda turn: overlap(turn, -1), 90), abs=1e-8)
    assert cones.penumbra_size == pytest.approx(span(lambda turn: overlap(turn, 1), 90), abs=1e-8)
    assert cones.umbra_length == pytest.approx(edge(lambda d: overlap(0, -1, d), orbit, far))
    assert distance_from_umbra(far, SUN, radius, cones.umbra_size) == pytest.approx(orbit)


def test_the_discs_are_concentric_where_the_axis_lands():
    choose = random.Random(1).uniform
    for _ in range(100):
        dec, lon = choose(-23, 23), choose(-180, 180)
        moon_dec, moon_lon = dec + choose(-0.6, 0.6), lon + choose(-0.6, 0.6)
        axis = eclipse_axis(dec, lon, AU, moon_dec, moon_lon, 380_000, EARTH)
        place = EARTH * unit_vector(axis.lon, axis.lat)
        sun, moon = AU * unit_vector(lon, dec), 380_000 * unit_vector(moon_lon, moon_dec)
        assert angle(sun - place, moon - place) < 1e-9 and angle(place, sun) < 90
        other = axis.lat + choose(5, 20), axis.lon + choose(-20, 20)
        second = EARTH * unit_vector(other[1], other[0])
        apart = angle(sun - second, moon - second)
        bodies = dec, lon, AU, moon_dec, moon_lon, 380_000
        assert eclipse_centres_apart(*other, *bodies, EARTH) == pytest.approx(apart)
        found = moon_from_two_places(axis.lat, axis.lon, *other, dec, lon, AU, apart, EARTH)
        assert found == pytest.approx((moon_dec, 380_000))


def seen_by_ephem(lat, lon, date):
    """The angle between the centres, and the two radii, in degrees. `lat` is geocentric."""
    site = ephem.Observer()
    site.lat = math.atan(math.tan(math.radians(lat)) / 0.993306)
    site.lon, site.date, site.pressure = math.radians(lon), date, 0
    sun, moon = ephem.Sun(site), ephem.Moon(site)
    gap = angle(*(unit_vector(*np.degrees([body.ra, body.dec])) for body in (sun, moon)))
    return (
        gap,
        radius_seen(SUN, sun.earth_distance * AU),
        radius_seen(MOON, moon.earth_distance * AU),
    )


@pytest.mark.parametrize("date", ECLIPSES)
def test_real_central_points_against_ephem(date):
    scene = eclipse_scene(ephem.Date(date) + EPHEM_EPOCH)
    assert seen_by_ephem(scene.lat, scene.lon, date)[0] < 1.5 / 60


def noon_givens(date):
    scene = eclipse_scene(eclipse_noon(ephem.Date(date) + EPHEM_EPOCH))
    names = ("sun_dec", "moon_dec", "sun_distance", "moon_distance", "earth_speed")
    givens = {name: getattr(scene, name) for name in names}
    return givens | {"ra": scene.sun_ra / 15, "node_ra": (scene.sun_ra - scene.node_gap) % 360 / 15}


# NASA's five-millennium catalogue, at greatest eclipse, which for these is within minutes of noon.
@pytest.mark.parametrize(
    ("date", "seconds", "width"),
    [
        (ECLIPSES[0], 399, 258),
        (ECLIPSES[1], 668, 333),
        (ECLIPSES[3], 273, 201),
        (ECLIPSES[6], 383, 258),
    ],
)
def test_noon_eclipses_against_published_ones(date, seconds, width):
    found = values("totality-duration", **noon_givens(date))
    assert (found["duration"] * 240, found["width"]) == pytest.approx((seconds, width), rel=0.05)


@pytest.mark.parametrize("date", ECLIPSES)
def test_noon_eclipses_against_moving_spheres(date):
    given = noon_givens(date)
    found, ra = values("totality-duration", **given), 15 * given["ra"]

    def body(dec, distance, node, speed):
        start = unit_vector(ra, dec)
        pole = np.cross(unit_vector(node, 0), start)
        way = np.cross(pole * np.sign(pole[2]), start) / np.linalg.norm(pole)
        return lambda t: distance * start + speed * t * way

    speed = math.sqrt(403_500 * (2 / given["moon_distance"] - 1 / 384_400))
    sun = body(given["sun_dec"], given["sun_distance"], 0, given["earth_speed"])
    moon = body(given["moon_dec"], given["moon_distance"], 15 * given["node_ra"], speed)

    def depth(t, north=0.0):
        place = EARTH * unit_vector(ra + 360 * t / 86164.1, found["lat"] + north)
        to_sun, to_moon = sun(t) - place, moon(t) - place
        spare = abs(radius_seen(MOON, to_moon) - radius_seen(SUN, to_sun))
        return spare - angle(to_sun, to_moon)

    def is_on_path(north):
        # The squared separation is near enough a parabola in time.
        a, b, c = ((depth(0) - depth(t, north)) ** 2 for t in (-100, 0, 100))
        return depth(50 * (a - c) / (a - 2 * b + c), north) > 0

    assert found["duration"] * 240 == pytest.approx(span(lambda t: depth(t) > 0, 900), rel=0.002)
    along_meridian = EARTH * math.radians(span(is_on_path, 4))
    across_track = along_meridian * found["east"] / found["ground_speed"]
    assert found["width"] == pytest.approx(across_track, rel=0.01)


@pytest.mark.parametrize(("axis", "impact"), [(0.7233, 10), (0.7233, -7), (0.3871, 12)])
def test_transits_against_circling_planets(axis, impact):
    height = math.radians(impact / 60) * (1 - axis)

    def hours(north):
        def overlap(t):
            turn = 360 * t / 24 / 365.25
            earth = unit_vector(turn, 0) + np.array([0, 0, north])
            planet = axis * unit_vector(turn / axis**1.5, 0) + [0, 0, height]
            return angle(planet - earth, -earth) < 16.5 / 60

        return span(overlap, 12)

    sizes = {"greatest": math.degrees(math.asin(axis)), "sun_radius": "16′", "planet_radius": "30″"}
    found = values("planet-transit-chord", **sizes, impact=impact, baseline=5000)
    first, second = hours(0), hours(5000 / 1.496e8)
    assert (found["duration"], found["extra"]) == pytest.approx(
        (15 * first, 15 * (second - first)), rel=1e-4
    )
    times = {"duration": max(first, second), "other_duration": min(first, second)}
    back = values("planet-transit-chord", **sizes, **times, baseline=5000, year=365.25)
    assert back["unit"] == pytest.approx(1.496e8, rel=1e-4)


@pytest.mark.parametrize("turn", [0, 20, 60, 110, -45, 180])
def test_occultations_against_a_moving_sight_line(turn):
    helio, axis = 2.4, 2.7
    rate = 29.78 * math.sqrt(2 / helio - 1 / axis) / helio

    def sight(t):
        body = helio * unit_vector(turn + math.degrees(rate * t / AU), 0)
        return AU * (body - unit_vector(math.degrees(29.78 * t / AU), 0))

    distance = np.linalg.norm(sight(0))
    givens = {"helio_distance": helio, "distance": distance / AU, "axis": axis, "duration": "10s"}
    swept = distance * math.radians(angle(sight(-5), sight(5)))
    assert values("asteroid-occultation", **givens)["size"] == pytest.approx(swept, rel=1e-6)
