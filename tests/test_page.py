"""The self-marking page, in Chromium, against the Python grader."""

import json
import os
import random
import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest
from playwright.sync_api import expect

import problemgen
from problemgen.exports.page import MARKING_SCRIPTS, TASK_SCRIPTS
from problemgen.exports.page_marking import marking_data
from problemgen.exports.page_route import IN_THE_PAGE
from problemgen.exports.page_tables import tables
from problemgen.expressions.parsing import parse_expression
from problemgen.expressions.tree import BreakdownError, evaluate
from problemgen.marking.diagnosis.matching import slips
from problemgen.marking.diagnosis.of_working import constant
from problemgen.marking.reading import echo
from problemgen.problems.route import angles_allowed_by, hand_route
from problemgen.quantities.kinds import KINDS
from problemgen.quantities.notation import Notation
from problemgen.quantities.printing import print_value
from problemgen.quantities.reading import read_value
from problemgen.render.ranges import range_ends
from problemgen.resources import TEMPLATE_DIR
from tests.drawn import draws, key_answers, mixed_class
from tests.own_problems import bank_of
from tests.screens import look
from tests.typed_answers import PIECES, READINGS, REFUSALS, TWO_ROOTS, labelled_answers
from tests.typed_tasks import AZIMUTH, SETTING, SETTING_FORMULAS
from tests.typing_styles import tries

SHARED = [
    *(text for _, _, texts in READINGS for text in texts.split(" | ")),
    *(text for _, text, _ in REFUSALS),
    *TWO_ROOTS,
    *("b", "(C)", "А", "north", "the south side", "4 March", "--03-04", "13/3", "29 Feb", "3 km/s"),
    *(
        "constructor",
        "999999999999999",
        "1e-300",
        "-0",
        "400",
        "25h",
        "\x85",
        "\ufeff",
        "1 million km²",
    ),
]
# Raise it for a longer comparison.
DRAWS = int(os.environ.get("PROBLEMGEN_PAGE_DRAWS", "1"))
IDS = [entry.id for entry in problemgen.list_problems()]


@pytest.fixture
def marker(page):
    """The page's own scripts, with the tables of every kind."""
    names = (*MARKING_SCRIPTS, *TASK_SCRIPTS)
    scripts = [(TEMPLATE_DIR / f"export/{name}.js").read_text("utf-8") for name in names]
    start = f'"use strict"; const TABLES = {json.dumps(tables(KINDS.values()))};'
    page.add_script_tag(content="\n".join([start, *scripts]))
    return page


def compare(marker, instance, tries):
    """Return how often each outcome came up."""
    in_page = marker.evaluate(
        "(text) => { const [problem, tries] = JSON.parse(text);"
        " return JSON.stringify(tries.map((typed) => markProblem(problem, typed))); }",
        json.dumps([marking_data(instance), tries]),
    )
    seen = Counter()
    for typed, theirs in zip(tries, json.loads(in_page), strict=True):
        ours = problemgen.mark(instance, typed).parts
        assert [(p["verdict"], p["marks"], p.get("mistake"), p["feedback"]) for p in theirs] == [
            (p.verdict, p.marks, p.mistake, p.feedback) for p in ours
        ], (instance.code, typed)
        assert [p["brief"] for p in theirs] == [p.nudge for p in ours], (instance.code, typed)
        seen.update("diagnosed" if part.mistake else part.verdict for part in ours)
    return seen


def written(instance, values):
    """As a student writes them, or blank where a route breaks down."""
    return [
        print_value(values[a.name], a.notation) if a.name in values else ""
        for a in instance.answers
    ]


