"""Measure a chart as a student would: from where its ink is, against the scales printed on it."""

import cmath
import math
import re
from itertools import accumulate, pairwise
from xml.etree import ElementTree

import numpy as np


class Picture:
    """Points are complex numbers, with y upwards."""

    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.texts = [
            (each.text, complex(float(each.get("x")), 8 - float(each.get("y"))))
            for each in self.root.findall("{*}text")
        ]
        self.lines, self.dots, self.arcs = {}, [], []
        for path in self.root.findall(".//{*}path"):
            width = float(path.get("stroke-width", 0))
            pen = path.get("fill") or ("dashed" if path.get("stroke-dasharray") else width)
            pen = "grid" if path.get("stroke", "#000") != "#000" else pen
            for mark in path.get("d").split("M")[1:]:
                numbers = [float(n) for n in re.findall(r"-?[\d.]+", mark)]
                start = complex(numbers[0], -numbers[1])
                if "h" in mark:
                    self.dots.append((start, width))
                elif "A" in mark:
                    end = complex(numbers[14], -numbers[15])
                    self.arcs.append((pen, (start + end) / 2, numbers[2]))
                else:
                    steps = map(complex, numbers[2::2], (-y for y in numbers[3::2]))
                    self.lines.setdefault(pen, []).append(list(accumulate(steps, initial=start)))

    def circles(self):
        """The centre and radius of each black circle, the largest first."""
        return sorted((arc[1:] for arc in self.arcs if arc[0] == 2.4), key=lambda arc: -arc[1])

    def numerals(self):
        found = ((re.fullmatch(r"(−?[\d.]+)°?", text), at) for text, at in self.texts)
        return [(float(match[1].replace("−", "-")), at) for match, at in found if match]

    def reader(self):
        """Return what turns a point into the values on the bottom and left rulers."""
        numerals = self.numerals()
        bottom, left = min(at.imag for _, at in numerals), min(at.real for _, at in numerals)
        across = [(at.real, value) for value, at in numerals if at.imag < bottom + 3]
        up = [(at.imag, value) for value, at in numerals if at.real < left + 30]
        up = [(y, value) for y, value in up if y > bottom + 3]
        x, y = (np.poly1d(np.polyfit(*zip(*pairs, strict=True), 1)) for pairs in (across, up))
        return lambda point: complex(x(point.real), y(point.imag))


def bearing(way):
    return math.remainder(90 - math.degrees(cmath.phase(way)), 360)


def crossings(points):
    """Where a line meets the real axis."""
    return [
        a.real + (b.real - a.real) * a.imag / (a.imag - b.imag)
        for a, b in pairwise(points)
        if (a.imag < 0) != (b.imag < 0)
    ]
