"""Cylindricity, total runout and coaxiality from sections along the z axis."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from daq.errors import InputError
from daq.geometry.circles import least_squares_centre, radii
from daq.geometry.findings import Fitting, Measure, Reference, Section, Survey
from daq.geometry.harmonics import waves
from daq.geometry.linear import fit_terms
from daq.geometry.points import Array, checked, level, refuse_a_line
from daq.geometry.roundness import whole_turn_doubts
from daq.language import join
from daq.notation import Figures

_LEAST_IN_SECTION = 4
_MOST_SECTIONS = 1000
_MOST_STEPS = 30


def cylinder_of_traces(z_angles_readings: ArrayLike, datums: Sequence[float] = ()) -> Survey:
    """The datum axis runs through the centres of the `datums` sections, or is that of rotation."""
    rows, warnings = checked(z_angles_readings, least=2 * _LEAST_IN_SECTION)
    z, angles, readings = rows.T
    sections, doubts = [], []
    for height, inside in _sections(z):
        doubts += whole_turn_doubts(angles[inside])
        terms = waves(angles[inside], 1)
        centre = fit_terms(terms, readings[inside], Fitting.LS)
        sections.append(_section(height, centre, readings[inside] - terms @ centre))
    outward = waves(angles, 1)
    terms = np.c_[outward, outward * (z - z.mean())[:, None]]
    axes = {fitting: fit_terms(terms, readings, fitting) for fitting in Fitting}
    datum = _datum_axis(sections, datums, z.mean())
    return Survey(
        Measure.CYLINDRICITY,
        len(rows),
        {one: _cylinder(axis, z, readings - terms @ axis, one) for one, axis in axes.items()},
        spans=_spans(readings - terms @ datum, sections, datum, z.mean()),
        sections=tuple(sections),
        warnings=tuple(warnings),
        doubts=tuple(dict.fromkeys(doubts)),
    )


def cylinder_of_points(points: ArrayLike, datums: Sequence[float] = ()) -> Survey:
    """With no `datums` sections, the datum is the z axis itself."""
    xyz, warnings = checked(points, least=2 * _LEAST_IN_SECTION)
    z, sections, doubts = xyz[:, 2], [], []
    for height, inside in _sections(z):
        xy = xyz[inside, :2]
        refuse_a_line(xy)
        centre = least_squares_centre(xy)
        doubts += whole_turn_doubts(np.degrees(np.arctan2(*(xy - centre).T[::-1])))
        sections.append(_section(height, centre, radii(xy, centre)))
    start = _datum_axis(sections, [one.z for one in sections], z.mean())
    axes = {fitting: _true_axis(xyz, start, fitting) for fitting in Fitting}
    datum = _datum_axis(sections, datums, z.mean())
    return Survey(
        Measure.CYLINDRICITY,
        len(xyz),
        {one: _cylinder(axis, z, _from_axis(xyz, axis)[0], one) for one, axis in axes.items()},
        size=2 * float(np.mean([one.radius for one in sections])),
        spans=_spans(_from_axis(xyz, datum)[0], sections, datum, z.mean()),
        sections=tuple(sections),
        warnings=tuple(warnings),
        doubts=tuple(dict.fromkeys(doubts)),
    )


def _section(z: float, centre: Array, distances: Array) -> Section:
    return Section(z, float(centre[0]), float(centre[1]), float(distances.mean()))


def _sections(z: Array) -> list[tuple[float, NDArray[np.intp]]]:
    heights, counts = np.unique(z, return_counts=True)
    if not 2 <= len(heights) <= _MOST_SECTIONS or counts.min() < _LEAST_IN_SECTION:
        raise InputError(
            "A cylinder needs 2 to 1000 sections, each of 4 points or more with the same z."
        )
    members = np.split(np.argsort(z, kind="stable"), counts.cumsum()[:-1])
    return list(zip(heights.tolist(), members, strict=True))


def _datum_axis(sections: Sequence[Section], datums: Sequence[float], middle: float) -> Array:
    """Its x and y at the middle height, and the slope of each."""
    chosen = [one for one in sections if one.z in datums]
    if len(chosen) != len(set(datums)) or len(chosen) == 1:
        heights = join(", ", (Figures(f"{one.z:g}") for one in sections))
        raise InputError("A datum axis needs two or more of the sections: {names}.", names=heights)
    if not chosen:
        return np.zeros(4)
    slopes, place = np.polyfit(
        [one.z - middle for one in chosen], [(one.x, one.y) for one in chosen], 1
    )
    return np.r_[place, slopes]


def _from_axis(xyz: Array, axis: Array) -> tuple[Array, Array]:
    """Each point's distance from the axis, and how that falls as the axis's four numbers grow."""
    direction = np.r_[axis[2:], 1] / np.linalg.norm(np.r_[axis[2:], 1])
    offsets = xyz - np.r_[axis[:2], xyz[:, 2].mean()]
    along = offsets @ direction
    across = offsets - along[:, None] * direction
    distances = np.linalg.norm(across, axis=1)
    outward = across[:, :2] / np.maximum(distances, 1e-300)[:, None]
    return distances, np.c_[outward, outward * (along * direction[2])[:, None]]


def _true_axis(xyz: Array, start: Array, fitting: Fitting) -> Array:
    """The linear fit, repeated about each new axis until the reference stops changing."""
    axis, before = start, np.inf
    for _step in range(_MOST_STEPS):
        distances, terms = _from_axis(xyz, axis)
        figure = float(np.ptp(distances)) + level(distances, fitting)
        if abs(figure - before) <= 1e-11 * distances.mean():
            break
        axis, before = axis + fit_terms(terms, distances, fitting), figure
    return axis


def _cylinder(axis: Array, z: Array, distances: Array, fitting: Fitting) -> Reference:
    where = dict(zip(("x", "y", "slope_x", "slope_y"), axis.tolist(), strict=True))
    where |= {"z": float(z.mean()), "radius": level(distances, fitting)}
    return Reference(float(np.ptp(distances)), where)


def _spans(
    about_datum: Array, sections: Sequence[Section], datum: Array, middle: float
) -> dict[Measure, float]:
    """Coaxiality is on the diameter, as the table of degrees is."""
    offsets = [
        np.array([one.x, one.y]) - datum[:2] - datum[2:] * (one.z - middle) for one in sections
    ]
    return {
        Measure.TOTAL_RUNOUT: float(np.ptp(about_datum)),
        Measure.COAXIALITY: 2 * float(np.linalg.norm(offsets, axis=1).max()),
    }
