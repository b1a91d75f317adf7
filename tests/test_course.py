import re
import runpy
from html import unescape
from pathlib import Path

import pytest

from problemgen.checking import check_lesson
from problemgen.course import heading_of, lesson_of, outline
from problemgen.course.schema import load_lesson
from problemgen.course.shown import ShownLesson
from problemgen.course.terms import untaught
from problemgen.errors import ProblemgenError
from problemgen.press import engines
from problemgen.press.booklet import write_booklet
from problemgen.press.templating import Look
from problemgen.problems.bank import built_in_bank
from problemgen.quantities.printing import print_value
from problemgen.resources import TEMPLATE_DIR
from problemgen.web import create_app

ROOT = Path(__file__).parent.parent
# Words of the course that these problems use in their everyday sense, only in their story, or to
# say that a thing is ignored.
EVERYDAY = {
    "triangle-asa": {"bearing"},
    "date-to-julian": {"perihelion"},
    "julian-to-date": {"occultation"},
    "annual-parallax": {"aberration"},
    "position-fix": {"dip"},
    "analemma": {"mean place"},
    "zenith-sun": {"floor"},
    "window-overhang": {"floor"},
}


def faults_after(tmp_path, lesson, old, new):
    text = heading_of(lesson).path.read_text("utf-8")
    assert old in text
    path = tmp_path / "lesson.yaml"
    path.write_text(text.replace(old, new, 1), "utf-8")
    return check_lesson(path, 5).faults


@pytest.mark.parametrize("heading", outline().values(), ids=outline())
def test_a_lesson_has_no_fault_and_its_heading_is_read_whole(heading):
    assert check_lesson(heading.path, 2).faults == []
    lesson = load_lesson(heading.path)
    assert lesson == ShownLesson(heading).lesson
    for key in ("id", "title", "topic", "needs", "problems", "mistakes"):
        assert getattr(lesson, key) == getattr(heading, key)
    assert heading.topic in built_in_bank().topics
    assert all(name in built_in_bank() for name in heading.problems)


@pytest.mark.parametrize("heading", outline().values(), ids=outline())
def test_the_booklets_answers_to_an_exercise_earn_its_marks(heading):
    exercise = ShownLesson(heading).exercise
    marked = exercise.marked([blank.value.text for blank in exercise.blanks if blank.part])
    assert {part.verdict for part in marked.values()} == {"correct"}
    for blank in exercise.blanks:
        assert not any(blank.value.text in other.why.text for other in exercise.blanks)


@pytest.mark.parametrize(
    ("lesson", "old", "new", "said"),
    [
        ("rising", "= -tan(lat)*tan(dec)$", "= tan(lat)*tan(dec)$", "is false: on seed"),
        ("rising", "$sin(dec) = cos(lat)*cos(rise_az)$", "$sin(dec) = cos(rise_az)$", "is false"),
        ("calendars", "- 1524.5$", "- 1524$", "is false"),
        ("rising", "360° - rise_az$", "360° - rise_azz$", "rise_azz is not in rising-azimuth"),
        ("turning-sky", "when: lat > dec", "when: lat > 91°", "so is untested"),
        ("horizon", "Look up at night.", "Look at the ecliptic.", "“ecliptic” is not taught"),
        ("horizon", "**zenith**", "**zenith", "does not close it"),
        ("horizon", "from: alt", "from: height", "no such step. It has alt, az"),
        ("horizon", "example: {problem: sun-from-shadow", "example: {problem: twilight", "needs a"),
        ("horizon", "problem: sun-from-shadow", "problem: sun-shadow", "there is no problem"),
        ("horizon", "show: horizon", "show: all", "choose one of horizon, path"),
        ("ellipses", "drawing: anomalies", "drawing: egg", "choose one of two-angles"),
        ("horizon", "aim:", "aims:", "aim: this key is missing"),
        ("horizon", "format: 1", "format: 2", "newer format"),
    ],
)
def test_check_finds_a_spoiled_lesson(tmp_path, lesson, old, new, said):
    assert any(said in fault.message for fault in faults_after(tmp_path, lesson, old, new))


def test_the_command_fails_on_a_false_equation(cli, tmp_path):
    faults_after(tmp_path, "horizon", "= stick/shadow$", "= shadow/stick$")
    ran = cli("check", tmp_path / "lesson.yaml", "--draws", 2)
    assert ran.status == 1
    assert "tan(alt) = shadow / stick is false" in ran.out


def words_of(problem):
    texts = []
    for form in problem.drawn_forms:
        steps = [each for step in form.steps.values() for each in (step, *step.cases)]
        texts += [*form.statement, *form.hints, *(step.why or "" for step in steps)]
    return re.sub(r"\$[^$]+\$|\{\{.*?\}\}", "", " ".join(texts), flags=re.S)


