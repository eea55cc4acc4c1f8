"""The angle template, as a local view of each corner."""

import math
from collections.abc import Mapping
from dataclasses import replace

from daq.language import _
from daq.reports.document import Picture
from daq.reports.drawings.dimensions import Label, angular
from daq.reports.drawings.labels import size_label
from daq.reports.drawings.sheet import Sheet
from daq.reports.drawings.sheet_points import Point, polar
from daq.standards.zones import Tolerance

_CELL_MM, _HEIGHT_MM, _LABEL_MM = 43.5, 34, 7
_WAVE_MM, _WAVE_DEPTH_MM, _POINTS_IN_WAVE = 11, 0.45, 8


def template_drawing(angles: Mapping[str, Tolerance]) -> Picture | None:
    """Draws each corner of the template. `angles` are keyed by their Greek letters."""
    sheet = Sheet(_CELL_MM * len(angles), _HEIGHT_MM)
    for index, (letter, size) in enumerate(angles.items()):
        angle, label = float(size.unit.number(size.nominal)), size_label(size)
        label = replace(label, text=f"{letter} = {label.text}")
        if not 1 <= angle < 360 or label.width > _CELL_MM:
            return None
        half = math.radians(angle / 2)
        below, aside = max(0, -math.cos(half)), math.sin(min(half, math.pi / 2))
        radius = min((_HEIGHT_MM - _LABEL_MM - 2) / (1 + below), (_CELL_MM / 2 - 3) / aside)
        vertex = (_CELL_MM * (index + 0.5), _LABEL_MM + radius)
        corner(sheet, vertex, (radius - 3, radius), 90 - angle / 2, angle, label)
    return sheet.picture(_("Corners of the template"))


def corner(
    sheet: Sheet, vertex: Point, radii: Point, start: float, angle: float, label: Label
) -> None:
    """A corner broken off a plate. The radii are the piece's own and its dimension's."""
    piece, dimension = radii
    count = max(1, round(math.radians(angle) * piece / _WAVE_MM)) * _POINTS_IN_WAVE
    wave = [
        polar(
            vertex,
            piece + _WAVE_DEPTH_MM * math.sin(math.tau * at / _POINTS_IN_WAVE),
            start + angle * at / count,
        )
        for at in range(count + 1)
    ]
    sides = (start, start + angle)
    sheet.lines(wave, *((vertex, polar(vertex, dimension + 1.2, side)) for side in sides))
    sheet.line(wave[0], vertex, wave[-1], role="edge")
    angular(sheet, vertex, dimension, *sides, label)
