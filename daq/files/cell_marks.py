"""The formatting by which people mark a cell of a workbook as bad or as withdrawn."""

import operator
import re
from collections.abc import Sequence
from enum import IntEnum, auto
from functools import lru_cache

from daq.quantities.answers import rejects

Colour = Sequence[int]

# Out of 255. The pale red of a spreadsheet's style "Bad" has 49.
_LEAST_REDNESS, _NEARLY_EQUAL = 40, 10
_CONDITION = re.compile(r"\[(<=|>=|<>|[<>=]) ?(-?[0-9]*\.?[0-9]+)\]")
_RED_SECTION = re.compile(r"(?i)\[(?:red|color ?3)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


class Mark(IntEnum):
    """The gravest comes last."""

    COLOUR = auto()
    # Yellow or orange.
    WARNING = auto()
    RED = auto()
    # It breaks a rule of the sheet: a condition of its format, or a limit of validation.
    RULE = auto()
    STRUCK = auto()


def mark_of(is_struck: bool, *colours: Colour | None) -> Mark | None:
    """The mark of a cell whose font and fill have these colours."""
    if is_struck:
        return Mark.STRUCK
    return max(filter(None, map(_mark_of_colour, filter(None, colours))), default=None)


def is_bad(mark: Mark | None) -> bool:
    """Other colours mean something only where they single a part out."""
    return mark is not None and mark >= Mark.RED


def mark_of_number(value: object, number_format: str) -> Mark | None:
    """The mark that a format such as `[Red][>25]0.00;0.00` gives. Red for a minus is none."""
    if "[" not in number_format or not isinstance(value, int | float):
        return None
    for sign, limit, mark in _sections(number_format):
        if not sign or _COMPARISONS[sign](value, limit):
            return mark
    return None


@lru_cache(maxsize=1000)
def _sections(number_format: str) -> list[tuple[str, float, Mark | None]]:
    sections = number_format[:255].split(";")[:3]
    conditions = list(map(_CONDITION.search, sections))
    if not any(one and float(one[2]) for one in conditions):
        return [("", 0, Mark.RED if _RED_SECTION.search(sections[0]) else None)]
    are_bad = (_RED_SECTION.search(one) or rejects(one.replace("\\", "")) for one in sections)
    return [
        (one[1] if one else "", float(one[2]) if one else 0, Mark.RULE if is_bad else None)
        for one, is_bad in zip(conditions, are_bad, strict=True)
    ]


def hex_colour(code: str) -> Colour | None:
    """Reads `#ff0000`, or `FFFF0000`, whose first byte is the opacity."""
    found = re.search(r"[0-9a-fA-F]{6}$", code)
    return bytes.fromhex(found[0]) if found else None


def tinted(colour: Colour, tint: float) -> Colour:
    """A tint from 0 to 1 mixes white in, and one from 0 to −1 mixes black in."""
    return [round(one + ((255 - one) if tint > 0 else one) * tint) for one in colour]


def _mark_of_colour(colour: Colour) -> Mark | None:
    red, green, blue = colour
    # Orange and purple are not red: their green and blue differ too much.
    if red - max(green, blue) >= max(_LEAST_REDNESS, 2 * abs(green - blue)):
        return Mark.RED
    if red - blue >= _LEAST_REDNESS and blue < green <= red + _NEARLY_EQUAL:
        return Mark.WARNING
    is_plain = max(colour) <= _NEARLY_EQUAL or min(colour) >= 255 - _NEARLY_EQUAL
    return None if is_plain else Mark.COLOUR
