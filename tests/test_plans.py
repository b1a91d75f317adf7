from pathlib import Path

import pytest

import problemgen
from problemgen.sets.plans import plan_names

pytestmark = pytest.mark.usefixtures("no_pdf")

PLAN = """format: 1
title: Spring <b>test</b>
club: Star club
date: 2027-03-04
time: 1 h 30 min
instructions: No phones.
sections:
  - {title: Easy, count: 3, topics: [triangle, distance], level: 1}
  - {title: Named, problems: [triangle-sas, position-fix]}
"""


def test_a_plan_gives_the_heading_and_the_sections(cli):
    Path("plan.yaml").write_text(PLAN)
    problems = cli("generate", "--plan", "plan.yaml", "-o", "set", "--json").json["sheets"][0][
        "problems"
    ]
    assert [p["level"] for p in problems] == [1, 1, 1, 1, 3]
    assert [p["id"] for p in problems].index("triangle-sas") == 3
    assert {p["topic"] for p in problems[:3]} == {"triangle", "distance"}
    page = Path("set/worksheet.html").read_text("utf-8")
    for text in (
        "Spring &lt;b&gt;",
        "Star club · 2027-03-04",
        "90 minutes",
        "No phones.",
        ">Named<",
    ):
        assert text in page
    assert problemgen.open_set("set").heading == problemgen.generate(plan="plan.yaml").heading


@pytest.mark.parametrize("name", plan_names())
def test_the_built_in_plans_repeat_no_problem(name):
    ids = [each.problem.id for each in problemgen.generate(plan=name, seed=1).sheets[0].problems]
    assert len(set(ids)) == len(ids) >= 4


@pytest.mark.parametrize("topic", sorted({entry.topic for entry in problemgen.list_problems()}))
def test_the_drill_takes_any_topic(topic):
    sheet = problemgen.generate(plan="topic-drill", topics=topic, seed=1).sheets[0]
    assert {each.problem.topic for each in sheet.problems} == {topic}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("club:", "clubs:", "line 3: clubs: there is no such key. Did you mean club?"),
        ("1 h 30 min", "soon", "line 5: time: write the time as"),
        ("count: 3", "count: many", "line 8: sections.0.count: this must be a whole number"),
        ("[triangle,", "[triangles,", "Did you mean triangle?"),
        ("format: 1", "format: 3", "newer format"),
    ],
)
def test_a_faulty_plan(cli, old, new, message):
    Path("plan.yaml").write_text(PLAN.replace(old, new))
    assert message in cli("generate", "--plan", "plan.yaml").refusal


def test_an_unknown_plan(cli):
    assert "Did you mean first-round?" in cli("generate", "--plan", "first round").refusal


def test_the_theory_paper_has_short_medium_and_long_problems_all_unguided():
    problems = problemgen.generate(plan="ioaa-theory", seed=1).sheets[0].problems
    assert [each.marks for each in problems] == [10] * 5 + [20] * 5 + [50] * 3
    assert all(each.problem.unguided and not each.title for each in problems)


def test_the_data_paper_is_worked_from_tables_and_charts():
    problems = problemgen.generate(plan="data-analysis", seed=1).sheets[0].problems
    assert all(each.problem.table or each.problem.chart for each in problems)


def test_a_mock_round_shows_no_title_until_it_ends(tmp_path):
    practice = problemgen.open_practice(tmp_path)
    sitting = practice.start_round(problemgen.generate(count=2, levels=[1]))
    assert not any(attempt.instance.title for attempt in sitting.attempts)
    assert all(attempt.instance.title for attempt in practice.end_round(sitting.id).attempts)
