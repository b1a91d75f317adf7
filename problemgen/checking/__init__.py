"""Draw problems many times and look for anything that would cost a student's trust."""

from .results import check_file, with_clashes

__all__ = ["check_file", "with_clashes"]
