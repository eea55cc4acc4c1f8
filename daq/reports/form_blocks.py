"""A file's survey and a profile's roughness, for people and for scripts."""

from dataclasses import asdict
from decimal import Decimal

from daq.geometry.findings import Survey
from daq.geometry.names import MEASURE_NAMES, fitting_name
from daq.geometry.roughness import Roughness
from daq.geometry.trace import Trace
from daq.language import N_, _, local
from daq.plans.characteristic import Characteristic
from daq.plans.results import Result
from daq.quantities.numbers import figure
from daq.reports import result_blocks
from daq.reports.document import Block, Fields, Table, bullets, listed, titled
from daq.reports.lines import Span, Style
from daq.reports.plots import profile_figure

_UNITS = {"mm": N_("mm"), "um": N_("µm"), "in": N_("in")}
_SHOWN = ("x", "y", "radius")


def survey_json(survey: Survey) -> dict[str, object]:
    """A survey for scripts, in the file's units."""
    public: dict[str, object] = {"n": survey.count}
    for fitting, reference in survey.references.items():
        public[fitting] = reference and {**reference.where, "deviation": reference.deviation}
    public |= {str(measure): span for measure, span in survey.spans.items()}
    if survey.harmonics:
        public["harmonics"] = list(map(asdict, survey.harmonics))
    if survey.sections:
        public["sections"] = list(map(asdict, survey.sections))
    return public | {"warnings": [text.en for text in (*survey.warnings, *survey.doubts)]}


def survey_blocks(survey: Survey, unit: str) -> list[Block]:
    unit = _(_UNITS[unit])
    references = {fitting: one for fitting, one in survey.references.items() if one}
    keys = _SHOWN if "radius" in next(iter(references.values())).where else ()
    rows = [
        [Span(str(fitting_name(fitting)))]
        + [Span(_number(value)) for value in (one.deviation, *map(one.where.__getitem__, keys))]
        for fitting, one in references.items()
    ]
    header = [unit, _(MEASURE_NAMES[survey.form]), *(["x", "y", "R"] if keys else [])]
    spans = [
        (_(MEASURE_NAMES[one]), f"{_number(span)} {unit}") for one, span in survey.spans.items()
    ]
    plot = [_plot(survey.trace, unit)] if survey.trace else []
    return [Table(header, rows, "<" + ">" * (len(header) - 1)), *listed(spans), *plot]


def roughness_json(found: Roughness) -> dict[str, object]:
    figures = {key: getattr(found, key) for key in ("ra", "rz", "rmax", "sm", "s", "tp", "lengths")}
    return figures | {"warnings": [text.en for text in found.warnings]}


def roughness_blocks(found: Roughness, unit: str) -> list[Block]:
    unit = _(_UNITS[unit])
    figures = [
        (name, "—" if value is None else local(f"{Decimal(f'{value:.4g}'):f} {its_unit}"))
        for name, value, its_unit in (
            ("Ra", found.ra, unit),
            ("Rz", found.rz, unit),
            ("Rmax", found.rmax, unit),
            ("Sm", found.sm, _("mm")),
            ("S", found.s, _("mm")),
        )
    ]
    figures.append((_("Sampling lengths"), str(found.lengths)))
    shares = [Span("tp, %"), *(Span(f"{share:.0f}") for share in found.tp.values())]
    bearing = Table(["p, %", *map(str, found.tp)], [shares], "<" + ">" * len(found.tp))
    return [Fields(figures), bearing, _plot(found.trace, unit)]


def verdict_blocks(characteristic: Characteristic, result: Result) -> list[Block]:
    if not result.values:
        return []
    blocks = titled(result.title, result_blocks.findings(result))
    notes = list(result.notes)
    if result.judgement:
        blocks += result_blocks.drawing(result) + result_blocks.conclusion(result)
        blocks += result_blocks.uncertainty(result)
        notes = [
            one
            for one in characteristic.accuracy_notes(result.judgement.error_limit)
            if one not in notes
        ]
        notes += characteristic.instrument.source_notes() if characteristic.instrument else []
    return blocks + bullets(notes, Style.FAINT)


def _plot(trace: Trace, unit: str) -> Block:
    return profile_figure(trace, lambda one: local(f"{figure(one)} {unit}"), unit)


def _number(value: float) -> str:
    return local(figure(round(Decimal(value), 6), 6))
