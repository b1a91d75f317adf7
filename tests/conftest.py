import gc
import io
import json
import os
import re
import sys
from shutil import which
from typing import NamedTuple

import pytest
import yaml
from hypothesis import settings

from problemgen import workers
from problemgen.cli import main
from problemgen.press import engines
from problemgen.resources import BANK_DIR

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Chromium would load its own toolbar's pages for each test. The switch replaces Playwright's, so
# the later rows repeat what that turns off.
_LEAN_BROWSER = [
    "--disable-gpu",
    "--disable-features="
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,"
    "PaintHolding,HttpsUpgrades,RenderDocument,AvoidUnnecessaryBeforeUnloadCheckSync,"
    "ThirdPartyStoragePartitioning,Translate,MediaRouter,OptimizationHints",
]


def pytest_collection_finish():
    # The bank and its cached draws live for the whole run, and sweeping them again is slow.
    gc.freeze()
    gc.set_threshold(50_000, 20, 100)


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)

    @property
    def refusal(self):
        """The one plain message of a command that was given bad input."""
        assert (self.status, self.out) == (2, "")
        # A busy machine may have shown its progress first, and `no_pdf` its advice.
        message = re.sub(r"(?m)^([\w ]+: \d+ of \d+|No engine is installed.*)\n", "", self.err)
        assert message.startswith("problemgen: ")
        assert message.count("\n") == 1
        return message


@pytest.fixture
def cli(capsys, monkeypatch, tmp_path):
    """Run the command line in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "argv", ["problemgen", *map(str, arguments)])
        monkeypatch.setattr(sys, "stdin", io.StringIO(stdin) if isinstance(stdin, str) else stdin)
        with pytest.raises(SystemExit) as stop:
            main()
        return Run(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def no_pdf(monkeypatch):
    """Write HTML, as where no engine loads. It is quicker, too."""
    monkeypatch.setattr(engines, "in_order", lambda _: [])
    monkeypatch.setattr(workers, "cores", lambda: 1)


@pytest.fixture(scope="session")
def pdf():
    for engine in engines.ENGINES.values():
        try:
            engine.load()
        except (ImportError, OSError):
            if os.environ.get("PROBLEMGEN_REQUIRE_PDF"):
                raise
            pytest.skip(
                f"These need both engines, and {engine.TITLE} does not load: see the README"
            )


@pytest.fixture
def edited_problem(tmp_path):
    """Copy a built-in problem's file, with some text replaced or some keys set."""

    def edit(problem_id, old="", new="", **keys):
        (source,) = BANK_DIR.glob(f"*/{problem_id}.yaml")
        text = source.read_text(encoding="utf-8")
        assert old in text
        text = re.sub(r"(?m)^number: (\d+)", r"number: 500\1", text.replace(old, new, 1))
        if keys:
            text = yaml.dump(yaml.load(text, yaml.BaseLoader) | keys, sort_keys=False)
        path = tmp_path / source.name
        path.write_text(text, encoding="utf-8")
        return path

    return edit


@pytest.fixture(autouse=True)
def _away_from_the_user(monkeypatch, tmp_path):
    monkeypatch.setenv("PROBLEMGEN_DATA", str(tmp_path / "data"))
    monkeypatch.delenv("PROBLEMGEN_BANK", raising=False)


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    names = ("chromium", "chromium-browser", "google-chrome")
    program = os.environ.get("PROBLEMGEN_CHROMIUM") or next(filter(None, map(which, names)), None)
    if not program:
        if os.environ.get("PROBLEMGEN_REQUIRE_BROWSER"):
            pytest.fail("Chromium is missing")
        pytest.skip("Browser tests need Chromium on PATH, or its path in PROBLEMGEN_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=_LEAN_BROWSER)


@pytest.fixture
def page(browser):
    """A fresh tab. A script error, or a request to another machine, fails the test."""
    context, faults = browser.new_context(), []
    tab = context.new_page()
    tab.on("pageerror", lambda error: faults.append(str(error)))
    tab.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
    local = ("http://127.0.0.1:", "file:", "data:", "blob:")
    tab.on("request", lambda sent: sent.url.startswith(local) or faults.append(sent.url))
    yield tab
    context.close()
    assert faults == []
