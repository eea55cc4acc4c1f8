"""A geometric tolerance that is judged by the span of an indicator's readings."""

import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import ClassVar

from msgspec.structs import replace

from daq.bench.instruments import Instrument
from daq.bench.readings import Reading
from daq.files.schema import Mistake
from daq.language import N_, Text, join, phrase
from daq.plans.characteristic import Measured
from daq.plans.description import ReadingIs
from daq.plans.entry import Context, Draft, Points, numbered
from daq.plans.kind import Example, Kind
from daq.plans.kinds.shared.bonus import Dependant
from daq.plans.kinds.shared.framed import FramedEntry
from daq.plans.kinds.shared.indicated import (
    UNSEEN_BETWEEN,
    Indicated,
    no_contact,
    require_length_gauge,
    span_of,
)
from daq.plans.results import Fact, Result, Row
from daq.plans.simulation import POSITIONS_IN_TURN, Blank, Truth, listed_sizes
from daq.plans.steps import Action, StepEntry
from daq.standards.form_callouts import Control

_LEVEL = N_("Level the surface, and read the indicator over all of it.")
_TURN = N_("Turn the part once about its datum axis, under the indicator.")
_TURN_ALONG = N_("Turn the part about its datum axis, and move the indicator along all of it.")
_AT_MOST = phrase(
    "{title}: the span of the readings is judged. It includes any error of the set-up, so the "
    "true error is no larger."
)
_ANY_DIRECTION = phrase(
    "{title}: the zone is a cylinder, so the span must be taken in the direction in which it is "
    "largest."
)
_TOO_FEW = phrase("{title}: so few points may miss this error. Take {least} or more.")
_BOUNDED = (Control.STRAIGHTNESS, Control.FLATNESS, Control.ROUNDNESS, Control.CYLINDRICITY)
# A cylinder needs three sections of four points, and any three points lie in a plane.
_LEAST_POSITIONS = {
    Control.STRAIGHTNESS: 3,
    Control.FLATNESS: 4,
    Control.ROUNDNESS: 4,
    Control.RUNOUT: 4,
    Control.COAXIALITY: 4,
    Control.TOTAL_RUNOUT: 8,
    Control.CYLINDRICITY: 12,
}


class Spanned(Indicated, Dependant, frozen=True, kw_only=True, tag="span"):
    # How many readings each place has. With none given, it is swept.
    positions: int | None = None

    @property
    def reading_is(self) -> ReadingIs:
        return "height" if self.positions else "span"

    @property
    def column_names(self) -> list[Text]:
        name = N_("Reading, {unit}") if self.positions else N_("Span, {unit}")
        return [phrase(name, unit=self.unit.symbol)]

    def check(self, readings: Sequence[Reading]) -> None:
        if not self.positions:
            self.check_sweep(readings)
            return
        for reading in readings:
            self.check_unit(reading)
            self.check_reach(reading.value)

    def reduce(self, readings: Sequence[Reading]) -> tuple[Decimal, Decimal]:
        value = readings[0].value if self.positions else span_of(readings)
        return value, value

    def row(self, label: Text, readings: Sequence[Reading]) -> Row:
        """Makes a row of the table of readings.

        A single reading has no limit, and a span that takes a bonus has none of its own.
        """
        row = super().row(label, readings)
        return replace(row, placement=None) if self.positions or self.takes_bonus else row

    def evaluate(self, measured: Measured) -> list[Result]:
        spans = [span_of(readings) for readings in self._by_place(measured) if len(readings) > 1]
        values = [(span, self.error_limit(span, measured.coarsest_step)) for span in spans]
        largest = [self.unit.show_small(self.unit.rounded(max(spans)))] if spans else []
        return [
            self.result_with_bonus(
                measured,
                self.limits,
                values,
                doubts=[no_contact()] if measured.complete and not all(spans) else [],
                findings=[
                    *(Fact(phrase("Span of the readings"), one) for one in largest),
                    *self.bonus_facts(measured),
                ],
            )
        ]

    def simulate(self, blank: Blank) -> Truth:
        random, count = blank.random, self.positions or POSITIONS_IN_TURN
        tolerance = float(self.limits.tolerance.zone.greatest)
        places = blank.points // (self.positions or 1)
        spans = [tolerance * random.uniform(0.25, 0.7) for _place in range(places)]
        if blank.spoiled == self.name:
            spans[random.randrange(places)] = tolerance * random.uniform(1.2, 1.8)
        # There and back in a sweep, and from end to end at set positions.
        arc = math.pi / (count - 1) if self.positions else math.tau / count
        traces = [[span * math.cos(arc * at) / 2 for at in range(count)] for span in spans]
        points = [[one] for trace in traces for one in trace] if self.positions else traces
        return Truth(points, spans, listed_sizes(self.unit, spans), heights=True)

    def _by_place(self, measured: Measured) -> list[list[Reading]]:
        points, count = measured.points, self.positions or 1
        return [
            [reading for point in points[start : start + count] for reading in point.readings]
            for start in range(0, len(points), count)
        ]


class SpanEntry(FramedEntry, frozen=True, kw_only=True, tag="span"):
    points: Points | None = None

    makes: ClassVar[type[Spanned]] = Spanned
    # What it can judge, and how the part is set up for each. The first also serves a bare figure.
    methods: ClassVar[Mapping[Control, str]] = {
        Control.FLATNESS: _LEVEL,
        Control.STRAIGHTNESS: _LEVEL,
        Control.RUNOUT: _TURN,
        Control.COAXIALITY: _TURN,
        Control.ROUNDNESS: _TURN,
        Control.TOTAL_RUNOUT: _TURN_ALONG,
        Control.CYLINDRICITY: _TURN_ALONG,
        Control.SYMMETRY: N_("Read one wall, turn the part over on its datum, and read the other."),
    }

    def default_steps(self) -> tuple[StepEntry, ...]:
        action = Action.MEASURE if self.points else Action.SWEEP
        return (StepEntry(do=action, text=Text("{method}")),)

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        require_length_gauge(instrument)
        if self.points == 1:
            raise Mistake(("points",), phrase("A span needs two readings or more."))
        frame = self.frame(context, self.methods)
        notes = [UNSEEN_BETWEEN] if self.points else []
        notes += [_AT_MOST.fill(title=self.heading)] if frame.control in _BOUNDED else []
        least = _LEAST_POSITIONS.get(frame.control, 0) if frame.control else 0
        if self.points and self.points < least:
            notes.append(_TOO_FEW.fill(title=self.heading, least=least))
        method = phrase(self.methods[frame.control or next(iter(self.methods))])
        if frame.control is not Control.COAXIALITY and self.is_cylindrical:
            notes.append(_ANY_DIRECTION.fill(title=self.heading))
            method = join(" ", [method, phrase("Take the direction that gives the largest span.")])
        spanned = self.makes(
            name=self.name,
            title=self.heading,
            criterion=self.criterion(context, frame.tolerance),
            instrument=instrument,
            notes=tuple(notes),
            positions=self.points,
            depends_on=self.depends_on,
        )
        points = numbered(frame.tolerance.places * (self.points or 1))
        return [Draft(spanned, points, {"method": method})]


KIND = Kind(
    Spanned,
    SpanEntry,
    (
        Example(
            "spec: flatness 0.05, instrument: digital-indicator-12",
            good=("0.010 -0.020 0.004",),
            bad=("0.030 -0.040 0.004",),
        ),
    ),
)
