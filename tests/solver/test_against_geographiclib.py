import itertools
import math
import random

import pytest
from geographiclib.geodesic import Geodesic

from problemgen import solver
from problemgen.solver import Outcome

SPHERE = Geodesic(1.0, 0.0)
MAS = 1 / 3_600_000


def gap(first, second):
    return abs(math.remainder(first - second, 360))


def places(count, seed):
    rng = random.Random(seed)
    for _ in range(count):
        yield tuple(rng.uniform(-limit, limit) for limit in (90, 180, 90, 180))


def close_and_nearly_antipodal_places():
    rng = random.Random(2)
    for size, (lat, lon) in itertools.product(
        (1e-2, 1e-4, 1e-5), [(0, 0), (-33.3, 179.999999), (61.7, -180), (89.9, 12), (-7, 359.9999)]
    ):
        north, east = rng.uniform(-size, size), rng.uniform(-size, size)
        yield lat, lon, lat + north, lon + east
        yield lat, lon, -lat + north, lon + 180 + east


EDGES = [(90, 0, 10, 40), (-90, 25, 10, -100), (10, 40, 90, 0), (-20, 5, -90, 0), (0, 179, 0, -179)]


def test_course():
    for case in [*places(500, 1), *close_and_nearly_antipodal_places(), *EDGES]:
        expected, found = SPHERE.Inverse(*case), solver.course(*case)
        assert abs(found.arc - expected["a12"]) < MAS, case
        assert gap(found.bearing, expected["azi1"]) < MAS, case
        assert 0 <= found.bearing < 360


def test_tiny_arcs_keep_their_relative_accuracy():
    assert solver.course(0, 0, 0, 1e-12).arc == pytest.approx(1e-12, rel=1e-12, abs=0)


@pytest.mark.parametrize(("case", "arc"), [((12, 34, 12, 394), 0), ((12, 34, -12, -146), 180)])
def test_equal_and_antipodal_places(case, arc):
    found = solver.course(*case)
    assert found.arc == arc
    assert found.bearing in (0, 180)
    assert solver.vertex(*case) is Outcome.UNDEFINED


def test_destination():
    rng = random.Random(3)
    cases = [(*place[:2], rng.uniform(0, 360), rng.uniform(0, 400)) for place in places(500, 4)]
    cases += [
        (90, 10, 30, 50),
        (-90, 10, 30, 50),
        (80, 0, 0, 30),
        (5, 179, 90, 1e-9),
        (5, 0, 9, 180),
    ]
    for case in cases:
        expected, found = SPHERE.ArcDirect(*case), solver.destination(*case)
        assert abs(found.lat - expected["lat2"]) < MAS, case
        assert gap(found.lon, expected["lon2"]) < MAS, case
        assert -180 < found.lon <= 180


def test_arc_length():
    expected = Geodesic(6371.0, 0).Inverse(60, 25, -28.7, -17.9)
    assert solver.arc_length(expected["a12"], 6371) == pytest.approx(expected["s12"], rel=1e-12)
    assert solver.arc_of_length(expected["s12"], 6371) == pytest.approx(expected["a12"], rel=1e-12)


def test_vertex_is_on_the_circle_heads_due_east_or_west_and_is_the_nearer_one():
    for case in places(300, 5):
        top, line = solver.vertex(*case), SPHERE.InverseLine(*case)
        leg = SPHERE.Inverse(*case[:2], *top)
        assert abs(math.remainder(leg["azi1"] - line.azi1, 180)) < MAS
        assert abs(abs(leg["azi2"]) - 90) < MAS
        middle = line.ArcPosition(line.a13 / 2)
        assert SPHERE.Inverse(middle["lat2"], middle["lon2"], *top)["a12"] <= 90


def triangle_at_the_pole(b, c, A):
    line = SPHERE.Inverse(90 - c, 0, 90 - b, A)
    return line["a12"], b, c, A, line["azi1"], 180 - line["azi2"]


def triangles(count, seed):
    rng = random.Random(seed)
    return [triangle_at_the_pole(*(rng.uniform(0.5, 179.5) for _ in "bcA")) for _ in range(count)]


def test_triangle_from_two_sides_and_their_angle():
    extreme = [
        (2**-13, 2**-12, 60),
        (2**-10, 179.9990234375, 120),
        (90, 90, 179.9999),
        (90, 90, 90),
    ]
    for expected in triangles(300, 6) + [triangle_at_the_pole(*parts) for parts in extreme]:
        assert solver.triangle_sas(*expected[1:4]) == pytest.approx(expected, abs=MAS)


def test_triangle_from_three_sides():
    for expected in [*triangles(300, 7), triangle_at_the_pole(2**-13, 2**-12, 60)]:
        assert solver.triangle_sss(*expected[:3]) == pytest.approx(expected, abs=MAS)


def test_ambiguous_case_finds_the_true_triangle_and_no_false_one():
    counts = set()
    for expected in triangles(400, 8):
        a, b, _, A, _, _ = expected
        found = solver.triangle_ssa(a, b, A)
        counts.add(len(found))
        assert any(each == pytest.approx(expected, abs=MAS) for each in found)
        for each in found:
            assert each == pytest.approx(triangle_at_the_pole(b, each.c, A), abs=MAS)
    assert counts == {1, 2}


@pytest.mark.parametrize(
    ("parts", "angles"),
    [
        ((20, 70, 60), []),
        ((30, 90, 30), [90]),
        ((50, 50, 40), [40]),
        ((50, 50, 120), []),
        ((130, 50, 140), [40]),
        ((130, 50, 40), []),
        ((90, 90, 40), []),
        ((40, 90, 90), []),
    ],
)
def test_ambiguous_case_on_its_boundaries(parts, angles):
    assert [each.B for each in solver.triangle_ssa(*parts)] == pytest.approx(angles)


@pytest.mark.parametrize(
    "sides", [(10, 20, 100), (10, 20, 30), (120, 120, 120), (0, 5, 5), (200, 99, 99)]
)
def test_impossible_sides(sides):
    assert solver.triangle_sss(*sides) is Outcome.NO_TRIANGLE
