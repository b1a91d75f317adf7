import os
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from pypdf import PdfReader

from problemgen import workers
from problemgen.errors import ProblemgenError
from problemgen.press import confinement, documents, limits
from problemgen.press.limits import Allowance, Limit
from problemgen.press.templating import Look

ONE_LONG_CALL = "{{ 1|round(300000000,'floor') }}"
DOUBLING = "{% set n=namespace(s='x') %}{% for a in range(40) %}{% set n.s=n.s~n.s %}{% endfor %}"
TALL = "{% for a in range(99999) %}<p style='break-after:page'>x</p>{% endfor %}"


@pytest.fixture(autouse=True)
def folder(tmp_path):
    """The coach's folder. No process that a test starts may be left running."""
    earlier = set(psutil.Process().children())
    (tmp_path / "look").mkdir()
    yield tmp_path / "look"
    assert set(psutil.Process().children()) <= earlier


def generate(cli, *options):
    return cli("generate", "--problem", "time-scales", "--templates", "look", "-o", "set", *options)


def refusal(cli, *options):
    message = generate(cli, *options).refusal
    assert not Path("set").exists()
    return message


def test_templates_can_be_overridden(cli, no_pdf):
    cli("templates", "look")
    Path("look/extra.css").write_text("h1 { color: teal }")
    Path("look/art").mkdir()
    Path("look/art/logo.svg").write_text("<svg/>")
    page = Path("look/worksheet.html")
    logo = '<img src="{{ image("art/logo.svg") }}"></header>'
    page.write_text(page.read_text("utf-8").replace("</header>", logo), "utf-8")
    generate(cli)
    html = Path("set/worksheet.html").read_text("utf-8")
    assert "color: teal" in html and "data:image/svg+xml;base64" in html


def test_copies_of_the_templates_give_the_same_class_set_and_report_in_few_processes(
    cli, no_pdf, monkeypatch
):
    started, start = [], confinement.WatchedHelper
    monkeypatch.setattr(confinement, "WatchedHelper", lambda: started.append(1) or start())
    cli("templates", "look")
    Path("answers.csv").write_text("student,1a\nVariant 1,1\nVariant 2,2\n")
    for name, options in (("built-in", []), ("own", ["--templates", "look"])):
        cli("generate", "-n", 2, "--seed", 1, "--variants", 3, "-o", name, *options)
        assert cli("grade", name, "answers.csv", "--report", f"{name}/r", *options).status == 0
    pages = [path.relative_to("own") for path in Path("own").rglob("*.html")]
    assert len(pages) > 5 and len(started) == 2
    for page in pages:
        assert Path("own", page).read_bytes() == Path("built-in", page).read_bytes()


def test_a_class_is_printed_in_order_by_two_helpers(cli, pdf, folder, monkeypatch):
    monkeypatch.setattr(workers, "cores", lambda: 2)
    (folder / "extra.css").write_text("h1::after { content: 'Comets' }")
    assert generate(cli, "--variants", 2).status == 0
    text = "".join(page.extract_text() for page in PdfReader("set/worksheet.pdf").pages)
    assert text.count("Comets") == 2 and text.index("Variant 1") < text.index("Variant 2")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n{{ missing }}", "line 2: 'missing' is undefined"),
        ("\n\n{% if %}", "line 3"),
        ("{{ title.__class__.__mro__ }}", "unsafe"),
        ("{{ sheet.problems[0].problem.parse_file('private.json') }}", "no attribute"),
        ("{{ image('../private.png') }}", "not a picture inside"),
        ("{% include '../private.png' %}", "line 1: ../private.png"),
        (TALL, "more than 2.05 MB of text"),
        ("{{ ';base64,' ~ 'A' * 26000000 }}", "more than 25 MB"),
    ],
)
def test_a_faulty_template_is_refused(cli, no_pdf, folder, text, message):
    Path("private.png").write_text("secret")
    (folder / "key.html").write_text(text)
    said = refusal(cli)
    assert "key.html" in said and message in said


@pytest.mark.parametrize(
    ("text", "allowance", "message"),
    [
        (ONE_LONG_CALL, Allowance(Limit(2), Limit(500)), "ran for more than 2 seconds"),
        (DOUBLING, Allowance(Limit(60), Limit(150)), "took more than 150 MB of memory"),
    ],
)
def test_a_greedy_template_is_stopped(cli, no_pdf, folder, monkeypatch, text, allowance, message):
    monkeypatch.setattr(limits, "RENDERING", allowance)
    (folder / "worksheet.html").write_text(text)
    assert f"worksheet.html {message}" in refusal(cli, "--variants", 3)


