"""The Moodle export, read by a model of Moodle's Cloze importer and of its numerical marking."""

import base64
import html
import math
import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

import pytest

import problemgen
from problemgen.exports import cloze, latex
from problemgen.sets.sheets import Sheet
from tests.drawn import draws, each_with_values
from tests.read_back import in_own_names

IDS = [entry.id for entry in problemgen.list_problems()]
NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
WIDTHS = {"NUMERICAL": 16, "SHORTANSWER": 24}


class Gap(NamedTuple):
    weight: int
    type: str
    answers: list

    def mark(self, typed):
        """The share and feedback of the first answer that matches."""
        for share, text, feedback in self.answers:
            if self.type == "NUMERICAL":
                centre, _, margin = re.fullmatch(f"({NUMBER})(:({NUMBER}))?", text).groups("0")
                if abs(float(typed) - float(centre)) <= float(margin) + 1e-14:
                    return share, feedback
            elif html.unescape(text).casefold() == str(typed).casefold():
                return share, feedback
        return 0, ""

    @property
    def width(self):
        """That of the longest answer. A number's tolerance is stored apart from it."""
        return max(len(text.partition(":")[0]) for _, text, _ in self.answers)


def gaps_of(question):
    gaps = []
    for weight, kind, body in re.findall(
        r"\{(\d+):([A-Z_]+):(.*?)\}", question.findtext("questiontext/text")
    ):
        answers = []
        for field in body.split("~"):
            percent, rest = re.fullmatch(r"(?:=|%(\d+)%)(.+)", field).groups("100")
            text, feedback, *_ = *re.split(r"(?<!&)(?<!&amp;)#", rest, maxsplit=1), ""
            answers.append((int(percent) / 100, html.unescape(text), html.unescape(feedback)))
        gaps.append(Gap(int(weight), kind, answers))
    return gaps


@cache
def blank_set():
    return problemgen.generate(problems="triangle-sas", seed=1)


def exported(*instances):
    problem_set = replace(blank_set(), sheets=(Sheet(None, instances),))
    return ElementTree.fromstring(problemgen.export(problem_set, "moodle")).findall(
        "*[@type='cloze']"
    )


def gaps_for(problem_id, **givens):
    return gaps_of(*exported(problemgen.solve(problem_id, **givens)))


def typed_numbers(answer):
    """Around each end of the accepted range, in the unit that Moodle asks for."""
    size = answer.notation.kind.unit.size
    step = answer.range_notation.precision.size / size
    for end in answer.accepted[0]:
        yield from (f"{end / size + shift * step:.10f}" for shift in (-1, -0.1, 0.1, 1))


@each_with_values
def test_moodle_accepts_what_the_grader_accepts(problem):
    instances = draws(problem.id, 2)
    for instance, question in zip(instances, exported(*instances), strict=True):
        text, gaps = question.findtext("questiontext/text"), gaps_of(question)
        assert sum(gap.weight for gap in gaps) == sum(
            a.marks for a in instance.answers if a.name in instance.problem.steps
        )
        assert "N or S" not in text and "<span" not in ElementTree.tostring(
            question, "unicode"
        ).replace("&lt;", "<")
        assert ("decimal point" in text) == any(gap.type == "NUMERICAL" for gap in gaps)
        for gap in gaps:
            assert gap.width == WIDTHS.get(gap.type, gap.width)
            # Moodle's importer leaves a wildcard's tolerance undefined, and PHP warns of it.
            assert "*" not in [typed for _, typed, _ in gap.answers]
        shown = problemgen.to_json(instance)["answers"]
        for place, answer in enumerate(instance.answers):
            if answer.name not in instance.problem.steps:
                continue
            gap, style = gaps.pop(0), answer.notation.kind.style

            def is_right(typed, instance=instance, place=place):
                return (
                    problemgen.mark(instance, [""] * place + [typed]).parts[place].verdict
                    == "correct"
                )

            if answer.notation.several:
                roots = shown[answer.name]["value"] or [-9999]
                assert gap.mark(min(roots))[0] == gaps.pop(0).mark(max(roots))[0] == 1
            elif gap.type != "NUMERICAL":
                assert gap.mark(shown[answer.name]["text"])[0] == 1
                for share, typed, _ in gap.answers:
                    assert is_right(typed) == (share == 1) or gap.mark(typed)[0] == 1, typed
            elif isinstance(answer.value, str):
                offered = re.findall(r"in place of “(.*?)”, type (-\d+)", text)
                assert {gap.mark(number)[0] for word, number in offered if is_right(word)} == {1}
            elif style == "year":
                for year in range(
                    math.floor(answer.accepted[0][0]) - 3, math.ceil(answer.accepted[0][1]) + 3
                ):
                    typed = f"{year} AD" if year > 0 else f"{-year} BC"
                    assert not year or (gap.mark(year)[0] == 1) == is_right(typed)
            else:
                for typed in (gap.answers[0][1].split(":")[0], *typed_numbers(answer)):
                    assert (gap.mark(typed)[0] == 1) == is_right(typed), (answer.name, typed)


def test_wrapped_values_are_right_and_mistakes_are_named():
    alt, az = gaps_for("hour-to-horizontal", lat="34.0522", dec="-5.3911", hour_angle="2h")
    assert [az.mark(typed)[0] for typed in (221.6, -138.4, 222)] == [1, 1, 0]
    assert "zenith distance" in alt.mark(48.57)[1]
    assert az.mark(41.6)[0] == 0 and az.mark(41.6)[1]
    assert alt.mark(41.43 - 360) == (0, "")
    assert [share for share, *_ in az.answers] == sorted((s for s, *_ in az.answers), reverse=True)


