"""One characteristic's values over many parts, and the statistics found from them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import numpy as np

from daq.batch.capability import Capability, capability
from daq.batch.charts import Chart, ControlCharts, control_charts, p_chart, share_grouping
from daq.batch.outliers import Outlier, outliers
from daq.batch.skewed import Percentiles, by_percentiles
from daq.batch.subgroups import Grouping, sizes_of, usual_size
from daq.conformity.verdicts import Verdict, worst_verdict
from daq.language import Text
from daq.quantities.angles import DEGREE
from daq.quantities.answers import BAD
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance, Zone


@dataclass(frozen=True, slots=True)
class Outcomes:
    """What the parts' own protocols say of one characteristic."""

    # One for each part.
    verdicts: Sequence[Verdict | None]
    # How many of those parts have a value.
    measured: int
    # For each part that is out of its tolerance, the place of its subgroup.
    outside: Sequence[int]
    # How many parts have a point outside the zone. A mean that is judged can hide it.
    with_point_outside: int
    # The least and the greatest value as they were judged, with no bonus taken off.
    extremes: Sequence[Decimal]


@dataclass(frozen=True)
class BatchValues:
    """Values in the order of making, each with the part or the row that it came from.

    Where each of several points is judged, `values` holds them all, for a histogram. Every other
    statistic is then to be asked of `points`.
    """

    name: str
    title: Text | str
    unit: Unit
    tolerance: Tolerance | None
    values: Sequence[Decimal]
    labels: Sequence[object]
    subgroup: Grouping = 1
    notes: Sequence[Text] = ()
    # How many of the first subgroups set the control limits. None is all.
    baseline: int | None = None
    balloon: str | None = None
    # The callout as drawn, where it is known.
    requirement: Text | None = None
    points: Sequence["BatchValues"] = ()
    # With none, each value is a part, and the zone alone decides.
    outcomes: Outcomes | None = None
    # Values that are in doubt are shown, but give no indices of capability.
    is_doubted: bool = False
    # The labels of the parts whose values are in doubt, and so are not counted here.
    left_out: Sequence[object] = ()

    @property
    def verdict(self) -> Verdict | None:
        """The worst that its parts' protocols give. Values from a file have none."""
        return worst_verdict(self.outcomes.verdicts if self.outcomes else ())

    @property
    def zone(self) -> Zone | None:
        return self.tolerance.zone if self.tolerance else None

    @property
    def callout(self) -> Text:
        return self.requirement or (self.tolerance.designation if self.tolerance else Text(""))

    @property
    def is_attribute(self) -> bool:
        return self.unit is Unit.ANSWER

    @property
    def parts(self) -> int:
        """How many have a value."""
        return self.outcomes.measured if self.outcomes else len(self.values)

    @property
    def extremes(self) -> Sequence[Decimal]:
        """The least and the greatest value that was measured, if any was."""
        return self.outcomes.extremes if self.outcomes else extremes(self.values)

    @property
    def outside(self) -> int | None:
        """How many parts are out of tolerance. None where nothing is judged."""
        if not (self.zone or self.is_attribute):
            return None
        return len(self.outcomes.outside if self.outcomes else self._places_outside)

    @property
    def subgroups_outside(self) -> frozenset[int]:
        """The places of the subgroups that have a part out of tolerance."""
        if self.outcomes:
            return frozenset(self.outcomes.outside)
        ends = np.cumsum(sizes_of(self.subgroup, len(self.values)))
        return frozenset(np.searchsorted(ends, self._places_outside, "right").tolist())

    @cached_property
    def grouping(self) -> Grouping:
        """The subgroups of its charts."""
        return self._share_sizes if self.is_attribute else self.subgroup

    @property
    def subgroup_size(self) -> int:
        return usual_size(self.grouping)

    @cached_property
    def capability(self) -> Capability:
        if self.is_attribute:
            return Capability(len(self.values))
        return capability(self.values, None if self.is_doubted else self.zone, self.subgroup)

    @cached_property
    def percentiles(self) -> Percentiles | None:
        return by_percentiles(self.values, self.zone) if self.zone and not self.is_doubted else None

    @cached_property
    def charts(self) -> ControlCharts | None:
        if self.is_attribute:
            return None
        return control_charts(self.values, self.subgroup, self.baseline)

    @cached_property
    def p_chart(self) -> Chart | None:
        if not self.is_attribute:
            return None
        return p_chart([value == BAD for value in self.values], self._share_sizes, self.baseline)

    @cached_property
    def outliers(self) -> Sequence[Outlier]:
        return () if self.is_attribute else outliers(self.values)

    @property
    def series(self) -> Sequence["BatchValues"]:
        """Those whose statistics stand for it: its points, or itself alone."""
        return self.points if self.points and not self.is_attribute else [self]

    def in_doubt(self) -> "BatchValues":
        return replace(self, is_doubted=True, points=[one.in_doubt() for one in self.points])

    def worst(self, index: str = "ppk") -> "BatchValues":
        """The series in which this index is least; with no limits, the one that scatters most."""
        return min(self.series, key=lambda one: one._rank(index))

    @property
    def worst_skewed(self) -> "BatchValues | None":
        """The series with the least Ppk by percentiles, unless a normal one is worse still."""
        ppk = {
            place: one.percentiles.ppk if one.percentiles else one._rank("ppk")[0]
            for place, one in enumerate(self.series)
        }
        least = self.series[min(ppk, key=ppk.__getitem__)]
        return least if least.percentiles else None

    def public(self, value: float | Decimal) -> float:
        return in_public_unit(value, self.unit)

    def shown(self, value: float | Decimal) -> float:
        return in_shown_unit(value, self.unit)

    @property
    def _share_sizes(self) -> list[int]:
        return share_grouping(self.subgroup, len(self.values))

    @cached_property
    def _places_outside(self) -> list[int]:
        if self.is_attribute:
            return [place for place, value in enumerate(self.values) if value == BAD]
        zone = self.zone
        return [at for at, value in enumerate(self.values) if zone and zone.margin(value) < 0]

    def _rank(self, index: str) -> tuple[float, float]:
        """Equal values have no index. Outside the zone they are the worst of all."""
        found = getattr(self.capability, index)
        undefined = -math.inf if self._places_outside else math.inf
        return found.value if found else undefined, -(self.capability.sigma_overall or 0)


def extremes(values: Sequence[Decimal]) -> list[Decimal]:
    return [min(values), max(values)] if values else []


def in_public_unit(value: float | Decimal, unit: Unit) -> float:
    """Converts to millimetres or degrees."""
    return float(value) / (float(DEGREE) if unit is Unit.ARCSEC else 1)


def in_shown_unit(value: float | Decimal, unit: Unit) -> float:
    """Converts to the unit's own numbers; an angle, to degrees."""
    return in_public_unit(value, unit) / (float(unit.size_mm) if unit.is_length else 1)
