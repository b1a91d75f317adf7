"""Calling the models from a problem file's expressions."""

import subprocess
import sys

import pytest

from problemgen.expressions.parsing import parse_expression
from problemgen.expressions.tree import BreakdownError, ExpressionError, evaluate
from problemgen.problems.reference import function_signatures


def value(text):
    return evaluate(parse_expression(text), {"body": {"name": "Mars"}})


def test_a_model_takes_a_name_and_gives_fields_and_truths():
    assert value("month(next_opposition(body.name, date(2020, 1, 1)))") == 10
    assert value("planet('Mars', date(2020, 10, 6)).distance") == pytest.approx(0.415, abs=0.002)
    assert value("daylight(50°, 0°, date(2025, 6, 1) + 0.5) and not dark_sky(89°, 0°, 2460828)")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("dark_skies(1, 2, 3)", "dark_sky"),
        ("moon(body.name)", "needs numbers"),
        ("planet('Vulcan', 2451545)", "name one of Mercury"),
    ],
)
def test_a_wrong_call_names_the_fix(text, message):
    with pytest.raises((ExpressionError, BreakdownError), match=message):
        value(text)


def test_the_models_are_listed():
    assert "moon_lit(jd, [least])" in function_signatures()


def test_the_usual_functions_load_no_model():
    script = (
        "import sys; from problemgen.expressions import parsing, tree;"
        "tree.evaluate(parsing.parse_expression('sqrt(4)'), {});"
        "sys.exit(any('solver.models.' in name for name in sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
