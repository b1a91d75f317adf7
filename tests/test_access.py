"""Who gets in to a shared app. test_routes.py tries every route."""

import stat
import sys
import time
from itertools import count

import pytest

from problemgen.web.limits import MAX_VISITOR_BYTES, Allowance
from problemgen.web.sharing import SECRET_FILE, coach_secret
from tests.shared_app import ADDRESS, School

PROXY = "https://astro.example.org"


@pytest.fixture
def school(tmp_path):
    return School(tmp_path)


def test_the_coach_needs_the_secret_even_from_loopback(school):
    local = {"Host": "127.0.0.1:8642", "X-Forwarded-For": "127.0.0.1"}
    assert school.stranger().get("/make", headers=local).status_code == 403
    assert school.stranger().post("/coach", data={"code": school.codes[0]}).status_code == 403
    assert school.stranger().post("/join", data={"code": school.secret}).status_code == 403
    assert school.stranger().get(f"/coach?code={school.secret}").status_code == 200
    coach = school.coach()
    page, cookie = coach.get("/make"), coach.get_cookie("problemgen-coach", "192.168.1.20")
    assert page.status_code == 200 and page.headers["Cache-Control"] == "no-store"
    assert page.headers["Referrer-Policy"] == "same-origin"
    assert cookie.http_only and cookie.same_site == "Strict" and not cookie.secure
    coach.post("/sign-out")
    coach.set_cookie(cookie.key, cookie.value, domain=cookie.domain)
    assert coach.get("/make").status_code == 403


def test_the_secret_is_private_and_can_be_replaced(tmp_path):
    first = coach_secret(tmp_path)
    assert first == coach_secret(tmp_path) != coach_secret(tmp_path, renew=True)
    assert sys.platform == "win32" or stat.S_IMODE((tmp_path / SECRET_FILE).stat().st_mode) == 0o600


def test_a_link_opened_in_the_coachs_browser_signs_the_coach_out(school):
    browser = school.coach()
    browser.post("/join", data={"code": school.codes[0].lower().replace("-", " ")})
    assert browser.get("/make").status_code == 403
    assert "Ana Kovač" in browser.get("/progress").text


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": "http://192.168.1.20:9000"}, 403),
        ({"Referer": f"{ADDRESS}.other.example/"}, 403),
        ({"Origin": ADDRESS, "Sec-Fetch-Site": "same-site"}, 403),
        ({"Origin": "http://other.example", "X-Forwarded-Host": "other.example"}, 403),
        ({"Origin": "http://other.example", "Host": "other.example"}, 403),
        ({"Origin": ADDRESS}, 303),
        ({"Referer": f"{ADDRESS}/practise"}, 303),
        ({"Sec-Fetch-Site": "same-origin"}, 303),
    ],
)
def test_a_change_must_show_that_it_comes_from_our_own_page(school, headers, status):
    ana = school.student()
    del ana.environ_base["HTTP_ORIGIN"]
    assert ana.post("/sign-out", headers=headers).status_code == status


@pytest.mark.parametrize("host", ["astro.example.org", "127.0.0.1:8642"])
def test_behind_a_proxy_cookies_are_secure_whichever_host_it_sends(tmp_path, host):
    school = School(tmp_path, PROXY)
    for address, code in (("/join", school.codes[0]), ("/coach", school.secret)):
        headers = {"Host": host, "X-Forwarded-Proto": "http"}
        reply = school.stranger().post(address, data={"code": code}, headers=headers)
        cookie = reply.headers["Set-Cookie"]
        assert cookie.startswith("__Host-") and "Secure" in cookie and code not in cookie
        assert reply.location == "/"
    plain = {"Origin": "http://astro.example.org"}
    assert school.student().post("/sign-out", headers=plain).status_code == 403


def test_one_pupils_guesses_and_floods_lock_nobody_else_out(school):
    pupil, ben = school.stranger(), school.student(1)
    school.sharing.requests = Allowance(5, per_second=0)
    for address in ("/join", "/coach"):
        replies = [
            pupil.post(
                address, data={"code": f"{n:020}"}, headers={"X-Forwarded-For": f"10.0.0.{n}"}
            )
            for n in range(12)
        ]
        assert replies[-1].status_code == 429
    for flooder in (pupil, ben):
        first, *_, last = (flooder.get("/nowhere").status_code for _ in range(6))
        assert (first, last) == (404, 429)
    assert school.stranger().get("/join").status_code == 200
    assert school.student(0).get("/practise").status_code == 200
    assert school.coach().get("/make").status_code == 200


def test_a_half_seen_card_cannot_be_guessed(school):
    now, pupil, ana = [0], school.stranger(), school.student()
    school.sharing.guesses.clock = lambda: now[0]
    for n in range(10):
        pupil.post("/join", data={"code": f"{school.codes[0][:12]}{n:011}"})
    assert pupil.post("/join", data={"code": school.codes[0]}).status_code == 429
    assert ana.get("/practise").status_code == school.student(1).get("/practise").status_code == 200
    now[0] = 61
    school.student()


def test_only_the_coach_may_send_much(school):
    much = {"title": "x" * MAX_VISITOR_BYTES, "count": "0"}
    assert school.student().post("/attempts", data=much).status_code == 413
    assert school.stranger().post("/join", data=much).status_code == 413
    assert "from 1 to 200" in school.coach().post("/make", data=much).text


def test_drills_follow_the_student_through_a_new_name_and_link(school):
    ana, drill = school.student(), {"topic": "triangle", "level": 1, "token": "after-1"}
    address = ana.post("/attempts", data=drill).location
    ana.post(address, data={"tries": 0, "give_up": 1})
    school.saved.rename_student("Ana Kovač", "Anna")
    school.codes[0] = school.links.reissue(school.saved, "Anna").code
    assert ana.get(address).status_code == 403
    assert "<bdi>Anna</bdi> · 1 attempt" in school.student().get("/progress").text
    ben, (profile,) = school.student(1), school.practice.profiles()
    assert "0 attempts" in ben.get("/progress", query_string={"profile": profile}).text
    assert ben.post("/attempts", data=drill | {"profile": profile}).location != address
    school.saved.remove_student("Benedikt")
    assert ben.get("/progress").status_code == 403


def test_a_kept_reader_never_shows_the_past(school):
    database = school.practice.database
    with database.reading() as first:
        half_read = first.execute("SELECT * FROM links")
        assert half_read.fetchone()["code"]
    school.links.revoke(school.saved, "Chidi")
    with database.reading() as second:
        assert second is first
        assert second.execute("SELECT count(code) FROM links").fetchone()[0] == 2


def test_a_request_that_is_much_work_costs_more(school, monkeypatch):
    ana, school.sharing.requests = school.student(), Allowance(100, per_second=0)
    seconds = count()
    monkeypatch.setattr(time, "thread_time", lambda: next(seconds))
    assert [ana.get("/homework").status_code for _ in range(4)] == [200, 200, 200, 429]
