"""--force removes what the program wrote, and nothing else."""

import hashlib
import json
import os
from pathlib import Path

import pytest
from folders import FIRST_RELEASE, answered, fill_in, from_first_release, make_class, tree
from pypdf import PdfWriter
from pypdf.annotations import Text

import problemgen

pytestmark = pytest.mark.usefixtures("no_pdf")

OTHER_SET = ("generate", "--problem", "triangle-sss", "--force", "-o")
ONE_SHEET = {".set-files.json", "answers.csv", "key.html", "set.json", "worksheet.html"}
ONE_REPORT = {
    ".report-files.json",
    "feedback-001-Ravi.html",
    "marks.csv",
    "parts.csv",
    "report.html",
}


@pytest.fixture(params=["recorded", "record lost", "first release"])
def old_set(request, cli):
    if request.param == "first release":
        return from_first_release("set")
    make_class(cli, ["Zoë O'Neil", "Ravi"], "--split")
    if request.param == "record lost":
        Path("week/.set-files.json").unlink()
    return Path("week")


@pytest.fixture(params=["recorded", "first release"])
def old_report(request, cli):
    if request.param == "first release":
        return from_first_release("report")
    cli("grade", FIRST_RELEASE / "set", FIRST_RELEASE / "set/answers.csv", "--report", "report")
    return Path("report")


def report_again(cli, source=FIRST_RELEASE / "set/sheets/002-Ravi.csv"):
    return cli("grade", FIRST_RELEASE / "set", source, "--report", "report", "--force")


def edit(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new, 1))
    return path.read_bytes()


def test_an_untouched_set_goes_and_files_with_like_names_stay(cli, old_set):
    mine = dict.fromkeys(["sheets/2024-results.csv", "keys/003-Ravi.pdf", "notes.txt"], b"mine")
    for name, data in mine.items():
        (old_set / name).write_bytes(data)
    assert cli(*OTHER_SET, old_set).status == 0
    assert set(tree(old_set)) == {*ONE_SHEET, *mine}
    assert mine.items() <= tree(old_set).items()


def test_answers_to_other_problems_go_aside_and_can_still_be_marked(cli, old_set):
    typed = {name: fill_in(old_set / name) for name in ("answers.csv", "sheets/002-Ravi.csv")}
    before = answered(cli, old_set)
    assert str(old_set / "kept") in cli(*OTHER_SET, old_set).err
    assert typed.items() <= tree(old_set / "kept").items()
    assert answered(cli, old_set / "kept") == before
    again = fill_in(old_set / "answers.csv")
    cli("generate", "-n", 1, "--force", "-o", old_set)
    assert typed.items() <= tree(old_set / "kept").items()
    assert (old_set / "kept-2/answers.csv").read_bytes() == again


def test_an_edited_page_is_kept_and_pointed_out(cli, old_set):
    (page,) = old_set.glob("keys/002-*")
    end = b"%%EOF\n" if page.suffix == ".pdf" else b"</h1>"
    edited = edit(page, end, end + b"Well done")
    assert page.name in cli(*OTHER_SET, old_set).err
    assert page.read_bytes() == edited


@pytest.mark.parametrize("change", ["a comment", "a later time"])
def test_a_first_release_pdf_that_was_saved_again_is_kept(cli, change):
    page = from_first_release("set") / "keys/002-Ravi.pdf"
    if change == "a comment":
        writer = PdfWriter(clone_from=page)
        writer.add_annotation(0, Text(text="See me", rect=(0, 0, 9, 9)))
        writer.write(page)
    else:
        os.utime(page, (page.stat().st_mtime + 3600,) * 2)
    cli(*OTHER_SET, "set")
    assert set(tree("set")) == {*ONE_SHEET, "keys/002-Ravi.pdf"}


def test_a_coachs_files_with_our_names_go_aside(tmp_path):
    mine = {name: name.encode() for name in ("set.json", "answers.csv", "key.html")}
    for name, data in mine.items():
        (tmp_path / name).write_bytes(data)
    with pytest.warns(problemgen.ProblemgenWarning, match="Moved .*kept"):
        paths = problemgen.write_set(problemgen.generate(count=1), tmp_path, force=True)
    assert tree(tmp_path / "kept") == mine
    assert {path.name for path in paths} == ONE_SHEET - {".set-files.json"}


