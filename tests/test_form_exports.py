"""Whose answers a form's rows are, and who is left unmarked. The names are made up."""

import os
import re
import shlex
import subprocess
import sys
from html import unescape
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import problemgen
from problemgen import ProblemgenError
from problemgen.sets.class_files.name_index import NameIndex
from tests.drawn import key_answers
from tests.test_class_files import text_of

ASKED = dict(problems=["great-circle-distance", "sunrise-clock-time"], seed=1)
BOTH = ["Ana Silva", "Ben Okafor"]
NAMED, SHARED = problemgen.generate(students=BOTH, **ASKED), problemgen.generate(**ASKED)
LABELS = ["1a", "1b", "1c", "2a", "2b"]
FULL = dict.fromkeys(BOTH, 12)
WHEN = "2026/03/02 4:10:00 PM GMT+3"


def right(sheet):
    return [text for instance in sheet.problems for text in key_answers(instance)]


ANA, BEN = map(right, NAMED.sheets)


@pytest.fixture
def graded(tmp_path):
    def grade(rows, problem_set=NAMED, **options):
        (tmp_path / "form.csv").write_text(text_of(rows), encoding="utf-8")
        return problemgen.grade(problem_set, tmp_path / "form.csv", **options)

    return grade


def totals(grading):
    return {marks.student: marks.marks for marks in grading.students}


def google_quiz(when, total, name, score, feedback):
    titles = [t for q in (name, *LABELS) for t in (q, f"{q} [{score}]", f"{q} [{feedback}]")]
    return [when, total, *titles], lambda student, answers: [
        WHEN, "0.00 / 0", *(c for text in (student, *answers) for c in (text, "-- / 0", ""))
    ]  # fmt: skip


def microsoft_quiz(fixed, name, points, feedback, anonymous):
    titles = [t for q in (name, *LABELS) for t in (q, f"{points} {q}", f"{feedback} {q}")]
    return [*fixed.split(","), *titles], lambda student, answers: [
        len(student), "3/2/26 9:00", "3/2/26 9:30", anonymous, "", 0,
        *(c for text in (student, *answers) for c in (text, 0, "")),
    ]  # fmt: skip


def plain_form(name, labels=LABELS):
    return ["Stamp amser", name, *labels], lambda student, answers: [WHEN, student, *answers]


def moodle_responses(fixed, response, part):
    def gaps(texts):
        return "; ".join(f"{part} {number}: {text}" for number, text in enumerate(texts, 1))

    return [*fixed.split(","), f"{response} 1", f"{response} 2"], lambda student, answers: [
        *student.split(), f"{len(student)}@x.org", "Done", "2 March 2026 9:00 AM", "9.00",
        gaps(answers[:3]), gaps(answers[3:]),
    ]  # fmt: skip


FORMS = {
    "Portuguese": plain_form("Nome completo"),
    "Welsh": plain_form("Eich enw"),
    "Cyrillic labels": plain_form(
        "Кто вы?", [f"Задача {n}" for n in ("1а", "1б", "1в", "2а", "2б")]
    ),
    "Welsh labels": plain_form("Enw", [f"Cwestiwn {label}" for label in LABELS]),
    "Russian quiz": google_quiz("Отметка времени", "Всего баллов", "ФИО", "Баллы", "Отзыв"),
    "Welsh quiz": google_quiz("Stamp amser", "Cyfanswm", "Eich enw", "Sgôr", "Adborth"),
    "Microsoft": microsoft_quiz(
        "ID,Start time,Completion time,Email,Name,Total points",
        "Name2",
        "Points -",
        "Feedback -",
        "anonymous",
    ),
    "Microsoft, Spanish": microsoft_quiz(
        "Id,Hora de inicio,Hora de finalización,Correo electrónico,Nombre,Total de puntos",
        "¿Cómo te llamas?",
        "Puntos:",
        "Comentarios:",
        "anónimo",
    ),
    "Microsoft, Welsh": microsoft_quiz(
        "ID,Dechrau,Gorffen,E-bost,Enw,Cyfanswm", "Eich enw", "Pwyntiau –", "Adborth –", "dienw"
    ),
    "split, Welsh": (["Enw", "Cyfenw", *LABELS], lambda name, texts: [*name.split(), *texts]),
    "name last": ([*LABELS, "Enw"], lambda name, texts: [*texts, name]),
}


