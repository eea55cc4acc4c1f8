"""Judging the runout, form or roughness in a file of points."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from daq.bench.instruments import Instrument
from daq.conformity.form import dependent, stated_tolerance
from daq.conformity.verdicts import Verdict
from daq.errors import InputError, Remedy
from daq.files.point_file import PointFile, read_points
from daq.files.table_hints import NO_HINTS, Hints
from daq.geometry.findings import Fitting, Measure, Survey
from daq.geometry.names import MEASURE_NAMES
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic, Measured
from daq.plans.choice import advice
from daq.plans.entry import Context
from daq.plans.kinds.form.characteristic import Form, Requirement
from daq.plans.kinds.form.entry import FormEntry, require_dependable
from daq.plans.kinds.indicated import no_contact
from daq.plans.results import Result
from daq.plans.series import instrument_or_error
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import NUMBER, from_float, tidy, trimmed
from daq.quantities.units import Unit
from daq.runs.events import now
from daq.standards.designations import for_feature
from daq.standards.plausibility import question_unmarked_form
from daq.standards.sizes import parse_size
from daq.standards.zones import Feature
from daq.workflows.point_units import Layout, UnitReading, unit_readings

if TYPE_CHECKING:
    from daq.geometry.roughness import Roughness

# A measured 30.05 is a nominal 30, and must not fall into the next, wider interval.
_SHORT_OF_MEASURED = 0.995
ROUGHNESS_MEASURES = ("ra", "rz", "rmax")
USUAL_CUTOFF_MM = Decimal("0.8")


@dataclass(frozen=True, slots=True, kw_only=True)
class PointsQuery:
    """What the user asks of a file of points."""

    path: Path
    # A `Measure`, or one of `ROUGHNESS_MEASURES`.
    measure: str
    hints: Hints = NO_HINTS
    # The file's, where its header names none: mm, um or in.
    unit: str | None = None
    # That of the places along a line, a plane, a profile or an axis, if it is another.
    x_unit: str | None = None
    polar: bool = False
    datums: Sequence[Decimal] = ()
    cutoff: Decimal = USUAL_CUTOFF_MM
    instrument: str | None = None
    error: str | None = None
    feature: Feature | None = None
    tolerance: str | None = None
    degree: str | None = None
    reference: str | None = None
    size: Decimal | None = None
    dependent: str | None = None
    actual: Decimal | None = None

    @property
    def unit_mm(self) -> Decimal:
        return parse_length(f"1{self.unit}")

    @property
    def tolerance_with_unit(self) -> str | None:
        """A bare figure is in the file's unit. One too large to be meant so is refused."""
        if not self.tolerance or not re.fullmatch(NUMBER, tidy(self.tolerance)):
            return self.tolerance
        if self.unit != "um":
            question_unmarked_form(
                parse_length(f"{self.tolerance}{self.unit}"), Unit(str(self.unit))
            )
        return f"{self.tolerance}{self.unit}"


@dataclass(frozen=True, slots=True)
class UsedColumn:
    # x, y, z, angle or reading.
    role: str
    number: int
    # Empty where the file has no header.
    title: str
    unit: str


@dataclass(frozen=True, slots=True)
class JudgedPoints:
    found: "Survey | Roughness"
    # That of the figures in `found`.
    unit: str
    # What was assumed in reading the file, and what the fit warns of.
    notes: list[Text]
    characteristic: Characteristic
    result: Result
    columns: list[UsedColumn]
    count: int


def judge_points(context: Context, asked: PointsQuery) -> JudgedPoints:
    """Reads a file of points, fits them and judges the measure that was asked for.

    Where the units can be read in two ways, a pass needs both.
    """
    points = read_points(asked.path, _fit_for(asked)[1], asked.hints)
    likely, *others = unit_readings(
        points, _layout(asked), asked.unit, asked.x_unit, asked.tolerance
    )
    judged = _judged(context, asked, points, likely, points.doubts)
    for other in others if judged.result.verdict is Verdict.PASS else ():
        try:
            verdict = _judged(context, asked, points, other, []).result.verdict
        except InputError:
            # What cannot be fitted or judged is no second reading.
            continue
        if verdict not in (Verdict.PASS, None):
            return _judged(context, asked, points, likely, other.notes)
    return judged


def _judged(
    context: Context, asked: PointsQuery, points: PointFile, read: UnitReading, doubts: list[Text]
) -> JudgedPoints:
    fit, unit = _fit_for(asked)[0], read.units[-1]
    rows = points.rows(read.units, "mm" if asked.measure in ROUGHNESS_MEASURES else unit)
    notes = list(dict.fromkeys([*points.notes, *read.notes, *doubts]))
    try:
        found = fit(rows)
    except InputError as error:
        raise InputError(join(" ", [error.text, *notes])) from None
    if _layout(asked) is Layout.HEIGHTS and len({row[-1] for row in rows}) == 1:
        doubts = [*doubts, phrase("All the heights are equal. Are they nominal, and not measured?")]
    asked = replace(asked, unit=unit)
    if isinstance(found, Survey):
        judged = _judge_survey(context, found, asked, doubts)
    else:
        judged = _judge_roughness(context, getattr(found, asked.measure), asked, doubts)
    columns = [
        UsedColumn(role, one.column.number, one.column.title, its_unit)
        for (role, one), its_unit in zip(points.coordinates.items(), read.units, strict=True)
    ]
    return JudgedPoints(found, unit, [*notes, *found.warnings], *judged, columns, len(rows))


