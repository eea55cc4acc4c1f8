"""One characteristic's statistics, for scripts."""

from collections import Counter
from dataclasses import asdict

from daq.batch.capability import INDICES
from daq.batch.charts import Chart
from daq.batch.values import BatchValues
from daq.batch.warnings import warnings

_LENGTHS = ("mean", "mean_range", "sigma_within", "sigma_overall")


def sample_json(sample: BatchValues) -> dict[str, object]:
    """One characteristic's statistics, as JSON.

    Where there are several points, each index is the least, and the rest is of the worst.
    """
    worst, outcomes = sample.worst(), sample.outcomes
    verdicts = outcomes.verdicts if outcomes else ()
    spec = sample.tolerance.spec if sample.tolerance else sample.callout.en
    return {
        "name": sample.name,
        "balloon": sample.balloon,
        "spec": spec or None,
        "unit": sample.unit.public_name,
        **_series_json(sample),
        "subgroup": worst.subgroup_size,
        "baseline": sample.baseline,
        "verdict": sample.verdict,
        "verdicts": dict(Counter(filter(None, verdicts))) if outcomes else None,
        "with_point_outside": outcomes and outcomes.with_point_outside,
        "worst_point": None if worst is sample else _point_name(worst),
        "points": [{"point": _point_name(one), **_series_json(one)} for one in sample.points],
        "warnings": [text.en for text in warnings(sample)],
    }


def _series_json(sample: BatchValues) -> dict[str, object]:
    worst = sample.worst()
    found, charts = worst.capability, worst.charts
    lengths = {key: getattr(found, key) for key in _LENGTHS}
    indices = {key: getattr(sample.worst(key).capability, key) for key in INDICES}
    return {
        "n": sample.parts,
        **{key: None if value is None else sample.public(value) for key, value in lengths.items()},
        **{key: index and index.value for key, index in indices.items()},
        "intervals": {key: index and [index.lower, index.upper] for key, index in indices.items()},
        "percentile": _percentile_json(sample.worst_skewed),
        "out_of_tolerance": sample.outside,
        "normality": found.normality and asdict(found.normality),
        "outliers": [
            {"at": series.labels[one.index], "value": sample.unit.public(one.value)}
            | ({} if series is sample else {"point": _point_name(series)})
            for series in sample.series
            for one in series.outliers
        ],
        "charts": charts
        and {key: _chart_json(sample, getattr(charts, key)) for key in ("location", "spread")},
        "p_chart": sample.p_chart
        and _chart_json(sample, sample.p_chart) | {"shares": sample.p_chart.points},
    }


def _percentile_json(series: BatchValues | None) -> dict[str, object] | None:
    if not (series and (found := series.percentiles)):
        return None
    lengths = {key: series.public(getattr(found, key)) for key in ("lower", "median", "upper")}
    return asdict(found) | lengths


def _chart_json(sample: BatchValues, chart: Chart) -> dict[str, object]:
    return {
        **{key: sample.public(getattr(chart, key)) for key in ("lower", "centre", "upper")},
        "levels": [list(map(sample.public, levels)) for levels in chart.levels] or None,
        "signals": [{"point": one.index + 1, "rule": one.rule} for one in chart.signals],
    }


def _point_name(point: BatchValues) -> str:
    return point.title if isinstance(point.title, str) else point.title.en
