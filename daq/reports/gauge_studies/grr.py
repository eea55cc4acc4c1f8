"""The report on a gauge R&R study."""

from collections.abc import Sequence
from dataclasses import asdict
from decimal import Decimal

from daq.batch.grr import Acceptability, GaugeStudy, Variation
from daq.batch.grr_trials import Design
from daq.batch.values import in_public_unit, in_shown_unit
from daq.language import N_, _, local
from daq.reports.document import Block, Document, Field, Heading, Paragraph, Table, bullets
from daq.reports.gauge_studies.common import common_json, conclusion, framed, p_value
from daq.reports.lines import Span, Style
from daq.reports.text_drawings.charts import rounded
from daq.workflows.gauge_studies import Studied

_SIGMAS = {
    "ev": N_("Repeatability, EV"),
    "av": N_("Reproducibility, AV"),
    "grr": N_("Both, GRR"),
    "pv": N_("Parts, PV"),
    "tv": N_("Total, TV"),
}
_VERDICTS = {
    Acceptability.ACCEPTABLE: N_("Under 10 % is acceptable."),
    Acceptability.MARGINAL: N_("From 10 to 30 % may be acceptable for some uses."),
    Acceptability.UNACCEPTABLE: N_("Over 30 % is not acceptable."),
}


def study_json(studied: Studied[GaugeStudy]) -> dict[str, object]:
    study = studied.study

    def public(variation: Variation) -> dict[str, object]:
        return {
            key: in_public_unit(value, studied.unit) if key in _SIGMAS and value else value
            for key, value in asdict(variation).items()
        }

    return {
        **{key: getattr(study, key) for key in ("design", "appraisers", "parts", "trials")},
        "range": study.by_range and public(study.by_range),
        "anova": public(study.by_anova) | {"interaction_pooled": study.pooled},
        **common_json(studied),
    }


def study_document(studied: Studied[GaugeStudy]) -> Document:
    study = studied.study
    counts = f"{study.appraisers} × {study.parts} × {study.trials}"
    facts: list[Field] = [(_("Appraisers × parts × trials"), counts)]
    pooled = _("The interaction is not significant, and is pooled with repeatability.")
    body: list[Block] = [
        _components(studied),
        _conclusion(study),
        *bullets(study.warnings),
        Heading(_("Analysis of variance")),
        _anova(studied),
        *([Paragraph(pooled, Style.FAINT)] if study.pooled else []),
    ]
    return framed(_("Gauge R&R study"), studied, facts, body)


def _components(studied: Studied[GaugeStudy]) -> Table:
    study, unit = studied.study, studied.unit
    both = {_("By range"): study.by_range, _("By ANOVA"): study.by_anova}
    methods = {name: one for name, one in both.items() if one}
    spread = in_shown_unit(study.by_anova.grr, unit) / 10
    rows = [
        [f"{_(name)}, {unit.symbol}"]
        + [rounded(in_shown_unit(getattr(one, key), unit), spread) for one in methods.values()]
        for key, name in _SIGMAS.items()
        if study.design is not Design.ONE_APPRAISER or key not in ("av", "grr")
    ]
    for name, key, form in (
        (_("GRR, % of the total"), "grr_percent", ".2f"),
        (_("GRR, % of the tolerance"), "tolerance_percent", ".2f"),
        (_("Distinct categories, ndc"), "ndc", "d"),
    ):
        rows.append([name, *(_shown(getattr(one, key), form) for one in methods.values())])
    return _table(["", *methods], rows)


def _anova(studied: Studied[GaugeStudy]) -> Table:
    squared, table = in_shown_unit(1, studied.unit) ** 2, studied.study.table
    least = min(filter(None, (row.mean_square * squared for row in table)), default=1)
    # The least mean square keeps four digits, and the others line up with it.
    form = f".{max(0, 3 - Decimal(least).adjusted())}f"
    rows = [
        [
            str(row.source.text),
            str(row.freedom),
            *(_shown(one * squared, form) for one in (row.sum_of_squares, row.mean_square)),
            _shown(row.f, ".2f"),
            p_value(row.p_value),
        ]
        for row in table
    ]
    squares = (f"{name}, {studied.unit.symbol}²" for name in ("SS", "MS"))
    return _table(["", "df", *squares, "F", "p"], rows)


def _conclusion(study: GaugeStudy) -> Paragraph:
    percent, verdict = _shown(study.deciding_percent, ".2f"), study.acceptability
    words = [_("The greater GRR by ANOVA is {percent} %.", percent=percent)]
    words += [_(_VERDICTS[verdict])] if verdict else []
    if verdict is Acceptability.MARGINAL and study.too_few_categories:
        words.append(_("It tells fewer than five categories of parts apart."))
    return conclusion(verdict, words)


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Table:
    return Table(header, [list(map(Span, row)) for row in rows], "<" + ">" * (len(header) - 1))


def _shown(value: float | None, form: str) -> str:
    return "—" if value is None else local(format(value, form))
