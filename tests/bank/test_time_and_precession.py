"""The stories on sidereal time, calendars and precession, against PyEphem and ERFA."""

import math

import ephem
import erfa
import pytest

import problemgen

JD_OF_EPHEM_ZERO = 2415020


def draws(problem_id, count=12):
    return [problemgen.draw(problem_id, seed=seed) for seed in range(count)]


def observer(lat, lon, jd):
    site = ephem.Observer()
    site.lat, site.lon = math.radians(lat), math.radians(lon)
    site.date, site.pressure = jd - JD_OF_EPHEM_ZERO, 0
    return site


def test_the_undated_star_crossed_the_meridian_in_a_dark_sky():
    for instance in draws("transit-date"):
        v = instance.values
        jd = 2460675.5 + v["date"] + (v["clock_time"] - v["zone"]) / 360
        site = observer(instance.scenery["site"]["lat"], v["lon"], jd)
        assert math.degrees(ephem.Sun(site).alt) < -11


def test_the_expedition_saw_its_star_culminate_in_a_dark_sky():
    for instance in draws("precession-matrix"):
        v = instance.values
        site = observer(v["lat"], 0, v["date"])
        site.lon = math.radians(v["new_ra"]) - site.sidereal_time()
        assert math.degrees(ephem.Sun(site).alt) < -10


def test_an_eclipse_that_the_phase_allows_really_happened():
    allowed = set()
    for instance in draws("historical-julian-date", 16):
        v = instance.values
        moment = v["jd"] - JD_OF_EPHEM_ZERO
        apart = math.degrees(ephem.separation(ephem.Moon(moment), ephem.Sun(moment)))
        assert v["eclipse"] == ("solar" if apart < 1.1 else "lunar" if apart > 178.9 else "neither")
        allowed.add(v["eclipse"])
    assert allowed == {"solar", "lunar", "neither"}


def test_the_field_needs_the_sidereal_rate():
    for instance in draws("drift-field-of-view"):
        v, (answer,) = instance.values, instance.answers
        dec = math.radians(v["dec"])
        turn = erfa.era00(2451545, v["drift"] / 360) - erfa.era00(2451545, 0)
        assert math.degrees(erfa.seps(0, dec, turn, dec)) == pytest.approx(answer.value, abs=1e-6)
        assert not answer.accepts(v["drift"] * math.cos(dec))


def test_a_proper_motion_needs_the_cosine_of_the_declination():
    for instance in draws("precession-and-proper-motion"):
        v = instance.values
        stretch = 1 / math.cos(math.radians(v["dec"])) - 1
        assert not instance.answers[0].accepts(v["new_ra"] - v["pm_ra"] * stretch * v["years"])
