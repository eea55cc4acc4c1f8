"""A bearing ring: every single diameter, and the mean ones, each against its own zone."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import product
from typing import ClassVar

import msgspec

from daq.bench.instruments import Instrument
from daq.conformity.verdicts import Criterion, Verdict
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic, Measured, largest_error
from daq.plans.entry import Context, Draft, Entry, at_key
from daq.plans.kind import Example, Kind
from daq.plans.kinds import block_setting
from daq.plans.kinds.block_setting import Compared, set_on_blocks
from daq.plans.kinds.ring_questions import GREATEST, LEAST, ring_follow_ups
from daq.plans.results import Fact, Result
from daq.plans.set_ups import RingSetUp
from daq.plans.simulation import Blank, Truth, cylinder_for, true_sizes
from daq.plans.steps import StepEntry
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import figure
from daq.questions.bearings import ring_zone_topics
from daq.questions.topics import FollowUp, Topic
from daq.standards.bearings import Ring, mean_diameter_zone, parse_bearing, single_diameter_zone
from daq.standards.deviations import with_deviations
from daq.standards.sizes import parse_size
from daq.standards.zones import Tolerance, Zone

_SECTIONS = range(2)
_DIRECTIONS = range(0, 180, 30)
_PLACES = list(product(_SECTIONS, _DIRECTIONS))


class BearingRing(Compared, frozen=True, kw_only=True, tag="bearing_ring"):
    """`criterion` is for a single diameter, and is None where no table or user gives one."""

    mean_criterion: Criterion

    @property
    def has_limits(self) -> bool:
        return True

    @property
    def limits(self) -> Criterion:
        """The mean diameter's criterion, since the instrument must suit the narrower zone."""
        return self.mean_criterion

    @property
    def set_up(self) -> RingSetUp:
        return RingSetUp(self.limits.tolerance, len(_SECTIONS), tuple(_DIRECTIONS))

    def simulate(self, blank: Blank) -> Truth:
        cylinder = cylinder_for(self, blank)
        return true_sizes(self, [cylinder.size_at(*place) for place in _PLACES])

    def evaluate(self, measured: Measured) -> list[Result]:
        values = [self.value_and_error(reading) for reading in measured.readings]
        sizes, error = [size for size, _error in values], largest_error(values)
        return [self._single(measured, sizes, error), self._mean(measured, sizes, error)]

    def follow_ups(self, count: int) -> Iterator[FollowUp]:
        return ring_follow_ups(self, count)

    def means(self, sizes: list[Decimal]) -> list[Decimal]:
        """The whole ring's mean diameter, and then each section's."""
        count = len(_DIRECTIONS)
        sections = [sizes[start : start + count] for start in range(0, len(sizes), count)]
        return [(min(some) + max(some)) / 2 for some in (sizes, *sections)]

    def _single(self, measured: Measured, sizes: list[Decimal], error: Decimal | None) -> Result:
        extremes = [min(sizes), max(sizes)] if sizes else []
        labels = (LEAST, GREATEST)
        single = self.result(
            measured,
            [(size, error) for size in extremes],
            name=self._result_name("single"),
            title=phrase("Single diameter"),
            findings=list(map(Fact, labels, map(self.unit.show_rounded, extremes))),
            extras=self.block_extras,
        )
        if self.criterion:
            return single
        note = phrase(
            "The tables give no limits of a single diameter for this ring. Give them to "
            "complete the verdict."
        )
        return msgspec.structs.replace(single, verdict=Verdict.INCOMPLETE, notes=(note,))

    def _mean(self, measured: Measured, sizes: list[Decimal], error: Decimal | None) -> Result:
        """Judges the whole ring's mean diameter, and each section's: a taper hides in the first."""
        means = self.means(sizes) if measured.complete else []
        labels = [phrase("Half-sum of the two")]
        labels += [phrase("Mean of section {number}", number=one + 1) for one in _SECTIONS]
        result = self.result(
            measured,
            [(size, error) for size in means],
            criterion=self.mean_criterion,
            name=self._result_name("mean"),
            title=phrase("Mean diameter"),
            findings=list(map(Fact, labels, map(self.unit.show_rounded, means))),
            with_rows=False,
            extras={"section_means": means[1:]},
        )
        return _with_deciding_values(result)

    def _result_name(self, which: str) -> str:
        return which if self.name == "ring" else f"{self.name}_{which}"


