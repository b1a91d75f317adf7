"""Changing a set's problems, saving them as a plan, and searching the bank."""

import random
from pathlib import Path

import pytest

import problemgen
from problemgen import ProblemgenError
from problemgen.problems.bank import built_in_bank
from problemgen.sets import editing
from problemgen.sets.browsing import FORMS, search
from problemgen.sets.saved_plans import keep_plan, save_plan

SAS, SSS, SUMMIT = "triangle-sas", "triangle-sss", "sunset-from-summit"


def ids(problem_set):
    return [instance.problem.id for instance in problem_set.sheets[0].problems]


def givens(problem_set):
    return [instance.givens for instance in problem_set.sheets[0].problems]


def asked(problem_set):
    return [(each.problem.id, each.problem.unguided) for each in problem_set.sheets[0].problems]


@pytest.fixture(scope="module")
def three():
    one = problemgen.generate(problems=SUMMIT, seed=1, title="Week 3")
    return editing.add_problem(editing.add_problem(one, SSS), SAS)


def test_a_change_leaves_the_other_problems_numbers_and_the_code_rebuilds_it(three):
    a, b, c = givens(three)
    assert ids(three) == [SUMMIT, SSS, SAS]
    assert givens(editing.move_problem(three, 3, 1)) == [c, a, b]
    assert givens(editing.remove_problem(three, 2)) == [a, c]
    redrawn = givens(editing.redraw_problem(three, 2))
    assert redrawn[::2] == [a, c] and redrawn[1] != b
    bare = editing.reword_problem(three, 1, unguided=True)
    assert asked(bare)[0] == (SUMMIT, True) and givens(bare) == [a, b, c]
    assert asked(problemgen.open_code(bare.sheets[0].code)) == asked(bare)
    assert editing.reword_problem(bare, 1, unguided=False).code == three.code


def test_swapping_again_and_again_offers_each_of_the_topic_and_level():
    current, seen = problemgen.generate(problems=SAS), set()
    level = built_in_bank().entry(SAS).level
    alike = {each.id for each in problemgen.list_problems(topics="triangle", levels=[level])}
    for _ in alike:
        current = editing.swap_problem(current, 1)
        seen.update(ids(current))
    assert seen == alike and len(alike) > 2
    assert ids(editing.swap_problem(current, 1, SUMMIT)) == [SUMMIT]


@pytest.mark.parametrize("who", [{"students": ["Ana", "Ben"], "exam": True}, {"variants": 2}])
def test_a_class_keeps_its_sheets(who):
    old = problemgen.generate(problems=SAS, **who)
    new = editing.add_problem(old, SSS)
    for before, after in zip(old.sheets, new.sheets, strict=True):
        assert (after.student, after.named, after.paper) == (
            before.student,
            before.named,
            before.paper,
        )
        assert after.problems[0].givens == before.problems[0].givens and len(after.problems) == 2


@pytest.mark.parametrize(
    ("place", "sections"),
    [(1, ((1, "B"), (3, "C"))), (2, ((1, "A"), (2, "B"), (3, "C"))), (4, ((1, "A"), (2, "B")))],
)
def test_sections_follow_a_removal(tmp_path, place, sections):
    plan = tmp_path / "plan.yaml"
    counts = {"A": 1, "B": 2, "C": 1}
    plan.write_text(
        f"sections: {[{'title': t, 'count': n, 'level': 1} for t, n in counts.items()]}"
    )
    assert (
        editing.remove_problem(problemgen.generate(plan=plan), place).heading.sections == sections
    )


def test_a_change_that_cannot_be_made_says_why(three):
    for change, said in [
        (lambda: editing.move_problem(three, 1, 4), "no problem 4"),
        (lambda: editing.redraw_problem(three, 0), "no problem 0"),
        (lambda: editing.add_problem(three, "triangle-sax"), "Did you mean"),
        (lambda: editing.reword_problem(three, 3, unguided=True), "no goals"),
        (lambda: editing.remove_problem(problemgen.generate(count=1), 1), "at least one"),
    ]:
        with pytest.raises(ProblemgenError, match=said):
            change()


def test_a_saved_plan_gives_the_same_problems_in_the_same_order(tmp_path):
    made = problemgen.generate(plan="ioaa-theory", title='no: "Неделя" #3', azimuth="south", seed=1)
    made = editing.reword_problem(made, len(ids(made)), unguided=False)
    made = editing.move_problem(editing.add_problem(made, ids(made)[0]), 13, 2)
    again = problemgen.generate(plan=save_plan(made, tmp_path / "plan.yaml"), seed=1)
    assert (asked(again), again.heading, again.code) == (asked(made), made.heading, made.code)
    with pytest.raises(ProblemgenError, match="--force"):
        save_plan(made, tmp_path / "plan.yaml")


def test_a_long_plan_keeps_its_order_and_its_options(tmp_path):
    order = random.Random(1).choices([SAS, SSS], k=30)
    plan = tmp_path / "long.yaml"
    plan.write_text(f"exam: true\ncompact: true\nsections: {[{'problem': each} for each in order]}")
    again = problemgen.generate(plan=save_plan(problemgen.generate(plan=plan), tmp_path / "b.yaml"))
    assert ids(again) == order and again.secret and again.heading.compact


def test_a_kept_plan_never_replaces_another(tmp_path):
    names = [keep_plan(tmp_path, "Week 3", text).name for text in ("a", "b", "a")]
    assert names == ["Week-3.yaml", "Week-3-2.yaml", "Week-3.yaml"]
    assert Path(tmp_path, names[1]).read_text() == "b"


def test_the_bank_is_searched_by_words_topic_level_and_form():
    bank = built_in_bank()
    assert SUMMIT in [entry.id for entry in search(bank, "SUNSETS summ")]
    assert "beacon" not in str(bank.entries) and search(bank, "beacon")
    assert "parallax" in str(search(bank, "parallax")[0])
    assert "planets" in {entry.topic for entry in search(bank, "Mars")}
    assert search(bank, "sunset xylophone") == search(bank, topics=["sketches"], form="chart") == []
    assert {(e.topic, e.level) for e in search(bank, "", ["moon"], [2])} == {("moon", 2)}
    assert all(search(bank, form=form) for form in FORMS)
    with_data = {entry.id for form in ("table", "chart") for entry in search(bank, form=form)}
    assert {entry.id for entry in bank.entries if entry.has_data} <= with_data
    assert SAS not in with_data


def test_generate_saves_a_plan_and_replaces_no_file_unasked(cli, no_pdf):
    def chosen(*options):
        return [p["id"] for p in cli("generate", *options, "--json").json["sheets"][0]["problems"]]

    assert chosen("-n", 3, "--save-plan", "week.yaml") == chosen("--plan", "week.yaml")
    assert "--force" in cli("generate", "--save-plan", "week.yaml", "-o", "other").refusal
    assert not Path("other").exists()
