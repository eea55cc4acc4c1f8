"""An angle read from a protractor."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.language import join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.entry import Context, Draft, Entry, Points, at_key, numbered, require_reach
from daq.plans.kind import Example, Kind
from daq.plans.results import Fact
from daq.plans.set_ups import AngleSetUp, Assembly
from daq.plans.simulation import Blank, Truth, along_cylinder
from daq.quantities.angles import in_degrees
from daq.quantities.units import Unit
from daq.questions.answers import Option, Options
from daq.questions.limits import zone_topics
from daq.questions.question import Question
from daq.questions.readings import the_answer_is
from daq.questions.symmetric_zones import angle_in_table
from daq.questions.topics import Topic
from daq.standards.angles import DegreeError, SideError
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions

_ASSEMBLIES = {
    Assembly.SQUARE_AND_BLADE: phrase("The square and the blade"),
    Assembly.BLADE: phrase("The blade alone"),
    Assembly.SQUARE: phrase("The square alone"),
    Assembly.BARE: phrase("Neither of them"),
}
_SERVES = {
    Assembly.SQUARE_AND_BLADE: phrase("The square with the blade serves from 0° to 50°."),
    Assembly.BLADE: phrase("The blade alone serves from 50° to 140°."),
    Assembly.SQUARE: phrase("The square alone serves from 140° to 230°."),
    Assembly.BARE: phrase("With neither, the protractor serves from 230° to 320°."),
}


class Angle(Characteristic, frozen=True, kw_only=True, tag="angle"):
    @property
    def set_up(self) -> AngleSetUp:
        return AngleSetUp(self.limits.tolerance)

    def simulate(self, blank: Blank) -> Truth:
        return along_cylinder(self, blank)

    def set_up_topics(self) -> Iterator[Topic]:
        if not (self.instrument and self.instrument.vernier):
            return
        nominal = self.limits.tolerance.nominal
        right = Assembly.for_angle(nominal)
        answer = Options(
            options=tuple(Option(_ASSEMBLIES[one], _SERVES[one]) for one in Assembly),
            right=list(Assembly).index(right),
            # On a border, the next set-up reaches the angle too.
            also=(list(Assembly).index(Assembly.for_angle(nominal + 1)),),
        )
        question = Question(
            prompt=phrase(
                "What do you clamp to the protractor to measure {angle}?",
                angle=self.unit.show(nominal),
            ),
            answer=answer,
            hint=_SERVES[right],
            working=join(" ", [_SERVES[right], the_answer_is(answer)]),
            terms=("protractor",),
        )
        yield Topic("assembly", phrase("Set the protractor up"), question)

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

    def zone_topics(self, one: Characteristic, context: Context) -> Iterator[Topic]:
        tolerance, side = one.limits.tolerance, self.side and context.unit.parse(self.side)
        return zone_topics(tolerance, angle_in_table(tolerance, side) if side else None)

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
