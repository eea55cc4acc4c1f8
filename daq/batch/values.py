"""One characteristic's values over many parts, and the statistics found from them."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from daq.batch.capability import Capability, capability
from daq.batch.charts import ControlCharts, control_charts
from daq.batch.outliers import Outlier, outliers
from daq.language import Text
from daq.quantities.angles import DEGREE
from daq.quantities.lengths import INCH
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance, Zone


@dataclass(frozen=True)
class BatchValues:
    """Values in the order of making, each with the part or the row that it came from."""

    name: str
    title: Text | str
    unit: Unit
    tolerance: Tolerance | None
    values: Sequence[Decimal]
    labels: Sequence[object]
    subgroup: int = 1
    notes: Sequence[Text] = ()
    of_means: bool = False
    # Of those parts, how many have a point outside the zone. Their means can hide it.
    with_point_outside: int = 0

    @property
    def zone(self) -> Zone | None:
        return self.tolerance.zone if self.tolerance else None

    @cached_property
    def capability(self) -> Capability:
        return capability(self.values, self.zone, self.subgroup)

    @cached_property
    def charts(self) -> ControlCharts | None:
        return control_charts(self.values, self.subgroup)

    @cached_property
    def outliers(self) -> Sequence[Outlier]:
        return outliers(self.values)

    @property
    def outside(self) -> int | None:
        zone = self.zone
        return sum(zone.margin(value) < 0 for value in self.values) if zone else None

    def public(self, value: float | Decimal) -> float:
        return in_public_unit(value, self.unit)

    def shown(self, value: float | Decimal) -> float:
        return in_shown_unit(value, self.unit)


def in_public_unit(value: float | Decimal, unit: Unit) -> float:
    """Converts to millimetres or degrees."""
    return float(value) / (1 if unit.is_length else float(DEGREE))


def in_shown_unit(value: float | Decimal, unit: Unit) -> float:
    """Converts to millimetres, inches or degrees."""
    return in_public_unit(value, unit) / (float(INCH) if unit is Unit.INCH else 1)
