"""The sentences that students read, kept in data files so that they can be translated."""

from functools import cache

from .resources import BANK_DIR, TEMPLATE_DIR
from .yaml_files import read_yaml


@cache
def _phrases() -> dict[str, str]:
    return dict(read_yaml(TEMPLATE_DIR / "phrases.yaml"))


def pattern(key: str) -> str:
    return _phrases()[key]


def phrase(key: str, **values: str) -> str:
    return pattern(key).format(**values)


@cache
def conventions() -> dict[str, str]:
    return dict(read_yaml(BANK_DIR / "conventions.yaml"))
