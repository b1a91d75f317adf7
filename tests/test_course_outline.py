from collections import Counter
from dataclasses import replace

import pytest

from problemgen.course import earlier, heading_of, lesson_of, lesson_of_mistake, outline
from problemgen.errors import ProblemgenError
from problemgen.problems.bank import built_in_bank


def test_every_problem_is_in_exactly_one_lesson():
    taught = Counter(problem for lesson in outline().values() for problem in lesson.problems)
    assert [e.id for e in built_in_bank().entries if taught[e.id] != 1] == []


def test_a_lesson_needs_only_lessons_that_come_before_it():
    first, *others = outline().values()
    for lesson in others:
        assert all(outline()[name].number < lesson.number for name in lesson.needs)
        assert earlier(lesson)[0] == first


def test_a_lesson_is_found_by_id_number_or_problem():
    assert heading_of("Rising") == heading_of("10") == heading_of("day-length")
    with pytest.raises(ProblemgenError, match=r"no lesson “risng”.*rising"):
        heading_of("risng")


def test_a_clubs_problem_goes_by_its_topic_even_under_a_built_in_id():
    own = replace(built_in_bank().entry("twilight"), number=1001)
    assert lesson_of(replace(own, topic="triangle")).id == "cosine-rule"
    assert lesson_of(replace(own, topic="photometry")) is None


def test_a_general_mistake_has_its_own_lesson_and_another_has_its_problems():
    problem = built_in_bank().entry("twilight")
    assert lesson_of_mistake("hours-as-degrees", problem).id == "hour-angle"
    assert lesson_of_mistake("twilight-1", problem).id == "rising"
    assert lesson_of_mistake(None, problem) is None
