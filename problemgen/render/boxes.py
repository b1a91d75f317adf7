"""The layout of a formula. Every bracket that is printed is here, so no writer decides on one."""

from dataclasses import dataclass

RELATIONS = frozenset("=<>≤≥≠")
JUXTAPOSED = ""
"""The sign between the factors of `sin φ sin δ`."""


@dataclass(frozen=True, slots=True)
class Symbol:
    base: str
    below: str = ""

    @staticmethod
    def written(text: str) -> "Symbol":
        """Read a problem file's `h_upper`."""
        base, _, below = text.partition("_")
        return Symbol(base, below)

    def letters(self) -> tuple[str, str, str]:
        """What is upright, what is in italics, and the prime: one letter slants, and LST does not.

        >>> Symbol("Δλ′").letters(), Symbol("LST").letters()
        (('Δ', 'λ', '′'), ('LST', '', ''))
        """
        name = self.base.removesuffix("′")
        if name[:-1] in ("", "Δ") and name[-1:].isalpha():
            return name[:-1], name[-1], self.base[len(name) :]
        return self.base, "", ""


@dataclass(frozen=True, slots=True)
class Number:
    """A printed value, with its sign and unit."""

    text: str


@dataclass(frozen=True, slots=True)
class Words:
    text: str


@dataclass(frozen=True, slots=True)
class Operator:
    """It stands between two operands, and a line may break before it."""

    sign: str


@dataclass(frozen=True, slots=True)
class Mark:
    """A leading minus, a comma, or one bracket of a pair that may be on two lines."""

    sign: str
    is_large: bool = False


@dataclass(frozen=True, slots=True)
class Function:
    name: str
    power: str = ""
    is_bare: bool = False
    """Whether its argument follows without brackets."""


@dataclass(frozen=True, slots=True)
class Fenced:
    inner: "Row"
    ends: str = "()"


@dataclass(frozen=True, slots=True)
class Fraction:
    over: "Row"
    under: "Row"


@dataclass(frozen=True, slots=True)
class Root:
    inner: "Row"
    is_cube: bool = False


@dataclass(frozen=True, slots=True)
class Power:
    base: "Box"
    exponent: "Row"


Box = Symbol | Number | Words | Operator | Mark | Function | Fenced | Fraction | Root | Power
Row = tuple[Box, ...]


def is_tall(box: Box) -> bool:
    """Whether it outgrows the brackets of the text font."""
    match box:
        case Fenced():
            return any(map(is_tall, box.inner))
        case Power():
            return is_tall(box.base)
    return isinstance(box, Fraction | Root)


def text_of(row: Row) -> str:
    """The row on one line, as the terminal shows it."""
    return "".join(map(_text, row))


_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def _text(box: Box) -> str:
    match box:
        case Number() | Words():
            return box.text
        case Operator():
            return f" {box.sign} " if box.sign else " "
        case Symbol():
            if box.below.isdecimal():
                return box.base + box.below.translate(_LOWERED)
            return f"{box.base}_{box.below}" if box.below else box.base
        case Function():
            return box.name + (box.power and f"^{box.power}") + " " * box.is_bare
        case Fenced():
            return f"{'abs' if box.ends == '||' else ''}({text_of(box.inner)})"
        case Mark():
            return ", " if box.sign == "," else box.sign
        case Power():
            return f"{_text(box.base)}^{text_of(box.exponent)}"
        case Root():
            return f"{'cbrt' if box.is_cube else 'sqrt'}({text_of(box.inner)})"
        case Fraction():
            return f"(({text_of(box.over)}) / ({text_of(box.under)}))"
