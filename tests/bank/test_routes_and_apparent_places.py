"""Flights and star measurements could happen, by geographiclib and PyEphem."""

import math

import ephem
import pytest
from geographiclib.geodesic import Geodesic

import problemgen

SPHERE = Geodesic(6371.0, 0.0)
DUBLIN_EPOCH = 2415020.0


def track(values, points):
    line = SPHERE.InverseLine(values["lat1"], values["lon1"], values["lat2"], values["lon2"])
    places = (line.Position(line.s13 * step / points) for step in range(points + 1))
    return [(place["lat2"], place["lon2"]) for place in places]


@pytest.mark.parametrize(
    "problem", ["great-circle-distance", "great-circle-vertex", "cross-track-distance"]
)
def test_no_airliner_crosses_antarctica(problem):
    for seed in range(25):
        values = problemgen.draw(problem, seed=seed).values
        assert min(lat for lat, _ in track(values, 30)) > -70


def test_the_signal_is_strongest_in_flight_and_within_range():
    for seed in range(6):
        v = problemgen.draw("cross-track-distance", seed=seed).values
        gaps = [SPHERE.Inverse(*place, v["lat3"], v["lon3"])["s12"] for place in track(v, 200)]
        assert min(gaps) == pytest.approx(v["distance"], abs=1)
        assert min(gaps) < min(gaps[0], gaps[-1], 3100)


def test_the_measured_star_gives_its_latitude_in_a_dark_sky():
    for seed in range(15):
        instance = problemgen.draw("apparent-place", seed=seed)
        v, site, star = instance.values, ephem.Observer(), ephem.FixedBody()
        site.date = star._epoch = instance.scenery["date"] - DUBLIN_EPOCH
        site.lat, site.pressure = math.radians(v["lat"]), 0
        star._ra, star._dec = math.radians(v["mean_ra"]), math.radians(v["mean_dec"])
        site.date = site.next_transit(star, start=site.date - 0.5)
        star.compute(site)
        # PyEphem has an eccentric orbit and every term of nutation, worth up to 0.35″ and 0.3″.
        assert math.degrees(star.dec) == pytest.approx(v["new_dec"], abs=0.8 / 3600)
        assert math.degrees(ephem.Sun(site).alt) < -11
