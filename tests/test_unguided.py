import math
from pathlib import Path

import pytest

import problemgen
from problemgen import ProblemgenError
from problemgen.problems.bank import open_bank
from problemgen.problems.schemes import scheme_of
from tests.drawn import key_answers
from tests.own_problems import bank_of


@pytest.fixture
def bank(tmp_path):
    return bank_of(tmp_path)


@pytest.fixture
def bare(bank):
    return problemgen.draw("own-fix", seed=3, unguided=True, banks=bank)


def altitude(lat, dec, hour_angle):
    lat, dec, hour_angle = map(math.radians, (lat, dec, hour_angle))
    sine = math.sin(lat) * math.sin(dec) + math.cos(lat) * math.cos(dec) * math.cos(hour_angle)
    return math.degrees(math.asin(sine))


def test_only_the_goal_is_asked_for_all_the_marks(bank, bare):
    guided = problemgen.draw("own-fix", seed=3, banks=bank)
    shown = problemgen.to_json(bare)
    assert bare.givens == guided.givens and bare.marks == guided.marks == 10
    assert list(shown["answers"]) == ["later_alt"] and "other" not in shown["givens"]
    assert "How high is the star then?" in shown["statement"]
    assert "latitude" not in shown["statement"]
    assert problemgen.mark(bare, key_answers(bare)).marks == 10


def test_the_other_parts_become_a_hint(bare):
    first, second, equations = problemgen.to_json(bare)["hints"]
    assert (first, second) == ("Draw the meridian.", "On the way: Find the latitude.")
    assert "h₃" not in equations


def test_a_known_mistake_earns_the_steps_before_it(bare):
    dec, alt, later = (bare.givens[name] for name in ("dec", "alt", "later"))
    lat = dec + 90 - alt
    for typed, marks in [
        (altitude(90 - alt - dec, dec, later), 2),
        (altitude(lat, dec, later / 2), 5),
        (altitude(lat, dec, later) + 1.7, 0),
        (alt, 0),
    ]:
        (part,) = problemgen.mark(bare, [f"{typed:.3f}"]).parts
        assert (part.verdict, part.marks) == ("wrong", marks)
        assert ("steps before that mistake" in part.feedback) == bool(marks)


def test_codes_and_set_files_remember_it(cli, no_pdf, bank, bare):
    assert problemgen.open_code(bare.code, banks=bank).sheets[0].problems == (bare,)
    made = cli("generate", "--problem", "own-fix", "--unguided", "--bank", bank, "--json").json
    (instance,) = problemgen.open_set("practice-set").sheets[0].problems
    assert made["sheets"][0]["problems"][0]["unguided"] and instance.problem.unguided
    assert problemgen.mark(instance, key_answers(instance)).marks == 10
    worksheet, key = (Path(f"practice-set/{n}.html").read_text() for n in ("worksheet", "key"))
    assert "A noon fix" not in worksheet and "Marking scheme" not in worksheet
    assert "A noon fix" in key and "Marking scheme" in key
    again = cli("show", bare.code, "--guided", "--bank", bank, "--json").json
    assert len(again["answers"]) == 3
    assert again["givens"].items() >= problemgen.to_json(bare)["givens"].items()


def test_level_4_is_unguided_unless_steps_are_asked_for(tmp_path):
    bank = bank_of(tmp_path, level=4)
    assert problemgen.draw("own-fix", banks=bank).problem.unguided
    assert not problemgen.draw("own-fix", unguided=False, banks=bank).problem.unguided
    assert (
        problemgen.generate(problems="own-fix", banks=bank).sheets[0].problems[0].problem.unguided
    )
    assert (
        len(problemgen.solve("own-fix", dec=5, alt=40, later=2, other=9, banks=bank).answers) == 3
    )
    usual = problemgen.generate(topics="culmination", count=20, banks=bank).sheets[0].problems
    assert max(instance.problem.level for instance in usual) == 3


def test_without_a_scheme_the_marks_follow_the_parts(tmp_path):
    problem = open_bank([bank_of(tmp_path, scheme=None)]).by_id("own-fix")
    assert scheme_of(problem) == {"later_alt": {"zenith": 2.5, "lat": 2.5, "later_alt": 5}}


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"goals": ["zenith"]}, "not a part"),
        ({"goals": ["lat", "later_alt", "drop"]}, "at most 2"),
        ({"goals": None}, "name the one or two"),
        ({"scheme": {"lat": 3, "later_alt": 5}}, "share out 10 marks"),
        ({"scheme": {"later_alt": 10, "drop": 1}}, "not a step on the way"),
        ({"unguided_statement": "A star culminates at {{ alt }}."}, "leaves out {{ dec }}"),
    ],
)
def test_faulty_goals_are_named(tmp_path, changes, said):
    with pytest.raises(ProblemgenError, match=said.replace("{", r"\{")):
        open_bank([bank_of(tmp_path, **changes)])


def test_a_drill_starts_unguided_and_steps_cost_a_quarter(tmp_path, bank):
    practice = problemgen.open_practice(tmp_path, banks=bank)
    first = practice.submit(practice.next_problem(problems="own-fix"), ["1.5"])
    assert first.can_break_into_steps and not first.done
    broken = practice.break_into_steps(first)
    assert broken.typed == (["", "1.5", ""],) and broken.instance.givens == first.instance.givens
    assert practice.submit(first, ["2.5"]).typed == broken.typed
    done = practice.submit(broken, key_answers(broken.instance))
    assert (done.done, done.marks.marks, done.earned) == (True, 10, 7.5)
    assert practice.records()[0].marks == (0, 7.5)


def test_steps_in_the_terminal(cli, bank):
    common = ("--problem", "own-fix", "-n", 1, "--seed", 1, "--bank", bank)
    twin = problemgen.open_practice("twin", seed=1, banks=bank)
    answers = key_answers(twin.next_problem(problems="own-fix", unguided=False).instance)
    run = cli("drill", *common, "--data", "data", stdin="\n".join(["steps", *answers, ""]))
    before, after = run.out.split("Type steps")
    assert "A noon fix" not in before and "latitude." not in before
    assert "Find the latitude." in after and "You earned 7.5 of 10" in after


def test_a_short_cut_earns_none_of_the_steps_that_it_skips():
    star = problemgen.draw("closest-approach", seed=5, unguided=True)
    parsecs = 1 / (3600 * star.givens["parallax"])
    head_on = -parsecs / star.givens["radial"] * 977800
    part = problemgen.mark(star, [f"{head_on:.0f}", ""]).parts[0]
    assert part.marks == scheme_of(star.problem)["years"]["distance"]
