"""A characteristic's control charts, and what is said of them."""

from collections.abc import Callable, Iterator, Sequence

from daq.batch.charts import Chart
from daq.batch.run_rules import RunRule
from daq.batch.subgroups import sizes_of
from daq.batch.values import BatchValues
from daq.files.text import first_few
from daq.language import _
from daq.reports.document import Block, ChartFigure, beside

# Two charts of so few points stand side by side on paper.
_MOST_IN_HALF = 50


def chart_blocks(sample: BatchValues) -> list[Block]:
    """Draws the control charts. Of several points, only the worst one is charted."""
    figures = [
        _figure(sample, title, chart, is_first=not place)
        for place, (title, chart) in enumerate(_titled_charts(sample, sample.worst()))
    ]
    are_short = all(len(one.points) <= _MOST_IN_HALF for one in figures)
    return beside(figures[:1], figures[1:]) if are_short else list(figures)


def chart_remarks(sample: BatchValues) -> Iterator[str]:
    """Explains the marks and the limits, and lists the signals of every point's charts."""
    if (worst := sample.worst()).charts and sample.subgroups_outside:
        yield _("On the chart, ✗ marks a part that is out of tolerance, or its subgroup.")
    if sample.baseline and (worst.charts or worst.p_chart):
        yield _("Subgroups that set the control limits: the first {count}.", count=sample.baseline)
    for series in sample.series:
        for title, chart in _titled_charts(sample, series):
            for rule in RunRule:
                if places := [one.index for one in chart.signals if one.rule is rule]:
                    yield f"{title}. {rule.text}: {_points_named(sample, series, places)}."


def of_point(what: object, point: BatchValues) -> str:
    return _("{what}, point {point}", what=what, point=point.title)


def _points_named(sample: BatchValues, series: BatchValues, places: Sequence[int]) -> str:
    if labels := _part_labels(sample, series):
        return _("at part No. {parts}", parts=first_few([labels[place] for place in places]))
    numbers = first_few([place + 1 for place in places])
    if series.subgroup_size > 1:
        return _("at subgroup {numbers}", numbers=numbers)
    return _("at value {numbers}, counted in order", numbers=numbers)


def _part_labels(sample: BatchValues, series: BatchValues) -> list[str]:
    """Names the part at each point of a chart of single parts. A gap has an empty name."""
    if not sample.outcomes or series.subgroup_size > 1:
        return []
    labels, sizes = iter(series.labels), sizes_of(series.grouping, len(series.values))
    return [str(next(labels)) if size else "" for size in sizes]


def _titled_charts(sample: BatchValues, series: BatchValues) -> list[tuple[str, Chart]]:
    if series.p_chart:
        title = _("Nonconforming in subgroups of {size}, %", size=series.subgroup_size)
        return [(_("Nonconforming, %") if series.p_chart.levels else title, series.p_chart)]
    if not (charts := series.charts):
        return []
    titles = [_("Single values"), _("Moving ranges")]
    titles = [_("Subgroup means"), _("Subgroup ranges")] if series.subgroup_size > 1 else titles
    titles = titles if series is sample else [of_point(one, series) for one in titles]
    return list(zip(titles, (charts.location, charts.spread), strict=True))


def _figure(sample: BatchValues, title: str, chart: Chart, *, is_first: bool) -> ChartFigure:
    shown: Callable[[float], float] = _percent if sample.is_attribute else sample.shown
    marks_parts = is_first and not sample.is_attribute
    labels = _part_labels(sample, series := sample.worst())
    counted = _("subgroup") if series.subgroup_size > 1 else _("in order")
    return ChartFigure(
        title,
        [None if one is None else shown(one) for one in chart.points],
        shown(chart.lower),
        shown(chart.centre),
        shown(chart.upper),
        frozenset(one.index for one in chart.signals),
        sample.title,
        [list(map(shown, levels)) for levels in chart.levels],
        sample.subgroups_outside if marks_parts else frozenset(),
        _("part No.") if labels else counted,
        labels,
    )


def _percent(share: float) -> float:
    return 100 * share
