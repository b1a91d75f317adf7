"""What a student gets back: each answer with its marks, and the worked solutions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from markupsafe import Markup

from ..errors import ProblemgenError
from ..marking.verdicts import Marks
from ..render.question import Question, notes, question
from ..render.worked import work_out
from ..sets.alike import shape
from ..sets.class_files.statistics import WEAK_BELOW, SetOptions, follow_up_command, shares
from . import engines
from .templating import Look

_SHEETS_WORTH_A_HELPER = 20
_MOST_TO_PRACTISE = 4


@dataclass(frozen=True)
class Remark:
    """What the coach adds to one part."""

    comment: str = ""
    marks: float | None = None
    """The coach's mark, which stands in place of the automatic one."""


@dataclass(frozen=True)
class Feedback:
    marks: Marks
    """As they were given automatically."""
    remarks: Mapping[tuple[int, str], Remark] = field(default_factory=dict)
    """By the problem's place, from 1, and the part's letter."""
    comment: str = ""
    """On the whole sheet."""

    @property
    def final(self) -> Marks:
        changed = {key: r.marks for key, r in self.remarks.items() if r.marks is not None}
        parts = (
            replace(part, marks=changed.get((part.problem, part.letter), part.marks))
            for part in self.marks.parts
        )
        return replace(self.marks, parts=tuple(parts))


def feedback_pdf(students: Sequence[Feedback], title: str, look: Look) -> bytes:
    """Return everyone's feedback as one PDF, with each student on a fresh sheet of paper."""
    if not students:
        raise ProblemgenError("Nobody has been marked yet, so there is no feedback to print.")
    pages = feedback_pages(students, title, look)
    if printed := engines.pdfs({"feedback": as_document(pages, title)}, look):
        return printed["feedback"]
    raise ProblemgenError(
        "No PDF engine works on this machine. Print each student's feedback page from a browser."
    )


def as_document(pages: Sequence[str], title: str) -> engines.Document:
    """Each page holds its own styles."""
    return engines.Document(title, [partial(str, page) for page in pages], "", len(pages) > 1)


def feedback_pages(
    students: Sequence[Feedback], title: str, look: Look,
    options: SetOptions | None = None, *, by_example: bool = False,
) -> list[str]:  # fmt: skip
    """Return each student's page as HTML. A sheet that several share is worked once.

    `by_example` works each form of a problem once, with the first numbers that it is met with.
    """
    places: dict[tuple[int, ...], list[int]] = {}
    for place, each in enumerate(students):
        places.setdefault(tuple(map(id, each.marks.problems)), []).append(place)
    css = look.css("report.css", "feedback.css")
    work = partial(_example, look, {}) if by_example else partial(_working, look)
    of_sheet = partial(_pages_of_one_sheet, title, look, css, options or SetOptions(), work)
    jobs = [partial(of_sheet, [students[place] for place in own]) for own in places.values()]
    is_long = len(jobs) > _SHEETS_WORTH_A_HELPER and not by_example
    done = look.run_all(jobs, lambda _: None) if is_long else [job() for job in jobs]
    pages: dict[int, str] = {}
    for own, made in zip(places.values(), done, strict=True):
        pages.update(zip(own, made, strict=True))
    return [pages[place] for place in range(len(students))]


def _pages_of_one_sheet(
    title: str, look: Look, css: str, options: SetOptions,
    work: Callable[[Question], Markup], students: Sequence[Feedback],
) -> list[str]:  # fmt: skip
    problems = students[0].marks.problems
    questions = list(map(question, problems))
    workings = list(map(work, questions))
    pages = [
        look.render(
            "feedback.html",
            title=title,
            css=css,
            marks=(final := each.final),
            automatic={(p.problem, p.letter): p.marks for p in each.marks.parts},
            remarks=dict(each.remarks),
            comment=each.comment,
            questions=questions,
            workings=workings,
            to_practise=_to_practise(final),
            # A coach's older template prints commands with these.
            follow_up=follow_up_command([final], options),
            bank_options=[" ".join(options.bank_options([i.problem])) for i in problems],
        )
        for each in students
    ]
    # The working of a thousand sheets would fill hundreds of megabytes.
    for instance in problems:
        instance.forget()
    return pages


def _working(look: Look, shown: Question, *, is_example: bool = False) -> Markup:
    context = {"worked": work_out(shown.instance), "notes": notes(shown.instance)}
    page = look.render("feedback-working.html", questions=[shown], is_example=is_example, **context)
    return Markup(page)


def _example(look: Look, worked: dict[object, Markup], shown: Question) -> Markup:
    # The answer to a sketch is its figure, which must be the student's own.
    if any(answer.task == "sketch" for answer in shown.instance.answers):
        return _working(look, shown)
    if (form := shape(shown.instance)) not in worked:
        worked[form] = _working(look, shown, is_example=True)
    return worked[form]


def _to_practise(marks: Marks) -> list[tuple[int, float]]:
    """The places of the weakest problems, each with the share of its marks that was earned."""
    earned = shares([marks], lambda _, part: part.problem)
    return [pair for pair in earned.items() if pair[1] < WEAK_BELOW][:_MOST_TO_PRACTISE]
