"""The umbra's radius can be measured from its chart, to the error that the problem allows."""

import pytest

from problemgen.charts.drawings.umbra import draw
from tests.measuring import Picture


@pytest.mark.parametrize("ratio", [2.1, 2.6, 3.1])
@pytest.mark.parametrize("inside", [0.55, 0.85])
def test_a_chord_and_its_rise_give_the_radius(ratio, inside):
    picture = Picture(draw(ratio=ratio, depth=ratio - inside).svg())
    read = picture.reader()
    edge = [read(point) for line in picture.lines[2.4] for point in line]
    end = max(edge, key=lambda point: point.real)
    half, rise = end.real, max(point.imag for point in edge) - end.imag

    def radius(error):
        return ((half + error) ** 2 + (rise - 2 * error) ** 2) / (2 * (rise - 2 * error))

    assert radius(0) == pytest.approx(ratio, abs=0.02)
    assert [radius(-0.02), radius(0.02)] == pytest.approx([radius(0)] * 2, abs=0.1)
