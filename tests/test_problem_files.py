import pytest

from problemgen import ProblemgenError
from problemgen.expressions.parsing import parse_expression
from problemgen.expressions.tree import BreakdownError, ExpressionError, evaluate
from problemgen.problems.bank import Bank, entry_of
from problemgen.problems.drawing import draw
from problemgen.problems.loading import load_problem
from problemgen.render import equations, lines

SAS = "triangle-sas"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 1", "format: 3", "newer format"),
        ("kind: side", "kind: sides", "Did you mean side"),
        ("level: 1", "level: 1\nlevel: 2", "line 7: level is twice"),
        ("level: 1", "level: [1", r"line \d+"),
        ("level: 1", "level: &x 1\nretired: *x", "aliases"),
        ("sin(c)*cos(A)", "sin(q)*cos(A)", "q is not known"),
        ("$c$ = {{ c }} enclose", "$c$ enclose", "leaves out {{ c }}"),
        ("{{ A }}", "{{ a }}", "a is not known"),
        ("{{ A }}", "{% for x in y %}", "stray"),
        ("symbol: b, ", "", "two quantities have the symbol a"),
        (", tolerance: 0.05°", "", "give a tolerance"),
        (", round: 0.1°", "", "rounded"),
        ("precision: 0.01°", "precision: 1°", "coarser"),
        ("    solver: triangle_sas(b, c, A).a\n", "", "needs a solver"),
    ],
)
def test_a_faulty_file_is_refused_with_its_name(edited_problem, old, new, message):
    with pytest.raises(ProblemgenError, match=f"triangle-sas.yaml.*{message}"):
        load_problem(edited_problem(SAS, old, new))


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "open('x')",
        "a.__class__",
        "a[0]",
        "(lambda: 1)()",
        "[x for x in a]",
        "f'{a}'",
    ],
)
def test_an_expression_is_only_arithmetic(text):
    with pytest.raises(ExpressionError):
        evaluate(parse_expression(text), {"a": 1.0})


def test_huge_results_stop_at_once():
    with pytest.raises(BreakdownError):
        evaluate(parse_expression("9^9^9^9"), {})
    with pytest.raises(ExpressionError):
        evaluate(parse_expression("'a' * 999999999999"), {})


def test_drawing_gives_up_and_names_the_condition(edited_problem):
    problem = load_problem(edited_problem(SAS, require=["b > 30°", "A > 170°", "c > 30°"]))
    with pytest.raises(ProblemgenError, match=r"triangle-sas.*“A > 170°”"):
        draw(problem, 1)


def test_a_retired_problem_opens_by_number_only(edited_problem):
    old = load_problem(edited_problem(SAS, retired="true"))
    new = load_problem(edited_problem(SAS, number="500"))
    bank = Bank(map(entry_of, [old, new]))
    assert (bank.problems, bank.by_number(5001)) == ([new], old)


@pytest.fixture
def faults(cli, monkeypatch):
    monkeypatch.setattr("problemgen.problems.drawing.MAX_ATTEMPTS", 60)

    def check(path):
        run = cli("check", path, "--draws", "4")
        assert run.status == 1
        return run.out

    return check


def test_check_passes_a_sound_file(cli, edited_problem):
    assert cli("check", edited_problem(SAS), "--draws", "3", "--json").json["faults"] == []


def test_check_finds_working_that_strays_from_the_solver(faults, edited_problem):
    assert "The working gives a =" in faults(edited_problem(SAS, "*cos(A)\n", "*cos(A)*1.00001\n"))


def test_working_that_is_wrong_for_some_draws_is_reported_and_never_printed(faults, edited_problem):
    path = edited_problem(SAS, "*cos(A)\n", "*abs(cos(A))\n")
    assert "The working gives a =" in faults(path)
    assert all(draw(load_problem(path), seed).givens["A"] <= 90 for seed in range(5))


def test_check_finds_a_false_second_equation(faults, edited_problem):
    path = edited_problem(SAS, "sin(b)*sin(A)/sin(a)", "1.00001*sin(b)*sin(A)/sin(a)")
    assert "An equation for sin(B) is false" in faults(path)


def test_check_finds_a_tolerance_that_honest_work_misses(faults, edited_problem):
    path = edited_problem(SAS, "tolerance: 0.05°", "tolerance: 0.0000001°")
    assert "within half the tolerance of a" in faults(path)


def test_check_finds_a_tolerance_that_lets_the_trap_through(faults, edited_problem):
    path = edited_problem(SAS, "{C: 180° - A - B}", "{C: C + 0.15°}")
    assert "main trap" in faults(path)


def test_check_finds_a_misprinted_line(faults, edited_problem, monkeypatch):
    monkeypatch.setattr(equations._Piece, "within", lambda piece, _: piece)
    assert "is false: " in faults(edited_problem(SAS))


def test_check_finds_a_misprinted_number(faults, edited_problem, monkeypatch):
    true_ratio = lines.ratio
    monkeypatch.setattr(lines, "ratio", lambda p, f, value: true_ratio(p, f, value + 0.001))
    assert "is false: " in faults(edited_problem(SAS))


def test_check_finds_a_key_that_the_grader_rejects(faults, edited_problem, monkeypatch):
    monkeypatch.setattr("problemgen.problems.answers.Answer.accepts", lambda *_: False)
    assert "not marked correct" in faults(edited_problem(SAS))
