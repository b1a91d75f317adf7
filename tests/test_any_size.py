"""Logarithms, powers of ten, significant figures and units of an author's own."""

import math
import random

import pytest

from problemgen.errors import UnreadableError
from problemgen.exports import latex
from problemgen.expressions.parsing import parse_expression
from problemgen.expressions.tree import BreakdownError, ExpressionError, evaluate, holds
from problemgen.quantities.asked import Asked
from problemgen.quantities.kinds import KINDS, kind_in
from problemgen.quantities.notation import Notation
from problemgen.quantities.physical import physical
from problemgen.quantities.precision import read_precision
from problemgen.quantities.printing import print_value
from problemgen.quantities.reading import read_answers, read_value
from problemgen.quantities.units import UNITS
from tests.read_back import in_own_names
from tools import list_kinds


def notation(kind, step="4 sf"):
    kind = KINDS.get(kind) or kind_in(kind)
    return Notation(kind, step and read_precision(step, kind.unit))


def asked(kind, value=1e-12):
    story = "it gives 3 mjy, or 9 counts, and has 2 solar masses."
    return Asked(notation(kind).at(value), "find the flux.", story)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("log10(1000)", 3), ("ln(exp(2))", 2), ("exp(1)", 2.718281828459045), ("cbrt(-27)", -3),
        ("4^(3/2)", 8), ("6.674e-11*1.989E30", 1.3274586e20), ("1/2 × 10³", 0.0005),
        # Meeus, Astronomical Algorithms, examples 30.a and 30.b.
        ("round(1e6*eccentric_anomaly(5°, 0.1))", 5554589),
        ("round(1e6*eccentric_anomaly(2°, 0.99))", 32361007),
        ("true_anomaly(90° - 0.5*180°/pi, 0.5)", 120),
    ],
)  # fmt: skip
def test_values(text, value):
    assert evaluate(parse_expression(text), {}) == pytest.approx(value, rel=1e-12)


def test_the_eccentric_anomaly_satisfies_keplers_equation():
    rng, node = random.Random(1), parse_expression("eccentric_anomaly(m, e)")
    for _ in range(300):
        mean, e = rng.uniform(-720, 720), 1 - 10 ** rng.uniform(-6, 0)
        angle = math.radians(evaluate(node, {"m": mean, "e": e}))
        assert math.degrees(angle - e * math.sin(angle)) == pytest.approx(mean, abs=1e-10)


def test_a_bare_log_names_both_logarithms():
    with pytest.raises(ExpressionError, match="log10 or ln"):
        parse_expression("log(x)")


@pytest.mark.parametrize(
    ("text", "reason"),
    [("ln(0)", "logarithm"), ("sqrt(-1)", "square root"), ("(-8)^(1/3)", "fractional power"),
     ("exp(1000)", "out of range"), ("eccentric_anomaly(5, 1.2)", "eccentric_anomaly")],
)  # fmt: skip
def test_a_breakdown_has_its_reason(text, reason):
    with pytest.raises(BreakdownError, match=reason):
        evaluate(parse_expression(text), {})


def test_a_minute_number_sets_the_scale_of_a_comparison():
    condition = parse_expression("flux > 2e-12")
    assert [holds(condition, {"flux": flux}) for flux in (1e-12, 3e-12)] == [False, True]


@pytest.mark.parametrize(
    ("kind", "step", "value", "text"),
    [
        ("mass", "4 sf", 1.98892e30, "1.989 × 10³⁰ kg"),
        ("mass", "3 sf", 9.996e29, "1.00 × 10³⁰ kg"),
        ("mass", "1e27", 1.98892e30, "1.989 × 10³⁰ kg"),
        ("mass", "5e27", 1.98892e30, "1.990 × 10³⁰ kg"),
        ("W/m^2", "2 sf", -3.26e-12, "−3.3 × 10⁻¹² W/m²"),
        ("W/m^2", "0.1 W/m²", 1361.04, "1361.0 W/m²"),
        ("K", "2 sf", 5772.0, "5800 K"),
        ("Jy", "3 sf", 0.012, "0.0120 Jy"),
        ("number", None, 6.674e-11, "6.674 × 10⁻¹¹"),
        ("hourly_rate", "0.01", 1.0, "15.00°/h"),
        ("small_length", "0.1", 3.5e-5, "35.0 mm"),
    ],
)
def test_printing(kind, step, value, text):
    assert print_value(value, notation(kind, step)) == text
    assert print_value(read_value(text, notation(kind, step)), notation(kind, step)) == text


