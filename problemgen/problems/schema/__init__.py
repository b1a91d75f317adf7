"""The problem file. docs/problem-files.md describes each key."""

from .ask import Ask, Claim, ProofLine, Task, Tick
from .given import Given
from .problem import FORMAT, LEVELS, MAX_NUMBER, Problem, Validity
from .quantity import Quantity
from .step import Case, Mistake, Step
from .table import Table

__all__ = [
    "FORMAT", "LEVELS", "MAX_NUMBER", "RECORDS", "Ask", "Case", "Claim", "Given", "Mistake",
    "Problem", "ProofLine", "Quantity", "Step", "Table", "Task", "Tick", "Validity",
]  # fmt: skip

RECORDS = (Problem, Given, Step, Case, Ask, Mistake, Validity, Table, Claim, ProofLine, Tick)
