"""Turn a problem file into a problem: take in shared steps, spell out other forms, validate."""

from functools import cache
from pathlib import Path
from typing import Any

from ..errors import ProblemgenError, suggestion
from ..files.yaml_data import read_yaml
from ..resources import BANK_DIR
from .faults import FileFaults, refuse_newer_format, validated
from .observations import with_table_spelled_out
from .renaming import renamed
from .schema import FORMAT, RECORDS, Problem


def load_problem(path: Path) -> Problem:
    return validated_problem(_problem_data(path), path)


def load_built_in(path: Path) -> Problem:
    """The tests and `problemgen check` validate the built-in files, so no command need do so."""
    return Problem.from_trusted(_problem_data(path))


def _problem_data(path: Path) -> Any:
    data = _with_shared_steps(read_yaml(path), path)
    if isinstance(data, dict) and isinstance(data.get("forms"), list):
        forms = (_with_shared_steps(form, path) for form in data.pop("forms")[:9])
        whole = [with_table_spelled_out(_spelled_out(form, data), path) for form in forms]
        data["forms"] = whole
    return with_table_spelled_out(data, path)


def _with_shared_steps(data: Any, path: Path) -> Any:
    if isinstance(data, dict) and isinstance(data.get("steps"), dict) and len(data["steps"]) <= 40:
        data["steps"] = {name: _inlined(name, step, path) for name, step in data["steps"].items()}
    return data


def _spelled_out(form: Any, base: dict[str, Any]) -> Any:
    """A form's givens, steps and parts join those of the problem; its other keys replace."""
    if not isinstance(form, dict):
        return form
    dropped, whole = form.pop("drop", []), base | form
    for key in ("table", "chart"):
        if key in dropped and key not in form:
            whole.pop(key, None)
    for key in ("given", "steps", "ask"):
        if isinstance(base.get(key), dict) and isinstance(form.get(key, {}), dict):
            kept = {name: item for name, item in base[key].items() if name not in dropped}
            whole[key] = kept | form.get(key, {})
    return whole


def validated_problem(data: Any, source: Path) -> Problem:
    from .consistency import inconsistencies
    from .unguided import unguided

    if not isinstance(data, dict):
        raise ProblemgenError(f"{source} is not a problem: it should start with format: {FORMAT}.")
    refuse_newer_format(data, source, FORMAT)
    problem: Problem = validated(data, source, *RECORDS)
    faults = list(inconsistencies(problem))
    for place, form in enumerate(problem.forms if not faults else ()):
        faults += [(f"forms.{place}.{key}", text) for key, text in inconsistencies(form)]
    for form in problem.drawn_forms if problem.goals and not faults else ():
        found = () if form.unguided else inconsistencies(unguided(form))
        faults += [("goals", f"in the unguided form, at {key}: {text}") for key, text in found]
    if faults:
        raise FileFaults(source, faults)
    return problem


@cache
def shared_steps() -> dict[str, dict[str, Any]]:
    return dict(read_yaml(BANK_DIR / "steps.yaml"))


def _inlined(name: str, step: Any, path: Path) -> Any:
    """Replace `use: shared-step` by that step, with its names changed as `with:` says."""
    if not isinstance(step, dict) or "use" not in step:
        return step
    used, renames = str(step.pop("use")), step.pop("with", {})
    if used not in shared_steps():
        hint = suggestion(used, shared_steps())
        raise FileFaults(path, [(f"steps.{name}.use", f"there is no shared step {used}.{hint}")])
    if not isinstance(renames, dict) or any(len(str(new)) > 40 for new in renames.values()):
        raise FileFaults(path, [(f"steps.{name}.with", "write with: {shared name: your name}")])
    shared = dict(shared_steps()[used])
    return renamed(shared, {shared.pop("finds"): name, **renames}) | step
