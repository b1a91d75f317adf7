"""The planets' models against PyEphem, and against orbits that are integrated step by step."""

import math
import random

import ephem
import numpy as np
import pytest

from problemgen.solver.models import circular_orbits as circles
from problemgen.solver.models import planet_events as events
from problemgen.solver.models import retrograde_loops as loops
from problemgen.solver.models import sighted_orbits as sighted
from problemgen.solver.models.real_planets import next_opposition, planet

EPHEM_EPOCH = 2415020.0
STEPS_A_YEAR = 1000


def integrated(place, velocity, years):
    """Places under the Sun's gravity, in au and years, by Runge and Kutta's method."""

    def pull(at):
        return -(math.tau**2) * at / abs(at) ** 3

    dt, places = 1 / STEPS_A_YEAR, [place]
    for _ in range(round(years * STEPS_A_YEAR)):
        a = pull(place)
        b = pull(place + dt / 2 * velocity + dt * dt / 8 * a)
        c = pull(place + dt * velocity + dt * dt / 2 * b)
        place += dt * velocity + dt * dt / 6 * (a + 2 * b)
        velocity += dt / 6 * (a + 4 * b + c)
        places.append(place)
    return np.array(places)


def circling(axis, years):
    return integrated(complex(axis), 1j * math.tau / math.sqrt(axis), years)


def first_rise(values):
    """The years until the samples first rise through zero."""
    at = np.flatnonzero((values[:-1] < 0) & (values[1:] >= 0))[0]
    return (at + values[at] / (values[at] - values[at + 1])) / STEPS_A_YEAR


def gap(one, two):
    return abs(math.remainder(one - two, 360))


def seen(name, jd):
    body = getattr(ephem, name)()
    body.compute(jd - EPHEM_EPOCH, epoch=jd - EPHEM_EPOCH)
    return body


def longitude(name, jd):
    return math.degrees(ephem.Ecliptic(seen(name, jd)).lon)


@pytest.mark.parametrize("axis", [1.7, 2.77, 5.2])
def test_circular_orbits_against_integration(axis):
    home, body, period = circling(1, 4), circling(axis, 4), axis**1.5
    synodic = first_rise((home / body).imag)
    assert circles.lap_time(1, period) == pytest.approx(synodic, abs=1e-6)
    assert circles.period_from_lap(synodic, 1, 1) == pytest.approx(period, rel=1e-5)
    assert circles.period_from_lap(synodic, period, -1) == pytest.approx(1, rel=1e-5)
    assert gap(circles.lap_direction(1, period), 360 * synodic) < 1e-3
    quadrature = first_rise(-((body - home) / home).real)
    assert circles.quadrature_delay(axis) == pytest.approx(quadrature, abs=1e-6)
    assert circles.quadrature_radius(period, quadrature, 1) == pytest.approx(axis, rel=1e-4)
    then = np.degrees(np.angle(body[500]))
    now = np.degrees(np.angle(body[3500]))
    assert circles.time_since_longitude(period, then, now, 3.4) == pytest.approx(3, abs=1e-6)


@pytest.mark.parametrize("axis", [1.7, 2.77, 5.2])
def test_retrograde_loops_against_integration(axis):
    sight = circling(axis, 1.2) - circling(1, 1.2)
    lons = np.degrees(np.unwrap(np.angle(sight)))
    for at in (0, 90, 400, 1150):
        view = loops.after_opposition(axis, at / STEPS_A_YEAR)
        assert gap(view.lon_shift, lons[at]) < 1e-6
        assert view.distance == pytest.approx(abs(sight[at]), abs=1e-7)
    west = 2 * (first_rise(np.diff(lons)) + 0.5 / STEPS_A_YEAR)
    assert loops.retrograde_years(axis) == pytest.approx(west, abs=1e-5)
    assert loops.axis_from_retrograde(west) == pytest.approx(axis, rel=1e-4)
    assert loops.axis_from_drift(-lons[1] * STEPS_A_YEAR) == pytest.approx(axis, rel=1e-3)
    assert loops.years_to_reach(axis, 9) == pytest.approx(first_rise(lons - 9), abs=1e-6)


