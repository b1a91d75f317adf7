import inspect
import subprocess
import sys
from functools import wraps
from pathlib import Path

import pytest

import problemgen
from problemgen import cli as command_line
from problemgen.cli.shortcut import plain_arguments

CODE = problemgen.draw("hour-to-horizontal", seed=1).code


def read_plainly(name, *words):
    return plain_arguments(command_line._command(name), words, takes_negatives=name == "answer")


@pytest.mark.parametrize(
    "line",
    [
        "list",
        "list --topic rise-set --level 1 --level 2 --json --bank mine",
        "show --seed -3 triangle-sas --hints --seed 4 --solution --azimuth south",
        "solve triangle-sas",
        "solve triangle-sas b=40 --json c=-50",
        "answer CODE -12.5 --json -.5d30m west",
        "generate -n 6 -o week3 --compact --split --title --force --from old --variants 30",
        "generate --students class.csv --name-column B,C --plan first-round --engine weasyprint",
    ],
)
def test_a_plain_command_line_is_read_as_typer_reads_it(line, monkeypatch):
    name, *words = line.split()
    command, by_typer = command_line._command(name), {}
    plain = inspect.signature(command).bind(**read_plainly(name, *words))
    plain.apply_defaults()

    @wraps(command)
    def recorder(**arguments):
        by_typer.update(arguments)

    monkeypatch.setattr(command_line, "_command", lambda _: recorder)
    command_line._app(name)(line.split(), standalone_mode=False)
    assert plain.arguments == by_typer


@pytest.mark.parametrize(
    "line",
    [
        "list --help",
        "list --level one",
        "list --topic",
        "list --topic=rise-set",
        "list extra",
        "show",
        "show -5",
        "answer CODE",
        "answer CODE -- 5",
        "generate --no-compact",
        "generate -n6",
    ],
)
def test_help_errors_and_rare_forms_are_left_to_typer(line):
    assert read_plainly(*line.split()) is None


def test_a_bank_in_the_environment_is_left_to_typer(monkeypatch):
    monkeypatch.setenv("PROBLEMGEN_BANK", "mine")
    assert read_plainly("list") is None


@pytest.mark.parametrize(
    "words",
    [
        ["list"],
        ["show", "hour-to-horizontal", "--azimuth", "south", "--solution"],
        ["show", "moving-cluster", "--solution"],
        ["solve", "triangle-sas", "b=40", "c=50", "A=75"],
        ["answer", CODE, "about 3° below the horizon", "-4"],
    ],
)
def test_a_short_command_leaves_out_the_heavy_libraries(words):
    command = [sys.executable, "-X", "importtime", "-m", "problemgen", *words]
    root = Path(problemgen.__file__).parent.parent
    log = subprocess.run(command, capture_output=True, text=True, check=True, cwd=root).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "yaml" in imported
    heavy = {"typer", "pydantic", "jinja2", "rich", "openpyxl", "weasyprint", "numpy"}
    assert imported.isdisjoint(heavy)


def test_a_problem_loads_only_the_models_that_it_calls():
    script = "import problemgen, sys; problemgen.draw('wall-sunshine'); print(*sys.modules)"
    root = Path(problemgen.__file__).parent.parent
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True, cwd=root).split()
    assert "problemgen.solver.models.sunlit_walls" in loaded
    assert "problemgen.solver.models.lunar" not in loaded
