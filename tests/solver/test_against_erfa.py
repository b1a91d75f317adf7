import itertools
import math
import random

import erfa
import numpy as np
import pytest

from problemgen import solver
from problemgen.solver import Outcome

MAS = 1 / 3_600_000
LATITUDES = (-90, -89.999999, -45, -1e-9, 0, 23.44, 45, 66.56, 89.999999, 90)
TURNS = (0, 1e-9, 90, 180, 270, 359.999999999, 360, -30)


def apart(lon1, lat1, lon2, lat2):
    return math.degrees(erfa.seps(*np.radians([lon1, lat1, lon2, lat2])))


def by_erfa(function, *degrees):
    return np.degrees(function(*np.radians(degrees)))


def turned(matrix, lon, lat):
    return np.degrees(erfa.c2s(matrix @ erfa.s2c(*np.radians([lon, lat]))))


def skies(seed):
    rng = random.Random(seed)
    drawn = [(rng.uniform(-90, 90), rng.uniform(-90, 90), rng.uniform(0, 360)) for _ in range(500)]
    return [*drawn, *itertools.product(LATITUDES, LATITUDES, TURNS)]


def test_hour_to_horizontal():
    for lat, dec, hour_angle in skies(1):
        alt, az = solver.hour_to_horizontal(lat, dec, hour_angle)
        assert apart(az, alt, *by_erfa(erfa.hd2ae, hour_angle, dec, lat)) < MAS
        assert 0 <= az < 360
        assert (solver.altitude(lat, dec, hour_angle), solver.azimuth(lat, dec, hour_angle)) == (
            alt,
            az,
        )


def test_horizontal_to_hour():
    for lat, alt, az in skies(2):
        found = solver.horizontal_to_hour(lat, alt, az)
        assert apart(*found, *by_erfa(erfa.ae2hd, az, alt, lat)) < MAS
        assert 0 <= found.hour_angle < 360


def test_ecliptic_both_ways():
    matrix = erfa.rx(math.radians(23.44), np.eye(3))
    for _, lat, lon in skies(3):
        assert (
            apart(*solver.equatorial_to_ecliptic(lon, lat, 23.44), *turned(matrix, lon, lat)) < MAS
        )
        assert (
            apart(*solver.ecliptic_to_equatorial(lon, lat, 23.44), *turned(matrix.T, lon, lat))
            < MAS
        )


def test_rising_and_setting_put_the_body_on_the_horizon_or_say_why_not():
    seen = set()
    for (lat, dec, ra), horizon in itertools.product(skies(4), (0, -50 / 60, -18)):
        half_day = solver.setting_hour_angle(lat, dec, horizon)
        highest, lowest = (by_erfa(erfa.hd2ae, h, dec, lat)[1] for h in (0, 180))
        seen.add(half_day if isinstance(half_day, Outcome) else float)
        if half_day is Outcome.NEVER_RISES:
            assert highest < horizon
        elif half_day is Outcome.NEVER_SETS:
            assert lowest > horizon
        elif half_day is Outcome.UNDEFINED:
            assert (highest, lowest) == pytest.approx((horizon, horizon), abs=MAS)
        else:
            times = solver.rise_set_sidereal(lat, ra, dec, horizon)
            azimuths = solver.rise_set_azimuth(lat, dec, horizon)
            for lst, az in zip(times, azimuths, strict=True):
                assert apart(az, horizon, *by_erfa(erfa.hd2ae, lst - ra, dec, lat)) < MAS
            assert azimuths.rise <= 180
    assert seen == {float, Outcome.NEVER_RISES, Outcome.NEVER_SETS, Outcome.UNDEFINED}


def test_a_body_that_grazes_the_horizon():
    assert solver.setting_hour_angle(60 + 1 / 60, 29 + 59 / 60) == 180
    assert solver.setting_hour_angle(-60 - 1 / 60, 29 + 59 / 60) == 0


def test_culminations_and_back():
    for lat, dec, _ in skies(5):
        found = solver.culminations(lat, dec)
        (az, upper), (_, lower) = (by_erfa(erfa.hd2ae, h, dec, lat) for h in (0, 180))
        assert found[:2] == pytest.approx((upper, lower), abs=MAS)
        if upper < 89.9999:
            assert found.side == ("north" if math.cos(math.radians(az)) > 0 else "south")
        if 1e-6 < lower < upper < 89.9999:
            hemisphere = "north" if lat > 0 else "south"
            site = solver.site_from_culminations(upper, lower, found.side, hemisphere)
            assert site == pytest.approx((lat, dec), abs=MAS)


@pytest.mark.parametrize("dec", [-75.5, -20, 0.5, 45, 88])
def test_visibility_limits(dec):
    never_sets, never_rises, overhead = solver.visibility_limits(dec)
    assert by_erfa(erfa.hd2ae, 180, dec, never_sets)[1] == pytest.approx(0, abs=MAS)
    assert by_erfa(erfa.hd2ae, 0, dec, never_rises)[1] == pytest.approx(0, abs=MAS)
    assert by_erfa(erfa.hd2ae, 0, dec, overhead)[1] == pytest.approx(90, abs=MAS)


def test_gregorian_dates():
    rng = random.Random(6)
    for number in [*rng.sample(range(2299161, 5373484), 2000), *range(2415000, 2415500)]:
        year, month, day, _ = erfa.jd2cal(number, 0.0)
        assert solver.calendar_date(number + 0.49) == (year, month, day)
        assert solver.julian_date(int(year), int(month), int(day), 180) == number
        assert solver.modified_julian_date(number - 0.5) == erfa.cal2jd(year, month, day)[1]


@pytest.mark.parametrize("date", [(1900, 2, 29), (2025, 4, 31), (1582, 10, 10), (2025, 13, 1)])
def test_days_that_do_not_exist(date):
    with pytest.raises(ValueError, match="has no day"):
        solver.julian_date(*date)


def test_uniform_precession():
    for (_, dec, ra), years in zip(skies(7), itertools.cycle([-9000, 50, 6000, 13000, 26000])):
        tilt = math.radians(23.5)
        matrix = erfa.rx(-tilt, erfa.rz(-math.tau * years / 26000, erfa.rx(tilt, np.eye(3))))
        assert apart(*solver.precess_uniform(ra, dec, years, 23.5), *turned(matrix, ra, dec)) < MAS


def test_annual_rates_are_within_5_arcseconds_of_iau_1976_over_25_years():
    matrix = erfa.pmat76(2451545.0, 25 * 365.25)
    for _, dec, ra in skies(8):
        if abs(dec) < 65:
            found = solver.precess_linear(ra, dec, 25, 3.075 / 240, 20.04 / 3600)
            assert apart(*found, *turned(matrix, ra, dec)) < 5 / 3600
    assert solver.precess_linear(0, 89.99, 50, 3.075 / 240, 20.04 / 3600) is Outcome.UNDEFINED


def test_precession_interval_over_a_century():
    then, now = (np.degrees(erfa.eqec06(2451545.0, days, 0.0, 0.0)[0]) for days in (-18262, 18263))
    assert solver.precession_interval(then, now, 50.29 / 3600) == pytest.approx(100, abs=0.02)


@pytest.mark.parametrize("lat", [90.001, -95, math.nan, math.inf])
def test_an_impossible_latitude_is_refused(lat):
    with pytest.raises(ValueError, match="from -90 to 90"):
        solver.hour_to_horizontal(lat, 0, 0)
