import csv
import datetime
import io
import zipfile
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import problemgen
from problemgen import ProblemgenError
from problemgen.files import spreadsheets
from problemgen.sets.sheets import Heading, ProblemSet, Sheet

PROBLEMS = (
    problemgen.solve("hour-to-horizontal", lat=34.0522, dec="-5d23m28s", hour_angle="2h"),
    problemgen.solve("julian-to-date", jd=2460739.39583),
    problemgen.solve("eot-circular-orbit", days=198, obliquity=23.5),
)
SET = ProblemSet(Heading("Week 3"), (Sheet("80000-00000", PROBLEMS),), "80000-00000")
SLOTS = [(place, answer) for place, each in enumerate(PROBLEMS, 1) for answer in each.answers]
CLASS = {
    "Zoë Müller": ["41°26’", "221,6", "4 March 2025", "21:30", "Tuesday", "12:55:48", "4:49"],
    "Ravi": ["48.57", "", "2025-03-05", "9:30 pm", "wed", "12.93", "-4.82"],
}
VERDICTS = {
    "Zoë Müller": ["correct"] * 7,
    "Ravi": ["wrong", "blank", "wrong", "correct", "follow-through", "correct", "wrong"],
}
LONG = [
    ["student", "problem", "part", "asked", "answer"],
    *(
        [name, str(place), answer.name, "as asked, here", text]
        for name, texts in CLASS.items()
        for (place, answer), text in zip(SLOTS, texts, strict=True)
    ),
]
LABELS = [f"{place}{answer.letter}" for place, answer in SLOTS]


