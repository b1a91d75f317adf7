"""`solve` on the problems of the Moon and of transits: their public names, units and edges."""

import pytest

import problemgen
from problemgen.errors import ProblemgenError

# Each value is worked by hand from the problem's model.
SOLVED = [
    (
        "moon-phase-clock elongation=270 sun_lon=100",
        {"age": 22.148, "ecl_lon": 10, "transit": 6, "delay": 50.47},
    ),
    ("moon-phase-clock elongation=0", {"age": 0, "ecl_lon": 0, "transit": 12}),
    ("moon-phase-clock event=sets time=21:00", {"elongation": 45, "age": 3.6913}),
    ("moon-phase-clock edge=0.5 lit_side=east", {"elongation": 240, "transit": 4}),
    ("moon-standstill lat=50", {"max_alt": 68.58, "seen_alt": 68.228}),
    ("moon-standstill lat=-50 sun_dec=-23.44", {"shortest": 6.6022, "longest": 8.9050}),
    (
        "moon-standstill lat=0 sun_dec=23.44",
        {"max_alt": 90, "seen_alt": 90, "shortest": 12, "longest": 12},
    ),
    ("moon-standstill lat=65 sun_dec=23.44", {"shortest": 0, "longest": 5.9770}),
    (
        "moon-standstill lat=90 sun_dec=-23.44 parallax=0",
        {"seen_alt": 28.58, "shortest": 24, "longest": 24},
    ),
    (
        "lunar-occultation lat=20 dec=20 gap=0 moon_size=0.5",
        {"central_lat": 35.804, "speed": 0.64596, "duration": 1.4939},
    ),
    ("lunar-occultation lat=0 dec=-10 gap=15′ moon_size=30′", {"central_lat": 0, "speed": 0.55807}),
    (
        "lunar-occultation lat=90 dec=25 gap=0.25 moon_size=0.5",
        {"central_lat": 90, "speed": 1.02316},
    ),
    (
        "libration tilt=6.68 eccentricity=0.0549",
        {"lat_swing": 6.68, "lon_swing": 6.2942, "beat": 2190.5},
    ),
    (
        "libration tilt=0 eccentricity=0 draconic=10 anomalistic=10",
        {"lat_swing": 0, "lon_swing": 0, "beat": "never"},
    ),
    (
        "libration tilt=30 eccentricity=0.5 draconic=12 anomalistic=10",
        {"lon_swing": 60, "beat": 60},
    ),
    ("moon-parallax-baseline hour_angle1=-6 hour_angle2=6 distance=384400", {"shift": 1.8991}),
    ("moon-parallax-baseline hour_angle1=0 hour_angle2=0 distance=42164", {"shift": 0}),
    ("moon-parallax-baseline hour_angle1=-6 hour_angle2=6 shift=1.8991", {"distance": 384390}),
    ("moon-parallax-baseline hour_angle1=0 hour_angle2=6 shift=1", {"distance": 364995}),
    ("double-transit-day gst_january=6h40m", {"day": 264, "first": 0.051511, "second": 23.98598}),
    ("double-transit-day gst_january=6h40m ra=6h40m", {"day": 1, "first": 0, "second": 23.93447}),
    ("double-transit-day span=365.2422", {"sidereal_days": 366.2422}),
    ("drift-time lat=-30 zenith=30 side=south width=1", {"dec": -60, "drift": 478.69}),
    ("drift-time lat=0 zenith=0 side=north width=1′", {"dec": 0, "drift": 3.9891}),
    ("drift-time lat=50 zenith=40 side=north width=1", {"dec": 90, "drift": "never"}),
    ("drift-time dec=60 focal=1m pixel=10µm", {"width": 0.00057296, "drift": 0.27427}),
]

REFUSED = [
    ("moon-phase-clock elongation=90 month=400", "shorter than the year"),
    ("moon-standstill lat=50 parallax=-1", "parallax must be"),
    ("lunar-occultation lat=20 dec=20 gap=4 moon_size=0.5", "gap must be"),
    ("lunar-occultation lat=60 dec=-20 gap=0 moon_size=0.5", "misses the Earth"),
    ("lunar-occultation lat=75 dec=28 gap=0.02 moon_size=0.5", "beyond the pole"),
    ("libration tilt=5 eccentricity=1", "less than 1"),
    ("moon-parallax-baseline hour_angle1=1 hour_angle2=2 distance=400", "more than the radius"),
    ("moon-parallax-baseline hour_angle1=1 hour_angle2=1 shift=1", "five Earth radii"),
    ("drift-time lat=60 zenith=40 side=north width=1", "lower culmination"),
]


def answers(line):
    name, *givens = line.split()
    solved = problemgen.solve(name, **dict(given.split("=") for given in givens))
    return problemgen.to_json(solved)["answers"]


@pytest.mark.parametrize(("line", "expected"), SOLVED)
def test_solve_gives_each_answer_in_its_unit(line, expected):
    found = answers(line)
    for name, value in expected.items():
        near = value if isinstance(value, str) else pytest.approx(value, rel=1e-4, abs=1e-7)
        assert found[name]["value"] == near


@pytest.mark.parametrize(("line", "words"), REFUSED)
def test_impossible_givens_are_refused_with_the_reason(line, words):
    with pytest.raises(ProblemgenError, match=words):
        answers(line)
