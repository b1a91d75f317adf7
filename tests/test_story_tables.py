"""The tables of real bodies, against Kepler's third law and PyEphem."""

import math

import ephem
import pytest

from problemgen.problems.tables import table_rows
from problemgen.solver import julian_date
from problemgen.solver.models.clock_changes import standard_time, summer_time

SUN_GM, AU_KM = 1.32712442e11, 149_597_870.7


def kepler_days(axis_km, gm):
    return math.tau * math.sqrt(axis_km**3 / gm) / 86400


def test_planets_and_asteroids_obey_keplers_law():
    for row in table_rows("planets") + table_rows("asteroids"):
        days = kepler_days(row["axis_au"] * AU_KM, SUN_GM + row.get("gm", 0))
        assert row["period_days"] == pytest.approx(days, rel=0.001), row["name"]


def test_moons_obey_keplers_law_and_carry_their_planets_figures():
    planets = {row["name"]: row for row in table_rows("planets")}
    for row in table_rows("moons"):
        gm = row["planet_gm"] + (4902.8 if row["name"] == "Moon" else 0)
        days = kepler_days(row["axis_km"], gm)
        assert row["period_days"] == pytest.approx(days, rel=0.002), row["name"]
        for column in (column for column in row if column.startswith("planet_")):
            assert row[column] == planets[row["planet"]][column.removeprefix("planet_")]


def test_planets_have_pyephems_orbits_and_sizes():
    for row in (row for row in table_rows("planets") if row["name"] != "Earth"):
        body, distances, tilts = getattr(ephem, row["name"])(), [], []
        for step in range(60):
            body.compute(36525 + row["period_days"] * (step / 60 - 0.5))
            distances.append(body.sun_distance)
            tilts.append(math.degrees(body.hlat))
        near, far = min(distances), max(distances)
        assert row["axis_au"] == pytest.approx((near + far) / 2, rel=0.002)
        assert row["eccentricity"] == pytest.approx((far - near) / (far + near), abs=0.002)
        assert row["inclination"] == pytest.approx(max(tilts), abs=0.02)
        size = body.radius * body.earth_distance * AU_KM
        assert row["equator_km"] == pytest.approx(size, rel=0.03)


def test_the_space_station_has_the_height_that_pyephem_finds():
    station = ephem.readtle(
        "ISS",
        "1 25544U 98067A   21339.43187394  .00003128  00000+0  65063-4 0  9994",
        "2 25544  51.6429 215.9885 0004097 274.3592 259.8366 15.48933952315130",
    )
    heights = []
    for minute in range(93):
        station.compute(ephem.Date("2021/12/5 10:00") + minute / 1440)
        heights.append(station.elevation / 1000)
    assert table_rows("satellites")[0]["height_km"] == pytest.approx(sum(heights) / 93, abs=8)


@pytest.mark.parametrize(
    ("city", "year"),
    [("Tokyo", "------------"), ("London", "--?SSSSSS?--"), ("Sydney", "SSS?-----?SS")],
)
def test_summer_time_is_kept_only_where_and_when_it_is(city, year):
    for month, mark in enumerate(year, 1):
        jd = julian_date(2025, month, 15)
        assert (summer_time(city, jd), standard_time(city, jd)) == (mark == "S", mark == "-")


def test_an_unknown_city_is_refused():
    with pytest.raises(ValueError, match="name a city"):
        summer_time("Atlantis", 2460000.5)