def carried_tries(instance, rng):
    """One part goes wrong, and the rest are worked from it by each equation that the key has."""
    for answer in instance.valued[:-1]:
        for size in (3, -8, 40, rng.uniform(-900, 900)):
            if isinstance(answer.value, float):
                shifted = print_value(
                    answer.value + size * (answer.tolerance or 1), answer.notation
                )
                wrong = read_value(shifted, answer.notation)
            else:
                wrong = rng.choice(answer.notation.options or (answer.value,))
            scope = hand_route(instance.problem, instance.givens, {answer.name: constant(wrong)})
            yield written(instance, scope)
            for later in instance.valued[instance.valued.index(answer) + 1 :]:
                for equation in instance.problem.steps[later.name].equations:
                    for angle in angles_allowed_by(equation, scope):
                        yield written(instance, scope | {later.name: angle})


def generated_tries(instance, rng):
    right = key_answers(instance)
    yield right
    for end in (0, 1):
        yield [" or ".join(ends[end] for ends in range_ends(a)) for a in instance.answers]
    for slip in slips(instance):
        yield written(instance, slip.values)
        yield written(instance, {a.name: a.value for a in instance.answers} | dict(slip.values))
    yield from carried_tries(instance, rng)
    for _ in range(12):
        yield ["".join(rng.choices(PIECES, k=rng.randint(1, 7))) for _ in right]
        cuts = [rng.randint(0, len(text)) for text in right]
        yield [
            t[:c] + rng.choice(PIECES) + t[c + rng.randint(0, 1) :]
            for t, c in zip(right, cuts, strict=True)
        ]
    yield ["1"] * len(right)
    for place, _, text in tries(instance, rng, 4):
        yield [*right[:place], text]


@pytest.mark.parametrize("half", (0, 1))
def test_generated_answers_get_the_same_marks_and_words(marker, half):
    rng, seen = random.Random(half), Counter()
    for problem_id in IDS[half::2]:
        for seed in range(DRAWS):
            instance = problemgen.draw(
                problem_id, seed=seed, azimuth=rng.choice(["north", "south"])
            )
            seen += compare(marker, instance, list(generated_tries(instance, rng)))
    print(dict(seen))
    seen.pop("by-hand", 0)
    assert len(seen) == 6 and min(seen.values()) > 200


def test_the_shared_list_gets_the_same_marks_and_words_in_every_kind(marker):
    examples = {
        (a.notation.kind.name, a.notation.several, a.task or a.notation.options): (instance, place)
        for instance in (draws(problem_id, 1)[0] for problem_id in IDS)
        for place, a in enumerate(instance.answers)
    }
    assert len(examples) > 45
    for instance, place in examples.values():
        compare(marker, instance, [[""] * place + [text] for text in SHARED])


def test_the_labelled_answers_and_their_misprints_are_marked_and_echoed_alike(marker):
    rng = random.Random(1)
    for code, place, verdicts in labelled_answers():
        (instance,) = problemgen.open_code(code).sheets[0].problems
        misprints = [
            text[:cut] + rng.choice(PIECES) + text[cut + rng.randint(0, 1) :]
            for text in verdicts
            for cut in rng.choices(range(len(text) + 1), k=3 * DRAWS)
        ]
        compare(marker, instance, [[""] * place + [text] for text in (*verdicts, *misprints)])
        readable = [text for text, verdict in verdicts.items() if verdict != "unreadable"]
        part = json.dumps(marking_data(instance)["parts"][place])
        assert marker.evaluate(
            "([part, texts]) => texts.map((text) => echo(text, JSON.parse(part)))", [part, readable]
        ) == [echo(text, instance, instance.answers[place]) for text in readable]


def test_kinds_that_only_a_coach_would_ask_for_are_read_alike(marker):
    instance = draws("great-circle-distance", 1)[0]
    asked = {a.notation.kind.name for i in IDS for a in draws(i, 1)[0].answers}
    for kind in (kind for name, kind in KINDS.items() if name not in asked):
        answer = replace(instance.answers[0], notation=Notation(kind, kind.working))
        changed = replace(instance, answers=(answer,))
        changed.memo["slips"] = ()
        compare(marker, changed, [[text] for text in SHARED])


