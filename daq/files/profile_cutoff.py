"""The cut-off that a roughness tester writes above a profile, as in `Cut-off: 0.8 mm`."""

import re
from decimal import Decimal

from daq.errors import InputError, Remedy
from daq.files.table_hints import LONGEST_PREAMBLE, Hints
from daq.quantities.lengths import UNIT, parse_length
from daq.quantities.numbers import UNSIGNED
from daq.standards.cutoffs import CUTOFFS_MM

_NAME = r"cut[ _-]?off|(?:λ|lambda[ _-]?|l)[cс]|sampling length|базовая длина|отсечк\w+(?: шага)?"
# The short cut-off, λs, is another thing.
_OF_SHORT = re.compile(r"(?i)(?<![^\W_])(?:short|(?:λ|lambda[ _-]?|l)s)(?![^\W_])")
# The unit may come first, as in `Lc [mm]; 0,8`, and a count too, as in `5 x 0.8`.
_STATED = re.compile(
    rf"(?i)(?:short\W?|[λl]s\W?)?(?<![^\W_])(?:{_NAME})(?![^\W\d_])[^0-9]{{0,20}}?"
    rf"(?:(?<!\w)(?P<before>{UNIT})[\W]{{0,5}}?)?(?:[0-9]+ ?[x×х] ?)?"
    rf"(?P<number>{UNSIGNED})(?![0-9])(?:[ ;,\t]*(?P<after>{UNIT})(?!\w))?"
)
_LONGEST_LINE = 500
# An inch tester's 0.03 is 0.8 mm.
_ROUNDING = Decimal("0.06")


def stated_cutoff(text: str, name: str, hints: Hints) -> Decimal | None:
    """In millimetres. One that is not standard, or that differs from another, is refused."""
    cutoff = None
    for number, line in enumerate(text.split("\n", LONGEST_PREAMBLE)[:-1], start=1):
        for found in () if number in hints.leave_out else _STATED.finditer(line[:_LONGEST_LINE]):
            if _OF_SHORT.search(found[0]):
                continue
            stated = _standard(
                parse_length(found["number"] + (found["after"] or found["before"] or ""))
            )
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


def _standard(length_mm: Decimal) -> Decimal | None:
    standard = (Decimal(f"{one:g}") for one in CUTOFFS_MM)
    return next((one for one in standard if abs(one - length_mm) <= _ROUNDING * one), None)
