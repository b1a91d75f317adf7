"""Formulas, true-or-false lists, proofs and sketches."""

import itertools
import re
from pathlib import Path
from statistics import mean

import pytest

import problemgen
from problemgen import ProblemgenError
from problemgen.checking import check_file
from problemgen.marking.reading import echo
from problemgen.problems.bank import open_bank
from problemgen.problems.tasks import lettered_lines
from tests.drawn import draws
from tests.own_problems import bank_of
from tests.typed_tasks import AZIMUTH, SETTING, SETTING_FORMULAS


def marked(instance, typed, place=0):
    return problemgen.mark(instance, [""] * place + [typed]).parts[place]


@pytest.fixture(scope="module")
def setting(tmp_path_factory):
    return problemgen.draw(
        "own-setting", seed=1, banks=bank_of(tmp_path_factory.mktemp("b"), SETTING)
    )


@pytest.mark.parametrize(("place", "verdict", "typed"), SETTING_FORMULAS)
def test_a_formula_is_marked_by_its_value(setting, place, verdict, typed):
    assert marked(setting, typed, place).verdict == verdict


@pytest.mark.parametrize(("azimuth", "place", "verdict", "typed"), AZIMUTH)
def test_a_formula_follows_the_azimuths_origin(azimuth, place, verdict, typed):
    instance = problemgen.draw("azimuth-formula", seed=1, azimuth=azimuth)
    assert marked(instance, typed, place).verdict == verdict


def test_the_echo_shows_how_a_formula_is_read(setting):
    def read(text):
        return echo(text, setting, setting.answers[0])

    assert read("acos(-tan phi tan delta)") == "Read as arccos(−tan(φ) × tan(δ))."
    assert "1 / (cos(φ) × cos(δ)), or as 1 / cos(φ) × cos(δ)" in read("1/cos φ cos δ")
    assert "Use δ (delta), φ (phi)" in marked(setting, "cos x").feedback


def test_a_formula_is_marked_from_the_set_file_alone(no_pdf, tmp_path):
    made = problemgen.generate(problems="own-setting", banks=bank_of(tmp_path, SETTING))
    problemgen.write_set(made, tmp_path / "set")
    (instance,) = problemgen.open_set(tmp_path / "set").sheets[0].problems
    assert marked(instance, "acos(-tan phi tan delta)").verdict == "correct"
    assert marked(instance, "acos(tan phi tan delta)").verdict == "wrong"


def test_guessing_true_or_false_gains_next_to_nothing():
    for instance in draws("sky-true-or-false", 6):
        guesses = ("".join(each) for each in itertools.product("TF", repeat=6))
        assert mean(marked(instance, guess).marks for guess in guesses) / instance.marks < 0.07
        assert marked(instance, "T" * 6).marks == marked(instance, "F" * 6).marks == 0


def test_true_or_false_in_any_notation():
    instance = draws("sky-true-or-false")[0]
    right = instance.answers[0].value.split()
    words = [{"T": "true", "F": "False"}[each] for each in right]
    for typed in (
        "".join(right).lower(),
        "-".join(right),
        ", ".join(words),
        "; ".join(f"{n}. {word}" for n, word in reversed(list(enumerate(words, 1)))),
        " ".join(f"{n}-{each}" for n, each in enumerate(right, 1)),
        " ".join({"T": "✓", "F": "✗"}[each] for each in right),
    ):
        assert marked(instance, typed).marks == 6, typed
    flipped = {"T": "F", "F": "T"}[right[0]]
    assert marked(instance, " ".join(["?", *right[1:]])).marks == 5
    assert marked(instance, " ".join([flipped, *right[1:]])).marks == 3
    assert marked(instance, " ".join(right[1:])).verdict == "unreadable"


def test_every_valid_order_of_a_proof_is_right_and_no_other():
    instance = draws("prove-cosine-rule")[0]
    letters = {name: key for key, name in lettered_lines(instance.routes, "cosine_rule").items()}
    chain = ["axes", "to_b", "by_components", "done"]
    before = [("axes", "to_c"), ("to_c", "by_components"), ("by_angle", "done")]
    right = 0
    for order in itertools.permutations([*chain, "to_c", "by_angle"]):
        pairs = (*before, *itertools.pairwise(chain))
        is_valid = all(order.index(first) < order.index(second) for first, second in pairs)
        part = marked(instance, " ".join(letters[name] for name in order))
        assert (part.verdict == "correct") == is_valid
        assert is_valid or part.marks < 3
        right += is_valid
    assert right == 10
    part = marked(instance, f"{instance.answers[0].value} {letters['corner']}")
    assert part.verdict == "wrong" and "between two planes" in part.feedback


@pytest.mark.parametrize(
    ("typed", "marks"),
    [
        ("ticks 1 3", 2),
        ("1, 2 and 5", 3),
        ("3", 3),
        ("2,5", 2.5),
        ("4/5", 4),
        ("all", 5),
        ("none", 0),
    ],
)
def test_a_sketch_is_marked_by_hand(typed, marks):
    found = problemgen.mark(draws("sketch-the-sphere")[0], [typed])
    assert (found.parts[0].verdict, found.marks, found.by_hand) == ("by-hand", marks, marks)


