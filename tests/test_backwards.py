"""Run each backward problem's answer forwards, with ERFA or PyEphem, to the observation."""

import math

import ephem
import erfa
import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

import problemgen

SPHERE = Geodesic(1.0, 0.0)


def draws(problem_id):
    return [problemgen.draw(problem_id, seed=seed).values for seed in range(12)]


def near(expected, within=1e-6):
    return pytest.approx(expected, abs=within)


def apart(first, second):
    return abs(math.remainder(first - second, 360))


def az_alt(lat, dec, hour_angle):
    return np.degrees(erfa.hd2ae(*np.radians([hour_angle, dec, lat])))


def alt(lat, dec, hour_angle):
    return az_alt(lat, dec, hour_angle)[1]


def from_ecliptic(lon, lat, obliquity=23.44):
    turned = erfa.rx(-math.radians(obliquity), np.eye(3)) @ erfa.s2c(*np.radians([lon, lat]))
    return np.degrees(erfa.c2s(turned))


def uniform_sun(day_of_year):
    return from_ecliptic((day_of_year - 79) * 360 / 365.2422, 0)


def shadow(height, altitude):
    return height / math.tan(math.radians(altitude))


def test_meteors_fly_away_from_their_radiant():
    for v in draws("meteor-radiant"):
        for n in "12":
            trail = SPHERE.Inverse(v["dec"], v["ra"], v[f"dec{n}"], v[f"ra{n}"])
            assert apart(trail["azi2"], v[f"pa{n}"]) < 1e-6


def test_position_fix():
    for v in draws("position-fix"):
        az, height = az_alt(v["lat"], v["dec"], v["gst"] + v["lon"] - v["ra"])
        assert (az, height) == near((v["az"], v["alt"]))


def test_greatest_azimuth():
    day = np.arange(0, 360, 0.02)
    for v in draws("greatest-azimuth"):
        pole = 0 if v["dec"] > 0 else 180
        here, there = (
            abs((erfa.hd2ae(*np.radians([day, day * 0 + v["dec"], day * 0 + lat]))[0] * 180 / np.pi
                 - pole + 180) % 360 - 180).max()
            for lat in (v["lat"], v["other_lat"])
        )  # fmt: skip
        assert 2 * there == near(v["swing"], 1e-4)
        assert here == near(180 if v["az"] == "never" else apart(v["az"], pole), 1e-4)


def test_a_star_rises_at_its_clock_time():
    for v in draws("star-rise-clock-time"):
        if not isinstance(v["clock_time"], str):
            for date, time, within in (
                (v["date"], v["clock_time"], 0.01),
                (v["later"], v["meeting"], 0.5),
            ):
                lst = math.degrees(erfa.gmst82(date, (time - v["zone"]) / 360)) + v["lon"]
                az, height = az_alt(v["lat"], v["dec"], lst - v["ra"])
                assert az < 180 and height == near(-34 / 60, within)


def test_sunset_from_above_and_on_the_ground():
    for v in draws("sunset-from-summit"):
        sunk = -50 / 60 - math.degrees(math.acos(6371 / (6371 + v["height"])))
        if v["sunset"] == "never sets":
            assert alt(v["lat"], v["dec"], 180) > sunk
            continue
        at_greenwich = v["sunset"] - v["zone"] + v["eot"] - 180
        assert alt(v["lat"], v["dec"], at_greenwich + v["lon"]) == near(sunk)
        az, height = az_alt(v["lat"], v["dec"], at_greenwich + v["same_lon"])
        assert az > 180 and height == near(-50 / 60)


def test_height_from_sunset_delay():
    for v in draws("height-from-sunset-delay"):
        dip = math.degrees(math.acos(6371 / (6371 + v["height"])))
        assert alt(v["lat"], 0, 90 + v["delay"]) == near(-dip)
        if v["other_lat"] != "never":
            assert alt(v["other_lat"], 0, 90 + v["other_delay"]) == near(-dip)


def test_sunset_alignment():
    for v in draws("sunset-alignment"):
        assert (v["first_date"] == "never") == (abs(v["dec"]) > 23.44)
        for name, northward in (("first_date", True), ("second_date", False)):
            if v[name] != "never":
                dec = uniform_sun(v[name])[1]
                setting = math.acos(-math.tan(math.radians(v["lat"])) * math.tan(math.radians(dec)))
                az = az_alt(v["lat"], dec, math.degrees(setting))[0]
                assert apart(2 * az, 2 * v["az"]) < 0.5
                assert (uniform_sun(v[name] + 1)[1] > dec) == northward


def test_stars_rise_together():
    for v in draws("rising-together"):
        for n in "12" if v["lat"] != "never" else "":
            az, height = az_alt(v["lat"], v[f"dec{n}"], v["lst"] - v[f"ra{n}"])
            assert az < 180 and height == near(0)


def test_latitude_from_day_length_and_noon_shadow():
    for v in draws("latitude-from-day-length"):
        assert alt(v["lat"], v["dec"], v["length"] / 2) == near(0)
    for v in draws("latitude-from-noon-shadow"):
        az, height = az_alt(v["lat"], v["dec"], 0)
        assert shadow(v["stick"], height) == near(v["shadow"])
        assert apart(az, 180 if v["direction"] == "north" else 0) < 1e-6


