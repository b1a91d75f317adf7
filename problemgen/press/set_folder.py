"""Put a printed set in its folder."""

from pathlib import Path

from ..files.folders import refuse_to_overwrite, refuse_unwritable, write_together
from ..sets import answer_files, set_file
from ..sets.building import Progress
from ..sets.sheets import ProblemSet
from .set_pages import set_files
from .templating import Look

_PAGES = ("worksheet", "key", "answer-table")


def earlier_files(folder: Path) -> list[str]:
    """The names that a set may have left in a folder."""
    whole = [f"{page}.{suffix}" for page in _PAGES for suffix in ("pdf", "html")]
    each = (
        path for place in ("sheets", "keys") for path in folder.glob(f"{place}/[0-9][0-9][0-9]*")
    )
    own = [p.relative_to(folder).as_posix() for p in each if p.suffix in (".pdf", ".html", ".csv")]
    return [*whole, answer_files.FILE_NAME, set_file.FILE_NAME, *own]


def write_set_folder(
    problem_set: ProblemSet,
    folder: Path,
    look: Look,
    *,
    force: bool,
    split: bool,
    progress: Progress | None,
) -> list[Path]:
    if not force:
        refuse_to_overwrite(folder, earlier_files(folder))
    refuse_unwritable(folder)
    files = set_files(problem_set, look, split=split, progress=progress)
    if not force:
        # Printing takes seconds, in which another run may have used the folder.
        refuse_to_overwrite(folder, earlier_files(folder))
    write_together(folder, files, outdated=earlier_files(folder))
    return [folder / name for name in files]
