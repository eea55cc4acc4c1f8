"""Parallel keys and their slots by GOST 23360."""

from dataclasses import dataclass
from decimal import Decimal

from daq.errors import InputError
from daq.quantities.numbers import figure
from daq.standards.size_tables import read_rows, size_table

# The classes of the slot's width in the shaft and in the hub, by the kind of joint.
SLOT_CLASSES = {"free": ("H9", "D10"), "normal": ("N9", "JS9"), "tight": ("P9", "P9")}


@dataclass(frozen=True, slots=True)
class Key:
    width: Decimal
    height: Decimal
    shaft_depth: Decimal
    hub_depth: Decimal
    depth_tolerance: Decimal
    lengths: list[Decimal]

    @property
    def height_class(self) -> str:
        return "h9" if self.height <= 6 else "h11"


def key_for(shaft_mm: Decimal) -> Key:
    table = size_table("gost23360_keys")
    if not table.covers(shaft_mm):
        raise InputError(
            "The table of keys covers shafts from 6 to {most} mm, not {size} mm.",
            most=table.tops_mm[-1],
            size=figure(shaft_mm),
        )
    cell = {row: table.require(row, shaft_mm) for row in table.rows}
    series = map(Decimal, read_rows("gost23360_lengths")[0])
    lengths = [length for length in series if cell["shortest"] <= length <= cell["longest"]]
    return Key(cell["b"], cell["h"], cell["t1"], cell["t2"], cell["depth_tolerance"], lengths)
