import re
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import problemgen
from problemgen.expressions.parsing import (
    parse_equation,
    parse_expression,
    parse_formula,
    parse_prose,
)
from problemgen.expressions.tree import Comparison, Logic, Node
from problemgen.press.fonts import faces_for
from problemgen.problems.formulas import formula_groups, formula_symbols
from problemgen.problems.route import work_step
from problemgen.quantities.printing import print_value
from problemgen.render.boxes import Number
from problemgen.render.formula_sheet import formulas_for
from problemgen.render.hints import hints
from problemgen.render.prose import Printer
from problemgen.render.question import question
from problemgen.render.screen import formula_styles
from problemgen.render.typeset import chain, set_expression, symbol
from problemgen.render.worked import other_form, work_out
from problemgen.resources import TEMPLATE_DIR
from tests.drawn import draws
from tests.read_back import assert_reads_as, in_own_names, on_one_line, with_leaves

IDS = [entry.id for entry in problemgen.list_problems()]
RELATIONS = ("==", "<", ">", "<=", ">=", "!=")


@cache
def both_azimuths(problem_id):
    return [*draws(problem_id, 2), problemgen.draw(problem_id, seed=2, azimuth="south")]


def assert_every_form_reads_as(typeset, *sides, signs=("==",)):
    for shown in (typeset, typeset.displayed):
        for html in (shown.html, shown.screen_html):
            assert_reads_as(html, *sides, signs=signs)


def sides_of(node):
    return node.operands if isinstance(node, Comparison) else (node,)


def in_symbols(printer, node):
    return with_leaves(node, lambda leaf, _: printer.symbols(leaf).text)


def formulas_in(content):
    """Whatever stands between dollar signs, anywhere in a problem."""
    if isinstance(content, str):
        return [s for s in parse_prose(content) if isinstance(s, Node)] if "$" in content else []
    inside = content.values() if isinstance(content, dict) else content
    nested = isinstance(content, dict | list | tuple)
    return [node for each in inside for node in formulas_in(each)] if nested else []


@pytest.mark.parametrize("problem_id", IDS)
def test_every_equation_in_symbols_reads_back(problem_id):
    for instance in both_azimuths(problem_id)[1:]:
        printer, problem = Printer(instance), instance.problem
        cases = (case for step in problem.steps.values() for case in (step, *step.cases))
        equations = [parse_equation(text) for case in cases for text in case.working]
        written = [Comparison("==", (each.left, each.right)) for each in equations]
        for node in {*written, *formulas_in(problem.as_data())}:
            for formula in node.operands if isinstance(node, Logic) else [node]:
                sides = (in_symbols(printer, side) for side in sides_of(formula))
                assert_every_form_reads_as(printer.symbols(formula), *sides, signs=RELATIONS)


@pytest.mark.parametrize("problem_id", IDS)
def test_every_line_of_working_reads_back_with_its_numbers(problem_id):
    for instance in both_azimuths(problem_id):
        printer = Printer(instance)
        for step in (s for s in work_out(instance).steps if s.name in instance.problem.steps):
            work = work_step(step.name, instance.problem.steps[step.name], instance.values)
            assert len(step.lines) >= len(work.equations)
            for equation, line in zip(work.equations, step.lines, strict=False):
                numbers = with_leaves(line.right, lambda *key, of=line: of.operands[key].text)
                sides = [in_symbols(printer, equation.left), in_symbols(printer, line.right)]
                sides += [numbers] if numbers != sides[1] else []
                results = line.pieces[len(sides) - 1 :]
                sides += [with_leaves(None, lambda *_, of=each: of.text) for each in results]
                assert_reads_as(line.typeset.html, *sides)
                assert_reads_as(line.typeset.screen_html, *sides)


@pytest.mark.parametrize("azimuth", [0, -1], ids=["north", "south"])
def test_the_formula_sheet_reads_back(azimuth):
    groups, _ = formulas_for(both_azimuths(problem_id)[azimuth] for problem_id in IDS)
    for group, source in zip(groups, formula_groups().values(), strict=True):
        texts = source.get("from_south" if azimuth else "equations", source["equations"])
        for typeset, text in zip(group.equations, texts, strict=True):
            sides = (
                with_leaves(side, lambda name, _: formula_symbols()[name.name].split()[0])
                for side in parse_formula(text).operands
            )
            assert_every_form_reads_as(typeset, *sides)


