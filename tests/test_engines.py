"""Which engine prints, and what happens when one cannot."""

import base64
import io
import os
import subprocess
import sys
import threading
import tomllib
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from pypdf import PdfReader

import problemgen
from problemgen.errors import collected_warnings
from problemgen.press import weasy
from problemgen.press.engines import ENGINES

ROOT = Path(__file__).parent.parent
pytestmark = pytest.mark.usefixtures("pdf")

CANNOT_LOAD = "raise OSError('a library is missing')"
CRASHES = "import os\ndef __getattr__(name):\n    os._exit(139)"


def engine_of(path):
    about = PdfReader(path).metadata
    return (about.creator or about.producer).split()[0].lower()


def generate(folder, broken, *options):
    """Run the command with stand-ins for some libraries."""
    for name, text in broken.items():
        (folder / f"{name}.py").write_text(text)
    command = [sys.executable, "-m", "problemgen", "generate", "-n", "1", "-o", "set", *options]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(folder), str(ROOT)])}
    run = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
    return run.stderr


@pytest.mark.parametrize(
    ("broken", "options", "engine", "said"),
    [
        ({"weasyprint": CANNOT_LOAD}, [], "plutoprint", ""),
        ({"plutoprint": CANNOT_LOAD}, [], "weasyprint", "PlutoPrint could not be loaded, so Weasy"),
        ({"plutoprint": CRASHES}, [], "weasyprint", "PlutoPrint crashed, so WeasyPrint"),
        ({"weasyprint": CANNOT_LOAD}, ["--engine", "weasyprint"], "plutoprint", "so PlutoPrint"),
        ({"weasyprint": CANNOT_LOAD}, ["--templates", "."], "plutoprint", "so PlutoPrint"),
        ({}, ["--templates", "."], "weasyprint", ""),
    ],
)
def test_the_other_engine_prints_and_says_so(tmp_path, broken, options, engine, said):
    (tmp_path / "extra.css").write_text("h1 { color: teal }")
    errors = generate(tmp_path, broken, *options)
    assert engine_of(tmp_path / "set" / "key.pdf") == engine
    assert said in errors
    assert ("printed the PDFs" in errors) == bool(said)


def test_with_neither_engine_the_pages_are_html(tmp_path):
    errors = generate(tmp_path, dict.fromkeys(ENGINES, CANNOT_LOAD))
    assert "the pages are HTML" in errors and "Pango" in errors
    assert (tmp_path / "set" / "key.html").exists()


def test_an_error_in_weasyprint_is_a_crash_too(tmp_path, monkeypatch):
    monkeypatch.setattr(weasy, "laid_out", lambda *_: 1 / 0)
    with pytest.warns(problemgen.ProblemgenWarning, match="WeasyPrint crashed.*so PlutoPrint"):
        problemgen.write_set(problemgen.generate(count=1), tmp_path, engine="weasyprint")
    assert engine_of(tmp_path / "key.pdf") == "plutoprint"


def test_where_plutoprint_is_not_installed_nothing_is_said(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "plutoprint", None)
    with collected_warnings() as said:
        problemgen.write_set(problemgen.generate(count=1), tmp_path)
    assert (engine_of(tmp_path / "key.pdf"), said) == ("weasyprint", [])


def test_an_unknown_engine_is_refused(cli):
    assert "plutoprint or weasyprint" in cli("generate", "-n", 1, "--engine", "tex").refusal


@pytest.mark.parametrize("engine", ENGINES)
def test_no_file_or_address_is_fetched(tmp_path, engine):
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    picture = '<svg xmlns="http://www.w3.org/2000/svg" height="30"><text y="20">{}</text></svg>'
    (tmp_path / "a.svg").write_text(picture.format("private"))
    (tmp_path / "a.css").write_text("p::after { content: 'private' }")
    inline = base64.b64encode(picture.format("inline").encode()).decode()
    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = f'<p>public</p><img src="data:image/svg+xml;base64,{inline}">' + "".join(
            f'<img src="{place}/a.svg"><link rel="stylesheet" href="{place}/a.css">'
            f'<style>@import "{place}/a.css";</style>'
            for place in (tmp_path.as_uri(), tmp_path, f"http://127.0.0.1:{server.server_port}")
        )
        data = ENGINES[engine].pdf(page, "").data
        server.shutdown()
    assert PdfReader(io.BytesIO(data)).pages[0].extract_text().split() == ["public", "inline"]
    assert asked == []


@pytest.mark.parametrize("engine", ENGINES)
def test_a_letter_that_no_font_has_is_named(tmp_path, engine):
    # The first letter of the Toto script, among letters that the text font has.
    problem_set = problemgen.generate(count=1, students=["Жанна \U0001e290", "Łucja"])
    with pytest.warns(problemgen.ProblemgenWarning, match="machine has \U0001e290, so"):
        problemgen.write_set(problem_set, tmp_path, engine=engine)


@pytest.mark.parametrize(
    ("system", "machine", "kernel", "version"),
    [
        ("linux", "x86_64", "#1 SMP Debian 6.1.0", "0.23.0"),
        ("win32", "AMD64", "10.0.22631", "0.23.0"),
        ("darwin", "arm64", "Darwin Kernel Version 24.1.0: Thu", "0.23.0"),
        ("darwin", "arm64", "Darwin Kernel Version 23.6.0: Mon", "0.22.0"),
        ("darwin", "arm64", "Darwin Kernel Version 22.6.0: Mon", None),
        ("darwin", "x86_64", "Darwin Kernel Version 24.1.0: Thu", None),
        ("linux", "aarch64", "#1 SMP", None),
        ("win32", "ARM64", "10.0.22631", None),
    ],
)
def test_plutoprint_is_required_only_where_it_has_a_wheel(system, machine, kernel, version):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    there = dict(sys_platform=system, platform_machine=machine, platform_version=kernel)
    allowed = [
        list(each.specifier.filter(["0.22.0", "0.23.0", "0.24.0"]))
        for each in map(Requirement, project["dependencies"])
        if each.name == "plutoprint" and each.marker.evaluate(there | {"python_version": "3.12"})
    ]
    assert allowed == ([[version]] if version else [])
