"""The turnable sphere in a drill and in the self-marking page."""

import base64
import gzip
import json
import re

import pytest
from playwright.sync_api import expect

import problemgen
from problemgen.marking.sphere import sphere_of
from problemgen.marking.verdicts import mark_problems
from problemgen.web import create_app
from tests.drawn import key_answers


def test_a_drill_keeps_the_right_direction_back_until_the_last_try(tmp_path, monkeypatch):
    sheet = problemgen.generate(problems="hour-to-horizontal", seed=0).sheets[0]
    monkeypatch.setattr("problemgen.practice.attempts.draw_sheet", lambda *_: sheet)
    client = create_app(tmp_path).test_client()
    address = client.post("/attempts").location

    def spheres(text):
        return [json.loads(each) for each in re.findall("data-sphere='(.*?)'", text)]

    assert spheres(client.get(address).text) == []
    (first,), (last,) = (
        spheres(client.post(address, data=data, follow_redirects=True).text)
        for data in ({"tries": tries, "answer": ["1", "2"]} for tries in (0, 1))
    )
    assert first["typed"] == last["typed"] != {}
    assert "dec" not in first and last["dec"] == sheet.problems[0].givens["dec"]


def test_only_a_page_with_such_a_problem_packs_the_sphere_and_its_licence():
    for problem_id, has_one in (("triangle-sas", False), ("day-length", True)):
        text = problemgen.export(problemgen.generate(problems=problem_id, seed=1), "html").decode()
        packed = gzip.decompress(base64.b64decode(re.search('id="content">(.*?)<', text)[1]))
        assert (b"d3Geo" in packed) == (b"Mike Bostock" in packed) == has_one


@pytest.mark.parametrize("problem_id", ["hour-to-horizontal", "horizontal-to-equatorial"])
def test_the_page_points_as_python_does_and_a_slider_is_no_answer(page, tmp_path, problem_id):
    problem_set = problemgen.generate(problems=problem_id, seed=4, azimuth="south")
    (instance,) = problem_set.sheets[0].problems
    (tmp_path / "page.html").write_bytes(problemgen.export(problem_set, "html"))
    page.goto((tmp_path / "page.html").as_uri())
    expect(page.locator("#not-running")).to_be_hidden()
    typed = [*key_answers(instance)[:-1], "3"]
    for at, text in enumerate(typed):
        page.locator("input[name=answer]").nth(at).fill(text)
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.locator("sky-sphere")).to_have_count(0)
    page.get_by_role("button", name="Show the working").click()
    expect(page.locator("sky-sphere .cross")).to_have_count(1)
    shown = sphere_of(instance, mark_problems([instance], typed).parts)
    wanted = page.evaluate("(shown) => skySphere.wrongDirections(shown, shown.typed)", shown)
    found = page.evaluate("document.querySelector('sky-sphere').wrong")
    assert found[0]["yours"] == pytest.approx(wanted[0]["yours"])
    total = page.locator("#total").inner_text()
    page.get_by_role("slider", name="Latitude").fill("12")
    expect(page.locator("[data-number=lat]")).to_have_text("12.00°")
    expect(page.locator("#total")).to_have_text(total)


def test_a_lesson_hands_its_own_sphere_to_the_page(tmp_path):
    text = create_app(tmp_path).test_client().get("/learn/horizon").text
    shown = json.loads(re.search("data-sphere='(.*?)'", text)[1])
    assert shown.keys() == {"lat", "dec", "hour_angle", "show"}
    assert shown["show"] == "horizon"
