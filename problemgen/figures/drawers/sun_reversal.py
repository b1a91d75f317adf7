"""The arc of an orbit on which its sun moves backwards, and the sun's hour angle against time.

Needs: eccentricity anomaly
Takes: still duration swing
"""

import math

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, kept_within


def _hour_angle(canvas: Canvas, given: Arguments, middle: complex) -> None:
    def at(time: float) -> complex:
        return middle + complex(36 * time, 7 * (time**3 - 3 * time))

    canvas.line(*(at(n / 5) for n in range(-11, 12)), style="medium")
    canvas.line(*(at(n / 5) for n in range(-5, 6)), style="bold")
    origin = middle - 92 - 44j
    canvas.arrow(origin, origin + 195, style="thin")
    canvas.arrow(origin, origin + 82j, style="thin")
    high, low = at(-1), at(1)
    right, below = middle.real + 95, middle.imag - 26
    for turn in (high, low):
        canvas.line(complex(turn.real, below), turn, complex(right, turn.imag), style="hidden")
    dimension(
        canvas, complex(right, low.imag), complex(right, high.imag), given.own("swing"), way=1
    )
    dimension(
        canvas, complex(high.real, below), complex(low.real, below), given.own("duration"), -1j
    )
    canvas.name("time_axis", origin + 195, way=1)
    canvas.name("hour_angle_axis", origin + 76j, way=1)


def draw(given: Arguments) -> Canvas:
    canvas, axis = Canvas("sun_reversal"), 75
    eccentricity = kept_within(canvas, given["eccentricity"], 0.1, 0.45)
    anomaly = kept_within(canvas, given["anomaly"], 35, 120)
    squeeze, sun = 1 - eccentricity**2, complex(axis * eccentricity)
    turns = (anomaly * n / 6 for n in range(-6, 7))
    arc = [sun + polar(axis * squeeze / (1 + eccentricity * cosd(t)), t) for t in turns]
    canvas.shade([sun, *arc])
    canvas.ellipse(0, axis, 1j * axis * math.sqrt(squeeze), 0, math.tau, "thin")
    canvas.line(*arc, style="bold")
    canvas.line(arc[0], sun, arc[-1])
    canvas.line(-axis, axis, style="faint")
    canvas.dot(sun, radius=4)
    for end in (arc[0], arc[-1]):
        canvas.dot(end)
    canvas.angle(sun, 16, 0, anomaly, given.own("anomaly"))
    canvas.label(given.own("still"), (sun + arc[-1]) / 2, way=1j * (arc[-1] - sun))
    canvas.name("its_sun", sun - 3, way=-1 - 1j)
    _hour_angle(canvas, given, -115j)
    return canvas
