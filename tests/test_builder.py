"""Building a set in the web app: without a browser, and then by keyboard in Chromium."""

import re
import threading
import time

import pytest
from playwright.sync_api import expect
from werkzeug.serving import make_server

import problemgen
from problemgen import api, web
from problemgen.web.builder import picking
from tests.screens import look

SAS, SSS, SUMMIT = "triangle-sas", "triangle-sss", "sunset-from-summit"


@pytest.fixture
def client(tmp_path):
    return web.create_app(tmp_path).test_client()


@pytest.fixture
def juniors(tmp_path):
    saved = api.open_club(tmp_path).create_class("Juniors", ["Ana", "Ben"])
    saved.add_set(problemgen.generate(problems=SAS, title="Week 1"))
    return saved


def start(client, *problems, **fields):
    address = client.post("/make", data={"choose": "on", **fields}).location.removesuffix("/bank")
    for problem in problems:
        edit(client, address, "add", problem=problem)
    return address


def edit(client, address, deed, **fields):
    version = re.search(r'name="version" value="(\d+)"', client.get(address).text)[1]
    return client.post(f"{address}/edit", data={"do": deed, "version": version, **fields})


def problems_shown(client, address):
    return re.findall(r"(?s)<section.*?<details", client.get(address).text)


def printed(client, address):
    files = client.post(f"{address}/print").location
    while "<progress" in (page := client.get(files).text):
        time.sleep(0.05)
    return client.get(re.search(r'href="([^"]*)">set.json', page)[1]).data


def test_every_change_is_undone_and_redone_after_a_restart(client, tmp_path):
    address = start(client, SUMMIT, SAS)
    seen = [problems_shown(client, address)]
    for deed, fields in [
        ("add", {"problem": SSS}), ("unguided", {"place": 1}), ("move", {"place": 1, "to": 3}),
        ("redraw", {"place": 1}), ("swap", {"place": 2}), ("remove", {"place": 1}),
    ]:  # fmt: skip
        assert edit(client, address, deed, **fields).status_code == 303
        seen.append(problems_shown(client, address))
        assert seen[-1] not in seen[:-1]
    restarted = web.create_app(tmp_path).test_client()
    assert address in restarted.get("/make").text
    for earlier in reversed(seen):
        assert problems_shown(restarted, address) == earlier
        edit(restarted, address, "undo")
    edit(restarted, address, "redo")
    assert problems_shown(restarted, address) == seen[0]
    restarted.post(f"{address}/discard")
    assert restarted.get(address).status_code == 404


def test_a_second_click_removes_nothing_more(client):
    address = start(client, SAS, SSS)
    for _ in range(2):
        fields = {"do": "remove", "place": 1, "version": 2}
        page = client.post(f"{address}/edit", data=fields, follow_redirects=True).text
    assert "1 problem ·" in page and "did nothing" in page


def test_bad_changes_say_why_and_leave_the_draft(client, juniors):
    address = start(client)
    assert "at least one problem" in client.post(f"{address}/print").text
    assert "no problem 1" in edit(client, address, "remove", place=1).text
    assert "no problem “comet”" in edit(client, address, "add", problem="comet").text
    assert "no form" in client.get(f"{address}/bank?form=x").text
    assert "not both" in client.post("/make", data={"class": juniors.id, "names": "Cy"}).text
    assert "no class" in client.post("/make", data={"class": 99}).text
    assert "Choose one of the plans" in client.post("/make", data={"plan": "saved:../x"}).text
    assert "0 problems · 0 marks" in client.get(address).text


def test_only_a_page_of_the_bank_is_drawn(client, monkeypatch):
    drawn, sample = [], picking._sample
    monkeypatch.setattr(picking, "_sample", lambda *given: drawn.append(1) or sample(*given))
    page = client.get(f"{start(client)}/bank?page=2").text
    assert len(drawn) == page.count("<figure>") == picking.PAGE_SIZE and "Page 2 of" in page


