"""The drill, the mock round and progress, through the terminal's prompts."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import problemgen
from tests.drawn import key_answers

SAS = ("drill", "--problem", "triangle-sas", "--seed", "5")


@pytest.fixture
def coming(tmp_path):
    """The right answers to the problems that SAS will set, from a drill with the same seed."""
    twin = problemgen.open_practice(tmp_path / "twin", seed=5)
    return [key_answers(twin.next_problem(problems="triangle-sas").instance) for _ in range(3)]


def lines(*typed):
    return "".join(f"{text}\n" for text in typed)


def test_hint_unreadable_answer_diagnosis_second_try_and_solution(cli, coming):
    side, *angles = coming[0]
    in_radians = f"{float(side[:-1]) / 57.29578:.4f}"
    run = cli(*SAS, "-n", "1", stdin=lines("hint", "41°75′", in_radians, *angles, side))
    before, after = run.out.split("Try again")
    assert "Hint: " in before and "below 60" in before and "radians" in before
    assert side not in before and "Solution" not in before
    assert "Total: 5 / 5" in after and "Solution" in after
    assert cli("progress", "--json").json["attempts"] == 1
    assert ",5,5,1," in cli("progress", "--csv", "-").out


def test_skip_shows_the_solution_and_quit_costs_nothing(cli):
    run = cli("drill", "--topic", "julian-date", "--level", "2", stdin=lines("skip", "quit"))
    assert (run.status, run.out.count("Solution"), run.out.count("level 2")) == (0, 1, 2)
    tried = {t["topic"]: t["attempts"] for t in cli("progress", "--json").json["topics"]}
    assert (tried["julian-date"], sum(tried.values())) == (1, 1)
    assert "problemgen drill --topic julian-date" in cli("progress").out


def test_answers_typed_before_quit_are_kept_under_the_profile(cli, coming):
    run = cli(*SAS, "--profile", "Two words", stdin=lines(coming[0][0], "quit"))
    assert "2 of 5 marks" in run.out and "progress --profile 'Two words'" in run.out
    assert "--topic triangle --profile" in cli("progress", "--profile", "Two words").out


def test_a_killed_drill_keeps_every_finished_attempt(coming):
    command = [sys.executable, "-u", "-m", "problemgen", *SAS]
    pipes = dict(stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
    with subprocess.Popen(command, env=os.environ | {"PYTHONUTF8": "1"}, **pipes) as drill:
        drill.stdin.write(lines(*coming[0], *coming[1], "1", "2", "3"))
        drill.stdin.flush()
        assert any("Try again" in line for line in drill.stdout)
        drill.kill()
    records = problemgen.open_practice(os.environ["PROBLEMGEN_DATA"]).records()
    assert [record.marks for record in records] == [(5,), (5,), (0,)]


def test_a_mock_round_has_a_clock_and_no_feedback_until_the_end(cli):
    Path("plan.yaml").write_text("time: 20 min\nsections: [{problems: triangle-sas, count: 2}]")
    first, second = map(
        key_answers, problemgen.generate(plan="plan.yaml", seed=3).sheets[0].problems
    )
    typed = lines("1", *first[1:], "skip", "1", first[0], "", "", "2", second[0], "quit")
    run = cli("drill", "--plan", "plan.yaml", "--seed", "3", stdin=typed)
    during, after = run.out.rsplit(" left] ", 1)
    assert "[  20:00 left]" in during or "[  19:5" in during
    assert not any(word in during for word in ("correct", "wrong", "Solution"))
    assert after.count("Solution") == 2 and "Time" in after
    assert after.endswith("Total: 7 / 10\n")


def test_bad_input_is_refused_plainly(cli):
    assert "Did you mean rise-set" in cli("drill", "--topic", "riseset").refusal
    assert "first-round" in cli("drill", "--plan", "first").refusal
    Path("taken").write_text("kept")
    assert "--data" in cli("drill", "--data", "taken").refusal
    assert "--force" in cli("progress", "--csv", "taken").refusal
    assert Path("taken").read_text() == "kept"
