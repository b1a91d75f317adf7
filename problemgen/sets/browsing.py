"""Search the bank by words, topic, level and form."""

import re
from collections.abc import Callable, Sequence
from functools import cache

from ..errors import ProblemgenError
from ..files.names import loose_words
from ..problems.bank import Bank, Entry
from ..problems.schema import Problem
from ..problems.tables import table_rows


def _has_task(task: str) -> Callable[[Problem], bool]:
    return lambda problem: any(ask.task == task for ask in problem.ask.values())


FORMS: dict[str, Callable[[Problem], object]] = {
    "calculation": lambda problem: len(problem.tasks) < len(problem.ask),
    "unguided": lambda problem: problem.goals,
    "table": lambda problem: problem.table,
    "chart": lambda problem: problem.chart,
    "formula": _has_task("formula"),
    "true-or-false": _has_task("claims"),
    "proof": _has_task("proof"),
    "sketch": _has_task("sketch"),
}


def forms_of(problem: Problem) -> list[str]:
    """Those that it has, or can have."""
    return [name for name, has in FORMS.items() if any(map(has, problem.drawn_forms))]


def search(
    bank: Bank, words: str = "", topics: Sequence[str] = (), levels: Sequence[int] = (),
    form: str = "",
) -> list[Entry]:  # fmt: skip
    """Each word must start a word of the problem. Those with it in their heading come first.

    Only words and forms need the problems' files to be opened.
    """
    if form and form not in FORMS:
        raise ProblemgenError(f"There is no form “{form[:40]}”. Use one of {', '.join(FORMS)}.")
    wanted = [f" {_singular(word)}" for word in loose_words(words)]
    found = [
        entry
        for entry in bank.select(topics)
        if not levels or entry.level in levels
        if not form or form in forms_of(entry.load())
        if all(word in _heading(entry) or word in _body(entry.load()) for word in wanted)
    ]
    order = {topic: place for place, topic in enumerate(bank.topics)}
    return sorted(
        found, key=lambda e: (-sum(w in _heading(e) for w in wanted), order[e.topic], e.level)
    )


def _singular(word: str) -> str:
    return word.removesuffix("s") if len(word) > 4 else word


def _spaced(text: str) -> str:
    return " " + " ".join(loose_words(text))


def _heading(entry: Entry) -> str:
    return _spaced(f"{entry.id} {entry.title} {entry.topic}")


@cache
def _names(table: str) -> str:
    """A statement gets "Mars" or "Vega" from a table."""
    return " ".join(str(row.get("name", "")) for row in table_rows(table))


def _body(problem: Problem) -> str:
    if "words" not in problem.memo:
        texts = {
            text
            for form in problem.drawn_forms
            for text in (
                *form.statement,
                *(ask.prompt for ask in form.ask.values()),
                *(quantity.label for quantity in form.quantities.values()),
                *(step.why for step in form.steps.values()),
                *(_names(given.pick) for given in form.given.values() if given.pick),
            )
        }
        problem.memo["words"] = _spaced(re.sub(r"{{.*?}}", " ", " ".join(texts)))
    return str(problem.memo["words"])
