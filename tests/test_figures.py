import re
import subprocess
import sys
from dataclasses import replace
from xml.etree import ElementTree

import pytest

import problemgen
from problemgen.figures import faults, figure_faults, figure_of
from problemgen.figures.canvas import Canvas
from problemgen.figures.drawers import canvas_of
from problemgen.figures.shapes import triangle
from problemgen.figures.sphere import UP, Sphere, on_horizon
from problemgen.problems.azimuth import counted_from_south
from problemgen.problems.bank import built_in_bank
from problemgen.problems.figures import FIGURES
from tests.drawn import draws
from tools import list_figures

PROBLEMS = built_in_bank().problems
FIRST_RELEASE = {
    "triangle": ("b c A", ""),
    "sky": ("lat dec hour_angle", "az horizon body dec2 hour_angle2"),
    "globe": ("lat1 lon1 lat2 lon2", "lat3 lon3 mark_lat mark_lon mark parallel"),
    "stars": ("ra1 dec1 ra2 dec2", "parallel"),
    "radiant": ("ra1 dec1 ra2 dec2 ra dec", ""),
    "ecliptic": ("ra dec obliquity", "turn body"),
    "sun": ("ecl_lon obliquity", ""),
    "precession": ("obliquity turn", ""),
    "galactic": ("ra dec pole_ra pole_dec", ""),
    "meridian": ("lat dec", "dec2 horizon"),
    "shadow": ("alt", "alt2 opposite"),
    "dial": ("hour_angle", "ra body hour_angle2 body2 lon lon2 zone"),
    "analemma": ("date", "date2 eccentricity"),
    "dip": ("", ""),
    "parallax": ("lat1 dec", "lat2"),
    "spheroid": ("lat", ""),
    "arrows": ("east north", "total angle"),
    "velocity": ("radial tangential", "flyby"),
    "orbit": ("sun_lon sun_distance ecl_lon ecl_lat distance", ""),
    "ellipse": ("ecl_lat", ""),
}


def asking_for(request, problem_id="calendar-drift", key="figure"):
    instance = draws(problem_id)[0]
    return replace(instance, problem=replace(instance.problem, **{key: request}))


def places(instance):
    return {label.plain: label.anchors[0] for label in canvas_of(instance).labels}


def test_the_table_of_figures_is_up_to_date():
    written = list_figures.PAGE.read_text(encoding="utf-8")
    assert written == list_figures.page(), "run tools/list_figures.py"


def test_reading_the_figures_arguments_loads_no_numpy():
    code = (
        "import sys; from problemgen.problems.figures import FIGURES; dict(FIGURES);"
        "sys.exit('numpy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.parametrize("name", FIRST_RELEASE)
def test_the_first_releases_figures_draw_and_explain_their_symbols(name):
    needs, takes = (names.split() for names in FIRST_RELEASE[name])
    assert FIGURES[name].needs == tuple(needs) and set(takes) <= set(FIGURES[name].takes)
    for names in (needs, needs + takes):
        values = {each: f"{20 + 23 * place % 60}°" for place, each in enumerate(names)}
        words = dict.fromkeys({"body", "body2", "mark"} & set(names), "'Moon'")
        instance = asking_for({"draw": name, **values, **words})
        assert figure_of(instance)
        assert list(figure_faults(instance)) == []


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem.id)
def test_the_banks_figures_have_no_faults(problem):
    instances = draws(problem.id)[:3]
    for instance in (*instances, counted_from_south(instances[0])):
        assert list(figure_faults(instance)) == []
    drawn = next(filter(None, map(figure_of, draws(problem.id))))
    assert ElementTree.fromstring(drawn.svg).get("aria-label") == drawn.caption


@pytest.mark.parametrize("problem", [p for p in PROBLEMS if p.sketch], ids=lambda p: p.id)
def test_a_worksheets_sketch_is_the_same_for_any_numbers(problem):
    assert len({figure_of(instance, "sketch").svg for instance in draws(problem.id)[:4]}) == 1


def test_a_figure_that_cannot_be_drawn_is_a_fault():
    for lat in ("sqrt(-cycle)", "'north'"):
        instance = asking_for({"draw": "spheroid", "lat": lat})
        assert figure_of(instance) is None
        assert "cannot be drawn" in next(figure_faults(instance))


def test_a_sketch_cannot_lean_on_a_caption_that_is_not_printed():
    instance = asking_for({"draw": "dip"}, key="sketch")
    assert "The sketch shows D" in next(figure_faults(instance))


def test_having_no_triangle_is_shown_by_a_graph():
    instance = problemgen.solve("triangle-ssa", a=10, b=60, A=80)
    assert "never has" in figure_of(instance).caption and list(figure_faults(instance)) == []


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda canvas: triangle(canvas, [0, 100, 50 + 5j]), "sliver"),
        (lambda canvas: canvas.label("{ξ}", 0), "shows ξ"),
        (lambda canvas: canvas.dot(0, "Q"), "shows Q"),
        (lambda canvas: [canvas.label("crowded words", 0) for _ in range(20)], "overlap"),
    ],
)
def test_faults_are_found(monkeypatch, spoil, fault):
    canvas = Canvas("sky")
    canvas.line(0, 100)
    spoil(canvas)
    monkeypatch.setattr(faults, "canvas_of", lambda *_: canvas)
    assert fault in next(figure_faults(draws("calendar-drift")[0]))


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


@pytest.mark.parametrize("lat", [40, -25])
def test_the_sky_shows_the_north_poles_triangle_as_the_working_does(lat):
    at = places(problemgen.solve("hour-to-horizontal", lat=lat, dec=0, hour_angle=3))
    assert {"90° − φ", "90° − δ", "90° − h", "H"} <= at.keys()
    assert abs(at["P"] - at["N"]) < abs(at["P"] - at["S"])


@pytest.mark.parametrize(("hour_angle", "is_opened"), [(0.1, True), (4, False)])
def test_only_a_sliver_is_opened_out_and_the_caption_says_so(hour_angle, is_opened):
    instance = problemgen.solve("hour-to-horizontal", lat=40, dec=10, hour_angle=hour_angle)
    canvas = canvas_of(instance)
    assert canvas.triangle_widths[0] > 20
    assert canvas.caption.endswith("Not to scale.") == is_opened


def test_the_grazing_star_is_below_the_level():
    for instance in draws("circumpolar-from-summit")[:4]:
        at = places(instance)
        assert at["L"].imag < -10 and "D + ρ" in at


def test_the_street_lies_the_same_way_when_azimuth_is_from_the_south():
    north = draws("sunset-alignment")[0]
    pictures = [figure_of(each).svg for each in (north, counted_from_south(north))]
    kerbs = [re.search(r'stroke-width="1" d="(.*?)"', svg)[1] for svg in pictures]
    assert kerbs[0] == kerbs[1] and pictures[0] != pictures[1]


def test_a_time_line_follows_the_order_of_the_draw():
    at = places(problemgen.solve("days-between", date1="2020-05-01", date2="1990-01-01"))
    assert at["date_2"].real < at["date_1"].real


def test_a_southern_vertex_is_shown_with_the_north_pole_that_the_working_uses():
    instance = problemgen.open_code("802VZ-R309G").sheets[0].problems[0]
    at = places(instance)
    assert instance.values["vertex_lat"] < 0 and at["P"].imag > at["V"].imag
    assert "90° − φ_1" in at
