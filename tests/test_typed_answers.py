"""Notation never costs a right answer its marks, and never earns a wrong one any."""

import os
import random
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

import problemgen
from problemgen.marking.reading import echo
from problemgen.problems.bank import built_in_bank
from problemgen.sets.codes import Code, Slot
from problemgen.sets.sheets import draw_coded
from tests.drawn import draws, key_answers
from tests.typed_answers import PIECES, labelled_answers
from tests.typing_styles import tries

IDS = [entry.id for entry in problemgen.list_problems()]
TRIES = int(os.environ.get("PROBLEMGEN_TYPING_TRIES", "6"))


def marked(instance, place, text):
    return problemgen.mark(instance, [""] * place + [text]).parts[place]


def opened(code):
    return problemgen.open_code(code).sheets[0].problems[0]


@pytest.mark.parametrize(("code", "place", "verdicts"), list(labelled_answers()))
def test_labelled_answers(code, place, verdicts):
    instance = opened(code)
    assert {text: marked(instance, place, text).verdict for text in verdicts} == verdicts


@pytest.mark.parametrize("quarter", range(4))
def test_in_any_notation_and_words_right_is_right_and_wrong_is_not(quarter):
    rng, faults, seen = random.Random(quarter), [], Counter()
    for problem_id in IDS[quarter::4]:
        for instance in draws(problem_id, 2):
            for place, is_right, text in tries(instance, rng, TRIES):
                part = marked(instance, place, text)
                seen[part.verdict] += 1
                if (part.verdict == "correct") != is_right:
                    faults.append((instance.code, place, text, part.feedback))
    print(dict(seen))
    assert faults == []
    assert min(seen[verdict] for verdict in ("correct", "wrong", "unreadable")) > 300


@pytest.mark.parametrize("code", ["80000-15000", "80000-1CGT3", "80000-1MRT1", "80000-1J8HW"])
@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_gets_a_verdict_and_printable_feedback(code, text):
    instance = opened(code)
    for part in problemgen.mark(instance, [text] * len(instance.answers)).parts:
        assert part.feedback.isprintable()


def test_feedback_gives_the_reading_that_was_marked_and_the_echo_gives_both():
    route = opened("80000-12G8Z")
    assert marked(route, 1, "3.581 km").feedback == "Read as 3581 km."
    assert marked(route, 1, "3.681 km").feedback.startswith("Read as 3681 km.")
    said = "Read as {} km, or as {} km. Either can earn the marks."
    assert echo("3.500", route, route.answers[1]) == said.format(3.5, 3500)
    assert echo("3.600", route, route.answers[1]) == said.format(3.6, 3600)


def test_a_later_part_follows_from_either_reading_of_a_wrong_answer():
    # Zone time is 10 minutes behind, and 12.50 is 12:50 or 12:30.
    dial = problemgen.solve("sundial-to-clock", solar_time="11:00", eot=0, lon=2.5, zone=0)
    for later in ("12:40", "12:20"):
        parts = problemgen.mark(dial, ["12.50", later]).parts
        assert [part.verdict for part in parts] == ["wrong", "follow-through"]


def test_a_date_in_figures_is_read_either_way_round():
    moment = problemgen.solve("julian-to-date", jd=2460739.39583)
    texts = (
        "04.03.2025",
        "03/04/2025",
        "4 III 2025",
        "4 March 2025, 21:30 UT (Tuesday)",
        "4/5/2025",
    )
    assert [marked(moment, 0, text).verdict for text in texts] == ["correct"] * 4 + ["wrong"]


def test_plain_never_is_asked_about_where_there_are_two_kinds():
    retired = (draw_coded(built_in_bank().by_number(40), seed) for seed in range(30))
    star = next(d for d in retired if d.answers[0].value == "never sets")
    assert "“never rises” or “never sets”" in marked(star, 0, "never").feedback
    name = next(row["name"] for key, row in star.scenery.items() if key == "star")
    assert marked(star, 0, f"{name} never sets").verdict == "correct"


def test_a_bare_latitude_needs_a_question_that_fixes_the_hemisphere():
    for problem_id, verdict in (
        ("latitude-from-culminations", "correct"),
        ("position-fix", "wrong"),
    ):
        south = next(d for d in draws(problem_id) if d.answers[0].value < -1)
        assert marked(south, 0, f"{-south.answers[0].value:.3f}").verdict == verdict


def test_the_prompt_says_which_way_is_positive():
    star = next(d for d in draws("proper-motion-from-positions") if d.answers[0].value < 0)
    size = key_answers(star)[0].removeprefix("−")
    texts = (f"{size} west", f"−{size} to the east", f"{size} to the east")
    assert [marked(star, 0, text).verdict for text in texts] == ["correct", "correct", "wrong"]
    summit = draws("height-from-sunset-delay")[0]
    assert marked(summit, 0, f"{key_answers(summit)[0]} below the horizontal").verdict == "correct"


def test_an_options_letter_may_have_words_or_its_own_value_beside_it():
    (problem,) = (
        problemgen.generate(problems="triangle-sas", choices=True, seed=1).sheets[0].problems
    )
    answer = problem.answers[1]
    right = answer.right_letter
    other = next(letter for letter in "ACD" if letter != right)
    value = f"{answer.value:.2f}°"
    for text in (f"Ans: {right}", f"(b) {right}", f"option {right}", f"{right} ({value})"):
        assert marked(problem, 1, text).verdict == "correct"
    for text in (f"{right} or {other}", f"{other}) {value}", f"not {other}"):
        assert marked(problem, 1, text).verdict == "unreadable"


SHEET = str(Code(1, (Slot(10), Slot(37)), format=1))


def test_local_numbers_in_a_class_file_earn_their_marks_without_a_notice(tmp_path):
    (tmp_path / "class.csv").write_text(
        "Name,1a,1b,1c,2a,2b\n"
        'Student One,"32,20","3,581*10^3","108,04",06:40,17:48\n'
        'Student Two,"32,20",3.581,"108,04",06.40,17.48\n'
        # As a spreadsheet saves 06.40 and 1748.
        "Student Three,Ans: 32.2,3581,108.04,6.4,1748\n"
    )
    grading = problemgen.grade(problemgen.open_code(SHEET), tmp_path / "class.csv")
    assert ([marks.marks for marks in grading.students], grading.notices) == ([12, 12, 12], ())
