"""The types of text that a problem file holds."""

from typing import Annotated, Any

from ...expressions.parsing import (
    parse_equation,
    parse_expression,
    parse_prose,
)
from ..records import Rules


def as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _as_figure(value: Any) -> Any:
    return {"draw": value} if isinstance(value, str) else value


Expression = Annotated[str, Rules(check=parse_expression)]
Prose = Annotated[str, Rules(max_length=3000, check=parse_prose)]
Conditions = Annotated[tuple[Expression, ...], Rules(before=as_list, max_length=100)]
Equations = Annotated[
    tuple[Annotated[str, Rules(check=parse_equation)], ...], Rules(before=as_list, max_length=6)
]
Figure = Annotated[dict[str, Expression], Rules(before=_as_figure)]
Identifier = Annotated[str, Rules(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Slug = Annotated[str, Rules(pattern=r"^[a-z][a-z0-9-]*$")]
