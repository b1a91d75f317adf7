"""The command that lists, shows and prints the lessons."""

import sys
from pathlib import Path
from typing import Annotated

from ..course import heading_of, outline
from ..course.outline import as_json as outline_json
from ..errors import ProblemgenError
from ..render.wrapping import width, wrapped
from .parameters import Argument, Option
from .shared import AsJson, Engine, Paper, print_json
from .showing import suggestion


def learn(
    names: Annotated[
        list[str] | None,
        Argument(metavar="[LESSON]...", help="A lesson's id or number, or a problem's id."),
    ] = None,
    booklet: Annotated[
        Path | None, Option("--booklet", metavar="FILE", help="Print the lessons to this PDF.")
    ] = None,
    paper: Paper = "a4",
    engine: Engine = None,
    as_json: AsJson = False,
) -> None:
    """List the lessons of the course, take one, or print them as a booklet.

    \b
    Examples:
      problemgen learn
      problemgen learn horizon
      problemgen learn --booklet course.pdf
      problemgen learn 5 6 7 --booklet triangles.pdf
    """
    named = sorted({heading_of(name) for name in names or ()}, key=lambda each: each.number)
    headings = named or list(outline().values())
    if booklet and as_json:
        raise ProblemgenError("Use --booklet or --json, not both.")
    if booklet:
        from ..press.booklet import write_booklet
        from ..press.templating import Look

        print(f"Wrote {write_booklet(booklet, headings, Look(paper, engine=engine))}.")
    elif as_json:
        print_json(outline_json(headings))
    elif named:
        from .lessons import take

        for heading in named:
            take(heading)
    else:
        for each in headings:
            after = ", ".join(str(n.number) for n in headings if n.id in each.needs)
            row = f"{each.number:2}  {each.id:18} {each.title:41} {after and f'after {after}'}"
            short = "  ".join(filter(None, [each.id, each.title, after and f"after {after}"]))
            is_long = sys.stdout.isatty() and len(row.rstrip()) > width()
            print(wrapped(short, f"{each.number:2}  ") if is_long else row.rstrip())
        start = f"problemgen learn {headings[0].id}"
        print("\n" + suggestion("Each takes about ten minutes. Start with:", start))