def _layout(asked: PointsQuery) -> Layout:
    if asked.measure in ROUGHNESS_MEASURES:
        return Layout.PROFILE
    if asked.measure in (Measure.STRAIGHTNESS, Measure.FLATNESS):
        return Layout.HEIGHTS
    return Layout.TRACES if asked.polar else Layout.COORDINATES


def _fit_for(asked: PointsQuery) -> tuple[Callable[[Any], "Survey | Roughness"], tuple[str, ...]]:
    """The fit that gives the measure, and the columns that it takes."""
    # numpy and scipy take half a second to load, which the commands' help should not wait for.
    from daq.geometry import cylinders, flats, roughness, roundness

    measure, polar = asked.measure, asked.polar
    if measure in ROUGHNESS_MEASURES:
        if asked.cutoff <= 0:
            raise InputError("The value must be greater than zero.")
        return partial(roughness.roughness, sampling_length=float(asked.cutoff)), ("x", "y")
    if measure == Measure.STRAIGHTNESS:
        return flats.straightness, ("x", "y")
    if measure == Measure.FLATNESS:
        return flats.flatness, ("x", "y", "z")
    if measure in (Measure.CYLINDRICITY, Measure.TOTAL_RUNOUT, Measure.COAXIALITY):
        fit = cylinders.cylinder_of_traces if polar else cylinders.cylinder_of_points
        columns = ("z", "angle", "reading") if polar else ("x", "y", "z")
        return partial(fit, datums=list(map(float, asked.datums))), columns
    if polar:
        return roundness.roundness_of_trace, ("angle", "reading")
    if measure == Measure.RUNOUT:
        raise InputError(
            "Runout needs an axis of rotation: give readings against angle{polar}.",
            polar=Remedy.POLAR.mention(),
        )
    return roundness.roundness_of_points, ("x", "y")


def _judge_survey(
    context: Context, survey: Survey, asked: PointsQuery, doubts: Sequence[Text]
) -> tuple[Characteristic, Result]:
    instrument, stated_error = instrument_or_error(context, asked.instrument, asked.error, Unit.MM)
    measure, size = Measure(asked.measure), asked.size
    if size is None and survey.size is not None:
        size = from_float(survey.size * float(asked.unit_mm) * _SHORT_OF_MEASURED, 6)
    entry = FormEntry(
        name=measure,
        measures=measure,
        positions="",
        feature=asked.feature,
        degree=asked.degree,
        tolerance=asked.tolerance_with_unit,
        reference=Fitting(asked.reference) if asked.reference else None,
    )
    form = Form(
        name=str(measure),
        title=phrase(MEASURE_NAMES[measure]),
        criterion=None,
        instrument=instrument,
        stated_error=stated_error,
        surface=survey.form,
        requirements=(_with_bonus(context, entry.requirement(context, measure, size), asked),),
    )
    form = msgspec.structs.replace(form, advice=advice(context.catalogue, form))
    still = 0 in (survey.spans.get(Measure.RUNOUT), survey.spans.get(Measure.TOTAL_RUNOUT))
    doubts = [*doubts, no_contact()] if still else doubts
    return form, form.assess(_measured(instrument), survey, unit_mm=asked.unit_mm, doubts=doubts)[0]


def _judge_roughness(
    context: Context, value: float | None, asked: PointsQuery, doubts: Sequence[Text]
) -> tuple[Characteristic, Result]:
    instrument, stated_error = instrument_or_error(context, asked.instrument, asked.error, Unit.MM)
    name, stated = asked.measure, asked.tolerance_with_unit
    tolerance = stated_tolerance(stated, Measure.ROUNDNESS, None) if stated else None
    characteristic = Characteristic(
        name=name,
        title=Text(name.capitalize()),
        criterion=context.criterion(tolerance) if tolerance else None,
        instrument=instrument,
        stated_error=stated_error,
    )
    heights = [] if value is None else [trimmed(from_float(value * float(asked.unit_mm), 9))]
    values = [(height, characteristic.error_limit(height)) for height in heights]
    doubts = [*doubts, no_contact()] if heights == [0] else doubts
    return characteristic, characteristic.result(_measured(instrument), values, doubts=doubts)


def _measured(instrument: Instrument | None) -> Measured:
    doubts = instrument.calibration_doubts(now().date()) if instrument else []
    return Measured([], complete=True, doubts=doubts)


def _with_bonus(context: Context, requirement: Requirement, asked: PointsQuery) -> Requirement:
    if asked.dependent is None and asked.actual is None:
        return requirement
    criterion = requirement.criterion
    if asked.dependent is None or asked.actual is None or criterion is None:
        raise InputError(
            "A dependent tolerance needs the size that it depends on{dependent}, that size "
            "as measured{actual} and a tolerance.",
            dependent=Remedy.DEPENDENT.mention(),
            actual=Remedy.ACTUAL.mention(),
        )
    require_dependable([requirement.measure])
    size = for_feature([parse_size(asked.dependent, exact_js=context.exact_js)], asked.feature)
    if size.zone.margin(asked.actual) < 0:
        raise InputError(
            "The size itself is outside {spec}, so it has nothing to lend.", spec=size.designation
        )
    widened = replace(
        criterion, tolerance=dependent(criterion.tolerance, size.zone, [asked.actual])
    )
    return msgspec.structs.replace(requirement, criterion=widened)
