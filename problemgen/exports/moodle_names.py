"""What a set's categories and questions are called in Moodle, which merges equal categories."""

import hashlib
import json
import re
from collections.abc import Iterable
from dataclasses import asdict

from ..files.text import printable
from ..phrases import phrase
from ..sets.sheets import ProblemSet

# Moodle's names hold 255 characters, and what follows a title must not be cut off.
_LONGEST_TITLE = 200


def plain_title(title: str) -> str:
    """Moodle strips tags from a name, and everything after a stray "<" with them."""
    untagged = re.sub("</?[A-Za-z][^<>]*>", "", printable(title))
    words = untagged.replace("<", "\N{FULLWIDTH LESS-THAN SIGN}").split()
    return " ".join(words)[:_LONGEST_TITLE]


def set_name(problem_set: ProblemSet, questions: Iterable[str]) -> str:
    """The title, and a digest of the questions and the sheets' headings.

    An exam's seed and secret are no part of it.
    """
    sheets = [(sheet.student, sheet.code, sheet.paper) for sheet in problem_set.sheets]
    content = json.dumps([asdict(problem_set.heading), sheets, list(questions)])
    return phrase(
        "moodle_exam" if problem_set.secret else "moodle_set",
        title=plain_title(problem_set.title),
        digest=hashlib.sha256(content.encode()).hexdigest()[:10],
    )


def category_path(*names: str) -> str:
    escaped = (name.strip("/ ").replace("/", "//") for name in names)
    return "/".join(["$course$", "top", *escaped])
