"""The sentences that students read, kept in data files so that they can be translated."""

from functools import cache

from .files.yaml_data import read_yaml
from .resources import BANK_DIR, TEMPLATE_DIR


@cache
def _phrases() -> dict[str, str]:
    files = (TEMPLATE_DIR / "phrases").glob("*.yaml")
    return {key: text for file in files for key, text in read_yaml(file).items()}


def pattern(key: str) -> str:
    return _phrases()[key]


def keys_starting(start: str) -> list[str]:
    return [key for key in _phrases() if key.startswith(start)]


def phrase(key: str, **values: str) -> str:
    return pattern(key).format(**values)


@cache
def conventions() -> dict[str, str]:
    return dict(read_yaml(BANK_DIR / "conventions.yaml"))
