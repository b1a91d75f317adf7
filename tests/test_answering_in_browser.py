"""A student answers by touch and by keyboard, and no slip of the finger costs a try."""

import random
import threading

import pytest
from playwright.sync_api import expect
from werkzeug.serving import make_server

import problemgen
from problemgen.web import create_app
from tests.drawn import key_answers
from tests.phones import phone_of


@pytest.fixture
def address(tmp_path):
    server = make_server("127.0.0.1", 0, create_app(tmp_path), threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.02,)).start()
    yield f"http://127.0.0.1:{server.port}"
    server.shutdown()


@pytest.fixture
def practice(tmp_path):
    opened = problemgen.open_practice(tmp_path)
    opened.rng = random.Random(1)
    return opened


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_enter_moves_on_and_blanks_are_asked_about(page, address, practice):
    attempt = practice.next_problem(problems="hour-to-horizontal")
    page.goto(f"{address}/attempts/{attempt.id}")
    expect(page.locator("#part-a")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#part-b")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("Give an answer first")
    page.locator("#part-a").fill(key_answers(attempt.instance)[0])
    page.locator("#part-b").press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("no answer to (b)")
    assert practice.attempt(attempt.id).typed == ()
    button(page, "Check with blanks").click()
    expect(page.locator(".verdict.correct")).to_be_visible()
    expect(page.locator("#part-b")).to_be_focused()


def test_a_phone_has_its_keys_and_sees_each_hint_and_finding(browser, address, practice):
    attempt = practice.next_problem(problems="hour-to-horizontal")
    with phone_of(browser) as page:
        page.goto(f"{address}/attempts/{attempt.id}")
        field = page.locator("#part-a")
        field.tap()
        expect(field).to_have_attribute("inputmode", "decimal")
        for key, digits in (("Type a minus sign", "12"), ("Type the degree sign", "30")):
            button(page, key).tap()
            page.keyboard.type(digits)
        expect(page.locator("#part-a-echo")).to_contain_text("−12.5°")
        page.get_by_role("button", name="abc").tap()
        expect(field).to_have_attribute("inputmode", "text")
        page.locator("#part-b").fill("2")
        button(page, "Check").tap()
        expect(page.locator(".verdict").first).to_be_in_viewport(ratio=1)

        page.get_by_text("Find the slip in (a)").tap()
        for value in ("0.5", "0.9"):
            page.locator("[data-point]").first.fill(value)
            expect(page.locator(".finder .echo").first).to_contain_text(value)
            page.keyboard.press("Enter")
            expect(page.locator(".finding")).to_contain_text(f"you have {value}")
            expect(page.locator(".finding")).to_be_in_viewport(ratio=0.9)
        stored = practice.attempt(attempt.id)
        assert (stored.hints_taken, len(stored.typed)) == (1, 1)
        assert f"{abs(attempt.instance.answers[0].value):.1f}" not in page.content()
        button(page, "Hint").tap()
        expect(page.locator(".hint", has_text="Hint 2")).to_be_in_viewport(ratio=0.9)


@pytest.mark.parametrize("has_script", [True, False])
def test_a_choice_is_tapped(browser, address, practice, has_script):
    attempt = practice.next_problem(problems="culmination-altitudes")
    with phone_of(browser, java_script_enabled=has_script) as page:
        page.goto(f"{address}/attempts/{attempt.id}")
        for answer, text in zip(
            attempt.instance.answers, key_answers(attempt.instance), strict=True
        ):
            if answer.notation.options:
                page.get_by_role("radio", name=answer.value).tap()
            else:
                page.locator(f"#part-{answer.letter}").fill(text)
        button(page, "Check").tap()
        expect(page.get_by_role("heading", name="Solved")).to_be_visible()


def test_a_sheet_takes_each_pick_for_its_own_part(tmp_path):
    (sheet,) = problemgen.generate(problems="triangle-sas", count=2, choices=True, seed=1).sheets
    client, path = create_app(tmp_path).test_client(), f"/mark/sheet?code={sheet.code}"
    answers = [answer for instance in sheet.problems for answer in instance.answers]
    picks = {f"pick-{at}": answer.right_letter for at, answer in enumerate(answers)}
    assert all(f'name="{name}"' in client.get(path).text for name in picks)
    marked = client.post(path, data={"answer": [""] * len(answers), **picks}).text
    assert f"<h1>{sheet.marks} out of {sheet.marks}" in marked


def test_back_and_forward_turn_a_rounds_pages(page, address, practice):
    sitting = practice.start_round(
        problemgen.generate(problems="triangle-sas", count=3, choices=True, seed=1)
    )
    page.goto(f"{address}/rounds/{sitting.id}")
    page.get_by_role("radio").nth(2).check()
    button(page, "Next problem").click()
    expect(page.locator("h2")).to_have_text("Problem 2")
    page.go_back()
    expect(page.locator("h2")).to_have_text("Problem 1")
    expect(page.get_by_role("radio").nth(2)).to_be_checked()
    expect(button(page, "1 ✓")).to_be_visible()
    assert practice.round(sitting.id).place == 1
    page.go_forward()
    expect(page.locator("h2")).to_have_text("Problem 2")


def test_some_marks_are_partly_right(tmp_path):
    drawn = problemgen.draw("sky-true-or-false", seed=1)
    first, *others = key_answers(drawn)[0].split()
    typed = " ".join(["?", *others])
    client = create_app(tmp_path).test_client()
    assert 0 < problemgen.mark(drawn, [typed]).marks < drawn.marks and first in "TF"
    assert (
        "Partly right, "
        in client.post(f"/mark/sheet?code={drawn.code}", data={"answer": typed}).text
    )


def test_the_scheme_follows_the_system_can_be_switched_and_prints_on_white(page, address):
    def ground():
        return page.evaluate("getComputedStyle(document.body).backgroundColor")

    page.goto(address)
    light = ground()
    page.emulate_media(color_scheme="dark")
    dark = ground()
    assert dark != light
    button(page, "Dark mode").click()
    page.reload()
    assert ground() == light
    page.emulate_media(color_scheme="light")
    button(page, "Dark mode").click()
    assert ground() == dark
    page.emulate_media(media="print")
    assert ground() == "rgb(255, 255, 255)"
    expect(page.locator("h1")).to_have_css("color", "rgb(0, 0, 0)")


def test_the_exported_page_keeps_a_pick_and_has_the_switch(page, tmp_path):
    made = problemgen.generate(problems="triangle-sas", choices=True, seed=1)
    (tmp_path / "page.html").write_bytes(problemgen.export(made, "html"))
    page.goto((tmp_path / "page.html").as_uri())
    expect(page.locator("#not-running")).to_be_hidden()
    first, second, _ = page.get_by_role("group").all()
    right = first.locator(
        f"[type=radio][value={made.sheets[0].problems[0].answers[0].right_letter}]"
    )
    right.check()
    right.press("Enter")
    expect(second.get_by_role("radio").first).to_be_focused()
    page.reload()
    expect(right).to_be_checked()
    button(page, "Check").click()
    expect(page.locator(".verdict.correct")).to_have_count(1)
    button(page, "Dark mode").click()
    expect(page.locator("html")).to_have_css("color-scheme", "dark")
