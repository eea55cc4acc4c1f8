"""A cylinder's measured wall: as x, y, z points, or as an indicator's readings."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np

from daq.geometry.circles import least_squares_centre, radii
from daq.geometry.findings import Fitting, Section
from daq.geometry.harmonics import waves
from daq.geometry.linear_fits import fit_terms
from daq.geometry.points import Array, Indices, level, refuse_a_line

_MOST_STEPS = 30
# A change under this share of the radius is none.
_SETTLED = 1e-10


class Axis(NamedTuple):
    z: float
    # Its x and y at `z`, and the slope of each.
    numbers: Array

    def at(self, z: float) -> "Axis":
        """The same line, told by its place at another height."""
        slopes = self.numbers[2:]
        return Axis(z, np.r_[self.numbers[:2] + slopes * (z - self.z), slopes])

    def moved(self, by: Array) -> "Axis":
        """`by` has two numbers if it only shifts the axis."""
        return Axis(self.z, self.numbers + np.pad(by, (0, 4 - len(by))))

    @property
    def origin(self) -> Array:
        return np.r_[self.numbers[:2], self.z]

    @property
    def frame(self) -> Array:
        return frame_about(np.r_[self.numbers[2:], 1])


class Unrolled(NamedTuple):
    """A wall about an axis. `along` is the z of each point's foot on the axis."""

    along: Array
    angles_deg: Array
    radii: Array

    def part(self, which: Indices) -> "Unrolled":
        return Unrolled(*(one[which] for one in self))


@dataclass(frozen=True)
class Wall:
    """Rows of z, angle and reading. An offset is one harmonic, since deviations are small."""

    rows: Array

    @property
    def z(self) -> Array:
        return self.rows[:, 0]

    def part(self, which: Indices) -> Self:
        return replace(self, rows=self.rows[which])

    def distances(self, axis: Axis) -> tuple[Array, Array]:
        """Each point's radius about the axis, and how that falls as its four numbers grow."""
        outward = waves(self.rows[:, 1], 1)
        terms = np.c_[outward, outward * (self.z - axis.z)[:, None]]
        return self.rows[:, 2] - terms @ axis.numbers, terms

    def unrolled(self, axis: Axis) -> Unrolled:
        return Unrolled(self.z, self.rows[:, 1], self.distances(axis)[0])

    def with_radii(self, axis: Axis, lengths: Array) -> Self:
        readings = self.rows[:, 2] + lengths - self.distances(axis)[0]
        return replace(self, rows=np.c_[self.rows[:, :2], readings])

    def fitted(self, start: Axis, fitting: Fitting, *, tilts: bool) -> Axis:
        """The reference's axis. A wall of one section gives it no tilt."""
        axis = start.at(float(self.z.mean()))
        axis = Axis(axis.z, np.zeros(4)) if tilts else axis
        distances, terms = self.distances(axis)
        return axis.moved(fit_terms(terms[:, : 4 if tilts else 2], distances, fitting))

    def circle(self, turn: Unrolled) -> tuple[Array, float]:
        """The least-squares centre of one section, from the axis, and its radius."""
        return off_centre(turn.angles_deg, turn.radii)

    def section(self, axis: Axis, z: float, offset: Array, radius: float) -> Section:
        x, y = axis.at(z).numbers[:2] + offset
        return Section(z, float(x), float(y), radius)

    def offset(self, section: Section, datum: Axis) -> float:
        """How far a section's centre is from the datum axis."""
        return float(np.hypot(*([section.x, section.y] - datum.at(section.z).numbers[:2])))

    def diameter(self, radius: float) -> float | None:
        return None


class PointWall(Wall):
    """Rows of x, y and z."""

    @property
    def z(self) -> Array:
        return self.rows[:, 2]

    def distances(self, axis: Axis) -> tuple[Array, Array]:
        frame = axis.frame
        local = (self.rows - axis.origin) @ frame.T
        distances = np.hypot(local[:, 0], local[:, 1])
        outward = local[:, :2] @ frame[:2, :2] / np.maximum(distances, 1e-300)[:, None]
        return distances, np.c_[outward, outward * (local[:, 2] * frame[2, 2])[:, None]]

    def unrolled(self, axis: Axis) -> Unrolled:
        frame = axis.frame
        x, y, along = frame @ (self.rows - axis.origin).T
        return Unrolled(axis.z + along * frame[2, 2], np.degrees(np.arctan2(y, x)), np.hypot(x, y))

    def with_radii(self, axis: Axis, lengths: Array) -> Self:
        before = self.unrolled(axis)
        outward = waves(before.angles_deg, 1) @ axis.frame[:2]
        return replace(self, rows=self.rows + outward * (lengths - before.radii)[:, None])

    def fitted(self, start: Axis, fitting: Fitting, *, tilts: bool) -> Axis:
        """The linear fit, repeated about each new axis until the reference stops changing."""
        axis, before = start.at(float(self.z.mean())), np.inf
        distances, terms = self.distances(axis)
        for _step in range(_MOST_STEPS):
            move = fit_terms(terms[:, : 4 if tilts else 2], distances, fitting)
            expected = distances - terms[:, : len(move)] @ move
            axis = axis.moved(move)
            distances, terms = self.distances(axis)
            # Several axes may give the same reference, so it need not be the axis that settles.
            figure = (
                float(np.ptp(distances)) if fitting is Fitting.MZ else level(distances, fitting)
            )
            change = min(np.abs(distances - expected).max(), abs(figure - before))
            if change <= _SETTLED * distances.mean():
                break
            before = figure
        return axis

    def circle(self, turn: Unrolled) -> tuple[Array, float]:
        xy = waves(turn.angles_deg, 1) * turn.radii[:, None]
        refuse_a_line(xy)
        centre = least_squares_centre(xy)
        return centre, float(radii(xy, centre).mean())

    def section(self, axis: Axis, z: float, offset: Array, radius: float) -> Section:
        moved = offset @ axis.frame[:2]
        return super().section(axis, z, moved[:2] - axis.numbers[2:] * moved[2], radius)

    def offset(self, section: Section, datum: Axis) -> float:
        centre = PointWall(np.array([[section.x, section.y, section.z]]))
        return float(centre.distances(datum)[0][0])

    def diameter(self, radius: float) -> float | None:
        return 2 * radius


def off_centre(angles_deg: Array, heights: Array) -> tuple[Array, float]:
    """The first harmonic of a turn, and its mean height without it."""
    terms = waves(angles_deg, 1)
    centre = fit_terms(terms, heights, Fitting.LS)
    return centre, float((heights - terms @ centre).mean())


def frame_about(direction: Array) -> Array:
    """Three unit vectors as rows, the last along `direction`. About z, they are x, y and z."""
    x, y, z = direction / np.linalg.norm(direction) * (1 if direction[2] >= 0 else -1)
    bend = 1 / (1 + z)
    return np.array(
        [[1 - x * x * bend, -x * y * bend, -x], [-x * y * bend, 1 - y * y * bend, -y], [x, y, z]]
    )
