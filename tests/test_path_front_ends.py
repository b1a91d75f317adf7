"""The course's drill, placement round and map, as the terminal and the drill's page show them."""

import problemgen
from problemgen import web
from tests.drawn import key_answers


def lines(attempt):
    return "".join(f"{text}\n" for text in key_answers(attempt.instance))


def test_the_terminal_points_to_a_lesson_and_says_when_it_is_in_hand(cli, tmp_path):
    twin, typed = problemgen.open_practice(tmp_path / "twin", seed=5), ""
    for _ in "12":
        attempt = twin.next_problem()
        twin.submit(attempt, key_answers(attempt.instance))
        typed += lines(attempt)
    before, after = cli("drill", "--seed", "5", "-n", "2", stdin=typed).out.split("\n1. ", 1)
    assert "drill --placement" in before and "problemgen learn horizon" in before
    assert after.count("is in hand") == 1 and "problemgen learn turning-sky" in after
    shown = cli("progress").out
    assert ">  2  The turning sky" in shown and "Lessons in hand" in shown
    found = cli("progress", "--json").json
    assert list(found)[:7] == [
        "profile", "attempts", "topics", "mistakes", "days", "advice", "next_topic",
    ]  # fmt: skip
    assert [each["state"] for each in found["lessons"][:3]] == ["in hand", "open", "locked"]


def test_a_placement_round_in_the_terminal_goes_on_where_it_stopped(cli, tmp_path):
    first = problemgen.open_practice(tmp_path / "twin", seed=5).placement_question()
    run = cli("drill", "--placement", "--seed", "5", stdin=f"hint\n{lines(first)}quit\n")
    assert "no hints" in run.out and "Stopped" in run.out and "you know: 1, 2." in run.out
    run = cli("drill", "--placement", stdin="skip\n" * 8)
    assert "\n1. " not in run.out and "\n2. " in run.out and "Stopped" not in run.out
    assert "problemgen learn hour-angle" in run.out
    assert "alone" in cli("drill", "--placement", "--topic", "moon").refusal
    assert "Did you mean rising" in cli("drill", "--lesson", "risng").refusal


def test_a_lessons_drill_on_the_web_points_to_it_and_then_onward(tmp_path):
    client, practice = web.create_app(tmp_path).test_client(), problemgen.open_practice(tmp_path)
    for number in (1, 2):
        address = client.post("/attempts?lesson=horizon").location
        assert ("New ground" in client.get(address).text) == (number == 1)
        answers = key_answers(practice.attempt(number).instance)
        page = client.post(address, data={"tries": 0, "answer": answers}, follow_redirects=True)
        assert ('href="/learn/turning-sky"' in page.text) == (number == 2)
