"""The Python API, which `daq` exports. It follows the user's settings and catalogue."""

from decimal import Decimal
from typing import Literal, Self

from daq.bench.connections import connection_for, resolutions_of
from daq.bench.instruments import GaugeUnit
from daq.bench.link import Link
from daq.bench.readings import Reading, Source, written_reading
from daq.bench.stream import Pace, one_by_one
from daq.conformity.judgement import Judgement
from daq.conformity.verdicts import Verdict
from daq.errors import DaqError, GaugeError, InputError
from daq.plans.entry import Context
from daq.plans.series import instrument_or_error, series_plan
from daq.settings import load_settings
from daq.standards.designations import for_feature, parse_tolerances
from daq.standards.zones import Feature, Placement, Tolerance
from daq.workflows.loose_values import judge_readings

__all__ = [
    "DaqError",
    "Gauge",
    "GaugeError",
    "InputError",
    "Judgement",
    "Placement",
    "Reading",
    "Tolerance",
    "Verdict",
    "check",
    "limits",
]

Side = Literal["shaft", "hole"]


def limits(spec: str, *, feature: Side | None = None) -> Tolerance:
    """The tolerance that a designation gives. Of a fit, `feature` chooses the member."""
    if feature not in (None, "shaft", "hole"):
        raise InputError("Choose from: {choices}.", choices="shaft, hole")
    tolerances = parse_tolerances(spec, exact_js=load_settings({}).exact_js)
    return for_feature(tolerances, Feature(feature) if feature else None)


def check(
    spec: str,
    *values: Reading | Decimal | float | str,
    instrument: str | None = None,
    error: str | None = None,
    rule: Literal["auto", "simple", "guarded"] | None = None,
    feature: Side | None = None,
) -> Judgement:
    """Judges values as `daq check` does. A float stands for the digits that it prints as."""
    context, tolerance = Context.of(load_settings({"rule": rule})), limits(spec, feature=feature)
    named, stated = instrument_or_error(context, instrument, error, tolerance.unit)
    plan = series_plan(
        context, context.criterion(tolerance), instrument=named, stated_error=stated, of_parts=False
    )
    [size] = plan.characteristics
    readings = [
        one if isinstance(one, Reading) else written_reading(str(one), tolerance.unit, Source.TYPED)
        for one in values
    ]
    [result] = judge_readings(size, readings).results
    assert result.judgement
    return result.judgement


class Gauge:
    """An instrument of the catalogue, or a driver and a port. `with` opens and closes it."""

    def __init__(
        self,
        instrument: str | None = None,
        *,
        driver: str | None = None,
        port: str | None = None,
        unit: GaugeUnit | None = None,
        channel: int | None = None,
    ) -> None:
        catalogue = Context.of(load_settings({})).catalogue
        named = catalogue.instrument(instrument) if instrument else None
        connection = connection_for(named, driver=driver, port=port, unit=unit, channel=channel)
        self._link = Link(connection, resolutions=resolutions_of([(connection, named)]))

    def __enter__(self) -> Self:
        self._link.open()
        return self

    def __exit__(self, *exception: object) -> None:
        self._link.close()

    def read(self, timeout_s: float | None = None) -> Reading:
        """What the gauge shows now. One that cannot be asked is waited for until its next press."""
        heard = one_by_one(self._link, Pace(every_s=0, timeout_s=timeout_s))
        return next(one for one in heard if isinstance(one, Reading))
