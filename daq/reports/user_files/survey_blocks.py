"""A file's survey and its verdict, for people and for scripts."""

from dataclasses import asdict, replace
from decimal import Decimal

from daq.files.point_units import unit_symbol
from daq.geometry.findings import Survey
from daq.geometry.form_method import FormMethod
from daq.geometry.measure_names import MEASURE_NAMES, fitting_name
from daq.geometry.trace import Trace
from daq.language import _, local
from daq.plans.characteristic import Characteristic
from daq.plans.results import Result
from daq.quantities.numbers import figure
from daq.reports.document import Block, Table, bullets, listed, titled
from daq.reports.lines import Span, Style
from daq.reports.results import result_blocks
from daq.reports.text_drawings.profiles import profile_figure

_SHOWN = ("x", "y", "radius")


def survey_json(survey: Survey, method: FormMethod) -> dict[str, object]:
    """A survey for scripts, in the file's units."""
    public = _figures(survey) | method.public(survey.form)
    public["unfiltered"] = survey.unfiltered and _figures(survey.unfiltered)
    if survey.journals:
        public["journals"] = [
            {"from": one.sections[0].z, "to": one.sections[-1].z, "diameter": one.size}
            | _figures(replace(one, untestable=survey.untestable))
            for one in survey.journals
        ]
    if survey.harmonics:
        public["harmonics"] = list(map(asdict, survey.harmonics))
    if survey.sections:
        public["sections"] = list(map(asdict, survey.sections))
    return public | {"warnings": [text.en for text in (*survey.warnings, *survey.doubts)]}


def _figures(survey: Survey) -> dict[str, object]:
    public: dict[str, object] = {"n": survey.count}
    for fitting, reference in survey.references.items():
        public[fitting] = reference and {**reference.where, "deviation": reference.deviation}
    for measure, span in survey.spans.items():
        public[measure] = None if measure in survey.untestable else span
    return public


def survey_blocks(survey: Survey, unit: str, method: FormMethod) -> list[Block]:
    unit = str(unit_symbol(unit))
    references = {fitting: one for fitting, one in survey.references.items() if one}
    keys = _SHOWN if "radius" in next(iter(references.values())).where else ()
    rows = [
        [Span(str(fitting_name(fitting)))]
        + [Span(_number(value)) for value in (one.deviation, *map(one.where.__getitem__, keys))]
        for fitting, one in references.items()
    ]
    header = [unit, _(MEASURE_NAMES[survey.form]), *(["x", "y", "R"] if keys else [])]
    spans = [
        (_(MEASURE_NAMES[one]), f"{_number(span)} {unit} ({method.words(one)})")
        for one, span in survey.spans.items()
        if one not in survey.untestable
    ]
    spans += [(_("On the plot"), str(survey.trace_title))] if survey.trace_title else []
    plot = [trace_plot(survey.trace, unit)] if survey.trace else []
    return [Table(header, rows, "<" + ">" * (len(header) - 1)), *listed(spans), *plot]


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


def trace_plot(trace: Trace, unit: str) -> Block:
    return profile_figure(trace, lambda one: local(f"{figure(one)} {unit}"), unit)


def _number(value: float) -> str:
    return local(figure(round(Decimal(value), 6), 6))
