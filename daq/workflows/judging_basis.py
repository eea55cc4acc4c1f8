"""From a designation and the user's choices to what values are judged by.

The catalogue and the plans are slow to load, so they are loaded only if needed.
"""

from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from daq.bench.instruments import Connection, Instrument
from daq.conformity.temperature import Temperatures
from daq.conformity.verdicts import Criterion
from daq.errors import InputError
from daq.plans.characteristic import Characteristic
from daq.plans.rules import Rules
from daq.settings import Settings
from daq.standards.designations import for_feature, read_lone_callout
from daq.standards.zones import Feature, Tolerance
from daq.workflows.loose_values import by_zone_alone

if TYPE_CHECKING:
    from daq.plans.entry import Context
    from daq.plans.plan import Plan


class Judging(NamedTuple):
    """The tolerance, rules and instrument that values are judged by."""

    settings: Settings
    rules: Rules
    criterion: Criterion
    instrument: Instrument | None = None
    stated_error: Decimal | None = None

    def characteristic(self) -> Characteristic:
        if self.instrument or self.stated_error:
            return self.plan(None, of_parts=False).characteristics[0]
        return by_zone_alone(self.rules, self.criterion)

    def context(self) -> "Context":
        from daq.plans.entry import Context

        rules = self.rules
        return (
            rules if isinstance(rules, Context) else Context.of(self.settings, rules.temperatures)
        )

    def plan(
        self, count: int | None, connection: Connection | None = None, *, of_parts: bool = True
    ) -> "Plan":
        from daq.plans.series import series_plan

        return series_plan(
            self.context(),
            self.criterion,
            instrument=self.instrument,
            connection=connection,
            stated_error=self.stated_error,
            count=count,
            of_parts=of_parts,
        )


def judging_by(
    settings: Settings,
    spec: str | Tolerance,
    *,
    instrument: str | None = None,
    error: str | None = None,
    feature: Feature | None = None,
    side: Decimal | None = None,
    temperatures: Temperatures | None = None,
) -> Judging:
    rules = Rules.set_by(settings, temperatures)
    # A catalogue that was named is read all the same, so that a slip in its name is reported.
    catalogue_named = settings.in_force["instruments"].origin != "default"
    if instrument is None and error is None and not catalogue_named:
        return Judging(settings, rules, _criterion(rules, spec, None, feature, side))
    from daq.plans.entry import Context
    from daq.plans.series import instrument_or_error

    context = Context.of(settings, temperatures)
    named = None if instrument is None else context.catalogue.instrument(instrument)
    criterion = _criterion(rules, spec, named, feature, side)
    accuracy = instrument_or_error(context, instrument, error, criterion.tolerance.unit)
    return Judging(settings, context, criterion, *accuracy)


def _criterion(
    rules: Rules,
    spec: str | Tolerance,
    instrument: Instrument | None,
    feature: Feature | None,
    side: Decimal | None,
) -> Criterion:
    conventions = rules.conventions(instrument)._replace(side_mm=side)
    stated = read_lone_callout(spec, conventions) if isinstance(spec, str) else [spec]
    tolerance = for_feature(stated, feature)
    if rules.temperatures and not tolerance.unit.is_length:
        raise InputError("Only sizes are corrected for temperature.")
    return rules.criterion(tolerance)
