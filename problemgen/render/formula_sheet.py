"""The formulas that a set needs, for the page that `--formula-sheet` adds."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..expressions.parsing import parse_expression
from ..expressions.tree import Name, Node
from ..problems.formulas import formula_groups, formula_symbols
from ..problems.instance import Instance
from .boxes import Symbol
from .typeset import SPACE, Typeset, boxed, set_expression, words


@dataclass(frozen=True)
class FormulaGroup:
    title: Typeset
    equations: list[Typeset]
    note: Typeset


def _leaf(node: Node, _: bool = False) -> Symbol:
    assert isinstance(node, Name)
    return Symbol.written(formula_symbols()[node.name].split()[0])


def formulas_for(instances: Iterable[Instance]) -> tuple[list[FormulaGroup], list[Typeset]]:
    """Return the groups of formulas, and what their symbols mean."""
    wanted, south = set[str](), False
    for instance in instances:
        wanted.update(instance.problem.formulas)
        south |= any(q.kind.name == "south_azimuth" for q in instance.problem.quantities.values())
    groups, used = [], set[str]()
    for name, group in formula_groups().items():
        if name in wanted:
            texts = group.get("from_south", group["equations"]) if south else group["equations"]
            nodes = [parse_expression(text.replace("=", "==")) for text in texts]
            used = used.union(*(node.names() for node in nodes))
            equations = [set_expression(n, _leaf, symbolic=True) for n in nodes]
            groups.append(
                FormulaGroup(words(group["title"]), equations, words(group.get("note", "")))
            )
    meanings = (
        SPACE.join([boxed(_leaf(Name(name))), words(text.partition(" ")[2])])
        for name, text in formula_symbols().items()
        if name in used and " " in text
    )
    return groups, list(meanings)
