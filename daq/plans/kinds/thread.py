"""The pitch diameter of a bolt, by a thread micrometer or over three wires."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any, ClassVar, Literal

from msgspec.structs import replace

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.language import N_, Text, join, phrase
from daq.notation import Figures
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.entry import Context, Draft, Entry, Points, at_key, numbered, require_reach
from daq.plans.follow_ups import as_worked, mean_follow_ups, sizes_of
from daq.plans.kind import Example, Kind
from daq.plans.results import Fact, Result
from daq.plans.set_ups import ThreadSetUp
from daq.plans.simulation import Blank, Truth, along_cylinder
from daq.plans.steps import Action, StepEntry
from daq.quantities.angles import MINUTE
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.questions import readings, threads
from daq.questions.question import Question
from daq.questions.topics import FollowUp, Taken, Topic
from daq.standards.callouts import bare_thread, read_callout
from daq.standards.threads import Thread, compensation, parse_flank_error, parse_threads
from daq.standards.unified_threads import looks_like_unified, unified_pitch

# The pitches that each pair of inserts serves.
_INSERTS = (("0.4", "0.5"), ("0.6", "0.8"), ("1", "1.5"), ("1.75", "2.5"), ("3", "4.5"))
# Of a 60° profile, in pitches: its full height, and the wire that touches at the pitch line.
_HEIGHT = Decimal("0.866025")
_BEST_WIRE = Decimal("0.57735")
# Thinner wires sink below the crests; thicker ones ride on their edges.
_WIRE_RANGE = (Decimal("0.505"), Decimal("1.01"))
_VIRTUAL = phrase("Virtual pitch diameter")


class PitchDiameter(Characteristic, frozen=True, kw_only=True, tag="thread"):
    # What errors of pitch and flank add to the diameter that a nut meets.
    compensation: Decimal | None = None

    offset_source: ClassVar[str] = N_("wires")

    @property
    def method_caution(self) -> Text | None:
        return None if self.offset else _inserts_caution(self.instrument)

    @property
    def set_up(self) -> ThreadSetUp | None:
        size = self.limits.tolerance
        try:
            pitch = _pitch(size.spec)
        except InputError:
            # Another release may have stored a designation that this one does not read.
            return None
        wire = round((_HEIGHT * pitch - self.offset) / 3, 9) if self.offset else None
        return ThreadSetUp(size, pitch, wire)

    def simulate(self, blank: Blank) -> Truth:
        return along_cylinder(self, blank)

    def follow_ups(self, count: int) -> Iterator[FollowUp]:
        *sizes, placement = super().follow_ups(count)
        yield from (*sizes, *mean_follow_ups(self, count))
        if self.compensation:
            yield FollowUp("virtual", _VIRTUAL, range(count), self._ask_virtual)
            placement = placement._replace(make=self._ask_finding)
        yield placement

    def _ask_virtual(self, taken: Taken) -> Question:
        assert self.compensation
        sizes = as_worked(sizes_of(self, taken), self.unit)
        return threads.virtual_diameter_question(sizes, self.compensation, self.unit)

    def _ask_finding(self, taken: Taken) -> Question:
        """Asks about the measured diameters and the virtual one together, as the verdict does."""
        assert self.compensation
        zone, sizes = self.limits.tolerance.zone, sizes_of(self, taken)
        virtual = max(sizes) + self.compensation
        given = [
            readings.stated_limits(zone, self.unit),
            phrase(
                "You have measured {sizes}.", sizes=readings.listed(sizes, self.unit, zone.limits)
            ),
            phrase(
                "The virtual diameter is {size}.",
                size=readings.listed([virtual], self.unit, zone.limits),
            ),
        ]
        given += [phrase("That is at 20 °C.")] * bool(self.temperatures)
        judged = [(size, zone) for size in (*sizes, virtual)]
        return readings.placement_question(join(" ", given), judged, self.unit)

    def size_question(self, reading: Decimal) -> Question:
        set_up = self.set_up
        assert set_up and set_up.wire
        return threads.over_wires_question(reading, self.offset, set_up.pitch, set_up.wire)

    def findings(self, values: list[Decimal], complete: bool) -> tuple[list[Fact], dict[str, Any]]:
        return self.mean_finding(values) if complete else ([], {"mean": None})

    def evaluate(self, measured: Measured) -> list[Result]:
        results = super().evaluate(measured)
        if self.compensation is None:
            return results
        values = [self.value_and_error(reading) for reading in measured.readings]
        largest = sorted(values, key=lambda pair: pair[0])[-1:]
        added = self.unit.show_small(self.compensation, sign=True)
        virtual = self.result(
            measured,
            [(value + self.compensation, error) for value, error in largest],
            name="virtual_diameter" if self.name == "pitch_diameter" else f"{self.name}_virtual",
            title=_VIRTUAL,
            findings=[Fact(phrase("For the errors of pitch and flank"), added)],
            with_rows=False,
            extras={"compensation": self.compensation},
        )
        return [*results, virtual]


class ThreadEntry(Entry, frozen=True, kw_only=True, tag="thread"):
    spec: str
    method: Literal["inserts", "wires"] = "inserts"
    wires_instrument: str | None = None
    wire: str | None = None
    wire_error: str | None = None
    pitch_error: str | None = None
    flank_error: str | None = None
    points: Points = 3

    def wanted_instrument(self) -> str | None:
        over_wires = self.wires_instrument if self.method == "wires" else None
        return over_wires or self.instrument

    def known_tags(self) -> tuple[str, ...]:
        return ("inserts", "wires")

    def default_steps(self) -> tuple[StepEntry, ...]:
        return (StepEntry(do=Action.MEASURE, text=Text("{caution}")),)

    def topics(self, one: Characteristic, context: Context, *, simulated: bool) -> Iterator[Topic]:
        pitch = _pitch(self.spec)
        yield threads.pitch_topic(pitch, one.unit, simulated=simulated)
        yield from super().topics(one, context, simulated=simulated)
        if self.method == "inserts":
            pairs = [_pitches_text(*pair) for pair in _INSERTS]
            yield threads.inserts_topic(pitch, pairs, pairs.index(_inserts(pitch)))
        elif self.wire is None:
            yield threads.wire_topic(pitch, _BEST_WIRE)

    def zone_topics(self, one: Characteristic, context: Context) -> Iterator[Topic]:
        if looks_like_unified(bare := bare_thread(self.spec)):
            return super().zone_topics(one, context)
        return threads.metric_zone_topics(parse_threads(bare)[-1])

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        with at_key("spec"):
            thread = _thread(self.spec, context)
            if thread.internal:
                raise InputError(
                    "{spec} is a nut. A micrometer measures only bolts, such as 6g.", spec=self.spec
                )
        tolerance, unit = thread.tolerance, thread.tolerance.unit
        pitch = unit.show(thread.pitch)
        fields = {"pitch": pitch, "inserts": Text(""), "wire": Text(""), "caution": Text("")}
        offset = offset_error = Decimal(0)
        if self.method == "inserts":
            fields["inserts"] = _inserts(thread.pitch)
            fact = Fact(phrase("Inserts"), fields["inserts"])
            note = fields["caution"] = _inserts_caution(instrument)
        else:
            wire = self._wire(thread, context.unit)
            offset = _HEIGHT * thread.pitch - 3 * wire
            with at_key("wire_error"):
                offset_error = 3 * abs(context.unit.parse(self.wire_error or "0"))
            fields["wire"] = unit.show(wire)
            fact = Fact(phrase("Wires"), fields["wire"])
            note = Text(Figures("d2 = M − 3·w + 0.866025·P."))
            if not offset_error:
                note = phrase("{formula} The wires' own error is not counted.", formula=note)
        require_reach(instrument, tolerance, offset)
        diameter = PitchDiameter(
            name=self.name,
            title=self.heading,
            criterion=self.criterion(context, tolerance),
            instrument=instrument,
            offset=offset,
            offset_error=offset_error,
            facts=(Fact(phrase("Pitch"), pitch), fact, *self._stated_errors(context.unit)),
            notes=(note,),
            compensation=self._compensation(thread, context.unit),
        )
        return [
            Draft(
                diameter, numbered(self.points * tolerance.places), fields, frozenset({self.method})
            )
        ]

    def _stated_errors(self, unit: Unit) -> Iterator[Fact]:
        if self.pitch_error:
            with at_key("pitch_error"):
                yield Fact(phrase("Error of pitch"), unit.show_small(unit.parse(self.pitch_error)))
        if self.flank_error:
            with at_key("flank_error"):
                angle = parse_flank_error(self.flank_error) * MINUTE
            yield Fact(phrase("Error of the flank angle"), Unit.ARCSEC.show(angle))

    def _wire(self, thread: Thread, unit: Unit) -> Decimal:
        if self.wire is None:
            return round(_BEST_WIRE * thread.pitch, 3)
        thinnest, thickest = (round(share * thread.pitch, 3) for share in _WIRE_RANGE)
        with at_key("wire"):
            wire = unit.parse(self.wire)
            if not thinnest <= wire <= thickest:
                raise InputError(
                    "This pitch takes wires from {least} to {most} mm.",
                    least=thinnest,
                    most=thickest,
                )
        return wire

    def _compensation(self, thread: Thread, unit: Unit) -> Decimal | None:
        if self.pitch_error is None and self.flank_error is None:
            return None
        with at_key("pitch_error"):
            pitch_error = abs(unit.parse(self.pitch_error or "0"))
            if pitch_error >= thread.pitch / 2:
                raise InputError("That is half a pitch or more. Write micrometres as 10um.")
        with at_key("flank_error"):
            minutes = parse_flank_error(self.flank_error or "0")
        return compensation(thread.pitch, pitch_error, minutes)


def _thread(spec: str, context: Context) -> Thread:
    """Reads a metric thread or a unified one. Of a fit it gives the bolt."""
    bare = bare_thread(spec)
    if looks_like_unified(bare):
        # Nothing here needs the major diameter, so the pitch diameter stands in for it.
        [tolerance] = read_callout(spec, context.conventions())
        return Thread(tolerance.nominal, _pitch(spec), tolerance)
    bolt = parse_threads(bare)[-1]
    return replace(bolt, tolerance=read_callout(spec, context.conventions())[-1])


def _pitch(spec: str) -> Decimal:
    bare = bare_thread(spec)
    return unified_pitch(bare) if looks_like_unified(bare) else parse_threads(bare)[-1].pitch


def _pitches_text(least: str, most: str) -> Text:
    return phrase("{value} mm", value=Figures(f"{least}–{most}"))


def _inserts_caution(micrometer: Instrument | None) -> Text:
    counted = phrase("The verdict allows for the micrometer's error, but not for the method's.")
    left_out = phrase(
        "If the thread's flank angle is off, measuring with inserts can err by up to 0.2 mm. "
        "Where it matters, measure over three wires."
    )
    return join(" ", [counted, left_out]) if micrometer else left_out


def _inserts(pitch: Decimal) -> Text:
    for least, most in _INSERTS:
        if Decimal(least) <= pitch <= Decimal(most):
            return _pitches_text(least, most)
    with at_key("spec"):
        raise InputError(
            "Inserts are made for pitches from 0.4 to 4.5 mm, not {pitch}. Measure over wires.",
            pitch=figure(pitch),
        )


KIND = Kind(
    PitchDiameter,
    ThreadEntry,
    (
        # The pitch diameter of M12-6g is 10.679 … 10.829.
        Example(
            "spec: M12-6g, instrument: thread-micrometer, points: 2",
            good=("10.75", "10.76"),
            bad=("10.75", "10.6"),
        ),
    ),
)
