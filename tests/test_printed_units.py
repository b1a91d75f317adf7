"""A line of working is true as printed. The calculator here shares no code with the program."""

import math
import random
import re
from dataclasses import replace
from pathlib import Path

import pytest

import problemgen
from problemgen.expressions.parsing import parse_equation
from problemgen.expressions.tree import BreakdownError, evaluate
from problemgen.problems.drawing import draw_counting
from problemgen.problems.loading import load_problem
from problemgen.render.factors import Factor
from problemgen.render.glossary import definitions, symbolic_form
from problemgen.render.keying import worked
from problemgen.render.lines import equation_line
from problemgen.render.prose import Printer
from problemgen.render.worked import work_out
from tests.drawn import draws

IDS = [entry.id for entry in problemgen.list_problems()]
MIXED = Path(__file__).parent / "data" / "units" / "mixed-units.yaml"
KEYS = {
    **{name: getattr(math, name) for name in ("sqrt", "floor", "ceil", "pi", "log10", "exp")},
    **{n: lambda x, n=n: getattr(math, n)(math.radians(x)) for n in ("sin", "cos", "tan")},
    **{
        f"arc{n}": lambda x, n=n: math.degrees(getattr(math, f"a{n}")(x))
        for n in ("sin", "cos", "tan")
    },
    "arctan2": lambda y, x: math.degrees(math.atan2(y, x)),
    "sign": lambda x: math.copysign(1, x),
    "mod": lambda x, y: x % y,
    "cbrt": math.cbrt,
    "ln": math.log,
}


def calculator(text):
    """Key in the digits and ignore the units. 5h30m is 5.5, as the sexagesimal key has it."""
    text = re.sub(
        r"(\d+)[°′hm]([\d.]+)[′″ms](?:([\d.]+)[″s])?",
        lambda m: repr(sum(float(f) / 60**n for n, f in enumerate(m.groups("0")))),
        text,
    )
    powers = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    text = re.sub(" × 10([⁻⁰¹²³⁴-⁹]+)", lambda m: "e" + m[1].translate(powers), text)
    text = text.replace(" m³/(kg s²)", "")
    text = re.sub(r"(?<=\d)(?!e[-+]?\d) ?[a-zA-Z°′″%][a-zA-Z°′″²³/☉⊕]*", "", text)
    return eval(text.translate(str.maketrans({"×": "*", "−": "-", "^": "**", "π": "pi"})), KEYS)


def lines_of(instance):
    return [line for step in work_out(instance).steps for line in step.lines if line.result]


def assert_true_as_printed(line):
    """The audit holds a line to its last digit. This looks only for a missing factor."""
    before = line.pieces[: line.pieces.index(line.result.typeset)]
    has_a_date = any(re.search(r"\d [A-Z][a-z]{2}", piece.text) for piece in line.pieces)
    if len(before) == 2 and not has_a_date:
        slack = 2.5 * line.result.rounding + 2e-5
        printed = pytest.approx(calculator(line.result.text), rel=0.02, abs=slack)
        assert calculator(before[1].text) == printed, line.typeset.text


@pytest.mark.parametrize("problem_id", IDS)
def test_every_line_can_be_keyed_in(problem_id):
    for line in lines_of(draws(problem_id, 2)[0]):
        error, explained = line.audit()
        assert error <= explained, line.typeset.text
        assert_true_as_printed(line)


@pytest.mark.parametrize(
    ("problem_id", "shown"),
    [
        ("parallel-or-great-circle", "π / 180° / (1.852 km/nmi) = "),
        ("precession-short", "n_s = n / (15″/s) = "),
        ("clock-time-of-noon", "L = λ / (15°/h) = "),
        ("precession-epoch", " × 3600″/° = "),
        ("analemma", ") × 4 min/° = "),
    ],
)
def test_a_change_of_unit_is_shown(problem_id, shown):
    (whole_id,) = (each for each in IDS if each.startswith(problem_id))
    assert any(shown in line.typeset.text for line in lines_of(draws(whole_id, 2)[0]))


@pytest.mark.parametrize("seed", range(3))
def test_lines_that_mix_many_units_can_be_keyed_in(seed):
    problem = load_problem(MIXED)
    lines = lines_of(draw_counting(problem, seed)[0])
    assert len(lines) == len(problem.steps)
    for line in lines:
        error, explained = line.audit()
        assert error <= explained, line.typeset.text
        assert_true_as_printed(line)
    forms = [f"{line.left.text} = {line.pieces[0].text}" for line in lines]
    assert {"s = v_c × t", "v_e = 2 × π × R / T", "t₂ = t + 0h30m"} < set(forms)


def test_whatever_a_coach_writes_is_true_as_printed():
    instance, chance = draw_counting(load_problem(MIXED), 0)[0], random.Random(1)
    names = list(instance.problem.given)[:12]
    leaves = [*names, "2", "pi", "30min", "34′", "1s", "1″", "12h", "180°", "0.001km", "5km", "1d"]
    forms = [f"({{}}){sign}({{}})" for sign in "+-**//"]
    forms += ["({})^2", "sqrt(abs({}))", "sin({})", "arctan({})", "max({},{})", "arctan2({},{})"]

    def source(depth):
        if not depth:
            return chance.choice(leaves)
        return chance.choice(forms).format(source(depth - 1), source(chance.randrange(depth)))

    for _ in range(300):
        equation = parse_equation(f"{chance.choice(list(instance.problem.steps))} = {source(3)}")
        try:
            side = evaluate(equation.right, instance.values)
        except BreakdownError:
            continue
        line = equation_line(Printer(instance), equation, side)
        exact = {key: each.value / each.unit.size for key, each in line.operands.items()}
        found = worked(line.right, lambda *key, of=exact: of[key]) * line.result.unit.size
        assert found == pytest.approx(side, rel=1e-5, abs=1e-7), line.typeset.text


def test_a_sum_of_times_needs_no_factor():
    for line in lines_of(draws("time-scales", 2)[0]):
        assert not any(isinstance(node, Factor) for node in line.right.walk())


def test_the_audit_notices_a_missing_factor():
    line = next(
        e for e in lines_of(draws("parallel-or-great-circle", 2)[0]) if e.result.unit.size > 1
    )
    error, explained = replace(line, right=line.right.operands[0]).audit()
    assert error == pytest.approx(0.852 * line.result.value, rel=1e-3)
    assert explained < error / 1000


def test_an_equation_in_symbols_has_its_conversion_and_its_symbols_defined():
    printer, equation = Printer(draws("clock-time-of-noon", 2)[0]), parse_equation("lon_time = lon")
    assert symbolic_form(printer, equation).text == "L = λ / (15°/h)"
    assert definitions(printer, [equation]).text == (
        "Here L is the longitude in time; and λ is the longitude."
    )
    assert not definitions(printer, [])
