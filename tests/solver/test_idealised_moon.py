"""The idealised Moon and the fixed meridian, against PyEphem, ERFA and simulations with vectors."""

import math
import random

import ephem
import erfa
import numpy as np
import pytest

from problemgen.solver.models import (
    equator_parallax,
    fixed_meridian,
    librations,
    occultations,
    standstills,
    uniform_moon,
)

MONTH, YEAR, SPIN_S, RATIO = 27.3217, 365.2422, 86164.1, 1.0027379


def observer(lat, date):
    site = ephem.Observer()
    site.lat, site.lon, site.pressure, site.date = math.radians(lat), 0, 0, date
    return site


def test_the_uniform_moon_keeps_the_mean_pace_of_ephems():
    first = ephem.next_new_moon("2000/1/1")
    month = (ephem.next_new_moon(first + 36520) - first) / 1237
    assert uniform_moon.uniform_moon_age(360, MONTH, YEAR) == pytest.approx(month, abs=0.001)
    start = observer(0, first).next_transit(ephem.Moon())
    days = observer(0, first + 36520).next_transit(ephem.Moon()) - start
    minutes = 1440 * (days / round(days - days / month) - 1)
    assert 4 * uniform_moon.uniform_moon_delay(MONTH, YEAR) == pytest.approx(minutes, abs=0.005)


@pytest.mark.parametrize("day", [3, 6, 10, 19, 23, 26])
def test_the_terminator_gives_ephems_elongation(day):
    moon = ephem.Moon(ephem.next_new_moon("2025/3/1") + day)
    side, edge = ("west", 1 - moon.phase / 50) if moon.elong > 0 else ("east", moon.phase / 50 - 1)
    found = uniform_moon.uniform_moon_elongation(edge, side)
    assert found == pytest.approx(math.degrees(moon.elong) % 360, abs=0.2)


@pytest.mark.parametrize("lat", [52, -41])
def test_the_highest_moon_of_a_major_standstill_against_ephem(lat):
    site, moon, highest = observer(lat, "2024/9/1"), ephem.Moon(), 0
    for _ in range(220):
        site.date = site.next_transit(moon, start=site.date + 0.5)
        moon.compute(site)
        highest = max(highest, math.degrees(moon.alt))
    centre = standstills.standstill_altitude(lat, 23.44, 5.14)
    assert standstills.standstill_seen_altitude(centre, 0.95) == pytest.approx(highest, abs=0.16)


def test_moonrises_from_erfa_give_back_the_tilt_and_latitude():
    choose = random.Random(1).uniform
    for _ in range(5):
        lat, obliquity, tilt, rises = choose(20, 50), choose(14, 28), choose(2, 9), []
        for dec in np.radians([obliquity + tilt, obliquity - tilt]):
            az, alt = erfa.hd2ae(np.linspace(-3, -1, 2000), dec, math.radians(lat))
            rises.append(90 - math.degrees(np.interp(0, alt, az)))
        found = standstills.standstill_from_moonrises(*rises, obliquity)
        assert found == pytest.approx((tilt, lat), abs=0.001)


def occulted(lat, lon, dec, offset):
    """By the second: the time, the star's angle from the Moon, its radius, and the altitude."""
    seconds = np.arange(-9000, 9000.0)
    star, north = (erfa.s2c(0, math.radians(dec + turn)) for turn in (0, 90))
    turn = (math.tau * seconds / (MONTH * 86400))[:, None]
    ahead = math.sqrt(384400**2 - offset**2) * star + offset * north
    moon = np.cos(turn) * ahead + np.sin(turn) * np.array([0, 384400, 0])
    up = erfa.s2c(math.radians(lon) + math.tau * seconds / SPIN_S, math.radians(lat))
    sight = moon - 6378 * up
    size = np.arcsin(1737 / np.linalg.norm(sight, axis=1))
    return seconds, erfa.sepp(sight, star), size, np.degrees(np.arcsin(up @ star))


