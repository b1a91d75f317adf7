"""The stories of the rising, solar-time and proper-motion problems, and their short cuts."""

import math
import zoneinfo

import ephem
import pytest

import problemgen
from tests.drawn import draws

EPHEM_EPOCH_JD = 2415020


def sun_altitude(values, date, zone_time):
    place = ephem.Observer()
    place.lat, place.lon = math.radians(values["lat"]), math.radians(values["lon"])
    place.pressure, place.date = 0, date + (zone_time - values["zone"]) / 360 - EPHEM_EPOCH_JD
    return math.degrees(ephem.Sun(place).alt)


def test_the_club_sees_both_risings_in_a_dark_sky():
    for drawn in draws("star-rise-clock-time", 15):
        values = drawn.values
        assert sun_altitude(values, values["date"], values["clock_time"]) < -11
        assert sun_altitude(values, values["later"], values["meeting"]) < -11


def test_the_real_sun_sets_for_the_balloon_when_the_key_says():
    for drawn in draws("sunset-from-summit"):
        values = drawn.values
        dip = math.degrees(math.acos(6371 / (6371 + values["height"])))
        found = sun_altitude(values, drawn.scenery["date"], values["sunset"])
        # The problem holds the noon declination all day, and the real one moves by 0.1°.
        assert found == pytest.approx(-50 / 60 - dip, abs=0.15)


@pytest.mark.skipif(not zoneinfo.available_timezones(), reason="needs the time zone database")
def test_clocks_are_forward_just_where_and_when_summer_time_is_kept():
    names = {name.split("/")[-1].replace("_", " "): name for name in zoneinfo.available_timezones()}
    seen = set()
    for drawn in draws("clock-time-of-noon", 40):
        site, is_summer = drawn.scenery["site"], drawn.givens["summer_time"] == "yes"
        if site["name"] in names:
            noon = ephem.Date(drawn.scenery["date"] + 0.5 - EPHEM_EPOCH_JD).datetime()
            offset = zoneinfo.ZoneInfo(names[site["name"]]).utcoffset(noon).total_seconds() / 3600
            assert offset == site["zone_hours"] + is_summer, site["name"]
            seen.add(is_summer)
    assert seen == {True, False}


def test_a_longitude_without_the_equation_of_time_earns_next_to_nothing():
    for seed in range(8):
        drawn = problemgen.draw("eot-for-date", seed=seed, unguided=True)
        assert problemgen.mark(drawn, [f"{180 - drawn.givens['noon_ut']:.2f}"]).marks <= 1


def test_right_ascension_may_pass_0h_between_two_plates():
    places = dict(ra1="23h59m59.5s", ra2="0h00m00.5s", dec1=60, dec2=60, year1=1950, year2=2000)
    motion = problemgen.solve("proper-motion-from-positions", **places).values["pm_ra"]
    assert motion * 3600 == pytest.approx(15 * 0.5 / 50)
