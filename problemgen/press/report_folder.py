"""Put a class report in its folder."""

from pathlib import Path

from ..files.folders import refuse_to_overwrite, write_together
from ..sets.answer_files import Grading
from .reports import report_files
from .templating import Look

FIXED_NAMES = ("marks.csv", "parts.csv", "report.html", "report.pdf")
FEEDBACK_PATTERN = "feedback-[0-9]*.html"


def write_report_folder(
    grading: Grading, folder: Path, title: str, look: Look, *, force: bool
) -> list[Path]:
    earlier = [*FIXED_NAMES, *(p.name for p in folder.glob(FEEDBACK_PATTERN))]
    if not force:
        refuse_to_overwrite(folder, earlier)
    files = report_files(grading, title, look)
    write_together(folder, files, outdated=earlier)
    return [folder / name for name in files]
