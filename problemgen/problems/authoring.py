"""Help for a coach who writes a problem: a file to start from, and a schema for the editor."""

import re
import secrets
from pathlib import Path
from typing import Any

from ..errors import ProblemgenError
from ..quantities.kinds import KINDS
from ..resources import TEMPLATE_DIR
from .bank import FIRST_OWN_NUMBER, built_in_bank, built_in_file
from .faults import validator
from .figures import FIGURES
from .loading import shared_steps
from .schema import MAX_NUMBER, RECORDS

SCHEMA_NAME = "problem.schema.json"
_TEXT = {"type": ["string", "number"]}


def new_problem_text(problem_id: str, model_id: str | None) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9-]{0,59}", problem_id):
        raise ProblemgenError(f"“{problem_id}” cannot be an id. Use small letters, digits and -.")
    if problem_id in built_in_bank():
        raise ProblemgenError(
            f"{problem_id} is a built-in problem. Give yours another id, with --from {problem_id}."
        )
    source: Path = built_in_file(model_id) if model_id else TEMPLATE_DIR / "new-problem.yaml"
    # At random, so that two clubs' problems are unlikely to clash when banks are passed on.
    number = FIRST_OWN_NUMBER + secrets.randbelow(MAX_NUMBER - FIRST_OWN_NUMBER)
    text = re.sub(r"(?m)^id: .*", f"id: {problem_id}", source.read_text("utf-8"))
    text = re.sub(r"(?m)^number: \d+", f"number: {number}", text)
    return f"# yaml-language-server: $schema={SCHEMA_NAME}\n{text}"


def json_schema() -> dict[str, Any]:
    """The model's schema, with the shorthands that a file may use."""
    models = _as_written(validator(*RECORDS).json_schema()["$defs"])
    problem, step = models.pop("Problem"), models["Step"]["properties"]
    step["use"] = {"enum": sorted(shared_steps())}
    step["with"] = {"type": "object", "additionalProperties": {"type": "string"}}
    for model in ("Given", "Step"):
        models[model]["properties"]["kind"] = {"enum": sorted(KINDS)}
    mistake, keys = models["Mistake"]["properties"], problem["properties"]
    for key in ("change", "marks"):
        mistake[key] = dict(sorted({**mistake[key], "default": {}}.items()))
    for key in ("figure", "sketch"):
        # With `{}` a form does without the problem's figure.
        drawn = {"type": "object", "required": ["draw"]}
        keys[key] = {"anyOf": [{"enum": sorted(FIGURES)}, drawn, {"const": {}}]}
    step |= {"each": {"enum": ["row"]}, "outlier": _TEXT, "by": _TEXT, "without": _TEXT}
    table = models["Table"]["properties"]
    table["columns"] = {"type": "object", "additionalProperties": {"$ref": "#/$defs/Given"}}
    keys["goals"] = {"anyOf": [keys["goals"], {"type": ["array", "string"]}]}
    del keys["forms"], keys["unguided"], table["worked"]
    form = {name: {"$ref": f"#/properties/{name}"} for name in keys} | {"drop": {"type": "array"}}
    keys["forms"] = {"type": "array", "items": {"properties": form, "additionalProperties": False}}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **problem, "$defs": models}


def _as_written(schema: Any) -> Any:
    """An editor sees 5 as a number where the program reads text, and a list may be one item."""
    if isinstance(schema, list):
        return list(map(_as_written, schema))
    if not isinstance(schema, dict):
        return schema
    loose = {
        k: _as_written(v) for k, v in schema.items() if not (k == "title" and isinstance(v, str))
    }
    if loose.get("type") == "array":
        loose = {key.replace("Length", "Items"): value for key, value in loose.items()}
    if loose.get("type") == "string":
        loose["type"] = ["string", "number", "boolean"]
    elif loose.get("type") == "array" and "items" in loose and "$ref" not in loose["items"]:
        loose["type"] = ["array", "string"]
    return loose
