import io
import re
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader

import problemgen
from problemgen.press import pages
from problemgen.press.engines import ENGINES
from problemgen.press.templating import Look
from problemgen.problems.bank import built_in_bank
from problemgen.render.question import question
from problemgen.render.ranges import accepted_range
from tests.drawn import draws, key_answers, mixed_class
from tests.test_pdf import squeezed


def texts(file):
    return [squeezed(page.extract_text()) for page in PdfReader(file).pages]


def length_of(problem_id):
    shown = question(draws(problem_id, 1)[0])
    lines = shown.statement.text.count(";") * ("Use:" in shown.statement.text)
    return len(shown.statement.text) / 100 + lines + 1.7 * len(shown.parts)


@pytest.mark.parametrize("choices", [False, True])
@pytest.mark.parametrize("engine", ENGINES)
def test_even_the_ten_longest_of_levels_1_and_2_fit_on_one_sheet(pdf, engine, choices):
    ids = sorted((each.id for each in built_in_bank().pool(levels=[1, 2])), key=length_of)
    problem_set = problemgen.generate(problems=ids[-10:], seed=1, compact=True, choices=choices)
    look, sheet = Look("letter"), problem_set.sheets[0]
    printed = ENGINES[engine].pdf(
        pages.worksheet_page(look, problem_set.heading, sheet), look.css("compact.css")
    )
    assert printed.pages == 2
    text = "".join(texts(io.BytesIO(printed.data)))
    for instance in sheet.problems:
        shown = question(instance)
        assert squeezed(shown.statement.text)[:30] in text and instance.code in text
        assert all(squeezed(part.prompt.text) in text for part in shown.parts)


def test_a_class_gets_one_key_with_every_range_and_one_solution_of_each_form(pdf, tmp_path):
    ids = ["hour-to-horizontal", "sidereal-time-basics", "twilight"]
    problem_set = mixed_class(12, problems=ids, seed=1, compact=True)
    files = problemgen.write_set(problem_set, tmp_path)
    assert [file.name for file in files] == ["worksheet.pdf", "key.pdf", "answers.csv", "set.json"]
    assert len(texts(files[0])) == 24
    key = "".join(texts(files[1]))
    for instance in (each for sheet in problem_set.sheets for each in sheet.problems):
        for answer, text in zip(instance.answers, key_answers(instance), strict=True):
            assert squeezed(text + accepted_range(answer)) in key
    assert key.count("WiththenumbersofVariant") == 1 + 3 + 1


def test_the_worked_draw_is_one_with_numbers_for_answers():
    problem_set = mixed_class(20, problems="twilight", seed=1)
    sheets = sorted(problem_set.sheets, key=lambda s: s.problems[0].answers[0].value != "never")
    assert sheets[0].problems[0].answers[0].value == "never"
    (example,) = pages.examples(sheets)
    assert all(isinstance(answer.value, float) for answer in example.instance.answers)


def test_a_large_class_has_its_solutions_once_after_all_the_tables(no_pdf, tmp_path):
    one = problemgen.generate(problems="triangle-sas", seed=1, compact=True)
    sheets = tuple(replace(one.sheets[0], student=f"Student {n}") for n in range(60))
    with pytest.warns(problemgen.ProblemgenWarning, match="HTML"):
        problemgen.write_set(replace(one, sheets=sheets), tmp_path)
    before, after = (tmp_path / "key.html").read_text("utf-8").split("Worked solutions")
    assert len(set(re.findall(r"Student \d+", before))) == 60 and "Student 0" in after


def test_a_plan_or_an_earlier_set_says_whether_it_is_compact_unless_the_command_does(cli, no_pdf):
    Path("plan.yaml").write_text("compact: true\nsections: [{count: 1}]")
    cli("generate", "--plan", "plan.yaml", "-o", "planned")
    cli("generate", "--plan", "plan.yaml", "--no-compact", "-o", "roomy")
    cli("generate", "--from", "planned", "--variants", 2, "--split", "-o", "again")
    cli("generate", "--from", "roomy", "--compact", "-o", "shrunk")
    for folder, page, is_compact in (
        ("planned", "worksheet", True),
        ("roomy", "worksheet", False),
        ("again", "sheets/002-Variant-2", True),
        ("shrunk", "worksheet", True),
    ):
        assert (
            "Work on other paper" in Path(folder, f"{page}.html").read_text("utf-8")
        ) == is_compact
    assert Path("again/key.html").exists() and not Path("again/keys").exists()
