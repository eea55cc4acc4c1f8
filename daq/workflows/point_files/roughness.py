"""Judging the roughness of a profile in a file."""

import re
from dataclasses import replace
from decimal import Decimal

from daq.bench.readings import Reading, Source
from daq.conformity.form import stated_tolerance
from daq.errors import InputError, Remedy
from daq.geometry.findings import Measure
from daq.geometry.roughness_method import Conditions, Standard
from daq.language import join
from daq.plans.entry import Context
from daq.plans.kinds.roughness.characteristic import Roughness
from daq.plans.kinds.shared.indicated import no_contact
from daq.plans.results import Band
from daq.plans.series import instrument_or_error
from daq.plans.traced_roughness import Traced, Tracing, trace
from daq.quantities.numbers import NUMBER, tidy, to_decimal
from daq.quantities.units import Unit
from daq.standards.roughness_callouts import (
    Parameter,
    RoughnessCallout,
    looks_like_roughness,
    read_roughness,
    roughness_limit,
)
from daq.standards.zones import Tolerance
from daq.workflows.point_files.query import JudgedPoints, PointsQuery, measured_with, used_columns

_FINEST_DRAWN_UM = Decimal("0.025")


def judge_profile(context: Context, asked: PointsQuery) -> JudgedPoints:
    """Where the method or the units are not known, a pass needs each that may be meant."""
    parameter = Parameter(asked.measure)
    callout = _callout(context, asked)
    traced = trace(_tracing(asked, parameter, callout.cutoff_mm if callout else None))
    unit, method = traced.units[-1], traced.assessment.found.method
    instrument, stated_error = instrument_or_error(context, asked.instrument, asked.error, Unit.MM)
    tolerance = callout.tolerance if callout else _figure_as_limit(replace(asked, unit=unit))
    roughness = Roughness(
        name=parameter.value,
        title=join(", ", [parameter.symbol, method.standard.document]),
        unit=tolerance.unit if tolerance else Unit.UM,
        criterion=context.criterion(tolerance) if tolerance else None,
        instrument=instrument,
        stated_error=stated_error,
        parameter=parameter,
    )
    readings = _readings(traced, tolerance)
    doubts = roughness.misreading_doubts(readings)
    doubts += [no_contact()] if traced.height_mm == 0 else []
    values = list(map(roughness.value_and_error, readings))
    bands = (_band(parameter, tolerance),) if tolerance else ()
    result = roughness.result(measured_with(instrument), values, doubts=doubts, bands=bands)
    caveats = [caveat for one in readings if one.origin for caveat in one.origin.caveats]
    notes = list(dict.fromkeys([*traced.origin.notes, *doubts, *caveats]))
    return JudgedPoints(
        found=replace(traced.assessment, depths=tuple(asked.depths)),
        unit=unit,
        notes=notes,
        characteristic=roughness,
        result=result.with_caveats(caveats),
        columns=used_columns(traced.points, traced.units),
        count=len(traced.points.coordinates["y"].values),
    )


def _callout(context: Context, asked: PointsQuery) -> RoughnessCallout | None:
    """The limit, if it is written as on a drawing: `0.8/Ra 3.2`."""
    if not (asked.tolerance and looks_like_roughness(asked.tolerance)):
        return None
    callout = read_roughness(asked.tolerance, context.conventions())
    if callout.parameter != asked.measure:
        raise InputError(
            "{spec} is not a limit of {name}. Choose {drawn} as the parameter to judge{judge}.",
            spec=asked.tolerance,
            name=Parameter(asked.measure).symbol,
            drawn=callout.parameter.symbol,
            judge=Remedy.JUDGE.mention(callout.parameter.value),
        )
    if callout.tolerance.places > 1:
        raise InputError(
            "{spec} is for several surfaces, but a file has the profile of one.",
            spec=asked.tolerance,
        )
    if callout.cutoff_mm is not None and asked.cutoff not in (None, callout.cutoff_mm):
        raise InputError("The callout gives another cut-off.")
    return callout


def _figure_as_limit(asked: PointsQuery) -> Tolerance | None:
    _refuse_bare_micrometres(asked.tolerance, asked.unit)
    if not (stated := asked.tolerance_with_unit):
        return None
    if re.search("(?i)[uµμ]in$", stated):
        stated = f"{Unit.MICROINCH.parse(stated):f}mm"
    tolerance = stated_tolerance(stated, Measure.ROUNDNESS, None)
    return replace(tolerance, unit=Unit.UM) if tolerance.unit is Unit.MM else tolerance


def _refuse_bare_micrometres(tolerance: str | None, unit: str | None) -> None:
    """A drawing gives roughness in µm, whatever unit the file's heights are in."""
    is_bare = tolerance and re.fullmatch(NUMBER, tidy(tolerance))
    if is_bare and unit != "um" and to_decimal(tidy(tolerance or "")) >= _FINEST_DRAWN_UM:
        raise InputError(
            "The heights are not in µm, so {figure} may be read in two ways. Add its unit: "
            "{figure}um.",
            figure=tolerance,
        )


def _band(parameter: Parameter, tolerance: Tolerance) -> Band:
    """The limit as a drawing would give it, since the tolerance's own name is in millimetres."""
    limit = roughness_limit(parameter, tolerance.zone.greatest, tolerance.unit)
    return Band(limit.designation, tolerance.zone)


def _tracing(asked: PointsQuery, parameter: Parameter, drawn_cutoff: Decimal | None) -> Tracing:
    is_drawn = drawn_cutoff is not None
    standard = Standard(asked.standard) if asked.standard else None
    return Tracing(
        path=asked.path,
        parameter=parameter,
        conditions=Conditions(
            standard, asked.filtered, drawn_cutoff if is_drawn else asked.cutoff, is_drawn
        ),
        usual=Standard.GOST,
        hints=asked.hints,
        step=asked.step,
        unit=asked.unit,
        x_unit=asked.x_unit,
        tolerance=asked.tolerance,
    )


def _readings(traced: Traced, tolerance: Tolerance | None) -> list[Reading]:
    if traced.height_mm is None:
        return []
    origin = traced.origin_under(tolerance.zone.greatest) if tolerance else traced.origin
    return [Reading(traced.height_mm, Unit.MM, Source.FILE, "", origin=origin)]
