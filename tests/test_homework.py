"""Homework through the shared app, against a clock that the tests turn."""

import io
import re
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import pytest
from pypdf import PdfReader

import problemgen
from problemgen.club.club import Club
from problemgen.club.homework import Homework, settle_all
from problemgen.club.links_printing import ClassLinks
from problemgen.errors import ProblemgenError
from problemgen.problems.bank import open_bank
from problemgen.web.limits import Allowance
from tests.drawn import key_answers
from tests.shared_app import School

pytestmark = pytest.mark.filterwarnings("ignore:A code on an ordinary sheet")

ANA, PAGE, COACH = "Ana Kovač", "/homework/1/1", "/classes/1/homework/1"
NOON = datetime(2030, 1, 1, 12, tzinfo=UTC).timestamp()


class Week(School):
    def __init__(self, folder, problem="triangle-sas"):
        super().__init__(folder)
        self.now, self.sharing.requests = NOON, Allowance(10**9, per_second=0)
        self.practice.clock = lambda: self.now
        names = [student.name for student in self.saved.students()]
        self.made = problemgen.generate(problems=problem, students=names, seed=5)
        self.set = self.saved.add_set(self.made)
        self.homework, self.ana = Homework(self.set, self.practice.clock), self.student()
        self.instance = self.made.sheets[0].problems[0]

    @property
    def right(self):
        return key_answers(self.instance)

    def send(self, answer, tries=0, **fields):
        return self.ana.post(PAGE, data={"tries": tries, "answer": answer, **fields})

    def seen(self):
        return "".join(self.ana.get(page).text for page in ("/homework", "/homework/1", PAGE))

    def sitting(self):
        return self.homework.of(ANA).sitting()

    def marks(self):
        return self.set.paper(ANA).marks


@pytest.fixture
def week(tmp_path):
    return Week(tmp_path)


def test_tries_hints_and_reveals_are_recorded_and_the_last_try_counts(week):
    coach = week.coach()
    assert week.ana.get(PAGE).status_code == 404 and week.set.title not in week.seen()
    coach.post(COACH, data={"due": "2030-01-03", "tries": 2, "hints": "on", "working": "now"})
    for _ in range(2):
        week.send("", hint=0)
        week.send("1")
    assert week.send("banana", 1).status_code == 409 and 'value="banana"' in week.seen()
    assert "Wrong, 0/" in week.seen() and "Hint 1" in week.seen() and "Hint 2" not in week.seen()
    assert week.right[0] not in week.seen()
    week.send(week.right, 1)
    assert week.send("2", 2).status_code == 409
    assert week.marks() == week.instance.marks and week.set.paper(ANA).parts[0].source == "phone"
    assert "Solution" in week.ana.post(PAGE, data={"reveal": 1}, follow_redirects=True).text
    assert [e.kind for e in week.sitting().work(1).events] == ["hint", "try", "try", "reveal"]
    cells = re.findall(r'<td class="count">(.*?)<', coach.get(f"{COACH}/results").text)
    assert cells[:5] == ["1/1", f"{week.marks():g}/{week.instance.marks}", "2", "1", "1"]
    assert "Opened the working" in coach.get(f"{COACH}/students/1").text
    assert not re.search(f"{week.instance.code}|{week.made.sheets[0].code}", week.seen())


def test_a_double_tap_uses_one_try(week):
    week.homework.assign(tries=1)
    own = week.homework.of(ANA)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda _: own.hand_in(1, {"a": "1"}, 0), range(4)))
    assert week.sitting().count("try") == 1 and week.sitting().work(1).draft is None


def test_an_old_tab_does_not_undo_a_newer_try(week):
    week.homework.assign(tries=3, feedback="never")
    week.send(week.right)
    assert "Another tab" in week.send("1").text
    week.homework.close()
    assert week.marks() == week.instance.marks


def test_hidden_feedback_does_not_differ_between_right_and_wrong(tmp_path):
    pages = []
    for name in ("right", "wrong"):
        week = Week(tmp_path / name)
        week.homework.assign(due=NOON + 60, feedback="after")
        typed = week.right if name == "right" else [f"1.23{n}" for n in range(len(week.right))]
        week.send(typed)
        assert week.send("", 1, hint=0).status_code == week.send("", 1, reveal=1).status_code == 409
        pages.append(re.sub(r'(data-part="." value=")[^"]*', r"\1", week.seen()))
    assert pages[0] == pages[1]
    week.now += 100
    assert "Wrong, 0/" in week.seen() and week.right[0] not in week.seen()
    week.ana.post(PAGE, data={"reveal": 1})
    assert week.right[0] in week.seen()
    week.homework.extend(ANA, minutes=10, tries=1)
    assert week.send(week.right, 1).status_code == 409 and week.marks() == 0


def test_the_server_keeps_the_clock_and_hands_in_what_was_typed_in_time(week):
    week.homework.assign(minutes=10, due=NOON + 86400)
    echo = {"homework": 1, "place": 1, "part": "a", "text": "5"}
    assert week.ana.get(PAGE).location == week.send("1").location == "/homework/1"
    assert week.ana.post("/echo", data=echo).status_code == 400
    week.ana.post("/homework/1")
    week.now += 590
    week.ana.post("/homework/1")
    assert week.ana.post("/echo", data=echo).json["readable"]
    week.send(week.right, draft=1)
    assert week.marks() is None
    week.now += 20
    settle_all(Club(week.practice.database), week.practice.clock)
    assert week.marks() == week.instance.marks
    assert "time was up" in week.send("77", 1).text and week.marks() == week.instance.marks
    assert "not counted" in week.coach().get(f"{COACH}/students/1").text
    # The others still have until tomorrow.
    assert week.ana.post(PAGE, data={"reveal": 1}).status_code == 409


