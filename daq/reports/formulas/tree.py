"""The parts of a formula."""

from msgspec import Struct


class Number(Struct, frozen=True):
    """Figures, or an angle in degrees, minutes and seconds."""

    text: str


class Variable(Struct, frozen=True):
    """A letter or letters in italics."""

    text: str


class Plain(Struct, frozen=True):
    """Upright text: a function's name, a fit, or whatever is no formula."""

    text: str


class Sign(Struct, frozen=True):
    """An operator or a separator between two operands."""

    text: str


class Row(Struct, frozen=True):
    items: tuple["Node", ...]


class Fraction(Struct, frozen=True):
    top: "Node"
    bottom: "Node"


class Root(Struct, frozen=True):
    body: "Node"
    degree: int = 2


class Power(Struct, frozen=True):
    base: "Node"
    exponent: "Node"


class Subscripted(Struct, frozen=True):
    base: "Node"
    index: "Node"


class Bracketed(Struct, frozen=True):
    opening: str
    body: "Node"
    closing: str


class Applied(Struct, frozen=True):
    """A function and its argument."""

    function: "Node"
    argument: "Node"

    @property
    def needs_gap(self) -> bool:
        return not isinstance(self.argument, Bracketed)


Token = Number | Variable | Plain | Sign
Node = Token | Row | Fraction | Root | Power | Subscripted | Bracketed | Applied

SEPARATORS = ",;"


def row(items: list[Node]) -> Node:
    return items[0] if len(items) == 1 else Row(tuple(items))
