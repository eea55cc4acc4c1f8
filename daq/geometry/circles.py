"""True reference circles of points in a plane. Each function gives a centre."""

from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from daq.geometry.exchange_method import Solver, exchange, extremes
from daq.geometry.points import Array, too_irregular

_MOST_STEPS = 200


def radii(points: Array, centre: Array) -> Array:
    return np.hypot(points[:, 0] - centre[0], points[:, 1] - centre[1])


def least_squares_centre(points: Array) -> Array:
    """Gauss–Newton on the distances themselves, from the algebraic fit."""
    origin = points.mean(axis=0)
    local, ones = points - origin, np.ones(len(points))
    centre = np.linalg.lstsq(np.c_[2 * local, ones], (local**2).sum(axis=1), rcond=None)[0][:2]
    for _step in range(_MOST_STEPS):
        distances = radii(local, centre)
        outward = (local - centre) / np.maximum(distances, 1e-300)[:, None]
        move = np.linalg.lstsq(np.c_[outward, ones], distances - distances.mean(), rcond=None)[0][
            :2
        ]
        centre = centre + move
        if np.hypot(*move) <= 1e-12 * distances.mean():
            return origin + centre
    raise too_irregular()


def minimum_zone_centre(points: Array) -> Array:
    """It is equally far from two outer points, and from two inner ones."""
    plane = _Plane(points)

    def solve(outer: list[int], inner: list[int]) -> Array:
        first, second = plane.bisectors(outer), plane.bisectors(inner)
        centres = _crossings(first[:, None], second[None, :])
        widths = plane.distances(outer, centres).max(0) - plane.distances(inner, centres).min(0)
        return centres[widths.argmin()]

    return plane.settle(solve)


def circumscribed_centre(points: Array) -> Array:
    """It is midway between two points, or equally far from three."""
    plane = _Plane(points)

    def solve(outer: list[int], _inner: list[int]) -> Array:
        middles = plane.local[list(combinations(outer, 2))].mean(axis=1)
        centres = np.r_[middles, plane.centres_within_triangles(outer)]
        return centres[plane.distances(outer, centres).max(0).argmin()]

    return plane.settle(solve, lowest=False)


def inscribed_centre(points: Array) -> Array:
    """Its circle is held by three points that surround it. The points must go all the way round."""
    plane = _Plane(points)

    def solve(_outer: list[int], inner: list[int]) -> Array:
        centres = plane.centres_within_triangles(inner)
        if not len(centres):
            raise too_irregular()
        return centres[plane.distances(inner, centres).min(0).argmax()]

    return plane.settle(solve, highest=False)


class _Plane:
    """Points about their own middle, where squared distances lose no digits."""

    def __init__(self, points: Array) -> None:
        self._origin = np.array([points[:, 0].mean(), points[:, 1].mean()])
        self.local = points - self._origin
        self.x, self.y = np.ascontiguousarray(self.local.T)
        self._squares = self.x**2 + self.y**2

    def settle(self, solve: Solver, **sides: bool) -> Array:
        def squared_but_for_a_constant(centre: Array) -> Array:
            return self._squares - 2 * centre[0] * self.x - 2 * centre[1] * self.y

        scale, seeds = float(self._squares.max()), self._surrounding()
        return self._origin + exchange(
            solve, squared_but_for_a_constant, seeds, scale=scale, **sides
        )

    def _surrounding(self) -> list[int]:
        """The extremes in eight directions, and to either side of a chord: never all in a line."""
        x, y = self.x, self.y
        chord = self.local[x.argmax()] - self.local[x.argmin()]
        return extremes(x, y, x + y, x - y, x * chord[1] - y * chord[0])

    def distances(self, which: list[int], centres: Array) -> Array:
        """A row for each point, and a column for each centre."""
        across, up = self.x[which, None] - centres[:, 0], self.y[which, None] - centres[:, 1]
        return np.sqrt(across * across + up * up)

    def bisectors(self, which: list[int]) -> Array:
        return self._bisectors(*np.array(list(combinations(which, 2))).T)

    def centres_within_triangles(self, which: list[int]) -> Array:
        """The circumcentres of those triangles that have no obtuse angle."""
        corners = np.array(list(combinations(which, 3)), dtype=int).reshape(-1, 3)
        sides = self.local[corners] - self.local[np.roll(corners, 1, axis=1)]
        squares = (sides**2).sum(axis=2)
        first, second, third = corners[2 * squares.max(1) <= squares.sum(1) * (1 + 1e-9)].T
        return _crossings(self._bisectors(first, second), self._bisectors(first, third))

    def _bisectors(self, first: NDArray[np.intp], second: NDArray[np.intp]) -> Array:
        """Rows a, b, c of the lines a·x + b·y = c."""
        levels = (self._squares[first] - self._squares[second]) / 2
        return np.c_[self.local[first] - self.local[second], levels]


def _crossings(first: Array, second: Array) -> Array:
    """Where lines cross. Parallel ones are left out."""
    (a, b, c), (d, e, f) = np.moveaxis(first, -1, 0), np.moveaxis(second, -1, 0)
    determinant = a * e - b * d
    crossing = np.abs(determinant) > 1e-9 * (np.abs(a * e) + np.abs(b * d))
    x, y = (c * e - b * f)[crossing], (a * f - c * d)[crossing]
    return np.c_[x, y] / determinant[crossing, None]
