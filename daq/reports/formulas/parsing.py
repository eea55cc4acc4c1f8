"""Reads a formula from the plain text that a calculation writes."""

import re

from daq.reports.formulas.symbols import symbol
from daq.reports.formulas.tree import (
    SEPARATORS,
    Applied,
    Bracketed,
    Fraction,
    Node,
    Number,
    Plain,
    Power,
    Root,
    Row,
    Sign,
    row,
)

_FIGURES = r"[0-9]+(?:[.,][0-9]+)?"
# No fit is of grades 1 to 3, and so D1/d2 is a fraction.
_GRADE = r"(?:1[0-8]|[04-9])"
_TOKEN = re.compile(
    rf"(?P<fit>(?:Ø?{_FIGURES} ?)?[A-Z][A-Zs]?{_GRADE}/[a-z]{{1,2}}{_GRADE}\b)"
    rf"|(?P<number>(?:{_FIGURES}[°′″])+|{_FIGURES})"
    r"|(?P<function>(?:arc|a)?(?:sin|cos|tan|tg)(?![a-z])|(?:min|max|Φ)(?=\()|Σ)"
    r"|(?P<symbol>[^\W\d_²³](?:[^\W²³]|′)*)"
    r"|(?P<sign>\S)"
)
_CLOSING = {"(": ")", "[": "]", "⌈": "⌉", "|": "|"}
_EXPONENTS = {"²": "2", "³": "3"}
_ROOTS = {"√": 2, "∛": 3}
_ADDING = ("+", "−", "±")
# Far beyond any formula's, and far within Python's stack.
_MOST_OPERANDS_DEEP = 30


def parse_formula(text: str) -> Node:
    """Parses an equation. A side that is not a formula is kept as plain text."""
    items: list[Node] = []
    for side in text.split(" = "):
        items += [Sign("="), _side(side)]
    return row(items[1:])


def _side(text: str) -> Node:
    try:
        return _Parser(text).whole()
    except ValueError:
        return Plain(text)


class _Parser:
    """Recursive descent, from the loosest binding to the tightest."""

    def __init__(self, text: str) -> None:
        self._left = [(found.lastgroup, found[0]) for found in _TOKEN.finditer(text)][::-1]
        self._depth = 0

    def whole(self) -> Node:
        tree = self._sum()
        if self._left:
            raise ValueError(self._left[-1])
        return tree

    def _take(self, *signs: str) -> str:
        """Takes the next token if it is one of these."""
        return self._left.pop()[1] if self._left and self._left[-1][1] in signs else ""

    def _arguments(self) -> Node:
        items = [self._sum()]
        while separator := self._take(*SEPARATORS):
            items += [Sign(separator), self._sum()]
        return row(items)

    def _sum(self) -> Node:
        leading = self._take(*_ADDING)
        items = [Row((Plain(leading), self._product())) if leading else self._product()]
        while sign := self._take(*_ADDING):
            items += [Sign(sign), self._product()]
        return row(items)

    def _product(self) -> Node:
        """Parses a product or a quotient.

        A bar has over it the factors since the last fraction, and under it one factor.
        """
        done: list[Node] = []
        factors = [self._power()]
        while sign := self._take("·", "×", "/"):
            if sign == "/":
                factors = [Fraction(_bare(row(factors)), _bare(self._power()))]
            elif isinstance(factors[-1], Fraction):
                done += [*factors, Sign(sign)]
                factors = [self._power()]
            else:
                factors += [Sign(sign), self._power()]
        return row(done + factors)

    def _power(self) -> Node:
        self._depth += 1
        if self._depth > _MOST_OPERANDS_DEEP:
            raise ValueError(self._depth)
        raised = self._raised(self._operand())
        self._depth -= 1
        return raised

    def _raised(self, base: Node) -> Node:
        if exponent := self._take(*_EXPONENTS):
            return Power(base, Number(_EXPONENTS[exponent]))
        return Power(base, _bare(self._power())) if self._take("^") else base

    def _operand(self) -> Node:
        kind, text = self._left.pop() if self._left else ("sign", "")
        match kind:
            case "fit":
                return Plain(text)
            case "number":
                return Number(text)
            case "symbol":
                return symbol(text)
            case "function":
                return Applied(self._raised(Plain(text)), self._power())
        if text in _ROOTS:
            return Root(_bare(self._power()), _ROOTS[text])
        if text in _CLOSING:
            body = self._arguments()
            if self._take(_CLOSING[text]):
                return Bracketed(text, body, _CLOSING[text])
        raise ValueError(text)


def _bare(node: Node) -> Node:
    """Removes the round brackets that a fraction bar or an exponent makes unnecessary."""
    return node.body if isinstance(node, Bracketed) and node.opening == "(" else node
