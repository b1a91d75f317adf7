"""The export command."""

from pathlib import Path
from typing import Annotated

from .. import api
from ..errors import ProblemgenError
from ..files.folders import (
    refuse_to_overwrite,
    refuse_to_replace_inputs,
    write_together,
    writing_to,
)
from ..sets import set_file
from ..sets.class_files import answer_files
from .parameters import Argument, Option
from .shared import flag


def export(
    kind: Annotated[str, Argument(metavar="html|moodle|scorm", help="What to write.")],
    folder: Annotated[Path, Argument(metavar="SET_DIR", help="A set's folder or set.json.")],
    out: Annotated[
        Path | None,
        Option(
            "-o",
            "--out",
            metavar="FILE",
            help="[default: practice.html, moodle.xml or scorm.zip in SET_DIR]",
        ),
    ] = None,
    force: Annotated[bool, flag("--force", "Replace FILE.")] = False,
) -> None:
    """Write a set as one self-marking web page, a SCORM package of it, or Moodle questions.

    \b
    Examples:
      problemgen export html practice-set -o practice.html
      problemgen export moodle practice-set -o questions.xml
      problemgen export scorm practice-set -o course.zip
    """
    name = api.export_name(kind)
    problem_set = api.open_set(folder)
    source = folder / set_file.FILE_NAME if folder.is_dir() else folder
    out = out or source.with_name(name)
    with writing_to(out):
        if out.is_dir():
            raise ProblemgenError(f"{out} is a folder. Give -o a file, such as {out / name}.")
    of_the_set = [source, source.with_name(answer_files.FILE_NAME)]
    refuse_to_replace_inputs(out.parent, [out.name], of_the_set)
    if not force:
        refuse_to_overwrite(out.parent, [out.name], "Choose another name, or add --force.")
    data = api.export(problem_set, kind)
    write_together(out.parent, {out.name: data})
    print(f"Wrote {out} ({len(data) / 1000:,.0f} kB)")
