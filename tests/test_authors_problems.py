"""Three problems that need logarithms, vast and minute values, and iteration, from end to end."""

import json
import math
import random
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import problemgen
from problemgen.checking import check_file
from problemgen.exports.cloze import gaps_for
from problemgen.exports.page import MARKING_SCRIPTS
from problemgen.exports.page_tables import tables
from problemgen.problems.drawing import draw
from problemgen.problems.loading import load_problem
from problemgen.problems.own_numbers import with_own_numbers
from problemgen.render.worked import work_out
from problemgen.resources import TEMPLATE_DIR
from problemgen.sets.plans import read_plan
from tests.test_any_size import OTHER_UNITS, READINGS
from tests.test_authors_files import edited
from tests.test_page import carried_tries, compare

BANK = Path(__file__).parent / "data" / "authors"
NAMES = ("distance-modulus", "planet-mass", "kepler")


def solved(name, **givens):
    return with_own_numbers(load_problem(BANK / f"{name}.yaml"), givens)


def verdicts(instance, *typed):
    return [part.verdict for part in problemgen.mark(instance, list(typed)).parts]


@pytest.mark.parametrize("name", NAMES)
def test_check_is_clean(name):
    assert check_file(BANK / f"{name}.yaml", 4).faults == []


def test_callisto_weighs_jupiter():
    jupiter = solved("planet-mass", a="1.8827e9 m", P="1,44193·10⁶")
    assert verdicts(jupiter, "1,898·10²⁷ kg", "6.99e7 m") == ["correct"] * 2
    assert verdicts(jupiter, "317.8 Earth masses", "6.99e7 km") == ["correct", "unreadable"]
    assert verdicts(jupiter, "1.52e28", "1.40e8") == ["wrong", "follow-through"]
    assert all(step.lines for step in work_out(jupiter).steps)


def test_a_minute_answer_is_not_lost_in_the_noise():
    star = solved("distance-modulus", m="10", M="0")
    for typed, verdict in [("2.52e-12", "correct"), ("2.7e-12", "wrong"), ("0", "wrong")]:
        assert verdicts(star, "1000", typed)[1] == verdict
    feedback = problemgen.mark(star, ["1000", "3e-15 W/m^2"]).parts[1].feedback
    assert "3.000 × 10⁻¹⁵ W/m²" in feedback


def test_moodle_has_the_range_of_a_minute_answer():
    star = solved("distance-modulus", m="10", M="0")
    ((_, gap),) = gaps_for(star, star.answers[1]).gaps
    centre, reach = map(float, re.findall(r"=([^:~]+):([^~#]+)", gap)[1])
    assert (centre, reach) == pytest.approx((2.518e-12, 0.02 * 2.518e-12), rel=0.05, abs=0)


def test_the_iterations_are_a_students_and_carry_an_error_on():
    orbit = solved("kepler", t="5", P="360", e="0.1")
    lines = [line.typeset.text for line in work_out(orbit).steps[1].lines]
    # Meeus, Astronomical Algorithms, example 30.a.
    assert [line.rpartition(" = ")[2] for line in lines[2:]] == ["5.499°", "5.549°", "5.554°"]
    carried = 50.0
    for _ in range(30):
        carried = 50 + math.degrees(0.1 * math.sin(math.radians(carried)))
    assert verdicts(orbit, "50", f"{carried:.2f}")[:2] == ["wrong", "follow-through"]


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        ("kepler", "    start: M", "    start: E", "cannot use E itself"),
        ("kepler", "solve: E = M +", "solve: E - M =", "write solve: E ="),
        ("kepler", "solve: E = M +", "solve: E = later +", "later is not known here"),
        ("kepler", "solver: eccentric_anomaly(M, e)", "round: 0.001°", None),
        ("planet-mass", "tolerance: 1%", "tolerance: 1e25", "with a tolerance in %"),
        ("planet-mass", "1%, precision: 3 sf", "2e25, precision: 1e24", None),
        ("planet-mass", "4*pi^2*a", "4.001*pi^2*a", "but the solver gives"),
        ("distance-modulus", "    label: flux\n", "    solver: 2*zero*10^(-m/2.5mag)\n", "solver"),
    ],
)
def test_what_check_says(tmp_path, name, old, new, said):
    faults = check_file(edited(tmp_path, f"authors/{name}.yaml", old, new), 2).faults
    assert said in faults[0].message if said else faults == []


def test_an_iteration_that_diverges_is_a_fault_without_a_solver_too(tmp_path):
    old = "solver: eccentric_anomaly(M, e)\n    why: Solve Kepler's equation by iteration.\n"
    path = edited(tmp_path, "authors/kepler.yaml", f"{old}    solve: E = M +", "solve: E = 2*E +")
    assert "for E is stuck: the iteration fails" in check_file(path, 1).faults[0].message


def test_a_set_is_made_and_exported(cli, no_pdf):
    problems = [word for name in NAMES for word in ("--problem", name)]
    for folder, extra in (("plain", []), ("lettered", ["--choices"])):
        assert cli("generate", *problems, "--bank", BANK, "-o", folder, *extra).status == 0
    assert cli("export", "moodle", "plain", "-o", "quiz.xml").status == 0
    assert r"\times" in ElementTree.tostring(ElementTree.parse("quiz.xml").getroot(), "unicode")


def test_the_page_marks_alike(page):
    problems = [load_problem(BANK / f"{name}.yaml") for name in NAMES]
    kinds = {step.kind for problem in problems for step in problem.steps.values()}
    scripts = [(TEMPLATE_DIR / f"export/{name}.js").read_text("utf-8") for name in MARKING_SCRIPTS]
    start = f'"use strict"; const TABLES = {json.dumps(tables(kinds))};'
    page.add_script_tag(content="\n".join([start, *scripts]))
    texts = [text for *_, listed in (*READINGS, *OTHER_UNITS) for text in listed.split(" | ")]
    for problem in problems:
        instance = draw(problem, 1)
        seen = compare(page, instance, list(carried_tries(instance, random.Random(1))))
        assert seen["follow-through"]
        if problem.id != "kepler":
            compare(page, instance, [[text] * len(instance.answers) for text in texts])


@pytest.mark.parametrize("topic", ["“rise-set”", "rise–set", "rise-set\u200b"])
def test_a_stray_character_in_a_plans_names_is_named(tmp_path, topic):
    (path := tmp_path / "plan.yaml").write_text(f"sections:\n  - topics: {topic}\n", "utf-8")
    with pytest.raises(problemgen.ProblemgenError, match=r"line 2: .*U\+20"):
        read_plan(path)