def test_a_class_is_shown_its_history_and_keeps_the_set_once(client, juniors, tmp_path, no_pdf):
    address = start(client, SSS, title="Week 2", **{"class": juniors.id})
    assert "Had in <bdi>Week 1</bdi> on" in client.get(f"{address}/bank?q={SAS}").text
    assert f'"add-{SAS}"' not in client.get(f"{address}/bank?q={SAS}&new=on").text
    printed(client, address)
    juniors.rename_student("Ana", "Anastasia")
    juniors.add_students("Cy")
    (tmp_path / "set.json").write_bytes(printed(client, address))
    _, week = juniors.sets()
    sheets = problemgen.open_set(tmp_path).sheets
    assert week.title == "Week 2" and [s.student for s in sheets] == ["Anastasia", "Ben", "Cy"]
    assert all(s.problems[0].givens == week.sheet(s.student).problems[0].givens for s in sheets)


def test_the_class_and_paper_can_be_changed_and_changed_back(client):
    address = start(client, SAS, title="Draft")
    client.post(f"{address}/setup", data={"title": "Final", "exam": "on", "variants": 3})
    assert re.search(r"(?s)Final</h1>.*3 sheets.*· exam", client.get(address).text)
    assert 'name="exam" value="on" checked' in client.get(f"{address}/setup").text
    edit(client, address, "undo")
    assert re.search(r"(?s)Draft</h1>.*One sheet", client.get(address).text)


def test_a_saved_plan_is_offered_and_the_command_line_reads_it(client, cli, tmp_path, no_pdf):
    address = start(client, SUMMIT, SAS, title="Week 3")
    client.post(f"{address}/plan")
    assert 'value="saved:Week-3"' in client.get("/make").text
    again = client.post("/make", data={"plan": "saved:Week-3"}).location
    plan = tmp_path / "plans" / "Week-3.yaml"
    assert client.get(f"{again}/plan").data == plan.read_bytes()
    made = cli("generate", "--plan", plan, "--json").json["sheets"][0]["problems"]
    assert [each["id"] for each in made] == [SUMMIT, SAS]


@pytest.fixture
def address(tmp_path, juniors):
    server = make_server("127.0.0.1", 0, web.create_app(tmp_path), threaded=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.port}"
    server.shutdown()


@pytest.mark.parametrize("script", [True, False], ids=["with script", "without"])
def test_choose_and_reorder_by_keyboard(page, address, script):
    def press(selector):
        page.locator(selector).press("Enter")

    if not script:
        page.route("**/*.js", lambda route: route.fulfill(body="", content_type="text/javascript"))
    total, order = page.locator(".draft-bar p"), page.locator(".rows a")
    page.goto(f"{address}/make")
    page.get_by_label("A saved class").select_option(label="Juniors")
    look(page, "make-for-class")
    press("[name=choose]")
    press(f"#add-{SAS}")
    expect(total).to_have_text("1 problem · 5 marks")
    expect(page.locator(f"#add-{SAS}")).to_be_focused()
    look(page, "bank")
    page.get_by_label("Words").fill("sunset summit")
    press("[name=q]")
    press(f"#add-{SUMMIT}")
    expect(total).to_contain_text("2 problems")
    expect(page.get_by_label("Words")).to_have_value("sunset summit")
    press("text=See the set")
    expect(order).to_have_count(2)
    first = order.first.inner_text().removeprefix("1. ")
    press("#down-1")
    expect(order.last).to_contain_text(first)
    expect(page.locator("#up-2")).to_be_focused()
    press("#guide-1")
    expect(page.locator("#guide-1")).to_have_text("Make it guided")
    press("#save-plan")
    expect(page.locator(".saved-plan")).to_be_visible()
    look(page, "builder")
    press("#problem-2 >> text=Choose another")
    press(f"#use-{SSS}")
    expect(order.last).not_to_contain_text(first)
    press("#undo")
    expect(order.last).to_contain_text(first)
    page.reload()
    expect(order.last).to_contain_text(first)
