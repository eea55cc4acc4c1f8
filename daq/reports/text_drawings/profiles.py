"""A profile drawn in braille dots: round a circle, or along a line."""

import math
from collections.abc import Callable, Iterable
from decimal import Decimal
from itertools import pairwise

from daq.geometry.trace import Trace
from daq.language import _
from daq.reports.document import MaterialFigure, ProfileFigure
from daq.reports.lines import Cells, Line, Span, Style

_POLAR_ROWS, _TRACE_ROWS, _CURVE_COLUMNS, _INDENT = 11, 5, 40, 2
# Before and after filtering.
_STYLES = (Style.FAINT, Style.ZONE)
# The bit of each dot in a braille character, by its column and its row.
_BITS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))
_BLANK = 0x2800
# The lowest point of a polar plot lies at this share of the radius.
_INNERMOST = 0.55

Dot = tuple[float, float]
# The least and the greatest value on a scale.
Extent = tuple[float, float]


class _Canvas:
    """Coordinates run from 0 to 1, rightward and upward."""

    def __init__(self, columns: int, rows: int, style: Style = Style.ZONE) -> None:
        self._cells = [[0] * columns for _row in range(rows)]
        self._right, self._top, self._style = 2 * columns - 1, 4 * rows - 1, style

    def join(self, dots: list[Dot]) -> None:
        for (x, y), (next_x, next_y) in pairwise(dots):
            steps = 1 + round(max(abs(next_x - x) * self._right, abs(next_y - y) * self._top))
            for step in range(steps + 1):
                self.dot(x + (next_x - x) * step / steps, y + (next_y - y) * step / steps)

    def dot(self, x: float, y: float) -> None:
        column, row = round(x * self._right), round((1 - y) * self._top)
        self._cells[row // 4][column // 2] |= _BITS[column % 2][row % 4]

    def lines(self, *covers: "_Canvas", indent: int = _INDENT) -> list[Line]:
        """Turns the canvas into lines, with the `covers` drawn over it.

        A cover's characters stand in place of its own, so they show without colour too.
        """
        rows = [Cells(indent + len(row)) for row in self._cells]
        for layer in (self, *covers):
            for row, cells in zip(rows, layer._cells, strict=True):
                for column, cell in enumerate(cells, start=indent):
                    if cell:
                        row.put(column, chr(_BLANK + cell), layer._style)
        return [row.spans() for row in rows]


def draw_profile(trace: Trace, width: int) -> list[Line]:
    """Draws a profile in braille dots.

    The reference is dotted. An unfiltered profile stands above the filtered one, or beside.
    """
    return _polar_plots(trace, width) if trace.polar else _straight_plots(trace, width)


def draw_material_curve(figure: MaterialFigure, width: int) -> list[Line]:
    """The level runs downward, and the ratio rightward."""
    columns = max(10, min(_CURVE_COLUMNS, width - 10))
    canvas = _Canvas(columns, _TRACE_ROWS)
    canvas.join([(ratio / 100, 1 - level / 100) for ratio, level in figure.points])
    labels = ["0", *[""] * (_TRACE_ROWS - 2), "100"]
    rows = [
        [Span(f"{label:>5} {'┤' if label else '│'}", Style.FAINT), *row]
        for label, row in zip(labels, canvas.lines(indent=0), strict=True)
    ]
    scale = f"{'':7}0{figure.ratio_name.center(columns - 4)}100"
    return [_title(figure.level_name), *rows, [Span(scale, Style.FAINT)]]


def profile_figure(
    trace: Trace, show: Callable[[Decimal], object], unit: str = ""
) -> ProfileFigure:
    """`show` words a height."""
    least, greatest = (show(_two_digits(one)) for one in trace.extent)
    ends = {"least": least, "greatest": greatest}
    sentences = [
        _("From {least} to +{greatest} about the mean line.", **ends)
        if trace.is_roughness
        else _("From {least} to +{greatest} about the least-squares reference.", **ends)
    ]
    if trace.before:
        span = show(_two_digits(max(trace.before) - min(trace.before)))
        sentences.append(_("Unfiltered, it spans {span}.", span=span))
    if trace.polar:
        sentences.append(_("0° is on the right, and angles run anticlockwise."))
    return ProfileFigure(trace, " ".join(sentences), unit)


def plot_titles(trace: Trace) -> tuple[str, str]:
    """The titles of the plots before and after filtering."""
    if trace.mean_line:
        return _("As traced, less its form, with the mean line"), _("Roughness profile")
    return _("Unfiltered"), _("Filtered")


def _polar_plots(trace: Trace, width: int) -> list[Line]:
    if not trace.before:
        return _polar(trace.positions, trace.deviations, trace.extent, Style.ZONE)
    curves = zip(plot_titles(trace), (trace.before, trace.deviations), _STYLES, strict=True)
    left, right = (
        [_title(title), *_polar(trace.positions, values, trace.extent_before, style)]
        for title, values, style in curves
    )
    if width < 2 * (_INDENT + 2 * _POLAR_ROWS):
        return left + right
    return [one + other for one, other in zip(left, right, strict=True)]


def _polar(
    angles: tuple[float, ...], heights: tuple[float, ...], extent: Extent, style: Style
) -> list[Line]:
    def dot(angle: float, height: float) -> Dot:
        radius = (_INNERMOST + (1 - _INNERMOST) * _share(height, extent)) / 2
        turn = math.radians(angle)
        return 0.5 + radius * math.cos(turn), 0.5 + radius * math.sin(turn)

    canvas = _Canvas(2 * _POLAR_ROWS, _POLAR_ROWS, style)
    points = list(zip(angles, heights, strict=True))
    for (angle, height), (next_angle, next_height) in pairwise(
        [*points, (angles[0] + 360, heights[0])]
    ):
        # A gap in the turn is left open, and the rest follows the circle and not its chord.
        if (gap := next_angle - angle) <= 60:
            shares = [step / 4 for step in range(5)]
            canvas.join(
                [dot(angle + gap * at, height + (next_height - height) * at) for at in shares]
            )
        canvas.dot(*dot(angle, height))
    for angle in range(0, 360, 15):
        canvas.dot(*dot(angle, 0))
    canvas.dot(0.5, 0.5)
    return canvas.lines()


def _straight_plots(trace: Trace, width: int) -> list[Line]:
    columns, ends = max(10, width - 2 * _INDENT), (trace.positions[0], trace.positions[-1])

    def curve(points: Iterable[Dot], extent: Extent, style: Style) -> _Canvas:
        canvas = _Canvas(columns, _TRACE_ROWS, style)
        canvas.join([(_share(at, ends), _share(height, extent)) for at, height in points])
        return canvas

    # Roughness may be far smaller than the waviness under it, so it has a scale of its own.
    extent = trace.extent if trace.mean_line else trace.extent_before
    after = curve(trace.within_used(trace.deviations), extent, Style.ZONE)
    for column in range(0, columns, 2):
        after.dot(column / columns, _share(0, extent))
    lines = after.lines() + _used_mark(trace, columns)
    if not trace.before:
        return lines
    points = zip(trace.positions, trace.before, strict=True)
    before = curve(points, trace.extent_before, Style.FAINT)
    mean_line = curve(trace.within_used(trace.mean_line), trace.extent_before, Style.STRONG)
    upper, lower = map(_title, plot_titles(trace))
    return [upper, *before.lines(mean_line), lower, *lines]


def _used_mark(trace: Trace, columns: int) -> list[Line]:
    """A bracket under the part of the trace that was evaluated."""
    if not trace.used:
        return []
    ends = trace.positions[0], trace.positions[-1]
    first, last = (round(_share(at, ends) * (columns - 1)) for at in trace.used)
    word, room = " " + _("evaluation length") + " ", max(0, last - first - 1)
    bracket = (word if len(word) <= room else "").center(room, "─")
    return [[Span(f"{' ' * (_INDENT + first)}└{bracket}┘", Style.FAINT)]]


def _title(text: str) -> Line:
    return [Span(" " * _INDENT + text.ljust(2 * _POLAR_ROWS), Style.FAINT)]


def _share(value: float, extent: Extent) -> float:
    least, greatest = extent
    return (value - least) / (greatest - least) if greatest > least else 0.5


def _two_digits(value: float) -> Decimal:
    return Decimal(f"{value:.2g}")
