"""The bank's charts, read back from their ink alone, give the givens and earn the marks."""

import math
import random
import re
from dataclasses import replace

import numpy as np
import pytest

import problemgen
from problemgen.charts import chart_of
from problemgen.phrases import phrase
from problemgen.problems.route import Routes
from tests.drawn import draws
from tests.measuring import Picture, bearing, crossings


def read_sky(chart, instance):
    """Knowing only what the statement says of the ringed star."""
    (centre, radius), (star, _) = chart.circles()
    pole = max((sum(arm) / 2 for arm in chart.lines[2.4]), key=lambda at: abs(at - centre))
    up = (pole - centre) / abs(pole - centre)
    turned = [[(point - centre) / up for point in line] for line in chart.lines[1.3]]
    equator = max(turned, key=len)
    star = (star - centre) / up
    ticks = [
        point
        for point in equator
        if any(
            min(abs(end - point) for end in line) < 1.5 and abs(line[1] - line[0]) > 17
            for line in turned
            if len(line) == 2
        )
    ]
    nearest = min(equator, key=lambda point: abs(point - star))
    is_poleward = abs(star - abs(pole - centre)) < abs(nearest - abs(pole - centre))
    is_north = is_poleward == (instance.scenery["star"]["dec"] > 0)

    def hour_angle(point):
        """East is a quarter turn anticlockwise from north."""
        return -point.imag if is_north else point.imag

    equator.sort(key=hour_angle, reverse=True)
    meridian = np.interp(0, [-hour_angle(point) for point in equator], range(len(equator)))
    ra = instance.givens["star_ra"]
    guess = equator.index(nearest) - math.remainder(ra, 15) / 2.5
    whole_hour = min(map(equator.index, ticks), key=lambda place: abs(place - guess))
    return {
        "pole_offset": abs(pole - centre) / radius,
        "hemisphere": "north" if is_north else "south",
        "meridian_ra": (15 * round(ra / 15) + 2.5 * (meridian - whole_hour)) % 360,
    }


def read_dial(chart, _):
    ((centre, _),) = chart.dots
    rim = sorted(
        (bearing(at - centre), float(t[:-1].replace("−", "-"))) for t, at in chart.texts if "°" in t
    )
    assert all(abs(seen - printed) < 0.6 for seen, printed in rim)
    (one,) = (at for text, at in chart.texts if text == "1" and at.real > centre.real)
    ways = [sum(line) - 2 * centre for line in chart.lines[2.4]]
    (onward,), (shadow,) = chart.lines["dashed"], chart.lines[7]
    return {
        "mark_angle": max(map(bearing, ways), key=abs),
        "shadow_angle": bearing(max((end - centre for end in onward), key=abs)),
        "shadow_length": abs(shadow[1] - shadow[0]) / (one - centre).real,
    }


def read_disc(chart, _):
    labels = [(text, at) for text, at in chart.texts if abs(at) < chart.circles()[0][1]]
    spots = {
        text: min((d for d, _ in chart.dots), key=lambda d: abs(d - at)) for text, at in labels
    }
    first, second = (chart.reader()(spots[text]) for text in "12")
    return {"x1": first.real, "y1": first.imag, "x2": second.real, "y2": second.imag}


def read_track(chart, _):
    read = chart.reader()
    lines = [list(map(read, line)) for line in chart.lines[2.4]]
    nodes = sorted(x for line in lines for x in crossings(line))
    unused = max(np.diff([*nodes, nodes[0] + 360]))
    top = max(point.imag for line in lines for point in line)
    return {"shift": (360 - unused) / (len(nodes) - 1), "max_lat": top}


READERS = {
    "sky-chart-fix": read_sky,
    "horizontal-sundial": read_dial,
    "sunspot-coordinates": read_disc,
    "ground-track": read_track,
}


def charted(problem_id):
    found = [instance for instance in draws(problem_id) if instance.problem.chart]
    assert len(found) > 2
    return found


