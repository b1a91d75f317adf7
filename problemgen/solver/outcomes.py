"""Results that are not numbers."""

from enum import StrEnum


class Outcome(StrEnum):
    """Why a question has no numerical answer. Each member is also its own printed text."""

    NEVER_RISES = "never rises"
    NEVER_SETS = "never sets"
    NO_TRIANGLE = "no such triangle"
    NO_SOLUTION = "no solution"
    NEVER = "never"
    UNDEFINED = "undefined"