def test_a_gap_does_not_give_away_that_the_answer_is_never():
    by_answer = {isinstance(i.answers[0].value, str): i for i in draws("twilight", 40)}
    questions = exported(by_answer[True], by_answer[False])
    texts = [question.findtext("questiontext/text") for question in questions]
    never, number = (re.findall(r"<em>.*?</em>|\{\d+:[A-Z]+", text) for text in texts)
    assert never == number
    never, number = ([gap.width for gap in gaps_of(question)] for question in questions)
    assert never == number


@pytest.mark.parametrize("number", [-1 / 3, -2460000.123456789, -9999999999999.99, -2e13 / 3, 7e20])
def test_no_number_is_wider_than_a_gap(number):
    text = cloze._decimal(number)
    assert len(text) <= WIDTHS["NUMERICAL"] and float(text) == pytest.approx(number, rel=1e-9)


def test_categories_variants_figures_and_multiple_choice(cli, no_pdf):
    ids = ("--problem", "triangle-sas", "--problem", "rising-azimuth")
    cli(
        "generate",
        *ids,
        "--variants",
        "3",
        "--choices",
        "--exam",
        "--title",
        "A/B ]]> \x01",
        "-o",
        "set",
    )
    assert cli("export", "moodle", "set").status == 0
    quiz = ElementTree.parse(Path("set/moodle.xml")).getroot()
    assert [question.get("type") for question in quiz] == (["category"] + ["cloze"] * 3) * 2
    path = r"\$course\$/top/A//B ]]> \(exam \w{10}\)/01 [^/]+ \((\d+ marks)\)"
    marks = re.fullmatch(path, quiz[0].findtext("category/text"))[1]
    assert marks == f"{problemgen.open_set('set').sheets[0].problems[0].marks} marks"
    assert marks in quiz[0].findtext("info/text")
    for gap in gaps_of(quiz[1]):
        assert (gap.type, sorted(share for share, *_ in gap.answers)) == (
            "MULTICHOICE_V",
            [0, 0, 0, 1],
        )
    file = quiz[1].find("generalfeedback/file")
    assert f"@@PLUGINFILE@@/{file.get('name')}" in quiz[1].findtext("generalfeedback/text")
    assert ElementTree.fromstring(base64.b64decode(file.text)).tag.endswith("svg")


def names_in(problem_set):
    """The set's category, the problem's, and the question's name."""
    quiz = ElementTree.fromstring(problemgen.export(problem_set, "moodle"))
    path = re.split("(?<!/)/(?!/)", quiz[0].findtext("category/text"))
    return [*path[2:], quiz[1].findtext("name/text")]


@pytest.mark.filterwarnings("ignore:Anyone who guesses this seed")
def test_sets_with_one_title_never_share_a_category(no_pdf, tmp_path):
    changes = [
        {}, {"seed": 2}, {"exam": True}, {"exam": True, "seed": 2}, {"choices": True},
        {"azimuth": "south"}, {"variants": 2}, {"students": ["A"]}, {"formula_sheet": True},
    ]  # fmt: skip
    usual = {"problems": "triangle-sas", "seed": 1, "title": "Week 1"}
    sets = [problemgen.generate(**usual | change) for change in changes]
    names = [names_in(each)[0] for each in sets]
    assert len(set(names)) == len(sets)
    exam = sets[2]
    assert names_in(replace(exam, secret="other", code=sets[1].code))[0] == names[2]
    problemgen.write_set(exam, tmp_path / "exam")
    assert names_in(problemgen.open_set(tmp_path / "exam"))[0] == names[2]


@pytest.mark.parametrize(
    ("title", "start"),
    [("<b>Week</b> <i>1", "Week 1 "), ("h <5° & up", "h ＜5° & up "), ("/x" * 150, "x//x")],
    ids=["tags", "stray", "long"],
)
def test_names_survive_moodles_cleaning(edited_problem, title, start):
    path = edited_problem("triangle-sas", id="own", title=title[:80])
    names = names_in(problemgen.generate(problems="own", banks=path.parent, title=title))
    assert names[0].startswith(start) and re.search(r"\(set \w{10}\)$", names[0])
    assert all("<" not in name and len(name.replace("//", "/")) <= 255 for name in names)


def test_a_coachs_words_cannot_end_a_field_or_start_a_gap(edited_problem):
    said = r"a } b # c ~ d \ <b> & ]]> {1:SA:=x} \("
    mistakes = [{"change": {"a": "a + 10"}, "say": said}]
    path = edited_problem(
        "triangle-sas", id="own", mistakes=mistakes, statement=said + " {{ b }} {{ c }} {{ A }}"
    )
    instance = problemgen.draw("own", banks=path.parent, seed=1)
    gaps = gaps_of(*exported(instance))
    assert len(gaps) == 3
    feedback = gaps[0].mark(instance.answers[0].value + 10)[1]
    assert html.unescape(feedback) == said and "<b>" not in feedback


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("cos(φ_1)*sqrt(2)/-x", r"\frac{\cos\varphi_{1}\times\sqrt{2}}{-x}"),
        ("(b/a)^2*sin(h)^2", r"\left(\frac{b}{a}\right)^{2}\sin^{2}h"),
        ("abs(v_r^2-5h)*-x", r"\left|v_{\text{r}}^{2}-5^{\mathrm{h}}\right|\times(-x)"),
        ("floor(LST)", r"\operatorname{floor}(\text{LST})"),
    ],
)
def test_a_formula_becomes_latex(source, expected):
    written = "".join(latex.prose(in_own_names(source).displayed).split())
    assert written == rf"<br>\(\displaystyle{expected}\)"
