"""The turnable sphere in Chromium, under the web app's own policy."""

import random
import threading

import erfa
import numpy as np
import pytest
from flask import render_template_string
from playwright.sync_api import expect
from werkzeug.serving import make_server

import problemgen
from problemgen import solver
from problemgen.marking.sphere import sphere_of
from problemgen.marking.verdicts import mark_problems
from problemgen.web import create_app
from tests.screens import look

PAGE = """{% extends "web/base.html" %}{% from "web/sphere.html" import sphere %}
{% block main %}<section class="card">{{ sphere(shown) }}</section>
<p style="height: 200vh"></p>{% endblock %}"""
SKY = {"lat": 50, "dec": 20, "hour_angle": 45}


@pytest.fixture(scope="module")
def app(browser, tmp_path_factory):
    app = create_app(tmp_path_factory.mktemp("data"))
    app.add_url_rule("/sphere", "sphere", lambda: render_template_string(PAGE, shown=app.shown))
    server = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=server.serve_forever, args=(0.05,)).start()
    app.address = f"http://127.0.0.1:{server.port}"
    yield app
    server.shutdown()


@pytest.fixture
def show(page, app):
    def show(shown):
        app.shown = shown
        page.goto(f"{app.address}/sphere")
        expect(page.locator("sky-sphere .globe")).to_be_visible()

    return show


def number(page, name):
    return page.locator(f"[data-number={name}]:visible")


def place(page, mark):
    x, y = page.locator(mark).get_attribute("transform")[10:-1].split()
    return pytest.approx([float(x), float(y)], abs=0.01)


def view(page):
    return page.evaluate("document.querySelector('sky-sphere').view")


def projected(page, az, alt):
    """Where an eye outside the sphere sees a direction. The axes are east, north and up."""
    eye, point = (erfa.s2c(*np.radians([90 - a, h])) for a, h in (view(page), (az, alt)))
    right = erfa.pn(np.cross([0, 0, 1], eye))[1]
    return [150 * point @ right, -150 * point @ np.cross(eye, right)]


def test_its_numbers_are_the_solvers_at_the_poles_and_the_zenith_too(page, show):
    rng, edges = random.Random(1), (-90, -50, -40, 0, 40, 50, 90)
    points = [(a, b, turn, 0) for a in edges for b in edges for turn in (0, 90, 180, -15)]
    points += [
        (rng.uniform(-90, 90), rng.uniform(-90, 90), rng.uniform(-180, 180), rng.uniform(-18, 1))
        for _ in range(200)
    ]
    show(SKY)
    found = page.evaluate(
        """(points) => points.map(([lat, dec, hour_angle, horizon], at) => {
          const sphere = document.querySelector("sky-sphere");
          sphere.move({ lat, dec, hour_angle, horizon, south: at % 3 === 0 });
          const isSound = !/NaN|undefined|Infinity/.test(sphere.shadowRoot.innerHTML);
          return { ...skySphere.numbers(sphere.state), isSound };
        })""",
        points,
    )
    for at, ((lat, dec, turn, horizon), numbers) in enumerate(zip(points, found, strict=True)):
        alt, az = solver.hour_to_horizontal(lat, dec, turn)
        assert numbers["isSound"]
        assert numbers["alt"] == pytest.approx(alt, abs=1e-9)
        if abs(alt) > 90 - 1e-9:
            assert numbers["az"] is None
        else:
            assert abs(solver.wrap180(numbers["az"] - az - 180 * (at % 3 == 0))) < 1e-9
        for name, level in (("above", 0), ("above_limit", horizon)):
            length = solver.day_length(lat, dec, level)
            assert numbers[name] == (None if isinstance(length, str) else pytest.approx(length))


def test_the_sliders_move_the_body_its_numbers_and_its_description(page, show):
    show(SKY)
    look(page, "sphere")
    page.get_by_role("slider", name="Latitude").fill("-30")
    page.get_by_role("slider", name="Declination").press("ArrowRight")
    page.get_by_role("slider", name="Hour angle").fill("-37.5")
    alt, az = solver.hour_to_horizontal(-30, 21, -37.5)
    expect(number(page, "alt")).to_have_text(f"{alt:.2f}°")
    expect(number(page, "az")).to_have_text(f"{az:.2f}°")
    expect(number(page, "hour_angle")).to_have_text("21h 30m (−2h 30m)")
    hours, minutes = divmod(round(4 * solver.day_length(-30, 21)), 60)
    expect(number(page, "above")).to_have_text(f"{hours}h {minutes:02}m")
    expect(page.get_by_role("img", name=f"Its altitude is {alt:.2f}°")).to_be_visible()
    expect(page.get_by_role("status")).to_contain_text(f"azimuth {az:.2f}° from the north")
    assert projected(page, az, alt) == place(page, ".body")
    page.get_by_role("slider", name="Latitude").press("End")
    expect(number(page, "above")).to_have_text("never sets")
    page.get_by_role("button", name="Reset").click()
    expect(number(page, "lat")).to_have_text("50.00°")


