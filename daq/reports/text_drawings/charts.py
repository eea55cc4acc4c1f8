"""Histograms, control charts and the normal curve, drawn in characters."""

import math
from collections.abc import Sequence

from daq.language import _, local
from daq.reports.document import ChartFigure, CurveFigure, HistogramFigure
from daq.reports.lines import Cells, Line, Span, Style, paragraph

_BARS = " ▁▂▃▄▅▆▇█"
_BAR_ROWS, _CHART_ROWS = 5, 9
_WIDEST_STEP = 4
_CURVE_COLUMNS, _CURVE_SIGMAS = 56, 3.5


def draw_histogram(figure: HistogramFigure, width: int) -> list[Line]:
    """Draws a histogram in characters.

    A limit has a column of its own, so that no bar is drawn on the wrong side of it.
    """
    bars, tallest = figure.bars, max(bar.count for bar in figure.bars)
    margin = max(5, len(str(tallest)) + 2)
    step = max(1, min(_WIDEST_STEP, (width - 2 * margin) // len(bars)))
    widest = max(bar.right - bar.left for bar in bars)
    columns: list[tuple[float, Style]] = []
    starts = {}
    for bar in bars:
        starts[bar.left] = len(columns)
        columns += [(0, Style.ZONE)] * (bar.left in figure.limits)
        span = max(bool(bar.count), round(step * (bar.right - bar.left) / widest))
        columns += [(bar.count / tallest, Style.BAD if bar.outside else Style.ZONE)] * span
    starts[bars[-1].right] = len(columns)
    rows = _bars(columns, margin, width)
    rows[0].put(0, str(tallest), Style.FAINT)
    axis, labels, free = Cells(width), Cells(width), 0
    axis.put(margin, "─" * len(columns), Style.FAINT)
    for value in figure.limits or (bars[0].left, bars[-1].right):
        column = margin + starts[value]
        text = local(f"{value:.8g}")
        axis.put(column, "▲" if figure.limits else "┬", Style.STRONG)
        labels.put(start := max(free, column - len(text) // 2), text)
        free = start + len(text) + 1
    labels.put(free, figure.unit, Style.FAINT)
    return [row.spans() for row in (*rows, axis, labels)]


def draw_chart(figure: ChartFigure, width: int) -> list[Line]:
    """Draws a control chart. If there are more points than columns, several share a column."""
    values = [point for point in figure.points if point is not None]
    lower, centre, upper = figure.lines
    least, greatest = min(figure.lower, *lower, *values), max(figure.upper, *upper, *values)
    labels = {level: rounded(level, figure.upper - figure.lower) for level in _levels(figure)}
    margin = max(map(len, labels.values())) + 1
    room, count = width - margin, len(figure.points)
    used = min(room, _WIDEST_STEP * count)
    rows = [Cells(width) for _row in range(_CHART_ROWS)]

    def row_of(value: float) -> Cells:
        share = (greatest - value) / (greatest - least) if greatest > least else 0.5
        return rows[round(share * (_CHART_ROWS - 1))]

    for level, label in labels.items():
        row_of(level).put(0, label.rjust(margin - 1), Style.FAINT)
    for line, rule in ((lower, "┄"), (upper, "┄"), (centre, "─")):
        for column in range(used):
            # The level of the last point that stands in this column or before it.
            level = line[((column + 1) * len(line) - 1) // used]
            row_of(level).put(margin + column, rule, Style.FAINT)
    for indices, mark in (
        (range(count), Span("•", Style.ZONE)),
        (figure.flagged, Span("◆", Style.DOUBT)),
        (figure.failed, Span("✗", Style.BAD)),
    ):
        for index in filter(range(count).__contains__, indices):
            if (point := figure.points[index]) is not None:
                row_of(point).put(margin + index * used // count, *mark)
    return [*paragraph(figure.title, width, Style.STRONG), *(row.spans() for row in rows)]


def draw_curve(figure: CurveFigure, width: int) -> list[Line]:
    count = min(_CURVE_COLUMNS, width - 4)
    per_column = 2 * _CURVE_SIGMAS * figure.sigma / count
    zero = round(count / 2 - figure.mean / per_column)
    scores = [((at - zero + 0.5) * per_column - figure.mean) / figure.sigma for at in range(count)]
    columns = [
        (math.exp(-(score**2) / 2), Style.DOUBT if at < zero else Style.ZONE)
        for at, score in enumerate(scores)
    ]
    axis, labels, zero = Cells(width), Cells(width), 2 + max(0, min(count - 1, zero))
    axis.put(2, "─" * count, Style.FAINT)
    axis.put(zero, "0", Style.STRONG)
    left, right = "← " + _("interference"), _("clearance") + " →"
    labels.put(2, left, Style.DOUBT)
    labels.put(2 + count - len(right), right, Style.ZONE)
    return [row.spans() for row in (*_bars(columns, 2, width), axis, labels)]


def rounded(value: float, spread: float) -> str:
    """Writes a value rounded to the third significant digit of `spread`."""
    # A smaller spread is only the noise of floats.
    places = max(0, min(9, 2 - math.floor(math.log10(spread)))) if spread > 1e-8 else 4
    return local(f"{value:z.{places}f}".replace("-", "−"))


def _levels(figure: ChartFigure) -> tuple[float, ...]:
    """The levels of the two control limits and the centre line.

    The centre comes last, so that it is the one seen where they fall into one row.
    """
    return figure.lower, figure.upper, figure.centre


def _bars(columns: Sequence[tuple[float, Style]], margin: int, width: int) -> list[Cells]:
    rows = [Cells(width) for _row in range(_BAR_ROWS)]
    for column, (share, style) in enumerate(columns, start=margin):
        eighths = math.ceil(share * 8 * _BAR_ROWS)
        for level, row in enumerate(reversed(rows)):
            row.put(column, _BARS[max(0, min(8, eighths - 8 * level))], style)
    return rows
