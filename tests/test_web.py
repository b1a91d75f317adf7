"""The web app's guards, and what it lets out, without a browser."""

import io
import re
import socket
import time

import pytest
from pypdf import PdfReader

import problemgen
from problemgen import web
from problemgen.sets.set_file import set_file_text
from tests.drawn import key_answers


@pytest.fixture
def client(tmp_path):
    return web.create_app(tmp_path).test_client()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, tmp_path, headers):
    assert client.post("/attempts", headers=headers).status_code == 403
    assert client.get("/progress.csv", headers=headers).status_code == 403
    assert client.post("/attempts").location == "/attempts/1"


def test_an_oversized_upload_is_refused(client):
    too_much = {"CONTENT_LENGTH": str(web.MAX_UPLOAD_BYTES + 1)}
    reply = client.post(
        "/mark/class", data={"set": (io.BytesIO(), "a")}, environ_overrides=too_much
    )
    assert reply.status_code == 413 and "too large" in reply.text


def test_no_path_comes_from_a_request(client, tmp_path):
    plan = tmp_path / "plan.yaml"
    plan.write_text("sections: [{count: 1}]")
    for address in ("/make", "/rounds"):
        assert "Choose one of the plans" in client.post(address, data={"plan": str(plan)}).text
    reply = client.post("/mark/class", data={"set": (io.BytesIO(b"{"), f"../..{plan}")})
    assert reply.status_code == 400 and "plan.yaml" in reply.text
    assert "upload" not in reply.text and plan.read_text().startswith("sections")


@pytest.mark.parametrize(
    ("address", "fields", "said"),
    [
        ("/make", {"count": "many"}, "not a whole number"),
        ("/make", {"count": "0"}, "from 1 to 200"),
        ("/make", {"topic": "comets"}, "comets"),
        ("/make", {"names": "A\na"}, "Two students"),
        ("/make", {"paper": "a0"}, "paper size"),
        ("/mark/sheet?code=12345", {}, "code"),
        ("/mark/class", {}, "set.json"),
        ("/attempts/99999999999999999999", {}, "no such attempt"),
        ("/rounds/7", {}, "no such round"),
    ],
)
def test_bad_input_gets_a_page_that_says_why(client, address, fields, said):
    reply = client.post(address, data=fields)
    assert reply.status_code == 400
    assert said in re.search(r'role="alert">(.*)', reply.text)[1]


def test_answers_stay_on_the_server_until_the_attempt_ends(client, tmp_path):
    address = client.post("/attempts", data={"topic": "triangle", "level": "1"}).location
    instance = problemgen.open_practice(tmp_path).attempt(1).instance
    right = key_answers(instance)[0]
    seen = [client.get(address).text]
    seen += [client.post(address, data={"tries": 0, "hint": n}).text for n in range(4)]
    seen.append(client.post(address, data={"tries": 0, "answer": "1"}, follow_redirects=True).text)
    assert "Hint 2" in seen[-1] and "second try" in seen[-1]
    # The code would rebuild the answers.
    assert not any(secret in text for text in seen for secret in (right, instance.code))
    echo = client.post("/echo", data={"attempt": 1, "part": "a", "text": right}).json
    assert echo.keys() == {"readable", "text"}
    assert (
        right in client.post(address, data={"tries": 1, "give_up": 1}, follow_redirects=True).text
    )


def test_rows_can_be_assigned_and_unassigned_though_none_matched(client, no_pdf):
    named = problemgen.generate(problems="triangle-sas", students=["Ana", "Ben"], azimuth="south")
    form = f"Name,1a\nBenji,{key_answers(named.sheets[1].problems[0])[0]}\n"
    files = {"set": set_file_text(named), "answers": form}
    sent = {name: (io.BytesIO(text.encode()), name) for name, text in files.items()}
    address = client.post("/mark/class", data=sent).location
    marks = address.replace("/mark/class", "/downloads") + "/marks.csv"
    assert "Nobody has been marked" in client.get(address).text
    assert client.post(f"{address}/assign", data={"student-0": 2}).status_code == 400
    page = client.post(f"{address}/assign", data={"student-0": 1}, follow_redirects=True).text
    assert "was assigned to Ben" in page and "--azimuth" in page and "upload" not in page
    assert re.match(r"Ben,[1-9]", client.get(marks).text.splitlines()[1])
    client.post(f"{address}/assign", data={"student-0": ""})
    assert client.get(marks).status_code == 404


def test_the_preview_shows_the_students_of_the_chosen_column(client):
    roster = (io.BytesIO(b"Name,Child\nEva,Ana\nJo,Ben\n"), "class.csv")
    fields = {"count": 1, "roster": roster, "name_column": "Child"}
    page = client.post("/make", data=fields, follow_redirects=True).text
    assert "2 students: <bdi>Ana</bdi>; <bdi>Ben</bdi>" in page


def test_a_running_round_cannot_be_opened_as_a_drill(client):
    client.post("/rounds", data={"plan": "topic-drill"})
    assert client.post("/attempts/1", data={"tries": 0, "give_up": 1}).status_code == 404


def test_a_port_in_use_is_refused_plainly(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in cli("serve", "--no-browser", "--port", taken.getsockname()[1]).refusal


@pytest.mark.parametrize(
    ("fields", "is_compact"),
    [({"variants": 3}, True), ({"variants": 3, "compact": "off"}, False), ({}, False)],
)
def test_a_class_is_compact_by_default_and_pages_are_counted(client, pdf, fields, is_compact):
    preview = client.post("/make", data={"count": 2, "level": 1, **fields}).location
    assert ("· compact" in client.get(preview).text) == is_compact
    files = client.post(f"{preview}/print").location
    while "Download everything" not in (page := client.get(files).text):
        assert "<progress" in page
        time.sleep(0.05)
    assert ("answer-table.pdf" in page) == (bool(fields) and not is_compact)
    worksheet = client.get(re.search(r'href="([^"]*)">worksheet.pdf', page)[1]).data
    assert f"worksheet.pdf: <b>{len(PdfReader(io.BytesIO(worksheet)).pages)} page" in page
