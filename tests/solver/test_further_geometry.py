"""Triangles, crossings and changes of origin, against GeographicLib and ERFA."""

import math
import random

import erfa
import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

from problemgen import solver
from problemgen.solver import Outcome

SPHERE = Geodesic(1.0, 0.0)
MAS = 1 / 3_600_000


def gap(first, second):
    return abs(math.remainder(first - second, 360))


def near(expected, within=MAS):
    return pytest.approx(expected, abs=within)


def points(count, seed):
    rng = random.Random(seed)
    for _ in range(200):
        yield [(rng.uniform(-89, 89), rng.uniform(-180, 180)) for _ in range(count)]


def horizontal(lat, dec, hour_angle):
    return np.degrees(erfa.hd2ae(*np.radians([hour_angle, dec, lat])))


def test_triangles_from_their_angles_and_their_area():
    for corners in points(3, 1):
        turns = [corners[i:] + corners[:i] for i in range(3)]
        a, b, c = (SPHERE.Inverse(*q, *r)["a12"] for _, q, r in turns)
        A, B, C = (gap(*(SPHERE.Inverse(*p, *to)["azi1"] for to in ends)) for p, *ends in turns)
        whole = near((a, b, c, A, B, C))
        assert solver.triangle_asa(B, a, C) == whole
        assert solver.triangle_aaa(A, B, C) == whole
        assert whole in solver.triangle_aas(A, B, a)
        polygon = SPHERE.Polygon()
        for corner in corners:
            polygon.AddPoint(*corner)
        assert solver.spherical_excess(a, b, c) == near(math.degrees(abs(polygon.Compute()[2])))


def test_impossible_and_tiny_triangles():
    assert solver.triangle_aaa(60, 60, 60) is Outcome.NO_TRIANGLE
    assert solver.triangle_aas(20, 80, 70) == ()
    assert solver.spherical_excess(1, 2, 4) is Outcome.NO_TRIANGLE
    assert solver.spherical_excess(3e-6, 4e-6, 5e-6) == pytest.approx(math.radians(6e-12))


def test_a_track_meets_a_meridian_and_another_track():
    for start, other, target in points(3, 2):
        first, second = (SPHERE.Inverse(*each, *target) for each in (start, other))
        expected = near((*target, first["a12"]))
        assert solver.meridian_crossing(*start, first["azi1"], target[1]) == expected
        assert solver.track_crossing(*start, first["azi1"], *other, second["azi1"]) == expected
    assert solver.meridian_crossing(10, 0, 180, 50) is Outcome.UNDEFINED
    assert solver.track_crossing(0, 0, 90, 0, 50, 270) is Outcome.UNDEFINED


def test_no_point_of_a_route_is_nearer_than_its_approach():
    for start, end, place in points(3, 3):
        found, line = solver.route_approach(*start, *end, *place), SPHERE.InverseLine(*start, *end)

        def away(arc, line=line, place=place):
            point = line.ArcPosition(arc)
            return SPHERE.Inverse(point["lat2"], point["lon2"], *place)["a12"]

        arcs = [0, line.a13, *([found.along] if 0 < found.along < line.a13 else [])]
        assert found.offset == near(away(found.along))
        assert found.offset < min(away(found.along - 0.01), away(found.along + 0.01))
        assert found.least == near(min(map(away, arcs)))


def test_galactic_coordinates():
    for ((dec, ra),) in [*points(1, 4), [(90, 0)], [(27.12825, 192.85948)]]:
        lon, lat = np.degrees(erfa.icrs2g(*np.radians([ra, dec])))
        ours = solver.equatorial_to_galactic(ra, dec)
        assert SPHERE.Inverse(lat, lon, ours.lat, ours.lon)["a12"] < MAS
        back = solver.galactic_to_equatorial(lon, lat)
        assert SPHERE.Inverse(dec, ra, back.dec, back.ra)["a12"] < MAS


def test_changes_of_origin():
    for (lat, lon), (site, _), (other, _) in points(3, 5):
        body = erfa.s2p(*np.radians([lon, lat]), 60)
        *angles, distance = erfa.p2s(body - erfa.s2p(0, math.radians(site), 1))
        expected = near((math.degrees(angles[0]) % 360, math.degrees(angles[1]), distance))
        assert solver.seen_from(lon, lat, 60, 0, site, 1) == expected
        assert solver.topocentric(site, lon, lat, 60) == expected
        moon = erfa.s2p(0, math.radians(lat / 3), 60)
        one, two = (erfa.p2s(moon - erfa.s2p(0, math.radians(p), 1))[1] for p in (site, other))
        fixed = solver.sight_line_crossing(site, math.degrees(one), other, math.degrees(two))
        assert fixed == near((0, lat / 3, 60))


@pytest.mark.parametrize("lat", [-90, -33.9, 0, 41, 89.9])
def test_geocentric_latitude(lat):
    radius, flattening = erfa.eform(2)
    expected = math.degrees(erfa.p2s(erfa.gd2gc(2, 0, math.radians(lat), 0))[1])
    assert solver.geocentric_latitude(lat, radius, radius * (1 - flattening)) == near(expected)


def test_at_elongation_the_parallactic_angle_is_a_right_angle():
    for (lat, _), (dec, _) in points(2, 6):
        found = solver.eastern_elongation(lat, dec)
        if dec / lat < 1:
            assert found is Outcome.NEVER
        else:
            assert math.degrees(erfa.hd2pa(*np.radians([found.hour_angle, dec, lat]))) == near(-90)
            assert (found.az, found.alt) == near(horizontal(lat, dec, found.hour_angle))


def test_latitude_from_a_sight_and_from_the_length_of_the_day():
    for (lat, hour_angle), (dec, _) in points(2, 7):
        az, alt = horizontal(lat, dec, hour_angle)
        found = solver.latitudes_from_sight(alt, az, dec)
        assert near(lat) in found
        for each in found:
            assert math.degrees(erfa.ae2hd(*np.radians([az, alt, each]))[1]) == near(dec)
        length = 2 * abs(hour_angle)
        site = solver.latitude_from_day_length(length, dec)
        assert horizontal(site, dec, hour_angle)[1] == near(0)
        assert solver.day_length(site, dec) == near(length)
    assert [solver.day_length(80, dec) for dec in (20, -20)] == [360, 0]


def test_twilight():
    assert horizontal(-40, 10, solver.twilight_hour_angle(-40, 10, 18))[1] == near(-18)
    assert solver.twilight_hour_angle(55, 23, 18) is Outcome.NEVER


def test_two_stars_on_one_horizon():
    for (dec1, ra1), (dec2, ra2) in points(2, 8):
        lst, lat = solver.shared_horizon(ra1, dec1, ra2, dec2)
        az, alt = horizontal(lat, dec1, lst - ra1)
        assert az < 180
        assert (alt, horizontal(lat, dec2, lst - ra2)[1]) == near((0, 0))


def test_the_line_of_sight_to_the_horizon_touches_the_sphere():
    for height in (0.002, 3, 400, 36000):
        dip = solver.horizon_dip(height, 6371)
        to_horizon = erfa.s2p(0, math.radians(90 - dip), 6371) - [0, 0, 6371 + height]
        assert math.degrees(erfa.p2s(to_horizon)[1]) == near(-dip)
