"""Straightness and flatness, measured normal to the reference."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from daq.geometry.coverage import unseen_places
from daq.geometry.exchange_method import exchange, extremes
from daq.geometry.filtered_survey import filtered_survey
from daq.geometry.findings import Fitting, Measure, Reference, Survey
from daq.geometry.form_method import UNFILTERED, FormMethod
from daq.geometry.mean_lines import open_mean_line
from daq.geometry.points import Array, checked, level, principal_axes, refuse_a_line, thinned
from daq.geometry.row_filter import plane_mean_line
from daq.geometry.trace import Trace
from daq.language import Text, phrase

# Of the length: the least width that a surface can have, and the least distance between places.
_NARROWEST, _NEAREST = 0.005, 0.001


def straightness(points: ArrayLike, method: FormMethod = UNFILTERED) -> Survey:
    xy, warnings = checked(points, least=3)
    unfiltered = _survey(Measure.STRAIGHTNESS, xy, warnings)
    if not method.cutoff:
        return unfiltered
    places, heights, normal = _levelled(xy)

    def survey_of(kept: Array) -> Survey:
        found = _survey(Measure.STRAIGHTNESS, xy + np.outer(kept - heights, normal), [])
        return replace(found, trace=_plot(places[:, 0], kept, heights))

    mean = open_mean_line(places[:, 0], heights, method.cutoff)
    return filtered_survey(unfiltered, survey_of, mean, method)


def flatness(points: ArrayLike, method: FormMethod = UNFILTERED) -> Survey:
    xyz, warnings = checked(points, least=4)
    # One row of readings lies in an upright plane, and would seem perfectly flat.
    refuse_a_line(xyz, _NARROWEST)
    unfiltered = _survey(Measure.FLATNESS, xyz, warnings)
    if not method.cutoff:
        return unfiltered
    places, heights, normal = _levelled(xyz)
    mean, row = plane_mean_line(places, heights, method.cutoff)
    along = np.linalg.norm(places[row] - places[row[0]], axis=1)

    def survey_of(kept: Array) -> Survey:
        return replace(
            _survey(Measure.FLATNESS, xyz + np.outer(kept - heights, normal), []),
            trace=thinned(along, kept[row], polar=False, before=heights[row]),
            trace_title=phrase("the row that strays furthest"),
        )

    return filtered_survey(unfiltered, survey_of, mean, method)


def _levelled(points: Array) -> tuple[Array, Array, Array]:
    """The places on the least-squares line or plane, the heights above it, and its normal."""
    centred = points - points.mean(axis=0)
    axes = principal_axes(centred)[1]
    axes[0] *= 1 if axes[0][0] >= 0 else -1
    axes[-1] *= 1 if axes[-1][-1] >= 0 else -1
    local = centred @ axes.T
    return local[:, :-1], local[:, -1], axes[-1]


def _plot(along: Array, heights: Array, before: Array | None = None) -> Trace:
    return thinned(along - along.min(), heights, polar=False, before=before)


def _too_few_places(form: Measure, places: Array) -> dict[Measure, Text]:
    """Readings that are repeated at two places always lie along a line, and at three on a plane."""
    near, rest = _NEAREST * np.ptp(places[:, 0]), places
    for _place in range(places.shape[1] + 1):
        rest = rest[np.linalg.norm(rest - rest[0], axis=1) > near]
        if not len(rest):
            return {form: phrase("The points are at too few places to show any error of form.")}
    return {}


def _survey(form: Measure, points: Array, warnings: list[Text]) -> Survey:
    origin = points.mean(axis=0)
    _spreads, axes = principal_axes(points - origin)
    local = (points - origin) @ axes.T
    normals = {Fitting.LS: axes[-1], Fitting.MZ: _narrowest_direction(local) @ axes}
    references: dict[Fitting, Reference | None] = {}
    for fitting, either_way in normals.items():
        normal = either_way if either_way[-1] >= 0 else -either_way
        heights = (points - origin) @ normal
        through = origin + level(heights, fitting) * normal
        where = dict(zip("xyz", through.tolist(), strict=False))
        where |= dict(zip(("normal_x", "normal_y", "normal_z"), normal.tolist(), strict=False))
        references[fitting] = Reference(float(np.ptp(heights)), where)
    places, above, _normal = _levelled(points)
    return Survey(
        form,
        len(points),
        references,
        size=_length(points, places[:, 0]),
        trace=_plot(places[:, 0], above) if form is Measure.STRAIGHTNESS else None,
        warnings=tuple(warnings),
        questions=unseen_places(form, places),
        untestable=_too_few_places(form, places),
    )


def _length(points: Array, along: Array) -> float:
    """A square has no longest direction, so the file's own axes are tried as well."""
    return float(min(np.ptp(along), np.ptp(points, axis=0).max()))


def _narrowest_direction(local: Array) -> Array:
    """It is normal to a line through two of the points; in space, to two such lines."""

    def solve(high: list[int], low: list[int]) -> Array:
        few = local[list(dict.fromkeys(high + low))]
        first, second = np.triu_indices(len(few), 1)
        edges = few[first] - few[second]
        if local.shape[1] == 2:
            normals = edges[:, ::-1] * [1, -1]
        else:
            first, second = np.triu_indices(len(edges), 1)
            normals = np.cross(edges[first], edges[second])
        lengths = np.linalg.norm(normals, axis=1)
        normals = normals[lengths > 0] / lengths[lengths > 0, None]
        return normals[np.ptp(few @ normals.T, axis=0).argmin()]

    scale = float(np.abs(local).max())
    return exchange(solve, lambda normal: local @ normal, extremes(*local.T), scale=scale)
