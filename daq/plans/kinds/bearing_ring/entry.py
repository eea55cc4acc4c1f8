"""A bearing ring, as a plan's file gives it."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import ClassVar

import msgspec

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.entry import Context, Draft, Entry, at_key
from daq.plans.kinds.bearing_ring.characteristic import PLACES, BearingRing
from daq.plans.kinds.shared import block_setting
from daq.plans.kinds.shared.block_setting import set_on_blocks
from daq.plans.results import Fact
from daq.plans.steps import StepEntry
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import figure
from daq.questions.bearings import ring_zone_topics
from daq.questions.topics import Topic
from daq.standards.bearings import (
    Ring,
    marked_class,
    mean_diameter_zone,
    parse_bearing,
    single_diameter_zone,
)
from daq.standards.deviations import with_deviations
from daq.standards.sizes import parse_size
from daq.standards.zones import Tolerance, Zone


class BearingRingEntry(Entry, frozen=True, kw_only=True, tag="bearing_ring"):
    name: str = "ring"
    bearing: str | None = None
    # It replaces the bearing's size. A class in the bearing's marking still counts.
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
        points = [{"section": section + 1, "direction": turn} for section, turn in PLACES]
        return [Draft(ring, points, setting.fields)]

    @property
    def _size_key(self) -> str:
        return "diameter" if self.diameter else "bearing"

    def _identify(self) -> tuple[str | None, Decimal, str]:
        """The marking, the ring's diameter and the accuracy class."""
        classes = {marked_class(self.bearing or ""), self.accuracy_class} - {None}
        with at_key("class"):
            if len(classes) > 1:
                raise InputError("The marking {name} gives another class.", name=self.bearing)
        accuracy = next(filter(None, classes), "0")
        with at_key(self._size_key):
            if self.diameter:
                return None, parse_length(self.diameter), accuracy
            if not self.bearing:
                raise InputError("Give the bearing's number or the ring's diameter.")
            return self.bearing, parse_bearing(self.bearing).diameter(self.ring), accuracy


def _tolerance(diameter: Decimal, zone: Zone) -> Tolerance:
    return with_deviations(diameter, zone.least - diameter, zone.greatest - diameter, zone.feature)