@pytest.mark.parametrize("typed", ["6", "ticks 1 9", "3/4", "good"])
def test_impossible_ticks_are_unreadable(typed):
    assert marked(draws("sketch-the-sphere")[0], typed).verdict == "unreadable"


def test_marks_by_hand_are_shown_as_such_everywhere(cli, no_pdf):
    cli(
        "generate",
        "--topic",
        "sketches",
        "--problem",
        "prove-setting-hour-angle",
        "-n",
        2,
        "-o",
        "s",
    )
    paper = Path("s/worksheet.html").read_text()
    assert "Show that" in paper and "symmetric" not in paper
    assert "symmetric" in Path("s/key.html").read_text()
    text = Path("s/answers.csv").read_text("utf-8-sig")
    Path("s/answers.csv").write_text(re.sub(r"(?m),$", ",2", text))
    assert "with 6 marked by hand" in cli("grade", "s", "--report", "r").out
    assert "1a (by hand)" in Path("r/marks.csv").read_text()
    for page in Path("r").glob("*.html"):
        assert "6 marked by hand" in page.read_text()


def test_a_sketch_in_a_terminal_drill(cli):
    run = cli(
        "drill", "--problem", "sketch-the-sphere", "-n", 1, "--data", "d", stdin="\nticks 1 2\n"
    )
    figure = Path(re.search(r"The figure is in (.*)", run.out)[1])
    assert figure.read_text().startswith("<svg") and "with 2 marked by hand" in run.out
    figure.unlink()
    assert cli("progress", "--data", "d", "--csv", "-").out.splitlines()[1].endswith(",2")


def test_a_usual_set_has_only_values_and_moodle_says_what_it_leaves_out():
    usual = problemgen.generate(count=150, seed=1).sheets[0].problems
    assert all(each.valued and not each.problem.by_hand for each in usual)
    mixed = problemgen.generate(problems=["triangle-sas", "azimuth-formula"])
    with pytest.warns(UserWarning, match=r"leaves out 2\(a\), 2\(b\), 2\(c\)"):
        assert problemgen.export(mixed, "moodle").count(b'type="cloze"') == 1
    with pytest.raises(ProblemgenError, match="Moodle cannot mark"):
        problemgen.export(problemgen.generate(problems="azimuth-formula"), "moodle")


PART = {"prompt": "Do it.", "marks": 1}


def proof(**changes):
    lines = {
        "one": {"holds": "cos(hour_angle) = -tan(lat)*tan(dec)"},
        "two": {"holds": "up = 2*hour_angle"},
        "end": {"say": "So it is.", "needs": ["one", "two"]},
        "slip": {"holds": "up = hour_angle", "wrong": "It is twice that."},
    }
    return {"proof": {"prompt": "Show it.", "marks": 3, "proof": lines | changes}}


@pytest.mark.parametrize(
    ("ask", "said"),
    [
        (proof(two={"holds": "up = 3*hour_angle"}), "The line two of proof is false"),
        (proof(slip={"holds": "up/2 = hour_angle", "wrong": "No."}), "wrong line slip of proof"),
        (
            {"f": {"prompt": "?", "marks": 1, "formula": "up = 12h + lat"}},
            "does not give the value",
        ),
    ],
)
def test_check_tries_each_line_and_formula(tmp_path, ask, said, monkeypatch):
    monkeypatch.setattr("problemgen.problems.drawing.MAX_ATTEMPTS", 50)
    (fault,) = check_file(next(bank_of(tmp_path, SETTING, ask=ask).iterdir()), 2).faults
    assert said in fault.message


@pytest.mark.parametrize(
    ("ask", "said"),
    [
        (proof(one={"say": "A.", "needs": "end"}), "must be a true line above it"),
        (proof(end={"say": "So.", "needs": ["one", "two"], "marks": 1}), "must add up to 3"),
        ({"lat": PART | {"formula": "up = lat"}}, "already has this name"),
        ({"s": PART | {"sketch": [{"say": "A."}]}}, "needs the problem's figure"),
        ({"c": PART | {"true_or_false": [{"say": "A", "true_if": "lat > 0"}]}}, "4 to 12"),
    ],
)  # fmt: skip
def test_a_faulty_task_is_named(tmp_path, ask, said):
    with pytest.raises(ProblemgenError, match=said):
        open_bank([bank_of(tmp_path, SETTING, ask=ask)])


def test_a_prompt_asks_for_what_is_marked_from_either_origin(tmp_path):
    steps = {"az": {"kind": "azimuth", "working": "az = 100° + lat"}}
    ask = {"f": {"prompt": "Write $sin(az)$.", "marks": 1, "formula": "sin(az) = sin(100° + lat)"}}
    bank = bank_of(tmp_path, SETTING, steps=steps, ask=ask)
    instance = problemgen.draw("own-setting", azimuth="south", banks=bank)
    assert "Write sin(A)." in problemgen.to_json(instance)["statement"]
    assert marked(instance, "sin(280° + φ)").verdict == "correct"