def text_of(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


@pytest.fixture
def graded(tmp_path):
    def grade(*contents, problem_set=SET, **options):
        paths = [tmp_path / f"file{number}.csv" for number in range(1, len(contents) + 1)]
        for path, content in zip(paths, contents, strict=True):
            content = text_of(content) if isinstance(content, list) else content
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return problemgen.grade(problem_set, paths, **options)

    return grade


def verdicts(grading):
    return {marks.student: [str(p.verdict) for p in marks.parts] for marks in grading.students}


GOOGLE = [
    ["Timestamp", "Email Address", "Your name", *(f"{label}. Find it" for label in LABELS)],
    *(["2026/01/05 9:00", "x@example.org", name, *texts] for name, texts in CLASS.items()),
]
MICROSOFT = [
    ["ID", "Start time", "Completion time", "Email", "Name", "Name2"]
    + [t for p, a in SLOTS for t in (f"Q{p} ({a.letter})", f"Points - Q{p} ({a.letter})")],
    *(
        [1, "then", "now", "anonymous", "", name, *(cell for t in texts for cell in (t, 0))]
        for name, texts in CLASS.items()
    ),
]
AS_EXCEL_STORES_THEM = [
    ["name", *LABELS],
    [
        "Zoë Müller", datetime.timedelta(hours=41, minutes=26), 221.6,
        datetime.datetime(2025, 3, 4),
        datetime.time(21, 30), "Tuesday", datetime.time(12, 55, 48), datetime.time(4, 49),
    ],
    ["Ravi", 48.57, None, datetime.date(2025, 3, 5), datetime.time(21, 30), "wed", 12.93, -4.82],
]  # fmt: skip
SAVED = {
    "clean": text_of(LONG),
    "byte-order mark": text_of(LONG).encode("utf-8-sig"),
    "UTF-16 with tabs": text_of(LONG, "\t").encode("utf-16"),
    "UTF-16 without a mark": text_of(LONG).encode("utf-16-be"),
    "semicolons": "sep=;\n" + text_of(LONG, ";"),
    "old Mac line ends": text_of(LONG).replace("\r\n", "\r"),
    "title and empty rows": [["Week 3, answers"], [], LONG[0], [""] * 5, *LONG[1:], [], []],
    "columns reordered and re-cased": [
        [c.upper() for c in LONG[0][::-1]],
        *(r[::-1] for r in LONG[1:]),
    ],
    "rows sorted": [LONG[0], *sorted(LONG[1:], key=lambda row: row[2])],
    "names written once": [LONG[0], *([r[0] * (r[2] == "alt"), *r[1:]] for r in LONG[1:])],
    "two files pasted together": [*LONG[:8], LONG[0], *LONG[8:]],
    "times rewritten": text_of(LONG).replace("4:49", "04:49:00 AM").replace("21:30", "9:30:00 PM"),
    "guarded cells": text_of(LONG).replace("-4.82", "'-4.82").replace("4:49", '"=""4:49"""'),
    "problem numbers with exponents": [
        LONG[0],
        *([r[0], f"{r[1]}.00E+00", *r[2:]] for r in LONG[1:]),
    ],
    "xlsx": workbook([], LONG),
    "Google form": GOOGLE,
    "Microsoft form": workbook(MICROSOFT),
    "xlsx times, dates and numbers": workbook(AS_EXCEL_STORES_THEM),
}


@pytest.mark.parametrize("way", SAVED)
def test_the_marks_do_not_depend_on_how_the_file_was_saved(graded, way):
    grading = graded(SAVED[way])
    assert verdicts(grading) == VERDICTS
    assert grading.notices == ()


def test_a_windows_code_page_is_read_and_its_guess_reported(graded):
    grading = graded(text_of(LONG, ";").encode("cp1252"))
    assert verdicts(grading) == VERDICTS
    assert "--encoding" in grading.notices[0]
    cyrillic = text_of(LONG).replace("Zoë Müller", "Зоя").encode("cp1251")
    assert verdicts(graded(cyrillic, encoding="cp1251"))["Зоя"] == VERDICTS["Zoë Müller"]


def test_files_without_names_take_their_file_names(graded):
    nameless = [["", *row[1:]] for row in LONG[1:]]
    grading = graded([LONG[0], *nameless[:7]], [LONG[0], *nameless[7:]])
    assert verdicts(grading) == dict(zip(["file1", "file2"], VERDICTS.values(), strict=True))


@pytest.mark.parametrize(
    ("rows", "notice"),
    [
        ([*LONG, ["Ravi", "9", "alt", "", "5"]], "file1.csv, row 16: Not marked"),
        ([*LONG, ["Ravi", "1", "height", "", "5"]], "row 16: Not marked"),
        ([*LONG[:3], ["a stray note"], *LONG[3:]], "row 4: Not marked: “a stray note”"),
        (text_of(LONG[:3]) + '"unclosed quote\r\n' + text_of(LONG[3:]), "row 4: Not marked"),
        (text_of(LONG).replace('"221,6"', "221,6"), "row 3: The last cells were joined"),
        ([*GOOGLE, GOOGLE[2]], "row 4: Ravi is also at"),
        ([*GOOGLE, ["Class average"]], "row 4: Not marked"),
        ([[*row, "9z"] for row in GOOGLE], "Column “9z” was not marked"),
        (workbook(LONG, [["notes"]]), "sheet Sheet1 was not marked"),
    ],
)
def test_what_is_not_marked_is_reported_and_stops_nothing(graded, rows, notice):
    grading = graded(rows)
    assert verdicts(grading) == VERDICTS
    (only,) = grading.notices
    assert notice in only


def test_a_second_different_submission_is_marked_apart(graded):
    grading = graded(GOOGLE, [GOOGLE[0], ["later", "", " ravi", *CLASS["Zoë Müller"]]])
    assert verdicts(grading) == VERDICTS | {"ravi (2)": ["correct"] * 7}
    assert "file2.csv, row 2: ravi has other answers at" in grading.notices[0]


def test_unknown_and_missing_students_are_reported(graded):
    sheets = tuple(
        replace(SET.sheets[0], student=name, named=True) for name in ("ZOË MÜLLER", "Ravin")
    )
    grading = graded(GOOGLE, problem_set=replace(SET, sheets=sheets))
    assert list(verdicts(grading)) == ["ZOË MÜLLER"]
    assert (
        "row 3: Not marked: this set has no student “Ravi”. Did you mean Ravin?"
        in grading.notices[0]
    )
    assert grading.notices[1] == "There are no answers from Ravin."


@pytest.mark.parametrize(
    ("column", "cell", "cause"),
    [
        (1, datetime.datetime(2026, 5, 12), "turned the answer into a date"),
        (1, "=-12-30", "for a formula"),
        (1, "#NAME?", "for a formula"),
        (3, 45720, "turned the date into a number"),
        (4, 21.5 / 24, "looks like a time turned into a number"),
    ],
)
def test_a_cell_that_cannot_be_restored_is_named(graded, column, cell, cause):
    row = ["Ravi", *CLASS["Ravi"]]
    row[column] = cell
    (notice,) = graded(workbook([["name", *LABELS], row])).notices
    assert "file1.csv, row 2, part" in notice
    assert cause in notice


@pytest.mark.parametrize("content", [b"", b"just words", b"PK\x03\x04junk", b"\xd0\xcf\x11\xe0"])
def test_a_useless_file_is_an_error_alone_and_a_notice_among_others(graded, content):
    with pytest.raises(ProblemgenError, match=r"file1\.csv"):
        graded(content)
    grading = graded(content, LONG)
    assert verdicts(grading) == VERDICTS
    assert "file1.csv" in grading.notices[0]


def test_limits(graded, monkeypatch):
    monkeypatch.setattr(spreadsheets, "MAX_UNPACKED_BYTES", 100_000)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", " " * 100_001)
    with pytest.raises(ProblemgenError, match="unpacks to more than"):
        graded(packed.getvalue())
    with pytest.raises(ProblemgenError, match="larger than the limit"):
        graded(b" " * (spreadsheets.MAX_BYTES + 1))
    with pytest.raises(ProblemgenError, match="columns"):
        graded("x," * 5000)


def test_answers_from_another_set_are_not_marked(cli, no_pdf):
    for folder in ("one", "two"):
        cli("generate", "--problem", "triangle-sas", "--seed", folder, "-o", folder)
    assert "another sheet" in cli("grade", "one", "two/answers.csv").refusal


HOSTILE = ["=1+1", "<script>alert(1)</script>", "../../x", "\x1b[2J[bold]", "李明"]


def test_students_text_stays_text(cli, no_pdf):
    cli("generate", "--problem", "triangle-sas", "--seed", "1", "-o", "set")
    rows = [["name", "1a", "1b"], *([name, name, "-12°30′"] for name in HOSTILE)]
    Path("class.csv").write_text(text_of(rows), encoding="utf-8")
    run = cli("grade", "set", "class.csv", "--details", "--report", "out")
    assert "\x1b" not in run.out + run.err
    assert "[bold]" in run.out
    assert sorted(path.name for path in Path("out").glob("feedback*")) == [
        "feedback-001-1-1.html",
        "feedback-002-script-alert-1-script.html",
        "feedback-003-x.html",
        "feedback-004-2J-bold.html",
        "feedback-005-李明.html",
    ]
    assert all("<script" not in page.read_text("utf-8") for page in Path("out").glob("*.html"))
    for name in ("marks.csv", "parts.csv"):
        table = csv.reader(io.StringIO(Path("out", name).read_text("utf-8-sig")))
        cells = [cell for row in table for cell in row]
        assert "'=1+1" in cells
        assert not any(cell.startswith(("=", "-", "+", "@")) for cell in cells)
    assert cli("grade", "set", "class.csv", "--report", "out").status == 2


def test_the_class_report(pdf, graded, tmp_path, cli):
    problemgen.write_report(graded(LONG), tmp_path / "out", title="Week 3")
    text = " ".join(PdfReader(tmp_path / "out" / "report.pdf").pages[0].extract_text().split())
    assert "coordinates 50%" in text
    assert "1(a) Where to point the telescope altitude 50%" in text
    assert "The complement of the angle 1(a) 1" in text
    command = text[text.index("problemgen generate") : text.index("Students Student")].split()
    follow_up = cli(*command[1:], "--json").json["sheets"][0]["problems"]
    assert {problem["id"] for problem in follow_up} == {"hour-to-horizontal"}
    assert (tmp_path / "out" / "marks.csv").read_text("utf-8-sig").splitlines() == [
        "student,marks,out_of,1a,1b,2a,2b,2c,3a,3b",
        "Zoë Müller,15,15,2,3,3,1,1,3,2",
        "Ravi,5,15,0,0,0,1,1,3,0",
    ]
