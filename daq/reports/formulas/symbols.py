"""How a symbol's letters divide into a name and an index: Dmax, TD, RaD, ΔαL, d1max."""

import re

from daq.reports.formulas.tree import Node, Plain, Subscripted, Variable, row

_LETTER = r"[^\W\d_]"
_SYMBOL = re.compile(
    rf"(?P<name>ES|EI|es|ei|Ec|AT|Ra|Rz|xm|Δ?{_LETTER}′?)_?"
    rf"(?P<digits>[0-9]*)(?P<letters>da|[A-Z]?{_LETTER}??)"
    r"(?P<word>max|min|opt|new|gr|(?<![А-я])[а-я]+|)"
)
_UPRIGHT = re.compile(r"IT[0-9]*|max|min|mm|µm|M?Pa|мм|М?Па")


def symbol(text: str) -> Node:
    """Raises ValueError for a word that is no symbol."""
    if _UPRIGHT.fullmatch(text):
        return Plain(text)
    found = _SYMBOL.fullmatch(text)
    if not found:
        raise ValueError(text)
    name = _letters(found["name"])
    index = [
        kind(part)
        for kind, part in zip((Plain, _letters, Plain), found.groups()[1:], strict=True)
        if part
    ]
    return Subscripted(name, row(index)) if index else name


def _letters(text: str) -> Node:
    """Sets a symbol's letters in italics.

    Δ is an operator or a label, never a quantity, so it stays upright.
    """
    return row([Plain(one) if one == "Δ" else Variable(one) for one in re.findall("Δ|[^Δ]+", text)])
