"""The Moon, planets, eclipses and named conditions, against PyEphem and published eclipses."""

import math
import random

import ephem
import pytest

from problemgen.solver import julian_date
from problemgen.solver.models import conditions, real_eclipses
from problemgen.solver.models.lunar import moon, next_full_moon, next_new_moon
from problemgen.solver.models.real_planets import next_opposition, planet
from tools.sky_errors import EPHEM_ZERO, SPANS, full_moon_error, opposition_error, place_error

MODERN, ANCIENT = SPANS.values()
MINUTE = 1 / 1440
AU_KM = ephem.meters_per_au / 1000


def dates(span, count=40):
    chance = random.Random(2)
    return [chance.uniform(*span) for _ in range(count)]


def moment(year, month, day, hour=0, minute=0):
    return julian_date(year, month, day) + hour / 24 + minute * MINUTE


@pytest.mark.parametrize(("span", "arcmin", "minutes"), [(MODERN, 1.2, 2), (ANCIENT, 9, 15)])
def test_the_moon_agrees_with_pyephem(span, arcmin, minutes):
    for jd in dates(span):
        theirs, ours = ephem.Moon(jd - EPHEM_ZERO), moon(jd)
        assert place_error("Moon", jd) < arcmin
        assert full_moon_error(jd) < minutes
        assert ours.distance == pytest.approx(theirs.earth_distance * AU_KM, abs=100)
        assert ours.lit == pytest.approx(theirs.phase / 100, abs=0.003)


def test_no_phase_is_skipped_or_found_twice():
    jd = moment(2024, 1, 1)
    for _ in range(30):
        expected = ephem.next_new_moon(jd + 0.1 - EPHEM_ZERO) + EPHEM_ZERO
        jd = next_new_moon(jd)
        assert jd == pytest.approx(expected, abs=2 * MINUTE)


PLANETS = {"Mercury": 2, "Venus": 3, "Mars": 8, "Jupiter": 15, "Saturn": 25, "Uranus": 25}


@pytest.mark.parametrize(("name", "arcmin"), [*PLANETS.items(), ("Neptune", 12)])
def test_a_planet_agrees_with_pyephem(name, arcmin):
    for jd in dates(MODERN, 15) + dates(ANCIENT, 15):
        theirs, ours = getattr(ephem, name)(jd - EPHEM_ZERO), planet(name, jd)
        assert place_error(name, jd) < arcmin
        assert ours.distance == pytest.approx(theirs.earth_distance, rel=0.005)
        assert ours.helio_distance == pytest.approx(theirs.sun_distance, rel=0.005)
        assert abs(math.remainder(ours.helio_lon - math.degrees(theirs.hlon), 360)) < 0.5
        assert ours.lit == pytest.approx(theirs.phase / 100, abs=0.005)
        if 10 < abs(math.degrees(theirs.elong)) < 170:
            assert (ours.elongation < 180) == (theirs.elong > 0)


@pytest.mark.parametrize("name", ["Mars", "Jupiter", "Saturn", "Uranus", "Neptune"])
def test_an_opposition_is_the_next_and_is_pyephems(name):
    for jd in dates(MODERN, 8):
        found = next_opposition(name, jd)
        assert opposition_error(name, jd) < 10
        assert jd < found < jd + (815 if name == "Mars" else 405)
        assert next_opposition(name, found - 3) == pytest.approx(found, abs=1.5 * MINUTE)
        assert next_opposition(name, found) > found + 360


