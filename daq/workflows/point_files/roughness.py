"""Judging the roughness of a profile in a file."""

import re
from dataclasses import replace
from decimal import Decimal

from daq.bench.readings import Reading, Source
from daq.conformity.form import stated_tolerance
from daq.errors import InputError
from daq.geometry.findings import Measure
from daq.geometry.roughness_method import Conditions, Standard
from daq.language import join, phrase
from daq.plans.entry import Context
from daq.plans.kinds.indicated import no_contact
from daq.plans.kinds.roughness import Roughness
from daq.plans.results import Band
from daq.plans.series import instrument_or_error
from daq.plans.traced_roughness import Traced, Tracing, trace
from daq.quantities.numbers import NUMBER, tidy, to_decimal
from daq.quantities.units import Unit
from daq.standards.cutoffs import CUTOFFS_MM
from daq.standards.roughness_callouts import Parameter, roughness_limit
from daq.standards.zones import Tolerance
from daq.workflows.point_files.query import JudgedPoints, PointsQuery, measured_with, used_columns

_FINEST_DRAWN_UM = Decimal("0.025")


def judge_profile(context: Context, asked: PointsQuery) -> JudgedPoints:
    """Where the method or the units are not known, a pass needs each that may be meant."""
    parameter = Parameter(asked.measure)
    traced = trace(_tracing(asked, parameter))
    unit, method = traced.units[-1], traced.assessment.found.method
    instrument, stated_error = instrument_or_error(context, asked.instrument, asked.error, Unit.MM)
    _refuse_bare_micrometres(asked.tolerance, unit)
    stated = replace(asked, unit=unit).tolerance_with_unit
    if stated and re.search("(?i)[uµμ]in$", stated):
        stated = f"{Unit.MICROINCH.parse(stated):f}mm"
    tolerance = stated_tolerance(stated, Measure.ROUNDNESS, None) if stated else None
    if tolerance and tolerance.unit is Unit.MM:
        tolerance = replace(tolerance, unit=Unit.UM)
    roughness = Roughness(
        name=parameter.value,
        title=join(", ", [parameter.symbol, method.standard.document]),
        unit=tolerance.unit if tolerance else Unit.UM,
        criterion=context.criterion(tolerance) if tolerance else None,
        instrument=instrument,
        stated_error=stated_error,
        parameter=parameter,
    )
    readings = _readings(traced)
    doubts = roughness.misreading_doubts(readings)
    doubts += [no_contact()] if traced.height_mm == 0 else []
    at_proposed, would_fail = traced.assessment.at_proposed_mm, []
    if tolerance and at_proposed and at_proposed > tolerance.zone.greatest:
        would_fail = [phrase("With the cut-off of ISO 4288, the surface would fail.")]
    # A drawing may name another of the standard cut-offs. Any other is more likely a slip.
    doubts += would_fail if float(asked.cutoff or 0) not in CUTOFFS_MM else []
    values = list(map(roughness.value_and_error, readings))
    bands = (_band(parameter, tolerance),) if tolerance else ()
    result = roughness.result(measured_with(instrument), values, doubts=doubts, bands=bands)
    notes = list(dict.fromkeys([*traced.origin.notes, *doubts, *would_fail]))
    return JudgedPoints(
        found=replace(traced.assessment, depths=tuple(asked.depths)),
        unit=unit,
        notes=notes,
        characteristic=roughness,
        result=result,
        columns=used_columns(traced.points, traced.units),
        count=len(traced.points.coordinates["y"].values),
    )


def _refuse_bare_micrometres(tolerance: str | None, unit: str) -> None:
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


def _tracing(asked: PointsQuery, parameter: Parameter) -> Tracing:
    standard = Standard(asked.standard) if asked.standard else None
    return Tracing(
        path=asked.path,
        parameter=parameter,
        conditions=Conditions(standard, asked.filtered, asked.cutoff),
        usual=Standard.GOST,
        hints=asked.hints,
        step=asked.step,
        unit=asked.unit,
        x_unit=asked.x_unit,
        tolerance=asked.tolerance,
    )


def _readings(traced: Traced) -> list[Reading]:
    if traced.height_mm is None:
        return []
    return [Reading(traced.height_mm, Unit.MM, Source.FILE, "", origin=traced.origin)]