def test_multiple_choice_is_marked_alike(marker):
    for instance in problemgen.generate(count=12, choices=True, seed=2).sheets[0].problems:
        values = [[print_value(a.options[0].value, a.notation) for a in instance.answers]]
        letters = [
            [text] * len(instance.answers)
            for text in ("a", "(B)", "С", "d.", "E", "1", "Ans: B", "(a) C", "A or B", "not D")
        ]
        letters += [[f"{key}) {text}" for text in values[0]] for key in "AB"]
        compare(marker, instance, letters + values)


def test_every_function_that_the_page_claims_agrees_with_python(marker):
    names = {name for name in IN_THE_PAGE if name[0].isalpha()} - {"and", "or", "not", "if"}
    assert names == {n for n in marker.evaluate("Object.keys(FUNCTIONS)") if n[0].isalpha()}
    for name in names:
        for first in (-200.5, -0.3, 0.0, 0.7, 90.0, 180.0, 1500.0, 2299160.2, 2460738.75):
            rest = {"date": [2, 29], "arctan2": [-2], "mod": [7], "min": [1], "max": [1]}.get(
                name, []
            )
            if name == "date" and first % 1:
                continue
            try:
                ours = evaluate(
                    parse_expression(f"{name}({', '.join(map(str, [first, *rest]))})"), {}
                )
            except BreakdownError:
                ours = None
            tree = [name, *(["constant", number] for number in (first, *rest))]
            theirs = marker.evaluate("(tree) => unlessBroken(() => evaluate(tree), null)", tree)
            assert theirs == pytest.approx(ours, abs=1e-9), (name, first)


def opened(page, problem_set, path):
    path.write_bytes(problemgen.export(problem_set, "html"))
    page.goto(path.as_uri())
    expect(page.locator("#not-running")).to_be_hidden()


def test_a_student_works_reloads_tries_again_and_saves_a_file_that_grade_reads(page, tmp_path):
    ids = ["hour-to-horizontal", "triangle-ssa"]
    problem_set = problemgen.generate(problems=ids, variants=2, seed=4, title="</script> & co")
    opened(page, problem_set, tmp_path / "page.html")
    expect(page.locator("h1")).to_have_text("</script> & co")
    first = page.locator("#problem-1")
    alt, az = problem_set.sheets[0].problems[0].answers
    first.locator("input").first.fill(f"{alt.value:.2f}")
    first.get_by_label("Type the degree sign").first.click()
    expect(first.locator(".echo").first).to_contain_text("Read as")
    first.get_by_role("button", name="Hint").click()
    first.locator("input").last.fill(f"{(az.value + 180) % 360:.2f}")
    page.keyboard.press("Enter")
    page.reload()
    expect(first.locator(".hint")).to_have_count(1)
    expect(first.locator(".verdict.wrong")).to_contain_text("180° out")
    expect(first).not_to_contain_text("The answer is")
    expect(page.locator("#total")).to_contain_text("2 out of")
    first.get_by_role("button", name="Show the working").click()
    expect(first.locator(".verdict.wrong")).to_contain_text("The answer is")
    expect(first.locator(".solution figure svg")).to_be_visible()
    look(page, "page")

    page.get_by_role("button", name="Again with new numbers").click()
    expect(first.locator("input").first).to_have_value("")
    right = [text for each in problem_set.sheets[1].problems for text in key_answers(each)]
    typed = [f"+{right[0]}", '=1+1, "x"', *right[2:]]
    for place, text in enumerate(typed):
        page.locator("input[name=answer]").nth(place).fill(text)
    page.get_by_label("Your name").fill("Élève, 1")
    page.get_by_role("button", name="Check everything").click()
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save my answers").click()
    saved.value.save_as(tmp_path / "saved.csv")
    assert '"=' not in (tmp_path / "saved.csv").read_text("utf-8")
    (marks,) = problemgen.grade(problem_set, tmp_path / "saved.csv").students
    assert (marks.student, [part.typed for part in marks.parts]) == ("Élève, 1", typed)
    expect(page.locator("#total")).to_have_text(f"{marks.out_of - 3} out of {marks.out_of}")
    assert marks.marks == marks.out_of - 3
    page.get_by_label("Your sheet").select_option("Variant 1")
    expect(first.locator("input").first).to_have_value(f"{alt.value:.2f}°")


