"""What a student gets back, as a page and as the class's PDF."""

import io
import re
from dataclasses import replace
from html import unescape
from pathlib import Path
from urllib.parse import unquote

import pytest
from pypdf import PdfReader

import problemgen
from problemgen import web
from problemgen.charts import chart_of
from problemgen.club.feedback import saved_feedback
from problemgen.figures import figure_of
from problemgen.files.titles import title_stem
from problemgen.press import feedback, reports
from problemgen.press.feedback import Feedback, feedback_pages
from problemgen.press.templating import Look
from problemgen.problems.bank import built_in_bank
from problemgen.render.worked import work_out
from problemgen.sets.class_files.grading import Grading
from problemgen.sets.set_file import set_file_text
from tests.drawn import key_answers

FIRST_RELEASE = Path(__file__).parent / "data" / "first-release" / "templates"


def blank(sheets):
    return Grading(tuple(replace(problemgen.mark(s, []), student=s.student) for s in sheets))


def text_of(page):
    return " ".join(unescape(re.sub(r"(?s)<style>.*?</style>|<[^>]*>", "", page)).split())


def pages_in(folder):
    return [path.read_text("utf-8") for path in sorted(folder.glob("feedback-*.html"))]


def holds_working(page, instance):
    lines = [line for step in work_out(instance).steps for line in step.lines]
    return bool(lines) and all(line.typeset.__html__() in page for line in lines)


@pytest.fixture
def worked(monkeypatch):
    calls = []
    monkeypatch.setattr(feedback, "work_out", lambda each: calls.append(each) or work_out(each))
    return calls


def test_an_exams_page_has_its_own_working_figure_chart_table_and_scheme(no_pdf, tmp_path):
    with_data = [entry.load() for entry in built_in_bank().entries if entry.has_data]
    ids = [next(p.id for p in with_data if getattr(p, key)) for key in ("chart", "table")]
    made = problemgen.generate(
        problems=["sunset-from-summit", *ids], students=["Ana", "Ben"], exam=True, unguided=True
    )
    (tmp_path / "set.json").write_text(set_file_text(made), "utf-8")
    problemgen.write_report(blank(problemgen.open_set(tmp_path).sheets), tmp_path / "out")
    for page, sheet in zip(pages_in(tmp_path / "out"), made.sheets, strict=True):
        assert all(holds_working(page, instance) for instance in sheet.problems)
        drawn = [draw(each) for each in sheet.problems for draw in (figure_of, chart_of)]
        assert sum(each.svg in page for each in drawn if each) == len(list(filter(None, drawn))) > 1
        assert "material observations" in page and "Marking scheme" in page
        assert "problemgen " not in text_of(page)


def test_a_shared_sheet_is_worked_once(worked):
    (sheet,) = problemgen.generate(problems="triangle-sas").sheets
    pages = feedback_pages(list(map(Feedback, blank([sheet] * 3).students)), "Week", Look())
    assert len(worked) == 1 and all(holds_working(page, sheet.problems[0]) for page in pages)


def test_a_large_class_is_shown_an_example_and_told_so(no_pdf, tmp_path, monkeypatch, worked):
    monkeypatch.setattr(reports, "LARGE_CLASS", 2)
    sheets = problemgen.generate(problems="triangle-sas", variants=3, seed=1).sheets
    problemgen.write_report(blank(sheets), tmp_path)
    last = pages_in(tmp_path)[-1]
    assert len(worked) == 1 and holds_working(last, sheets[0].problems[0])
    assert "of an example" in last and key_answers(sheets[2].problems[0])[0] in text_of(last)
    files = reports.report_files(blank(sheets), "", Look(), full_feedback=True, with_pdf=True)
    assert holds_working(files["feedback-003-Variant-3.html"].decode(), sheets[2].problems[0])