def test_sighted_orbits_against_integration():
    places = integrated(1.1 + 0.9j, -3.2 + 5.1j, 6)
    radii = abs(places)
    rows = [(places[at].real, places[at].imag) for at in (100, 900, 3000)]
    conic = sighted.conic_through(*(part for row in rows for part in row))
    least, most = radii.min(), radii.max()
    assert conic.eccentricity == pytest.approx((most - least) / (most + least), abs=1e-6)
    assert conic.latus == pytest.approx(2 * most * least / (most + least), abs=1e-5)
    period, lons = ((least + most) / 2) ** 1.5, np.degrees(np.angle(places))
    later = sighted.longitude_later(conic.eccentricity, conic.perihelion, lons[900], 2.5 / period)
    assert gap(later, lons[3400]) < 1e-3
    sight = places[2000] - np.exp(1j * math.radians(40 + 180))
    view = sighted.conic_view(*conic, lons[2000], 40)
    assert gap(view.lon, np.degrees(np.angle(sight))) < 1e-5
    assert sighted.sighted_place(view.lon, 40, view.distance).r == pytest.approx(radii[2000])
    vector = conic.eccentricity * np.exp(1j * math.radians(conic.perihelion))
    reach = sighted.sight_to_conic(conic.latus, vector.real, vector.imag, view.lon, 40)
    assert reach == pytest.approx(abs(sight))


@pytest.mark.parametrize("name", ["Mercury", "Venus"])
def test_phases_against_ephem(name):
    choose, tried = random.Random(1).uniform, 0
    for _ in range(100):
        jd = choose(2451545, 2464600)
        body, sun = seen(name, jd), seen("Sun", jd)
        assert events.earth_sun_distance(jd) == pytest.approx(sun.earth_distance, abs=2e-4)
        elongation, lit = math.degrees(ephem.separation(body, sun)), body.phase / 100
        if elongation < 15 or abs(lit - 0.5) < 0.1:
            continue
        tried += 1
        triangle = circles.phase_triangle(elongation, lit, sun.earth_distance)
        assert triangle.helio_distance == pytest.approx(body.sun_distance, abs=2e-3)
        assert triangle.distance == pytest.approx(body.earth_distance, abs=2e-3)
        shape = "crescent" if lit < 0.5 else "gibbous"
        back = circles.sight_at_sun_distance(
            elongation, body.sun_distance, sun.earth_distance, shape
        )
        assert back.phase == pytest.approx(lit, abs=3e-3)
    assert tried > 30


@pytest.mark.parametrize("name", ["Mars", "Jupiter", "Saturn"])
def test_quadratures_against_ephem(name):
    for after in range(2433283, 2460311, 2500):
        opposed = next_opposition(name, after)
        for side, elongation in (("east", 90), ("west", 270)):
            jd = events.quadrature_beside(name, opposed, side)
            assert 80 < abs(jd - opposed) < 135
            assert gap(longitude(name, jd) - longitude("Sun", jd), elongation) < 0.4


def test_conjunctions_near_opposition_are_triple_in_ephem():
    found = []
    for back in range(50, 151):
        jd = events.great_conjunction(back)
        if abs(planet("Jupiter", jd).elongation - 180) < 22:
            days = jd + np.arange(-250, 251, 10)
            leads = [longitude("Jupiter", day) - longitude("Saturn", day) for day in days]
            passings = days[1:][np.diff(np.sign(np.sin(np.radians(leads)))) != 0]
            assert len(passings) == 3, back
            assert np.ptp(passings) < 350
            found.append(ephem.Date(jd - EPHEM_EPOCH).triple()[0])
    assert -7 in found


def test_recent_conjunctions_against_ephem():
    for back in range(15):
        jd = events.great_conjunction(back)
        for name in ("Jupiter", "Saturn"):
            assert gap(math.degrees(seen(name, jd).hlon), planet("Jupiter", jd).helio_lon) < 0.4
