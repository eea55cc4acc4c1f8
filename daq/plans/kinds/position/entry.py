"""A position, as a plan's file gives it."""

from dataclasses import replace
from typing import Any

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.language import Text, join, phrase
from daq.plans.entry import Context, Draft, OutOfRange, at_key
from daq.plans.kinds.position.characteristic import AXES, Place, Position
from daq.plans.kinds.shared.framed import FramedEntry
from daq.plans.results import Fact
from daq.plans.steps import Action, StepEntry
from daq.quantities.units import Unit
from daq.standards.form_callouts import Control
from daq.standards.named_places import places_named


class PositionEntry(FramedEntry, frozen=True, kw_only=True, tag="position"):
    # The true place as [x, y], or a list of such pairs.
    at: list[Any]

    def default_steps(self) -> tuple[StepEntry, ...]:
        text = phrase("Read {axis} of the axis, from the datums. Its true value is {true}.")
        place = Text("{place}")
        return (
            StepEntry(do=Action.MEASURE, title=Text("{title}: {place}"), label=place, text=text),
        )

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        frame = self.frame(context, [Control.POSITION])
        criterion = self.criterion(context, replace(frame.tolerance, may_be_um=False))
        unit = criterion.tolerance.unit
        places = self._places(unit, max(frame.tolerance.places, places_named(self.heading.en)))
        if instrument:
            try:
                instrument.check_unit(unit)
                instrument.check_range(max(abs(one) for place in places for one in place), unit)
            except InputError as error:
                raise OutOfRange(("at",), error.text) from None
        pairs = (join("; ", (unit.figure(one, 0) for one in place)) for place in places)
        true = join("", ["(", join(") (", pairs), ") ", unit.symbol])
        position = Position(
            name=self.name,
            title=self.heading,
            unit=unit,
            criterion=None,
            instrument=instrument,
            facts=(Fact(phrase("True place, x and y"), true),),
            stated=criterion,
            places=places,
            depends_on=self.depends_on,
        )
        points = [
            {"axis": axis, "place": axis + str(number) * (len(places) > 1), "true": unit.show(one)}
            for number, place in enumerate(places, start=1)
            for axis, one in zip(AXES, place, strict=True)
        ]
        return [Draft(position, points)]

    def _places(self, unit: Unit, drawn: int) -> tuple[Place, ...]:
        pairs = self.at if any(isinstance(one, list) for one in self.at) else [self.at]
        with at_key("at"):
            for pair in pairs:
                is_pair = isinstance(pair, list) and len(pair) == len(AXES)
                if not (is_pair and all(isinstance(one, str) for one in pair)):
                    raise InputError("A true place has two coordinates: [x, y].")
            if drawn not in (1, len(pairs)):
                raise InputError(
                    "The callout has {drawn} places, but true places are given for {count}.",
                    drawn=drawn,
                    count=len(pairs),
                )
            places = tuple((unit.parse(x), unit.parse(y)) for x, y in pairs)
            if len(set(places)) < len(places):
                raise InputError("A true place is given twice.")
            return places
