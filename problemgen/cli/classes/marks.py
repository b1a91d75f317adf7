"""Enter and change marks, and settle what waits."""

from dataclasses import asdict
from typing import Annotated

from ...club.exporting import paper_json
from ...errors import ProblemgenError
from ..parameters import Argument, Option
from ..shared import AsJson, Banks, Data, flag, print_json
from .results import print_parts
from .shared import Name, WhichSet, Who, class_in, print_table, say

Answer = Annotated[str | None, Option("--answer", metavar="TEXT", help="What the student wrote.")]
Marks = Annotated[float | None, Option("--marks", metavar="N", help="Your own marks for it.")]
Variant = Annotated[str | None, Option("--variant", metavar="N", help="The variant they had.")]


def mark(
    name: Name, which: WhichSet, student: Who,
    part: Annotated[str | None, Argument(metavar="[PART]", help="As in 2b.")] = None,
    answer: Answer = None, marks: Marks = None,
    ticks: Annotated[
        str | None, Option(metavar="STEPS", help="The steps of the scheme done, as in 1,2,4.")
    ] = None,
    automatic: Annotated[bool, flag("--automatic", "Go back to the automatic marks.")] = False,
    erase: Annotated[bool, flag("--erase", "Make the answer blank.")] = False,
    comment: Annotated[
        str | None, Option(metavar="TEXT", help="On the part, or on the whole paper.")
    ] = None,
    variant: Variant = None, data: Data = None, as_json: AsJson = False,
) -> None:  # fmt: skip
    """Enter an answer, change a mark, tick a scheme or comment.

    With only a part, it shows that problem's marks and the part's marking scheme.
    """
    saved = class_in(data, name).set(which)
    judgements = (marks is not None) + (ticks is not None) + automatic
    if judgements > 1 or (erase and answer is not None):
        raise ProblemgenError("Give one of --marks, --ticks and --automatic; --answer or --erase.")
    if part is None and (judgements or erase or answer is not None):
        raise ProblemgenError("Say which part, after the student's name, as in 2b.")
    if variant is not None:
        saved.give_sheet(student, variant)
    steps = saved.scheme(student, part) if part else []
    keys = {str(number): step.key for number, step in enumerate(steps, 1)}
    if part and ticks is not None:
        saved.tick(student, part, [keys.get(w, w) for w in ticks.replace(",", " ").split()])
    elif part and judgements:
        saved.override(student, part, marks)
    if part and erase:
        saved.erase(student, part)
    elif part and answer is not None:
        saved.save_cell(student, part, answer)
    if comment is not None:
        saved.comment(student, part, comment)
    paper = saved.paper(student)
    if as_json:
        print_json(paper_json(paper) | {"scheme": list(map(asdict, steps))})
        return
    chosen = paper.part(part) if part else None
    print_parts([each for each in paper.parts if not chosen or each.problem == chosen.problem])
    for number, step in enumerate(steps, 1):
        box = "x" if chosen and step.key in (chosen.ticks or ()) else " "
        say(f"  [{box}] {number}. {step.text} [{step.marks:g}]")
    say(f"{paper.student.name}: {paper.marks or 0:g}/{paper.out_of}")


def queue(
    name: Name,
    item: Annotated[str | None, Argument(metavar="[ID]", help="The one to settle.")] = None,
    answer: Answer = None, marks: Marks = None,
    student: Annotated[str | None, Option(metavar="NAME", help="Whose answers they are.")] = None,
    variant: Variant = None,
    dismiss: Annotated[bool, flag("--dismiss", "Leave it without marks.")] = False,
    bank: Banks = None, data: Data = None, as_json: AsJson = False,
) -> None:  # fmt: skip
    """List unreadable answers and unmatched submissions, or settle one."""
    group = class_in(data, name, bank)
    if item is not None:
        group.settle(
            item, typed=answer, marks=marks, student=student, variant=variant, dismiss=dismiss
        )
    elif dismiss or any(each is not None for each in (answer, marks, student, variant)):
        raise ProblemgenError("Say which to settle: give its id, after the class's name.")
    waiting = group.queue()
    if as_json:
        keys = ("id", "name", "part", "answers", "source", "reason")
        print_json([{k: getattr(w, k) for k in keys} | {"set": w.set_title} for w in waiting])
    elif waiting:
        rows = [
            (w.id, w.set_title, w.name, w.part, "; ".join(w.answers.values())[:30], w.reason)
            for w in waiting
        ]
        print_table([("Id", "Set", "Name", "Part", "Answers", "Why"), *rows])
        say("To settle one, add its id and --answer, --marks, --student or --dismiss.")
    else:
        say("Nothing is waiting.")
