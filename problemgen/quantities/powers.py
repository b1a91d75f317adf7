"""Powers of ten, as they are printed and as they are keyed in."""

import re

_DIGITS, _RAISED = "0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISE, _LOWER = str.maketrans(_DIGITS, _RAISED), str.maketrans(_RAISED, _DIGITS)

RAISED_RUN = f"[{_RAISED}]+"
TIMES_TEN = " × 10"


def raised(power: int | str) -> str:
    return str(int(power)).translate(_RAISE)


def lowered(text: str) -> str:
    return text.translate(_LOWER)


def with_powers(text: str) -> str:
    """Turn 6.674e-11 into 6.674 × 10⁻¹¹."""
    return re.sub(r"(?<=\d)[eE]([-+]?\d+)", lambda found: TIMES_TEN + raised(found[1]), text)


def keyed_in(text: str) -> str:
    """Turn 6.674 × 10⁻¹¹ into 6.674e-11."""
    return re.sub(rf"(?<=\d) ?× ?10({RAISED_RUN})", lambda found: f"e{lowered(found[1])}", text)
