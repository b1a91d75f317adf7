"""Explain, with this draw's numbers, which angle an inverse function should give."""

import math

from ..problems.route import Work, branches, in_range
from ..problems.schema import Step
from ..quantities.printing import MINUS
from ..quantities.values import numbers_in
from .boxes import Fenced, Function, Number, Operator
from .lines import Line, distinct, in_degrees, own_notation, ratio
from .prose import Printer
from .typeset import EQUALS, SPACE, Typeset, boxed, quantity, sentence, unbroken, words

_REASONS = {"never rises": "so_never_rises", "never sets": "so_never_sets"}


class Inversion:
    """The step from a sine, cosine or tangent to its angle."""

    def __init__(self, printer: Printer, name: str, step: Step, work: Work) -> None:
        self._printer, self._name, self._step, self._work = printer, name, step, work
        self._function = str(work.equations[work.inverted].function)
        self._side = work.sides[work.inverted]
        self._angles = branches(self._function, self._side)

    @property
    def is_a_choice(self) -> bool:
        """Whether the student must choose, as opposed to the kind's range doing it."""
        if not self._angles:
            return False
        if self._step.roots or len(self._work.possible) > 1:
            return True
        return not any(abs(self._angles[0] - angle) < 1e-9 for angle in self._work.possible)

    def line(self) -> Line:
        """`h = arcsin(0.66173) = 41.433°`, for a step that leaves no choice."""
        side = ratio(self._printer, self._function, self._side).text
        call = boxed(Function(f"arc{self._function}"), Fenced((Number(side),)))
        return Line(self._printer.symbol(self._name), (call, *self._forms(self._angles[0])))

    def note(self) -> Typeset:
        name_of_ratio = sentence(self._function)
        if not self._angles:
            reason = _REASONS.get(str(self._work.value), "so_none")
            beyond = "no_ratio_above" if self._side > 0 else "no_ratio_below"
            return SPACE.join([sentence(beyond, ratio=name_of_ratio), sentence(reason)])
        kind = self._step.kind
        if not self.is_a_choice:
            # An acute angle or a latitude is what a calculator gives, as every student knows.
            is_plain = self._function == "cos" or -90 <= kind.low < kind.high <= 90
            if is_plain or in_range(self._angles[1], kind) is not None:
                return Typeset()
            low, high = self._degrees(kind.low), self._degrees(kind.high)
            other = self._degrees(self._angles[1])
            return sentence(
                "quadrant_out_of_range", ratio=name_of_ratio, other=other, low=low, high=high
            )
        calculator = {
            "inverse": words(f"arc{self._function}"),
            "principal": self._degrees(self._angles[0]),
        }
        roots = numbers_in(self._work.value)
        if len(self._work.equations) == 2 and roots:
            return SPACE.join([self._signs(roots[0]), self._settled(roots[0], calculator)])
        if len(self._work.possible) < 2:
            offered = sentence("quadrant_one", **calculator)
        else:
            other = self._from_principal(self._work.possible[1])
            offered = sentence("quadrant_two", other=other, ratio=name_of_ratio, **calculator)
        return SPACE.join([offered, self._printer.prose(self._step.because), self._verdict(roots)])

    def _settled(self, angle: float, calculator: dict[str, Typeset]) -> Typeset:
        if abs(angle - self._angles[0]) > 1e-9:
            return sentence("quadrant_moved", solution=self._solution(angle), **calculator)
        kept = sentence("quadrant_kept", solution=self._solution(angle))
        return SPACE.join([sentence("quadrant_right", **calculator), kept])

    def _verdict(self, roots: tuple[float, ...]) -> Typeset:
        if not roots:
            return sentence("quadrant_none_fits")
        if len(roots) == 2:
            return sentence("quadrant_both_fit")
        if self._step.roots:
            return sentence("quadrant_one_fits", root=self._degrees(roots[0]))
        # A root that was just offered needs no second derivation.
        offered = self._angles[0], *self._work.possible[1:]
        derive = all(abs(roots[0] - angle) > 1e-9 for angle in offered)
        return sentence("quadrant_kept", solution=self._solution(roots[0], derive=derive))

    def _signs(self, angle: float) -> Typeset:
        first, second = (
            unbroken(_relation(side).join([self._printer.symbols(each.left), quantity("0")]))
            for each, side in zip(self._work.equations, self._work.sides, strict=True)
        )
        if EQUALS in map(_relation, self._work.sides):
            return sentence("quadrant_on_axis", first=first, second=second)
        low = 90.0 * math.floor(angle / 90)
        ends = {"low": self._degrees(low), "high": self._degrees(low + 90)}
        unknown = self._printer.symbol(self._name)
        return sentence("quadrant_signs", first=first, second=second, symbol=unknown, **ends)

    def _solution(self, angle: float, *, derive: bool = True) -> Typeset:
        first, *others = self._forms(angle)
        derived = self._from_principal(angle) if derive else first
        return unbroken(EQUALS.join([self._printer.symbol(self._name), derived, *others]))

    def _from_principal(self, angle: float) -> Typeset:
        """Write an angle as `180° + 41.602° = 221.602°`."""
        size = abs(self._angles[0])
        base, sign = min(
            ((base, sign) for base in (0.0, 180.0, 360.0, -180.0, -360.0) for sign in (1, -1)),
            key=lambda form: round(abs(form[0] + form[1] * size - angle), 6),
        )
        if not base:
            return self._degrees(angle)
        joint = boxed(Operator("+" if sign > 0 else MINUS))
        total = joint.join([self._degrees(base), self._degrees(size)])
        return unbroken(EQUALS.join([total, self._degrees(angle)]))

    def _forms(self, angle: float) -> tuple[Typeset, ...]:
        """The angle in degrees, and then in its own notation if that is another."""
        own = own_notation(self._printer, self._name, angle)
        in_own_unit = own.notation.precision and own.notation.precision.unit.name != "deg"
        return distinct([self._degrees(angle), *([own.typeset] if in_own_unit else [])])

    def _degrees(self, angle: float) -> Typeset:
        return in_degrees(self._printer, float(angle)).typeset


def _relation(side: float) -> Typeset:
    return EQUALS if abs(side) < 1e-12 else boxed(Operator(">" if side > 0 else "<"))
