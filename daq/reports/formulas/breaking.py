"""Where an equation may pass to the next line."""

from collections.abc import Iterator

from daq.reports.formulas.tree import (
    Applied,
    Bracketed,
    Fraction,
    Node,
    Plain,
    Power,
    Root,
    Row,
    Sign,
    Subscripted,
    row,
)

# In characters: about 85 mm and 115 mm in print.
_WIDEST = 46
_LINE = 64
_BREAKS = (Sign("="), Sign("+"), Sign("−"))


def pieces(tree: Node) -> list[Node]:
    """The parts that are never split. Each but the last ends in = or, in a long sum, + or −."""
    is_equation = isinstance(tree, Row) and Sign("=") in tree.items
    found: list[list[Node]] = [[]]
    for side in tree.items if isinstance(tree, Row) and is_equation else [tree]:
        for item in _opened(side):
            found[-1].append(item)
            if item in _BREAKS:
                found.append([])
    return list(map(row, found))


def lines(tree: Node) -> list[Node]:
    """The pieces, as many together as a line takes."""
    found: list[list[Node]] = []
    for piece in pieces(tree):
        if not found or _width(row([*found[-1], piece])) > _LINE:
            found.append([])
        found[-1] += piece.items if isinstance(piece, Row) else [piece]
    return list(map(row, found))


def _opened(node: Node) -> Iterator[Node]:
    """Rewrites the parts of a formula that are too wide, so that a line can break in them.

    A bar cannot be broken, so too wide a root becomes a power, and a fraction takes a slash.
    """
    for part in _in_line(node) if _width(node) > _WIDEST else [node]:
        yield from [part] if part is node else _opened(part)


def _in_line(node: Node) -> list[Node]:
    match node:
        case Row(items):
            return list(items)
        case Bracketed(opening, body, closing):
            return [Plain(opening), body, Plain(closing)]
        case Root(body, degree):
            return [Plain("("), body, Power(Plain(")"), Plain(f"1/{degree}"))]
        case Fraction(top, bottom):
            return [_enclosed(top), Plain("/"), _enclosed(bottom)]
    return [node]


def _enclosed(node: Node) -> Node:
    return Bracketed("(", node, ")") if isinstance(node, Row | Fraction) else node


def _width(node: Node) -> int:
    match node:
        case Row(items):
            return sum(map(_width, items))
        case Fraction(top, bottom):
            return max(_width(top), _width(bottom))
        case Root(body) | Bracketed(_, body, _):
            return _width(body) + 2
        case Power(first, second) | Subscripted(first, second) | Applied(first, second):
            return _width(first) + _width(second)
        case Sign(text):
            return len(text) + 1
    return len(node.text)
