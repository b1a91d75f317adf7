import random

import pytest

import problemgen
from problemgen import ProblemgenError
from problemgen.phrases import phrase
from problemgen.problems.bank import built_in_bank
from problemgen.problems.route import hand_route
from problemgen.quantities.notation import Notation
from problemgen.quantities.printing import print_value
from problemgen.render.plain_text import solution_text
from problemgen.render.worked import work_out

each_problem = pytest.mark.parametrize("problem", built_in_bank().problems, ids=lambda p: p.id)
SPANS = {
    "equation_of_time": (-4, 4),
    "distance": (0, 45000),
    "radius": (1000, 70000),
    "days": (-900, 900),
    "years": (-30000, 30000),
    "year": (1600, 3000),
    "period_days": (0.3, 900),
    "period_years": (9000, 40000),
    "arc_rate": (0.001, 0.02),
    "time_rate": (0.001, 0.02),
    "julian_date": (0, 3000000),
}


def solutions(problem, count, *, on_edges):
    """Yield instances for values anywhere in each kind's range, or on its round numbers."""
    rng = random.Random(problem.id)
    for _ in range(count):
        typed, previous = {}, 0.0
        for name, given in problem.printed_givens.items():
            kind = given.kind
            if given.options:
                typed[name] = rng.choice(given.options)
                continue
            low, high = SPANS.get(kind.name, (kind.low, kind.high))
            value = previous + rng.uniform(-4, 4) if name == "mean_ra" else rng.uniform(low, high)
            grid = 1 if kind.style in ("year", "date") else 30 if on_edges else kind.unit.size / 100
            value = previous = round(value / grid) * grid if grid < high - low else value
            typed[name] = print_value(float(value), Notation(kind))
        try:
            yield problemgen.solve(problem.id, **typed)
        except ProblemgenError as error:
            assert "Cannot read" not in str(error)


@each_problem
def test_working_and_solver_agree_far_outside_the_drawn_ranges(problem):
    instances = list(solutions(problem, 40, on_edges=False))
    assert len(instances) >= 3
    for instance in instances:
        by_hand = hand_route(problem, instance.givens, {})
        for name, step in problem.steps.items():
            assert step.notation.gap(by_hand[name], instance.values[name]) < 1e-6, instance.givens
    for instance in instances[:8]:
        assert phrase("breakdown") not in [step.why.text for step in work_out(instance).steps]


@each_problem
def test_poles_zeniths_and_meridians_give_a_result_and_no_false_line(problem):
    for instance in solutions(problem, 25, on_edges=True):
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
