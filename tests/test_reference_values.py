from pathlib import Path

import pytest

TABLE = (Path(__file__).parent / "data" / "reference-values.tsv").read_text(encoding="utf-8")
ROWS = [line.split("\t") for line in TABLE.splitlines() if not line.startswith("#")]


@pytest.mark.parametrize(("problem", "givens", "answers"), ROWS)
def test_solve_gives_the_published_value(cli, problem, givens, answers):
    found = cli("solve", problem, *givens.split(), "--json").json["answers"]
    for answer in answers.split():
        name, value, tolerance, unit = answer.replace("=", ":").replace("±", ":").split(":")
        scale = 1 if found[name]["unit"] == unit else {("h", "deg"): 15}[found[name]["unit"], unit]
        assert found[name]["value"] * scale == pytest.approx(float(value), abs=float(tolerance))
