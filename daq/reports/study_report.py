"""The report on a gauge R&R study."""

from collections.abc import Sequence
from dataclasses import asdict

from daq.batch.grr import Acceptability, GaugeStudy, Variation
from daq.batch.values import in_public_unit, in_shown_unit
from daq.language import N_, _, local
from daq.reports.charts import rounded
from daq.reports.document import (
    Block,
    Document,
    Fields,
    Heading,
    Paragraph,
    Signatures,
    Table,
    bullets,
)
from daq.reports.lines import Span, Style
from daq.reports.protocol_document import simulated_banner
from daq.workflows.gauge_studies import Studied

_SIGMAS = ("ev", "av", "grr", "pv", "tv")
_VERDICTS = {
    Acceptability.ACCEPTABLE: (Span("✓", Style.GOOD), N_("Under 10 % is acceptable.")),
    Acceptability.MARGINAL: (
        Span("?", Style.DOUBT),
        N_("From 10 to 30 % may be acceptable for some uses."),
    ),
    Acceptability.UNACCEPTABLE: (Span("✗", Style.BAD), N_("Over 30 % is not acceptable.")),
}


def study_json(studied: Studied) -> dict[str, object]:
    study = studied.study

    def public(variation: Variation) -> dict[str, object]:
        sigmas = {key: in_public_unit(getattr(variation, key), studied.unit) for key in _SIGMAS}
        return asdict(variation) | sigmas

    return {
        **{key: getattr(study, key) for key in ("appraisers", "parts", "trials")},
        "unit": studied.unit.public_name,
        "range": public(study.by_range),
        "anova": public(study.by_anova) | {"interaction_pooled": study.pooled},
        "warnings": [text.en for text in study.warnings],
    }


def study_document(studied: Studied) -> Document:
    study = studied.study
    cover = [
        (_("Source"), studied.source),
        (_("Size"), studied.tolerance.designation if studied.tolerance else "—"),
        (_("Appraisers × parts × trials"), f"{study.appraisers} × {study.parts} × {study.trials}"),
    ]
    pooled = _("The interaction is not significant, and is pooled with repeatability.")
    blocks: list[Block] = [
        Fields(cover),
        _components(studied),
        _conclusion(study),
        *bullets(study.warnings),
        Heading(_("Analysis of variance")),
        _anova(studied),
        *([Paragraph(pooled, Style.FAINT)] if study.pooled else []),
    ]
    blocks.append(Signatures([(_("Worked by"), ""), (_("Checked by"), "")]))
    return Document(_("Gauge R&R study"), blocks, banners=[simulated_banner()] * studied.simulated)


def _components(studied: Studied) -> Table:
    methods = (studied.study.by_range, studied.study.by_anova)
    names = (
        _("Repeatability, EV"),
        _("Reproducibility, AV"),
        _("Both, GRR"),
        _("Parts, PV"),
        _("Total, TV"),
    )
    spread = in_shown_unit(methods[0].grr, studied.unit) / 10
    rows = [
        [f"{name}, {studied.unit.symbol}"]
        + [rounded(in_shown_unit(getattr(one, key), studied.unit), spread) for one in methods]
        for name, key in zip(names, _SIGMAS, strict=True)
    ]
    for name, key, form in (
        (_("GRR, % of the total"), "grr_percent", ".2f"),
        (_("GRR, % of the tolerance"), "tolerance_percent", ".2f"),
        (_("Distinct categories, ndc"), "ndc", "d"),
    ):
        rows.append([name, *(_shown(getattr(one, key), form) for one in methods)])
    return _table(["", _("By range"), _("By ANOVA")], rows)


def _anova(studied: Studied) -> Table:
    squared = in_shown_unit(1, studied.unit) ** 2
    rows = [
        [
            str(row.source.text),
            str(row.freedom),
            *(_shown(one * squared, ".5g") for one in (row.sum_of_squares, row.mean_square)),
            _shown(row.f, ".2f"),
            _shown(row.p_value, ".3f"),
        ]
        for row in studied.study.table
    ]
    return _table(["", "df", "SS", "MS", "F", "p"], rows)


def _conclusion(study: GaugeStudy) -> Paragraph:
    if study.acceptability is None:
        return Paragraph(_("This study cannot judge the gauge."), lead=Span("?", Style.DOUBT))
    lead, verdict = _VERDICTS[study.acceptability]
    percent = _shown(study.deciding_percent, ".2f")
    words = [_("The greater GRR by ANOVA is {percent} %.", percent=percent), _(verdict)]
    if study.acceptability is Acceptability.MARGINAL and study.too_few_categories:
        words.append(_("It tells fewer than five categories of parts apart."))
    return Paragraph(" ".join(words), lead=lead)


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> Table:
    return Table(header, [list(map(Span, row)) for row in rows], "<" + ">" * (len(header) - 1))


def _shown(value: float | None, form: str) -> str:
    return "—" if value is None else local(format(value, form))
