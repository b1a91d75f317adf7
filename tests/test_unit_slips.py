"""`check` finds a slip of units, and leaves honest physics alone."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import problemgen
from problemgen.problems.dimensions import unit_faults
from problemgen.problems.loading import load_problem
from problemgen.problems.schema import Step
from tests.drawn import draws

SAMPLES = Path(__file__).parent / "data" / "units"


@cache
def sample():
    return load_problem(SAMPLES / "mixed-units.yaml")


def faults_of(kind, right):
    step = Step(kind_name=kind, working=(f"x = {right}",))
    count = Step(working=("count = 2",))
    problem = replace(sample(), steps={**sample().steps, "count": count, "x": step})
    return list(unit_faults(problem))


def test_a_time_multiplied_by_15_still_loads_and_is_found():
    faults = dict(unit_faults(load_problem(SAMPLES / "sundial-times-15.yaml")))
    assert faults.keys() == {"steps.angle.working", "steps.angle.solver"}
    assert "a time is already in degrees" in faults["steps.angle.working"]


@pytest.mark.parametrize("problem_id", [entry.id for entry in problemgen.list_problems()])
def test_a_built_in_problem_has_no_slip(problem_id):
    assert list(unit_faults(draws(problem_id, 2)[0].problem)) == []


@pytest.mark.parametrize(
    ("kind", "right", "fix"),
    [
        ("duration", "turned/15", "already in degrees"),
        ("number", "turned/15", "divide by 1h"),
        ("angle", "(time + late)*15", "already in degrees"),
        ("angle", "time*360/24", "already in degrees"),
        ("minutes", "time*60", "Leave the 60 out"),
        ("minutes", "4*turned", "Leave the 4 out"),
        ("arcseconds", "turned*3600", "Leave the 3600 out"),
        ("arcseconds", "206265*radius/far", "180°/pi"),
        ("distance", "far*size/206265", "Leave the 206265 out"),
        ("distance", "far*size*pi/180°/3600", "Leave the 3600 out"),
        ("height", "radius*1000", "already in km"),
        ("distance", "radius + height/1000", "already in km"),
        ("distance", "radius + 0.001*height", "already in km"),
        ("nautical_distance", "path/1.852", "already in km"),
        ("duration", "month*24", "24h/1d"),
        ("days", "time/24", "Leave the 24 out"),
        ("days", "month + time", "1d/24h"),
        ("number", "sin(turned*pi/180)", "take degrees"),
        ("number", "sin(turned*pi/180°)", "take degrees"),
        ("number", "cos(2*pi*days/month)", "360° for 2*pi"),
        ("angle", "arcsin(radius/far)*180/pi", "should be in degrees"),
        ("angle", "turned + radius", "is in km, but should be in degrees"),
        ("number", "sin(radius)", "is in km"),
        ("number", "sin(radius/far)", "180°/pi"),
        ("angle", "turned + 2*count*sin(turned)", "180°/pi"),
        ("duration", "time + 12", "as in 5h"),
        ("height", "height + 2", "0.005km"),
        ("arcseconds", "size - 1.5", "as in 5″"),
        ("number", "1 if time > 2 else 0", "as in 5h"),
        ("distance", "radius*turned", "pi/180°"),
        ("angle", "path/radius", "180°/pi"),
        ("distance", "radius^2", "should be in km"),
        ("area", "pi*radius", "should be in km^2"),
        ("angle", "arcsin(radius/axis)", "1au/149597871km"),
        ("distance", "moon*time", "divide it by 1s"),
        ("distance", "moon*month", "(24h/1d)/1s"),
        ("speed", "2*pi*radius/spin", "T/1s"),
        ("duration", "radius/moon", "*1s"),
        ("period_hours", "2*pi*sqrt(radius^3/gm)", "*1s"),
        ("parsecs", "1/parallax", "1″/parallax"),
        ("speed", "4.74*motion*distance", "parallax/1″"),
        ("arcminutes", "1.76*sqrt(height)", "give the number its unit"),
        ("days", "month + period", "365.25d/1yr"),
        ("parsecs", "axis", "1pc/206265au"),
        ("speed", "sqrt(big_g*mass/radius)", "r/0.001km"),
        ("integer", "floor(time)", "floor(time/1h)"),
    ],
)
def test_a_slip_is_found_and_its_fix_named(kind, right, fix):
    ((key, message),) = faults_of(kind, right)
    assert key == "steps.x.working"
    assert fix in message


@pytest.mark.parametrize(
    ("kind", "right"),
    [
        ("au", "period^(2/3)"),
        ("days", "365.25*period"),
        ("days", "1/(1/month - 1/period_days)"),
        ("days", "365.25d/(1 - 1/period)"),
        ("speed", "4.74*motion/parallax"),
        ("speed", "29.78*sqrt(2/axis - 1)"),
        ("speed", "sqrt(398600/radius)"),
        ("speed", "2*pi*orbit/(86400*month)"),
        ("speed", "2*pi*radius/spin*1s"),
        ("distance", "moon*month*24*3600"),
        ("distance", "111.2*turned"),
        ("distance", "radius*turned*pi/180"),
        ("distance", "axis*1.496e8"),
        ("au", "206265*distance"),
        ("au", "206265*(1″/parallax)"),
        ("au", "size/1″*distance"),
        ("arcseconds", "206265″*radius/far"),
        ("angle", "360*days/month + 90"),
        ("angle", "0.9856*days"),
        ("angle", "15*count"),
        ("duration", "24h/(count - 1)"),
        ("duration", "12h + turned/(15°/1h)"),
        ("number", "time/1h*60"),
        ("magnitude", "5*log10(distance/10) - 2.5*log10(count)"),
        ("sky_area", "pi*size^2"),
        ("percentage", "height/radius"),
        ("area", "2*pi*radius^2*(1 - cos(turned))"),
        ("speed", "sqrt(big_g*mass/(1000*radius))/1000"),
        ("mass", "gm*1e9/big_g"),
    ],
)
def test_honest_physics_is_left_alone(kind, right):
    assert faults_of(kind, right) == []


def test_the_sample_files_have_no_slip():
    for path in (SAMPLES / "mixed-units.yaml", *(SAMPLES.parent / "authors").glob("*.yaml")):
        assert list(unit_faults(load_problem(path))) == [], path.name
