"""Histograms, control charts and the normal curve, for paper."""

import numpy
from matplotlib.figure import Figure as Sheet
from matplotlib.ticker import MaxNLocator

from daq.language import _
from daq.reports.charts import rounded
from daq.reports.document import ChartFigure, CurveFigure, HistogramFigure
from daq.reports.drawings.inks import INKS, ZONE_TINT
from daq.reports.lines import Style
from daq.reports.paper.sheet import NARROWEST_MM, new_sheet

_INK, _RED = INKS[Style.ZONE], INKS[Style.BAD]
_MOST_MARKED = 200


def histogram(figure: HistogramFigure) -> Sheet:
    sheet, axes = new_sheet(NARROWEST_MM, 38, right_mm=5)
    starts, widths = figure.edges[:-1], numpy.diff(figure.edges)
    for counts, fill in ((figure.counts, ZONE_TINT), (figure.outside, _RED)):
        axes.bar(starts, counts, widths, align="edge", color=fill, edgecolor=_INK, linewidth=0.5)
    for limit in figure.limits:
        axes.axvline(limit, color=_RED, linewidth=0.9, linestyle="--")
    axes.xaxis.set_major_locator(MaxNLocator(4))
    axes.xaxis.set_major_formatter("{x:.8g} " + figure.unit)
    axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))
    axes.set_ylabel(_("Values"))
    return sheet


def control_chart(figure: ChartFigure) -> Sheet:
    sheet, axes = new_sheet(178, 27, right_mm=16)
    points = numpy.array(figure.points, dtype=float)
    marker = "o" if len(points) <= _MOST_MARKED else ""
    axes.plot(range(1, len(points) + 1), points, color=_INK, lw=0.6, marker=marker, markersize=2)
    flagged = numpy.array(sorted(figure.flagged)[:_MOST_MARKED], dtype=int)
    axes.plot(flagged + 1, points[flagged], "x", color=_RED, markeredgewidth=1.2)
    levels = (figure.lower, figure.centre, figure.upper)
    for level, dashes in zip(levels, ("--", "-", "--"), strict=True):
        axes.axhline(level, color="black", linewidth=0.5, linestyle=dashes)
    axes.set_yticks(levels, [rounded(level, figure.upper - figure.lower) for level in levels])
    axes.yaxis.tick_right()
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set_ylabel(figure.title.replace(" ", "\n", 1))
    return sheet


def normal_curve(figure: CurveFigure) -> Sheet:
    sheet, axes = new_sheet(NARROWEST_MM, 42, right_mm=5)
    scores = numpy.linspace(-3.5, 3.5, 281)
    clearances, heights = figure.mean + figure.sigma * scores, numpy.exp(-(scores**2) / 2)
    axes.plot(clearances, heights, color=_INK, linewidth=1)
    for side, fill, name in (
        (clearances <= 0, "#f3d9b1", _("interference")),
        (clearances >= 0, ZONE_TINT, _("clearance")),
    ):
        axes.fill_between(clearances, heights, where=side.tolist(), color=fill, label=name)
    axes.axvline(0, ymax=0.75, color="black", linewidth=1)
    axes.set(ylim=(0, 1.4), yticks=[])
    axes.spines["left"].set_visible(False)
    axes.xaxis.set_major_locator(MaxNLocator(5))
    axes.xaxis.set_major_formatter("{x:g} " + _("µm"))
    axes.legend(loc="upper center", ncols=2, framealpha=1, edgecolor="white")
    return sheet
