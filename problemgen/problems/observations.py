"""Spell a table out as ordinary givens and steps, so that the hand route serves it unchanged."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from ..expressions.parsing import MAX_EXPRESSION_LENGTH
from ..quantities.kinds import KINDS
from .faults import FileFaults
from .renaming import renamed, renamed_in, rewritten
from .schema.table import MAX_ROWS, in_row

Data = dict[str, Any]

_SHAPE = (
    f"write rows, from 2 to {MAX_ROWS}, and up to 12 columns, each as a given is written. A step "
    "may have each: row; or outlier: STEP with by: SIZE; or without: STEP"
)


def with_table_spelled_out(data: Any, path: Path) -> Any:
    if not isinstance(data, dict) or "table" not in data:
        return data
    try:
        return _spelled_out(data)
    except (AttributeError, KeyError, TypeError, ValueError):
        raise FileFaults(path, [("table", _SHAPE)]) from None


def _spelled_out(data: Data) -> Data:
    columns, count = data["table"]["columns"], int(data["table"]["rows"])
    if not (2 <= count <= MAX_ROWS and len(columns) <= 12 and len(data["steps"]) <= 40):
        raise ValueError
    worked = [name for name, step in data["steps"].items() if step.get("each") == "row"]
    rows = _Rows(range(1, count + 1), (*columns, *worked))
    cells = (item for row in rows.numbers for item in rows.cells(columns, row))
    return data | {
        "table": data["table"] | {"columns": list(columns), "worked": worked},
        "given": data.get("given", {}) | dict(cells),
        "steps": dict(item for pair in data["steps"].items() for item in rows.steps(*pair)),
        "require": [each for text in _listed(data, "require") for each in rows.conditions(text)],
        "mistakes": list(map(rows.mistake, _listed(data, "mistakes"))),
    }


def _listed(data: Data, key: str) -> list[Any]:
    return [data[key]] if isinstance(data.get(key), str) else list(data.get(key, ()))


@dataclass(frozen=True)
class _Rows:
    numbers: Sequence[int]
    names: tuple[str, ...]
    """Of the columns, and of the steps that are done for each row."""

    def _renames(self, row: int) -> dict[str, object]:
        return {"row": row, **{name: in_row(name, row) for name in self.names}}

    def cells(self, quantities: Data, row: int) -> Iterator[tuple[str, Data]]:
        for name, quantity in quantities.items():
            own = renamed(quantity, self._renames(row))
            kind = KINDS.get(quantity.get("kind", "number"), KINDS["number"])
            if symbol := quantity.get("symbol", kind.symbol):
                own["symbol"] = f"{symbol}{'' if '_' in symbol else '_'}{row}"
            yield in_row(name, row), own

    def steps(self, name: str, step: Data) -> Iterator[tuple[str, Data]]:
        if name in self.names:
            own = {key: item for key, item in step.items() if key not in ("each", "mistakes")}
            mistakes = {"mistakes": list(map(self.mistake, _listed(step, "mistakes")))}
            for row in self.numbers:
                for cell, worked in self.cells({name: rewritten(own, self.totalled)}, row):
                    yield cell, worked | mistakes if row == 1 else worked
        elif "outlier" in step:
            yield name, self._outlier(name, dict(step))
        elif "without" in step:
            yield name, self._without(dict(step))
        else:
            yield name, rewritten(step, self.totalled)

    def _outlier(self, name: str, step: Data) -> Data:
        """The number of the row that is further than `by` from every other, or else 0."""
        column, limit = step.pop("outlier"), step.pop("by")

        def is_alone(row: int) -> str:
            others = (in_row(column, other) for other in self.numbers if other != row)
            gaps = ",".join(f"abs({in_row(column, row)}-{other})" for other in others)
            return f"min({gaps}) > {limit}"

        cases = [{"when": is_alone(row), "working": f"{name} = {row}"} for row in self.numbers]
        return {"kind": "integer", **step, "cases": cases, "working": f"{name} = 0"}

    def _without(self, step: Data) -> Data:
        left_out = step.pop("without")
        cases = []
        for row in self.numbers:
            kept = _Rows([other for other in self.numbers if other != row], self.names)
            working = rewritten(step["working"], kept.totalled)
            cases.append({"when": f"{left_out} == {row}", "working": working})
        return {**rewritten(step, self.totalled), "cases": cases}

    def conditions(self, text: str) -> list[str]:
        """One that names a column holds for every row."""
        text = self.totalled(text)
        return list(dict.fromkeys(renamed_in(text, self._renames(row)) for row in self.numbers))

    def mistake(self, mistake: Data) -> Data:
        """One that is made in a column is made in every row."""
        if "change" not in mistake:
            return mistake
        changes = rewritten(mistake["change"], self.totalled)
        each_row = (renamed({"change": changes}, self._renames(row)) for row in self.numbers)
        return mistake | {"change": {k: v for one in each_row for k, v in one["change"].items()}}

    def totalled(self, text: str) -> str:
        """Write out `sum(…)`, `mean(…)` and `rows`."""
        text = renamed_in(text, {"rows": len(self.numbers)})
        while found := re.search(r"(?<![\w.])(sum|mean)\(", text):
            if len(text) > MAX_EXPRESSION_LENGTH:
                break
            end = _closing(text, found.end())
            term = partial(renamed_in, text[found.end() : end])
            total = f"({'+'.join(f'({term(self._renames(row))})' for row in self.numbers)})"
            whole = total if found[1] == "sum" else f"({total}/{len(self.numbers)})"
            text = text[: found.start()] + whole + text[end + 1 :]
        return text


def _closing(text: str, start: int) -> int:
    depth = 1
    for place in range(start, len(text)):
        depth += {"(": 1, ")": -1}.get(text[place], 0)
        if not depth:
            return place
    raise ValueError
