"""Put a class report in its folder, without losing anything that someone added there."""

import re
from collections.abc import Iterable
from pathlib import Path

from ..errors import warn
from ..files.folders import (
    refuse_to_overwrite,
    refuse_to_replace_inputs,
    refuse_unwritable,
    writing_to,
)
from ..files.records import unchanged_files
from ..files.replacing import Replacement, left_alone, replace_files
from ..files.swap import swapping
from ..sets.class_files.answer_files import Grading
from .reports import report_files
from .templating import Look
from .unrecorded_reports import unchanged_report_files

RECORD_NAME = ".report-files.json"

_FIXED_NAMES = ("marks.csv", "parts.csv", "report.html", "report.pdf", "feedback.pdf")
_OWN_NAMES = re.compile(
    "|".join([*map(re.escape, _FIXED_NAMES), r"feedback-\d{3,}(-[^/\\:.]+)?\.html"])
)


def write_report_folder(
    grading: Grading, folder: Path, title: str, look: Look,
    *, force: bool, full_feedback: bool = False, with_pdf: bool = True,
) -> list[Path]:  # fmt: skip
    """Without `with_pdf`, the class's feedback is left to be printed when it is wanted."""

    def check(names: Iterable[str]) -> None:
        names = list(dict.fromkeys([*_FIXED_NAMES, *names]))
        refuse_to_replace_inputs(folder, names, grading.sources)
        if not force:
            refuse_to_overwrite(folder, names)

    refuse_unwritable(folder)
    check(())
    with writing_to(folder):
        files = report_files(grading, title, look, full_feedback=full_feedback, with_pdf=with_pdf)
        with swapping(folder) as swap:
            own = unchanged_files(folder / RECORD_NAME, _OWN_NAMES)
            if own is None:
                own = unchanged_report_files(folder)
            check([*files, *own])
            change = Replacement(RECORD_NAME, files, own)
            older = [*_FIXED_NAMES, *sorted(p.name for p in folder.glob("feedback-0[0-9][0-9]*"))]
            notices = [*replace_files(swap, change), *left_alone(swap, change, older)]
    for notice in notices:
        warn(notice)
    return [folder / name for name in files]
