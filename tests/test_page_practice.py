"""The page's search for a slip, its spare sheets, and what its saved file records."""

import csv
import json
import random
import re

import pytest
from playwright.sync_api import expect

import problemgen
from problemgen.errors import UnreadableError
from problemgen.exports.page_marking import marking_data
from problemgen.exports.page_spares import spare_sheets
from problemgen.marking.diagnosis.of_working import constant
from problemgen.marking.trail.leads import leads_to
from problemgen.phrases import phrase
from problemgen.quantities.printing import print_value
from tests.drawn import draws, key_answers
from tests.own_problems import bank_of
from tests.screens import look
from tests.slipping import noted, search_after, slipping_students
from tests.test_page import DRAWS, IDS, marker, opened  # noqa: F401

FIND = """(text) => {
  const [problem, cases] = JSON.parse(text);
  return cases.map(([typed, place, texts]) => {
    const search = slipSearch(problem, typed, markProblem(problem, typed), place);
    const find = () => [search.checkpoints.map((point) => point.key), search.find(texts)];
    return search && unlessRefused(find, ({ message }) => message);
  });
}"""


def cases_for(instance, rng):
    for _, search, typed, values in list(slipping_students(instance))[:2]:
        right = noted(search, instance.values)
        shorter = {key: re.sub(r"(\.\d)\d+", r"\1", text) for key, text in right.items()}
        some = {key: text for key, text in values.items() if rng.random() < 0.5}
        for texts in (values, right, shorter, some, {}):
            yield search, typed, texts
        point = rng.choice(search.checkpoints)
        led = [print_value(lead.value, point.notation) for lead in leads_to(instance, point)[:3]]
        for text in (*led, "65.3", "what"):
            yield search, typed, {point.key: text}
        if isinstance(point.value, float) and not point.function:
            rounded = float(round(point.value / point.coarsest[0]) * point.coarsest[0])
            scope = instance.routes.changed({}, {point.step: constant(rounded)})
            text = print_value(scope[search.answer.name], search.answer.notation)
            texts = {point.key: print_value(rounded, point.notation)}
            yield *search_after(instance, search.answer, text), texts
        earlier = dict(zip((a.name for a in instance.answers), key_answers(instance), strict=True))
        text = typed[instance.answers.index(search.answer)]
        yield *search_after(instance, search.answer, text, earlier), values


def as_the_page_gives_it(search, texts):
    try:
        found = search.is_offered and search.find(texts)
    except UnreadableError as error:
        return str(error)
    keys = [point.key for point in search.checkpoints]
    lines = found and [line.screen_html for line in found.lines]
    return [keys, found.said, found.key, found.mistake, lines] if found else None


def test_the_page_finds_the_same_slip_in_the_same_words(marker):  # noqa: F811
    rng, kinds = random.Random(1), set()
    for instance in (draws(each, 1)[0] for each in IDS[:: 1 if DRAWS > 1 else 10]):
        data, cases = marking_data(instance), list(cases_for(instance, rng))
        asked = [[typed, instance.answers.index(s.answer), texts] for s, typed, texts in cases]
        in_page = marker.evaluate(FIND, json.dumps([data, asked])) if data["trail"] else []
        for (search, _, texts), theirs in zip(cases, in_page, strict=False):
            if isinstance(theirs, list):
                keys, found = theirs
                kinds.add((found["said"], bool(found["mistake"])))
                said = phrase(found["said"], **found["words"])
                theirs = [keys, said, found["key"], found["mistake"], found["lines"]]
            assert theirs == as_the_page_gives_it(search, texts), (instance.code, texts)
    assert len(kinds) == 6


def saved_rows(page):
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save my answers").click()
    with saved.value.path().open(encoding="utf-8-sig") as file:
        return saved.value.path(), list(csv.DictReader(file))