class BearingRingEntry(Entry, frozen=True, kw_only=True, tag="bearing_ring"):
    name: str = "ring"
    bearing: str | None = None
    # Given, it stands in place of the bearing.
    diameter: str | None = None
    accuracy_class: str | None = msgspec.field(default=None, name="class")
    ring: Ring = Ring.OUTER
    # The deviations of a single diameter, where the tables have none.
    single: str | None = None
    block: str | None = None
    block_set: str | None = None

    subject_keys: ClassVar = ("bearing", "diameter")

    def default_steps(self) -> tuple[StepEntry, ...]:
        return block_setting.STEPS

    def zone_topics(self, one: Characteristic, context: Context) -> Iterator[Topic]:
        single = one.criterion.tolerance if one.criterion else None
        return ring_zone_topics(self.ring, self._identify()[2], one.limits.tolerance, single)

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        marking, diameter, accuracy = self._identify()
        with at_key("class" if self.accuracy_class and not self.diameter else self._size_key):
            mean = _tolerance(diameter, mean_diameter_zone(self.ring, diameter, accuracy))
        single_zone = single_diameter_zone(self.ring, diameter, accuracy)
        if self.single:
            with at_key("single"):
                signed = self.single.startswith(("+", "-", "−", "±", "0"))
                stated = parse_size(f"{figure(diameter)} {self.single}" if signed else self.single)
                single_zone = replace(stated.zone, feature=self.ring.feature)
        single = _tolerance(diameter, single_zone) if single_zone else None
        setting = set_on_blocks(
            context,
            instrument,
            single or mean,
            block=self.block,
            block_set=self.block_set,
            size_key=self._size_key,
        )
        facts = [Fact(phrase("Bearing"), Text(marking))] if marking else []
        ring = BearingRing(
            name=self.name,
            title=phrase("Outer ring") if self.ring is Ring.OUTER else phrase("Inner ring"),
            criterion=self.criterion(context, single) if single else None,
            mean_criterion=self.criterion(context, mean),
            instrument=instrument,
            facts=(*facts, Fact(phrase("Accuracy class"), Text(accuracy)), setting.fact),
            **setting.members,
        )
        points = [{"section": section + 1, "direction": turn} for section, turn in _PLACES]
        return [Draft(ring, points, setting.fields)]

    @property
    def _size_key(self) -> str:
        return "diameter" if self.diameter else "bearing"

    def _identify(self) -> tuple[str | None, Decimal, str]:
        """The marking, the ring's diameter and the accuracy class."""
        with at_key(self._size_key):
            if self.diameter:
                return None, parse_length(self.diameter), self.accuracy_class or "0"
            if not self.bearing:
                raise InputError("Give the bearing's number or the ring's diameter.")
            bearing = parse_bearing(self.bearing)
        classes = {bearing.accuracy_class, self.accuracy_class} - {None}
        with at_key("class"):
            if len(classes) > 1:
                raise InputError("The marking {name} gives another class.", name=self.bearing)
        accuracy = bearing.accuracy_class or self.accuracy_class or "0"
        return self.bearing, bearing.diameter(self.ring), accuracy


def _with_deciding_values(result: Result) -> Result:
    """Keeps the first value, the ring's, and a section's only where that has the worse verdict.

    Scripts and statistics take one mean diameter from each ring.
    """
    if not (result.judgement and result.judgement.judged):
        return result
    ring, *sections = result.judgement.judged
    rank = list(Verdict).index
    kept = (ring, *(one for one in sections if rank(one.verdict) > rank(ring.verdict)))
    return msgspec.structs.replace(
        result,
        values=tuple(one.value for one in kept),
        judgement=msgspec.structs.replace(result.judgement, judged=kept),
    )


def _tolerance(diameter: Decimal, zone: Zone) -> Tolerance:
    return with_deviations(diameter, zone.least - diameter, zone.greatest - diameter, zone.feature)


KIND = Kind(
    BearingRing,
    BearingRingEntry,
    (
        # The mean diameter of this outer ring is 84.985 … 85.
        Example("bearing: 209, instrument: optimeter", good=("-0.007",) * 12, bad=("0.004",) * 12),
    ),
)
