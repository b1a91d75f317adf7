from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("no_pdf")


def test_templates_can_be_overridden(cli):
    cli("templates", "look")
    Path("look/extra.css").write_text("h1 { color: teal }")
    Path("look/logo.svg").write_text("<svg/>")
    page = Path("look/worksheet.html")
    page.write_text(
        page.read_text("utf-8").replace("<header>", '<header><img src="{{ image("logo.svg") }}">'),
        "utf-8",
    )
    cli("generate", "-n", 1, "--templates", "look", "-o", "set")
    html = Path("set/worksheet.html").read_text("utf-8")
    assert "color: teal" in html and "data:image/svg+xml;base64" in html


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n{{ missing }}", "line 2: 'missing' is undefined"),
        ("\n\n{% if %}", "line 3"),
        ("{{ title.__class__.__mro__ }}", "unsafe"),
        ("{{ image('../private.png') }}", "not a picture inside"),
        ("{{ 9 ** (9 ** 9) }}", "out of range"),
        (
            "{% set n = range(99999) %}{% for a in n %}{% for b in n %}{% endfor %}{% endfor %}",
            "ran for",
        ),
    ],
)
def test_a_faulty_template_is_refused(cli, monkeypatch, text, message):
    monkeypatch.setattr("problemgen.press.templating.MAX_SECONDS", 1.0)
    Path("look").mkdir()
    Path("look/key.html").write_text(text)
    refusal = cli(
        "generate", "--problem", "time-scales", "--templates", "look", "-o", "set"
    ).refusal
    assert "key.html" in refusal and message in refusal
    assert not Path("set").exists()
