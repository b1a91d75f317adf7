import json
import re
import shlex
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml

from problemgen.problems.bank import problem_files
from problemgen.resources import BANK_DIR

pytestmark = pytest.mark.usefixtures("no_pdf")

TUTORIAL = (Path(__file__).parent.parent / "docs" / "writing-problems.md").read_text("utf-8")


def test_the_tutorial(cli):
    for language, block in re.findall(r"```(sh|yaml)\n(.*?)```", TUTORIAL, re.S):
        if language == "yaml":
            with Path("my-bank/lighthouse.yaml").open(
                "w" if "format:" in block else "a", encoding="utf-8"
            ) as file:
                file.write(block)
        for line in block.splitlines() if language == "sh" else ():
            run = cli(*shlex.split(line, comments=True)[1:])
            assert run.status == 0, (line, run)
    # 30 m up, the horizon is about 3.57 √30 km away.
    solved = cli("solve", "lighthouse", "height=30", "--bank", "my-bank", "--json").json
    assert solved["answers"]["distance"]["value"] == pytest.approx(19.55, abs=0.01)


@pytest.mark.parametrize("start", [[], ["--from", "position-fix"]])
def test_a_new_problem_works_from_start_to_marks(cli, start):
    cli("new", "mine", *start)
    checked = cli("check", "my-bank", "--draws", 3, "--json").json
    assert checked["faults"] == [] and 0 < checked["accepted"]["mine"] <= 1
    assert "mine" in cli("list", "--bank", "my-bank").out
    made = cli("generate", "--problem", "mine", "--bank", "my-bank", "-o", "set", "--json").json
    (problem,) = made["sheets"][0]["problems"]
    typed = [answer["text"] for answer in problem["answers"].values()]
    assert "--bank" in cli("answer", problem["code"], *typed).refusal
    marks = cli("answer", problem["code"], *typed, "--bank", "my-bank", "--json").json
    assert "another id" in cli("new", "mine").refusal
    shutil.rmtree("my-bank")
    graded = cli("grade", "set", "--json", stdin="\n".join(typed)).json["students"][0]
    assert marks["marks"] == graded["marks"] == marks["out_of"]


def edited(cli, *pairs):
    cli("new", "mine")
    path = Path("my-bank/mine.yaml")
    text = path.read_text("utf-8")
    for old, new in pairs:
        assert old in text
        text = text.replace(old, new, 1)
    path.write_text(text, "utf-8")
    return text.splitlines()


@pytest.mark.parametrize(
    ("pairs", "expected"),
    [
        (
            [("kind: altitude", "kind: altitud"), ("marks: 2", "mark: 2")],
            [
                ("kind: altitud", "Did you mean altitude?"),
                ("mark: 2", "add it"),
                ("mark: 2", "Did you mean marks?"),
            ],
        ),
        ([("= 90° - abs(lat - dec)", "= 90° - lat + dec")], [("working:", "Correct one.")]),
        ([("abs(dec) > 3°", "abs(dec) > 30°")], [("require:", "Loosen it")]),
        ([("tolerance: 0.1°", "tolerance: 80°")], [("change:", "main trap")]),
        ([("figure: meridian", "figure: moon")], [("figure:", "Draw one of")]),
        ([("number: ", "number: 5 #")], [("number:", "take a larger one")]),
    ],
)
def test_check_gives_each_faults_file_line_and_fix(cli, monkeypatch, pairs, expected):
    monkeypatch.setattr("problemgen.problems.drawing.MAX_ATTEMPTS", 200)
    lines = edited(cli, *pairs)
    run = cli("check", "my-bank", "--json")
    faults = json.loads(run.out)["faults"]
    assert run.status == 1
    for fault, (on_line, fix) in zip(faults, expected, strict=True):
        assert Path(fault["file"]).name == "mine.yaml"
        assert on_line in lines[fault["line"] - 1] and fix in fault["message"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("title: How high at noon?", "title: !!python/object/apply:os.getcwd []", "tags"),
        ("title: How high at noon?", "a: &a [x, x]\nb: [*a, *a]", "aliases"),
        ("title: How high at noon?", "title: " + "[" * 90_000, "nest"),
        ("title: How high at noon?", 'title: "\\e[2J"', "control"),
        ("title: How high at noon?", "title: " + "x" * 300_000, "larger than"),
        ("{{ dec }}", "{% for x in range(10**9) %}", "stray"),
        ("{{ dec }}", "{{ dec }} {{ open('x') }}", "no function open"),
        ("{{ dec }}", "{{ dec }} {{ dec.__class__ }}", "not an expression"),
        ("pick: cities", "pick: ../../secrets", "pick one of"),
        ("abs(dec) > 3°", "9^9^9^9 > dec", "Cannot draw"),
    ],
    ids=lambda text: text[:20],
)
def test_a_hostile_file_is_refused(cli, monkeypatch, old, new, message):
    monkeypatch.setattr("problemgen.problems.drawing.MAX_SECONDS", 0.2)
    edited(cli, (old, new))
    assert message in cli("show", "mine", "--bank", "my-bank").refusal


def test_a_link_in_a_bank_is_not_followed(cli):
    cli("new", "mine")
    Path("private.txt").write_text("secret: text")
    Path("my-bank/other.yaml").symlink_to(Path("private.txt").resolve())
    assert "is a link" in cli("list", "--bank", "my-bank").refusal


def test_markup_in_a_problem_stays_text(cli):
    tag = "<img src=x onerror=y>"
    edited(
        cli,
        *((old, tag) for old in ("How high at noon?", "Ignore refr", "At noon", "Find the")),
        ("    kind: altitude", f"    kind: altitude\n    label: {tag}\n    symbol: <img>"),
        ("kind: latitude,", "kind: latitude, symbol: <img_<img>,"), ("The declination has", tag),
    )  # fmt: skip
    assert cli("generate", "--problem", "mine", "--bank", "my-bank", "-o", "set").status == 0
    for page in ("worksheet", "key"):
        html = Path(f"set/{page}.html").read_text("utf-8")
        assert "&lt;img" in html and "<img" not in html


def test_the_schema_accepts_the_bank_and_refuses_a_misspelt_key(cli):
    schema = cli("schema").json
    assert schema == json.loads(
        (Path(__file__).parent.parent / "docs/problem.schema.json").read_text("utf-8")
    )
    validator = jsonschema.Draft202012Validator(schema)
    for path in problem_files(BANK_DIR):
        data = json.loads(
            json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader), default=str)
        )
        validator.validate(data)
    assert not validator.is_valid(data | {"levle": 1})
