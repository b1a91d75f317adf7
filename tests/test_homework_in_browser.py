"""A phone with a poor connection, and the coach watching, in Chromium."""

from playwright.sync_api import expect

import problemgen
from problemgen.club.club import Club
from problemgen.practice.database import Database
from tests.drawn import key_answers
from tests.screens import look
from tests.shared_app import shared_server


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def test_homework_survives_reloads_double_taps_and_a_lost_connection(browser, page, tmp_path):
    names = ["Ana Kovač", "Benedikt Oyelaran-Smith"]
    saved = Club(Database(tmp_path)).create_class("Orion", names)
    made = problemgen.generate(
        problems=["triangle-sas"], count=2, students=names, title="Week 1", exam=True
    )
    week, right = saved.add_set(made), key_answers(made.sheets[0].problems[0])
    with shared_server(tmp_path) as (address, secret), browser.new_context() as desk:
        coach, asked = desk.new_page(), []
        for tab in (coach, page):
            tab.on("dialog", lambda dialog: dialog.accept())
            tab.on("request", lambda sent: asked.append(sent.url + sent.headers.get("referer", "")))
        coach.goto(f"{address}/coach")
        look(coach, "sign-in")
        coach.get_by_label("The coach's secret").fill(secret)
        press(coach, "Sign in")
        coach.goto(f"{address}/classes/1/links")
        press(coach, "Make the missing links")
        look(coach, "links")
        coach.get_by_role("link", name="Show").first.click()
        look(coach, "link")
        link = coach.locator("p.code").inner_text()
        coach.get_by_role("link", name="Homework").click()
        look(coach, "homework-sets")
        coach.get_by_role("link", name="Assign").click()
        coach.get_by_label("Time limit").fill("30")
        coach.get_by_label("Allow hints").check()
        press(coach, "Assign")

        page.goto(link)
        page.wait_for_url("**/homework")
        look(page, "homework-list")
        page.get_by_role("link", name="Week 1").click()
        look(page, "homework-start")
        press(page, "Start the clock")
        fields, status = page.locator("input[name=answer]"), page.get_by_role("status")
        fields.first.fill("12 30")
        expect(page.locator(".echo").first).to_contain_text("12.5")
        expect(status).to_contain_text("Saved")
        page.context.set_offline(True)
        fields.first.fill("13")
        expect(status).to_contain_text("No connection")
        page.goto("about:blank")
        page.context.set_offline(False)
        page.goto(f"{address}/homework/1/1")
        expect(fields.first).to_have_value("13")
        press(page, "Hint")
        expect(page.locator(".hint")).to_be_visible()
        page.get_by_role("button", name="Hand in").dblclick()
        expect(page.get_by_text("1 try left")).to_be_visible()
        look(page, "homework-problem")

        page.context.set_offline(True)
        for place, text in enumerate(right):
            fields.nth(place).fill(text)
        press(page, "Hand in again")
        expect(status).to_contain_text("No connection")
        page.context.set_offline(False)
        expect(page.get_by_text("Try 2 is handed in")).to_be_visible()
        assert week.paper("Ana Kovač").marks == week.out_of / 2
        assert page.evaluate("localStorage.length") == 0

        expect(coach.locator(".arriving")).to_contain_text(f"{week.out_of // 2}/{week.out_of}")
        look(coach, "homework-results")
        press(coach, "Close now")
        coach.get_by_role("link", name="Ana Kovač").click()
        look(coach, "homework-tries")
        page.reload()
        press(page, "Show the working")
        expect(page.get_by_role("heading", name="Solution")).to_be_visible()
        look(page, "homework-working")
        page.get_by_role("link", name="All the problems").click()
        look(page, "homework-overview")

        coach.goto(f"{address}/classes/1/links")
        with coach.expect_navigation():
            press(coach, "Revoke")
        assert page.reload().status == 403
        look(page, "revoked")
        assert not [url for url in asked if secret in url or link.partition("#")[2] in url]
