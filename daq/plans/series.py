"""The plan for measuring part after part against one tolerance."""

from decimal import Decimal

from msgspec.structs import replace

from daq.bench.instruments import Connection, Instrument
from daq.conformity.verdicts import Criterion
from daq.errors import InputError, Remedy
from daq.language import phrase
from daq.plans.entry import Context, require_reach
from daq.plans.instrument_choice import advice
from daq.plans.kinds.size import Size, not_one_reading
from daq.plans.plan import SERIES, Plan
from daq.plans.steps import Action, Step
from daq.quantities.units import Unit


def series_plan(
    context: Context,
    criterion: Criterion,
    *,
    instrument: Instrument | None = None,
    connection: Connection | None = None,
    stated_error: Decimal | None = None,
    count: int | None = None,
    of_parts: bool = True,
) -> Plan:
    """Makes the plan for judging reading after reading against one tolerance.

    With `of_parts` each reading is a part of its own, and otherwise only a value.
    """
    tolerance = criterion.tolerance
    require_reach(instrument, tolerance)
    if of_parts and tolerance.places > 1:
        raise InputError(
            "{spec} has several places, but here each reading is a part. Inspect it by a plan, or "
            "leave out the number of places.",
            spec=tolerance.designation,
        )
    if connection and tolerance.is_form:
        raise not_one_reading(tolerance)
    if not (instrument or connection or stated_error):
        criterion.guards(None)
    unlisted = phrase(
        "The gauge is not in the catalogue, so its error limit is taken as one step of its last "
        "digit."
    )
    notes = [unlisted] if connection and not (instrument or stated_error) else []
    if tolerance.places > 1:
        each = phrase("Each value is judged alone. A part is good only if all its places are.")
        notes.append(each)
    size = Size(
        name="size",
        title=phrase("Size"),
        unit=tolerance.unit,
        criterion=criterion,
        instrument=instrument,
        connection=connection,
        stated_error=stated_error,
        notes=tuple(notes),
    )
    size = context.at_temperature(size)
    size = replace(size, advice=advice(context.catalogue, size))
    step = Step(
        id="size.1",
        action=Action.MEASURE,
        characteristic=size.name,
        stage=size.title,
        title=size.title,
        series=True,
        count=count,
    )
    return Plan(
        id=SERIES,
        title=phrase("Measuring parts"),
        parameters={"spec": tolerance.spec},
        characteristics=(size,),
        steps=(step,),
    )


def instrument_or_error(
    context: Context, instrument: str | None, error: str | None, unit: Unit
) -> tuple[Instrument | None, Decimal | None]:
    if instrument is not None and error is not None:
        raise InputError(
            "Give an instrument{instrument} or an error limit{error}, not both.",
            instrument=Remedy.INSTRUMENT.mention(),
            error=Remedy.ERROR.mention(),
        )
    stated = None if error is None else unit.parse(error.removeprefix("±"))
    if stated is not None and stated <= 0:
        raise InputError("An error limit must be greater than zero.")
    named = None if instrument is None else context.catalogue.instrument(instrument)
    if named:
        named.check_unit(unit)
    return named, stated
