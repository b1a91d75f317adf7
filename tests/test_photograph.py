"""The photograph shows the real sky, and measuring its ink gives the givens."""

import math

import ephem
import pytest

from problemgen.charts import chart_of
from problemgen.charts.drawings.photograph import draw
from tests.drawn import draws
from tests.measuring import Picture


def test_orion_is_seen_from_inside_the_sphere_with_north_up():
    aim = ephem.star("Alnilam")
    chart = Picture(draw(ra=math.degrees(aim._ra), dec=math.degrees(aim._dec), focal=200).svg())
    dots = [chart.reader()(at) - (75 + 50j) for at, _ in chart.dots]
    for name, side in (("Betelgeuse", -1 + 1j), ("Rigel", 1 - 1j), ("Saiph", -1 - 1j)):
        star = ephem.star(name)
        reach = 200 * math.tan(ephem.separation((aim._ra, aim._dec), (star._ra, star._dec)))
        quarter = (at for at in dots if at.real * side.real > 0 < at.imag * side.imag)
        assert min(abs(abs(at) - reach) for at in quarter) < 0.15, name


def test_measuring_the_ringed_stars_gives_the_givens():
    instances = draws("plate-scale")
    assert len({id(each.problem) for each in instances}) == 2
    for instance in instances:
        chart = Picture(chart_of(instance).svg)
        rings, texts = [at for at, _ in chart.circles()], dict(chart.texts)
        a, b = (chart.reader()(min(rings, key=lambda at: abs(at - texts[key]))) for key in "AB")
        read = {"print_gap": abs(a - b), "x1": a.real, "y1": a.imag, "x2": b.real, "y2": b.imag}
        for name in instance.problem.read_givens:
            assert read[name] == pytest.approx(instance.givens[name] * 1e6, abs=0.25), name