@pytest.mark.parametrize("problem_set", [NAMED, SHARED], ids=["named", "shared"])
@pytest.mark.parametrize("form", FORMS)
def test_a_form_in_any_language_is_marked_with_nothing_to_check(graded, form, problem_set):
    header, row = FORMS[form]
    sheets = (problem_set.sheets * 2)[:2]
    rows = [row(name, right(sheet)) for name, sheet in zip(BOTH, sheets, strict=True)]
    grading = graded([header, *rows], problem_set)
    assert (totals(grading), grading.notices) == (FULL, ())


@pytest.mark.parametrize(
    "words",
    [
        ("First name,Last name,Email address,Status,Started,Grade/12.00", "Response", "part"),
        ("Enw,Cyfenw,E-bost,Statws,Dechrau,Gradd/12.00", "Ymateb", "rhan"),
    ],
)
def test_moodles_responses_are_split_into_parts(graded, words):
    header, row = moodle_responses(*words)
    rows = [row(name, right(SHARED.sheets[0])) for name in BOTH]
    rows[1][-1] = "-"
    grading = graded([header, *rows, ["Overall average", "", "", "", "", "9.00"]], SHARED)
    assert (totals(grading), grading.notices) == ({"Ana Silva": 12, "Ben Okafor": 6}, ())


def test_moodles_grades_are_not_taken_for_answers(graded):
    rows = [
        ["Last name", "First name", "Q. 1 /7.00", "Q. 2 /5.00"],
        ["Silva", "Ana", "7.00", "5.00"],
    ]
    with pytest.raises(ProblemgenError, match="no header row"):
        graded(rows)


def test_numbered_questions_are_the_parts_in_order_though_a_class_is_called_1a(graded):
    header = ["Name", "Class", *(f"Question {number}" for number in range(1, 6))]
    grading = graded([header, [BOTH[0], "1a", *ANA], [BOTH[1], "1b", *BEN]])
    assert totals(grading) == FULL and "in order" in grading.notices[0]


def test_a_row_of_totals_is_no_student(graded):
    rows = [["Timestamp", "Name", *LABELS], [WHEN, BOTH[0], *ANA], ["Total", "", *ANA]]
    grading = graded(rows, SHARED)
    assert list(totals(grading)) == BOTH[:1] and "“Total”" in grading.unmarked[0].reason


def test_a_form_that_asked_for_no_name_says_so(graded):
    with pytest.raises(ProblemgenError, match="row 2: Not marked: it has no name"):
        graded([["Timestamp", *LABELS], [WHEN, *ANA], [WHEN, *BEN]])


def test_more_rows_than_any_class_has_are_refused(graded):
    with pytest.raises(ProblemgenError, match="over 5,000"):
        graded([["Name", "1a"], *[["Ana", "1"]] * 6000])


def test_a_quoted_cell_of_two_lines_stays_in_its_row(graded):
    working = "Cosine rule, then sine rule, and so on,\nthen the quadrant"
    rows = [["Name", "Working", *LABELS], [BOTH[0], working, *ANA], [BOTH[1], "", *BEN]]
    assert totals(graded(rows)) == FULL


@pytest.mark.parametrize(
    ("student", "written"),
    [
        ("Ana Silva", "SILVA, Ana"),
        ("Zoë Müller", "zoe mueller"),
        ("Anne-Marie O’Neil", "ONeil Annemarie"),
        ("Łukasz Søren", "Lukasz Soren"),
        ("Işıl Yıldız", "ISIL YILDIZ"),
        ("Alma Reed", "Аlmа Rееd"),
        ("Alma Reed", "AIma Reed"),
        ("Пётр Седов", "Ceдoв Петр"),
        ("Орлова Анна Ильинична", "Анна Орлова"),
        ("Анна Орлова", "Орлова Анна Ильинична"),
        ("علی کریمی", "علي كريمي"),
        ("علی\u200cرضا کریمی", "علی رضا کریمی"),
        ("Νίκος Παππάς", "ΠΑΠΠΑΣ ΝΙΚΟΣ"),
        ("山田 太郎", "山田太郎"),
        ("Ana Silva", "ana.silva@example.org"),
    ],
)
def test_a_name_written_otherwise_is_matched_and_said(graded, student, written):
    named = problemgen.generate(students=[student, "Ben Okafor"], **ASKED)
    grading = graded([["Name", *LABELS], [written, *right(named.sheets[0])]], named)
    assert totals(grading) == {student: 12}
    assert f"was marked as {student}" in grading.notices[0]


