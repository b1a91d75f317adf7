import csv
import io
import json
import signal
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import problemgen
from problemgen import ProblemgenError, workers
from problemgen.files.spreadsheets import csv_bytes
from problemgen.sets.class_files.answer_files import COLUMNS, blank_rows
from tests.drawn import key_answers, mixed_class

NAMES = ["Zoë Müller", "Иван Петров", 'O"Neil </style><b>', "محمد علي"]


def by_student(problem_set):
    return {sheet.student: sheet for sheet in problem_set.sheets}


def right_answers(sheet):
    shown = problemgen.to_json(sheet)["problems"]
    return [a.get("correct", a["text"]) for problem in shown for a in problem["answers"].values()]


def fill_in(folder, rename=lambda name: name):
    """Write answers.csv with each student's own right answers."""
    path = Path(folder) / "answers.csv"
    header, *rows = csv.reader(io.StringIO(path.read_text("utf-8-sig")))
    typed = [text for sheet in problemgen.open_set(folder).sheets for text in right_answers(sheet)]
    filled = [[rename(row[0]), *row[1:4], text] for row, text in zip(rows, typed, strict=True)]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *filled])


def test_everyone_has_the_same_problems_with_their_own_numbers_and_code():
    sheets = problemgen.generate(count=4, seed=3, students=NAMES).sheets
    assert len({tuple(each.problem.id for each in sheet.problems) for sheet in sheets}) == 1
    assert len({str([each.givens for each in sheet.problems]) for sheet in sheets}) == 4
    for sheet in sheets:
        assert problemgen.open_code(sheet.code).sheets[0].problems == sheet.problems


def test_adding_a_name_changes_nobody_else():
    before = by_student(problemgen.generate(count=3, seed=3, students=NAMES))
    after = by_student(problemgen.generate(count=3, seed=3, students=["Aaa", *reversed(NAMES)]))
    assert before == {name: after[name] for name in NAMES}


def test_an_exam_grows_from_its_set_file(cli, no_pdf):
    Path("few.txt").write_text("\n".join(NAMES[:2]), "utf-8")
    Path("all.txt").write_text("\n".join(NAMES), "utf-8")
    few = cli("generate", "-n", 2, "--exam", "--students", "few.txt", "-o", "few", "--json").json
    more = cli("generate", "--from", "few", "--students", "all.txt", "--json").json
    assert more["sheets"][:2] == few["sheets"] and len(more["sheets"]) == 4


def workbook(rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        "Zoë Müller\r\n\r\n 学生 \r\n".encode("utf-16"),
        "Class list\nNo;First name;Surname;E-mail\n1;Zoë;Müller;z@x.org\n2;学生;;\n".encode(),
        "1,Zoë Müller,z@x.org\n2,学生,\n".encode(),
        "student,problem,part,answer\nZoë Müller,1,a,\nZoë Müller,1,b,\n学生,1,a,\n".encode(),
        workbook([["Timestamp", "Name"], ["today", "Zoë Müller"], ["today", "学生"]]),
    ],
)
def test_rosters(tmp_path, data):
    (tmp_path / "roster").write_bytes(data)
    assert problemgen.read_roster(tmp_path / "roster") == ["Zoë Müller", "学生"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"students": ["Ann", "ANN"]}, "Two students"),
        ({"students": []}, "from 1 to"),
        ({"variants": 0}, "from 1 to"),
        ({"variants": 2, "students": ["Ann"]}, "not both"),
    ],
)
def test_bad_classes(options, message):
    with pytest.raises(ProblemgenError, match=message):
        problemgen.generate(count=1, **options)


def test_each_student_starts_on_a_fresh_sheet_of_paper(pdf, tmp_path):
    problem_set = problemgen.generate(problems=["triangle-sas"], students=NAMES[:3])
    problemgen.write_set(problem_set, tmp_path)
    pages = [page.extract_text() for page in PdfReader(tmp_path / "worksheet.pdf").pages]
    assert len(pages) == 6 and pages[1::2] == [""] * 3
    table = "".join(PdfReader(tmp_path / "answer-table.pdf").pages[0].extract_text().split())
    for page, sheet in zip(pages[::2], problem_set.sheets, strict=True):
        assert page.count(sheet.student) == 2 and sheet.code in page
        assert "".join(right_answers(sheet)) in table


def test_one_file_each(cli, no_pdf):
    Path("names.txt").write_text("\n".join(["../../up", *NAMES[:2]]), "utf-8")
    cli("generate", "-n", 1, "--students", "names.txt", "--split", "-o", "set")
    stems = ["001-up", "002-Zoë-Müller", "003-Иван-Петров"]
    assert sorted(p.name for p in Path("set/keys").iterdir()) == [f"{s}.html" for s in stems]
    assert len(list(Path("set/sheets").iterdir())) == 6
    cli("generate", "-n", 1, "-o", "set", "--force")
    assert not list(Path("set").glob("*/*"))


