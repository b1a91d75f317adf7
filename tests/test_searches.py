"""The models' root search and quadrature, against closed forms and numpy."""

import math

import pytest
from numpy.polynomial.legendre import leggauss

from problemgen.solver.models.quadrature import gauss_points
from problemgen.solver.models.searches import falling_zero, rising_zero


def searched(function, low, high):
    tried = []
    return rising_zero(lambda x: tried.append(x) or function(x), low, high), tried


@pytest.mark.parametrize(
    ("function", "low", "high", "root"),
    [
        (lambda x: x * x - 2, 0, 90, math.sqrt(2)),
        (lambda x: 0.3 - math.cos(x), 0, math.pi, math.acos(0.3)),
        (lambda x: math.tan(x) - 50, 0, math.pi / 2, math.atan(50)),
        (lambda x: math.log(x) - 1, 0, 10, math.e),
        (lambda x: 3 - x, 10, 0, 3),
    ],
)
def test_a_smooth_function_takes_few_trials_and_none_at_an_end(function, low, high, root):
    found, tried = searched(function, low, high)
    assert found == pytest.approx(root, abs=4e-15 * abs(high - low))
    assert len(tried) < 20
    assert low not in tried and high not in tried


@pytest.mark.parametrize(
    ("function", "root"),
    [
        (lambda x: -1 if x < 0.3 else 1, 0.3),
        (lambda x: min(x - 0.3, 0), 0.3),
        (lambda x: (x - 0.3) ** 9, 0.3),
        (lambda x: math.cbrt(x - 0.3), 0.3),
        (lambda x: max(x - 0.9, 1e6 * (x - 0.3)), 0.3),
        (lambda x: x - 0.5, 0.5),
        (lambda x: x + 1, 0),
        (lambda x: x - 2, 1),
    ],
)
def test_a_jump_a_flat_or_a_zero_out_of_reach_ends_where_halving_would(function, root):
    assert rising_zero(function, 0, 1) == pytest.approx(root, abs=4e-15)


def test_an_interval_finer_than_the_numbers_in_it_ends():
    assert falling_zero(lambda jd: 2451545.3 - jd, 2451545, 2451546) == pytest.approx(
        2451545.3, abs=1e-9
    )
    assert rising_zero(lambda x: x, 4, 4) == 4


def test_gauss_points_are_numpys():
    (places, weights), (roots, shares) = zip(*gauss_points(64), strict=True), leggauss(64)
    assert places == pytest.approx((roots + 1) / 2, abs=1e-15)
    assert weights == pytest.approx(shares / 2, abs=1e-14)
