"""Draw problems many times and look for anything that would cost a student's trust."""

from .lessons import check_lesson, is_lesson
from .results import check_file, with_clashes

__all__ = ["check_file", "check_lesson", "is_lesson", "with_clashes"]
