"""Figures as SVG, drawn to scale."""

import io
import math
import warnings
from dataclasses import dataclass
from decimal import Decimal
from textwrap import fill
from typing import assert_never

import matplotlib
import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Sheet

from daq.files.text import printable
from daq.language import _
from daq.quantities.angles import MINUTE
from daq.quantities.lengths import INCH, MICROMETRE
from daq.quantities.units import Unit
from daq.reports.document import (
    ChartFigure,
    CurveFigure,
    Figure,
    HistogramFigure,
    ProfileFigure,
    ZoneFigure,
)
from daq.reports.drawings.inks import INKS, RULE, ZONE_TINT
from daq.reports.lines import Style
from daq.reports.paper import charts
from daq.reports.paper.sheet import MM_PER_INCH, NARROWEST_MM, new_sheet
from daq.reports.zone_drawing import end_labels
from daq.standards.zones import Zone

_LOOK = {
    "font.family": "DejaVu Sans",
    "font.size": 7,
    # A $ in users' text is no formula.
    "text.parse_math": False,
    "svg.hashsalt": "gauge-daq",
    "axes.formatter.useoffset": False,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.color": RULE,
    "grid.linewidth": 0.4,
}
# Under a label, which the zero line would otherwise strike through.
_BLANK = {"facecolor": "white", "edgecolor": "none", "pad": 0.2}


@dataclass(frozen=True, slots=True)
class Picture:
    svg: bytes
    width_mm: float
    height_mm: float
    caption: str


def picture_of(figure: Figure) -> Picture:
    with matplotlib.rc_context(_LOOK), warnings.catch_warnings():  # type: ignore[arg-type]
        warnings.simplefilter("ignore", UserWarning)
        sheet, caption = _drawn(figure)
        svg = io.BytesIO()
        sheet.savefig(
            svg, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Type", "Format"))
        )
    width, height = sheet.get_size_inches() * MM_PER_INCH
    return Picture(svg.getvalue(), width, height, caption)


def _drawn(figure: Figure) -> tuple[Sheet, str]:
    match figure:
        case ZoneFigure():
            legend = _("× measured; the bar is the error limit.")
            return _zones(figure), legend if figure.values and figure.error_limit else ""
        case ProfileFigure():
            return _profile(figure), figure.caption
        case HistogramFigure():
            return charts.histogram(figure), ""
        case ChartFigure():
            return charts.control_chart(figure), ""
        case CurveFigure():
            return charts.normal_curve(figure), ""
    assert_never(figure)


