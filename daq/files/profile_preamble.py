"""What a roughness tester writes above a profile: `Cut-off: 0.8 mm`, `Ra 1.2 µm`."""

import re
from decimal import Decimal
from typing import NamedTuple

from daq.errors import InputError, Remedy
from daq.files.table_hints import LONGEST_PREAMBLE, Hints
from daq.quantities.lengths import UNIT, parse_length
from daq.quantities.numbers import UNSIGNED
from daq.standards.cutoffs import CUTOFFS_MM
from daq.standards.roughness_callouts import Parameter

_NAME = r"cut[ _-]?off|(?:λ|lambda[ _-]?|l)[cс]|sampling length|базовая длина|отсечк\w+(?: шага)?"
# The short cut-off, λs, is another thing.
_OF_SHORT = re.compile(r"(?i)(?<![^\W_])(?:short|(?:λ|lambda[ _-]?|l)s)(?![^\W_])")
# The unit may come first, as in `Lc [mm]; 0,8`, and a count too, as in `5 x 0.8`.
_STATED = re.compile(
    rf"(?i)(?:short\W?|[λl]s\W?)?(?<![^\W_])(?:{_NAME})(?![^\W\d_])[^0-9]{{0,20}}?"
    rf"(?:(?<!\w)(?P<before>{UNIT})[\W]{{0,5}}?)?(?:[0-9]+ ?[x×х] ?)?"
    rf"(?P<number>{UNSIGNED})(?![0-9])(?:[ ;,\t]*(?P<after>{UNIT})(?!\w))?"
)
_HEIGHT = re.compile(
    r"\b(R(?:max|[azqt]))\b[ \t:;,=]+([0-9]{1,4}(?:[.,][0-9]{1,9})?) ?([uµμ]m|мкм|mm)?"
    r"(?![0-9.]| ?[^\W\d])"
)
_LONGEST_LINE = 500
# An inch tester's 0.03 is 0.8 mm.
_ROUNDING = Decimal("0.06")


class StatedHeight(NamedTuple):
    parameter: Parameter
    height_mm: Decimal
    line: int


def preamble(text: str, hints: Hints) -> dict[int, str]:
    """The first lines by their numbers, except those that the user has left out."""
    lines = enumerate(text.split("\n", LONGEST_PREAMBLE)[:-1], start=1)
    return {at: line[:_LONGEST_LINE] for at, line in lines if at not in hints.leave_out}


def stated_heights(lines: dict[int, str]) -> list[StatedHeight]:
    """The tester's own results. A bare one is in micrometres."""
    return [
        StatedHeight(Parameter(name.lower()), parse_length(figure + (unit or "um")), number)
        for number, line in lines.items()
        for name, figure, unit in _HEIGHT.findall(line)
    ]


def stated_cutoff(lines: dict[int, str], name: str) -> Decimal | None:
    """In millimetres. One that is not standard, or that differs from another, is refused."""
    cutoff = None
    for number, line in lines.items():
        for found in (one for one in _STATED.finditer(line) if not _OF_SHORT.search(one[0])):
            stated = _standard(found["number"] + (found["after"] or found["before"] or ""))
            if stated is None or cutoff not in (None, stated):
                raise InputError(
                    "{path}, line {line}: '{text}' does not give one standard cut-off. Leave the "
                    "line out{leave}, and give the cut-off{cutoff}.",
                    path=name,
                    line=number,
                    text=found[0],
                    leave=Remedy.LEAVE_OUT.mention(number),
                    cutoff=Remedy.CUTOFF.mention(),
                )
            cutoff = stated
    return cutoff


def _standard(length: str) -> Decimal | None:
    length_mm = parse_length(length)
    standard = (Decimal(f"{one:g}") for one in CUTOFFS_MM)
    return next((one for one in standard if abs(one - length_mm) <= _ROUNDING * one), None)
