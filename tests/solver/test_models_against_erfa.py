"""The bounds here are those that docs/accuracy.md states."""

import math
import random

import ephem
import erfa
import numpy as np
import pytest

from problemgen import solver
from problemgen.solver import Outcome

ARCSEC = 1 / 3600


def cases(seed, years=50):
    rng = random.Random(seed)
    for _ in range(300):
        jd = 2451544.5 + round(rng.uniform(-years, years) * 365.25)
        yield rng.uniform(0, 360), math.degrees(math.asin(rng.uniform(-0.99, 0.99))), jd


def apart(ours, theirs_rad):
    return math.degrees(erfa.seps(*np.radians(ours), *theirs_rad))


def vector(ra, dec):
    return erfa.s2c(*np.radians([ra, dec]))


def test_precession_is_iau_1976():
    for ra, dec, jd in [*cases(1, years=2000), (0, 90, 2460000.5)]:
        angles = np.degrees(erfa.prec76(2451545.0, 0, jd, 0))
        assert solver.precession_angles(jd) == pytest.approx(angles, abs=ARCSEC / 1000)
        expected = erfa.c2s(erfa.pmat76(jd, 0) @ vector(ra, dec))
        assert apart(solver.precess(ra, dec, jd), expected) < ARCSEC / 1000


def test_sidereal_time_is_iau_1982():
    for ut, _, jd in cases(2, years=500):
        error = solver.greenwich_sidereal_time(jd, ut) - math.degrees(erfa.gmst82(jd, ut / 360))
        assert abs(math.remainder(error, 360)) < ARCSEC / 1000


def test_terrestrial_time():
    fraction = sum(erfa.taitt(*erfa.utctai(2460000.5, 0.25))) - 2460000.5
    assert solver.terrestrial_time(90, 37 / 240) == pytest.approx(360 * fraction, abs=1e-6)


def test_solar_day():
    turn = 2 * math.pi / (2 * math.pi + erfa.gmst82(2451546.0, 0) - erfa.gmst82(2451545.0, 0))
    assert solver.solar_day(turn, 365.24219) == pytest.approx(1, abs=1e-8)
    assert solver.solar_day(88, 88) is Outcome.NEVER


def test_nutation():
    for _, _, jd in cases(3):
        lon, obliquity = np.degrees(erfa.nut80(jd, 0))
        assert solver.nutation(jd).lon == pytest.approx(lon, abs=0.7 * ARCSEC)
        assert solver.nutation(jd).obliquity == pytest.approx(obliquity, abs=0.3 * ARCSEC)


def aberrated(direction, jd):
    velocity = erfa.epv00(jd, 0)[1]["v"] / erfa.DC
    return erfa.ab(direction, velocity, 1.0, math.sqrt(1 - velocity @ velocity))


def test_aberration():
    for ra, dec, jd in cases(4, years=20):
        shift = solver.aberration(ra, dec, solver.sun(jd).lon)
        expected = erfa.c2s(aberrated(vector(ra, dec), jd))
        assert apart((ra + shift.ra, dec + shift.dec), expected) < 0.5 * ARCSEC


def test_apparent_place():
    for ra, dec, jd in cases(5):
        expected = erfa.c2s(erfa.pnm80(jd, 0) @ aberrated(vector(ra, dec), jd))
        assert apart(solver.apparent_place(ra, dec, jd), expected) < 0.9 * ARCSEC


@pytest.mark.parametrize(("pressure", "celsius"), [(1010, 10), (700, -15), (1030, 30)])
def test_refraction(pressure, celsius):
    first, third = erfa.refco(pressure, celsius, 0.5, 0.55)
    for alt in range(15, 91):
        tangent = math.tan(math.radians(90 - alt))
        expected = math.degrees(first * tangent + third * tangent**3)
        assert solver.refraction(alt, pressure, celsius) == pytest.approx(expected, abs=7 * ARCSEC)
    for alt in range(15):
        true = math.degrees(ephem.unrefract(pressure, celsius, math.radians(alt)))
        assert solver.refraction(alt, pressure, celsius) == pytest.approx(alt - true, abs=1 / 60)


def test_the_sun_on_an_eccentric_orbit_from_2020_to_2030():
    for day in range(0, 3650, 7):
        jd = 2458850.0 + day
        body = ephem.Sun(jd - 2415020)
        day_of_year = jd - solver.julian_date(solver.calendar_date(jd).year, 1, 1) + 0.5
        ours = solver.eccentric_orbit_sun(360 * (day_of_year - 3) / 365.2422)
        true_hour_angle = erfa.gst94(jd, 0) - body.g_ra
        assert ours.eot * 240 == pytest.approx(
            240 * math.degrees(math.remainder(true_hour_angle, math.tau)), abs=30
        )
        assert ours.dec == pytest.approx(math.degrees(body.g_dec), abs=0.35)
        assert solver.sun(jd).distance == pytest.approx(body.earth_distance, abs=2e-4)


@pytest.mark.filterwarnings("ignore::erfa.ErfaWarning")
@pytest.mark.parametrize("star", [(0.547, 10.39, -110.5), (0.379, 1.34, -5.5), (0.1, 0.5, 40)])
def test_closest_approach(star):
    parallax, motion, radial = star
    found = solver.closest_approach(parallax * ARCSEC, motion * ARCSEC, radial)
    start = (0, 0, 0, math.radians(motion * ARCSEC), parallax, radial, 2451545.0, 0)
    _, _, _, then_motion, then_parallax, then_radial = erfa.starpm(
        *start, 2451545.0, found.years * 365.25
    )
    assert then_radial == pytest.approx(0, abs=0.1)
    assert found.parallax / ARCSEC == pytest.approx(then_parallax, rel=1e-3)
    assert found.proper_motion == pytest.approx(abs(math.degrees(then_motion)), rel=2e-3)
    across = erfa.starpv(*start[:6])["v"][2] * erfa.DAU / 1000 / erfa.DAYSEC
    assert solver.tangential_velocity(motion, parallax) == pytest.approx(across, rel=1e-3)
