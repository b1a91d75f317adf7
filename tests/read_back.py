"""Read a typeset formula from its markup, as a reader sees it, and compare it with its source."""

import re
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

from problemgen.expressions.parsing import parse_formula
from problemgen.expressions.tree import Arithmetic, Call, Constant, Name, Operation
from problemgen.render.boxes import Symbol
from problemgen.render.typeset import set_expression

# A formula is first written on one line: ⟨over¦under⟩ is a stacked fraction, √{…} a root, and
# ^{…} and _{…} are scripts. Only brackets that a reader sees become ( and ).
PAPER = {
    "maths-fraction": "⟨{}⟩", "maths-under": "¦{}", "maths-root": "√{{{}}}", "maths-bars": "|{}|",
    "sub": "_{{{}}}", "sup": "^{{{}}}",
}  # fmt: skip
MATHML = {
    "mfrac": "⟨{}¦{}⟩", "msqrt": "√{{{}}}", "msub": "{}_{{{}}}", "msup": "{}^{{{}}}",
    "msubsup": "{}_{{{}}}^{{{}}}",
}  # fmt: skip
SPELLINGS = str.maketrans("ʰᵐˢ₀₁₂₃₄₅₆₇₈₉", "hms0123456789", " \xa0\u202f\u2061\u2062")
POWERS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")
SIGNS = {"=": "==", "≤": "<=", "≥": ">=", "≠": "!=", "<": "<", ">": ">"}
TRIG = ("sin", "cos", "tan")


def in_own_names(source):
    return set_expression(parse_formula(source), lambda n, _: Symbol.written(n.name), symbolic=True)


def on_one_line(html):
    builder, parser = TreeBuilder(), HTMLParser()
    parser.handle_starttag = lambda tag, attributes: builder.start(tag, dict(attributes))
    parser.handle_endtag, parser.handle_data = builder.end, builder.data
    parser.feed(f"<p>{html}</p>")
    return seen(builder.close()).translate(SPELLINGS)


def seen(element):
    name, inside = element.get("class", element.tag).split()[0], list(map(seen, element))
    if name in MATHML:
        assert len(inside) == MATHML[name].count("{}")
        return MATHML[name].format(*inside)
    if name == "maths-scripts":
        return "".join(reversed(inside))
    text = (element.text or "") + "".join(
        each + (child.tail or "") for each, child in zip(inside, element, strict=True)
    )
    drawn = [child.get("class") for child in element if child.tag == "svg"]
    if name == "maths-root":
        assert drawn == ["maths-radical"]
    if drawn == ["maths-open", "maths-close"]:
        return f"({text})"
    return PAPER.get(name, "{}").format(text)


def spelled(leaf):
    """A printed symbol or value, as `on_one_line` has it."""
    leaf = re.sub("(?<=10)[⁻⁰¹²³⁴-⁹]+", lambda found: f"^{{{found[0].translate(POWERS)}}}", leaf)
    lowered = re.sub("(?<!_)([₀-₉]+)", r"_\1", leaf)
    return re.sub(r"_(\w+)", r"_{\1}", lowered).translate(SPELLINGS)


class Reader:
    """The usual rules of notation. It refuses what a reader could take in two ways."""

    def __init__(self, line, leaves):
        known = sorted(leaves, key=len, reverse=True)
        functions = "arcsin|arccos|arctan2?|sin|cos|tan|floor|ceil|round|mod|sign|min|max"
        pattern = "|".join([f"(?:{functions})(?=.)", *map(re.escape, known), "."])
        self.tokens, self.known, self.functions = re.findall(pattern, line), known, functions

    def whole(self):
        sides = [self.sum()]
        while sign := self.take(*SIGNS):
            sides += [SIGNS[sign], self.sum()]
        assert not self.tokens
        return sides

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def until(self, end):
        node = self.sum()
        assert self.take(end)
        return node

    def sum(self):
        node = self.product()
        while sign := self.take("+", "−"):
            assert self.tokens[0] != "−", "two signs together"
            node = Arithmetic(sign.replace("−", "-"), (node, self.product()))
        return node

    def product(self):
        if self.take("−"):
            return Arithmetic("-", (self.product(),))
        node, sign = self.power(), None
        while self.tokens and self.tokens[0] in ("×", "/", *TRIG):
            assert not (sign == "/" and self.tokens[0] in TRIG), "where does the divisor end?"
            sign = self.take("×", "/")
            node = Arithmetic("/" if sign == "/" else "*", (node, self.power()))
        return node

    def raised(self, node):
        if not self.take("^"):
            return node
        assert self.take("{")
        return Arithmetic("^", (node, self.until("}")))

    def power(self):
        """No power may follow a fraction, a root, a function or a unit without brackets."""
        token = self.tokens.pop(0)
        if token == "⟨":
            return Arithmetic("/", (self.until("¦"), self.until("⟩")))
        if token == "√" and self.take("{"):
            return Call("sqrt", (self.until("}"),))
        if token == "(":
            return self.raised(self.until(")"))
        if token == "|":
            return self.raised(Call("abs", (self.until("|"),)))
        if re.fullmatch(self.functions, token):
            return self.call(token)
        assert token in self.known, f"{token} is no operand"
        has_unit = re.match(r"\d", token) and not re.fullmatch(r"[\d.]+", token)
        return Name(token) if has_unit else self.raised(Name(token))

    def call(self, name):
        power = self.raised(None)
        if self.take("("):
            arguments = [self.sum()]
            while self.take(","):
                arguments.append(self.sum())
            assert self.take(")")
        else:
            arguments = [Name(self.tokens.pop(0))]
        node = Call(name, tuple(arguments))
        return Arithmetic("^", (node, power.operands[1])) if power else node


def with_leaves(node, leaf, in_trig=False):
    """The source's tree, with each name and constant as it is printed."""
    is_date = isinstance(node, Call) and node.symbol in ("date", "year", "month", "day")
    if isinstance(node, Operation) and not is_date:
        inside = in_trig or node.symbol in TRIG
        return type(node)(node.symbol, tuple(with_leaves(n, leaf, inside) for n in node.operands))
    text = spelled(node.text if isinstance(node, Constant) else leaf(node, in_trig))
    return Arithmetic("-", (Name(text[1:]),)) if text[0] == "−" else Name(text)


def normal(node):
    """Forget only how a product is grouped, and which of its factors carries the minus."""
    sign, factors = signed_factors(node)
    return sign, tuple(factors)


def signed_factors(node):
    match node:
        case Arithmetic(symbol="-", operands=(only,)):
            sign, factors = signed_factors(only)
            return -sign, factors
        case Arithmetic(symbol="*", operands=(left, right)):
            (first, before), (second, after) = signed_factors(left), signed_factors(right)
            return first * second, before + after
        case Arithmetic(symbol="/", operands=(left, right)):
            sign, factors = signed_factors(left)
            return sign, [*factors, ("/", normal(right))]
        case Operation():
            return 1, [(node.symbol, *map(normal, node.operands))]
    return 1, [node.name]


def assert_reads_as(html, *sides, signs=("==",)):
    """`sides` come from `with_leaves`."""
    line = on_one_line(html)
    leaves = {name for side in sides for name in side.names()}
    read = Reader(line, leaves).whole()
    assert set(read[1::2]) <= set(signs), line
    assert list(map(normal, read[::2])) == list(map(normal, sides)), line
