"""A first axis for a cloud of points on a plain or a stepped shaft, however it lies."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from daq.geometry.points import (
    ARC_GAP_DEG,
    Array,
    Indices,
    groups_apart,
    principal_axes,
    too_irregular,
    widest_gap,
)
from daq.geometry.walls import Axis, PointWall, frame_about

_SAMPLE = 1000
_DIRECTIONS, _BEST_DIRECTIONS, _STEPS = 200, 3, 12
_MOST_DIAMETERS, _LEAST_IN_SLICE = 12, 8
# In shares of the radius: a scatter that is as good as none, one that ends the search, and a step.
_NOISE, _GOOD, _STEP = 1e-5, 0.005, 0.01
# Few points may fit several cylinders. Another is taken for that along z only if it is far better.
_FAR_BETTER = 3
_ARC_HANDICAP = 1000


class _Candidate(NamedTuple):
    misfit: float
    journals: int
    point: Array
    direction: Array


def find_axis(xyz: Array) -> tuple[Axis, list[int]]:
    """The axis, in the order of the columns that puts last the one that it runs along."""
    middle = xyz.mean(axis=0)
    local = xyz[np.random.default_rng(0).permutation(len(xyz))[:_SAMPLE]] - middle
    size = float(np.linalg.norm(local, axis=1).mean())
    best = _settled(local / size, np.eye(3)[2], sliced=False)
    if best.journals != 1 or best.misfit > _GOOD * _radius(local / size, best):
        starts = product(_directions(local / size), (False, True))
        other = min(
            (_settled(local / size, direction, sliced=sliced) for direction, sliced in starts),
            key=lambda one: one.misfit,
        )
        best = other if _FAR_BETTER * other.misfit < best.misfit else best
    if not np.isfinite(best.misfit):
        raise too_irregular()
    nearest = int(np.argmax(np.abs(best.direction) * [1, 1, 1.01]))
    columns = np.roll([0, 1, 2], 2 - nearest).tolist()
    point, direction = (middle + size * best.point)[columns], best.direction[columns]
    axis = Axis(float(point[2]), np.r_[point[:2], direction[:2] / direction[2]])
    return axis.at(float(middle[nearest])), columns


def _radius(points: Array, candidate: _Candidate) -> float:
    across = np.cross(points - candidate.point, candidate.direction)
    return min(1.0, float(np.linalg.norm(across, axis=1).mean()))


def _directions(points: Array) -> Iterator[Array]:
    """The file's axes, the cloud's own, and those from which it looks most like a circle."""
    yield from np.eye(3)[::-1]
    yield from principal_axes(points)[1]
    up = (np.arange(_DIRECTIONS) + 0.5) / _DIRECTIONS
    around = np.sqrt(1 - up**2) * np.exp(1j * np.pi * (3 - 5**0.5) * np.arange(_DIRECTIONS))
    spread = list(np.c_[around.real, around.imag, up])
    spread.sort(key=lambda one: _circle(points @ frame_about(one).T)[1])
    yield from spread[:_BEST_DIRECTIONS]


def _circle(turned: Array) -> tuple[Array, float]:
    """The centre of the algebraic circle of x and y, and the scatter about it."""
    terms, squares = np.c_[2 * turned[:, :2], np.ones(len(turned))], (turned[:, :2] ** 2).sum(1)
    solution = np.linalg.lstsq(terms, squares, rcond=None)[0]
    return solution[:2], float(np.std(squares - terms @ solution))


def _settled(points: Array, direction: Array, *, sliced: bool) -> _Candidate:
    """Gauss–Newton, with a radius for each diameter of the shaft.

    With `sliced`, slices stand for the diameters until the axis is near enough to tell them.
    """
    frame = frame_about(direction)
    wall = PointWall(points @ frame.T)
    axis = Axis(0, np.r_[_circle(wall.rows)[0], 0, 0])
    slices = min(_MOST_DIAMETERS, len(points) // _LEAST_IN_SLICE) if sliced else 1
    for step in range(_STEPS):
        distances, terms = wall.distances(axis)
        if step < _STEPS // 2:
            labels = np.argsort(np.argsort(wall.rows @ axis.frame[2])) * slices // len(points)
        else:
            labels = _diameters(distances)
        centred = np.column_stack([terms, distances])
        means = np.array([np.bincount(labels, one) for one in centred.T]) / np.bincount(labels)
        centred -= means.T[labels]
        axis = axis.moved(np.linalg.lstsq(centred[:, :4], centred[:, 4], rcond=None)[0])
        if not np.abs(axis.numbers).max() < 1e3:
            return _Candidate(np.inf, 0, np.zeros(3), direction)
    along, angles, _radii = wall.unrolled(axis)
    journals = 1 + int(np.count_nonzero(np.diff(labels[np.argsort(along)])))
    # Enough journals would fit anything, and a vast cylinder any two far ends of a slim shaft.
    handicap = journals**2 * (_ARC_HANDICAP if widest_gap(angles) >= ARC_GAP_DEG else 1)
    misfit = (float(centred[:, 4].std()) + _NOISE) * handicap
    return _Candidate(misfit, journals, axis.origin @ frame, axis.frame[2] @ frame)


def _diameters(radii: Array) -> Indices:
    """Numbers the groups of like radii."""
    gap = max(_STEP * radii.mean(), 6 * np.median(np.diff(np.sort(radii))))
    least = [radii[one[0]] for one in groups_apart(radii, float(gap))[1:_MOST_DIAMETERS]]
    return np.searchsorted(least, radii, side="right")
