"""GOST 11284: the clearance of a bolt in its through hole."""

from decimal import Decimal
from functools import cache

from daq.standards.size_tables import read_rows

_COLUMNS = ("jig", "line", "circle")


@cache
def bolt_clearances() -> dict[Decimal, dict[str, Decimal]]:
    """The clearances in mm, by the bolt's diameter and then by `jig`, `line` or `circle`."""
    return {
        Decimal(bolt): dict(zip(_COLUMNS, map(Decimal, cells), strict=True))
        for bolt, *cells in read_rows("gost11284_clearances")
    }
