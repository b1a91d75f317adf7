"""Write an expression's tree back as the text of a problem file."""

from .tree import Call, Constant, Field, Name, Node, Operation

_BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
_COMPARISON, _SIGN, _ATOM = 4, 7, 9


def _binding(node: Node) -> int:
    if not isinstance(node, Operation) or isinstance(node, Call):
        return _ATOM
    if node.symbol == "-" and len(node.operands) == 1:
        return _SIGN
    return _BINDING.get(node.symbol, _COMPARISON)


def source_of(node: Node, least_binding: int = 0) -> str:
    """Return text that parses to the same tree.

    >>> from .parsing import parse_expression
    >>> source_of(parse_expression("-(a - (b - 30min))^2 if x == 'up' else sun(t).ra"))
    "-(a - (b - 30min)) ^ 2 if x == 'up' else sun(t).ra"
    """
    binding = _binding(node)
    match node:
        case Constant(constant=str(text)):
            return f'"{text}"' if "'" in text else f"'{text}'"
        case Constant(text=text):
            return text.replace(" ", "")
        case Name(name=name):
            return name
        case Field(owner=owner, field=field):
            return f"{source_of(owner, _ATOM)}.{field}"
        case Call(symbol=name, operands=arguments):
            return f"{name}({', '.join(map(source_of, arguments))})"
        case Operation(symbol="if", operands=(test, yes, no)):
            text = f"{source_of(yes, 1)} if {source_of(test, 1)} else {source_of(no)}"
        case Operation(symbol=symbol, operands=(only,)):
            text = f"{'not ' if symbol == 'not' else symbol}{source_of(only, binding)}"
        case Operation(symbol=symbol, operands=(first, *others)):
            groups_left = binding in (5, 6)
            pieces = [source_of(first, binding + (not groups_left))]
            text = f" {symbol} ".join(pieces + [source_of(each, binding + 1) for each in others])
    return f"({text})" if binding < least_binding else text
