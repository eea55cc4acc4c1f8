"""The tolerance unit of ISO 286, and the grades that are multiples of it."""

import math
from bisect import bisect_left
from dataclasses import dataclass
from decimal import Decimal

from daq.quantities.numbers import from_float
from daq.standards.iso286 import class_tolerance, require_covered
from daq.standards.size_tables import size_table
from daq.standards.zones import Tolerance

UNITS_IN_GRADE = dict(
    enumerate((7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500), start=5)
)


@dataclass(frozen=True, slots=True)
class SizeInterval:
    """One of the main intervals, within which a grade has one tolerance."""

    over_mm: Decimal
    top_mm: Decimal

    @property
    def start_mm(self) -> Decimal:
        """The interval's lower end for the formulas, in which the first interval starts at 1 mm."""
        return self.over_mm or Decimal(1)

    @property
    def mean_mm(self) -> float:
        return math.sqrt(self.start_mm * self.top_mm)

    @property
    def is_large(self) -> bool:
        return self.top_mm > 500

    @property
    def unit_um(self) -> float:
        mean = self.mean_mm
        return 0.004 * mean + 2.1 if self.is_large else 0.45 * math.cbrt(mean) + 0.001 * mean


def interval_of(size_mm: Decimal) -> SizeInterval:
    require_covered(size_mm)
    table = size_table("iso286_grades")
    index = bisect_left(table.tops_mm, size_mm)
    return SizeInterval([table.over_mm, *table.tops_mm][index], table.tops_mm[index])


def tolerance_unit_um(size_mm: Decimal) -> Decimal:
    """The tolerance unit for a size.

    At the geometric mean of the size's interval, to the two decimals that tables give.
    """
    return from_float(interval_of(size_mm).unit_um, 2)


def graded(size_mm: Decimal, position: str, *, exact_js: bool = False) -> dict[int, Tolerance]:
    """The position's classes from grade 5 on, as far as this size has them."""
    return {
        grade: class_tolerance(size_mm, position, str(grade), exact_js=exact_js)
        for grade in UNITS_IN_GRADE
        if size_mm > 1 or grade < 14
    }


def coarsest_within(classes: dict[int, Tolerance], width_mm: Decimal) -> Tolerance:
    """The finest of all, where even that is wider."""
    within = [grade for grade, one in classes.items() if one.zone.width <= width_mm]
    return classes[max(within, default=min(classes))]
