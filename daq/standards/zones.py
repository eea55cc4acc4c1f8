"""A zone, and the tolerance on a drawing that gives it."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from daq.errors import InputError
from daq.language import Text, join
from daq.notation import Figures
from daq.quantities.lengths import MICROMETRE
from daq.quantities.units import Unit
from daq.standards.size_tables import size_table

FINEST_GROUP_MM = Decimal("0.0001")


class Feature(StrEnum):
    SHAFT = "shaft"
    HOLE = "hole"
    OTHER = "other"


class Placement(StrEnum):
    """Where a value lies against its limits, whatever the instrument's error.

    The members are strings, listed from best to worst.

    Attributes:
        GOOD: The value is within the limits, or exactly on one.
        REWORK: Metal is left to remove: a shaft is too large, or a hole is too small.
        OUT: The value is outside the limits of something that is neither a shaft nor a hole.
        SCRAP: Too much metal is gone: a shaft is too small, or a hole is too large.
    """

    GOOD = "good"
    REWORK = "rework"
    OUT = "out"
    SCRAP = "scrap"


@dataclass(frozen=True, slots=True)
class Zone:
    """The limits of a value. Both belong to the zone, and either may be missing."""

    lower: Decimal | None
    upper: Decimal | None
    feature: Feature = Feature.OTHER

    @property
    def limits(self) -> list[Decimal]:
        """The limits that the zone has, the lower first."""
        return [limit for limit in (self.lower, self.upper) if limit is not None]

    @property
    def is_closed(self) -> bool:
        return self.lower is not None and self.upper is not None

    @property
    def least(self) -> Decimal:
        """The lower limit, or the zero that runout and form begin at."""
        return self.lower or Decimal(0)

    @property
    def greatest(self) -> Decimal:
        """The upper limit, for work that cannot be done without one."""
        if self.upper is None:
            raise InputError("This needs a size with two limits.")
        return self.upper

    @property
    def width(self) -> Decimal:
        return self.greatest - self.least

    @property
    def middle(self) -> Decimal:
        return self.greatest - self.width / 2

    def margin(self, value: Decimal) -> Decimal:
        """How far the value lies inside the nearer limit; negative outside the zone."""
        if self.lower is None:
            return self.greatest - value
        if self.upper is None:
            return value - self.lower
        return min(self.upper - value, value - self.lower)

    def is_below(self, value: Decimal) -> bool:
        """Whether the zone lies wholly below the value."""
        return self.upper is not None and value > self.upper

    def closed_at(self, nominal: Decimal) -> "Zone":
        """Gives a zone two ends. Beside a size's lone limit, it is as wide as grade 12.

        Instruments are chosen by it, and it is what is drawn and simulated. It judges nothing.
        """
        if self.is_closed or (self.upper and not nominal):
            return Zone(self.least, self.upper, self.feature)
        width = grade_width("12", nominal)
        width = min(width, abs(nominal)) or width
        return Zone(
            nominal - width if self.lower is None else self.lower,
            nominal + width if self.upper is None else self.upper,
            self.feature,
        )

    def borders(self, groups: int) -> list[Decimal]:
        """The borders of equal groups. The inner ones are rounded."""
        inner = (
            (self.width * index / groups).quantize(FINEST_GROUP_MM) for index in range(1, groups)
        )
        return [self.least + offset for offset in (Decimal(0), *inner, self.width)]

    def place(self, value: Decimal) -> Placement:
        if self.margin(value) >= 0:
            return Placement.GOOD
        if self.feature is Feature.OTHER:
            return Placement.OUT
        metal_left = self.is_below(value) == (self.feature is Feature.SHAFT)
        return Placement.REWORK if metal_left else Placement.SCRAP


@dataclass(frozen=True, slots=True)
class Tolerance:
    """What a drawing asks of one characteristic. Values are in millimetres or seconds of arc.

    Attributes:
        spec: The designation in its standard form, such as "25 h7".
        nominal: The nominal size.
        zone: The limits, as `zone.lower` and `zone.upper`. A missing limit is None.
        unit: The unit that values are typed and shown in, such as "mm", "in" or "arcsec".
        grade: The grade of tolerance, such as "7", or None if the designation has none.
        notes: Remarks on how the designation was understood.
        may_be_um: Whether it is a tolerance of form that had no unit, and whose figure could also
            have been meant in micrometres.
    """

    spec: str
    nominal: Decimal
    zone: Zone
    unit: Unit = Unit.MM
    grade: str | None = None
    notes: tuple[Text, ...] = ()
    may_be_um: bool = False

    @property
    def designation(self) -> Text:
        """`spec` for people, in each language's notation."""
        figures, _space, last = self.spec.rpartition(" ")
        if self.unit in (Unit.UM, Unit.MICROINCH) and last == self.unit.symbol.en:
            return join(" ", [Figures(figures), self.unit.symbol])
        return Text(Figures(self.spec))

    @property
    def upper_deviation(self) -> Decimal:
        """The upper limit less the nominal size. Raises InputError if there is no upper limit."""
        return self.zone.greatest - self.nominal

    @property
    def lower_deviation(self) -> Decimal:
        """The lower limit less the nominal size. A missing lower limit counts as zero."""
        return self.zone.least - self.nominal

    @property
    def is_form(self) -> bool:
        """Whether it bounds an error, such as runout, and not a size."""
        return self.zone.lower is None and self.zone.upper is not None and not self.nominal

    @property
    def is_reference(self) -> bool:
        """Whether it is a reference size, which has no limits and is not judged."""
        return not self.zone.limits

    @property
    def admits_negative(self) -> bool:
        """Whether a value may be below zero, as a coordinate may. A size or an error may not."""
        return self.nominal < 0 or min(self.zone.limits, default=self.nominal) <= 0

    @property
    def places(self) -> int:
        """How many features of a part the callout stands for."""
        count, times, _rest = self.spec.partition("× ")
        return int(count) if times and count.isdigit() else 1

    @property
    def working_zone(self) -> Zone:
        """The zone with both limits filled in, to choose instruments and draw. It never judges."""
        return self.zone.closed_at(self.nominal)


def grade_width(grade: str, size: Decimal) -> Decimal:
    """The standard tolerance in mm, of grade 1 or coarser. The table's ends serve beyond them."""
    table = size_table("iso286_grades")
    within = min(max(abs(size), Decimal(1)), table.tops_mm[-1])
    return table.require(grade, within) * MICROMETRE


def zone_about(
    nominal: Decimal, lower: Decimal, upper: Decimal, feature: Feature = Feature.OTHER
) -> Zone:
    return Zone(nominal + lower, nominal + upper, feature)
