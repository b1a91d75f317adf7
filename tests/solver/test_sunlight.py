"""Seasons, walls, shadows and photographs, against ERFA and brute force."""

import random

import erfa
import numpy as np
import pytest

from problemgen.solver.models import camera_frames, shadow_conics, sun_seasons, sunlit_walls

STEPS = 20_000
TURN = (np.arange(STEPS) + 0.5) * 360 / STEPS


def samples(*ranges, count=12):
    choose = random.Random(len(ranges)).uniform
    return [tuple(choose(*each) for each in ranges) for _ in range(count)]


def sun(lat, dec, hour_angle):
    """East, north and up, by ERFA."""
    az, alt = erfa.hd2ae(*map(np.radians, (hour_angle, dec, lat)))
    return np.cos(alt) * np.sin(az), np.cos(alt) * np.cos(az), np.sin(alt)


def yearly_declinations(obliquity):
    path = erfa.s2c(np.radians(TURN), 0) @ erfa.rx(np.radians(obliquity), np.eye(3))
    return np.degrees(erfa.c2s(path)[1])


def tips(lat, dec, hour_angle=TURN):
    east, north, up = sun(lat, dec, hour_angle)
    return -east[up > 0.05] / up[up > 0.05], -north[up > 0.05] / up[up > 0.05]


def test_polar_seasons_are_the_days_counted_through_a_year():
    for lat, obliquity, horizon in [
        (5, 88, -18),
        *samples((-90, 90), (5, 175), (-18, 3), count=30),
    ]:
        dec, limit = yearly_declinations(obliquity), np.sin(np.radians(horizon))
        counted = (sun(lat, dec, 180)[2] > limit).mean(), (sun(lat, dec, 0)[2] < limit).mean()
        found = sun_seasons.polar_season_days(lat, obliquity, horizon, 365)
        assert found == pytest.approx(365 * np.array(counted), abs=0.04)


def test_the_overhead_sun_is_where_and_for_as_long_as_erfa_has_it():
    for lat, reach in samples((-23, 23), (0.3, 60)):
        days = TURN[np.flatnonzero(np.diff(yearly_declinations(23.44) > lat))]
        assert sun_seasons.overhead_sun_days(lat, 23.44, 360) == pytest.approx(days, abs=0.02)
        edge = sun_seasons.declination_at_season_end(days[1] - days[0], 23.44, 360)
        assert edge == pytest.approx(abs(lat), abs=0.01)
        up = sun(lat, lat, sun_seasons.overhead_sun_time(lat, reach) / 2)[2]
        assert np.degrees(np.arccos(up)) == pytest.approx(reach, abs=1e-6)


def test_a_walls_sunshine_is_the_time_counted_through_a_day():
    for lat, dec in samples((-90, 90), (-30, 30), count=40):
        _, north, up = sun(lat, dec, TURN)
        counted = 360 * ((up > 0) & (north * lat < 0)).mean()
        assert sunlit_walls.wall_lit_time(lat, dec) == pytest.approx(counted, abs=0.02)


def test_a_walls_site_and_an_eaves_latitude_come_back():
    for lat, dec in samples((28, 62), (8, 23)):
        _, north, up = sun(lat, dec, TURN)
        times = 360 * (up > 0).mean(), 360 * ((up > 0) & (north < 0)).mean()
        assert sunlit_walls.wall_site(*times) == pytest.approx((lat, dec), abs=0.05)
        _, north, up = sun(lat, dec, 0)
        assert sunlit_walls.noon_ray_run(-lat, -dec) == pytest.approx(-north / up)
        assert sunlit_walls.eave_latitude(-north, up, dec) == pytest.approx(lat)


def test_a_conic_fitted_to_erfas_shadows_has_the_eccentricity_and_kind():
    for lat, dec in [(80, 20), (-75, -22), *samples((-55, 55), (3, 23))]:
        x, y = tips(lat, dec, TURN[::100])
        across, along, *_ = np.linalg.svd(np.array([x**2, y**2, x, y, x**0]).T)[2][-1]
        fitted = np.sqrt(1 - along / across)
        assert shadow_conics.shadow_curve_eccentricity(lat, dec) == pytest.approx(fitted, rel=1e-6)
        assert shadow_conics.shadow_curve_kind(lat, dec) == (
            "ellipse" if fitted < 1 else "hyperbola"
        )


def test_a_site_comes_back_from_erfas_shadows():
    for lat, dec in samples((30, 78), (8, 23)):
        east, north = tips(lat, dec, TURN[: STEPS // 4])
        cross = np.interp(0, -north, east)
        assert shadow_conics.shadow_due_east(-lat, -dec) == pytest.approx(cross, rel=1e-6)
        marks = 3 * np.tan(np.radians(lat)), 3 * north[0], 3 * cross
        assert shadow_conics.site_from_shadow_marks(*marks) == pytest.approx(
            (lat, dec, 3), rel=1e-5
        )
    for lat, dec in samples((79, 87), (16, 23), count=4):
        size = [np.ptp(each) for each in reversed(tips(lat, dec))]
        assert shadow_conics.shadow_oval(lat, dec) == pytest.approx(size, rel=1e-6)
        assert shadow_conics.site_from_shadow_oval(*size, 1) == pytest.approx(
            (lat, dec, 1), rel=1e-5
        )


def test_a_frame_is_erfas_tangent_plane():
    for ra, dec, east, north, turn in samples((0, 360), (-89, 89), (-1, 1), (-1, 1), (0, 360)):
        pair = [erfa.tpsts(s * east, s * north, *np.radians([ra, dec])) for s in (1, -1)]
        places = np.degrees(pair).ravel().tolist()
        assert camera_frames.frame_centre_between(*places) == pytest.approx((ra, dec))
        assert camera_frames.frame_focal_length(
            *places, 2 * np.hypot(east, north)
        ) == pytest.approx(1)
        seen = complex(-east, north) * np.exp(-1j * np.radians(turn))
        assert complex(*camera_frames.frame_place(*places[:2], ra, dec, turn)) == pytest.approx(
            seen
        )
        arc = erfa.seps(*pair[0], *erfa.tpsts(0.3, -0.5, *np.radians([ra, dec])))
        assert camera_frames.frame_angle(east, north, 0.3, -0.5, 1) == pytest.approx(
            np.degrees(arc)
        )
