"""Functions that read the cells of a long column as exact values, and do it quickly."""

import re
from collections.abc import Callable
from decimal import Decimal

from daq.errors import InputError
from daq.files import cells
from daq.files.cells import MM_PER_UNIT
from daq.quantities.units import Unit

# So few digits that no bound on a typed value can be reached, in any unit.
PLAIN_NUMBER = re.compile(r"[-+]?[0-9]{1,5}(?:[.,][0-9]{0,15})?")


def exact_reader(unit: Unit, bare_unit: str | None) -> Callable[[str], Decimal]:
    """Gives what `cells.exact_value` gives, and for a plain length some ten times as fast."""
    known: dict[str, Decimal] = {}
    scale = (MM_PER_UNIT[bare_unit] if bare_unit else unit.size_mm) if unit.is_length else None
    is_plain = PLAIN_NUMBER.fullmatch

    def exact(cell: str) -> Decimal:
        if scale and is_plain(cell):
            value = Decimal(cell.replace(",", ".")) * scale
            return value or value.copy_abs()
        if cell not in known:
            known[cell] = cells.exact_value(cell, unit, bare_unit)
        return known[cell]

    return exact


def with_own_unit(exact: Callable[[str], Decimal]) -> Callable[[str], Decimal]:
    """The same reader, for a column whose cells must each name their unit."""

    def checked(cell: str) -> Decimal:
        if cell[-1].isdigit() and cells.is_value(cell):
            raise InputError(
                "'{text}' has no unit, though the first value has. Put the unit in the header.",
                text=cell,
            )
        return exact(cell)

    return checked