def test_no_problem_calls_on_what_the_course_never_teaches():
    never = re.compile(r"differentiat|derivative|calculus|napier|centripetal", re.I)
    assert [each.id for each in built_in_bank().problems if never.search(words_of(each))] == []


def test_no_lesson_works_a_problem_of_the_hardest_level():
    for heading in outline().values():
        lesson = load_lesson(heading.path)
        for worked in (lesson.example, lesson.exercise):
            assert built_in_bank().entry(worked.problem).level < 4, heading.id


def test_no_problem_uses_a_term_before_it_is_taught():
    found = {}
    for problem in built_in_bank().problems:
        terms = {term for term, _ in untaught(words_of(problem), lesson_of(problem))}
        if early := terms - EVERYDAY.get(problem.id, set()):
            found[problem.id] = early
    assert found == {}


def test_every_general_mistake_is_in_one_lesson():
    feedback = (TEMPLATE_DIR / "phrases" / "feedback.yaml").read_text("utf-8")
    named = [key.replace("_", "-") for key in re.findall(r"^mistake_(\w+):", feedback, re.M)]
    assert sorted(key for each in outline().values() for key in each.mistakes) == sorted(named)


def test_the_manual_lists_the_lessons_and_its_example_is_sound(tmp_path):
    page = (ROOT / "docs" / "course.md").read_text("utf-8")
    assert page == runpy.run_path(str(ROOT / "tools" / "list_lessons.py"))["page"]()
    path = tmp_path / "example.yaml"
    path.write_text(re.search(r"```yaml\n(.*?)```", page, re.S)[1], "utf-8")
    assert check_lesson(path, 3).faults == []


def test_a_short_lessons_drill_comes_round_again_with_new_numbers():
    drill = ShownLesson(heading_of("sundials")).drill
    assert [each.problem.level for each in drill] == [3, 4, 3]
    assert drill[0].givens != drill[2].givens
    assert not any(each.problem.tasks for each in drill)


def test_the_booklet_leaves_blanks_and_has_their_answers_at_the_back(tmp_path, no_pdf):
    heading = heading_of("horizon")
    path = write_booklet(tmp_path / "one.pdf", [heading], Look())
    lesson, back = unescape(path.read_text("utf-8")).partition("<body>")[2].split("<h1>Answers")
    for answer in ShownLesson(heading).exercise.instance.answers:
        assert print_value(answer.value, answer.notation) in back
        assert print_value(answer.value, answer.notation) not in lesson
    with pytest.raises(ProblemgenError, match="choose another name"):
        write_booklet(path, [heading], Look())


@pytest.mark.parametrize("engine", ["plutoprint", "weasyprint"])
def test_each_engine_prints_a_lesson(tmp_path, engine):
    from pypdf import PdfReader

    try:
        engines.ENGINES[engine].load()
    except Exception as error:
        pytest.skip(f"{engine} does not load: {error}")
    path = write_booklet(tmp_path / "one.pdf", [heading_of("horizon")], Look(engine=engine))
    text = re.sub(r"\s", "", "".join(page.extract_text() for page in PdfReader(path).pages))
    assert re.search("Yourownsky.*Aworkedexample.*Yourturn.*Drill.*Answers", text)


@pytest.fixture
def client(tmp_path):
    return create_app(tmp_path).test_client()


def test_the_app_shows_every_lesson_and_no_code(client):
    listed = client.get("/learn").text
    for name, heading in outline().items():
        assert f'href="/learn/{name}"' in listed
        page = client.get(f"/learn/{name}").text
        assert heading.title in unescape(page)
        assert "<svg" in page
        assert 'class="code"' not in page
        assert ShownLesson(heading).exercise.instance.code is None
    assert client.get("/learn/nothing").status_code == 404


def test_the_app_marks_the_steps_left_and_only_then_shows_them(client):
    alt, az = ShownLesson(heading_of("horizon")).exercise.instance.answers
    secret = print_value(alt.value, alt.notation)
    for typed in (["", ""], ["10", ""], ["banana", "10"]):
        assert secret not in client.post("/learn/horizon", data={"answer": typed}).text
    typed = [f"{90 - alt.value:.2f}", f"{az.value:.2f}"]
    page = client.post("/learn/horizon", data={"answer": typed}).text
    assert re.findall(r'class="verdict (\w+)', page) == ["wrong", "correct"]
    assert secret in page
    assert "explains this mistake" in page
    assert secret in client.post("/learn/horizon", data={"give_up": "on"}).text
