"""axe-core on each of the student's pages, at phone width, in both colour schemes."""

import random
from pathlib import Path

from playwright.sync_api import expect

import problemgen
from problemgen.club.club import Club
from problemgen.club.links import Links
from tests.phones import fits_a_phone, phone_of
from tests.shared_app import shared_server

AXE = (Path(__file__).parent / "data" / "axe-core" / "axe.min.js").read_text("utf-8")
FAULTS = """async (options) =>
    (await axe.run({ ...options, preload: false, resultTypes: ["violations"] })).violations
    .flatMap((rule) => rule.nodes.map((node) => `${rule.id}: ${node.html.slice(0, 120)}`))"""
# Nothing but the colours differs in the dark.
RULES = {"light": {}, "dark": {"runOnly": ["color-contrast", "link-in-text-block"]}}


def test_axe_finds_nothing(browser, tmp_path):
    practice, faults = problemgen.open_practice(tmp_path), {}
    practice.rng = random.Random(1)
    saved = Club(practice.database).create_class("Orion", ["Ana"])
    made = problemgen.generate(problems="triangle-sas", students=["Ana"], title="Week 1", seed=1)
    saved.add_set(made)
    (tmp_path / "page.html").write_bytes(problemgen.export(made, "html"))
    drills = [
        practice.next_problem(problems=name).id
        for name in ("hour-to-horizontal", "sky-chart-fix", "prove-shortest-arc")
    ]
    sitting = practice.start_round(
        problemgen.generate(problems="triangle-sas", count=2, choices=True, seed=1)
    )

    with shared_server(tmp_path) as (address, secret), phone_of(browser) as page:
        page.on("dialog", lambda dialog: dialog.accept())

        def audit(name, path=None):
            if path:
                page.goto(address + path)
            page.wait_for_load_state()
            page.evaluate(f"{AXE}; document.fonts.ready")
            for scheme, rules in RULES.items():
                page.emulate_media(color_scheme=scheme)
                fits_a_phone(page, f"{name}-{scheme}")
                if found := page.evaluate(FAULTS, rules):
                    faults[name, scheme] = found

        def press(name):
            with page.expect_navigation():
                page.get_by_role("button", name=name).first.click()

        def fill(*texts):
            for box, text in zip(page.locator("input[name=answer]").all(), texts, strict=False):
                box.fill(text)

        audit("join", "/join")
        page.goto(f"{address}/coach")
        page.get_by_label("The coach's secret").fill(secret)
        press("Sign in")
        audit("home", "/")
        audit("course", "/learn")
        audit("lesson", "/learn/horizon")
        audit("practise", "/practise")
        page.goto(f"{address}/attempts/{drills[0]}")
        fill("1", "2")
        press("Check")
        page.get_by_text("Find the slip in (a)").click()
        page.locator("[data-point]").first.fill("0.5")
        press("Compare with the working")
        audit("second-try")
        press("Show the solution")
        audit("solution")
        audit("chart", f"/attempts/{drills[1]}")
        audit("tasks", f"/attempts/{drills[2]}")
        audit("progress", "/progress")
        page.goto(f"{address}/placement")
        press("Start")
        audit("placement")
        page.goto(f"{address}/rounds/{sitting.id}")
        page.get_by_role("radio").first.check()
        audit("round")
        press("Hand in")
        audit("round-results")
        page.goto(f"{address}/mark/sheet?code={made.sheets[0].code}")
        fill("1")
        press("Mark")
        audit("sheet")

        page.goto(f"{address}/classes/1/homework")
        page.get_by_role("link", name="Assign").click()
        page.get_by_label("Allow hints").check()
        press("Assign")
        press("Sign out")
        (link,) = Links(practice.database).issue(saved)
        page.goto(f"{address}/join#{link.code}")
        page.wait_for_url("**/homework")
        audit("homework-list")
        audit("homework-overview", "/homework/1")
        page.goto(f"{address}/homework/1/1")
        fill("1", "2")
        press("Hand in")
        press("Hint")
        expect(page.locator(".hint")).to_be_in_viewport()
        audit("homework-problem")
        audit("error", "/nowhere")

        page.goto((tmp_path / "page.html").as_uri())
        expect(page.locator("#not-running")).to_be_hidden()
        fill("1")
        for name in ("Hint", "Show the working"):
            page.get_by_role("button", name=name).click()
        audit("exported")
    assert faults == {}
