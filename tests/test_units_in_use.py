"""Units, as `check` and the hints show them."""

from pathlib import Path

from problemgen.checking import check_file
from problemgen.render.hints import hints
from tests.drawn import draws

SAMPLES = Path(__file__).parent / "data" / "units"


def test_check_names_the_lines_of_a_slip_of_units():
    faults = check_file(SAMPLES / "sundial-times-15.yaml", 1).faults
    assert {fault.line for fault in faults} == {16, 18}
    assert all("a time is already in degrees" in fault.message for fault in faults)


def test_the_last_hint_shows_its_conversions_and_defines_its_symbols():
    last = hints(draws("clock-time-of-noon", 2)[0])[-1].text
    assert "L = λ / (15°/h)" in last
    assert "L is the longitude in time" in last
