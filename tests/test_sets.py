from collections import Counter

import pytest

import problemgen
from problemgen.problems.bank import built_in_bank
from problemgen.sets.sheets import choose_problems


def drawn(**options):
    return problemgen.generate(**options).sheets[0].problems


@pytest.mark.parametrize("seed", range(30))
def test_ten_problems_are_different_mixed_and_go_from_easy_to_hard(seed):
    chosen = choose_problems(built_in_bank().entries, 10, seed)
    levels = [problem.level for problem in chosen]
    assert len({problem.id for problem in chosen}) == 10
    assert len({problem.topic for problem in chosen}) >= 8
    assert levels == sorted(levels)
    assert len(set(levels)) > 1


def test_a_problem_repeats_only_when_it_must_and_then_with_new_numbers():
    instances = drawn(topics="proper-motion", levels=[1, 2], count=7, seed=1)
    assert sorted(Counter(i.problem.id for i in instances).values()) == [2, 2, 3]
    stars = [i.givens["dec"] for i in drawn(problems="visibility-limits", count=30, seed=1)]
    assert len(set(stars)) == 30


def test_named_problems_are_all_there():
    assert [i.problem.id for i in drawn(problems=["triangle-ssa", "triangle-sas"])] == [
        "triangle-sas",
        "triangle-ssa",
    ]
    mixed = drawn(problems="precession-epoch", topics="triangle", count=2)
    assert {i.problem.topic for i in mixed} == {"precession", "triangle"}


def test_a_sheet_and_each_of_its_problems_come_back_from_their_codes():
    sheet = problemgen.generate(count=30, seed="week 3").sheets[0]
    assert problemgen.open_code(sheet.code).sheets[0] == sheet
    for instance in sheet.problems:
        assert problemgen.open_code(instance.code).sheets[0].problems == (instance,)


def test_without_a_seed_each_set_is_new():
    assert len({problemgen.generate(count=1).sheets[0].code for _ in range(3)}) > 1