@pytest.mark.parametrize(
    ("students", "written"),
    [
        (["José Silva", "Jose Silva"], "Silva, Jose"),
        (["Ana Silva", "Ben Okafor"], "Ana"),
        (["Ana Silva", "Ben Okafor"], "Ana Silva Costa"),
        (["Орлова Анна Ильинична", "Орлова Анна Петровна"], "Анна Орлова"),
        (["Орлова Анна Ильинична"], "Орлова Анна Петровна"),
        (["राम कुमार"], "रमा कुमार"),
        (["Student 1"], "Student 10"),
    ],
)
def test_a_name_that_may_be_anothers_matches_nobody(students, written):
    assert NameIndex(students).match(written) is None


WORDS = st.sampled_from(["Ana", "Ána", "Silva", "Ben", "Li", "Na", "Lina"])


@settings(max_examples=100)
@given(st.lists(st.lists(WORDS, min_size=1, max_size=3).map(" ".join), min_size=1, unique=True))
def test_no_student_is_ever_matched_as_a_classmate(students):
    index = NameIndex(students)
    for student in students:
        assert index.match(student) == student
        assert index.match(f"{student}.") in (student, None)


def test_a_partners_name_never_takes_the_answers(graded):
    rows = [["Ana Silva", "Ben Okafor", *ANA], ["Ben Okafor", "Ana Silva", *BEN]]
    assert totals(graded([["Name", "Gyda phwy?", *LABELS], *rows])) == FULL
    nicknames = [["Name", "Partner", *LABELS], ["Annie", *rows[0][1:]], ["Benji", *rows[1][1:]]]
    with pytest.raises(ProblemgenError, match="no student “Annie”"):
        graded(nicknames)
    unknown = [["Enw", "Gyda phwy?", *LABELS], *rows]
    with pytest.raises(ProblemgenError, match=r"names both.*--name-column"):
        graded(unknown)
    assert totals(graded(unknown, name_column="Enw")) == FULL


@pytest.mark.parametrize("typed", ["Ben Okafor", "Ben Okafr"])
def test_a_borrowed_account_is_left_to_the_coach(graded, typed):
    header = ["Name", "Name2", *LABELS]
    grading = graded([header, ["Ana Silva", "Ana", *ANA], ["Ana Silva", typed, *BEN]])
    assert totals(grading) == {"Ana Silva": 12}
    assert typed in grading.unmarked[0].reason


def test_the_exact_name_keeps_its_marks_from_a_loose_one(graded):
    grading = graded([["Name", *LABELS], ["Silva Ana", *BEN], ["Ana Silva", *ANA]])
    assert list(totals(grading)) == ["Ana Silva", "Ana Silva (2)"]
    assert totals(grading)["Ana Silva"] == 12


@pytest.fixture
def form(cli, no_pdf):
    problemgen.write_set(NAMED, "set")
    rows = [["Name", *LABELS], ["Ana Silva", *ANA], ["Be\u202enji\x1b[2J", *BEN]]
    rows[1][1] += "\u202e"
    rows[1][5] = "\x9b31m\u2066x\x07"
    Path("form.csv").write_text(text_of(rows), encoding="utf-8")


def test_whoever_is_unmarked_comes_first(cli, form):
    lines = cli("grade", "set", "form.csv", "--report", "out").out.splitlines()
    assert lines[0] == "Not marked:" and "row 3" in lines[1] and "Ben Okafor" in lines[2]
    page = Path("out/report.html").read_text("utf-8").partition("<body")[2]
    assert page.index("row 3") < page.index("Ben Okafor") < page.index("median")
    shown = cli("grade", "set", "form.csv", "--json").json
    assert [each["where"] for each in shown["unmarked"]] == ["form.csv, row 3"]
    assert shown["missing"] == ["Ben Okafor"]


