"""The coach's pages of a class, without a browser."""

import html
import io
import re
import time
import zipfile

import openpyxl
import pytest

import problemgen
from problemgen.sets.set_file import set_file_text
from problemgen.web import create_app
from tests.class_pages import NAMES, form_export, key_of

CLASS, WEEK = "/classes/1", "/classes/1/sets/1"


@pytest.fixture
def club(tmp_path):
    return problemgen.open_club(tmp_path)


@pytest.fixture
def group(club):
    return club.create_class("Orion <i>", NAMES)


@pytest.fixture
def week(group):
    made = problemgen.generate(problems="triangle-sas", students=NAMES, seed=1, title="Week <u>")
    return group.add_set(made)


@pytest.fixture
def coach(tmp_path):
    return create_app(tmp_path).test_client()


def send(coach, address, **fields):
    """Return the text of the page that the form leads to."""
    files = {k: (io.BytesIO(v), f"{k}.csv") for k, v in fields.items() if isinstance(v, bytes)}
    reply = coach.post(address, data=fields | files, follow_redirects=True)
    assert reply.status_code == 200, reply.text
    return html.unescape(reply.text)


def change(coach, *changes):
    sent = [dict(zip(("student", "part", "field", "value"), c, strict=True)) for c in changes]
    return coach.post(f"{WEEK}/grid", json=sent).json


def test_a_class_is_made_from_names_and_a_list_and_a_refusal_keeps_the_form(coach, club):
    page = send(coach, "/classes", name="Vega", names="Ana\n\nana")
    assert "Two students are called ana" in page and "Ana\n\nana</textarea>" in page
    send(coach, "/classes", name="Vega", names="Ana", roster=b"Name\nBen\nChidi\n")
    assert [s.name for s in club.open_class("Vega").students()] == ["Ana", "Ben", "Chidi"]


def test_students_come_and_go_with_their_marks(coach, group, week):
    week.save(1, key_of(week.sheet(1)))
    send(coach, f"{CLASS}/students/move", leave=1)
    assert "(left)" in coach.get(CLASS).text and len(group.students()) == 2
    send(coach, f"{CLASS}/students/move", back=1)
    send(coach, f"{CLASS}/students/1/rename", name="Ana Costa")
    assert "1 student joined" in send(coach, f"{CLASS}/students", names="Ana Costa\nDara")
    assert "1 new sheet" in send(coach, f"{WEEK}/sheets")
    assert (week.paper("Ana Costa").marks, week.paper("Dara").sheet) == (week.out_of, "Dara")


@pytest.mark.parametrize("is_marked", [False, True])
def test_every_link_opens_and_every_name_is_escaped(coach, group, week, is_marked):
    group.add_students("Latecomer")
    group.add_set(problemgen.generate(topics="proofs", count=1, variants=2, exam=True))
    if is_marked:
        rows = {NAMES[0]: {"1a": "<b>smudge"}, "<b>Stranger": {"1a": "1"}}
        send(coach, f"{WEEK}/upload", answers=form_export(rows))
        week.comment(1, "1a", "<b>")
    seen, waiting = set(), {"/classes"}
    while waiting:
        seen.add(address := waiting.pop())
        reply = coach.get(address)
        assert reply.status_code == 200, address
        if reply.mimetype == "text/html":
            assert not re.search("<b>(Silva|smudge|Stranger)|Orion <i>|Week <u>", reply.text)
            links = set(re.findall(r'href="(/classes[^"#?]*)', reply.text))
            waiting |= links - seen
    assert {f"{WEEK}/grid", f"{CLASS}/sets/2/students/4", f"{CLASS}/students/3"} < seen


def test_an_upload_counts_once_and_the_rest_is_settled(coach, group, week):
    ana, zoe = key_of(week.sheet(1)), key_of(week.sheet(3))
    file = form_export({NAMES[0]: ana | {"1a": "smudge"}, "Zed": zoe})
    for _ in range(2):
        assert "2 answers to settle" in send(coach, f"{WEEK}/upload", answers=file)
    assert {item.source for item in group.queue()} == {"answers.csv, row 2", "answers.csv, row 3"}
    smudge, stray = (item.id for item in group.queue())
    assert "cannot be read either" in send(coach, f"{CLASS}/queue", item=smudge, typed="blot")
    assert "not a number of marks" in send(coach, f"{CLASS}/queue", item=smudge, marks="x")
    send(coach, f"{CLASS}/queue", item=smudge, typed=ana["1a"])
    assert "Nothing is waiting" in send(coach, f"{CLASS}/queue", item=stray, student=3)
    assert [paper.marks for paper in week.papers()] == [week.out_of, None, week.out_of]


