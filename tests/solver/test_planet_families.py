"""`solve` on the planets' problems, with published figures and edge values."""

import cmath
import math

import pytest

from problemgen import solve, to_json
from problemgen.errors import ProblemgenError


def answers(problem, **givens):
    return {name: a["value"] for name, a in to_json(solve(problem, **givens))["answers"].items()}


def sightings(latus, eccentricity, anomalies):
    givens = {}
    for row, anomaly in enumerate(map(math.radians, anomalies), 1):
        place = cmath.rect(latus / (1 + eccentricity * math.cos(anomaly)), anomaly + 1)
        sight = place - cmath.rect(1, row)
        givens[f"lon{row}"] = math.degrees(cmath.phase(sight)) % 360
        givens[f"sun_lon{row}"] = math.degrees(row) + 180
        givens[f"parallax{row}"] = 3600 * math.degrees(6378 / 149.6e6 / abs(sight))
    return givens


# The synodic periods and retrograde times are those of the almanacs.
@pytest.mark.parametrize(
    ("problem", "givens", "expected"),
    [
        (
            "synodic-period",
            {"period1": 365.256, "period2": 224.701},
            {"synodic": 583.92, "advance": 215.5},
        ),
        (
            "synodic-period",
            {"period1": 27.321661, "period2": 365.256},
            {"synodic": 29.5306, "advance": 29.106},
        ),
        ("synodic-period", {"period1": 1, "period2": 2}, {"synodic": 2, "advance": 0}),
        (
            "outer-planet-quadrature",
            {"period": 687, "interval": 106},
            {"angle": 48.93, "axis": 1.522},
        ),
        (
            "phase-and-elongation",
            {"elongation": 30},
            {"phase_angle": 90, "helio_distance": 0.5, "distance": 0.866},
        ),
        (
            "phase-and-elongation",
            {"elongation": 30, "phase": 0.25, "sun_distance": 2},
            {"phase_angle": 120, "distance": 1.1547},
        ),
        (
            "phase-and-elongation",
            {"elongation": 90, "phase": 0.9},
            {"helio_distance": 5 / 3, "distance": 4 / 3},
        ),
        (
            "opposition-dates",
            {"axis": 1.5237},
            {"period": 1.8808, "synodic": 779.9, "slip": 49.41, "interval": 779.9, "turns": 3.696},
        ),
        (
            "opposition-dates",
            {"axis": 4, "count": 7, "days": 0, "year": 364},
            {"slip": 52, "interval": 2912, "turns": 3.5, "ecl_lon": 180},
        ),
        (
            "opposition-dates",
            {"axis": 5 ** (2 / 3) / 2 ** (2 / 3), "year": 360},
            {"synodic": 600, "slip": -120, "turns": 1.5},
        ),
        (
            "conjunction-cycle",
            {"period1": 12, "period2": 30, "years": 2015, "lon_now": 300},
            {"synodic": 20, "step": 240, "count": 101, "shift": 240, "lon_then": 180, "sun_lon": 0},
        ),
        (
            "conjunction-cycle",
            {"period1": 12, "period2": 30, "years": 0},
            {"count": 0, "lon_then": 0, "sun_lon": 180},
        ),
        (
            "planet-after-opposition",
            {"axis": 4, "years": 2 / 7},
            {"period": 8, "gap": 90, "distance": 4.123, "lon_shift": -1.179, "area": 2},
        ),
        (
            "planet-after-opposition",
            {"axis": 1.5237, "years": 0},
            {"gap": 0, "lon_shift": 0, "area": 0, "retrograde": 72.73 / 365.25},
        ),
        (
            "planet-after-opposition",
            {"axis": 4, "years": 4},
            {"gap": 1260, "distance": 5, "lon_shift": 180},
        ),
        (
            "orbit-from-sightings",
            sightings(3, 0.5, (0, 90, 180)),
            {"r1": 2, "r2": 3, "r3": 6, "eccentricity": 0.5, "axis": 4, "period": 8},
        ),
        ("orbit-from-sightings", sightings(4, 0, (10, 20, 30)), {"eccentricity": 0, "axis": 4}),
        (
            "orbit-from-sightings",
            sightings(0.2, 0.99, (-120, 100, 170)),
            {"eccentricity": 0.99, "axis": 10.05},
        ),
        ("orbit-from-sightings", sightings(3, 2, (-60, 0, 60)), {"eccentricity": 2, "axis": -1}),
    ],
)
def test_known_values(problem, givens, expected):
    found = answers(problem, **givens)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=5e-4, abs=1e-6)


def test_an_open_path_has_no_period():
    assert answers("orbit-from-sightings", **sightings(3, 2, (-60, 0, 60)))["period"] == "never"


@pytest.mark.parametrize(
    ("problem", "givens", "message"),
    [
        ("synodic-period", {"period1": 5, "period2": 5}, "two different periods"),
        ("outer-planet-quadrature", {"period": 225, "interval": 70}, "Only an outer planet"),
        ("outer-planet-quadrature", {"period": 4333, "interval": 120}, "shorter interval"),
        ("phase-and-elongation", {"elongation": 100}, "so thin a phase"),
        ("phase-and-elongation", {"elongation": 0, "phase": 1}, "In line with the Sun"),
        ("opposition-dates", {"axis": 0.72}, "more than 1 au"),
        ("conjunction-cycle", {"period1": 30, "period2": 12, "years": 100}, "less than period2"),
        ("planet-after-opposition", {"axis": 1, "years": 1}, "more than 1"),
        ("orbit-from-sightings", sightings(3, 0.5, (0, 0, 180)), "No orbit"),
    ],
)
def test_impossible_givens_are_explained(problem, givens, message):
    with pytest.raises(ProblemgenError, match=message):
        solve(problem, **givens)
