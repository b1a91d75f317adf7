"""Units from outside a kind's own family, in givens, in answers and on the page."""

import json
from dataclasses import replace

import pytest

from problemgen.errors import UnreadableError
from problemgen.exports.page import MARKING_SCRIPTS, marking_data
from problemgen.exports.page_tables import tables
from problemgen.problems.schema.quantity import Quantity
from problemgen.quantities.asked import Asked
from problemgen.quantities.kinds import KINDS
from problemgen.quantities.notation import Notation
from problemgen.quantities.printing import print_value
from problemgen.quantities.reading import read_answers, read_value
from problemgen.resources import TEMPLATE_DIR
from tests.drawn import draws

# Each value is in the kind's own unit.
READINGS = [
    ("seconds", 0.0069, "6.9ms | 6.9 ms | 6.9 milliseconds | 6.9e-3 s"),
    ("minutes", 90, "0.0625d | 0.0625 days | 5400000 ms"),
    ("duration", 12, "0.5d | 0.5 day | 0d 12h"),
    ("period_hours", 24.72, "1.03d | 1.03 days | 1d 0h 43m 12s | 1d0.72h"),
    ("period_hours", 8766, "1yr | 365.25 d"),
    ("period_days", 0.0625, "90min | 90 minutes | 5400s | 5400 s | 1h30m | 1 h 30 min | 1.5h"),
    ("period_days", 4331.865, "11.86yr | 11.86 years | 11.86 y | 4331.865 d (11.86 yr)"),
    ("days", -730.5, "-2 yr"),
    ("period_years", 2, "730.5d | 730.5 days | 17532 h"),
    ("large_distance", 149_597_870.7, "1au | 1 AU | 1 astronomical unit"),
    ("au", 2, "299195741.4km | 2.991957414e8 km | 2.991957414e11 m | 2.0000 au (3.0e8 km)"),
    ("parsecs", 1, "206264.80625 au"),
    ("small_area", 0.025, "250 cm² | 250cm2 | 250 square centimetres"),
    ("gm", 398600, "3.986e14 m³/s² | 3.986e14 m^3 s^-2 | 398600 km³/s²"),
]
REFUSALS = [
    ("period_days", "3m | 1 yr 3 d | 5 km | 2 yr or 3 d"),
    ("period_hours", "30° | 23d56m"),
    ("julian_date", "2 yr | 90 min"),
    ("right_ascension", "2 days | 5 ms"),
    ("au", "5 d | 2.0000 au (4.0e8 km)"),
]


def each_text(table):
    return [(*row[:-1], text) for row in table for text in row[-1].split(" | ")]


def asked(name):
    return Asked(Notation(KINDS[name], KINDS[name].working), "find it.")


@pytest.mark.parametrize(("name", "value", "text"), each_text(READINGS))
def test_a_given_and_an_answer_are_converted(name, value, text):
    held = pytest.approx(value * KINDS[name].unit.size, rel=1e-9)
    assert read_value(text, Notation(KINDS[name])) == held
    assert read_answers(text, asked(name))[0] == held


@pytest.mark.parametrize(("name", "text"), each_text(REFUSALS))
def test_a_unit_that_does_not_fit_is_refused(name, text):
    with pytest.raises(UnreadableError):
        read_answers(text, asked(name))


def test_d_is_degrees_only_where_an_angle_could_be_meant():
    assert read_value("45d", Notation(KINDS["hour_angle"])) == 45
    assert read_value("45d", Notation(KINDS["minutes"])) == 45 * 360
    assert read_answers("45d", asked("period_hours")) == [45 * 360]
    assert read_answers("45d", asked("duration")) == [45 * 360, 45]


def test_three_digits_after_a_degree_sign_and_comma_are_not_minutes():
    assert read_answers("45°,054", asked("arc")) == [45.054]


def test_the_page_reads_them_alike(page):
    scripts = [(TEMPLATE_DIR / f"export/{name}.js").read_text("utf-8") for name in MARKING_SCRIPTS]
    start = f'"use strict"; const TABLES = {json.dumps(tables(KINDS.values()))};'
    page.add_script_tag(content="\n".join([start, *scripts]))
    instance = draws("great-circle-distance", 1)[0]
    texts = [row[-1] for row in each_text([*READINGS, *REFUSALS])] + ["45d", "1/2 d", "45°,054"]
    for name in sorted({row[0] for row in (*READINGS, *REFUSALS)}):
        answer = replace(instance.answers[0], notation=asked(name).notation)
        changed = replace(instance, answers=(answer,))
        changed.memo["slips"] = ()
        in_page = page.evaluate(
            "([part, texts]) => texts.map((text) =>"
            " unlessRefused(() => readAnswer(text, JSON.parse(part))))",
            [json.dumps(marking_data(changed)["parts"][0]), texts],
        )
        for text, theirs in zip(texts, in_page, strict=True):
            try:
                ours = read_answers(text, asked(name))
            except UnreadableError:
                ours = []
            assert theirs == pytest.approx(ours, rel=1e-12, abs=0), (name, text)


@pytest.mark.parametrize(
    ("name", "written", "held"),
    [("percentage", "%", 1 / 100), ("hourly_rate", "°/h", 1 / 15), ("sky_area", "arcsec²", 60**-4)],
)
def test_an_authors_unit_is_not_taken_for_a_kinds_that_is_held_otherwise(name, written, held):
    built_in, own = Quantity(kind_name=name, round="0.1"), Quantity(unit=written, round="0.1")
    assert built_in.notation.precision.size == pytest.approx(0.1 * held, rel=1e-12, abs=0)
    assert own.notation.precision.size == pytest.approx(0.1)
    assert print_value(12.34 * held, built_in.notation) == print_value(12.34, own.notation)
    assert print_value(12.34, own.notation).startswith("12.3")
