"""The olympiad families through `solve`, with the numbers and units that a coach would type."""

from pathlib import Path

import pytest

import problemgen
from problemgen.errors import ProblemgenError
from problemgen.render.worked import work_out


def pairs(text):
    return dict(pair.split("=") for pair in text.split(", "))


def cases_by_family():
    families = {}
    for line in (Path(__file__).parent / "data/catalogue-cases.txt").read_text("utf-8").split("\n"):
        if line.startswith(" "):
            families[next(reversed(families))].append(line.strip().split(" -> "))
        elif line and not line.startswith("#"):
            families[line] = []
    return families


FAMILIES = cases_by_family()


def agrees(answer, expected):
    if isinstance(answer.value, str):
        return expected in ("none", answer.value)
    own = answer.notation.kind.unit
    number, _, unit = expected.partition(" ")
    return (answer.value / own.size, own.name) == (pytest.approx(float(number), 2e-6, 1e-7), unit)


@pytest.mark.parametrize("family", FAMILIES)
def test_real_and_edge_values_give_the_reference_answers(family):
    assert FAMILIES[family]
    for givens, expected in FAMILIES[family]:
        if expected == "refused":
            with pytest.raises(ProblemgenError, match=r"no transit|central nowhere"):
                problemgen.solve(family, **pairs(givens))
            continue
        answers = {each.name: each for each in problemgen.solve(family, **pairs(givens)).answers}
        for name, value in pairs(expected).items():
            assert agrees(answers[name], value), (givens, name, answers[name].value, value)


def test_a_minute_angle_keeps_its_figures_in_the_working():
    worked = work_out(problemgen.solve("drift-time", dec=20, focal="1200mm", pixel="5.4µm"))
    # 5.4 µm over 1200 mm is 4.5 microradians.
    assert "0.0002578°" in worked.steps[-1].lines[0].pieces[1].text
