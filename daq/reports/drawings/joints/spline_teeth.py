"""The outline of a spline's teeth, straight-sided or involute."""

import math

from daq.calculations.subjects import SplineJoint
from daq.language import _
from daq.reports.drawings.sheet_points import Point, arc, polar
from daq.standards.splines import PROFILE_ANGLE

# In anything shorter a curve does not show.
_LEAST_CURVED_MM = 1.5


class Teeth:
    """A shaft's teeth, which are a hub's spaces, at their printed size. One points straight up."""

    def __init__(self, joint: SplineJoint, centre: Point, outer: float) -> None:
        scale = 2 * outer / float(joint.nominals["outer"])
        self.count, self.centre, self.outer = joint.teeth, centre, outer
        self.inner = float(joint.nominals["inner"]) * scale / 2
        self.half_width = float(joint.nominals["width"]) * scale / 2
        self.pitch_radius = float((joint.module or 0) * joint.teeth) * scale / 2

    def outline(self, inner: float, outer: float) -> list[Point]:
        return self.profile(inner, outer, range(self.count), closed=True)

    def profile(
        self, inner: float, outer: float, teeth: range, *, closed: bool = False
    ) -> list[Point]:
        """Anticlockwise over these teeth, counted from the top one."""
        steps = math.ceil((outer - inner) / _LEAST_CURVED_MM) if self.pitch_radius else 1
        radii = [inner + (outer - inner) * at / steps for at in range(steps + 1)]
        flank = [(radius, self._half_angle(radius)) for radius in radii]
        foot, tip, pitch = flank[0][1], flank[-1][1], 360 / self.count
        points: list[Point] = []
        for tooth in teeth:
            middle = 90 + pitch * tooth
            if closed or points:
                points += self._between(inner, middle - pitch + foot, middle - foot)
            points += [polar(self.centre, radius, middle - half) for radius, half in flank]
            points += self._between(outer, middle - tip, middle + tip)
            points += [polar(self.centre, radius, middle + half) for radius, half in flank[::-1]]
        return points

    def shaft_radii(self, centring: str, gap: float) -> tuple[float, float]:
        """The shaft touches the hub on the diameter that centres, and stands clear on any other."""
        return self.inner - gap * (centring != "inner"), self.outer - gap * (centring != "outer")

    def width_ends(self) -> tuple[Point, Point]:
        """The ends of the top tooth's width: at its tip if straight, or on the reference circle."""
        radius = self.pitch_radius or self.outer
        half = self._half_angle(radius)
        return polar(self.centre, radius, 90 + half), polar(self.centre, radius, 90 - half)

    def root_near(self, degrees: float) -> float:
        """The nearest direction that is well within the root between two teeth."""
        pitch = 360 / self.count
        middle = 90 + pitch * (math.floor((degrees - 90) / pitch) + 0.5)
        play = (pitch / 2 - self._half_angle(self.inner)) * 0.85
        return min(max(degrees, middle - play), middle + play)

    def _between(self, radius: float, start: float, end: float) -> list[Point]:
        curved = radius * math.radians(end - start) > 2 * _LEAST_CURVED_MM
        return arc(self.centre, radius, start, end)[1:-1] if curved else []

    def _half_angle(self, radius: float) -> float:
        if not self.pitch_radius:
            return math.degrees(math.asin(self.half_width / radius))
        base = self.pitch_radius * math.cos(PROFILE_ANGLE)
        pressure = math.acos(min(1, base / radius))
        half = self.half_width / self.pitch_radius + _involute(PROFILE_ANGLE) - _involute(pressure)
        return min(max(0, math.degrees(half)), 180 / self.count)


def centring_caption(joint: SplineJoint) -> str:
    return _("Joint centred {centring}. Clearances are enlarged", centring=joint.centring_words)


def _involute(angle: float) -> float:
    return math.tan(angle) - angle
