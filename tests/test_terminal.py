"""Output in a narrow terminal, and prompts in a real one."""

import os
import re
import sys

import pytest

import problemgen
from problemgen.render import wrapping
from problemgen.render.plain_text import hints_text, problem_text, solution_text
from tests.drawn import draws, key_answers

IDS = [entry.id for entry in problemgen.list_problems()]


@pytest.fixture
def narrow(monkeypatch, capsys):
    monkeypatch.setenv("COLUMNS", "40")
    monkeypatch.setattr(type(sys.stdout), "isatty", lambda _: True)


def too_long(text):
    """A command or a path is left whole, to be copied."""
    return [line for line in text.splitlines() if len(line) > 40 and "problemgen" not in line]


@pytest.mark.parametrize(
    "value",
    ["34°03′ S", "3936 km", "4 March 2025", "130 BC", "1.25 × 10⁶ km", "sin 40°", "φ = −12.5°"],
)
def test_a_value_is_never_split(narrow, value):
    for shift in range(20, 40):
        assert value in wrapping.wrapped(f"{'x' * shift} at {value}, and then more words follow")


def test_an_equation_breaks_before_the_sign_of_a_term(narrow):
    text = "= sin 40.5° × sin 12.25° − cos 40.5° × cos(12.25° + 3°) + 0.5"
    assert wrapping.wrapped(text).splitlines() == [
        "= sin 40.5° × sin 12.25°",
        "− cos 40.5° × cos(12.25° + 3°) + 0.5",
    ]


def test_problems_fit_forty_columns_and_lose_nothing(narrow, monkeypatch):
    for instance in (draws(each, 1)[0] for each in [*IDS[::8], "latitude-from-a-log"]):
        monkeypatch.setenv("COLUMNS", "40")
        texts = [show(instance) for show in (problem_text, hints_text, solution_text)]
        assert not too_long("\n".join(texts)), instance.code
        assert not re.search(r"(?m) [−+×/=]$", "\n".join(texts)), instance.code
        monkeypatch.setenv("COLUMNS", "200")
        assert texts[2].split() == solution_text(instance).split()


def test_commands_fit_forty_columns(cli, narrow, no_pdf):
    code = draws("triangle-sas", 1)[0].code
    for command, typed in {
        "list": "",
        f"show {code} --hints": "",
        f"answer {code} 1 2 3": "",
        "solve triangle-sas b=40 c=50 A=75": "",
        "progress": "",
        "drill --plan first-round --seed 1": "quit\n",
    }.items():
        run = cli(*command.split(), stdin=typed)
        assert run.status == 0 and not too_long(re.sub(r".* > ", "", run.out)), command


def test_a_pipe_gets_the_same_lines_whatever_the_window(cli, monkeypatch):
    outputs = set()
    for columns in ("40", "200"):
        monkeypatch.setenv("COLUMNS", columns)
        outputs.add(cli("show", "triangle-sas", "--seed", "1", "--solution").out)
    assert len(outputs) == 1


def test_the_drill_finds_a_slip_as_a_hint_and_keeps_the_answer_back(cli, tmp_path):
    twin = problemgen.open_practice(tmp_path / "twin", seed=5)
    instance = twin.next_problem(problems="triangle-sas").instance
    side, *angles = key_answers(instance)
    typed = ["slip", "12.3", *angles, "slip", "lost", "0.977", "hint", side]
    command = "drill --problem triangle-sas --seed 5 -n 1"
    before, after = cli(*command.split(), stdin="\n".join(typed) + "\n").out.split("Total: 5 / 5")
    searching = " ".join(before.split("Try again")[1].split("Hint: ")[0].split())
    assert "Type slip at (a)" in searching and "Cannot read “lost”" in searching
    assert "you have 0.977" in searching and "cos(a) = cos(b) cos(c)" in searching
    assert side[:-2] not in searching and side in after
    assert hints_text(instance).split()[2:6] == before.split("Hint: ")[1].split()[:4]
    assert problemgen.open_practice(os.environ["PROBLEMGEN_DATA"]).records()[0].hints == 2


@pytest.mark.skipif(os.name != "posix", reason="It needs a pseudo-terminal")
def test_a_prompt_has_arrow_keys_and_history():
    import pty
    import subprocess
    import termios

    pytest.importorskip("readline")
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 40))
    command = [sys.executable, "-m", "problemgen", "drill", "--problem", "triangle-sas"]
    environment = {k: v for k, v in os.environ.items() if k != "COLUMNS"} | {"TERM": "xterm"}
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, env=environment):
        os.close(theirs)
        seen = ""
        for prompts, keys in enumerate(["13\x1b[D2\r", "\x1b[A\r", "\r", "quit\r"], 1):
            while seen.count("> ") < prompts:
                seen += os.read(ours, 65536).decode(errors="ignore")
            os.write(ours, keys.encode())
    os.close(ours)
    assert " ".join(seen.split()).count("Read as 123°") == 2
    assert not too_long(seen.split("> ")[0])