def test_each_student_starts_a_sheet_and_force_spares_an_edited_pdf(pdf, tmp_path, monkeypatch):
    grading = blank(problemgen.generate(problems="triangle-sas", students=["Ana", "Ben"]).sheets)
    problemgen.write_report(grading, tmp_path, title="Week 3")
    texts = [page.extract_text() for page in PdfReader(tmp_path / "feedback.pdf").pages]
    starts = [number for number, text in enumerate(texts) if "Week 3" in text]
    assert [number % 2 for number in starts] == [0, 0]
    assert "Ben" in texts[starts[1]] and "Worked solution" in texts[starts[1]]
    with (tmp_path / "feedback.pdf").open("ab") as file:
        file.write(b"% a note")
    monkeypatch.setattr(reports, "LARGE_CLASS", 1)
    with pytest.warns(problemgen.ProblemgenWarning, match="Left the older feedback.pdf"):
        problemgen.write_report(grading, tmp_path, force=True)
    assert (tmp_path / "feedback.pdf").read_bytes().endswith(b"% a note")


@pytest.mark.parametrize("name", ["feedback.html", "parts.html"])
def test_a_template_of_the_first_release_still_serves(no_pdf, tmp_path, name):
    (tmp_path / name).write_bytes((FIRST_RELEASE / name).read_bytes())
    grading = blank(problemgen.generate(problems="triangle-sas").sheets)
    problemgen.write_report(grading, tmp_path / "out", templates=tmp_path)
    said = "problemgen show" if name == "feedback.html" else "Worked solution"
    assert said in text_of(pages_in(tmp_path / "out")[0])


def test_a_saved_set_has_the_coachs_comments_and_changed_marks(pdf, tmp_path):
    made = problemgen.generate(problems="hour-to-horizontal", title="Неделя 3", seed=1)
    juniors = problemgen.api.open_club(tmp_path).create_class("Juniors", ["Ana", "Ben"])
    saved, client = juniors.add_set(made), web.create_app(tmp_path).test_client()
    address = f"/feedback/{juniors.id}/{saved.id}.pdf"
    assert "Nobody has been marked" in client.get(address).text
    saved.save("Ana", {"1a": "1", "1b": key_answers(made.sheets[0].problems[0])[1]})
    saved.override("Ana", "1a", 1.5)
    saved.comment("Ana", "1a", "Mind the <sign>")
    saved.comment("Ana", None, "Much better")
    (text,) = map(text_of, feedback_pages(saved_feedback(saved), saved.title, Look()))
    assert "4.5 out of 5" in text and "changed the mark from 0 to 1.5" in text
    assert text.count("Mind the <sign>") == text.count("Much better") == 1
    reply = client.get(address)
    assert unquote(reply.headers["Content-Disposition"]).endswith("Неделя-3-feedback.pdf")
    assert "Much better" in PdfReader(io.BytesIO(reply.data)).pages[0].extract_text()


@pytest.mark.parametrize(
    ("title", "stem"),
    [
        ("Week 3", "Week-3"),
        ("सप्ताह ३", "सप्ताह-३"),
        ('..\\a/"b"\r\n', "a-b"),
        ("?", "set"),
        ("CON", "CON-set"),
        ("星" * 200, "星" * 40),
    ],
)
def test_a_title_makes_a_name_that_any_system_can_save(title, stem):
    assert title_stem(title) == stem


def test_grade_tells_a_large_class_how_to_get_it_all(cli, no_pdf, monkeypatch):
    monkeypatch.setattr(reports, "LARGE_CLASS", 1)
    cli("generate", "--problem", "triangle-sas", "--variants", 2, "-o", "set")
    Path("form.csv").write_text("student,1a\nVariant 1,1\nVariant 2,2\n")
    command = ("grade", "set", "form.csv", "--report", "out", "--force")
    assert "--full-feedback" in cli(*command).err and "an example" in pages_in(Path("out"))[1]
    assert cli(*command, "--full-feedback").status == 0
    assert "an example" not in pages_in(Path("out"))[1]
