import itertools

import pytest

import problemgen
from tools import choice_bias


@pytest.fixture(scope="module")
def parts():
    return choice_bias.parts([1])


def test_one_option_is_right_and_the_rest_are_clearly_apart(parts):
    for answer in parts:
        assert sum(answer.accepts(option.value) for option in answer.options) == 1
        assert len(answer.options) in ((2, 3, 4) if answer.notation.options else (4,))
        for first, second in itertools.combinations(answer.options, 2):
            assert answer.notation.gap(first.value, second.value) > 4 * answer.tolerance


@pytest.mark.parametrize("problem_id", ["eclipse-discs", "moon-phase-clock", "latitude-from-a-log"])
def test_an_answer_that_hardly_varies_still_has_four_options(problem_id):
    sheet = problemgen.generate(problems=problem_id, count=6, seed=1, choices=True).sheets[0]
    for answer in (a for each in sheet.problems for a in each.valued if not a.notation.options):
        assert len(answer.options) == 4
        assert sum(answer.accepts(option.value) for option in answer.options) == 1


def test_most_distractors_come_from_mistakes(parts):
    wrong = [o for a in parts if not a.notation.options for o in a.options if o.value != a.value]
    assert sum(bool(option.mistake) for option in wrong) > 0.7 * len(wrong)


def test_no_way_of_guessing_does_much_better_or_worse_than_chance(parts):
    assert all(0.15 < share < 0.35 for share in choice_bias.success(parts).values())


def test_never_is_offered_whether_or_not_it_is_right():
    sheet = problemgen.generate(problems="pole-travel-time", count=12, seed=1, choices=True).sheets[
        0
    ]
    answers = [instance.answers[0] for instance in sheet.problems]
    assert {answer.value == "never" for answer in answers} == {True, False}
    assert all("never" in [option.value for option in answer.options] for answer in answers)


def test_letters_are_marked_by_the_code_and_a_wrong_one_is_explained(cli):
    (instance,) = (
        problemgen.generate(problems="annual-parallax", seed=1, choices=True).sheets[0].problems
    )
    first, _, third = instance.answers
    letter, option = next((k, o) for k, o in third.lettered.items() if o.mistake)
    parts = cli(
        "answer", instance.code, f"({first.right_letter.lower()})", "A or B", letter, "--json"
    ).json["parts"]
    assert [part["verdict"] for part in parts] == ["correct", "unreadable", "wrong"]
    assert option.reason.rstrip(".") in parts[2]["feedback"]
    assert f"The answer is {third.right_letter}," in parts[2]["feedback"]