@pytest.mark.parametrize("problem_id", READERS)
def test_measuring_gives_the_givens_within_half_the_reading_error(problem_id):
    for instance in charted(problem_id):
        readings = READERS[problem_id](Picture(chart_of(instance).svg), instance)
        assert readings.keys() == instance.problem.read_givens.keys()
        for name, given in instance.problem.read_givens.items():
            error = 0 if given.options else given.size_of(given.reading_error)
            assert given.notation.gap(readings[name], instance.givens[name]) <= error / 2, name


@pytest.mark.parametrize("problem_id", READERS)
def test_any_reading_within_the_error_earns_every_mark(problem_id):
    choose = random.Random(0).uniform
    for instance in charted(problem_id) * 10:
        readings = {
            name: given.kind.wrap(
                instance.givens[name] + choose(-1, 1) * given.size_of(given.reading_error)
            )
            for name, given in instance.problem.read_givens.items()
            if not given.options
        }
        found = Routes(instance.problem, {**instance.givens, **readings}).truth
        values = [answer for answer in instance.answers if answer.name in instance.problem.steps]
        assert all(answer.accepts(found[answer.name]) for answer in values)


@pytest.mark.parametrize("problem_id", READERS)
def test_no_value_is_in_the_text_or_the_attributes(problem_id):
    """Between draws only paths and the places of labels differ, and the statement's own names."""
    seen = set()
    for instance in charted(problem_id):
        chart = chart_of(instance)
        picture = Picture(chart.svg)
        told = (instance.scenery.get("star", {}).get("name"), "9", "15")
        words = sorted(text for text, _ in picture.texts if text not in told)
        assert [(-at.real, at.imag) for _, at in picture.texts] == sorted(
            ((-at.real, at.imag) for _, at in picture.texts), reverse=True
        )
        for element in picture.root.iter():
            assert element.tag.split("}")[1] in ("svg", "rect", "g", "path", "text")
            assert not any(re.match("id|class|data|transform|style", key) for key in element.attrib)
            marks = element.get("d", "").split("M")[1:]
            assert marks == sorted(marks)
            assert not any("." in mark.removesuffix("h.1") for mark in marks)
        assert picture.root.get("aria-label") == phrase("chart_label")
        assert len(chart.svg) < 35_000
        seen.add((*words, chart.caption, *picture.root.attrib.values()))
    assert len(seen) == 1


@pytest.mark.parametrize(
    ("problem_id", "answer", "hidden", "within"),
    [
        ("sky-chart-fix", "lat", "true_lat", 0.06),
        ("horizontal-sundial", "lat", "true_lat", 0.15),
        ("horizontal-sundial", "dec", "true_dec", 0.25),
        ("horizontal-sundial", "hour_angle", "true_hour", 0.25),
        ("sunspot-coordinates", "spot_lat", "true_lat", 0.06),
        ("sunspot-coordinates", "lon1", "start", 0.1),
        ("sunspot-coordinates", "lon2", "end", 0.1),
        ("ground-track", "axis", "true_axis", 2),
        ("ground-track", "u1", "first_arc", 0.15),
    ],
)
def test_the_answer_is_what_the_chart_was_drawn_from(problem_id, answer, hidden, within):
    for instance in charted(problem_id):
        assert instance.values[answer] == pytest.approx(instance.scenery[hidden], abs=within)


def test_typed_numbers_have_no_chart():
    assert chart_of(replace(charted("ground-track")[0], drawn=False)) is None


def test_landsat_8_has_its_published_orbit():
    """233 orbits in 16 days, at 98.2° and 705 km above the equator (USGS)."""
    typed = {"max_lat": "81.8", "lat1": "0", "lat2": "81.8", "orbits": "0"}
    found = problemgen.solve("ground-track", shift=str(360 * 16 / 233), **typed).values
    assert found["inclination"] == pytest.approx(98.2)
    assert found["axis"] == pytest.approx(6378 + 705, abs=6)
    assert found["elapsed"] == pytest.approx(found["period"] / 4)
