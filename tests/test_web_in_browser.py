"""The three jobs of `problemgen serve`, in Chromium."""

import csv
import re
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect

import problemgen
from problemgen.sets.set_file import set_file_text
from tests.drawn import key_answers
from tests.screens import look


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    return tmp_path_factory.mktemp("data")


@pytest.fixture(scope="module")
def address(browser, data):
    command = [sys.executable, "-m", "problemgen", "serve", "--no-browser", "--port=0"]
    with subprocess.Popen([*command, "--data", data], stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
        server.kill()


def press(page, name, **options):
    page.get_by_role("button", name=name, exact=True).first.click(**options)


def download(page, name, folder):
    with page.expect_download() as started:
        page.get_by_role("link", name=name, exact=True).click(timeout=120_000)
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def round_number(page):
    return int(re.search(r"rounds/(\d+)", page.url)[1])


def fill(page, typed):
    for place, text in enumerate(typed):
        page.locator("input[name=answer]").nth(place).fill(text)


def test_make_a_class_set_and_mark_it(page, address, tmp_path, pdf):
    page.goto(address)
    look(page, "home")
    page.get_by_role("link", name="Make a set").first.click()
    page.get_by_label("Triangle").check()
    page.get_by_label("1: one idea").check()
    page.get_by_label("How many").fill("2")
    page.get_by_label("Title").fill("Неделя 3")
    page.get_by_label("Names").fill("Student <b>1</b>\nУченик 2")
    look(page, "make")
    press(page, "Preview")
    statements = page.locator("section > p.paper:nth-of-type(2)")
    expect(statements).to_have_count(2)
    before = statements.all_inner_texts()
    press(page, "New numbers")
    expect(statements.first).not_to_have_text(before[0])
    expect(statements.last).to_have_text(before[1])
    page.get_by_text("Solution").first.click()
    look(page, "preview")
    press(page, "Make the files")
    worksheet = download(page, "worksheet.pdf", tmp_path)
    assert worksheet.name == "Неделя-3-worksheet.pdf" and worksheet.read_bytes().startswith(b"%PDF")
    look(page, "downloads")
    with zipfile.ZipFile(download(page, "Download everything", tmp_path)) as everything:
        assert {"key.pdf", "answers.csv"} < set(everything.namelist())
        assert everything.filename.endswith("Неделя-3.zip")
    assert "Ученик 2" in download(page, "Self-marking page", tmp_path).read_text("utf-8")
    assert download(page, "Moodle XML", tmp_path).read_text("utf-8").count('"cloze"') == 4
    set_file = download(page, "set.json", tmp_path)

    sheet = problemgen.open_set(set_file).sheets[0]
    rows = list(csv.reader(download(page, "answers.csv", tmp_path).open(encoding="utf-8-sig")))
    right = [text for instance in sheet.problems for text in key_answers(instance)]
    for row, text in zip(rows[1:], right + ["1"] * len(right), strict=True):
        row[-1] = text
    with (tmp_path / "class.csv").open("w", encoding="utf-8", newline="") as filled_in:
        csv.writer(filled_in).writerows(rows)
    page.get_by_role("link", name="Mark", exact=True).click()
    look(page, "mark")
    page.get_by_label("set.json").set_input_files(set_file)
    page.get_by_label("The answers").set_input_files(tmp_path / "class.csv")
    press(page, "Mark the class")
    expect(page.get_by_role("row", name="Student <b>1</b>")).to_contain_text("100%", timeout=60_000)
    expect(page.get_by_role("row", name="Ученик 2")).not_to_contain_text("100%")
    look(page, "report")
    assert "Ученик 2" in download(page, "marks.csv", tmp_path).read_text("utf-8-sig")
    with page.expect_download(timeout=60_000) as started:
        press(page, "Download the feedback")
    assert started.value.suggested_filename == "Неделя-3-feedback.pdf"


def test_assign_a_row_that_matched_nobody(page, address, tmp_path):
    students = ["Student One", "Student Two", "Student Three"]
    problem_set = problemgen.generate(problems="hour-to-horizontal", students=students)
    (tmp_path / "set.json").write_text(set_file_text(problem_set))
    typed = [key_answers(sheet.problems[0]) for sheet in problem_set.sheets]
    with (tmp_path / "form.csv").open("w", encoding="utf-8", newline="") as form:
        rows = [["one, student", *typed[0]], ["Stargazer <b>2</b>", *typed[1]]]
        csv.writer(form).writerows([["Who?", "1a", "1b"], *rows])
    page.goto(f"{address}/mark")
    page.get_by_label("set.json").set_input_files(tmp_path / "set.json")
    page.get_by_label("The answers").set_input_files(tmp_path / "form.csv")
    page.get_by_label("Name column").fill("A")
    press(page, "Mark the class", timeout=60_000)
    first = page.locator("main > section").first
    expect(first).to_contain_text("Stargazer <b>2</b>")
    expect(first).to_contain_text("No answers from: Student Two; Student Three")
    look(page, "unmarked")
    page.get_by_label("Mark as").select_option(label="Student Two")
    press(page, "Assign and mark again", timeout=60_000)
    expect(page.get_by_role("row", name="Student Two")).to_contain_text("100%")
    expect(first).to_contain_text("No answers from: Student Three")
    look(page, "assigned")
    assert "Student Two,5,5" in download(page, "marks.csv", tmp_path).read_text("utf-8-sig")


def test_mark_one_sheet_by_its_code(page, address):
    (sheet,) = problemgen.generate(problems="hour-to-horizontal", seed=1).sheets
    alt, az = (answer.value for answer in sheet.problems[0].answers)
    page.goto(f"{address}/mark")
    page.get_by_label("The code").fill(sheet.code[:-1])
    press(page, "Type in the answers")
    expect(page.get_by_role("alert")).to_contain_text("code")
    page.get_by_label("The code").fill(sheet.code.lower())
    press(page, "Type in the answers")
    fill(page, [f"{alt:.2f}", f"{(az + 180) % 360:.2f}"])
    press(page, "Mark")
    expect(page.locator("h1")).to_have_text("2 out of 5")
    expect(page.locator(".verdict.wrong")).to_contain_text("180° out")
    look(page, "sheet")


def test_drill_by_keyboard_with_reloads_and_double_clicks(page, address, data):
    page.goto(f"{address}/practise")
    page.get_by_label("Profile").fill("driller")
    page.get_by_label("Triangle").check()
    look(page, "practise")
    page.get_by_label("Profile").press("Enter")
    field, echo = page.locator("#part-a"), page.locator("#part-a-echo")
    expect(field).to_be_focused()
    practice = problemgen.open_practice(data, profile="driller")
    number = int(re.search(r"attempts/(\d+)", page.url)[1])
    page.keyboard.type("1")
    page.get_by_label("Type the degree sign").first.click()
    page.keyboard.type("75")
    expect(echo).to_contain_text("below 60")
    fill(page, ["1°75", *["1"] * (len(practice.attempt(number).instance.answers) - 1)])
    last = page.locator("input[name=answer]").last
    last.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("below 60")
    field.fill("1°30′")
    expect(echo).to_have_text(re.compile("Read as (1.5°|1°30′)"))
    page.reload()
    expect(field).to_have_value("1°30′")
    press(page, "Hint")
    expect(page.locator(".hint")).to_have_count(1)
    press(page, "Check", click_count=2)
    expect(page.locator(".verdict.wrong").first).to_be_visible()
    page.reload()
    assert practice.attempt(number).typed[0][0] == "1°30′"
    assert not practice.attempt(number).done
    look(page, "attempt")
    fill(page, key_answers(practice.attempt(number).instance))
    last.press("Enter")
    expect(page.locator(".solution figure svg")).to_be_visible()
    expect(page.locator(".verdict:not(.correct)")).to_have_count(0)
    look(page, "solution")
    press(page, "Next problem", click_count=2)
    expect(page).to_have_url(re.compile(rf"attempts/{number + 1}\?topic=triangle"))
    page.get_by_role("link", name="Progress").click()
    expect(page.get_by_role("row", name="triangle")).to_contain_text("50%")
    look(page, "progress")


def test_a_mock_round_keeps_answers_and_hands_itself_in(page, address, data):
    page.clock.install()
    page.goto(f"{address}/practise")
    press(page, "Topic drill, 60 min")
    expect(page.get_by_role("timer")).to_contain_text(re.compile("59:|1:00:00"))
    number = round_number(page)
    first = problemgen.open_practice(data).round(number).attempts[0].instance
    fill(page, key_answers(first))
    press(page, "Next problem")
    expect(page.locator("h2")).to_have_text("Problem 2")
    with page.expect_response(lambda reply: reply.status == 204):
        fill(page, ["?"])
    page.reload()
    expect(page.locator("#part-a")).to_have_value("?")
    expect(page.locator(".verdict, .solution")).to_have_count(0)
    look(page, "round")
    page.clock.fast_forward("01:00:00")
    expect(page.locator("h1")).to_contain_text(f": {first.marks} out of")
    expect(page.get_by_text("not reached")).to_have_count(5)
    look(page, "round-results")


def test_an_old_tab_does_not_undo_answers_chosen_in_a_newer_one(page, address, data):
    page.goto(f"{address}/practise")
    press(page, "First round, 90 min")
    expect(page.get_by_role("timer")).to_be_visible()
    old = page.context.new_page()
    old.goto(page.url)
    with old.expect_response(lambda reply: reply.status == 204):
        old.get_by_role("radio").first.check()
    page.get_by_role("radio").nth(0).check()
    page.get_by_role("radio").nth(1).check()
    look(page, "choices")
    press(page, "Next problem")
    expect(page.locator("h2")).to_have_text("Problem 2")
    press(old, "3")
    expect(old.locator("h2")).to_have_text("Problem 3")
    sitting = problemgen.open_practice(data).round(round_number(page))
    assert sitting.attempts[0].draft[0] == "B"