def test_the_ranking_counts_only_the_chosen_sets(coach, group, week):
    week.override(3, "1a", 1)
    send(coach, f"{CLASS}/follow-up", set=1)
    group.set(2).override(2, "1a", 0.5)

    def first(query):
        return re.search(r"students/(\d+)", coach.get(f"{CLASS}/ranking?{query}").text)[1]

    assert (first(""), first("set=2"), first("set=1&set=2")) == ("3", "2", "3")
    assert "Tick the sets" in coach.get(f"{CLASS}/ranking?chosen=on").text


def test_a_set_is_brought_in_once_and_printed_under_its_name(coach, group, no_pdf):
    made = problemgen.generate(problems="triangle-sas", students=NAMES, title="Week 3")
    file = set_file_text(made).encode()
    assert "The set is saved" in send(coach, f"{CLASS}/sets", set=file)
    assert "already has" in send(coach, f"{CLASS}/sets", set=file)
    address = coach.post(f"{WEEK}/files").location
    while "<progress" in (page := coach.get(address).text):
        time.sleep(0.02)
    archive = coach.get(re.search(r'href="(/downloads/[^"/]+)"', page)[1])
    assert "Week-3.zip" in archive.headers["Content-Disposition"]
    table = zipfile.ZipFile(io.BytesIO(archive.data)).read("answers.csv").decode()
    assert all(name in table for name in NAMES)


def test_export_backup_delete_and_restore(coach, club, week):
    week.override(2, "1a", 0.5)
    workbook = openpyxl.load_workbook(io.BytesIO(coach.get(f"{CLASS}/gradebook.xlsx").data))
    assert [cell.value for cell in workbook["Marks"][3][:2]] == [NAMES[1], 0.5]
    backup = coach.get(f"{CLASS}/backup").data
    refusal = send(coach, "/classes/restore", backup=backup)
    assert "already a class" in refusal and "--force" not in refusal
    for address in (f"{WEEK}/remove", f"{CLASS}/delete"):
        assert "Tick the box" in send(coach, address)
        send(coach, address, sure="on")
    assert club.classes() == []
    send(coach, "/classes/restore", backup=backup)
    assert club.classes()[0].gradebook().rows[1].marks == [0.5]


def test_a_progress_file_counts_towards_mastery(coach, group):
    file = (
        b"time,profile,problem,topic,code,marks,out_of,second_try\n"
        b"2026-03-14 18:30,me,triangle-sas,triangle,ABCDE,3,4,\n"
    )
    assert "student’s own page" in send(coach, f"{CLASS}/progress", progress=file)
    page = send(coach, f"{CLASS}/students/2/progress", progress=file)
    assert "1 new attempt" in page and "75%" in page


def test_changes_are_made_in_order_and_a_refusal_holds_up_no_other(coach, week):
    right = key_of(week.sheet(1))["1a"]
    reply = change(
        coach, (1, "1a", "typed", "1"), (1, "1a", "marks", "99"), (1, "1a", "marks", "nan"),
        (1, "9z", "typed", "1"), (77, "1a", "typed", "1"), (1, "1a", "marks", "0,5"),
        (1, "1a", "typed", right),
    )  # fmt: skip
    assert list(map(bool, reply["refusals"])) == [False, True, True, True, True, False, False]
    send(coach, f"{WEEK}/remark")
    part = week.paper(1).part("1a")
    assert (part.typed, part.automatic, part.marks) == (right, part.out_of, 0.5)
    assert coach.post(f"{WEEK}/grid", json=[{"student": "me"}]).status_code == 400


def test_a_trial_is_marked_and_not_kept(coach, week):
    fields = {"student": 1, "part": "1a", "text": key_of(week.sheet(1))["1a"]}
    assert coach.post(f"{WEEK}/grid/trial", data=fields).json["verdict"] == "correct"
    assert not week.paper(1).handed_in
