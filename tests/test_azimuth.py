import pytest

import problemgen
from problemgen.figures import figure_of
from problemgen.problems.bank import built_in_bank

WITH_AZIMUTH = [
    problem.id
    for problem in built_in_bank().problems
    if any(quantity.kind.name == "azimuth" for quantity in problem.quantities.values())
]
SKY = ("hour-to-horizontal", "lat=34.0522", "dec=-5d23m28s", "hour_angle=2h", "--azimuth", "south")


@pytest.mark.parametrize("problem_id", WITH_AZIMUTH)
def test_the_same_seed_gives_the_same_sky_with_each_azimuth_turned(problem_id):
    for seed in range(4):
        north, south = (
            problemgen.draw(problem_id, seed=seed, azimuth=a) for a in ("north", "south")
        )
        assert problemgen.open_code(south.code).sheets[0].problems == (south,)
        assert "from south through west" in " ".join(problemgen.to_json(south)["conventions"])
        for name in (*north.givens, *north.problem.steps):
            value, quantity = north.values[name], north.problem.quantities[name]
            if quantity.kind.name == "azimuth" and value != "never":
                value += 180
            assert quantity.notation.gap(south.values[name], value) < 1e-6


def test_the_working_is_the_textbook_one_for_the_south(cli):
    text = " ".join(cli("solve", *SKY).out.split())
    assert "sin(A) = cos(δ) sin(H) / cos(h)" in text
    assert "cos(A) = (cos(δ) sin(φ) cos(H) − sin(δ) cos(φ)) / cos(h)" in text
    assert "A = 41.602°" in text


def test_marking_and_the_figure_follow():
    sky = dict(argument.split("=") for argument in SKY[1:4])
    south, north = (problemgen.solve(SKY[0], azimuth=a, **sky) for a in ("south", "north"))
    parts = [problemgen.mark(south, ["", typed]).parts[1] for typed in ("41.6", "S41.6W", "221.6")]
    assert [part.marks for part in parts] == [3, 3, 0]
    assert "opposite point" in parts[2].feedback
    assert figure_of(south).svg != figure_of(north).svg


def test_a_set_remembers_it(cli, no_pdf):
    made = cli("generate", "--problem", "rising-azimuth", "--azimuth", "south", "--json").json
    assert problemgen.to_json(problemgen.open_set("practice-set"))["sheets"] == made["sheets"]
    assert made["sheets"][0]["problems"][0]["answers"]["rise_az"]["value"] > 180
    assert "north or from south" in cli("generate", "--azimuth", "east").refusal
