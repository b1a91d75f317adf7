"""Every route of the app, as each visitor who must not get in. A new route needs no line here."""

import re
from urllib.parse import quote

import pytest
from werkzeug.routing import AnyConverter, IntegerConverter

import problemgen
from problemgen.club.homework import Homework
from problemgen.errors import collected_warnings
from problemgen.web import shelf
from problemgen.web.access import rule_of
from problemgen.web.downloads import Titled
from problemgen.web.limits import Allowance
from problemgen.web.rules import Rule
from tests.drawn import key_answers
from tests.shared_app import School

TYPED = "123.4567"


@pytest.fixture(scope="module")
def school(tmp_path_factory):
    """Ana has the first of everything, so that the id 1 always leads to her work."""
    school = School(tmp_path_factory.mktemp("data"))
    school.sharing.requests = school.sharing.guesses = Allowance(10**9, per_second=0)
    ana, names = school.student(), [student.name for student in school.saved.students()]
    ana.post("/attempts", data={"topic": "triangle", "level": 1, "token": "1"})
    ana.post("/attempts/1", data={"tries": 0, "answer": TYPED})
    ana.post("/rounds", data={"plan": "topic-drill", "topic": "triangle", "token": "1"})
    ana.post("/rounds/1", data={"place": 1, "answer": TYPED, "saved": ""})
    made = problemgen.generate(problems="triangle-sas", students=names, seed=7654321)
    school.set = school.saved.add_set(made)
    school.homework = Homework(school.set)
    with collected_warnings():
        school.homework.assign(due="2999-01-01", tries=5, hints=True)
    ana.post("/homework/1/1", data={"tries": 0, "answer": TYPED})
    assert school.set.paper("Ana Kovač").part("1a").typed == TYPED
    with school.app.app_context():
        shelf.put(Titled(token="1", title="Key", files={"1": TYPED.encode()}))
    (school.profile,) = school.practice.profiles()
    school.hidden = [
        "Kovač", TYPED, made.code, "7654321", school.secret, *school.codes,
        *(sheet.code for sheet in made.sheets), *(s.problems[0].code for s in made.sheets),
        *(key_answers(sheet.problems[0])[0] for sheet in made.sheets),
    ]  # fmt: skip
    return school


def requests_of(app):
    for route in app.url_map.iter_rules():
        values = {
            name: 1 if isinstance(kind, IntegerConverter)
            else min(kind.items) if isinstance(kind, AnyConverter) else "1"
            for name, kind in route._converters.items()
        }  # fmt: skip
        address = route.build(values)[1].partition("?")[0]
        for method in sorted(route.methods - {"HEAD", "OPTIONS"}):
            reached, _ = app.url_map.bind("localhost").match(address, method)
            yield rule_of(app, reached), method, address


def anas_work(school):
    practice = school.practice
    drafts = [attempt.draft for attempt in practice.round(1).attempts]
    attempt, paper = practice.attempt(1), school.set.paper("Ana Kovač")
    works = school.homework.of("Ana Kovač").sitting().works
    return attempt.typed, attempt.hints_taken, drafts, practice.round(1).ended, paper, works


def test_every_route_has_a_rule(school):
    routes = school.app.url_map.iter_rules()
    assert [str(route) for route in routes if rule_of(school.app, route.endpoint) is None] == []


def test_a_route_with_no_rule_is_refused_even_to_the_coach(tmp_path):
    school = School(tmp_path)
    school.app.add_url_rule("/new", "new", lambda: "open")
    assert school.coach().get("/new").status_code == 403


@pytest.mark.parametrize("who", ["stranger", "revoked", "another student"])
def test_no_route_gives_away_or_changes_what_is_anothers(school, who):
    before, client = anas_work(school), school.stranger()
    if who == "revoked":
        client = school.student(2)
        school.links.revoke(school.saved, "Chidi")
        assert client.post("/join", data={"code": school.codes[2]}).status_code == 403
    elif who == "another student":
        client = school.student(1)
    cookie = client.get_cookie("problemgen-student", "192.168.1.20")
    client.set_cookie("profile", quote(school.profile), domain="192.168.1.20")
    ids = ("attempt", "student", "student_id", "class", "set", "token", "place")
    fields = dict.fromkeys(ids, "1") | {"profile": school.profile, "part": "a", "text": "5"}
    fields |= {"tries": "1", "answer": "5", "saved": "", "end": "on", "plan": "topic-drill"}
    for rule, method, address in requests_of(school.app):
        if cookie:
            client.set_cookie(cookie.key, cookie.value, domain=cookie.domain)
        reply = client.open(address, method=method, query_string=fields, data=fields)
        is_allowed = rule is Rule.ANYONE or (rule is Rule.STUDENT and who == "another student")
        assert reply.status_code < 500 if is_allowed else reply.status_code == 403, address
        if re.fullmatch(r"/(attempts|rounds)/1", address) or address == "/echo":
            assert reply.status_code in (400, 403), address
        if is_allowed and reply.location:
            reply = client.get(reply.location)
        seen = reply.get_data().decode(errors="replace") + str(reply.headers)
        assert [secret for secret in school.hidden if secret in seen] == [], (method, address)
    assert anas_work(school) == before


def test_no_route_makes_a_change_for_another_site(school):
    coach = school.coach()
    del coach.environ_base["HTTP_ORIGIN"]
    for _, method, address in requests_of(school.app):
        for headers in ({}, {"Origin": "http://other.example"}) if method != "GET" else ():
            assert coach.open(address, method=method, headers=headers).status_code == 403, address
