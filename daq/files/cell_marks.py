"""The formatting by which people mark a cell of a workbook as bad or as withdrawn."""

import re
from collections.abc import Sequence
from enum import Enum, auto

Colour = Sequence[int]

# Out of 255. The pale red of a spreadsheet's style "Bad" has 49.
_LEAST_REDNESS = 40


class Mark(Enum):
    STRUCK = auto()
    RED = auto()


def mark_of(is_struck: bool, *colours: Colour | None) -> Mark | None:
    """The mark of a cell whose font and fill have these colours."""
    if is_struck:
        return Mark.STRUCK
    return Mark.RED if any(map(_is_red, filter(None, colours))) else None


def hex_colour(code: str) -> Colour | None:
    """Reads `#ff0000`, or `FFFF0000`, whose first byte is the opacity."""
    found = re.search(r"[0-9a-fA-F]{6}$", code)
    return bytes.fromhex(found[0]) if found else None


def tinted(colour: Colour, tint: float) -> Colour:
    """A tint from 0 to 1 mixes white in, and one from 0 to −1 mixes black in."""
    return [round(one + ((255 - one) if tint > 0 else one) * tint) for one in colour]


def _is_red(colour: Colour) -> bool:
    """Orange and purple are not: their green and blue differ too much."""
    red, green, blue = colour
    return red - max(green, blue) >= max(_LEAST_REDNESS, 2 * abs(green - blue))
