import math
import random

import ephem
import pytest

from problemgen import solver

DUBLIN_JD = 2415020.0


def test_the_sun_and_the_equation_of_time_from_1950_to_2050():
    rng, site = random.Random(1), ephem.Observer()
    for jd in (rng.uniform(2433283, 2469807) for _ in range(500)):
        site.date = jd - DUBLIN_JD
        expected, found = ephem.Sun(site), solver.sun(jd)
        assert found.dec == pytest.approx(math.degrees(expected.g_dec), abs=0.02)
        assert abs(solver.wrap180(found.ra - math.degrees(expected.g_ra))) < 0.02
        apparent = math.degrees(site.sidereal_time() - expected.g_ra) + 180
        eot = solver.wrap180(apparent - solver.universal_time(jd))
        assert found.eot * 240 == pytest.approx(eot * 240, abs=5)


@pytest.mark.parametrize(
    ("lat", "lon", "zone"),
    [(51.5, -0.1, 0), (-33.9, 151.2, 10), (-13.8, -171.8, 13), (21, -158, -10)],
)
@pytest.mark.parametrize("month", [2, 6, 11])
def test_sunrise_and_sunset_by_the_clock(lat, lon, zone, month):
    noon = solver.julian_date(2025, month, 10, 180) - zone / 24
    site = ephem.Observer()
    site.lat, site.lon, site.horizon, site.pressure = str(lat), str(lon), "-0:50", 0
    site.date = noon - DUBLIN_JD
    for which, event in enumerate((site.previous_rising, site.next_setting)):
        jd = event(ephem.Sun(), use_center=True) + DUBLIN_JD
        sun = solver.sun(jd)
        found = solver.sun_rise_set(lat, lon, solver.from_hours(zone), sun.dec, sun.eot)[which]
        expected = (jd + 0.5 + zone / 24) % 1 * 24
        assert solver.to_hours(found) == pytest.approx(expected, abs=6 / 3600)


def test_dates_in_both_calendars_and_weekdays():
    rng = random.Random(2)
    for number in [*rng.sample(range(1000, 2500000), 1000), 2299160, 2299161]:
        year, month, day = ephem.Date(number - DUBLIN_JD).triple()
        # PyEphem has no year 0.
        date = (year + (year < 0), month, int(day))
        assert solver.calendar_date(number) == date
        assert solver.julian_date(*date) == number - 0.5
        if number > 2299161:
            assert solver.weekday(number) == f"{ephem.Date(number - DUBLIN_JD).datetime():%A}"
