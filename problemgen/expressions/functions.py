"""The functions that a problem file may call: arithmetic, calendar words and the solver's."""

import inspect
import math
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import Any

from .. import solver
from ..quantities.dates import COMMON_YEAR, MONTHS
from ..quantities.values import NOISE, count_steps
from ..solver import models
from ..solver.angles import atan2d, cosd, sind, tand
from ..solver.kepler import eccentric_anomaly, true_anomaly

# The routes through one draw take the sines of the same few angles again and again.
TRIGONOMETRY: dict[str, Callable[[float], float]] = {
    name: lru_cache(maxsize=256)(ratio)
    for name, ratio in {"sin": sind, "cos": cosd, "tan": tand}.items()
}


def inverse(function: str, ratio: float) -> float:
    """Return a calculator's arcsin, arccos or arctan, in degrees."""
    if function == "tan":
        return math.degrees(math.atan(ratio))
    if -4e-16 <= abs(ratio) - 1 <= 1e-12:
        ratio = math.copysign(1.0, ratio)
    return math.degrees(math.asin(ratio) if function == "sin" else math.acos(ratio))


def _count(roots: tuple[float, ...]) -> int:
    return len(roots) if isinstance(roots, tuple) else 1


def _date(year: float, month: float, day: float) -> float:
    return solver.julian_date(round(year), round(month), round(day))


OUT_OF_DOMAIN = {
    "sqrt": "it takes the square root of a negative number",
    "ln": "it takes the logarithm of a number that is not positive",
    "log10": "it takes the logarithm of a number that is not positive",
    "arcsin": "it takes the arcsine of a number outside −1 to 1",
    "arccos": "it takes the arccosine of a number outside −1 to 1",
}

FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{n: f for n in solver.__all__ if inspect.isfunction(f := getattr(solver, n))},
    # A condition asks for the same Sun several times, and a draw may try hundreds of times.
    "sun": lru_cache(maxsize=512)(solver.sun),
    "eccentric_anomaly": eccentric_anomaly,
    "true_anomaly": true_anomaly,
    **TRIGONOMETRY,
    "arcsin": lambda ratio: inverse("sin", ratio),
    "arccos": lambda ratio: inverse("cos", ratio),
    "arctan": lambda ratio: inverse("tan", ratio),
    "arctan2": atan2d,
    "sqrt": lambda x: math.sqrt(x),
    "cbrt": lambda x: math.cbrt(x),
    "ln": lambda x: math.log(x),
    "log10": lambda x: math.log10(x),
    "exp": lambda x: math.exp(x),
    "abs": lambda x: math.fabs(x),
    "sign": lambda x: 0 if abs(x) < NOISE else math.copysign(1, x),
    "floor": lambda x: math.floor(x + NOISE),
    "ceil": lambda x: math.ceil(x - NOISE),
    "round": lambda x: count_steps(x, 1),
    "mod": lambda x, divisor: math.fmod(math.fmod(x, divisor) + divisor, divisor),
    "min": lambda x, *others: min(x, *others),
    "max": lambda x, *others: max(x, *others),
    "count": _count,
    "first": lambda roots: roots[0] if roots else solver.Outcome.NO_SOLUTION,
    "julian_date": _date,
    "date": _date,
    "year": lambda jd: solver.calendar_date(jd).year,
    "month": lambda jd: solver.calendar_date(jd).month,
    "day": lambda jd: solver.calendar_date(jd).day,
    "dated": lambda day_of_year: _date(COMMON_YEAR - 1, 12, 31) + day_of_year,
    "day_of_year": lambda jd: jd - _date(solver.calendar_date(jd).year - 1, 12, 31),
    "month_name": lambda jd: MONTHS[solver.calendar_date(jd).month - 1],
}


@cache
def all_functions() -> Mapping[str, Callable[..., Any]]:
    """These and the models' functions. It imports every model."""
    return {**FUNCTIONS, **models.functions(frozenset(FUNCTIONS))}


def is_function(name: str) -> bool:
    return name in FUNCTIONS or models.function_named(name) is not None


def function_named(name: str) -> Callable[..., Any]:
    return FUNCTIONS.get(name) or models.function_named(name) or all_functions()[name]


@cache
def takes_text(name: str, position: int) -> bool:
    """Whether a model declares this argument as text, like the name in `planet(name, jd)`."""
    if name in FUNCTIONS:
        return False
    parameters = list(inspect.signature(function_named(name)).parameters.values())
    return position < len(parameters) and parameters[position].annotation in (str, "str")
