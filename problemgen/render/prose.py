"""Print an instance's symbols, values and sentences."""

from dataclasses import dataclass, replace

from ..expressions.parsing import Placeholder, parse_prose
from ..expressions.tree import Name, Node, evaluate
from ..problems.instance import Instance
from ..problems.route import Solution
from ..quantities import units
from ..quantities.kinds import KINDS
from ..quantities.notation import Notation
from ..quantities.precision import Precision, decimal_steps
from ..quantities.printing import print_value
from ..quantities.values import numbers_in
from .symbolic import in_symbols
from .typeset import EQUALS, Typeset, quantity, symbol, unbroken, with_stop, words


@dataclass(frozen=True)
class Printer:
    instance: Instance
    extra_digits: int = 0
    """Places beyond the usual ones, for a user's own numbers that need them."""

    @property
    def digits(self) -> int:
        """Places beyond three in degrees and five in sines."""
        return self.extra_digits + self.instance.problem.extra_digits

    def notation(self, name: str) -> Notation:
        notation = self.instance.notation(name)
        precision, kind = notation.precision, notation.kind
        if precision and precision.is_scientific:
            finer = precision.finer(self.extra_digits) if self.extra_digits else precision
            return replace(notation, precision=finer).at(self.instance.values[name])
        if (
            self.instance.drawn
            or precision is None
            or kind.name in ("integer", "date", "day_of_year")
        ):
            return notation
        # A step's own rounding suits the drawn givens, which a user's may outdo.
        values = numbers_in(self.instance.values[name])
        if all(abs(precision.round(value) - value) < 1e-12 * abs(value) for value in values):
            return notation
        finest = min(precision, kind.working.at(values), key=lambda each: each.size)
        return replace(notation, precision=finest.finer(self.extra_digits))

    def value(self, name: str) -> Typeset:
        return quantity(print_value(self.instance.values[name], self.notation(name)))

    def symbol(self, name: str) -> Typeset:
        return symbol(self.instance.problem.quantities[name].symbol)

    def symbols(self, node: Node) -> Typeset:
        return in_symbols(node, self.instance.problem.spellings)

    def prose(self, text: str) -> Typeset:
        """Text that prints no value is set once for a whole class."""
        known: dict[str, Typeset] = self.instance.problem.memo.setdefault("prose", {})
        if text in known:
            return known[text]
        whole = self._set(text)
        if not any(isinstance(segment, Placeholder) for segment in parse_prose(text)):
            known[text] = whole
        return whole

    def _set(self, text: str) -> Typeset:
        parts: list[Typeset] = []
        for segment in parse_prose(text):
            if isinstance(segment, str):
                stop = segment[:1] if segment.startswith((".", ",", ";", ":")) else ""
                if stop and parts:
                    parts[-1] = with_stop(parts[-1], stop)
                parts.append(words(segment.removeprefix(stop) if parts else segment))
            elif isinstance(segment, Placeholder):
                parts.append(self._placeholder(segment))
            else:
                parts.append(self.symbols(segment))
            if isinstance(segment, Placeholder) and len(parts) > 2 and parts[-2].text == " = ":
                parts[-3:] = [unbroken(EQUALS.join([parts[-3], parts[-1]]))]
        whole = Typeset().join(parts)
        return Typeset(whole.text.strip(), whole.parts)

    def _placeholder(self, placeholder: Placeholder) -> Typeset:
        instance, node, kind = self.instance, placeholder.node, placeholder.kind
        scope = instance.values
        if node.names() & instance.scenery.keys():
            scope = Solution(instance.problem, {**instance.scenery, **instance.givens})
        value = evaluate(node, scope)
        if not isinstance(value, float | tuple):
            return words(str(value))
        if kind is None and isinstance(node, Name):
            notation = self.notation(node.name)
        else:
            kind = kind or KINDS["number"]
            notation = Notation(kind, placeholder.precision or trimmed(kind.working, value))
        text, unit = print_value(value, notation), notation.kind.unit
        if unit in (units.DAY, units.YEAR) and text.endswith(unit.suffix) and value != 1:
            text = f"{text.removesuffix(unit.suffix)} {unit.plural}"
        return quantity(text)


def trimmed(precision: Precision, value: float | tuple[float, ...]) -> Precision:
    """Drop the decimals that an exact value does not need: 40°, not 40.000°."""
    roots, count = numbers_in(value), 0 if precision.is_scientific else precision.decimals
    for shorter in decimal_steps(precision.unit, count):
        if all(abs(shorter.round(root) - root) < 1e-13 * (1 + abs(root)) for root in roots):
            return shorter
    return precision
