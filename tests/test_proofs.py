"""The bank's proofs and sketches."""

import re

import erfa
import numpy as np
import pytest

import problemgen
from problemgen.problems.bank import built_in_bank
from problemgen.problems.tasks import lettered_lines, proof_scheme
from problemgen.render.prose import Printer
from problemgen.render.tasks import ticks
from tests.drawn import draws

PROOFS = [entry.id for entry in problemgen.list_problems() if entry.id.startswith("prove-")]
# The next line of the sine rule's proof restates this one, so it may be left out.
SPARE = {"solved"}


@pytest.mark.parametrize("problem_id", PROOFS)
def test_a_proof_needs_every_true_line_and_no_false_one(problem_id):
    (instance,) = draws(problem_id, 1)
    for place, answer in enumerate(instance.answers):
        key = answer.value.split()
        lines = lettered_lines(instance.routes, answer.name)
        spare = [letter for letter in lines if lines[letter] in SPARE]
        false = set(lines) - {*key, *spare}
        spoilt = [[each for each in key if each != left_out] for left_out in key]
        spoilt += [[letter, *key] for letter in false]
        verdicts = [
            problemgen.mark(instance, [""] * place + [" ".join(order)]).parts[place].verdict
            for order in (key, spare + key, *spoilt)
        ]
        assert verdicts[:2] == ["correct"] * 2 and "correct" not in verdicts[2:]


def test_no_form_offers_another_spare_true_line():
    problems = (each for each in built_in_bank().problems if each.id in PROOFS)
    for ask in (ask for each in problems for form in each.drawn_forms for ask in form.ask.values()):
        true = {name for name, line in ask.proof.items() if not line.wrong}
        assert true - {*proof_scheme(ask)} <= SPARE


def test_the_ticks_of_the_daily_paths_agree_with_erfa():
    hour_angles, seen = np.radians(np.arange(360)), set()
    for instance in draws("sketch-daily-paths", 24):
        said = [each.text for each in ticks(Printer(instance), instance.problem.ask["drawing"])]
        for text, dec in zip(said[1:4], (0, 23.4, -23.4), strict=True):
            az, alt = erfa.hd2ae(hour_angles, *np.radians([dec, instance.givens["lat"]]))
            size, way, point = re.search(r"(\d+)° (above|below) the (\w+)", text).groups()
            assert int(size) == round(abs(np.degrees(alt[0])))
            assert (way == "above", point == "north") == (alt[0] > 0, np.cos(az[0]) > 0)
            assert ("never sets" in text, "never rises" in text) == (alt.min() > 0, alt.max() < 0)
            seen |= {way, point}
    assert len(seen) == 4


def test_a_formula_for_the_second_star_is_read_with_its_subscript():
    instance = next(
        each for each in draws("azimuth-formula", 8) if "elongation" in each.problem.ask
    )
    for typed in ("cos δ2 / cos φ", "cos(delta_2) sec(phi)", "cos δ₂/cos φ"):
        assert problemgen.mark(instance, ["", "", typed]).parts[2].verdict == "correct"
    assert problemgen.mark(instance, ["", "", "cos φ / cos δ2"]).parts[2].verdict == "wrong"
