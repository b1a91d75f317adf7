"""Add the draws of new problems to tests/data/pinned-draws.json. It never changes an old pin."""

import hashlib
import json
from pathlib import Path
from typing import Any

import problemgen
from problemgen.problems.bank import built_in_bank
from problemgen.problems.schema import Problem
from problemgen.resources import BANK_DIR
from problemgen.sets.codes import Code, Conventions, Slot, read_code
from problemgen.sets.sheets import draw_coded

PINS = Path(__file__).resolve().parent.parent / "tests" / "data" / "pinned-draws.json"
SEEDS = range(7_000_001, 7_000_007)
DECIDING = ("decimals", "given", "spread", "require", "valid", "steps", "ask")
WORDS = {
    "why",
    "because",
    "check",
    "say",
    "prompt",
    "symbol",
    "label",
    "marks",
    "mistakes",
    "follows",
    "hints",
}


def digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]


def without_words(item: Any) -> Any:
    if isinstance(item, dict):
        return {key: without_words(value) for key, value in item.items() if key not in WORDS}
    return [without_words(value) for value in item] if isinstance(item, list) else item


def deciding_marks(form: Problem) -> list[Any]:
    """What the rules of format 2 add to the things that decide a draw."""
    mistakes = (each for each in (*form.listed_mistakes, *form.honest) if each.distractor)
    changes = [[each.change, each.branch, each.when] for each in mistakes]
    return [
        form.level,
        [ask.marks for ask in form.ask.values()],
        [*form.goals],
        form.scheme,
        changes,
    ]


def texts(problem: Problem, seed: int) -> dict[str, str]:
    shown = problemgen.to_json(draw_coded(problem, seed))
    quantities = shown["givens"] | shown["answers"]
    return {"code": shown["code"]} | {name: each["text"] for name, each in quantities.items()}


def pin_problem(problem: Problem) -> dict[str, str]:
    """One draw in full, a digest of six, and a digest of all that decides any draw."""
    forms = [form.as_data() for form in (problem, *problem.forms)]
    rules = [[*map(form.get, DECIDING), form.get("mistakes", [])[:1]] for form in forms]
    if problem.format > 1:
        rules.append(list(map(deciding_marks, problem.drawn_forms)))
    draws = [texts(problem, seed) for seed in SEEDS]
    code = str(Code(SEEDS[0], (Slot(problem.number),), Conventions(choices=True), problem.format))
    answers = problemgen.to_json(problemgen.open_code(code).sheets[0].problems[0])["answers"]
    choices = [
        [option["text"] for option in answer.get("choices", ())] for answer in answers.values()
    ]
    return draws[0] | {
        "choices": digest(choices),
        "draws": digest(draws),
        "rules": digest(without_words(rules)),
    }


def pinned_numbers(pins: dict[str, Any]) -> set[int]:
    return {read_code(pin["code"]).slots[0].number for pin in pins.values()}


def main() -> None:
    pins = json.loads(PINS.read_text("utf-8")) if PINS.exists() else {}
    pinned = pinned_numbers(pins.setdefault("problems", {}))
    for problem in built_in_bank().problems:
        if problem.number not in pinned:
            # The problem that this one replaces has the plain id.
            name = (
                f"{problem.id} {problem.number}" if problem.id in pins["problems"] else problem.id
            )
            pins["problems"][name] = pin_problem(problem)
    for table in sorted((BANK_DIR / "tables").glob("*.csv")):
        checksum = hashlib.sha256(table.read_text("utf-8").encode()).hexdigest()
        pins.setdefault("tables", {}).setdefault(table.name, checksum)
    if "sheets" not in pins:
        sets = (
            problemgen.generate(count=24, seed=2026),
            problemgen.generate(problems="visibility-limits", count=15, seed="repeats"),
        )
        pins["sheets"] = {s.sheets[0].code: [i.code for i in s.sheets[0].problems] for s in sets}
    PINS.write_text(json.dumps(pins, ensure_ascii=False, indent=1) + "\n", "utf-8")


if __name__ == "__main__":
    main()
