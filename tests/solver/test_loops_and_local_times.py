"""Two models against simulations that step through time with vectors."""

import numpy as np
import pytest

from problemgen import solve


@pytest.mark.parametrize(("axis", "days"), [(1.6, 20), (2.77, 30), (5.2, 40)])
def test_an_asteroid_passes_a_star_in_its_loop_three_times(axis, days):
    times = np.arange(-182, 182, 0.002)
    turn = 2j * np.pi * times / 365.25
    lon = np.degrees(np.angle(axis * np.exp(turn / axis**1.5) - np.exp(turn)))
    drift = -np.interp(0, times, np.gradient(lon, times))
    first, _, last = times[np.flatnonzero(np.diff(lon > np.interp(days, times, lon)))]
    found = solve("planet-after-opposition", drift=f"{drift:.8f}", days=str(days)).values
    assert found["span"] == pytest.approx(last - first, abs=0.01)


@pytest.mark.parametrize(("first", "second"), [(-60, 55), (65, -52)])
def test_local_time_under_a_sun_synchronous_orbit(first, second):
    tilt, period_days = np.radians(115), 0.11

    def under(arc_deg):
        arc, sun = np.radians(arc_deg), 2 * np.pi * period_days * arc_deg / 360 / 365.2422
        place = np.exp(1j * (sun + 1)) * complex(np.cos(arc), np.sin(arc) * np.cos(tilt))
        hours = (np.degrees(np.angle(place) - sun) / 15 + 12) % 24
        return f"{np.degrees(np.arcsin(np.sin(arc) * np.sin(tilt))):.6f}", hours

    (lat1, start), (lat2, end) = under(first), under(720 + second)
    typed = {"lat1": lat1, "lat2": lat2, "orbits": "2", "first_time": f"{start:.6f}h"}
    found = solve("ground-track", shift=str(360 * period_days), max_lat="65", **typed).values
    assert found["second_time"] / 15 == pytest.approx(end, abs=1e-4)
