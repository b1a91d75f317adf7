"""Typing papers in, by the keyboard alone."""

import pytest
from playwright.sync_api import expect

import problemgen
from problemgen.web import create_app
from tests.class_pages import NAMES, key_of, served
from tests.screens import look

PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
}"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("data")
    with served(create_app(folder)) as address:
        yield problemgen.open_club(folder), address


@pytest.fixture
def open_grid(site, page, request):
    def opened(**options):
        club, address = site
        group = club.create_class(request.node.name[:40], NAMES)
        options = {"problems": "triangle-sas", "students": NAMES, "seed": 1} | options
        saved = group.add_set(problemgen.generate(**options))
        page.goto(f"{address}/classes/{group.id}/sets/{saved.id}/grid")
        expect(page.locator("#editor")).to_be_focused()
        return saved

    return opened


def keys(page, *strokes):
    """A stroke in angle brackets is a key, and any other is text."""
    for stroke in strokes:
        if stroke.startswith("<"):
            page.keyboard.press(stroke[1:-1])
        else:
            page.keyboard.insert_text(stroke)


def typed(page, saved):
    expect(page.locator("#state")).to_contain_text("Everything is saved")
    return [[part.typed for part in paper.parts[:2]] for paper in saved.papers()]


def test_keys_move_as_in_a_spreadsheet_and_answers_are_marked_as_typed(page, open_grid):
    saved = open_grid(exam=True, seed=None)
    right = key_of(saved.sheet(NAMES[0]))["1a"]
    keys(page, right)
    expect(page.locator("#verdict")).to_contain_text("Correct")
    keys(page, "<Tab>", "2", "<Enter>", "3", "<ArrowRight>", "4", "<ArrowDown>", "oops", "<Escape>")
    assert typed(page, saved) == [[right, "2"], ["3", "4"], ["", ""]]
    keys(page, "<ArrowUp>", "<F2>", "<ArrowLeft>", "1", "<Shift+Tab>", "<Delete>", "<Enter>")
    assert typed(page, saved)[1] == ["", "14"]
    keys(page, "<Control+z>")
    assert typed(page, saved)[1] == ["3", "14"]
    expect(page.locator("#grid td").first).to_have_attribute("data-sign", "✓")
    look(page, "grid")


def test_pasting_rows_and_columns(page, open_grid):
    saved = open_grid()
    page.evaluate(PASTE, '1° 2\' 3"\t"4° 5\' 6"""\r\n\t7\r\n')
    pasted = [["1° 2' 3\"", "4° 5' 6\""], ["", "7"], ["", ""]]
    assert typed(page, saved) == pasted
    page.evaluate(PASTE, "1\n2\n3\n4")
    expect(page.locator("#told")).to_contain_text("more rows")
    page.once("dialog", lambda dialog: dialog.dismiss())
    page.evaluate(PASTE, "1\n2\n3")
    assert typed(page, saved) == pasted
    page.once("dialog", lambda dialog: dialog.accept())
    page.evaluate(PASTE, "1\n2\n3")
    assert [row[0] for row in typed(page, saved)] == ["1", "2", "3"]


def test_what_could_not_be_saved_outlives_the_tab(page, open_grid):
    saved = open_grid()
    page.route("**/grid", lambda r: r.abort() if r.request.method == "POST" else r.continue_())
    keys(page, "1", "<Enter>", "2", "<ArrowUp>", "3", "<Tab>", "4")
    expect(page.locator("#state")).to_contain_text("not saved")
    look(page, "grid-failed")
    page.once("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(page.locator("#grid td[data-sign='⚠']")).to_have_count(3)
    assert not any(paper.handed_in for paper in saved.papers())
    page.unroute("**/grid")
    assert typed(page, saved) == [["3", "4"], ["2", ""], ["", ""]]
    assert page.evaluate("localStorage.length") == 0


def test_marks_ticks_and_a_comment(page, open_grid):
    saved = open_grid(problems="sunset-from-summit", unguided=True)
    steps = saved.scheme(NAMES[0], "1a")
    keys(page, "1", "<Control+Enter>", "99", "<Tab>", "Mind the dip")
    expect(page.locator("#refusal")).to_contain_text("earns from 0 to")
    expect(page.locator("#steps input")).to_have_count(len(steps))
    keys(page, "<Tab>", "<Space>", "<Tab>", "<Space>", "<Enter>")
    typed(page, saved)
    part = saved.paper(NAMES[0]).part("1a")
    assert (part.marks, part.comment) == (steps[0].marks + steps[1].marks, "Mind the dip")
    expect(page.locator("#marks")).to_have_value(f"{part.marks:g}")
    expect(page.locator("#automatic")).to_have_text(f"0 of {part.out_of}")
    expect(page.locator("#about")).to_contain_text("Key:")
    look(page, "grid-scheme")
    keys(page, "<Control+Enter>", "<Delete>", "<Enter>")
    typed(page, saved)
    assert not saved.paper(NAMES[0]).part("1a").changed


def test_an_answer_waits_for_its_variant(page, open_grid):
    saved = open_grid(students=None, variants=2)
    keys(page, "<Tab>", key_of(saved.problem_set().sheets[1])["1a"], "<Shift+Tab>")
    expect(page.locator("#state")).to_contain_text("variant first")
    keys(page, "2", "<Enter>")
    typed(page, saved)
    paper = saved.paper(NAMES[0])
    assert (paper.sheet, paper.part("1a").verdict) == ("Variant 2", "correct")
