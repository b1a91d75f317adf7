"""The answer command."""

import re
from typing import Annotated

from .. import api
from ..errors import ProblemgenError
from .parameters import Argument
from .shared import AsJson, Banks, print_json
from .tables import print_marks


def answer(
    code: Annotated[str, Argument(metavar="CODE", help="The code beside the problem.")],
    answers: Annotated[
        list[str], Argument(metavar="ANSWER...", help='One for each part; "" skips one.')
    ],
    bank: Banks = None,
    as_json: AsJson = False,
) -> None:
    """Mark the answers to one problem, in the order of its parts.

    \b
    Examples:
      problemgen answer CODE 41.43 221d36m
      problemgen answer CODE -12.5 "4 March 2025" "52.3 or 127.7"
    """
    for typed in answers:
        if re.match(r"--[a-z]", typed):
            raise ProblemgenError(f"There is no option {typed}. See problemgen answer --help.")
    marks = api.mark(api.open_code(code, banks=bank or ()).sheets[0], answers)
    if as_json:
        print_json(api.to_json(marks))
    else:
        print_marks(marks)
