"""One characteristic over many parts: its capability, histogram and control charts."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict
from decimal import Decimal

from daq.batch.capability import Index
from daq.batch.charts import Chart
from daq.batch.histogram import histogram, split_at_limits
from daq.batch.run_rules import RunRule
from daq.batch.values import BatchValues
from daq.files.table import listed
from daq.language import _, local
from daq.reports.charts import rounded
from daq.reports.document import (
    Bar,
    Block,
    ChartFigure,
    Field,
    Fields,
    Heading,
    HistogramFigure,
    beside,
    bullets,
)
from daq.standards.zones import Zone

_INDICES = ("cp", "cpk", "pp", "ppk")


def sample_json(sample: BatchValues) -> dict[str, object]:
    found, charts = sample.capability, sample.charts
    lengths = {
        key: getattr(found, key) for key in ("mean", "mean_range", "sigma_within", "sigma_overall")
    }
    indices: dict[str, Index | None] = {key: getattr(found, key) for key in _INDICES}
    return {
        "name": sample.name,
        "spec": sample.tolerance.spec if sample.tolerance else None,
        "unit": sample.unit.public_name,
        "n": found.n,
        "subgroup": sample.subgroup,
        **{key: None if value is None else sample.public(value) for key, value in lengths.items()},
        **{key: index and index.value for key, index in indices.items()},
        "intervals": {key: index and [index.lower, index.upper] for key, index in indices.items()},
        "out_of_tolerance": sample.outside,
        "normality": found.normality and asdict(found.normality),
        "outliers": [
            {"at": sample.labels[one.index], "value": sample.unit.public(one.value)}
            for one in sample.outliers
        ],
        "charts": charts
        and {key: _chart_json(sample, getattr(charts, key)) for key in ("location", "spread")},
        "warnings": [text.en for text in (*sample.notes, *found.warnings)],
    }


def sample_blocks(sample: BatchValues) -> list[Block]:
    spec = sample.tolerance.designation if sample.tolerance else ""
    blocks: list[Block] = [Heading(f"{sample.title}  {spec}".strip())]
    blocks += beside([Fields(list(_figures(sample)))], _histogram(sample))
    remarks: list[object] = [*sample.notes, *sample.capability.warnings]
    if charts := sample.charts:
        titles = (_("Single values"), _("Moving ranges"))
        titles = (_("Subgroup means"), _("Subgroup ranges")) if sample.subgroup > 1 else titles
        for title, chart in zip(titles, (charts.location, charts.spread), strict=True):
            blocks.append(_chart_figure(sample, title, chart))
            remarks += _signals(title, chart)
    remarks += [
        _(
            "{value} ({place}) is an outlier by Grubbs's test. It is counted all the same.",
            value=sample.unit.show_rounded(one.value),
            place=sample.labels[one.index],
        )
        for one in sample.outliers
    ]
    return blocks + bullets(remarks)


def _figures(sample: BatchValues) -> Iterator[Field]:
    found, unit = sample.capability, str(sample.unit.symbol)
    spread = sample.shown(found.sigma_overall or 0) / 10
    yield _("Values"), found.n
    if sample.zone:
        yield (
            _("Means outside the zone") if sample.of_means else _("Outside the zone"),
            sample.outside,
        )
    if sample.of_means or sample.with_point_outside > (sample.outside or 0):
        yield _("Parts with a point outside"), sample.with_point_outside
    for label, value in (
        (_("Mean"), found.mean),
        (
            _("σ within subgroups") if sample.subgroup > 1 else _("σ by moving ranges"),
            found.sigma_within,
        ),
        (_("σ overall"), found.sigma_overall),
    ):
        if value is not None:
            yield label, f"{rounded(sample.shown(value), spread)} {unit}"
    for key in _INDICES:
        if index := getattr(found, key):
            best, lower, upper = (f"{one:.2f}".replace("-", "−") for one in asdict(index).values())
            yield key.capitalize(), local(f"{best}  (95 %: {lower} … {upper})")
    if shape := found.normality:
        words = _("plausible") if shape.plausible else _("unlikely")
        yield _("Normality"), local(f"{words}, p = {shape.p_value:.2g}")


def histogram_figure(
    values: Sequence[Decimal], zone: Zone | None, shown: Callable[[Decimal], float], unit: str
) -> HistogramFigure:
    """`shown` turns a held value into a number of `unit`."""
    bars = [
        Bar(shown(one.lower), shown(one.upper), one.count, bool(one.outside))
        for one in split_at_limits(histogram(values, zone), values, zone)
    ]
    return HistogramFigure(bars, list(map(shown, zone.limits if zone else ())), unit)


def _histogram(sample: BatchValues) -> list[Block]:
    if not sample.values:
        return []
    return [histogram_figure(sample.values, sample.zone, sample.shown, str(sample.unit.symbol))]


def _chart_figure(sample: BatchValues, title: str, chart: Chart) -> ChartFigure:
    points = [None if one is None else sample.shown(one) for one in chart.points]
    lower, centre, upper = map(sample.shown, (chart.lower, chart.centre, chart.upper))
    return ChartFigure(
        title,
        points,
        lower,
        centre,
        upper,
        frozenset(one.index for one in chart.signals),
        sample.title,
    )


def _chart_json(sample: BatchValues, chart: Chart) -> dict[str, object]:
    levels = {key: sample.public(getattr(chart, key)) for key in ("lower", "centre", "upper")}
    signals = [{"point": one.index + 1, "rule": one.rule} for one in chart.signals]
    return {**levels, "signals": signals}


def _signals(title: str, chart: Chart) -> Iterator[str]:
    for rule in RunRule:
        if points := [one.index + 1 for one in chart.signals if one.rule is rule]:
            yield _(
                "{chart}. {rule}: at {points}.", chart=title, rule=rule.text, points=listed(points)
            )
