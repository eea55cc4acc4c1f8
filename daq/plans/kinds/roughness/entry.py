"""Roughness, as a plan's file gives it."""

from typing import Literal

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.geometry.roughness_method import Conditions, Standard
from daq.language import known_as, phrase
from daq.plans.entry import Context, Draft, Entry, Points, at_key, numbered, require_reach
from daq.plans.kinds.roughness.characteristic import Roughness
from daq.plans.kinds.roughness.profiles import ProfileKeys
from daq.plans.steps import Action, StepEntry
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import positive
from daq.standards.roughness_callouts import RoughnessCallout, read_roughness


class RoughnessEntry(Entry, frozen=True, kw_only=True, tag="roughness"):
    spec: str
    points: Points = 1
    # These are for profiles.
    standard: Standard | None = None
    filtered: bool | None = None
    cutoff: str | None = None
    step: str | None = None
    height_unit: Literal["mm", "um", "in"] | None = None

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        with at_key("spec"):
            callout = read_roughness(self.spec, context.conventions())
        with at_key("instrument"):
            _require_tester(instrument)
        require_reach(instrument, callout.tolerance)
        roughness = Roughness(
            name=self.name,
            title=self.heading,
            unit=callout.tolerance.unit,
            criterion=self.criterion(context, callout.tolerance),
            instrument=instrument,
            parameter=callout.parameter,
            profiles=self._profile_keys(callout),
        )
        return [Draft(roughness, numbered(self.points * callout.tolerance.places))]

    def default_steps(self) -> tuple[StepEntry, ...]:
        text = phrase("Give the tester's figure, or type the path of a profile's file.")
        return (StepEntry(do=Action.MEASURE, text=text),)

    def _profile_keys(self, callout: RoughnessCallout) -> ProfileKeys:
        """Reads the plan's keys on profiles.

        Cut-offs and steps are metric, even in a plan in inches.
        """
        with at_key("cutoff"):
            cutoff = positive(parse_length(self.cutoff)) if self.cutoff else callout.cutoff_mm
            if callout.cutoff_mm not in (None, cutoff):
                raise InputError("The callout gives another cut-off.")
        with at_key("step"):
            step = positive(parse_length(self.step)) if self.step else None
        conditions = Conditions(self.standard, self.filtered, cutoff, callout.cutoff_mm is not None)
        with at_key("standard"):
            conditions.check(callout.parameter)
        return ProfileKeys(conditions=conditions, step=step, height_unit=self.height_unit)


def _require_tester(instrument: Instrument | None) -> None:
    if instrument and instrument.type not in Roughness.instrument_types:
        needed = known_as(Roughness.instrument_types[0], phrase("roughness tester"))
        raise InputError(
            "{id} cannot measure roughness. That takes an instrument of the type {type}.",
            id=instrument.mention,
            type=needed,
        )