def test_the_near_side_follows_a_drag_the_keys_and_the_buttons(page, show):
    show(SKY)
    alt, az = solver.hour_to_horizontal(50, 20, 45)
    picture = page.locator("sky-sphere svg")

    def drag():
        picture.drag_to(picture, target_position={"x": 250, "y": 240})

    def keys():
        picture.press("ArrowRight")
        picture.press("ArrowDown")

    def buttons():
        for way in ("right", "down"):
            page.get_by_role("button", name=f"Turn the sphere {way}").click()

    for turn in (drag, keys, buttons):
        page.get_by_role("button", name="Reset").click()
        middle = view(page)
        turn()
        assert min(projected(page, *middle)) > 10
        assert projected(page, az, alt) == place(page, ".body")
    assert page.evaluate("scrollY") == 0


def test_a_finger_turns_it_sideways_and_scrolls_the_page_upright(page, show):
    device = page.context.new_cdp_session(page)
    device.send("Emulation.setTouchEmulationEnabled", {"enabled": True})
    page.set_viewport_size({"width": 360, "height": 700})
    show(SKY)

    def swipe(right, down):
        for step in range(9):
            at = [{"x": 120 + right * step, "y": 330 + down * step}]
            kind = "touchMove" if step else "touchStart"
            device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": at})
        device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    before = view(page)
    swipe(15, 0)
    assert view(page)[0] > before[0] + 40
    assert page.evaluate("scrollY") == 0
    before = view(page)
    swipe(0, -20)
    page.wait_for_function("() => scrollY > 50")
    assert view(page) == before


def test_the_day_runs_unless_motion_is_reduced(page, show):
    show(SKY)
    page.get_by_role("button", name="Run the day").click()
    expect(number(page, "hour_angle")).not_to_have_text("3h 00m")
    page.emulate_media(reduced_motion="reduce")
    page.get_by_role("button", name="Reset").click()
    page.get_by_role("button", name="One hour on").click()
    expect(number(page, "hour_angle")).to_have_text("4h 00m")


@pytest.mark.parametrize(("azimuth", "origin"), [("north", 0), ("south", 180)])
def test_a_wrong_direction_is_drawn_beside_the_right_one_once_revealed(page, show, azimuth, origin):
    instance = problemgen.draw("hour-to-horizontal", seed=0, azimuth=azimuth)
    alt, az = (answer.value for answer in instance.answers)
    marked = mark_problems([instance], ["20", "130"]).parts
    show(sphere_of(instance, marked))
    assert projected(page, 130 + origin, 20) == place(page, ".cross")
    assert projected(page, az + origin, alt) == place(page, ".mark.ring")
    apart = np.degrees(erfa.seps(*np.radians([130, 20, az, alt])))
    said = page.locator("#answers")
    expect(said).to_contain_text(f"altitude 20.00° and azimuth 130.00°. That is {apart:.2f}° from")
    expect(number(page, "az")).to_have_text(f"{az:.2f}°")

    show(sphere_of(instance, marked, revealed=False))
    assert projected(page, 130 + origin, 20) == place(page, ".cross")
    expect(page.locator(".ring, .path, .triangle, input:visible")).to_have_count(0)
    show(sphere_of(instance, mark_problems([instance], ["", "130"]).parts, revealed=False))
    expect(said).to_contain_text("azimuth 130.00°. Every such direction is on the dotted line")
    expect(page.locator(".cross")).to_have_count(0)


def test_a_right_direction_that_two_answers_miss_is_named_once(page, show):
    instance = problemgen.draw("horizontal-to-equatorial", seed=0, unguided=False)
    show(sphere_of(instance, mark_problems([instance], ["10", "2h", "20h"]).parts))
    expect(page.locator(".cross")).to_have_count(2)
    expect(page.locator("text.ring")).to_have_count(1)


def test_a_first_lesson_shows_nothing_that_is_taught_later(page, show):
    show(SKY | {"show": "horizon"})
    expect(page.get_by_role("slider")).to_have_count(2)
    page.get_by_role("slider", name="Altitude").fill("30")
    page.get_by_role("slider", name="Azimuth").fill("200")
    assert projected(page, 200, 30) == place(page, ".body")
    assert set(page.locator("sky-sphere text").all_text_contents()) == set("ZNESWXAh")