VALUES = {"a": "−104.7 km/s", "b_1": "3.5", "c": "−2", "d": "5h04m", "e_max": "12 km"}
SOURCES = st.recursive(
    st.sampled_from([*VALUES, "2", "30°", "pi"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(
            [f"({{}}){sign}({{}})" for sign in "+-*/^"]
            + ["-({})", "({})^2", "sin({})", "({})*cos({})", "sqrt({})", "abs({})", "mod({},{})"]
        ),
        inner,
        inner,
    ),
    max_leaves=14,
).filter(lambda source: len(source) <= 400)


@settings(max_examples=200, deadline=None)
@given(SOURCES)
def test_whatever_a_coach_writes_reads_back(source):
    node = parse_expression(source)
    assert_every_form_reads_as(in_own_names(source), with_leaves(node, lambda n, _: n.name))
    numbers = set_expression(node, lambda n, _: Number(VALUES[n.name]), symbolic=False)
    assert_every_form_reads_as(numbers, with_leaves(node, lambda n, _: VALUES[n.name]))


@pytest.mark.parametrize(
    "garbled", ["<mfrac><mi>b</mi><mi>a</mi></mfrac><sup>2</sup>", "b / a<sup>2</sup>", "b a"]
)
def test_reading_back_notices_lost_brackets(garbled):
    with pytest.raises(AssertionError):
        assert_reads_as(garbled, with_leaves(parse_expression("(b/a)^2"), lambda n, _: n.name))


@pytest.mark.parametrize(
    ("source", "text", "in_a_sentence"),
    [
        ("a/b*sin(c)", "a / b × sin(c)", "a/b×sinc"),
        ("sin(z)/r", "sin(z) / r", "sin(z)/r"),
        ("cos(x)*sin(x)^2", "cos(x) × (sin(x))^2", "cosxsin^{2}x"),
        ("30°^2", "(30°)^2", "(30°)^{2}"),
        ("not a > b", "not (a > b)", "not(a>b)"),
        ("a if (b or c) and d else e", "a if ((b or c) and d) else e", "aif((borc)andd)elsee"),
    ],
)
def test_a_formula_on_one_line_has_one_reading(source, text, in_a_sentence):
    typeset = in_own_names(source)
    assert (typeset.text, on_one_line(typeset.html)) == (text, in_a_sentence)


def test_a_quoted_letter_in_a_sentence_is_a_symbol():
    said = Printer(draws("triangle-sas", 2)[0]).prose("So $tan('u') = 'α'*A$.")
    assert said.text == "So tan(u) = α × A."
    assert "<i>u</i>" in said.html and "<i>α</i>" in said.html


def test_a_power_stacks_on_a_subscript():
    typeset = in_own_names("v_r^2")
    assert '<span class="maths-scripts"><sup>2</sup><sub>r</sub></span>' in typeset.html
    assert "<msubsup>" in typeset.screen_html


def test_a_given_stays_text_on_screen_and_an_operation_does_not():
    worked = work_out(draws("triangle-sas", 2)[0])
    assert worked.data and not any("<math" in datum.screen_html for datum in worked.data)
    assert in_own_names("a/b").screen_html.startswith("<math><mfrac>")


def test_a_long_line_breaks_only_before_an_operator():
    line = chain(symbol("x"), (in_own_names(f"k*({' + '.join(['sin(a)*cos(b)'] * 9)})"),))
    starts = re.findall(r'<span class="maths-run">(.)', line.html)
    assert starts == ["=", "×", *"+" * 8]


def test_the_self_marking_page_has_mathml_and_no_drawn_fraction(page, tmp_path):
    problem_set = problemgen.generate(problems="geocentric-latitude", seed=1)
    (path := tmp_path / "page.html").write_bytes(problemgen.export(problem_set, "html"))
    page.goto(path.as_uri())
    page.locator("#not-running").wait_for(state="hidden")
    while page.locator("[name=hint]").is_visible():
        page.click("[name=hint]")
    page.click("[name=show]")
    page.evaluate("document.fonts.ready")
    assert page.locator(".maths-fraction").count() == 0
    for place in (".hints", ".working"):
        bracket, fraction = (
            page.locator(f"{place} msup {tag}").first.bounding_box() for tag in ("mo", "mfrac")
        )
        assert bracket["height"] > 0.8 * fraction["height"]


LONE_SIGNS = """all => all.filter(side => {
  const [text, next] = side.childNodes;
  if (!next || text.data?.trim() !== "=") return false;
  const sign = new Range();
  sign.selectNode(text);
  return next.getBoundingClientRect().top >= sign.getBoundingClientRect().bottom;
}).map(side => side.textContent)"""


@pytest.mark.parametrize(
    ("form", "sheet", "width"),
    [("screen_html", "web/static/screen.css", 360), ("html", "print.css", 700)],
    ids=["phone", "paper"],
)
def test_no_formula_runs_off_the_page(page, form, sheet, width):
    blocks = []
    for instance in (draws(problem_id, 2)[0] for problem_id in IDS):
        steps = work_out(instance).steps
        blocks += [("maths-equation", line.typeset) for step in steps for line in step.lines]
        blocks += [("quadrant", step.note) for step in steps]
        blocks += [("hint", hint) for hint in hints(instance)]
        blocks.append(("", question(instance).statement))
    body = "".join(f'<p class="{name}">{getattr(text, form)}</p>' for name, text in blocks)
    styles = (
        faces_for(set(body)).css() + formula_styles() + (TEMPLATE_DIR / sheet).read_text("utf-8")
    )
    page.set_viewport_size({"width": width, "height": 800})
    page.set_content(f'<!doctype html><style>{styles}</style><main><div class="card paper">{body}')
    page.evaluate("document.fonts.ready")
    too_wide = "all => all.filter(p => p.scrollWidth > p.clientWidth + 1).map(p => p.textContent)"
    assert page.locator("p").evaluate_all(too_wide) == []
    assert page.locator(".maths-side, .maths-side .maths-run").evaluate_all(LONE_SIGNS) == []


def test_the_keys_other_form_of_an_answer_is_never_the_same_again():
    for answer in (a for problem_id in IDS for a in draws(problem_id, 2)[0].valued):
        assert other_form(answer) != print_value(answer.value, answer.notation)
