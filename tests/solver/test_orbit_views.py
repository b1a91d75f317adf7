"""Satellites and other worlds' suns, through `solve`, against ERFA, PyEphem and simulation."""

import random

import ephem
import erfa
import numpy as np
import pytest
from pytest import approx

from problemgen import ProblemgenError, solve, to_json

DAY, EARTH, GM = 86164.1, 6378, 398600


def answers(problem, **givens):
    found = to_json(solve(problem, **givens))["answers"]
    return {name: each["value"] for name, each in found.items()}


def unit(lon, lat):
    return erfa.s2c(np.radians(lon), np.radians(lat))


def orbit(eccentricity, steps=3000):
    """One period from the nearest point by Runge-Kutta, with GM = a = 1, as complex places."""
    place, speed = 1 - eccentricity, 1j * ((1 + eccentricity) / (1 - eccentricity)) ** 0.5
    step, places = 2 * np.pi / steps, [place]

    def pull(at):
        return -at / abs(at) ** 3

    for _ in range(steps):
        first = pull(place)
        middle = pull(place + step * speed / 2 + step**2 * first / 8)
        last = pull(place + step * speed + step**2 * middle / 2)
        place += step * speed + step**2 * (first + 2 * middle) / 6
        speed += step * (first + 4 * middle + last) / 6
        places.append(place)
    return np.linspace(0, 1, steps + 1), np.array(places)


def track(inclination, eccentricity):
    """Longitudes and latitudes for a day, from a perigee at the southern extreme."""
    time, places = orbit(eccentricity)
    tilt = np.radians(inclination)
    space = np.stack([places.imag, -places.real * np.cos(tilt), -places.real * np.sin(tilt)], -1)
    ra, dec = erfa.c2s(space)
    return np.degrees(np.unwrap(ra)) + 90 - 360 * time, np.degrees(dec)


def test_a_satellite_on_the_meridian_against_erfa():
    choose = random.Random(1).uniform
    for _ in range(20):
        lat, sub_lat, radii = choose(-90, 90), choose(-90, 90), choose(1.05, 8)
        sight = radii * unit(0, sub_lat) - unit(0, lat)
        zenith = np.degrees(erfa.sepp(sight, unit(0, lat)))
        place = {"lat": lat, "sub_lat": sub_lat}
        found = answers("satellite-on-meridian", height=(radii - 1) * EARTH, **place)
        assert found["alt"] == approx(90 - zenith, abs=1e-6)
        edge = unit(0, found["reach"])
        assert edge @ (radii * unit(0, 0) - edge) == approx(0, abs=1e-7)
        assert answers("satellite-on-meridian", zenith=zenith, **place)["distance"] == approx(radii)


@pytest.mark.parametrize("inclination", [8, 43, 63.4, 75])
def test_the_figure_of_eight_against_an_integrated_orbit(inclination):
    found = answers("figure-eight-track", inclination=inclination, eccentricity=0.3)
    lon, lat = track(inclination, 0)
    east, north = lon[751] - lon[749], lat[751] - lat[749]
    assert found["half_width"] == approx(lon.max(), abs=1e-3)
    assert found["bearing"] == approx(np.degrees(np.arctan2(east, north)) % 360, abs=1e-3)
    assert found["speed"] == approx(np.radians(np.hypot(east, north)) * EARTH * 1500 / DAY, 1e-5)
    share = np.mean(track(inclination, 0.3)[1] > 0)
    assert found["north_time"] == approx(share * DAY / 3600, abs=0.02)
    # The track is symmetrical, so it crosses itself wherever it crosses its middle meridian.
    for change, has_loop in ((-0.001, True), (0.001, False)):
        northbound = track(inclination, found["limit"] + change)[0][1:1495]
        assert (northbound.min() < 0) == has_loop


def test_the_figure_of_eight_backwards():
    forwards = answers("figure-eight-track", inclination=52)
    from_width = answers("figure-eight-track", width=2 * forwards["half_width"])
    from_speed = answers("figure-eight-track", speed=forwards["speed"])
    assert (from_width["inclination"], from_speed["inclination"]) == approx((52, 52))
    share = np.mean(track(52, forwards["limit"])[1] > 0)
    for each in (from_width, from_speed):
        assert each["north_time"] == approx(share * DAY / 3600, abs=0.02)


