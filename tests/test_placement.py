"""The placement round, through the API and the web app, and the map's page."""

import re

import pytest

import problemgen
from problemgen import web
from problemgen.course import earlier, lesson_of, outline
from problemgen.practice.probing import Reply, known, next_probe
from problemgen.problems.bank import built_in_bank
from problemgen.web.map_lines import map_lines
from tests.drawn import key_answers
from tests.shared_app import School


def placed(knows, slip=None):
    replies = []
    while probe := next_probe(replies, built_in_bank().entries):
        assert probe.level <= 2 and len(probe.load().ask) <= 3
        lesson = lesson_of(probe)
        replies.append(Reply(lesson, lesson.id in knows and len(replies) != slip))
    assert len(replies) <= 8
    return known(replies)


@pytest.mark.parametrize("count", range(len(outline()) + 1))
def test_a_student_is_placed_close_behind_what_they_know_and_never_beyond(count):
    knows = set(list(outline())[:count])
    found = placed(knows)
    assert found <= knows and len(found) >= min(count, 18) - 2


@pytest.mark.parametrize("slip", range(8))
def test_one_slip_does_not_send_a_strong_student_back(slip):
    assert "rising" in placed(set(outline()), slip)


def test_an_easy_late_problem_does_not_vouch_for_the_triangles():
    assert placed({"horizon", "turning-sky", "calendars", "planets"}) == {"horizon", "turning-sky"}


def test_a_round_is_broken_off_taken_up_and_retaken_without_loss(tmp_path):
    practice = problemgen.open_practice(tmp_path, seed=1)
    first = practice.placement_question()
    practice.submit(first, key_answers(first.instance))
    second = practice.placement_question()
    practice = problemgen.open_practice(tmp_path, seed=2)
    assert practice.progress().next_step.lesson == "hour-angle"
    assert practice.placement_question(again=True).id == second.id
    assert practice.take_hint(second).hints == [] and practice.submit(second, ["1"]).done
    for again in (False, True):
        question = practice.placement_question(again=again)
        while question:
            practice.submit(question, [])
            question = practice.placement_question()
    found = practice.progress()
    assert practice.placement().done and practice.placement().known == []
    assert [each.id for each in found.lessons if each.placed] == ["horizon", "turning-sky"]
    assert found.attempts == 0
    assert practice.next_problem().new_lesson.id == "hour-angle"


def test_the_web_round_ignores_an_empty_unreadable_or_repeated_answer(tmp_path):
    client = web.create_app(tmp_path).test_client()
    practice = problemgen.open_practice(tmp_path, profile="Ira")
    assert "Skip it" in client.get("/placement").text
    assert "Question 1" in client.post("/placement?profile=Ira", follow_redirects=True).text
    question = practice.placement_question()

    def reply(**fields):
        data = {"question": question.id} | fields
        return client.post("/placement", data=data, follow_redirects=True).text

    assert "Type an answer" in reply(answer=" ") and "Cannot read" in reply(answer="41°75′")
    for _ in "12":
        assert "Question 2" in reply(answer=key_answers(question.instance))
    while question := practice.placement_question():
        page = reply(**{"pass": "on"})
    assert "you know 2 of the" in page and "Take it again" in page
    assert client.get("/progress").text.count("by placement") == 2
    assert client.post("/progress/lesson", data={"lesson": "3"}).location == "/learn/hour-angle"


def test_a_shared_students_round_is_their_own(tmp_path):
    school = School(tmp_path)
    ana, ben = school.student(), school.student(1)
    page = ana.post("/placement", follow_redirects=True).text
    (profile,), question = school.practice.profiles(), re.search(r'data-attempt="(\d+)', page)[1]
    ben.post("/placement", data={"question": question, "pass": "on", "profile": profile})
    assert not school.practice.attempt(int(question)).done
    assert all(profile not in ana.get(at).text for at in ("/placement", "/progress", "/practise"))


def test_the_maps_lines_join_each_lesson_to_all_that_it_builds_on(tmp_path):
    reaching = {}
    for row in map_lines(problemgen.open_practice(tmp_path).progress().lessons):
        drawn = [line.path for line in row.lines]
        joined = [reaching[int(path[1])] for path in drawn if path.endswith(f" {row.lane} 1")]
        behind = set().union(*joined)
        assert behind == {each.id for each in earlier(outline()[row.lesson.id])}
        assert f"M{row.lane} 0V2" not in drawn
        reaching = {lane: ids for lane, ids in reaching.items() if f"M{lane} 0V2" in drawn}
        if f"M{row.lane} 1V2" in drawn:
            reaching[row.lane] = behind | {row.lesson.id}
