"""Chooses the method for a file of points, and judges the file by it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from math import hypot

import msgspec

from daq.conformity.form import dependent
from daq.conformity.verdicts import Verdict
from daq.errors import InputError, Remedy
from daq.files.cells import MM_PER_UNIT
from daq.files.point_file import PointFile, may_hold_points, read_points
from daq.files.point_units import Layout, UnitReading, unit_readings
from daq.geometry.findings import Fitting, Measure, Survey
from daq.geometry.form_method import FormMethod, never_filtered
from daq.geometry.measure_names import MEASURE_NAMES
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.entry import Context
from daq.plans.instrument_choice import advice
from daq.plans.kinds.form.characteristic import Form, Requirement
from daq.plans.kinds.form.entry import FormEntry, require_dependable
from daq.plans.kinds.shared.indicated import no_contact
from daq.plans.results import Result
from daq.plans.series import instrument_or_error
from daq.quantities.numbers import from_float, trimmed
from daq.quantities.units import Unit
from daq.standards.designations import for_feature
from daq.standards.sizes import parse_size
from daq.workflows.point_files.query import (
    ROUGHNESS_MEASURES,
    JudgedPoints,
    PointsQuery,
    measured_with,
    used_columns,
)

# A measured 30.05 is a nominal 30, and must not fall into the next, wider interval.
_ANOTHER_JOURNAL = Decimal("0.98")
_SHORT_OF_MEASURED = 0.995
# The share of a stated length that the points must span.
_LEAST_COVERED = 0.6
_MOST_MISMATCH = Decimal("1.25")


def judge_points(context: Context, asked: PointsQuery) -> JudgedPoints:
    """Reads a file of points, fits them and judges the measure that was asked for.

    Where the units can be read in two ways, a pass needs both.
    """
    if asked.measure in ROUGHNESS_MEASURES:
        places = tuple(map(float, [*asked.datums, *asked.shoulders]))
        FormMethod(upr=asked.upr, datums=places).check(Measure.STRAIGHTNESS)
        # This loads numpy, which the commands' help should not wait for.
        from daq.workflows.point_files.roughness import judge_profile

        return judge_profile(context, asked)
    points = read_points(asked.path, _columns(asked), asked.hints)
    likely, *others = unit_readings(
        points, _layout(asked), asked.unit, asked.x_unit, asked.tolerance
    )
    doubts = [*points.doubts, *_short_of_length(asked, points, likely)]
    judged = _judged(context, asked, points, likely, doubts)
    if wider := _wider_columns(points, judged):
        return _judged(context, asked, points, likely, wider)
    for other in others if judged.result.verdict is Verdict.PASS else ():
        if _verdict(context, asked, points, other) not in (Verdict.PASS, None):
            return _judged(context, asked, points, likely, other.notes)
    return judged


def _wider_columns(points: PointFile, judged: JudgedPoints) -> list[Text]:
    """Doubts a pass beside an unused column that, taken for the readings, would not pass."""
    judgement = judged.result.judgement
    if not judgement or judgement.verdict is not Verdict.PASS:
        return []
    limit = judgement.criterion.tolerance.zone.greatest
    return [
        may_hold_points(column)
        for column, span in points.spare
        if (unit := MM_PER_UNIT.get(column.header_unit or judged.unit)) and span > limit / unit
    ]


def _of_another_diameter(asked: PointsQuery, found: Survey, unit: str) -> list[Text]:
    """Points in inches that are taken for millimetres give a small part, with a small error."""
    if not (asked.size and found.size and found.form.is_round) or found.journals:
        return []
    own = from_float(found.size * float(MM_PER_UNIT[unit]), 3)
    if max(own, asked.size) <= _MOST_MISMATCH * min(own, asked.size):
        return []
    doubt = phrase(
        "The points give a diameter of {own}, and not {given}. Check the unit{unit}.",
        own=Unit.MM.show(own),
        given=Unit.MM.show(asked.size),
        unit=Remedy.UNIT.mention(),
    )
    return [doubt]


def _short_of_length(asked: PointsQuery, points: PointFile, read: UnitReading) -> list[Text]:
    if asked.size is None or _layout(asked) is not Layout.HEIGHTS:
        return []
    spans = [
        (max(one.values) - min(one.values)) * float(MM_PER_UNIT[unit])
        for one, unit in zip(points.coordinates.values(), read.units, strict=True)
    ]
    if (covered := hypot(*spans)) >= _LEAST_COVERED * float(asked.size):
        return []
    short = phrase(
        "The points cover only {covered} of the length of {length}.",
        covered=Unit.MM.show(trimmed(from_float(covered, 1))),
        length=Unit.MM.show(asked.size),
    )
    return [short]


def _verdict(
    context: Context, asked: PointsQuery, points: PointFile, read: UnitReading
) -> Verdict | None:
    """That in other units, unfiltered if the cut-off does not suit them.

    What cannot be fitted or judged at all is no second reading.
    """
    for query in (asked, replace(asked, cutoff=None)):
        with suppress(InputError):
            return _judged(context, query, points, read, []).result.verdict
    return None


def _judged(
    context: Context, asked: PointsQuery, points: PointFile, read: UnitReading, doubts: list[Text]
) -> JudgedPoints:
    # numpy and scipy take half a second to load, which the commands' help should not wait for.
    from daq.geometry.surveys import survey

    measure, unit = Measure(asked.measure), read.units[-1]
    method = _method(asked, points, read.units)
    rows = points.rows(read.units, unit)
    notes = list(dict.fromkeys([*points.notes, *read.notes, *doubts]))
    try:
        found = survey(measure.surface, rows, method, polar=asked.polar)
        if measure in found.untestable:
            raise InputError(found.untestable[measure])
    except InputError as error:
        raise InputError(join(" ", [error.text, *notes])) from None
    if _layout(asked) is Layout.HEIGHTS and len({row[-1] for row in rows}) == 1:
        doubts = [*doubts, phrase("All the heights are equal. Are they nominal, and not measured?")]
    doubts = [*doubts, *_of_another_diameter(asked, found, unit)]
    judged = _judge_survey(context, found, replace(asked, unit=unit), doubts)
    columns = used_columns(points, read.units)
    notes += found.warnings
    if found.unfiltered and not method.filters(measure):
        notes.append(never_filtered())
    return JudgedPoints(found, unit, notes, *judged, columns, len(rows), method)


def _method(asked: PointsQuery, points: PointFile, units: Sequence[str]) -> FormMethod:
    """Places along a cylinder are typed in the unit of its z, and fitted in that of its values."""
    unit_mm, scale = MM_PER_UNIT[units[-1]], Decimal(1)
    if asked.polar and (z := points.coordinates.get("z")):
        scale = MM_PER_UNIT[units[0]] / unit_mm
        # Sections are listed in the unit of the values, and may be named so too.
        if scale > 1 and max(map(abs, asked.datums), default=0) > 2 * max(map(abs, z.values)):
            scale = Decimal(1)
    # One nominal diameter says that there is one surface.
    found_shoulders = None if asked.size is None else ()
    method = FormMethod(
        upr=asked.upr,
        cutoff_mm=asked.cutoff,
        datums=tuple(float(one * scale) for one in asked.datums),
        shoulders=tuple(float(one * scale) for one in {*asked.shoulders}) or found_shoulders,
        unit_mm=float(unit_mm),
    )
    method.check(Measure(asked.measure).surface)
    return method


def _layout(asked: PointsQuery) -> Layout:
    if asked.measure in (Measure.STRAIGHTNESS, Measure.FLATNESS):
        return Layout.HEIGHTS
    return Layout.TRACES if asked.polar else Layout.COORDINATES


def _columns(asked: PointsQuery) -> tuple[str, ...]:
    measure = Measure(asked.measure)
    if measure.is_round and asked.polar:
        return ("z",) * (measure.surface is Measure.CYLINDRICITY) + ("angle", "reading")
    if measure is Measure.RUNOUT:
        raise InputError(
            "Runout needs an axis of rotation: give readings against angle{polar}.",
            polar=Remedy.POLAR.mention(),
        )
    return ("x", "y") if measure in (Measure.ROUNDNESS, Measure.STRAIGHTNESS) else ("x", "y", "z")


def _judge_survey(
    context: Context, survey: Survey, asked: PointsQuery, doubts: Sequence[Text]
) -> tuple[Characteristic, Result]:
    instrument, stated_error = instrument_or_error(context, asked.instrument, asked.error, Unit.MM)
    measure, size = Measure(asked.measure), asked.size
    if survey.size is not None:
        own = from_float(survey.size * float(asked.unit_mm) * _SHORT_OF_MEASURED, 6)
        # One journal's diameter must not loosen the tolerance of a thinner one.
        if size is None or (asked.shoulders and own < size * _ANOTHER_JOURNAL):
            size = own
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
        upr=asked.upr,
        cutoff=asked.cutoff,
        requirements=(_with_bonus(context, entry.requirement(context, measure, size), asked),),
    )
    form = msgspec.structs.replace(form, advice=advice(context.catalogue, form))
    still = 0 in (survey.spans.get(Measure.RUNOUT), survey.spans.get(Measure.TOTAL_RUNOUT))
    doubts = [*doubts, no_contact()] if still else doubts
    return form, form.assess(
        measured_with(instrument), survey, unit_mm=asked.unit_mm, doubts=doubts
    )[0]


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
            "The size itself is outside {spec}, so it adds no bonus to the tolerance.",
            spec=size.designation,
        )
    widened = replace(
        criterion, tolerance=dependent(criterion.tolerance, size.zone, [asked.actual])
    )
    return msgspec.structs.replace(requirement, criterion=widened)
