"""What is measured by how far an indicator moves: what sweeps and indexed readings share."""

from collections.abc import Sequence
from decimal import Decimal
from typing import ClassVar

from daq.bench.instruments import Instrument
from daq.bench.readings import Reading
from daq.conformity.form import by_degree, stated_tolerance
from daq.errors import InputError
from daq.geometry.findings import Measure
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.entry import at_key
from daq.plans.misreadings import Misreading
from daq.plans.results import DEGREE_LABEL, Fact
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance

# A simulated surface with no tolerance is made to this degree of accuracy.
USUAL_DEGREE = 9
UNSEEN_BETWEEN = phrase("What lies between the indexed positions is not seen.")


class Indicated(Characteristic, frozen=True, kw_only=True):
    reads_differences: ClassVar[bool] = True

    @property
    def takes_temperature(self) -> bool:
        return False

    def error_parts(self, size: Decimal, step: Decimal | None = None) -> dict[str, Decimal]:
        return self.span_error_parts(step)

    def misreading(self, reading: Reading) -> Misreading | None:
        """No single reading has a verdict here, so one that may be in inches bars a pass."""
        found = super().misreading(reading)
        return found and found._replace(bars_pass=found.may_be_inches)

    def _changes_verdict(self, reading: Reading, meanings: Sequence[Decimal]) -> bool:
        return False

    def check_reach(self, reading: Decimal) -> None:
        if self.instrument:
            self.instrument.check_scale(reading)

    def check_sweep(self, readings: Sequence[Reading]) -> None:
        if len(readings) < 2:
            raise InputError("A sweep needs two values or more: the least and the greatest.")
        for reading in readings:
            self.check_unit(reading)
            self.check_reach(reading.value)
        self.check_reach(span_of(readings))


def require_length_gauge(instrument: Instrument | None) -> None:
    with at_key("instrument"):
        if instrument:
            instrument.check_unit(Unit.MM)


def span_of(readings: Sequence[Reading]) -> Decimal:
    values = [reading.value for reading in readings]
    return max(values) - min(values)


def no_contact() -> Text:
    return phrase("The indicator did not move: its probe may be out of contact.")


def degree_fact(degree: int | None) -> Fact:
    reached = Text(str(degree)) if degree else phrase("coarser than 16")
    return Fact(DEGREE_LABEL, reached)


def asked_tolerance(
    tolerance: str | None,
    degree: str | None,
    measure: Measure,
    size_mm: Decimal | None,
    limits: tuple[Decimal, ...],
    unit: Unit,
) -> Tolerance | None:
    if tolerance:
        with at_key("tolerance"):
            if degree:
                raise InputError("Give a tolerance or a degree, not both.")
            return stated_tolerance(tolerance, measure, size_mm, unit)
    with at_key("degree"):
        return by_degree(degree, limits) if degree else None
