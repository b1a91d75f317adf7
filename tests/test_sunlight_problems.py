"""`solve` on the problems of sunlight, shadows and photographs: public names, units and edges."""

import pytest

from problemgen.errors import ProblemgenError
from tests.test_moon_problems import answers

# Each value is worked by hand from the problem's model.
SOLVED = [
    ("polar-day-length lat=90", {"polar_day": 182.6211, "polar_night": 182.6211}),
    ("polar-day-length lat=0", {"polar_day": 0, "polar_night": 0}),
    ("polar-day-length lat=66.56", {"polar_day": 0, "polar_night": 0}),
    ("polar-day-length lat=-60 obliquity=90 year=360", {"polar_day": 120, "polar_night": 120}),
    ("polar-day-length lat=84 horizon=-6", {"polar_day": 182.6211, "polar_night": 118.6834}),
    ("polar-day-length lat=90 horizon=-30", {"polar_day": 365.2422, "polar_night": 0}),
    ("polar-day-length lat=90 obliquity=0 horizon=-1", {"polar_day": 365.2422, "polar_night": 0}),
    ("polar-day-length lat=60 obliquity=135 year=360", {"polar_day": 90}),
    ("polar-day-length lat=5 obliquity=90 horizon=-18 year=360", {"polar_day": 72}),
    ("polar-day-length polar_day=120 obliquity=90 year=360", {"lat": 60}),
    (
        "zenith-sun lat=0 well_radius=1m depth=1m",
        {"first_day": 0, "second_day": 182.6211, "duration": 362.134},
    ),
    (
        "zenith-sun lat=-23.44 well_radius=1m depth=50m",
        {"first_day": 273.9317, "second_day": 273.9317, "duration": 12.316},
    ),
    (
        "zenith-sun lat=30 well_radius=1m depth=10m obliquity=90 year=360",
        {"first_day": 30, "second_day": 150},
    ),
    (
        "zenith-sun lat=30 well_radius=1m depth=10m",
        {"first_day": "never", "second_day": "never", "duration": "never"},
    ),
    ("zenith-sun first_day=210 second_day=330 obliquity=90 year=360", {"lat": -30}),
    ("wall-sunshine lat=45 dec=0", {"lit": 12, "never_dec": 45, "dark_days": 0}),
    ("wall-sunshine lat=-45 dec=-26.565", {"lit": 8, "never_dec": -45}),
    ("wall-sunshine lat=-45 dec=26.565", {"lit": 8}),
    ("wall-sunshine lat=30 obliquity=90 year=360", {"never_dec": 30, "dark_days": 120}),
    ("wall-sunshine lat=10 dec=10", {"lit": 0}),
    ("wall-sunshine lat=0 dec=-5", {"lit": 12, "dark_days": 182.6211}),
    ("wall-sunshine lat=0 dec=5", {"lit": 0}),
    ("wall-sunshine lat=80 dec=-20", {"lit": 0, "dark_days": 0}),
    ("wall-sunshine lat=90 dec=10", {"lit": 12}),
    ("wall-sunshine lat=-90 dec=0", {"lit": 0}),
    (
        "window-overhang lat=-36.56 depth=4m ceiling=3m",
        {"overhang": 1.19615, "window": "no solution"},
    ),
    (
        "window-overhang lat=45 depth=4m ceiling=3m obliquity=15",
        {"overhang": 1.19615, "window": 2.0718},
    ),
    ("window-overhang lat=21.56 depth=2m ceiling=3m", {"overhang": 1, "window": "no solution"}),
    (
        "shadow-tip-curve lat=45 dec=30 height=2m",
        {"kind": "hyperbola", "eccentricity": 1.41421, "noon_shadow": 0.5359, "cross_shadow": 2},
    ),
    (
        "shadow-tip-curve lat=45 dec=0 height=1m",
        {"kind": "line", "eccentricity": "undefined", "noon_shadow": 1, "cross_shadow": "never"},
    ),
    ("shadow-tip-curve lat=-66°34′ dec=-23°26′ height=1m", {"kind": "parabola", "eccentricity": 1}),
    ("shadow-tip-curve lat=80 dec=20 height=1m", {"kind": "ellipse", "eccentricity": 0.50771}),
    (
        "shadow-tip-curve lat=90 dec=30 height=1m",
        {"kind": "circle", "eccentricity": 0, "noon_shadow": 1.73205, "cross_shadow": 1.73205},
    ),
    ("shadow-tip-curve lat=20 dec=20 height=1m", {"noon_shadow": 0, "cross_shadow": 0}),
    ("shadow-tip-curve lat=0 dec=-20 height=1m", {"kind": "hyperbola", "cross_shadow": "never"}),
    (
        "shadow-tip-curve lat=40 dec=-20 height=1m",
        {"noon_shadow": 1.73205, "cross_shadow": "never"},
    ),
    ("shadow-tip-curve lat=0 dec=0 height=1m", {"kind": "line", "cross_shadow": "undefined"}),
    ("plate-scale ra1=23 dec1=0 ra2=5 dec2=0 gap=40mm", {"separation": 90, "focal": 0.02}),
    ("plate-scale ra1=3 dec1=-90 ra2=9 dec2=-89 gap=1m", {"separation": 1, "focal": 57.2943}),
    ("plate-scale ra1=1 dec1=0 ra2=1 dec2=1″ gap=10µm", {"separation": 1 / 3600, "focal": 2.06265}),
]

REFUSED = [
    ("polar-day-length polar_day=200", "at most half the year"),
    ("zenith-sun first_day=20 second_day=60", "solstice must lie about midway"),
    ("wall-sunshine facing=south daylight_time=10h lit=9h", "Give a summer day"),
    ("window-overhang lat=70 depth=4m ceiling=3m", "does not rise"),
    ("window-overhang lat=30 depth=40m ceiling=3m", "so deep a room"),
    ("shadow-tip-curve lat=80 dec=-20 height=1m", "does not rise"),
    ("shadow-tip-curve side=north equinox_shadow=2 noon_shadow=1 cross_shadow=1.5", "No upright"),
    ("plate-scale ra1=1 dec1=5 ra2=1 dec2=5 gap=1mm", "same place"),
]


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