@pytest.mark.parametrize("text", ["", "{", "[]", '{"format": 1, "files": 3}', '{"format": "x"}'])
def test_a_damaged_record_loses_nothing(cli, text):
    make_class(cli, ["Ana", "Ravi"])
    edited = edit(Path("week/key.html"), b"Ana", b"Anna")
    Path("week/.set-files.json").write_text(text)
    assert cli(*OTHER_SET, "week").status == 0
    assert tree("week/kept") == {"key.html": edited}


def test_a_newer_record_stops_writing_but_not_marking(cli):
    make_class(cli, ["Ana"])
    Path("week/.set-files.json").write_text('{"format": 2}')
    assert "newer" in cli(*OTHER_SET, "week").refusal
    assert cli("grade", "week", "week/answers.csv").status == 0


def test_a_record_reaches_no_file_that_a_set_could_not_have(cli):
    make_class(cli, ["Ana"])
    Path("elsewhere").mkdir()
    Path("week/sheets").symlink_to("../elsewhere", target_is_directory=True)
    names = ["../outside.csv", str(Path("far.csv").absolute()), "notes.txt", "sheets/001-Ana.csv"]
    for name in names:
        Path("week", name).write_bytes(b"mine")
    record = json.loads(Path("week/.set-files.json").read_text())
    record["files"] += [[name, hashlib.sha256(b"mine").hexdigest()] for name in names]
    Path("week/.set-files.json").write_text(json.dumps(record))
    assert cli(*OTHER_SET, "week").status == 0
    assert all(Path("week", name).read_bytes() == b"mine" for name in names)


def test_an_untouched_report_goes_and_files_with_like_names_stay(cli, old_report):
    (old_report / "feedback-2025-parents.html").write_text("mine")
    assert report_again(cli).status == 0
    assert set(tree(old_report)) == {*ONE_REPORT, "feedback-2025-parents.html"}


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("marks.csv", b"Ravi,0", b"Ravi,2"),
        ("parts.csv", b"Ravi,1,a,,blank,0", b"Ravi,1,a,,blank,1"),
        ("report.html", b"<h2>Students", b"<p>Ravi was ill.</p><h2>Students"),
        ("report.html", b'<td class="count">0</td>', b'<td class="count">2</td>'),
        ("feedback-002-Ravi.html", b"</section>", b"<p>See me.</p></section>"),
        ("feedback-002-Ravi.html", b"The answer is", b"Nearly! The answer is"),
    ],
)
def test_a_report_changed_by_hand_is_kept(cli, old_report, name, old, new):
    edited = edit(old_report / name, old, new)
    run = report_again(cli)
    assert run.status == 0 and name in run.err
    assert edited in tree(old_report).values()


@pytest.mark.parametrize("through", ["itself", "a link to it", "a link from it"])
def test_an_input_of_grade_is_never_replaced(cli, through):
    Path("report").mkdir()
    real, link = Path("report/marks.csv").absolute(), Path("typed.csv").absolute()
    if through == "a link from it":
        real, link = link, real
    real.write_bytes((FIRST_RELEASE / "set/answers.csv").read_bytes())
    link.symlink_to(real)
    before = tree(".")
    run = report_again(cli, real if through == "itself" else "typed.csv")
    assert run.status == 2 and "is an input" in run.err
    assert tree(".") == before


def test_a_set_and_its_report_share_a_folder(cli):
    make_class(cli, ["Ravi"])
    cli("grade", "week", "week/answers.csv", "--report", "week")
    cli(*OTHER_SET, "week")
    assert set(tree("week")) == ONE_SHEET | ONE_REPORT


def test_a_class_list_in_the_folder_is_never_replaced(cli):
    Path("week").mkdir()
    for name in ("class.csv", "answers.csv"):
        Path("week", name).write_text("Ana\nRavi\n")
    command = (*OTHER_SET, "week", "--students")
    assert "is an input" in cli(*command, "week/answers.csv").refusal
    assert cli(*command, "week/class.csv").status == 0
    assert Path("week/class.csv").read_text() == "Ana\nRavi\n"


def test_single_files_do_not_replace_what_they_are_made_from(cli):
    make_class(cli, ["Ana"])
    for name in ("set.json", "answers.csv"):
        assert "input" in cli("export", "html", "week", "-o", f"week/{name}", "--force").refusal
    assert "input" in cli("progress", "--csv", "data/progress.sqlite3", "--force").refusal


def test_new_leaves_an_edited_schema(cli):
    cli("new", "first")
    assert cli("new", "second").err == ""
    Path("my-bank/problem.schema.json").write_text("{}")
    assert "was left" in cli("new", "third").err
    assert Path("my-bank/problem.schema.json").read_text() == "{}"
