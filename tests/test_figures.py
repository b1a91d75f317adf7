import itertools
import math
import re
from xml.etree import ElementTree

import pytest

import problemgen
from problemgen.figures import figure_of
from problemgen.figures.arguments import Arguments, NothingToDraw
from problemgen.figures.canvas import Canvas
from problemgen.figures.drawers import DRAWERS
from problemgen.figures.sphere import UP, Sphere, on_horizon
from problemgen.problems.bank import built_in_bank
from problemgen.problems.figures import FIGURES
from tests.drawn import draws

PROBLEMS = built_in_bank().problems
ILLUSTRATED = [problem for problem in PROBLEMS if problem.figure]


def test_every_figure_can_be_asked_for_and_is_used():
    asked = {request["draw"] for p in PROBLEMS for request in (p.figure, p.sketch) if request}
    assert asked == set(FIGURES) == set(DRAWERS)


def test_every_problem_that_solves_a_triangle_has_a_figure():
    plain = [p for p in PROBLEMS if not p.figure]
    assert [p.id for p in plain for s in p.steps.values() for e in s.equations if e.function] == []


@pytest.mark.parametrize("problem", ILLUSTRATED, ids=lambda problem: problem.id)
def test_labels_do_not_collide(problem):
    drawn = 0
    for instance in draws(problem.id)[:6]:
        request = instance.problem.figure
        try:
            canvas = DRAWERS[request["draw"]](Arguments(instance, request))
        except NothingToDraw:
            continue
        drawn += 1
        svg = canvas.svg()
        ElementTree.fromstring(svg)
        assert not re.search(r"\b(nan|inf)\b", svg)
        for first, second in itertools.combinations(canvas.labels, 2):
            apart, needed = first.centre - second.centre, first.half + second.half
            assert abs(apart.real) >= needed.real or abs(apart.imag) >= needed.imag
    assert drawn


@pytest.mark.parametrize("problem", [p for p in PROBLEMS if p.sketch], ids=lambda p: p.id)
def test_a_worksheets_sketch_is_the_same_for_any_numbers(problem):
    assert len({figure_of(instance, "sketch") for instance in draws(problem.id)}) == 1


def test_the_far_side_is_dashed_and_ends_at_the_outline():
    canvas = Canvas("sky")
    Sphere(canvas, on_horizon(270, 30), radius=100).circle(UP, None, "medium")
    paths = {
        ("stroke-dasharray" in path.attrib, path.get("stroke-width")): path.get("d")
        for path in ElementTree.fromstring(canvas.svg())
    }
    heights = {
        key: [float(y) for y in re.findall(r"-?[\d.]+", path)[1::2]] for key, path in paths.items()
    }
    # From 30° above, the horizon's near half sags by sin 30° of the radius. SVG's y runs down.
    assert (min(heights[False, "1"]), max(heights[False, "1"])) == pytest.approx((0, 50), abs=0.5)
    assert max(heights[True, ".55"]) == pytest.approx(0, abs=0.1)


@pytest.mark.parametrize(("lat", "side"), [(40, "90° − φ"), (-40, "90° + φ")])
def test_the_sky_shows_the_visible_pole(lat, side):
    instance = problemgen.solve("hour-to-horizontal", lat=lat, dec=0, hour_angle=2)
    canvas = DRAWERS["sky"](Arguments(instance, instance.problem.figure))
    at = {re.sub("[{}]", "", label.text): label.anchors[0] for label in canvas.labels}
    assert side in at
    assert abs(at["P"] - at["N" if lat > 0 else "S"]) < abs(at["P"] - at["S" if lat > 0 else "N"])
    assert at["Z"].imag > 0 and math.isclose(at["Z"].real, 0, abs_tol=1e-6)