def test_styles_alone_cannot_print_for_ever(cli, pdf, folder, monkeypatch):
    monkeypatch.setattr(limits, "PRINTING", Allowance(Limit(2), Limit(500)))
    (folder / "extra.css").write_text("body { columns: 999999999999 }")
    assert "Printing a document ran for more than 2 seconds" in refusal(cli)


def test_a_report_is_printed_within_the_limits_too(cli, pdf, folder, monkeypatch):
    cli("generate", "-n", "1", "-o", "set")
    (folder / "extra.css").write_text("h1 { color: teal }")
    monkeypatch.setattr(limits, "PRINTING", Allowance(Limit(0.01), Limit(450)))
    run = cli("grade", "set", "set/answers.csv", "-o", "marks", "--templates", folder)
    assert "Printing a document" in run.err
    assert not Path("marks").exists()


def test_the_documents_together_are_limited(cli, no_pdf, folder, monkeypatch):
    monkeypatch.setattr(limits, "ALL_DOCUMENTS_MB", Limit(3))
    (folder / "extra.css").write_text(" " * 1_000_000)
    assert "came to more than 3 MB" in refusal(cli, "--variants", 3)


def test_the_limits_grow_with_a_sheet_and_more_slowly_with_a_class():
    assert limits.problems_in({"questions": [0] * 3, "constants": [0] * 50}) == 3
    assert limits.problems_in({"students": (0,) * 300, "title": "x" * 999}) == 30
    assert limits.problems_in({"notices": [0] * 99_999}) == 200


def test_a_page_with_an_endless_character_reference_is_written():
    assert documents.html_document(f"&#{'9' * 5000};", "").startswith(b"&#999")


@pytest.mark.parametrize(
    ("link", "text"),
    [
        ("worksheet.html", ""),
        ("print.css", ""),
        ("extra.css", ""),
        ("other.txt", "{% include 'other.txt' ignore missing %}"),
        ("logo.png", "{{ image('logo.png') }}"),
        ("art", "{{ image('art/private.png') }}"),
    ],
)
def test_a_link_is_refused(cli, no_pdf, folder, tmp_path, link, text):
    (tmp_path / "private.png").write_text("secret")
    (folder / link).symlink_to(tmp_path if link == "art" else tmp_path / "private.png")
    (folder / "key.html").write_text(text)
    assert f"{link} is a link" in refusal(cli)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="Windows has no pipes in folders")
def test_a_pipe_or_a_broken_link_is_refused(folder):
    os.mkfifo(folder / "extra.css")
    with pytest.raises(ProblemgenError, match=r"extra\.css is a link, or not a plain file"):
        Look(templates=folder)
    (folder / "key.html").symlink_to("nowhere")
    with pytest.raises(ProblemgenError, match=r"key\.html is a link"):
        Look(templates=folder)


def test_the_folder_itself_may_be_a_link(folder, tmp_path):
    (folder / "extra.css").write_text("teal")
    (tmp_path / "shortcut").symlink_to(folder)
    assert Look(templates=tmp_path / "shortcut").css().endswith("teal")


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def eventually(is_true):
    return any(is_true() or time.sleep(0.05) for _ in range(1200))


def test_a_helper_in_one_long_call_ends_when_its_parent_is_killed(folder):
    (folder / "quick.html").write_text("ready")
    (folder / "key.html").write_text(ONE_LONG_CALL)
    script = (
        "import pathlib, sys; from problemgen.press.templating import Look; "
        "look = Look(templates=pathlib.Path(sys.argv[1])); "
        "print(look.render('quick.html'), flush=True); input(); look.render('key.html')"
    )
    command, pipe = [sys.executable, "-c", script, folder], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, bufsize=0) as parent:
        assert parent.stdout.readline().strip() == b"ready"
        children = psutil.Process(parent.pid).children(recursive=True)
        before = sum(child.cpu_times().user for child in children)
        parent.stdin.write(b"\n")
        assert eventually(lambda: sum(c.cpu_times().user for c in children) > before + 0.2)
        parent.kill()
    assert eventually(lambda: all(map(has_ended, children)))
