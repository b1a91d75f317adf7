"""Kills, signals, full disks and paths that cannot exist."""

import errno
import os
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from folders import answered, fill_in, from_first_release, make_class, tree

import problemgen
from problemgen.files.folders import write_together
from problemgen.files.swap import STAGING, swapping

pytestmark = pytest.mark.usefixtures("no_pdf")

LATECOMER = ("--from", "week", "--students", "more.csv")
ANOTHER_SET = ("--problem", "triangle-sss", "--seed", 2, "--students", "more.csv")


@pytest.fixture(params=["recorded", "first release"])
def typed(request, cli):
    if request.param == "recorded":
        make_class(cli, ["Zoë O'Neil", "Ravi"], "--split")
    else:
        from_first_release("set").rename("week")
    Path("more.csv").write_text("Name\nAbe\nRavi\n")
    return [fill_in("week/answers.csv"), fill_in("week/sheets/002-Ravi.csv")]


def write_again(cli, source):
    return cli("generate", *source, "--split", "-o", "week", "--force")


def before_each_rename(patch, action):
    replace = Path.replace

    def watched(source, target):
        action()
        return replace(source, target)

    patch.setattr(Path, "replace", watched)


def pages(files):
    return {n: data for n, data in files.items() if n.endswith((".html", ".pdf"))}.items()


def without_kept(files):
    return {name: data for name, data in files.items() if not name.startswith("kept")}


@pytest.mark.parametrize("source", [LATECOMER, ANOTHER_SET], ids=["latecomer", "another set"])
def test_a_kill_at_any_step_leaves_a_set_that_opens(cli, monkeypatch, typed, source):
    Path("more.csv").write_text("Name\nAbe\nZoë O'Neil\nRavi\n", "utf-8")
    old, marks, kills = tree("week"), answered(cli, "week"), []
    with monkeypatch.context() as patch:
        # A kill leaves the folder just as it is at that moment.
        before_each_rename(patch, lambda: kills.append(shutil.copytree("week", f"k{len(kills)}")))
        write_again(cli, source)
    new = tree("week")
    assert len(kills) > 15
    for step, left in enumerate(kills):
        shutil.rmtree("week")
        files = tree(Path(left).rename("week"))
        whole = old if files["set.json"] == old["set.json"] else new
        assert pages(files) <= pages(whole)
        kept = [data for name, data in files.items() if not name.startswith(STAGING)]
        assert all(any(data.startswith(each) for data in kept) for each in typed)
        run = cli("grade", "week", "--student", "Ravi")
        assert run.status == 0 and ("cut short" in run.err) == (step > 0)
        assert source != LATECOMER or answered(cli, "week") == marks
        assert write_again(cli, source).status == 0
        assert without_kept(tree("week")) == without_kept(new)
        assert not Path("week", STAGING).exists()


@pytest.mark.parametrize("source", [LATECOMER, ANOTHER_SET], ids=["latecomer", "another set"])
def test_a_failure_at_any_step_is_taken_back(cli, monkeypatch, typed, source):
    before, paths, steps = tree("week"), set(Path("week").rglob("*")), []

    def fail_once():
        steps[-1] -= 1
        if steps[-1] == 0:
            raise PermissionError(errno.EACCES, "It is open in Excel")

    before_each_rename(monkeypatch, fail_once)
    while steps.append(len(steps) + 1) or (run := write_again(cli, source)).status:
        assert "open in Excel" in run.err
        assert tree("week") == before and set(Path("week").rglob("*")) == paths
    assert len(steps) > 15


@pytest.mark.skipif(sys.platform == "win32", reason="SIGTERM cannot be caught")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_leaves_nothing_behind(tmp_path, monkeypatch, stop):
    monkeypatch.setattr(os, "fsync", lambda _: signal.raise_signal(stop))
    with pytest.raises((KeyboardInterrupt, SystemExit)):
        problemgen.write_set(problemgen.generate(count=1), tmp_path / "new" / "set")
    assert list(tmp_path.iterdir()) == []
    assert signal.getsignal(signal.SIGTERM) is signal.SIG_DFL


def test_a_second_run_waits_for_the_first(tmp_path):
    second = threading.Thread(target=write_together, args=(tmp_path, {"file": b"second"}))
    with swapping(tmp_path) as swap:
        swap.put("file", b"first")
        second.start()
    second.join()
    assert tree(tmp_path) == {"file": b"second"}


WRITERS = [
    "generate -n 1 -o {}",
    "generate -n 1 --force -o {}",
    "grade week week/answers.csv --report {}",
    "grade week week/answers.csv --force --report {}",
    "export html week -o {}",
    "export moodle week --force -o {}/bank.xml",
    "new mine -o {}",
    "templates {}",
    "progress --csv {}",
]


@pytest.mark.parametrize("command", WRITERS)
@pytest.mark.parametrize(
    ("path", "advice"),
    [
        ("new/" + "x" * 300, "shorter"),
        ("x" * 300, "shorter"),
        ("x/" * 3000 + "x", "shorter"),
        ("new/out", "space"),
    ],
    ids=["long name in a new folder", "long name", "long path", "full disk"],
)
def test_one_plain_message_and_nothing_left(cli, monkeypatch, command, path, advice):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    make_class(cli, ["Ana"])
    cli("progress")
    before = set(Path().rglob("*"))
    if advice == "space":
        monkeypatch.setattr(os, "fsync", full)
    run = cli(*command.format(path).split())
    assert run.status == 2 and run.err.count("problemgen: Cannot write") == 1 and advice in run.err
    assert set(Path().rglob("*")) == before


@pytest.mark.parametrize("command", ["export html {}", "generate --from {}", "progress --data {}"])
def test_a_path_too_long_to_read(cli, command):
    assert "too long" in cli(*command.format("x" * 300).split()).refusal


def test_a_run_leaves_nothing_in_the_temporary_folder(pdf, tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    command = [sys.executable, "-m", "problemgen", "generate", "-n", "1", "--variants", "3"]
    environment = os.environ | {"TMPDIR": str(scratch)}
    subprocess.run([*command, "-o", tmp_path / "set"], env=environment, check=True)
    assert list(scratch.iterdir()) == []


@pytest.mark.parametrize(
    "command", ["grade", "grade 80000-15000", "generate --plan", "list --bank", "export html"]
)
def test_an_input_path_that_is_too_long_gets_one_message(cli, command):
    assert "too long" in cli(*command.split(), "x" * 300).refusal
