import math
import random

import pytest

import problemgen
from problemgen import ProblemgenError
from problemgen.figures import figure_of
from problemgen.phrases import phrase
from problemgen.problems.route import hand_route
from problemgen.quantities.notation import Notation
from problemgen.quantities.printing import print_value
from problemgen.quantities.values import numbers_in
from problemgen.render.plain_text import solution_text
from problemgen.render.worked import work_out
from tests.drawn import draws, each_with_values

SPANS = {"equation_of_time": (-4, 4), "days": (-900, 900), "years": (-30000, 30000)}
SPANS |= {"year": (1600, 3000), "julian_date": (0, 3000000), "date": (2000000, 2600000)}


def changed(value, kind, rng, on_edges):
    """Anywhere in the kind's range, or up to five times more or less where it has no ends."""
    low, high = SPANS.get(kind.name, (kind.low, kind.high))
    if math.isinf(high - low) or kind.unit.size < 0.1:
        return value * 5 ** rng.uniform(-1, 1)
    grid = 1 if kind.style in ("year", "date", "day") else 30 if on_edges else kind.unit.size / 100
    value = rng.uniform(low, high)
    return round(value / grid) * grid if grid < high - low else value


def solutions(problem, count, *, on_edges):
    """Yield instances with most of a draw's values changed, so that some stay possible together."""
    rng = random.Random(problem.id)
    for _ in range(count):
        typed, drawn, share = {}, rng.choice(draws(problem.id)), rng.choice([0.3, 0.6, 1])
        for name, value in drawn.givens.items():
            given = drawn.problem.given[name]
            if rng.random() < (share if given.default is None else 0.1):
                is_choice = bool(given.options)
                value = (
                    rng.choice(given.options)
                    if is_choice
                    else float(changed(value, given.kind, rng, on_edges))
                )
            if not (given.optional and rng.random() < 0.3):
                typed[name] = print_value(value, Notation(given.kind))
        try:
            yield problemgen.solve(problem.id, **typed)
        except ProblemgenError as error:
            assert "Cannot read" not in str(error)


@each_with_values
def test_working_and_solver_agree_far_outside_the_drawn_ranges(problem):
    instances = list(solutions(problem, 40, on_edges=False))
    if len(instances) < 3:
        # Scattered values seldom make an eclipse.
        instances = list(solutions(problem, 200, on_edges=False))
    assert len(instances) >= 3
    for instance in instances:
        by_hand = hand_route(instance.problem, instance.givens, {})
        for name, step in instance.problem.steps.items():
            gap = step.notation.gap(by_hand[name], instance.values[name])
            size = max(map(abs, numbers_in(by_hand[name])), default=0)
            assert gap < 1e-5 + 1e-11 * size, (name, instance.givens)
    for instance in instances[:3]:
        assert phrase("breakdown") not in [step.why.text for step in work_out(instance).steps]


@each_with_values
def test_poles_zeniths_and_meridians_give_a_result_and_no_false_line(problem):
    for instance in solutions(problem, 4, on_edges=True):
        figure_of(instance)
        assert "nan" not in solution_text(instance).split()
        for line in (line for step in work_out(instance).steps for line in step.lines):
            error, explained = line.audit()
            assert error <= explained, instance.givens


@pytest.mark.parametrize(
    ("arguments", "name", "value"),
    [
        ("star-rise-set lat=70 ra=3 dec=40", "rise_lst", "never sets"),
        ("star-rise-set lat=-70 ra=3 dec=40", "hour_angle", "never rises"),
        ("rising-azimuth lat=90 dec=-5", "set_az", "never rises"),
        ("sunrise-clock-time lat=-75 lon=0 zone=0 dec=-20 eot=3", "sunset", "never sets"),
        ("triangle-sss a=10 b=20 c=100", "C", "no such triangle"),
        ("triangle-ssa a=20 b=70 A=60", "B", []),
        ("hour-to-horizontal lat=40 dec=40 hour_angle=0", "az", "undefined"),
        ("great-circle-distance lat1=10 lon1=20 lat2=-10 lon2=-160", "bearing", "undefined"),
        ("great-circle-distance lat1=0 lon1=179.5 lat2=0 lon2=-179.5", "arc", 1),
        ("culmination-altitudes lat=-20 dec=-20", "side", "overhead"),
        ("day-length lat=80 dec=20", "length", 24),
        ("twilight lat=60 dec=23 transit=12:00 depression=18", "dusk", "never"),
        ("greatest-azimuth lat=50 dec=20", "az", "never"),
        ("sunset-alignment lat=40 az=330", "first_date", "never"),
        ("triangle-aaa A=50 B=60 C=60", "c", "no such triangle"),
        ("sidereal-time-basics lst=1 hour_angle=3", "ra", 22),
        ("sidereal-time-basics ra=23 hour_angle=3", "lst", 2),
        ("historical-julian-date date=-4712-01-01 ut=12:00", "jd", 0),
        ("julian-to-date jd=2299160.4", "date", "1582-10-04"),
    ],
)
def test_special_results(cli, arguments, name, value):
    assert cli("solve", *arguments.split(), "--json").json["answers"][name]["value"] == value


def test_own_numbers_get_no_real_name(cli):
    shown = cli("solve", "rising-azimuth", "lat=-35d45m", "dec=18d20m", "--json").json
    assert shown["statement"].startswith("Given: latitude φ = 35.75° S; declination δ = +18°20′.")
    assert shown["code"] is None


def test_a_quadrant_note_speaks_of_these_numbers(cli):
    text = cli("solve", "hour-to-horizontal", "lat=34.0522", "dec=-5d23m28s", "hour_angle=2h").out
    assert (
        "sin(A) < 0 and cos(A) < 0, so A lies between 180° and 270°. A calculator's arcsin gives "
        "−41.602°, so A = 180° + 41.602° = 221.602°. Check: the star is west of the meridian"
    ) in " ".join(text.split())
