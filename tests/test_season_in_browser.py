"""Three weeks of a class on a shared server: on paper, by a form's export, and on phones."""

import csv

import pytest
from playwright.sync_api import expect

import problemgen
from tests.class_pages import form_export, key_of
from tests.screens import look
from tests.shared_app import shared_server

ANA, NOUR, ZOE = "Ana Silva", "نور الهدى", "Zoë Müller"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def follow(page, name):
    page.get_by_role("main").get_by_role("link", name=name).first.click()


def download(page, name):
    with page.expect_download() as started:
        follow(page, name)
    return started.value


@pytest.fixture
def coach(page, tmp_path):
    with shared_server(tmp_path) as (address, secret):
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(f"{address}/coach")
        page.get_by_label("The coach's secret").fill(secret)
        press(page, "Sign in")
        page.goto(f"{address}/classes")
        yield page


def start_the_class(coach):
    coach.get_by_label("Name of the class").fill("Orion")
    coach.get_by_label("Names").fill(f"{ANA}\n{NOUR}")
    press(coach, "Create the class")
    follow(coach, "Make a set")
    coach.get_by_label("Triangle").check()
    coach.get_by_label("1: one idea").check()
    coach.get_by_label("How many").fill("1")
    coach.get_by_label("Title").fill("Week 1")
    press(coach, "Preview")
    press(coach, "Make the files")
    expect(coach.get_by_text("It is saved as set 1")).to_be_visible()
    coach.get_by_role("banner").get_by_role("link", name="Classes").click()
    follow(coach, "Orion")


def on_paper(coach, week):
    """Ana has everything right. Nour has only a method mark. Return their marks."""
    follow(coach, "Week 1")
    look(coach, "set")
    follow(coach, "Type in the papers")
    expect(coach.locator("#editor")).to_be_focused()
    for text in key_of(week.sheet(ANA)).values():
        coach.keyboard.insert_text(text)
        coach.keyboard.press("Tab")
    for text, key in [("smudge", "Control+Enter"), ("0.5", "Tab"), ("Write clearly", "Enter")]:
        coach.keyboard.insert_text(text)
        coach.keyboard.press(key)
    expect(coach.locator("#state")).to_contain_text("Everything is saved")
    follow(coach, "Week 1")
    press(coach, "Make the follow-up set")
    expect(coach.get_by_role("heading", level=1)).to_have_text("Follow-up to Week 1")
    return [week.out_of, 0.5, None]


def by_upload(coach, week):
    """Zoë joins late, and signs with a nickname. The file is sent twice."""
    follow(coach, "Students")
    coach.get_by_label("Names").fill(ZOE)
    press(coach, "Add")
    follow(coach, "Sets")
    follow(coach, week.title)
    press(coach, "Give them sheets")
    expect(coach.get_by_role("status")).to_contain_text("1 new sheet")
    data = form_export({NOUR: key_of(week.sheet(NOUR)), "Stargazer": key_of(week.sheet(ZOE))})
    for _ in range(2):
        file = {"name": "form.tsv", "mimeType": "text/plain", "buffer": data}
        coach.get_by_label("Answer files").set_input_files(file)
        with coach.expect_navigation():
            press(coach, "Upload and mark")
    follow(coach, "1 answer to settle")
    look(coach, "queue")
    coach.get_by_role("combobox").select_option(label=ZOE)
    press(coach, "Settle")
    expect(coach.get_by_text("Nothing is waiting")).to_be_visible()
    return [None, week.out_of, week.out_of]


def on_phones(coach, browser, week):
    """Ana, who has been renamed, answers every part, and Zoë only the first."""
    follow(coach, "Gradebook")
    follow(coach, ANA)
    coach.get_by_role("textbox", name="Name").fill("Ana Costa")
    press(coach, "Rename")
    follow(coach, "Sets")
    follow(coach, week.title)
    follow(coach, "Set as homework")
    press(coach, "Assign")
    follow(coach, "Links")
    press(coach, "Make the missing links")
    for place, name, count in [(0, "Ana Costa", None), (2, ZOE, 1)]:
        coach.get_by_role("link", name="Show").nth(place).click()
        with browser.new_context(viewport={"width": 360, "height": 740}, is_mobile=True) as own:
            phone = own.new_page()
            phone.on("dialog", lambda dialog: dialog.accept())
            phone.goto(coach.locator("p.code").inner_text())
            follow(phone, week.title)
            phone.locator("a[href$='/3/1']").first.click()
            for n, text in enumerate(list(key_of(week.sheet(name)).values())[:count]):
                phone.locator("input[name=answer]").nth(n).fill(text)
            press(phone, "Hand in")
            expect(phone.get_by_text("is handed in")).to_be_visible()
        follow(coach, "Links")
    return [week.out_of, None, week.sheet(ZOE).problems[0].answers[0].marks]


def test_three_weeks_of_a_class(coach, browser, tmp_path):
    start_the_class(coach)
    group = problemgen.open_club(tmp_path).open_class("Orion")
    weeks = [on_paper(coach, group.set(1)), by_upload(coach, group.set(2))]
    third = problemgen.generate(problems="triangle-sas", students=[ANA, NOUR, ZOE], title="Week 3")
    weeks.append(on_phones(coach, browser, group.add_set(third)))

    follow(coach, "Orion")
    look(coach, "gradebook")
    expected = list(zip(*weeks, strict=True))
    shown = ["–" if marks is None else f"{marks:g}" for row in expected for marks in row]
    expect(coach.locator(".book td a")).to_have_text([t.replace("0.5", "0.5*") for t in shown])
    with download(coach, "Export CSV").path().open(encoding="utf-8-sig") as file:
        rows = list(csv.reader(file))[1:]
    assert [row[0] for row in rows] == ["Ana Costa", NOUR, ZOE]
    assert [tuple(float(t) if t else None for t in row[1:4]) for row in rows] == expected
    follow(coach, "0.5*")
    expect(coach.get_by_text("Write clearly")).to_be_visible()
    look(coach, "paper")
    assert download(coach, "Their feedback").suggested_filename == "Week-1-feedback.pdf"