@pytest.mark.parametrize(("dec", "offset"), [(24, 2500), (-27, 3000), (20, -3500), (-19, -1200)])
def test_occultations_against_a_moon_followed_round_its_orbit(dec, offset):
    lat = occultations.occultation_latitude(dec, offset, 6378)
    _, apart, size, _ = occulted(lat, 0, dec, offset)
    speed = occultations.occultation_ground_speed(lat, 6378, SPIN_S / 240, 384400, MONTH)
    assert math.degrees(apart.min()) < 1e-4
    assert 2 * 1737 / speed == pytest.approx((apart < size).sum(), rel=0.008)
    for way in (1, -1):
        moon_speed = way * math.tau * 384400 / (MONTH * 86400)
        place = occultations.occultation_place(dec, offset, 15, moon_speed, 6378, SPIN_S / 240)
        seconds, apart, _, alt = occulted(*place, dec, offset)
        middle = apart.argmin()
        assert math.degrees(apart[middle]) < 2e-4
        assert alt[middle] == pytest.approx(15, abs=0.01)
        assert way * seconds[middle] > 0


@pytest.mark.parametrize("eccentricity", [0.01, 0.0549, 0.12])
def test_libration_against_a_steady_spin_on_ephems_orbit(eccentricity):
    body, lead = ephem.EllipticalBody(), 0
    body._a, body._e, body._inc, body._Om, body._om = 1, eccentricity, 0, 0, 0
    body._epoch = body._epoch_M = ephem.J2000
    for mean in np.arange(75, 95, 0.5):
        body._M = mean
        body.compute(ephem.J2000)
        lead = max(lead, math.degrees(body.hlon) - mean)
    swing = librations.libration_in_longitude(eccentricity)
    assert swing == pytest.approx(lead, abs=0.02)
    assert librations.libration_eccentricity(swing) == pytest.approx(eccentricity)


def test_the_beat_against_erfas_lunar_arguments():
    gained = erfa.faf03(1e-4) - erfa.fal03(1e-4) - erfa.faf03(0) + erfa.fal03(0)
    beat = 3.6525 * math.tau / (gained % math.tau)
    assert librations.libration_beat(27.2122, 27.5545) == pytest.approx(beat, abs=0.5)


def test_the_shift_between_two_sites_against_erfa():
    choose = random.Random(2).uniform
    for _ in range(10):
        hours, radii = (choose(10, 90), choose(-90, 0)), choose(6, 70)
        sights = [np.array([radii, 0, 0]) - erfa.s2c(math.radians(hour), 0) for hour in hours]
        shift = math.degrees(erfa.sepp(*sights))
        assert equator_parallax.equator_parallax_shift(*hours, radii) == pytest.approx(shift)
        assert equator_parallax.equator_parallax_distance(*hours, shift) == pytest.approx(radii)


@pytest.mark.parametrize("ra", [0, 47.3, 101.2, 213.9, 99])
def test_the_double_transit_against_erfas_sidereal_time(ra):
    def sidereal(days):
        return math.degrees(erfa.gmst82(2460676.5, days))

    day, first = fixed_meridian.double_transit(ra, sidereal(0), 236.5554 / 240, RATIO)
    for ut in (first, first + 360 / RATIO):
        assert 0 <= ut < 360
        assert abs(math.remainder(sidereal(day - 1 + ut / 360) - ra, 360)) < 0.02 / 240


@pytest.mark.parametrize(("lat", "zenith", "side"), [(50, 19, "north"), (-30, 25, "south")])
def test_the_drift_through_a_beam_against_erfa(lat, zenith, side):
    dec, seconds = fixed_meridian.beam_declination(lat, zenith, side), np.arange(-900, 900, 0.02)
    place = erfa.hd2ae(math.tau * seconds / SPIN_S, math.radians(dec), math.radians(lat))
    apart = erfa.seps(*place, math.pi * (side == "south"), math.radians(90 - zenith))
    inside = 0.02 * (apart < math.radians(1)).sum()
    assert 240 * fixed_meridian.beam_drift_time(dec, 2, RATIO) == pytest.approx(inside, rel=1e-4)