@pytest.mark.parametrize("dec", [0, 22, -45, 62])
def test_an_occultation_against_a_simulation(dec):
    period, star = 2 * np.pi * (6978**3 / GM) ** 0.5, unit(70, dec)
    places = 6978 * unit(np.linspace(0, 360, 200_000, endpoint=False), 0)
    lowest = places + np.maximum(0, -places @ star)[:, None] * star
    heights = np.linalg.norm(lowest, axis=1) - EARTH
    dark, hidden, dimmed = (period * np.mean(heights < each) for each in (70, 90, 110))
    fade, seconds = (dimmed - dark) / 2, f"{period}s"
    found = answers(
        "orbit-occultation", orbit_radius=6978, period=seconds, dec=dec, height=90, thickness=40
    )
    assert (60 * found["hidden"], found["fade"]) == approx((hidden, fade), abs=0.06)
    layer = answers("orbit-occultation", period=seconds, dec=dec, dark=dark, fade=fade)
    assert (layer["bottom"], layer["thickness"]) == approx((70, 40), abs=0.1)
    if dec:
        source = answers("orbit-occultation", orbit_height=600, bottom=70, top=110, dark=dark / 60)
        assert (source["dec"], source["fade"]) == approx((abs(dec), fade), abs=0.06)


@pytest.mark.parametrize(("axis", "lat"), [(9378, 0), (9378, -55), (23459, 40), (4000, 20)])
def test_a_pass_against_a_simulation(axis, lat):
    mars = {"radius": 3390, "gm": 42828, "spin": 24.623}
    found = answers("satellite-pass", orbit_radius=axis, lat=lat, **mars)
    hours = np.linspace(0, 3 * found["duration"] + 140 * (axis > 2e4) + 12, 200_000)
    moon = axis * unit(180 + np.degrees(hours * 3600 * (42828 / axis**3) ** 0.5), 0)
    up, east = unit(360 * hours / 24.623, lat), unit(360 * hours / 24.623 + 90, 0)
    rise, fall, *later = np.flatnonzero(np.diff(((moon - 3390 * up) * up).sum(1) > 0))
    assert found["duration"] == approx(hours[fall] - hours[rise], abs=0.002)
    assert found["rises"] == ("east" if moon[rise] @ east[rise] > 0 else "west")
    if lat and found["rises"] == "west":
        gap = hours[later[0]] - hours[rise]
        back = answers("satellite-pass", gap=gap, duration=found["duration"], **mars)
        assert (back["orbit_radius"], back["lat"]) == approx((axis, abs(lat)), rel=1e-3)


def noon_to_noon(spin, year, obliquity, sun_lon):
    day = spin
    for _ in range(8):
        ends = unit(sun_lon + np.array([-180, 180]) * day / (24 * year), 0)
        ra, _ = erfa.c2s(ends @ erfa.rx(np.radians(obliquity), np.eye(3)))
        day = spin * (1 + erfa.anp(ra[1] - ra[0]) / (2 * np.pi))
    return day


def test_true_solar_days_against_whole_days_by_erfa():
    choose = random.Random(2).uniform
    for _ in range(20):
        spin, year, obliquity, lon = choose(18, 45), choose(180, 480), choose(0, 62), choose(0, 360)
        found = answers("true-solar-day", spin=spin, year=year, obliquity=obliquity, sun_lon=lon)
        assert found["true_day"] == approx(noon_to_noon(spin, year, obliquity, lon), abs=0.001)
    shortest, longest = (noon_to_noon(30, 300, 50, lon) for lon in (0, 90))
    back = answers("true-solar-day", spin=30, shortest=shortest, longest=longest)
    assert (back["obliquity"], back["year"]) == approx((50, 300), rel=1e-3)


def test_the_earths_eccentricity_adds_under_ten_seconds_by_ephem():
    site, sun = ephem.Observer(), ephem.Sun()
    for month in range(1, 13):
        noon = site.next_transit(sun, start=f"2025/{month}/21")
        real = site.next_transit(sun, start=noon + 0.5) - noon
        lon = np.degrees(ephem.Ecliptic(ephem.Sun(noon + 0.5)).lon)
        found = answers("true-solar-day", spin=23.93447, year=365.256, obliquity=23.44, sun_lon=lon)
        assert found["true_day"] == approx(24 * real, abs=10 / 3600)


@pytest.mark.parametrize(("eccentricity", "ratio"), [(0.20563, 1.5), (0.45, 2), (0.3, 0.8)])
def test_the_backward_sun_against_an_integrated_orbit(eccentricity, ratio):
    time, places = orbit(eccentricity)
    anomaly = np.degrees(np.unwrap(np.angle(places)))
    hour_angle = 360 * ratio * time - anomaly
    halt = hour_angle[:1500].argmin()
    found = answers("backward-sun", period=100, eccentricity=eccentricity, spin_ratio=ratio)
    assert found["anomaly"] == approx(anomaly[halt], abs=0.15)
    assert found["duration"] == approx(200 * time[halt], abs=0.04)
    assert found["swing"] == approx(-2 * hour_angle[halt], abs=1e-3)


