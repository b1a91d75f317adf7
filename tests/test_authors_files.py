"""What an author is told about a step that breaks down, or about a stray character."""

import math
from pathlib import Path

import pytest

from problemgen.checking import check_file
from problemgen.errors import ProblemgenError
from problemgen.problems.loading import load_problem
from problemgen.problems.roots import StepError, bisected, iterated
from problemgen.sets.plans import read_plan

DATA = Path(__file__).parent / "data"


def edited(tmp_path, name, old, new):
    text = (DATA / name).read_text("utf-8")
    assert old in text
    (path := tmp_path / "edited.yaml").write_text(text.replace(old, new), "utf-8")
    return path


def test_two_angles_that_fit_call_for_keep():
    (fault,) = check_file(DATA / "sundial-tangent.yaml", 3).faults
    assert "two angles fit" in fault.message and "Add keep" in fault.message
    assert fault.line == 18


@pytest.mark.parametrize(
    ("working", "reason"),
    [
        ("working: angle = 1°*time/(lat - lat)", "divides by zero"),
        ("working: angle = sqrt(-lat*time)", "square root of a negative"),
        ("cases: [{when: lat < 0, working: angle = lat}]", "none of its cases"),
        ("solve: angle = 1° - angle\n    start: lat", "fails to converge"),
        ("solve: angle = 2*angle\n    start: lat", "fails to converge"),
        ("solve: sin(angle) = 0.5\n    between: [0°, 180°]", "exactly once"),
    ],
)
def test_a_step_that_breaks_down_gives_its_reason(tmp_path, working, reason):
    old = "working: tan(angle) = sin(lat)*tan(time)"
    (fault,) = check_file(edited(tmp_path, "sundial-tangent.yaml", old, working), 1).faults
    assert reason in fault.message and "undefined" not in fault.message


def test_a_case_that_cannot_tell_minute_values_apart_is_a_fault(tmp_path):
    old = "    label: flux\n"
    case = "    cases: [{when: zero/1000 > zero/2000, working: flux = zero}]\n"
    path = edited(tmp_path, "authors/distance-modulus.yaml", old, old + case)
    assert "Compare their ratio" in check_file(path, 1).faults[0].message


def test_roots():
    # The Dottie number, OEIS A003957.
    assert iterated(math.cos, 1).root == pytest.approx(0.739085133215161, abs=1e-12)
    assert bisected(lambda x: math.cos(x) - x, 0, 1).root == pytest.approx(0.739085133215161)
    assert bisected(lambda x: x - 1, 0, 1).root == 1
    with pytest.raises(StepError, match="never meet"):
        bisected(math.tan, 1, 2)


@pytest.mark.parametrize(
    ("old", "new", "line", "named"),
    [
        ("  P: {", "\tP: {", 9, "a tab"),
        ("\n    ", "\n\t\t", 15, "a tab"),
        ("  P: {", "\xa0\xa0P: {", 9, "a no-break space"),
        ("level: 2", "level:\xa02", 6, "a no-break space"),
        ("level: 2", "level：2", 6, "a fullwidth colon"),
        ("kind: days,", "kind：days,", 8, "a fullwidth colon"),
        ("level: 2", "\u200blevel: 2", 6, "a zero width space"),
        ("kind: days", "kind: days\u200b", 8, "a zero width space"),
        ("kind: days", "kind: “days”", 8, "straight quotes"),
        ("id: kepler", "id: ‘kepler’", 2, "straight quotes"),
        ("Where is the asteroid?", "“Kepler: a problem”", 4, "straight quotes"),
        ("  - change", "  – change", 41, "an en dash"),
        ("360°*t/P", "360°*t/P — 1°", 19, "an em dash"),
        ("[50, 600]", "[50…600]", 8, "ellipsis"),
        ("[50, 600]", "[50–600]", 8, "an en dash"),
        ("[50, 600]", "[50，600]", 8, "fullwidth comma"),
    ],
)
def test_a_stray_character_is_named(tmp_path, old, new, line, named):
    with pytest.raises(ProblemgenError, match=f"line {line}: .*{named}"):
        load_problem(edited(tmp_path, "authors/kepler.yaml", old, new))


def test_in_prose_they_are_harmless(tmp_path):
    title = "“Where” is it\xa0– now…"
    path = edited(tmp_path, "authors/kepler.yaml", "Where is the asteroid?", title)
    assert load_problem(path).title == title


@pytest.mark.parametrize(
    ("sections", "named"),
    [("\t- count: 2", "a tab"), ("  – count: 2", "an en dash"), ("  - count: “2”", "straight")],
)
def test_a_plan_is_treated_alike(tmp_path, sections, named):
    (path := tmp_path / "plan.yaml").write_text(f"sections:\n{sections}\n", "utf-8")
    with pytest.raises(ProblemgenError, match=f"line 2: .*{named}"):
        read_plan(path)
