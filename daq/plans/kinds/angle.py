"""An angle read from a protractor."""

from decimal import Decimal
from typing import Any

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.language import phrase
from daq.plans.characteristic import Characteristic
from daq.plans.entry import Context, Draft, Entry, Points, at_key, numbered, require_reach
from daq.plans.kind import Example, Kind
from daq.plans.results import Fact
from daq.plans.set_ups import AngleSetUp, Assembly
from daq.plans.simulation import Blank, Truth, along_cylinder
from daq.quantities.angles import in_degrees
from daq.quantities.units import Unit
from daq.standards.angles import DegreeError, SideError
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions


class Angle(Characteristic, frozen=True, kw_only=True, tag="angle"):
    @property
    def set_up(self) -> AngleSetUp:
        return AngleSetUp(self.limits.tolerance)

    def simulate(self, blank: Blank) -> Truth:
        return along_cylinder(self, blank)

    def findings(self, values: list[Decimal], complete: bool) -> tuple[list[Fact], dict[str, Any]]:
        deviations = [value - self.limits.tolerance.nominal for value in values]
        facts = [
            Fact(phrase("Actual deviation"), self.unit.show_small(deviation, sign=True))
            for deviation in deviations
        ]
        return facts, {"deviations": list(map(in_degrees, deviations))}


class AngleEntry(Entry, frozen=True, kw_only=True, tag="angle"):
    spec: str
    side: str | None = None
    # The degree of accuracy that a bare angle takes.
    degree: str | None = None
    points: Points = 1

    def known_tags(self) -> tuple[str, ...]:
        return tuple(Assembly)

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        with at_key("side"):
            side = context.unit.parse(self.side) if self.side else None
        conventions = Conventions(side_mm=side, degree=self.degree)
        with at_key("spec"), at_key("side", SideError), at_key("degree", DegreeError):
            tolerance, *more = read_callout(self.spec, conventions, angle=True)
            if more:
                raise InputError("{spec} needs 'kind: {kind}'.", spec=self.spec, kind="size")
        require_reach(instrument, tolerance)
        angle = Angle(
            name=self.name,
            title=self.heading,
            unit=Unit.ARCSEC,
            criterion=self.criterion(context, tolerance),
            instrument=instrument,
            facts=(Fact(phrase("Shorter side"), context.unit.show(side)),) if side else (),
        )
        tags = frozenset({Assembly.for_angle(tolerance.nominal)})
        return [Draft(angle, numbered(self.points * tolerance.places), tags=tags)]


KIND = Kind(
    Angle,
    AngleEntry,
    (
        # The limits are 34°30′ and 35°30′.
        Example("spec: 35°±30′, instrument: protractor", good=("35:10",), bad=("36:00",)),
    ),
)
