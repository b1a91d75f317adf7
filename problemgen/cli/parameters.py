"""Typer's annotations, as plain data, so that a command can be read without importing Typer."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any, get_args


class Option:
    """Takes what `typer.Option` does."""

    def __init__(self, *spellings: str, **settings: Any) -> None:
        self.spellings, self.settings = spellings, settings


class Argument(Option):
    """Takes what `typer.Argument` does."""


def for_typer(command: Callable[..., None]) -> Callable[..., None]:
    """Return the command with Typer's own annotations in place of these."""

    @wraps(command)
    def run(**arguments: Any) -> None:
        command(**arguments)

    signature = inspect.signature(command)
    parameters = [
        each.replace(annotation=_for_typer(*get_args(each.annotation)))
        for each in signature.parameters.values()
    ]
    run.__annotations__ = {each.name: each.annotation for each in parameters}
    run.__dict__["__signature__"] = signature.replace(parameters=parameters)
    return run


def _for_typer(kind: Any, mark: Option) -> Any:
    import typer

    make = typer.Argument if isinstance(mark, Argument) else typer.Option
    return Annotated[kind, make(*mark.spellings, **mark.settings)]