def test_a_slip_is_found_and_the_saved_file_records_all_help(page, tmp_path):
    problem_set = problemgen.generate(problems="hour-to-horizontal", seed=4)
    right = key_answers(problem_set.sheets[0].problems[0])
    opened(page, problem_set, tmp_path / "page.html")
    page.locator("#p1-a").fill("12.3")
    page.locator("[name=check]").click()
    page.get_by_text("Find the slip in (a)").click()
    page.get_by_label("sine of the altitude").fill("0.213")
    page.locator("[name=hint]").click()
    page.get_by_label("sine of the altitude").press("Enter")
    expect(page.locator(".finding")).to_contain_text("you have 0.213")
    expect(page.locator(".finding math").first).to_be_visible()
    expect(page.locator("main")).not_to_contain_text(right[0][:-2])
    look(page, "page-slip")
    page.locator("[name=show]").click()
    page.locator("#p1-b").fill(right[1])
    page.reload()
    path, rows = saved_rows(page)
    assert [row["help"] for row in rows] == [
        "working shown; 1 hint; looked for the slip",
        "answered after the working was shown; 1 hint; looked for the slip",
    ]
    grading = problemgen.grade(problem_set, path)
    (marks,), (notice,) = grading.students, grading.other_notices
    assert "(a) working shown; 1 hint" in notice and "(b) answered after the working" in notice
    assert [part.typed for part in marks.parts] == ["12.3", right[1]]


def test_practice_is_on_nobodys_sheet_and_leaves_the_students_own_alone(page, tmp_path):
    ids = ["triangle-sas", "prove-shortest-arc"]
    problem_set = problemgen.generate(problems=ids, students=["One", "Two"], seed=1)
    opened(page, problem_set, tmp_path / "page.html")
    statement, seen = page.locator("#problem-1 .paper").first, set()
    for name in ("Two", "One"):
        page.get_by_label("Your sheet").select_option(name)
        seen.add(statement.inner_text())
    page.locator("#p1-a").fill("11")
    for _ in range(2):
        page.get_by_role("button", name="Again with new numbers").click()
        seen.add(statement.inner_text())
        page.locator("#p1-a").fill("22")
        page.locator("[name=show]").click()
    assert len(seen) == 4
    expect(page.get_by_text("Problem 2 has no other numbers")).to_be_visible()
    expect(page.locator("#save")).to_be_hidden()
    look(page, "page-practice")
    page.get_by_role("button", name="Back to my sheet").click()
    expect(page.locator("#p1-a")).to_have_value("11")
    page.get_by_label("Your name").fill("One")
    path, rows = saved_rows(page)
    assert (rows[0]["answer"], rows[0]["help"]) == ("11", "")
    assert problemgen.grade(problem_set, path).notices == ("There are no answers from Two.",)


@pytest.mark.parametrize("options", [{"azimuth": "south"}, {"choices": True}, {"unguided": True}])
def test_spares_are_asked_as_the_set_is(options):
    problem_set = problemgen.generate(problems="apparent-place", seed=1, **options)
    if "azimuth" in options:
        problem_set = problemgen.generate(problems="hour-to-horizontal", seed=1, **options)
    (own,), ((spare,),) = problem_set.sheets[0].problems, spare_sheets(problem_set, 1)
    asked = [[(a.notation.kind, bool(a.options)) for a in each.answers] for each in (own, spare)]
    assert asked[0] == asked[1] and own.givens != spare.givens


def test_a_clubs_problem_has_spares_without_its_bank(edited_problem, tmp_path):
    text = edited_problem("triangle-sas", "id: triangle-sas", "id: own").read_text("utf-8")
    (tmp_path / "club").mkdir()
    problem_set = problemgen.generate(
        problems="own", banks=bank_of(tmp_path / "club", text), seed=1
    )
    ((spare,),) = spare_sheets(problem_set, 1)
    assert spare.givens != problem_set.sheets[0].problems[0].givens


def test_answers_that_the_first_release_stored_still_open(page, tmp_path):
    problem_set = problemgen.generate(problems="triangle-sas", students=["One", "Two"], seed=1)
    code = problem_set.sheets[1].code
    work = {"0": {"typed": ["11", "", ""], "hints": 1, "checked": True, "shown": True}}
    old = json.dumps({"code": code, "name": "Two", "work": {code: work}})
    page.add_init_script(f"localStorage['problemgen-1:{problem_set.code}'] = {json.dumps(old)}")
    opened(page, problem_set, tmp_path / "page.html")
    expect(page.locator(".solution")).to_be_visible()
    first = saved_rows(page)[1][0]
    assert (first["student"], first["answer"], first["help"]) == (
        "Two",
        "11",
        "working shown; 1 hint",
    )
