"""Tables of observations, uncertainties, and givens that are read from a chart."""

import math
import re
import statistics
from pathlib import Path

import pytest

import problemgen
from problemgen import ProblemgenError
from problemgen.checking import check_file
from problemgen.problems.bank import open_bank
from problemgen.problems.randomness import standard_error
from tests.drawn import draws
from tests.own_problems import bank_of

DOCS = (Path(__file__).parent.parent / "docs/question-forms.md").read_text("utf-8")
HEAD = "format: 2\nid: timed\nnumber: 5004\ntitle: T\ntopic: t\nlevel: 2\nstatement: It varies.\n"
EXAMPLE = HEAD + re.search(r"```yaml\n(given:.*?)```", DOCS, re.S)[1]


def from_the_printed_table(instance):
    """Work it as a student would, from the text alone."""
    text = problemgen.to_json(instance)["statement"]
    angle = r"([-−+]?)(\d+)°(\d+)′(\d+)″"
    lats = []
    for row in re.findall(rf"(?m)^ +\d +{angle} +{angle}$", text):
        dec, alt = (
            (-1 if s in ("-", "−") else 1) * (int(d) + int(m) / 60 + int(x) / 3600)
            for s, d, m, x in (row[:4], row[4:])
        )
        zenith = 90 - alt + 58 / 3600 / math.tan(math.radians(alt))
        lats.append(dec + zenith * (1 if "south of the zenith" in text else -1))
    good = [lat for lat in lats if abs(lat - statistics.median(lats)) < 0.1]
    bad = next((row for row, lat in enumerate(lats, 1) if lat not in good), 0)
    assert len(lats) == 7
    return bad, statistics.mean(good), 3600 * statistics.stdev(good) / math.sqrt(len(good))


def test_the_printed_table_gives_the_key_and_sometimes_has_a_bad_row():
    rejected = set()
    for instance in draws("latitude-from-a-log"):
        bad, lat, error = from_the_printed_table(instance)
        assert problemgen.mark(instance, [bad, f"{lat:.4f}", f"{error:.1f}"]).marks == 10
        assert abs(lat - instance.scenery["true_lat"]) < 30 / 3600
        rejected.add(bad)
    assert 0 in rejected and len(rejected) > 3


@pytest.mark.parametrize(
    "typed",
    ["{lat:.4f}° ± {error:.0f}″", "({lat:.4f} +/- {degrees:.5f})°", '{lat:.4f} \\pm {error:.1f}"'],
)
def test_a_value_with_its_uncertainty_answers_both_parts(typed):
    instance = draws("latitude-from-a-log")[0]
    bad, lat, error = from_the_printed_table(instance)
    text = typed.format(lat=lat, error=error, degrees=error / 3600)
    for texts in ([bad, text], [bad, text, text]):
        assert [part.verdict for part in problemgen.mark(instance, texts).parts] == ["correct"] * 3


def test_the_noise_has_the_stated_size():
    errors = [standard_error(seed) for seed in range(10_000)]
    assert statistics.stdev(errors) == pytest.approx(1, abs=0.04)
    assert abs(statistics.mean(errors)) < 3 / math.sqrt(len(errors))


def test_the_documented_table_passes_check(tmp_path):
    assert check_file(next(bank_of(tmp_path, EXAMPLE).iterdir()), 5).faults == []


@pytest.mark.parametrize("table", ["7", {"rows": 99, "columns": {}}, {"rows": 3, "columns": ["a"]}])
def test_a_faulty_table_is_named(tmp_path, table):
    with pytest.raises(ProblemgenError, match="table: write rows"):
        open_bank([bank_of(tmp_path, EXAMPLE, table=table)])


def test_a_template_that_drops_the_table_is_refused(cli, no_pdf):
    cli("templates", "own")
    page = Path("own/worksheet.html")
    page.write_text(page.read_text().replace("{{ materials(question) }}", ""))
    run = cli("generate", "--problem", "latitude-from-a-log", "--templates", "own")
    assert "leaves out a problem's chart or table" in run.refusal


def test_no_hint_shows_which_row_is_bad():
    instance = next(each for each in draws("latitude-from-a-log") if each.answers[0].value)
    assert "φ₁ + φ₂ + φ₃ + φ₄ + φ₅ + φ₆ + φ₇" in problemgen.to_json(instance)["hints"][-1]
