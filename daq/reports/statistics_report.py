"""One characteristic over many parts: its capability, histogram and control charts."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal

from daq.batch.capability import INDICES
from daq.batch.histogram import histogram, split_at_limits
from daq.batch.values import BatchValues
from daq.batch.warnings import warnings
from daq.language import _, local
from daq.reports.chart_blocks import chart_blocks, chart_remarks, of_point
from daq.reports.document import (
    Bar,
    Block,
    Field,
    Fields,
    Heading,
    HistogramFigure,
    Table,
    beside,
    bullets,
)
from daq.reports.lines import Span
from daq.reports.statistics_summary import extent, index_figure, index_span, outside_span
from daq.reports.text_drawings.charts import rounded
from daq.reports.words import with_callout
from daq.standards.zones import Zone


def sample_blocks(sample: BatchValues) -> list[Block]:
    figures = _answer_figures(sample) if sample.is_attribute else _figures(sample)
    remarks = [*warnings(sample), *chart_remarks(sample), *_outliers(sample)]
    return [
        _heading(sample),
        *beside([Fields(list(figures))], [*_histogram(sample), *_points_table(sample)]),
        *chart_blocks(sample),
        *bullets(remarks),
    ]


def charts_alone(sample: BatchValues) -> list[Block]:
    """The histogram and the control charts, for too few parts to have indices."""
    drawn = [*_histogram(sample), *chart_blocks(sample)]
    remarks = bullets([*sample.notes, *chart_remarks(sample)])
    return [_heading(sample), *drawn, *remarks] if drawn else []


def _heading(sample: BatchValues) -> Heading:
    balloon = f"{sample.balloon}. " if sample.balloon else ""
    return Heading(with_callout(f"{balloon}{sample.title}", sample.callout))


def histogram_figure(
    values: Sequence[Decimal], zone: Zone | None, shown: Callable[[Decimal], float], unit: str
) -> HistogramFigure:
    """`shown` turns a held value into a number of `unit`."""
    bars = [
        Bar(shown(one.lower), shown(one.upper), one.count, bool(one.outside))
        for one in split_at_limits(histogram(values, zone), values, zone)
    ]
    return HistogramFigure(bars, list(map(shown, zone.limits if zone else ())), unit)


def _answer_figures(sample: BatchValues) -> Iterator[Field]:
    yield _("Parts"), sample.parts
    share = 100 * (sample.outside or 0) / max(1, sample.parts)
    yield _("Nonconforming"), local(f"{sample.outside}  ({share:.3g} %)")


def _figures(sample: BatchValues) -> Iterator[Field]:
    worst = sample.worst()
    found, unit = worst.capability, sample.unit.symbol
    yield _("Parts") if sample.points else _("Values"), sample.parts
    if sample.zone:
        label = _("Parts out of tolerance") if sample.points else _("Outside the zone")
        yield label, sample.outside
    if sample.values:
        yield _("Least and greatest"), extent(sample)
    if sample.points:
        yield _("Worst point"), worst.title
    within = _("σ within subgroups") if worst.subgroup_size > 1 else _("σ by moving ranges")
    for label, value in (
        (_("Mean"), found.mean),
        (within, found.sigma_within),
        (_("σ overall"), found.sigma_overall),
    ):
        if value is not None:
            yield label, f"{_length(worst, value)} {unit}"
    yield from _indices(sample)
    if shape := found.normality:
        words = _("plausible") if shape.plausible else _("unlikely")
        yield _("Normality"), local(f"{words}, p = {shape.p_value:.2g}")
    yield from _by_percentiles(sample)


def _indices(sample: BatchValues) -> Iterator[Field]:
    for key in INDICES:
        if index := getattr((series := sample.worst(key)).capability, key):
            best, lower, upper = map(index_figure, (index.value, index.lower, index.upper))
            label = _naming_point(key.capitalize(), series, sample)
            yield label, f"{best}  (95 %: {lower} … {upper})"


def _by_percentiles(sample: BatchValues) -> Iterator[Field]:
    if not ((series := sample.worst_skewed) and (found := series.percentiles)):
        return
    indices = (("Pp", found.pp), ("Ppk", found.ppk))
    yield (
        _naming_point(_("By ISO 22514"), series, sample),
        "; ".join(f"{name} {index_figure(value)}" for name, value in indices if value is not None),
    )
    yield _("Fitted curve"), found.curve.text
    ends = " … ".join(_length(series, one) for one in (found.lower, found.upper))
    yield _("Its 99.73 %"), f"{ends} {sample.unit.symbol}"


def _naming_point(label: str, series: BatchValues, sample: BatchValues) -> str:
    """Adds the point's name to a label, unless it is the worst point, which is the default."""
    return label if series is sample.worst() else of_point(label, series)


def _length(series: BatchValues, value: float | None) -> str:
    spread = series.shown(series.capability.sigma_overall or 0) / 10
    return "—" if value is None else rounded(series.shown(value), spread)


def _points_table(sample: BatchValues) -> list[Block]:
    if not sample.points:
        return []
    columns: dict[str, Callable[[BatchValues], Span]] = {
        _("Point"): lambda one: Span(str(one.title)),
        _("Outside"): outside_span,
    }
    if not sample.is_attribute:
        columns |= {
            _("Mean"): lambda one: Span(_length(one, one.capability.mean)),
            _("σ overall"): lambda one: Span(_length(one, one.capability.sigma_overall)),
            "Cpk": lambda one: index_span(one, "cpk"),
            "Ppk": lambda one: index_span(one, "ppk"),
        }
    rows = [[cell(point) for cell in columns.values()] for point in sample.points]
    return [Table(list(columns), rows, "<".ljust(len(columns), ">"))]


def _histogram(sample: BatchValues) -> list[Block]:
    if sample.is_attribute or not sample.values:
        return []
    return [histogram_figure(sample.values, sample.zone, sample.shown, str(sample.unit.symbol))]


def _outliers(sample: BatchValues) -> Iterator[str]:
    for series in sample.series:
        for one in series.outliers:
            place = series.labels[one.index]
            yield _(
                "{value} ({place}) is an outlier by Grubbs's test. It is counted all the same.",
                value=sample.unit.show_rounded(one.value),
                place=place if series is sample else of_point(place, series),
            )
