"""Each chart is true to an outside authority, and its SVG tells no more than its picture."""

import math
import re
import subprocess
import sys
from importlib import import_module

import ephem
import ephem.stars
import numpy as np
import pytest

from problemgen.charts import chart_of
from problemgen.errors import ProblemgenError
from problemgen.problems.charts import chart_names, chart_parameters
from problemgen.problems.drawing import draw
from problemgen.problems.loading import load_problem
from problemgen.problems.tables import table_rows
from problemgen.resources import BANK_DIR
from tests.measuring import Picture, bearing, crossings


def picture(name, **arguments):
    return Picture(import_module(f"problemgen.charts.drawings.{name}").draw(**arguments).svg())


def test_the_star_table_holds_pyephems_stars():
    rows = table_rows("naked-eye")
    places = [(math.radians(row["ra"]), math.radians(row["dec"])) for row in rows]
    bright = [star for star in ephem.stars.stars.values() if star.compute("2000") or star.mag < 4.4]
    assert len(bright) > 100
    assert 850 < len(rows) < 1000
    for star in bright:
        near = [
            row
            for row, place in zip(rows, places, strict=True)
            if ephem.separation(place, (star._ra, star._dec)) < math.radians(3 / 3600)
        ]
        assert near, star.name
        assert near[0]["magnitude"] == pytest.approx(star.mag, abs=0.05), star.name


@pytest.mark.parametrize(("lat", "turn"), [(52, 0), (-34, 70), (0, 200), (89, 300)])
def test_stars_stand_where_pyephem_sees_them(lat, turn):
    site = ephem.Observer()
    site.lat, site.lon, site.date, site.pressure = str(lat), str(turn), ephem.J2000, 0
    lst = math.degrees(site.sidereal_time())
    chart = picture("sky", lat=lat, lst=lst, turn=turn, compass=True, names=1.0)
    (centre, radius), texts = chart.circles()[0], dict(chart.texts)
    north, east = ((texts[key] - centre) / abs(texts[key] - centre) for key in "NE")
    assert east / north == pytest.approx(1j, abs=0.01), "east is to the left of north"
    stars = [ephem.star(row["name"], site) for row in table_rows("stars")]
    up = [star for star in stars if star.alt > 0.01 and star.mag < 4.4]
    assert len(up) > 30
    for star in up:
        way = north * math.cos(star.az) + east * math.sin(star.az)
        at = centre + radius * (1 - star.alt / (math.pi / 2)) * way
        assert min(abs(dot - at) for dot, _ in chart.dots) < radius * 0.25 / 90, star.name
        if star.mag < 0.9:
            assert abs(texts[star.name] - at) < radius / 4


@pytest.mark.parametrize("lat", [40, -25])
def test_a_dials_shadow_lies_on_its_hour_line(lat):
    chart = picture("dial", lat=lat, hour_angle=30, dec=5, first=-120, last=120)
    (shadow,) = chart.lines[7]
    way = bearing(sum(shadow))
    assert way * lat > 0, "the afternoon is clockwise only in the north"
    assert min(abs(bearing(sum(line)) - way) for line in chart.lines[2.4]) < 0.15
    assert bearing(dict(chart.texts)["14"]) == pytest.approx(way, abs=3.5)


def test_a_chord_and_a_body_read_back_in_the_grids_unit():
    body = {"body_radius": 2, "body_x": 5, "body_y": -7}
    chart = picture("disc", radius=15.8, step=1, impact=-9.4, slope=8, **body)
    read = chart.reader()
    start, end = map(read, chart.lines[2.4][0])
    way = (end - start) / abs(end - start)
    assert (start / way).imag == pytest.approx(-9.4, abs=0.05)
    assert bearing(way) == pytest.approx(82, abs=0.2)
    found = [(read(at), (read(at + size) - read(at)).real) for at, size in chart.circles()]
    assert np.array(found) == pytest.approx(np.array([(0, 15.8), (5 - 7j, 2)]), abs=0.05)


@pytest.mark.parametrize("date", ["2025/1/3", "2025/1/10", "2025/1/18", "2025/1/25"])
def test_a_phase_is_lit_as_pyephems_moon(date):
    moon = ephem.Moon(date)
    chart = picture("disc", elongation=math.degrees(moon.elong))
    night = np.array(list(map(chart.reader(), chart.lines["#bbb"][0])))
    area = abs((night.conj() * np.roll(night, 1)).imag.sum()) / 2
    assert 1 - area / math.pi == pytest.approx(moon.moon_phase, abs=0.01)
    assert (night.mean().real < 0) == (moon.elong > 0), "a waxing Moon is dark in the east"