def test_midnight_sun_shadows():
    for v in draws("midnight-sun-shadows"):
        dec = uniform_sun(v["date"])[1]
        shadows = [shadow(v["stick"], alt(v["lat"], dec, turn)) for turn in (0, 180)]
        assert shadows == near([v["shortest"], v["longest"]])
        assert (uniform_sun(v["date"] + 1)[1] > dec) == (v["trend"] == "shorter")


def test_tower_from_solstice_shadows():
    for v in draws("tower-from-solstice-shadows"):
        noons = sorted(shadow(v["height"], alt(v["lat"], dec, 0)) for dec in (-23.44, 0, 23.44))
        assert noons == near([v["summer"], v["equinox_shadow"], v["winter"]])
        assert (noons[1] > v["height"]) == (v["at_equinox"] == "longer")
        assert (v["lat"] > 0) == (v["direction"] == "north")


def test_noon_sight():
    for v in draws("noon-sight"):
        ra, dec = uniform_sun(v["date"] + 365 * (v["date"] < 79))
        az, height = az_alt(v["lat"], dec, v["gst"] + v["lon"] - ra)
        assert height == near(v["alt"])
        assert apart(az, 180 if v["side"] == "south" else 0) < 1e-4


def test_the_real_sun_is_on_the_meridian_at_the_longitude_found():
    for v in draws("eot-for-date"):
        site = ephem.Observer()
        site.lon, site.date = (
            str(v["lon"]),
            ephem.Date("2024/12/31") + v["date"] + v["noon_ut"] / 360,
        )
        assert apart(math.degrees(site.sidereal_time() - ephem.Sun(site).ra), 0) < 30 / 240


def test_transit_date():
    for v in draws("transit-date"):
        # Sidereal time at 0h UT on 1 January 2025 was 6h43m36s, and the problem has 6h42m.
        gst = math.degrees(erfa.gmst82(2460675.5 + v["date"], (v["clock_time"] - v["zone"]) / 360))
        hour_angle = gst - 96 / 240 + v["lon"] - v["ra"]
        assert apart(hour_angle, 0 if v["passage"] == "upper" else 180) < 0.15


def test_the_date_and_phase_in_a_chronicle():
    for v in draws("historical-julian-date"):
        moment = ephem.Date(v["jd"] - 2415020)
        year, month, day, hour, *_ = ephem.Date(moment + 1e-6).tuple()
        printed = problemgen.solver.calendar_date(v["date"])
        assert (year + (year < 0), month, day, hour * 15) == (*printed, v["ut"])
        elongation = abs(math.degrees(ephem.Moon(moment).elong))
        assert v["eclipse"] == (
            "solar" if elongation < 25 else "lunar" if elongation > 155 else "neither"
        )


def test_a_star_last_rose_when_the_key_says():
    for v in draws("precession-declination-range"):

        def highest(years, v=v):
            dec = from_ecliptic(v["ecl_lon"] - years * 360 / 26000, v["ecl_lat"])[1]
            return alt(v["lat"], dec, 0)

        since = 26000 if v["years"] == "never" else v["years"]
        assert all(highest(years) < 0 for years in np.linspace(0, since - 1, 50))
        assert v["years"] == "never" or highest(since) == near(0)


@pytest.mark.filterwarnings("ignore::erfa.ErfaWarning")
def test_a_passing_star_is_a_magnitude_brighter_when_the_key_says():
    for v in draws("closest-approach"):
        if v["bright_years"] != "never":
            star = (0, 0, 0, math.radians(v["proper_motion"]), v["parallax"] * 3600, v["radial"])
            parallax = erfa.starpm(*star, 2451545.0, 0, 2451545.0, v["bright_years"] * 365.25)[4]
            assert 5 * math.log10(parallax / star[4]) == near(1, 0.005)


def seen_from_the_surface(lat, hour_angle, dec, distance):
    vector = erfa.s2p(*np.radians([hour_angle, dec]), distance) - erfa.s2c(0, math.radians(lat))
    return az_alt(lat, *np.degrees(erfa.c2s(vector))[::-1])


def test_the_moon_is_where_each_observer_saw_it():
    for v in draws("two-site-parallax"):
        for n in "12":
            height = seen_from_the_surface(v[f"lat{n}"], 0, v["dec"], v["distance"])[1]
            assert 90 - height == near(v[f"zenith{n}"])
    for v in draws("topocentric-moon"):
        az, height = seen_from_the_surface(v["other_lat"], 0, v["dec"], v["distance"])
        assert height == near(v["seen_alt"])
        assert apart(az, 180 if v["side"] == "south" else 0) < 1e-6


def test_the_leap_second_count_is_that_of_the_date():
    for seed in range(40):
        instance = problemgen.draw("time-scales", seed=seed)
        year, month, day, _ = erfa.jd2cal(instance.scenery["date"], 0)
        assert instance.givens["leap_seconds"] * 240 == near(erfa.dat(year, month, day, 0.0))
