import json
from pathlib import Path

import pytest

import problemgen
from problemgen import ProblemgenError

pytestmark = pytest.mark.usefixtures("no_pdf")


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


@pytest.fixture
def saved(tmp_path):
    problem_set = problemgen.generate(count=3, seed=5)
    problemgen.write_set(problem_set, tmp_path / "set")
    return problem_set, tmp_path / "set" / "set.json"


def test_a_set_opens_whole_without_the_bank(tmp_path, monkeypatch):
    problem_set = problemgen.generate(count=24, seed=5)
    problemgen.write_set(problem_set, tmp_path)
    monkeypatch.setattr("problemgen.api.open_bank", None)
    assert problemgen.to_json(problemgen.open_set(tmp_path)) == problemgen.to_json(problem_set)


def test_a_format_1_set_still_opens_and_marks():
    sheet = problemgen.open_set(Path(__file__).parent / "data" / "set-format-1.json").sheets[0]
    marks = problemgen.mark(sheet, ["49°14′", "-59.5", "south"])
    assert [str(part.verdict) for part in marks.parts] == ["correct", "correct", "wrong"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_set_survives_being_saved_by_an_editor(saved, encoding):
    problem_set, file = saved
    content = json.loads(file.read_text())
    file.write_text(json.dumps(content, sort_keys=True, ensure_ascii=False), encoding=encoding)
    assert problemgen.to_json(problemgen.open_set(file)) == problemgen.to_json(problem_set)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text[: len(text) // 2], "damaged"),
        (lambda text: "", "damaged"),
        (lambda text: "[]", "damaged"),
        (lambda text: text.replace('"marks": ', '"marks": 9', 1), "damaged"),
        (lambda text: text.replace('"format": 2', '"format": 99', 1), "newer"),
    ],
)
def test_a_damaged_set_is_refused(cli, saved, damage, message):
    _, file = saved
    file.write_text(damage(file.read_text()))
    assert message in cli("grade", file.parent).refusal


def test_generate_keeps_earlier_work_unless_forced(cli):
    cli("generate", "-n", "1")
    before = contents("practice-set")
    assert "practice-set-2" in cli("generate", "-n", "1").out
    assert "--force" in cli("generate", "-o", "practice-set").refusal
    assert contents("practice-set") == before
    Path("practice-set/notes.txt").write_text("mine")
    assert cli("generate", "-n", "2", "-o", "practice-set", "--force").status == 0
    after = contents("practice-set")
    assert set(after) == {*before, "notes.txt"}
    assert after["set.json"] != before["set.json"]


def test_answers_alone_are_protected_too(cli):
    Path("answers.csv").write_text("mine")
    assert "answers.csv" in cli("generate", "-o", ".").refusal


@pytest.mark.parametrize("folder", ["file", "file/set"])
def test_an_unwritable_folder(cli, folder):
    Path("file").write_text("")
    assert "Cannot write" in cli("generate", "-n", "1", "-o", folder).refusal


@pytest.mark.parametrize("failure", [OSError(28, "No space left"), KeyboardInterrupt()])
@pytest.mark.parametrize("fails_at", [1, 3, 6])
def test_a_failed_write_leaves_things_as_they_were(saved, monkeypatch, failure, fails_at):
    folder, calls, replace = saved[1].parent, [], Path.replace
    before = contents(folder)

    def failing(source, target):
        calls.append(source)
        if len(calls) == fails_at:
            raise failure
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)
    with pytest.raises((ProblemgenError, KeyboardInterrupt)):
        problemgen.write_set(problemgen.generate(count=1), folder, force=True)
    assert contents(folder) == before
    calls[:] = [None] * (fails_at - 1)
    with pytest.raises((ProblemgenError, KeyboardInterrupt)):
        problemgen.write_set(problemgen.generate(count=1), folder / "new" / "deeper")
    assert contents(folder) == before
