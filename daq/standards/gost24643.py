"""GOST 24643: sixteen degrees of accuracy for runout and form."""

from collections.abc import Sequence
from decimal import Decimal
from enum import StrEnum

from daq.errors import InputError
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import figure
from daq.standards.size_tables import size_table

DEGREES = range(1, 17)


class FormTable(StrEnum):
    FLATNESS = "flatness"
    ROUNDNESS = "roundness"
    AXIAL_RUNOUT = "axial_runout"
    RADIAL_RUNOUT = "radial_runout"


def tolerances_by_degree(kind: FormTable, size_mm: Decimal) -> list[Decimal]:
    """The tolerances of degrees 1 to 16, in millimetres."""
    table = size_table(f"gost24643_{kind}")
    if not table.covers(size_mm):
        raise InputError(
            "The degrees of accuracy are tabled for sizes over 0 up to {most} mm, not {size} mm.",
            most=table.tops_mm[-1],
            size=figure(size_mm),
        )
    return [table.require(str(degree), size_mm) * MICROMETRE for degree in DEGREES]


def degree_of(value: Decimal, tolerances: Sequence[Decimal]) -> int | None:
    """The finest degree whose tolerance the value does not exceed; None beyond the last."""
    met = (degree for degree, limit in zip(DEGREES, tolerances, strict=True) if value <= limit)
    return next(met, None)