def test_mercurys_backward_sun_against_ephem():
    days = ephem.Date("2025/3/4") + np.arange(-10, 10, 0.05)
    places = np.array([erfa.s2c(each.hlon, each.hlat) for each in map(ephem.Mercury, days)])
    is_back = erfa.sepp(places[1:], places[:-1]) / 0.05 > 2 * np.pi / 58.646
    found = answers("backward-sun", period=87.969, eccentricity=0.20563, spin_ratio=1.5)
    assert found["duration"] == approx(0.05 * is_back.sum(), abs=0.1)


LOW = "orbit-occultation orbit_radius=7000km period=97min height=622m"
MARS = "satellite-pass radius=3390km gm=42828 spin=24.623"
STILL = 3600 * 24.623 / (2 * np.pi)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("satellite-on-meridian lat=0 height=6378km", {"alt": 90, "reach": 60}),
        ("satellite-on-meridian lat=-90 height=6378km", {"alt": -26.565051}),
        ("satellite-on-meridian lat=-90 sub_lat=90 height=400km", {"alt": -90}),
        ("satellite-on-meridian lat=-60 zenith=90", {"distance": 2, "reach": 60}),
        (
            "figure-eight-track inclination=0",
            {"half_width": 0, "bearing": "undefined", "speed": 0, "limit": 0},
        ),
        (
            "figure-eight-track inclination=90",
            {"half_width": 90, "bearing": 315, "limit": 1, "north_time": DAY / 7200},
        ),
        (f"{LOW} thickness=0km dec=0", {"fade": 0, "limit_dec": 65.676208}),
        (f"{LOW} thickness=1km dec=-70", {"hidden": "never", "fade": "never"}),
        (f"{LOW} thickness=1km dec=90", {"hidden": "never", "fade": "never"}),
        (f"{LOW} thickness=1km dec=65.67", {"fade": "never"}),
        (f"{MARS} orbit_radius=6780", {"half_arc": 60, "rises": "west"}),
        (f"{MARS} orbit_radius=6780 lat=60", {"half_arc": 0, "duration": 0}),
        (f"{MARS} orbit_radius=9378 lat=-75", {"duration": "never rises", "rises": "never rises"}),
        (f"{MARS} orbit_radius=9378 lat=90", {"half_arc": "never rises"}),
        (f"{MARS} orbit_radius={(42828 * STILL**2) ** (1 / 3)}", {"duration": "never sets"}),
        ("true-solar-day spin=24 year=5 obliquity=0 sun_lon=77", {"mean_day": 30, "true_day": 30}),
        ("true-solar-day spin=24 year=1 obliquity=0 sun_lon=0", {"true_day": "never"}),
        ("true-solar-day spin=24 year=5 obliquity=90 sun_lon=0", {"true_day": 24}),
        ("true-solar-day spin=24 year=5 obliquity=90 sun_lon=90", {"true_day": "undefined"}),
        ("backward-sun period=88 eccentricity=0.1 spin_ratio=1.5", {"duration": "never"}),
        ("backward-sun period=88 eccentricity=0 spin_ratio=1", {"anomaly": "never"}),
        ("backward-sun period=88 eccentricity=0.1 spin_ratio=0.5", {"duration": 88}),
        ("backward-sun period=88 eccentricity=0.1 spin_ratio=0", {"duration": 88}),
    ],
)
def test_edge_values(typed, expected):
    problem, *pairs = typed.split()
    found = answers(problem, **dict(pair.split("=") for pair in pairs))
    assert {name: found[name] for name in expected} == approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("satellite-on-meridian lat=40 zenith=35", "must exceed"),
        ("figure-eight-track inclination=120", "prograde"),
        (f"{LOW} thickness=2000km dec=0", "above the layer"),
        (f"{MARS} orbit_radius=400", "clear the planet"),
        ("backward-sun period=88 eccentricity=1 spin_ratio=1.5", "less than 1"),
    ],
)
def test_impossible_values(typed, message):
    problem, *pairs = typed.split()
    with pytest.raises(ProblemgenError, match=message):
        solve(problem, **dict(pair.split("=") for pair in pairs))