def test_no_control_character_reaches_a_report_or_the_terminal(cli, form):
    runs = [cli("grade", "set", "form.csv", *more) for more in (["-o", "out"], ["--json"])]
    texts = [path.read_text("utf-8-sig") for path in Path("out").glob("[!.]*")]
    assert not set("".join(texts + [r.out + r.err for r in runs])) & set("\x07\x1b\x9b\u202e\u2066")
    assert runs[1].json["students"][0]["parts"][0]["verdict"] == "correct"


@pytest.mark.parametrize("options", [["--details"], ["--json"]])
def test_the_report_is_written_though_nobody_reads_the_output(form, options):
    command = [sys.executable, "-um", "problemgen", "grade", "set", "form.csv", "-o", "out"]
    root = {"PYTHONPATH": str(Path(problemgen.__file__).parent.parent)}
    pipes = dict(stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    with subprocess.Popen([*command, *options], env=os.environ | root, **pipes) as run:
        run.stdout.close()
    assert run.returncode == 0
    assert "Ana Silva" in Path("out/marks.csv").read_text("utf-8-sig")


def test_the_follow_up_keeps_the_bank_and_the_azimuth(cli, no_pdf, edited_problem):
    own = edited_problem("rising-azimuth", id="own-azimuth")
    Path("club's bank").mkdir()
    own.rename("club's bank/own-azimuth.yaml")
    bank = ["--bank", "club's bank"]
    cli("generate", "--problem", "own-azimuth", "--azimuth", "south", "--exam", *bank, "-o", "set")
    run = cli("grade", "set", *bank, "-o", "out", "--json", stdin="1\n")
    command = run.json["follow_up"]
    assert "--azimuth south" in command and cli(*shlex.split(command)[1:]).status == 0
    assert command in cli("grade", "set", *bank, stdin="1\n").err
    assert command in unescape(re.sub("<[^>]*>", "", Path("out/report.html").read_text("utf-8")))
    assert cli("grade", "set", "--json", stdin="1\n").json["follow_up"].endswith("--bank DIR")


@pytest.mark.parametrize(
    "titles",
    [("Okulunuz", "Adınız Soyadınız"), ("শিক্ষকের নাম", "তোমার নাম"), ("学校名", "あなたの名前")],
)
def test_a_school_or_teacher_asked_for_first_is_not_the_student(graded, titles):
    answers = right(SHARED.sheets[0])
    rows = [[WHEN, *pair, *answers] for pair in zip(["Eva Li", "Jo Wu"], BOTH, strict=True)]
    grading = graded([["Timestamp", *titles, *LABELS], *rows], SHARED)
    assert (totals(grading), grading.notices) == (FULL, ())


def test_a_canvas_student_analysis(graded):
    questions = [t for n, label in enumerate(LABELS) for t in (f"904{n}: {label}", "1.0")]
    rows = [
        [name, len(name), "Astro A", 1, *(c for text in answers for c in (text, "0.0")), 0, 5, 0]
        for name, answers in zip(BOTH, (ANA, BEN), strict=True)
    ]
    header = ["name", "id", "section", "attempt", *questions, "n correct", "n incorrect", "score"]
    grading = graded([header, *rows])
    assert (totals(grading), grading.notices) == (FULL, ())


@pytest.mark.parametrize("titles", ["1a,1b,1c", "1A,1B,1C", "1 c,1 A,1 B"])
def test_a_letter_is_not_taken_for_a_part_of_that_name(tmp_path, titles):
    sets = (problemgen.generate(problems="triangle-right", seed=seed) for seed in range(50))
    made = next(s for s in sets if [a.name for a in s.sheets[0].problems[0].answers] == [*"cAB"])
    key = ",".join(f"{answer.value:.3f}" for answer in made.sheets[0].problems[0].answers)
    (tmp_path / "form.csv").write_text(f"name,{titles}\nAna,{key}\n")
    pairs = zip(titles.split(","), key.split(","), strict=True)
    rows = "".join(f"Ana,1,{title[-1]},{text}\n" for title, text in pairs)
    (tmp_path / "rows.csv").write_text(f"student,problem,part,answer\n{rows}")
    for name in ("form.csv", "rows.csv"):
        (marks,) = problemgen.grade(made, [tmp_path / name]).students
        assert marks.marks == marks.out_of