def test_work_on_a_classmates_sheet_is_saved_only_under_a_typed_name(page, tmp_path):
    problem_set = problemgen.generate(problems="triangle-sas", students=["One", "Two"], seed=1)
    opened(page, problem_set, tmp_path / "page.html")
    page.get_by_label("Your sheet").select_option("Two")
    page.locator("#p1-a").fill("1")
    with page.expect_download() as saved:
        page.get_by_role("button", name="Save my answers").click()
        expect(page.get_by_label("Your name")).to_be_focused()
        page.keyboard.type("One")
        page.get_by_role("button", name="Save my answers").click()
    grading = problemgen.grade(problem_set, saved.value.path())
    assert [marks.student for marks in grading.students] == ["One"]
    assert "One has answered the sheet of Two" in grading.notices[0]


def test_each_variant_is_marked_though_it_asks_for_another_kind(page, tmp_path):
    problem_set = mixed_class(12, problems="sidereal-time-basics", seed=1)
    assert len({sheet.problems[0].answers[0].name for sheet in problem_set.sheets}) == 3
    opened(page, problem_set, tmp_path / "page.html")
    for sheet in problem_set.sheets:
        page.get_by_label("Your sheet").select_option(sheet.student)
        page.locator("#p1-a").fill(key_answers(sheet.problems[0])[0])
        page.locator("[name=check]").click()
        expect(page.locator(".verdict.correct")).to_be_visible(timeout=10_000)


def test_the_page_marks_where_the_browser_stores_nothing(page, tmp_path):
    page.add_init_script(
        "Object.defineProperty(window, 'localStorage', {get() { throw Error(); }})"
    )
    problem_set = problemgen.generate(problems="triangle-sas", seed=1)
    opened(page, problem_set, tmp_path / "page.html")
    page.locator("input").first.fill(key_answers(problem_set.sheets[0].problems[0])[0])
    for following in "bc":
        page.keyboard.press("Enter")
        expect(page.locator(f"#p1-{following}")).to_be_focused()
        expect(page.locator(".verdict")).to_have_count(0)
    page.keyboard.press("Enter")
    expect(page.locator("#total")).to_have_text("2 out of 5")
    expect(page.locator("#not-kept")).to_be_visible()
    expect(page.get_by_text("Again with new numbers")).to_have_count(0)


def test_the_ten_longest_problems_make_a_small_page_with_no_address_in_it():
    longest = sorted(IDS, key=lambda i: len(draws(i, 1)[0].problem.steps))[-10:]
    # A class's page is the larger, since it has a spare sheet too.
    problem_set = problemgen.generate(problems=longest, students=["A", "B", "C"], seed=1)
    text = problemgen.export(problem_set, "html")
    assert len(text) < 500_000
    assert set(re.findall(rb"https?://[^\"]*", text)) <= {b"http://www.w3.org/2000/svg"}


def test_the_command_writes_a_page_and_refuses_an_exam_or_an_old_file(cli, no_pdf):
    cli("generate", "-n", "1", "-o", "set")
    cli("generate", "-n", "1", "--exam", "-o", "exam")
    assert cli("export", "html", "set", "-o", "out/page.html").status == 0
    assert Path("out/page.html").read_text("utf-8").lstrip().startswith("<!doctype html>")
    assert "--force" in cli("export", "html", "set", "-o", "out/page.html").refusal
    assert "is a folder" in cli("export", "html", "set", "-o", "out").refusal
    assert "holds the answers" in cli("export", "html", "exam", "-o", "exam.html").refusal
    assert not Path("exam.html").exists()
    assert "moodle" in cli("export", "pdf", "set").refusal