def test_a_late_answer_does_not_push_out_one_typed_in_time(week):
    week.homework.assign(due=NOON + 60)
    week.send(week.right, draft=1)
    week.now += 100
    assert week.send("77").status_code == 409 and week.marks() == week.instance.marks


@pytest.mark.parametrize(
    ("terms", "starts", "waits", "closes"),
    [
        ({"due": NOON + 600}, False, 0, 900),
        ({"due": NOON + 600}, False, 5000, 5300),
        ({"minutes": 10}, True, 100, 900),
        ({"minutes": 10}, True, 5000, 5300),
        ({"minutes": 10, "due": NOON + 700}, True, 100, 900),
        ({"minutes": 10, "due": NOON + 700}, True, 5000, 5300),
        ({"minutes": 10, "due": NOON + 700}, False, 5000, 5900),
        ({"minutes": 60, "due": NOON + 700}, True, 800, 1100),
    ],
)
def test_five_more_minutes_for_one_student(week, terms, starts, waits, closes):
    week.homework.assign(**terms)
    if starts:
        week.homework.of(ANA).start()
    week.now += waits
    assert week.homework.extend(ANA, minutes=5).closes == NOON + closes
    assert week.homework.of("Chidi").sitting().closes == terms.get("due")


def test_bad_terms_are_refused_with_the_fix(week):
    for fields, said in [
        ({"due": "Friday"}, "Write it as"),
        ({"due": "2020-01-01"}, "has passed"),
        ({"tries": 0}, "from 1 to 20"),
        ({"feedback": "soon"}, "now, after or never"),
    ]:
        assert said in week.coach().post(COACH, data=fields).text
    with pytest.raises(ProblemgenError, match="must assign it"):
        week.homework.extend(ANA, tries=1)


def test_another_classs_homework_is_out_of_reach(week):
    other = Club(week.practice.database).create_class("Lyra", ["Dee"])
    theirs = other.add_set(problemgen.generate(problems="triangle-sas", students=["Dee"]))
    Homework(theirs).assign(working="now")
    assert week.ana.post(f"/homework/{theirs.id}/1", data={"reveal": 1}).status_code == 404


@pytest.mark.parametrize("task", ["sketch", "proof"])
def test_students_cannot_give_themselves_marks(tmp_path, task):
    problems = (
        entry.load() for entry in open_bank([]).entries if re.search("proof|prove|sketch", entry.id)
    )
    problem = next(p for p in problems if any(ask.task == task for ask in p.ask.values()))
    week = Week(tmp_path, problem.id)
    week.homework.assign(due=NOON + 60)
    assert "show the answer" not in week.seen()
    ticks = {
        a.letter: "all ticks" if task == "sketch" else "1"
        for a in week.instance.answers
        if a.task == task
    }
    with pytest.raises(ProblemgenError):
        week.homework.of(ANA).hand_in(1, ticks, 0)
    week.homework.close()
    assert week.marks() is None


def test_cards_and_sheets_carry_links_and_no_codes(week, pdf):
    coach = week.coach()
    coach.post("/classes/1/links", data={"revoke": 3})
    assert not any(code in coach.get("/classes/1/links").text for code in week.codes)

    def text_of(address):
        return "".join(
            p.extract_text() for p in PdfReader(io.BytesIO(coach.post(address).data)).pages
        )

    cards, sheets = text_of("/classes/1/links/cards"), text_of(f"{COACH}/sheets")
    assert [code in cards for code in week.codes] == [True, True, False]
    assert sheets.count("Your private link") == 2 and "Chidi" in sheets
    assert not any(s.code in sheets or s.problems[0].code in sheets for s in week.made.sheets)


def test_a_linked_sets_own_files_have_no_codes_and_can_still_be_marked(week, tmp_path, no_pdf):
    folder = tmp_path / "set"
    problemgen.write_set(ClassLinks(week.saved).on_sheets(week.made), folder, split=True)
    answers, page = sorted((folder / "sheets").glob("001*"))
    assert "Your private link" in page.read_text("utf-8")
    assert week.instance.code not in page.read_text("utf-8") + answers.read_text("utf-8")
    head, first, *_ = answers.read_text("utf-8").splitlines()
    answers.write_text(f"{head}\n{first}{week.right[0]}\n", "utf-8")
    (marks,) = problemgen.grade(problemgen.open_set(folder), [answers]).students
    assert marks.parts[0].verdict == "correct"
    assert week.codes[0] not in (folder / "set.json").read_text("utf-8")


def test_a_backup_has_the_homework_and_none_of_the_links(week, tmp_path):
    week.homework.assign(minutes=10, hints=True)
    week.ana.post("/homework/1")
    week.send("1")
    week.send("2", 1, hint=0)
    (tmp_path / "backup").write_bytes(week.saved.backup())
    copy = Club(week.practice.database).restore(tmp_path / "backup", name="Copy")
    restored = Homework(copy.sets()[0], week.practice.clock).of(ANA).sitting()
    assert (restored.works, restored.closes) == (week.sitting().works, NOON + 600)
    assert week.links.issued(copy) == []
