"""Who may use each route when the server is shared. A route with no rule is refused."""

from enum import Enum

from flask import Blueprint


class Rule(Enum):
    ANYONE = "anyone"
    """It holds nothing of a class, a student or a set."""
    STUDENT = "student"
    """A student with a link, and only for what is their own; or the coach."""
    COACH = "coach"


class Pages(Blueprint):
    """A module of `web/` that has one as `pages` is part of the app."""

    def __init__(self, name: str, import_name: str, rule: Rule) -> None:
        super().__init__(name, import_name)
        self.rule = rule
