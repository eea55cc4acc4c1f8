"""Roundness from x, y points, and roundness and runout from readings against angle."""

import numpy as np
from numpy.typing import ArrayLike

from daq.errors import InputError
from daq.geometry import circles
from daq.geometry.filtered_survey import filtered_survey
from daq.geometry.findings import Fitting, Measure, Question, Reference, Survey
from daq.geometry.form_method import UNFILTERED, FormMethod
from daq.geometry.harmonics import harmonics, waves
from daq.geometry.linear_fits import fit_terms
from daq.geometry.mean_lines import round_mean_line
from daq.geometry.points import (
    ARC_GAP_DEG,
    Array,
    checked,
    gap_doubts,
    level,
    refuse_a_line,
    thinned,
    widest_gap,
)
from daq.geometry.shapes import too_few_for_lobes, unseen_lobes
from daq.geometry.trace import Trace
from daq.language import Text, phrase

_CENTRES = {
    Fitting.MZ: circles.minimum_zone_centre,
    Fitting.MC: circles.circumscribed_centre,
    Fitting.MI: circles.inscribed_centre,
}


def roundness_of_points(points: ArrayLike, method: FormMethod = UNFILTERED) -> Survey:
    xy, warnings = checked(points, least=3)
    unfiltered = _survey_of_points(xy, warnings)
    if not method.upr:
        return unfiltered
    _centre, angles, radii = _about_centre(xy)

    def survey_of(kept: Array) -> Survey:
        moved = xy + waves(angles, 1) * (kept - radii)[:, None]
        return _survey_of_points(moved, [], removed=radii - kept)

    mean = round_mean_line(angles, radii, method.upr)
    return filtered_survey(unfiltered, survey_of, mean, method)


def roundness_of_trace(angles_and_readings: ArrayLike, method: FormMethod = UNFILTERED) -> Survey:
    rows, warnings = checked(angles_and_readings, least=3)
    angles, readings = rows[:, 0] % 360, rows[:, 1]
    unfiltered = _survey_of_trace(angles, readings, warnings)
    if not method.upr:
        return unfiltered

    def survey_of(kept: Array) -> Survey:
        return _survey_of_trace(angles, kept, [], removed=readings - kept)

    mean = round_mean_line(angles, readings, method.upr)
    return filtered_survey(unfiltered, survey_of, mean, method)


def _about_centre(xy: Array) -> tuple[Array, Array, Array]:
    """The least-squares centre, and each point's angle and radius about it."""
    refuse_a_line(xy)
    centre = circles.least_squares_centre(xy)
    angles = np.degrees(np.arctan2(xy[:, 1] - centre[1], xy[:, 0] - centre[0])) % 360
    return centre, angles, circles.radii(xy, centre)


def _survey_of_points(xy: Array, warnings: list[Text], removed: Array | None = None) -> Survey:
    """`removed` is what a filter has taken from each radius."""
    centre, angles, radii = _about_centre(xy)
    gap = widest_gap(angles)
    references: dict[Fitting, Reference | None] = dict.fromkeys(Fitting)
    references[Fitting.LS] = _circle(centre, radii, Fitting.LS)
    limits = _too_few_for_form(angles)
    if gap >= ARC_GAP_DEG:
        arc = phrase(
            "The points cover an arc of {arc}°. That gives a least-squares circle, but no "
            "roundness to judge.",
            arc=round(360 - gap),
        )
        limits.append(arc)
    else:
        for fitting, find_centre in _CENTRES.items():
            found = find_centre(xy)
            references[fitting] = _circle(found, circles.radii(xy, found), fitting)
    return Survey(
        Measure.ROUNDNESS,
        len(xy),
        references,
        size=2 * float(radii.mean()),
        # Points have no axis of rotation, so the first harmonic means nothing.
        harmonics=() if limits else harmonics(angles, radii)[1:],
        trace=_plot(angles, radii, removed),
        warnings=(*(limits or too_few_for_lobes(len(angles))), *warnings),
        doubts=() if limits else tuple(gap_doubts(gap, len(xy))),
        questions=_lobe_questions(angles),
        judgeable=not limits,
    )


def _survey_of_trace(
    angles: Array, readings: Array, warnings: list[Text], removed: Array | None = None
) -> Survey:
    """An indicator sees deviations far smaller than the radius, so an offset is one harmonic."""
    doubts = whole_turn_doubts(angles)
    limits, terms = _too_few_for_form(angles), waves(angles, 1)
    centres = {fitting: fit_terms(terms, readings, fitting) for fitting in Fitting}
    about_centre = readings - terms @ centres[Fitting.LS]
    return Survey(
        Measure.ROUNDNESS,
        len(angles),
        {
            fitting: _circle(centre, readings - terms @ centre, fitting)
            for fitting, centre in centres.items()
        },
        spans={Measure.RUNOUT: float(np.ptp(readings))},
        harmonics=harmonics(angles, readings),
        trace=_plot(angles, about_centre, removed),
        warnings=(*(limits or too_few_for_lobes(len(angles))), *warnings),
        doubts=tuple(doubts),
        questions=_lobe_questions(angles),
        judgeable=not limits,
    )


def _plot(angles: Array, radii: Array, removed: Array | None) -> Trace:
    deviations = radii - radii.mean()
    before = None if removed is None else deviations + removed
    return thinned(angles, deviations, polar=True, before=before)


def whole_turn_doubts(angles_deg: Array) -> list[Text]:
    """Refuses a trace that covers only a part of a turn."""
    gap = widest_gap(angles_deg)
    if gap >= ARC_GAP_DEG:
        raise InputError(
            "The readings cover only {arc}° of a turn. Measure all the way round, with the "
            "angles in degrees.",
            arc=round(360 - gap),
        )
    return gap_doubts(gap, len(np.unique(angles_deg % 360)))


def _lobe_questions(angles: Array) -> tuple[Question, ...]:
    """Several passes over the same places count once."""
    return unseen_lobes(Measure.ROUNDNESS, len(np.unique(angles.round() % 360)))


def _too_few_for_form(angles: Array) -> list[Text]:
    if len(np.unique(angles.round(9))) > 3:
        return []
    return [phrase("Any three points lie on a circle, so they say nothing of roundness.")]


def _circle(centre: Array, radii: Array, fitting: Fitting) -> Reference:
    where = {"x": float(centre[0]), "y": float(centre[1]), "radius": level(radii, fitting)}
    return Reference(float(np.ptp(radii)), where)