def test_a_geosynchronous_track_is_a_figure_of_eight():
    chart = picture("track", inclination=60, shift=360, node=175, orbits=1)
    read = chart.reader()
    lines = [list(map(read, line)) for pen in (2.4, "dashed") for line in chart.lines[pen]]
    assert [x for line in lines for x in crossings(line)] == pytest.approx([175] * 3, abs=0.3)
    widest = max(abs(math.remainder(p.real - 175, 360)) for line in lines for p in line)
    assert widest == pytest.approx(math.degrees(math.asin(1 / 3)), abs=0.3)


def test_the_map_has_land_under_inland_cities_and_none_in_the_oceans():
    chart = picture("track", inclination=60, shift=25)
    shores = [np.array(list(map(chart.reader(), line))) for line in chart.lines["#e0e0e0"]]

    def is_land(point):
        return any(abs(np.angle((np.roll(s, 1) - point) / (s - point)).sum()) > 3 for s in shores)

    inland = ("Denver", "Manaus", "Lusaka", "Novosibirsk", "Alice Springs", "Prague")
    cities = {row["name"]: complex(row["lon"], row["lat"]) for row in table_rows("cities")}
    assert all(is_land(cities[name]) for name in inland)
    assert not any(map(is_land, (-140, -30 + 30j, 80 - 30j, -20 + 60j, -150 - 17j)))


def own_problem(tmp_path, chart):
    text = (BANK_DIR / "coordinates" / "hour-to-horizontal.yaml").read_text("utf-8")
    (path := tmp_path / "own.yaml").write_text(f"{text}\nchart: {chart}\n", "utf-8")
    return path


@pytest.mark.parametrize(
    ("chart", "message"),
    [
        ("{draw: skye}", "no chart “skye”.*dial, disc"),
        ("{draw: sky}", "needs lst"),
        ("{draw: sky, lst: 0, poles: true}", "takes only: lat, lst"),
        ("{draw: sky, lst: hour_angel}", "Did you mean hour_angle"),
        ("{draw: sky, lst: 0, mark: Jupiter}", "both quotes"),
        ("{draw: sky, lst: 0, pole: 1}", "pole must be true, false or a condition"),
        ("{draw: sky, lst: true}", "lst must be a number"),
        ("{draw: sky, lst: 1/0}", "Cannot draw the chart"),
        ("{draw: sky, lst: 0, lat: 40°, mark_ra: 0, mark_dec: -80°}", "below the horizon"),
        ("{draw: track, inclination: 50°, shift: 24°, orbits: 1e9}", "from 0.25 to 16"),
        ("{draw: dial, lat: 40°, first: -1e9}", "over 400 divisions"),
        ("{draw: disc, step: 0}", "Cannot draw the chart"),
        ("{draw: disc, x1: 2}", "spot 1"),
    ],
)
def test_a_faulty_chart_names_its_fix(tmp_path, chart, message):
    with pytest.raises(ProblemgenError, match=message):
        chart_of(draw(load_problem(own_problem(tmp_path, chart)), 1))


def test_an_authors_words_are_not_markup(tmp_path):
    chart = """{draw: sky, lst: 0, mark_ra: 0, mark_dec: lat, mark: "'<b>&'"}"""
    svg = chart_of(draw(load_problem(own_problem(tmp_path, chart)), 1)).svg
    assert "<b>&" in dict(Picture(svg).texts)


def test_validation_loads_no_drawing_and_no_numpy(tmp_path):
    script = (
        "import pathlib, sys; from problemgen.problems.loading import load_problem;"
        "load_problem(pathlib.Path(sys.argv[1])); print(*sys.modules)"
    )
    command = [sys.executable, "-c", script, own_problem(tmp_path, "{draw: sky, lst: 0}")]
    loaded = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert "problemgen.problems.charts" in loaded
    assert not {"numpy", "problemgen.charts"} & set(loaded)


@pytest.mark.parametrize("name", chart_names())
def test_every_argument_has_a_known_sort_and_is_in_the_manual(name):
    manual = (BANK_DIR.parent / "docs" / "charts.md").read_text("utf-8")
    section = re.search(rf"^### `{name}`\n(.*?)^#", manual, re.M | re.S)
    for argument, parameter in chart_parameters(name).items():
        assert parameter.sort in ("float", "bool", "str")
        assert not section or f"`{argument}`" in section[1]