def _zones(figure: ZoneFigure) -> Sheet:
    unit, nominal, bands = figure.unit, figure.nominal, figure.bands
    columns = len(bands) + bool(figure.values)
    one_sided = all(not band.zone.is_closed for band in bands)
    sheet, axes = new_sheet(max(NARROWEST_MM, min(170, 26 * columns)), 30 if one_sided else 42)
    for column, band in enumerate(bands):
        ends, labels = _drawn_ends(band.zone, figure), end_labels(band.zone, nominal, unit)
        lower, upper = (_height(figure, end) for end in ends)
        axes.bar(column, upper - lower, 0.5, lower, color=ZONE_TINT, edgecolor=INKS[Style.ZONE])
        for end, label, offset, side in zip(
            ends, labels, (-2.5, 1.5), ("top", "bottom"), strict=True
        ):
            place = (column, _height(figure, end))
            axes.annotate(
                label,
                place,
                (0, offset),
                "data",
                "offset points",
                ha="center",
                va=side,
                bbox=_BLANK,
            )
    names = [printable(str(band.label)) for band in bands]
    if figure.values:
        _mark_values(axes, figure)
        names.append(_("measured"))
    axes.axhline(0, color="black", linewidth=1.1)
    axes.use_sticky_edges = False
    axes.margins(y=0.24 if one_sided else 0.17)
    axes.set_xlim(-0.6, columns - 0.4)
    room = max(16, 44 // columns)
    axes.set_xticks(
        range(columns), [fill(one, room, max_lines=2, placeholder="…") for one in names]
    )
    axes.tick_params(axis="x", length=0)
    axes.spines["bottom"].set_visible(False)
    scale = str(unit.small_symbol) if unit.is_length else _("minutes")
    axes.set_ylabel(f"{scale}; 0 = {unit.show(nominal)}" if nominal else scale)
    return sheet


def _drawn_ends(zone: Zone, figure: ZoneFigure) -> tuple[Decimal, Decimal]:
    """On its open side a size's band reaches past every value, or a good one would look out."""
    least, greatest = zone.closed_at(figure.nominal).limits
    spare = (greatest - least) / 4
    if zone.upper is None:
        greatest = max([greatest, *(value + spare for value in figure.values)])
    elif zone.lower is None and figure.nominal:
        least = min([least, *(value - spare for value in figure.values)])
    return least, greatest


def _mark_values(axes: Axes, figure: ZoneFigure) -> None:
    zone, column = figure.judged_by or figure.bands[-1].zone, len(figure.bands)
    ends = [_height(figure, end) for end in zone.limits]
    axes.hlines(ends, 0.25, column + 0.45, colors=RULE, linewidth=0.6, linestyles="--", zorder=0)
    count = len(figure.values)
    across = column + min(0.16, 0.7 / count) * (numpy.arange(count) - (count - 1) / 2)
    up = numpy.array([_height(figure, value) for value in figure.values])
    inside = numpy.array([zone.margin(value) >= 0 for value in figure.values])
    error = _height(figure, figure.nominal + (figure.error_limit or 0))
    axes.vlines(across, up - error, up + error, "#999999", linewidth=0.6)
    for these, style in ((inside, Style.GOOD), (~inside, Style.BAD)):
        axes.plot(across[these], up[these], "x", color=INKS[style], markeredgewidth=1.1)


def _height(figure: ZoneFigure, value: Decimal) -> float:
    """Above the zero line, in micrometres, inches or minutes."""
    scale = {Unit.MM: MICROMETRE, Unit.INCH: INCH, Unit.ARCSEC: MINUTE}[figure.unit]
    return float((value - figure.nominal) / scale)


def _profile(figure: ProfileFigure) -> Sheet:
    trace = figure.trace
    unit, scale = (figure.unit, 1) if figure.unit else (_("µm"), 1000)
    heights = [scale * one for one in trace.deviations]
    sheet, axes = new_sheet(*(52, 43) if trace.polar else (NARROWEST_MM, 45), polar=trace.polar)
    ink = INKS[Style.ZONE]
    if not trace.polar:
        axes.plot(trace.positions, heights, color=ink, linewidth=1)
        axes.axhline(0, color="black", linewidth=0.6, linestyle="--")
        axes.set_ylabel(unit)
        return sheet
    least, greatest = min(*heights, 0), max(*heights, 0)
    span = greatest - least or 1
    angles = [math.radians(angle) for angle in (*trace.positions, trace.positions[0] + 360)]
    # Between far-apart points the line follows the circle and not its chord.
    turn = numpy.union1d(numpy.linspace(angles[0], angles[-1], 181), angles)
    axes.plot(turn, numpy.interp(turn, angles, [*heights, heights[0]]), color=ink, linewidth=1)
    axes.set_ylim(least - 1.6 * span, greatest + 0.1 * span)
    axes.set_xticks([quarter * math.pi / 2 for quarter in range(4)])
    axes.set_yticks([least, greatest], ["", ""])
    axes.tick_params(pad=-2)
    axes.spines["polar"].set_visible(False)
    between = f"{Decimal(f'{greatest - least:.3g}'):f} {unit}"
    axes.text(
        0.5,
        0.5,
        between,
        transform=axes.transAxes,
        ha="center",
        va="center",
        backgroundcolor="white",
    )
    return sheet
