import doctest
import re
import shlex
from pathlib import Path

import pytest

import problemgen
from problemgen import solver
from tools import list_bank

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_readme_commands_run(cli, no_pdf):
    commands = re.findall(r"^problemgen (.*)", text_of("README.md").split("## Use")[1], re.M)
    assert len(commands) >= 5
    for command in commands:
        assert cli(*shlex.split(command, comments=True)).status == 0, command


@pytest.mark.parametrize("page", ["coaches.md", "students.md"])
def test_the_guides_commands_run(cli, no_pdf, page):
    text = text_of(f"docs/{page}")
    Path("class.csv").write_text("Student 1\nStudent 2\n")
    for plan in re.findall(r"```yaml\n(.*?)```", text, re.DOTALL):
        Path("plan.yaml").write_text(plan)
    commands = re.findall(r"^problemgen (.*)", text, re.M)
    assert len(commands) >= 8
    for command in commands:
        run = cli(*shlex.split(command, comments=True))
        assert run.status == 0, (command, run.err)
        assert not command.startswith("answer") or "5 / 5" in run.out


def test_the_example_problem_passes_check(cli):
    example = re.search(r"```yaml\n(.*?)```", text_of("docs/problem-files.md"), re.DOTALL)[1]
    Path("example.yaml").write_text(example, encoding="utf-8")
    assert cli("check", "example.yaml", "--draws", "5", "--json").json["faults"] == []


def test_the_python_page_is_true_and_names_every_function():
    page = ROOT / "docs" / "python.md"
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed
    for name in (*problemgen.__all__, *filter(str.islower, solver.__all__)):
        assert f"`{name}" in text_of(page)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")(?!https?:)([^)#"]+)', text_of(page))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_list_of_problems_is_up_to_date():
    assert text_of("docs/bank.md") == list_bank.page(), "run tools/list_bank.py"
