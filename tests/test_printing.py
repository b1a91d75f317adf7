import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problemgen.quantities.kinds import KINDS
from problemgen.quantities.notation import Notation
from problemgen.quantities.precision import read_precision
from problemgen.quantities.printing import print_value
from problemgen.quantities.reading import read_value

NUMERIC = [kind for kind in KINDS.values() if kind.style != "choice"]
ANGLE_STEPS = {
    "deg": ["1°", "0.01°", "1′", "0.1′", "1″", "0.1″"],
    "h": ["0.0001h", "1m", "1s", "0.1s"],
}
ANGLE_STEPS |= {"min": ["0.1min", "1s"], "s": ["0.1s"], "arcsec": ["1″"]}


def notation(kind, step=None):
    return Notation(KINDS[kind], step and read_precision(step, KINDS[kind].unit))


@pytest.mark.parametrize(
    ("kind", "step", "value", "text"),
    [
        ("declination", "1′", -0.5, "−0°30′"),
        ("declination", "1″", -1 / 3600, "−0°00′01″"),
        ("declination", "1′", -0.001, "0°00′"),
        ("altitude", "1′", 41.99999, "42°00′"),
        ("altitude", "1″", 41 + 25 / 60 + 59.7 / 3600, "41°26′00″"),
        ("azimuth", "0.01°", 359.999, "0.00°"),
        ("latitude", "1′", -33.8667, "33°52′ S"),
        ("longitude", "1′", 200, "160°00′ W"),
        ("right_ascension", "1s", 359.9999, "0h00m00s"),
        ("right_ascension", "1s", 85.85, "5h43m24s"),
        ("clock_time", "1m", 276.25, "18:25"),
        ("equation_of_time", "1s", -1.9, "−7m36s"),
        ("zone", None, 86.25, "UTC+5:45"),
        ("zone", None, -150, "UTC−10"),
        ("date", None, 2460738.5, "4 March 2025"),
        ("year", None, -43, "44 BC"),
        ("latitude", None, 34.0522, "34.0522° N"),
    ],
)
def test_printed_form(kind, step, value, text):
    assert print_value(float(value), notation(kind, step)) == text


@pytest.mark.parametrize("kind", NUMERIC, ids=lambda kind: kind.name)
@given(st.floats(0, 1), st.integers(0, 10))
def test_every_printed_form_reads_back(kind, fraction, choice):
    low, high = max(kind.low, -4000), min(kind.high, 5e6 if "date" in kind.name else 4000)
    value = low + fraction * (high - low)
    steps = ANGLE_STEPS.get(kind.unit.name, ["1", "0.001"])
    form = notation(kind.name, steps[choice % len(steps)])
    text = print_value(value, form)
    size = {"date": 2, "day": 1, "year": 1, "zone": 1 / 4}.get(kind.style, 0)
    assert kind.gap(read_value(text, form), value) <= max(size, form.precision.size) * 0.50001
    assert not re.search(r"[°′hm:][6-9]\d", text)
