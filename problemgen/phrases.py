"""The sentences that students read, kept in data files so that they can be translated."""

from functools import cache

from .files.yaml_data import read_yaml
from .resources import BANK_DIR, TEMPLATE_DIR


@cache
def _phrases(of_figures: bool) -> dict[str, str]:
    """Those of figures grow with the bank, and a short command needs none of them."""
    files = (TEMPLATE_DIR / "phrases").glob("*.yaml")
    wanted = (file for file in files if ("figure" in file.name) == of_figures)
    return {key: text for file in wanted for key, text in read_yaml(file).items()}


def pattern(key: str) -> str:
    usual = _phrases(False)
    return usual[key] if key in usual else _phrases(True)[key]


def keys_starting(start: str) -> list[str]:
    return [key for key in _phrases(False) | _phrases(True) if key.startswith(start)]


def phrase(key: str, **values: str) -> str:
    return pattern(key).format(**values)


@cache
def conventions() -> dict[str, str]:
    return dict(read_yaml(BANK_DIR / "conventions.yaml"))