def test_central_eclipses_are_those_of_nasas_catalogue():
    # Espenak and Meeus, less ΔT. Two partial eclipses and a grazing one lie among them.
    jd, found = moment(2023, 1, 1), []
    for published in [
        (2023, 4, 20, 4, 17), (2023, 10, 14, 17, 59), (2024, 4, 8, 18, 17), (2024, 10, 2, 18, 45),
    ]:  # fmt: skip
        found.append(jd := real_eclipses.next_solar_eclipse(jd))
        assert jd == pytest.approx(moment(*published), abs=2.5 * MINUTE)
    assert real_eclipses.next_solar_eclipse(jd) > moment(2026, 8, 12)
    hybrid, annular, total, _ = found
    assert real_eclipses.next_annular_eclipse(hybrid - 9) == pytest.approx(annular, abs=MINUTE)
    assert real_eclipses.next_total_solar_eclipse(hybrid - 9) == pytest.approx(total, abs=MINUTE)
    assert not real_eclipses.solar_eclipse(total + 0.2)
    assert not real_eclipses.solar_eclipse(moment(2022, 11, 8, 10, 59))


def test_the_lunar_eclipse_of_november_2022_is_as_published():
    jd = real_eclipses.next_total_lunar_eclipse(moment(2022, 6, 1))
    assert jd == pytest.approx(moment(2022, 11, 8, 10, 59), abs=2.5 * MINUTE)
    assert real_eclipses.umbral_magnitude(jd) == pytest.approx(1.359, abs=0.01)
    assert real_eclipses.lunar_eclipse(jd)
    assert conditions.near_node(jd)
    assert not conditions.near_node(jd + 7)
    assert not real_eclipses.lunar_eclipse(next_full_moon(jd + 1))


def alignment(jd):
    """PyEphem's angle from the Sun to the Moon, the Moon's parallax, and the two radii."""
    sun, luna = ephem.Sun(jd - EPHEM_ZERO), ephem.Moon(jd - EPHEM_ZERO)
    apart = ephem.separation((sun.g_ra, sun.g_dec), (luna.g_ra, luna.g_dec))
    return apart, 6378 / (luna.earth_distance * AU_KM), sun.radius, luna.radius


@pytest.mark.parametrize("span", [MODERN, ANCIENT])
def test_every_eclipse_found_happens_in_pyephem(span):
    for jd in dates(span, 20):
        apart, parallax, sun_radius, radius = alignment(real_eclipses.next_lunar_eclipse(jd))
        assert math.pi - apart < parallax - sun_radius + radius
        apart, parallax, _, _ = alignment(real_eclipses.next_solar_eclipse(jd))
        assert apart < 0.98 * parallax


def test_conditions_agree_with_pyephems_altitudes():
    chance = random.Random(3)
    for jd in dates(MODERN, 150):
        lat, lon = chance.uniform(-80, 80), chance.uniform(-180, 180)
        site = ephem.Observer()
        site.lat, site.lon, site.pressure = math.radians(lat), math.radians(lon), 0
        site.date = jd - EPHEM_ZERO
        bodies = ephem.Sun(site), ephem.Moon(site), ephem.Venus(site), ephem.star("Vega", site)
        sun, luna, venus, vega = (math.degrees(body.alt) for body in bodies)
        lst, ra, dec = map(math.degrees, (site.sidereal_time(), bodies[3].ra, bodies[3].dec))
        here, then = (lat, lon, jd), (lat, jd, lst)
        assert conditions.sun_altitude(*here) == pytest.approx(sun, abs=0.02)
        assert conditions.moon_altitude(*here) == pytest.approx(luna, abs=0.03)
        assert conditions.dark_sky(*here) == conditions.dark_sky_at(*then) == (sun < -12)
        assert conditions.daylight(*here) == conditions.daylight_at(*then) == (sun > 5)
        assert conditions.twilight(*here) == (-12 < sun < -3)
        assert conditions.moon_up(*here) == (luna > 5)
        assert conditions.moon_lit(jd, 0.4) == (bodies[1].phase > 40)
        assert conditions.planet_seen("Venus", *here) == (venus > 5 and sun < -6)
        assert conditions.star_seen(*here, ra, dec) == (vega > 5 and sun < -12)


@pytest.mark.parametrize("jd", [0.0, 1e300, math.nan, math.inf])
def test_a_date_beyond_the_models_is_refused(jd):
    with pytest.raises(ValueError, match="between 1100 BC and AD 3000"):
        real_eclipses.next_lunar_eclipse(jd)