READINGS = [
    ("mass", 1.99e30, "1.99e30 | 1.99E+30 kg | 1.99×10^30 | 1,99·10³⁰ | M = 1.99 x 10^30 kg"),
    ("mass", 1.99e30, r"1.99*10**30 | $1.99\times10^{30}$ | 1.99e30 kg (2e30 kg)"),
    ("mass", 1e30, "10^30 kg | M = 10³⁰"),
    ("mass", 2 * 1.98841e30, "2 solar masses | 2 M☉ | 2 M_sun | 2Msun"),
    ("mass", 318 * 5.97217e24, "318 Earth masses | 318 M⊕"),
    ("magnitude", -1.46, "-1.46 | −1.46 mag | m = -1.46m"),
    ("W/m²", 1361, "1361 | 1361 W/m² | 1361W/m^2 | 1361 w/m2 | 1361 W m-2 | 1361 W·m⁻²"),
    ("W/m²", 1361, "the flux is 1361 watts per square metre. | 1361 (W/m^2)"),
    ("W/m²", 3.2e-12, "3.2e-12 W/m^2 | 3,2·10⁻¹² W/m² | 3.2e-12 ± 1e-15"),
    ("W/(m² Hz)", 5, "5 W/m^2/Hz | 5 W m^-2 Hz^-1 | 5 W/(m^2 Hz)"),
    ("Jy", 5, r"5 Jy | 5 jy | 5 janskys | 5\,\mathrm{Jy}"),
    ("K", 5800, "5800K | 5800 kelvin"),
    ("µm", 5, "5 um | 5 μm | 5 µm"),
    ("gm", 398600, "398600 km^3/s^2 | 3.986e5 km³ s⁻²"),
    ("daily_rate", 13.2, "13.2°/d | 13.2 deg/day | 13.2 degrees per day | 13.2° a day"),
    ("sky_area", 1 / 3600, "3600 arcsec^2 | 3600 square arcseconds"),
    ("small_length", 3.5e-5, "35 | 3.5 cm | 35000 µm | 35 mm"),
    ("ground_speed", 1, "3600 | 3600 km/h | 1 km/s | 3600 km per hour"),
    ("period_hours", 1407.5 * 15, "1407.5 | 1407h30m"),
    ("fraction", 0.35, "0.35 | 35% | 35 per cent"),
    ("percentage", 0.35, "35 | 35 %"),
]
OTHER_UNITS = [
    ("W/m²", "5 W | 5 kW/m² | 5 W/m | 5 W/m^3 | 5 W/m²/Hz | 5 W/cm2 | 5 Jy | 5 counts | 5 km"),
    ("W/m²", "5 W/m² per Hz | 1e-12 or 3e-12"),
    ("Jy", "5 mJy | 5 (mJy) | in mJy: 5 | 5 K | 5 Jy/sr | 5 solar masses | 5°"),
    ("mJy", "5 MJy | 5 Jy"),
    ("mass", "5 Jy | 5 km | 5 counts"),
    ("daily_rate", "13° | 13°/h | 13 deg/yr"),
]


@pytest.mark.parametrize(("kind", "value", "texts"), READINGS)
def test_reading(kind, value, texts):
    for text in texts.split(" | "):
        assert read_answers(text, asked(kind, float(value)))[0] == pytest.approx(
            value, rel=1e-12, abs=0
        ), text


@pytest.mark.parametrize(
    ("kind", "text"), [(kind, text) for kind, texts in OTHER_UNITS for text in texts.split(" | ")]
)
def test_another_unit_is_not_passed_over(kind, text):
    with pytest.raises(UnreadableError):
        read_answers(text, asked(kind))


def test_every_unit_states_what_it_measures():
    assert physical("Jy") == (pytest.approx(1e-26, abs=0), (("kg", 1), ("s", -2)))
    assert physical("Mpc").size == pytest.approx(3.0856775814913673e22)
    assert physical("counts/s").powers == (("counts", 1), ("s", -1))
    for unit in UNITS:
        assert {base for base, _ in unit.physical.powers} <= {"m", "kg", "s", "°", "°C", "mag"}
        for other in UNITS:
            if (other.dimension, other.physical.powers) == (unit.dimension, unit.physical.powers):
                ratio = unit.physical.size / other.physical.size
                assert ratio == pytest.approx(unit.size / other.size, rel=1e-6, abs=0)


def test_every_form_of_a_formula():
    formula = in_own_names("log10(x)/1.989e30 + cbrt(y)*6.674e-11^2")
    assert formula.text == "log10(x) / (1.989 × 10³⁰) + cbrt(y) × (6.674 × 10⁻¹¹)^2"
    assert "log<sub>10</sub>" in formula.html and "10<sup>−11</sup>" in formula.html
    assert "<msup><mn>10</mn><mn>30</mn></msup>" in formula.screen_html
    assert "<mroot>" in formula.screen_html
    for piece in (r"\log_{10}", "10^{30}", "10^{-11}", r"\sqrt[3]{"):
        assert piece in latex.prose(formula)


def test_the_kinds_are_listed(cli):
    assert list_kinds.PAGE.read_text("utf-8") == list_kinds.page(), "run tools/list_kinds.py"
    assert [row["name"] for row in cli("kinds", "--json").json["kinds"]] == sorted(KINDS)
    assert "log10(x)" in cli("kinds").out