@pytest.mark.parametrize("options", [[], ["--exam"], ["--choices"], ["--exam", "--choices"]])
@pytest.mark.parametrize("renamed", [False, True])
def test_each_variant_is_marked_on_its_own_numbers(cli, no_pdf, options, renamed):
    ids = ("--problem", "sidereal-time-basics", "--problem", "hour-to-horizontal")
    cli("generate", *ids, "--variants", 5, "-o", "set", *options)
    fill_in("set", lambda name: name.replace("Variant", "Pupil") if renamed else name)
    graded = cli("grade", "set", "--json").json
    assert [each["marks"] for each in graded["students"]] == [7] * 5
    assert graded["students"][0]["name"] == ("Pupil 1" if renamed else "Variant 1")
    assert graded["notices"] == []


def test_a_form_names_the_variant(cli, no_pdf):
    cli("generate", "--problem", "triangle-four-part", "--variants", 3, "-o", "set")
    (answer,) = right_answers(problemgen.open_set("set").sheets[1])
    Path("form.csv").write_text(f"Name,Variant,1a\nAnn,2,{answer}\nBo,,{answer}\n", "utf-8")
    graded = cli("grade", "set", "form.csv", "--json").json
    assert [(each["name"], each["marks"]) for each in graded["students"]] == [("Ann", 3)]
    assert "which variant" in graded["notices"][0]
    assert "--student" in cli("grade", "set", stdin=answer).refusal
    assert (
        cli("grade", "set", "--student", 2, "--json", stdin=answer).json["students"][0]["marks"]
        == 3
    )


def test_an_exam_prints_nothing_that_rebuilds_it(cli, no_pdf):
    made = cli("generate", "--exam", "-n", 3, "-o", "exam", "--json").json["sheets"][0]
    saved = json.loads(Path("exam/set.json").read_text())
    for name in ("worksheet.html", "answers.csv"):
        text = Path("exam", name).read_text("utf-8")
        assert made["paper"] in text
        assert not any(secret in text for secret in (saved["code"], saved["secret"], "Sheet code"))
    assert [made["code"], *(problem["code"] for problem in made["problems"])] == [None] * 4
    assert "set folder" in cli("grade", made["paper"]).refusal
    public = problemgen.to_json(problemgen.open_code(saved["code"]))["sheets"][0]
    assert [p["givens"] for p in public["problems"]] != [p["givens"] for p in made["problems"]]


def test_a_helper_process_gives_results_in_order_and_its_errors_are_raised_here(monkeypatch):
    from functools import partial

    monkeypatch.setattr(workers, "cores", lambda: 3)
    assert workers.run_all([partial(pow, 2, n) for n in range(9)]) == [2**n for n in range(9)]
    assert workers.run_all([]) == []
    with pytest.raises(ProblemgenError, match="no problem"):
        workers.run_all([int, *[partial(problemgen.draw, "nothing")] * 3])


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
def test_a_long_run_shows_progress_and_ctrl_c_leaves_nothing(pdf, tmp_path):
    command = [sys.executable, "-m", "problemgen", "generate", "--variants", "60", "-n", "3"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as run:
        assert next(line for line in run.stderr if line.startswith("Printing: "))
        run.send_signal(signal.SIGINT)
        assert "Traceback" not in run.stderr.read()
    assert run.returncode == 130
    assert list(tmp_path.iterdir()) == []


def test_a_class_is_marked_rightly_when_a_form_asks_in_another_order(tmp_path):
    steps = {
        "ahead": "{kind: angle, symbol: a, working: ahead = x + 10°}",
        "behind": "{kind: angle, symbol: b, working: behind = x - 10°}",
    }

    def asking(*names):
        worked = ", ".join(f"{name}: {steps[name]}" for name in names)
        asked = ", ".join(
            f"{name}: {{prompt: Find it., marks: 1, tolerance: 0.1°}}" for name in names
        )
        return f"steps: {{{worked}}}", f"ask: {{{asked}}}"

    lines = [
        "format: 1", "id: own", "number: 5000", "title: Own", "topic: triangle", "level: 1",
        "given: {x: {kind: angle, range: [20, 70], round: 1°}}", "statement: It is {{ x }}.",
        *asking("ahead", "behind"),
        f"forms: [{{drop: [ahead, behind], {', '.join(asking('behind', 'ahead'))}}}]",
    ]  # fmt: skip
    (tmp_path / "own.yaml").write_text("\n".join(lines), "utf-8")
    problem_set = mixed_class(8, problems="own", seed=1, banks=tmp_path)
    assert len({sheet.problems[0].answers[0].name for sheet in problem_set.sheets}) == 2
    rows = [
        (*row[:-1], typed)
        for sheet in problem_set.sheets
        for row, typed in zip(blank_rows(sheet), key_answers(sheet.problems[0]), strict=True)
    ]
    (tmp_path / "class.csv").write_bytes(csv_bytes([COLUMNS, *rows]))
    grading = problemgen.grade(problem_set, tmp_path / "class.csv")
    assert [marks.marks for marks in grading.students] == [2] * 8
