import json
import math
import re
from collections import Counter

import ephem
import pytest

import problemgen
from problemgen.checking import check_file
from problemgen.problems.bank import (
    INDEX,
    RETIRED_DIR,
    built_in_bank,
    built_in_file,
    entry_of,
    index_text,
)
from problemgen.problems.loading import load_problem
from problemgen.problems.tables import table_rows
from problemgen.resources import BANK_DIR
from tests import drawn

PROBLEMS = built_in_bank().problems
each_problem = pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem.id)


def draws(problem_id):
    return drawn.draws(problem_id, 40)


@each_problem
def test_check_finds_no_fault(problem):
    assert check_file(built_in_file(problem.id), 3).faults == []


@each_problem
def test_a_problem_is_complete_and_in_its_place(problem):
    assert (BANK_DIR / problem.topic / f"{problem.id}.yaml").is_file()
    assert entry_of(problem) in problemgen.list_problems()
    for form in problem.drawn_forms:
        assert form.figure and len(form.hints) > 1
        if form.ask.keys() != form.tasks.keys():
            assert form.mistakes and (form.level < 3 or (len(form.ask) >= 3 and form.goals))
        assert form.marks in {3: [10], 4: [20, 50]}.get(form.level, range(1, 11))
    assert len(problem.statement) > 1


def test_the_index_is_current():
    assert INDEX.read_text(encoding="utf-8") == index_text(), "run tools/index_bank.py"


def test_a_file_that_the_index_lacks_is_still_in_the_bank(tmp_path, monkeypatch):
    shorter = tmp_path / "index.json"
    shorter.write_text(json.dumps(json.loads(INDEX.read_bytes())[2:]))
    monkeypatch.setattr("problemgen.problems.bank.INDEX", shorter)
    assert built_in_bank.__wrapped__().entries == built_in_bank().entries


@each_problem
def test_a_problem_opened_on_trust_is_the_one_that_validation_gives(problem):
    assert repr(problem) == repr(load_problem(built_in_file(problem.id)))


def test_each_problem_of_the_first_release_opens_and_keeps_its_id():
    bank = built_in_bank()
    for old in map(bank.by_number, range(1, 98)):
        assert old.retired == (bank.by_id(old.id).number != old.number)
        assert old.retired == (RETIRED_DIR / f"{old.id}-{old.number}.yaml").is_file()


@each_problem
def test_draws_cover_both_hemispheres(problem):
    # These have a northern and a southern site, or are set in the Arctic.
    if problem.id not in ("two-site-parallax", "midnight-sun-shadows"):
        for name, quantity in problem.quantities.items():
            if quantity.kind.name in ("latitude", "declination") and name in ("lat", "lat1", "dec"):
                instances = (i for i in drawn.draws(problem.id) if name in i.problem.quantities)
                values = [each.values[name] for each in instances]
                assert {value > 0 for value in values if value != "never"} == {True, False}, name


@pytest.mark.parametrize(
    ("problem_id", "name"),
    [
        ("hour-to-horizontal", "az"),
        ("great-circle-distance", "bearing"),
        ("equatorial-to-ecliptic", "ecl_lon"),
        ("eot-circular-orbit", "ra"),
    ],
)
def test_answers_cover_every_quadrant(problem_id, name):
    quadrants = Counter(instance.values[name] // 90 for instance in draws(problem_id))
    assert min(quadrants[quadrant] for quadrant in range(4)) >= 4


def test_the_ambiguous_case_has_no_one_and_two_triangles():
    assert {len(instance.values["B"]) for instance in draws("triangle-ssa")} == {0, 1, 2}


@pytest.mark.parametrize(("table", "column"), [("stars", "dec"), ("cities", "lat")])
def test_tables_hold_a_hundred_from_both_hemispheres(table, column):
    rows = table_rows(table)
    assert len({row[column] for row in rows}) == len({row["name"] for row in rows}) >= 100
    assert 40 <= sum(row[column] < 0 for row in rows) <= len(rows) - 40


def test_stars_are_where_ephem_has_them():
    for row in table_rows("stars"):
        star = ephem.star(row["name"])
        expected = math.degrees(star._ra), math.degrees(star._dec)
        assert (row["ra"], row["dec"]) == pytest.approx(expected, abs=1e-6)


def observer(instance, jd):
    site, row = ephem.Observer(), instance.scenery["site"]
    site.lat, site.lon, site.date, site.pressure = str(row["lat"]), str(row["lon"]), jd - 2415020, 0
    return site


@pytest.mark.parametrize("problem_id", ["hour-to-horizontal", "horizontal-to-hour"])
def test_an_observed_star_is_up_and_the_sky_is_dark(problem_id):
    for instance in draws(problem_id):
        site = observer(instance, instance.scenery["night"])
        star = ephem.star(instance.scenery["star"]["name"])
        site.date = site.next_transit(star) + instance.values["hour_angle"] / 361
        star.compute(site)
        assert math.degrees(star.alt) == pytest.approx(instance.values["alt"], abs=0.6)
        assert math.degrees(ephem.Sun(site).alt) < -12


def test_sunrise_is_that_of_the_real_city_on_the_printed_date():
    for instance in draws("sunrise-clock-time"):
        site = observer(instance, instance.scenery["local_noon"])
        site.horizon = "-0:50"
        rising = site.previous_rising(ephem.Sun(), use_center=True)
        clock = ((rising + 0.5) * 24 + instance.scenery["site"]["zone_hours"]) % 24
        assert instance.values["sunrise"] / 15 == pytest.approx(clock, abs=2.5 / 60)


@pytest.mark.parametrize("problem_id", ["sundial-to-clock", "eot-from-right-ascensions"])
def test_the_equation_of_time_fits_the_printed_date(problem_id):
    for instance in draws(problem_id):
        zone = instance.scenery["site"]["zone_hours"] / 24
        site = observer(instance, instance.scenery["date"] - zone)
        mean_noon = (site.next_transit(ephem.Sun()) + site.lon / math.tau + 0.5) % 1
        assert instance.values["eot"] * 240 == pytest.approx((0.5 - mean_noon) * 86400, abs=15)


@each_problem
def test_no_statement_shows_markup_or_a_broken_value(problem):
    for instance in drawn.draws(problem.id):
        shown = problemgen.to_json(instance)
        statement = " ".join([shown["statement"], *shown["hints"]])
        assert not re.search(r"[{}$]|\bnan\b|None|[°′hm]60", statement)
        # A table's columns are lined up with spaces.
        assert "  " not in re.sub(r"(?m)^ *(row|\d+)  .*$", "-", statement)


def test_an_evenly_moving_sun_is_near_the_real_one():
    for day in range(365):
        real = math.degrees(ephem.Sun(ephem.Date("2025/3/20 12:00") + day).g_dec)
        assert problemgen.solver.circular_orbit_sun(day, 23.44).dec == pytest.approx(real, abs=1.5)
