"""How a sweep is checked, judged and shown."""

import dataclasses
from collections.abc import Iterator, Sequence
from decimal import ROUND_UP, Decimal
from math import ceil
from typing import ClassVar

from msgspec.structs import replace

from daq.bench.readings import Reading
from daq.conformity.verdicts import Verdict
from daq.geometry.trace import Trace
from daq.language import Text, phrase
from daq.plans.characteristic import Measured, Point
from daq.plans.kinds.shared.indicated import Indicated, degree_fact, no_contact, span_of
from daq.plans.kinds.sweep.questions import sweep_follow_ups
from daq.plans.kinds.sweep.schemes import MOUNTINGS, Scheme
from daq.plans.kinds.sweep.simulation import SimulatedShaft
from daq.plans.kinds.sweep.vee import Vee
from daq.plans.results import Fact, Plot, Result
from daq.plans.set_ups import TurnSetUp
from daq.plans.shaft import Surface
from daq.plans.simulation import Blank, Truth
from daq.quantities.angles import in_degrees
from daq.quantities.numbers import decimals
from daq.questions.topics import FollowUp
from daq.standards.gost24643 import FormTable, degree_of

# A sweep of fewer readings was typed, and has no shape to show.
_FEWEST_TO_PLOT = 20
_MOST_TO_PLOT = 720
_MOST_DECIMALS = 9
_FINEST_MM = Decimal("0.00001")


class Swept(Indicated, frozen=True, kw_only=True, tag="sweep"):
    scheme: Scheme
    surface: Surface
    datums: tuple[Surface, ...] = ()
    degree_limits: tuple[Decimal, ...]
    # Lobing is divided by the factors of the V-block instead.
    halved: bool
    vee: Vee = Vee()

    reading_is: ClassVar = "span"

    @property
    def journal(self) -> Surface | None:
        return None if self.face else self.surface

    @property
    def face(self) -> Surface | None:
        return self.surface if self.scheme.table is FormTable.AXIAL_RUNOUT else None

    @property
    def set_up(self) -> TurnSetUp:
        support, probe = MOUNTINGS[self.scheme]
        opposite_stop = self.halved and bool(self.face)
        return TurnSetUp(support, probe, self.surface, opposite_stop, vee_arcsec=self.vee.arcsec)

    @property
    def factors(self) -> list[Decimal]:
        """How many times the span exceeds the error. Lobing has one for each number of lobes."""
        return self.vee.seen if self.scheme is Scheme.LOBING else [Decimal(1 + self.halved)]

    @property
    def column_names(self) -> list[Text]:
        return [
            phrase("Span, {unit}", unit=self.unit.symbol),
            phrase("Result, {unit}", unit=self.unit.symbol),
        ]

    def plot(self, points: Sequence[Point]) -> Plot | None:
        sweeps = [point.readings for point in points if len(point.readings) >= _FEWEST_TO_PLOT]
        if not sweeps:
            return None
        values = [float(reading.value) for reading in max(sweeps, key=span_of)]
        values = values[:: ceil(len(values) / _MOST_TO_PLOT)]
        middle = (max(values) + min(values)) / 2
        angles = tuple(360 * index / len(values) for index in range(len(values)))
        return Plot(
            Trace(angles, tuple(one - middle for one in values), polar=True),
            phrase("The readings in their order, spread over one turn. Angles were not measured."),
        )

    def simulate(self, blank: Blank) -> Truth:
        return simulated_shaft(blank).truth(self)

    def follow_ups(self, count: int) -> Iterator[FollowUp]:
        return sweep_follow_ups(self)

    def from_span(self, span: Decimal) -> Decimal:
        """The greatest error that may show as this span."""
        return _divided(span, min(self.factors))

    def error_parts(self, size: Decimal, step: Decimal | None = None) -> dict[str, Decimal]:
        of_span = super().error_parts(size, step)
        return {source: self.from_span(limit) for source, limit in of_span.items()}

    def check(self, readings: Sequence[Reading]) -> None:
        self.check_sweep(readings)

    def evaluate(self, measured: Measured) -> list[Result]:
        spans = [span_of(point.readings) for point in measured.points if point.readings]
        if not spans:
            return [self.result(measured, [], extras={"span": None, "degree": None})]
        span = max(spans)
        value = self.from_span(span)
        # A V-block that may be blind to the lobes sets no bound on them.
        is_bound = bool(span) and not (self.scheme is Scheme.LOBING and self.vee.doubts)
        degree = degree_of(value, self.degree_limits) if is_bound else None
        doubts, extras = [] if span else [no_contact()], {"span": span, "degree": degree}
        if self.scheme is Scheme.LOBING:
            doubts += self.vee.doubts
            extras |= {"vee_angle": in_degrees(self.vee.arcsec), "factor": min(self.factors)}
        result = self.result(
            measured,
            [(value, self.error_limit(value, measured.coarsest_step))],
            doubts=doubts,
            findings=[
                Fact(phrase("Span of the readings"), self.unit.show_small(span)),
                Fact(phrase("Measured error"), self.unit.show_small(value)),
                *([degree_fact(degree)] if is_bound else []),
            ],
            extras=extras,
        )
        if span and not is_bound:
            result = replace(result, budget=None)
        return [self._unless_lobes_decide(result, _divided(span, max(self.factors)))]

    def _unless_lobes_decide(self, result: Result, least: Decimal) -> Result:
        """A fail stands only if the least error that the span may mean would fail too."""
        judgement = result.judgement
        if not judgement or judgement.verdict is not Verdict.FAIL:
            return result
        if judgement.criterion.judge(least, judgement.error_limit).verdict is Verdict.FAIL:
            return result
        question = phrase(
            "By the number of lobes, the error is from {least} to {greatest}. Count them.",
            least=self.unit.show_small(least),
            greatest=self.unit.show_small(result.values[0]),
        )
        undecided = replace(
            judgement,
            verdict=Verdict.INCONCLUSIVE,
            judged=(dataclasses.replace(judgement.judged[0], verdict=Verdict.INCONCLUSIVE),),
            reasons=(question, *judgement.doubts),
        )
        return replace(result, verdict=undecided.verdict, judgement=undecided)

    def reduce(self, readings: Sequence[Reading]) -> tuple[Decimal, Decimal]:
        return span_of(readings), self.from_span(span_of(readings))


def _divided(span: Decimal, factor: Decimal) -> Decimal:
    """A quotient that has no end is rounded up, so that rounding passes nothing."""
    quotient = span / factor
    is_exact = decimals(quotient) <= max(_MOST_DECIMALS, decimals(span) + 1)
    return quotient if is_exact else quotient.quantize(_FINEST_MM, ROUND_UP)


def simulated_shaft(blank: Blank) -> SimulatedShaft:
    return SimulatedShaft(blank, [one for one in blank.characteristics if isinstance(one, Swept)])