def test_working_that_only_python_can_redo_is_pointed_out(edited_problem):
    path = edited_problem(
        "triangle-sas", "sin(b)*sin(A)/sin(a)", "sin(b)*sin(A)/sin(from_hours(a)/15)"
    )
    path.write_text(path.read_text("utf-8").replace("id: triangle-sas", "id: own"), "utf-8")
    problem_set = problemgen.generate(problems="own", banks=path.parent, seed=1)
    with pytest.warns(problemgen.ProblemgenWarning, match="no follow-through marks in own"):
        problemgen.export(problem_set, "html")


def test_typed_formulas_are_marked_alike(marker, tmp_path):
    setting = problemgen.draw("own-setting", seed=1, banks=bank_of(tmp_path, SETTING))
    seen = compare(marker, setting, [[""] * at + [typed] for at, _, typed in SETTING_FORMULAS])
    assert min(seen[verdict] for verdict in ("correct", "wrong", "unreadable")) > 10
    for azimuth, place, _, typed in AZIMUTH:
        instance = problemgen.draw("azimuth-formula", seed=1, azimuth=azimuth)
        compare(marker, instance, [[""] * place + [typed]])


@pytest.mark.parametrize(
    ("problem_id", "pieces"),
    [
        ("azimuth-formula", "sin cos H h φ delta ( ) ( ) - / ^ 2 | = A ° , frac"),
        ("sky-true-or-false", "T F T F T F t f ? - true no 1. 2) ,"),
        ("prove-setting-hour-angle", "A B C D E F G H I then , → 2 ticks"),
        ("sketch-the-sphere", "ticks 1 2 3 9 , and /5 all .5 marks"),
    ],
)
def test_any_text_for_a_task_is_marked_alike(marker, problem_id, pieces):
    rng, instance = random.Random(1), draws(problem_id)[0]
    texts = (rng.choices(pieces.split(), k=rng.randint(1, 7)) for _ in range(1500))
    tries = [[rng.choice(["", " ", " "]).join(each)] for each in texts]
    assert len(compare(marker, instance, [*tries, key_answers(instance)])) >= 2


def test_an_uncertainty_is_shared_out_alike(marker):
    instance = draws("latitude-from-a-log")[0]
    _, lat, error = key_answers(instance)
    both = (f"{lat} ± {error}", f"({lat} +- 3″)", f"{lat} ±", "(-49.5137 ± 0.002)°", "49.5 ± 0.2")
    assert compare(marker, instance, [["", a, b] for a in both for b in ("", " ", a)])["correct"]


def test_tasks_are_answered_by_tapping(page, tmp_path):
    ids = ["sketch-the-sphere", "sky-true-or-false", "prove-shortest-arc", "azimuth-formula"]
    problem_set = problemgen.generate(problems=ids, seed=1)
    opened(page, problem_set, tmp_path / "page.html")
    for place, instance in enumerate(problem_set.sheets[0].problems, 1):
        card, answer = page.locator(f"#problem-{place}"), instance.answers[0]
        if answer.task == "sketch":
            card.get_by_text("I have drawn it").click()
            card.locator("[data-pick='2']").click()
        elif answer.task == "formula":
            card.locator("input").first.fill("-cos delta sin H/cos h")
            expect(card.locator(".echo").first).to_have_text("Read as −cos(δ) × sin(H) / cos(h).")
        for row, pick in enumerate(answer.value.split() * (answer.task in ("claims", "proof"))):
            card.locator(f"[data-pick={pick}]").nth(row * (answer.task == "claims")).click()
    page.locator("#check-all").click()
    expect(page.locator("#total")).to_have_text("14 out of 23, with 1 marked by hand")
    expect(page.locator(".ordered li")).to_have_count(5)
    look(page, "page-tasks")
