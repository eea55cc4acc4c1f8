"""Each characteristic's part of a protocol: instrument, part, readings, diagram and verdict."""

from collections.abc import Iterator, Sequence

from daq.archive.protocol import Protocol
from daq.bench.instruments import Display, Instrument
from daq.bench.naming import with_id
from daq.conformity.judgement import suitability
from daq.language import N_, _, in_sense, local
from daq.plans.characteristic import Characteristic, Point
from daq.plans.results import Result
from daq.plans.steps import Step
from daq.practice.scale_reading import draw_scale
from daq.quantities.numbers import figure
from daq.reports.document import (
    Block,
    Caption,
    Field,
    Fields,
    Heading,
    ProfileFigure,
    Sketch,
    beside,
    listed,
)
from daq.reports.results import result_blocks
from daq.reports.results.limits_blocks import tolerance_fields
from daq.reports.words import source_word, with_balloon, with_callout
from daq.runs.evaluation import points_of
from daq.runs.events import Answered, Progress, ZeroChecked

_MOST_BANDS_BESIDE = 2


class Sections:
    """Builds the sections. An instrument is described, and a set-up sketched, only once."""

    def __init__(self, protocol: Protocol, progress: Progress) -> None:
        self._protocol, self._plan, self._progress = protocol, protocol.plan, progress
        self._described: Instrument | None = None
        self._sketched: set[object] = {None}

    def blocks(self) -> Iterator[Block]:
        for characteristic in self._plan.characteristics:
            name = characteristic.name
            results = [r for r in self._protocol.shown_results if r.characteristic == name]
            alone = len(results) == 1
            spec = characteristic.limits.tolerance.designation if characteristic.has_limits else ""
            spec = spec if spec and not characteristic.balloon else characteristic.requirement
            title = with_balloon(characteristic, characteristic.title)
            yield Heading(with_callout(title, spec if alone else ""))
            part: list[Field] = [(fact.label, fact.value) for fact in characteristic.facts]
            part += _limit_fields(results[0]) if alone else []
            accuracy = _accuracy(results[0]) if alone else []
            yield from beside(
                _captioned(_("Instrument"), [*self._instrument_fields(characteristic), *accuracy]),
                _captioned(_("Part and limits"), part),
            )
            for result in results:
                if not alone:
                    yield from (
                        Heading(result.title),
                        *listed(_limit_fields(result) + _accuracy(result)),
                    )
                yield from self._result(characteristic, result)

    def _result(self, characteristic: Characteristic, result: Result) -> Iterator[Block]:
        points = points_of(self._plan, characteristic, self._progress) if result.rows else []
        sources = [source_word(one.readings[0].source) if one.readings else "" for one in points]
        readings = result_blocks.readings_table(
            characteristic,
            result,
            as_parts=self._plan.is_series and self._protocol.gives_verdicts,
            sources=sources if len(sources) == len(result.rows) else (),
        )
        plots = result_blocks.plot(result) or _readings_plot(characteristic, points)
        written = [*self._sketches(characteristic), *readings]
        written += _scale_as_read(characteristic, result) + result_blocks.findings(result)
        gives_verdict = self._protocol.gives_verdicts and not self._plan.is_gauge_study
        budget = result_blocks.uncertainty(result, gives_verdict=gives_verdict)
        zones = result_blocks.drawing(result)
        if len(result.bands) > _MOST_BANDS_BESIDE:
            yield from (*beside(written, budget), *zones)
        else:
            yield from beside(written + budget, [*plots, *zones])
        if gives_verdict:
            yield from result_blocks.conclusion(result)

    def _sketches(self, characteristic: Characteristic) -> Iterator[Block]:
        for step in self._plan.steps:
            if step.characteristic == characteristic.name and step.sketch not in self._sketched:
                self._sketched.add(step.sketch)
                yield from (Caption(step.title), Sketch(step.sketch))

    def _instrument_fields(self, characteristic: Characteristic) -> list[Field]:
        instrument, again = characteristic.instrument, characteristic.instrument == self._described
        self._described = instrument
        named: list[Field] = [(_("Name"), with_id(instrument))] if instrument else []
        named += [(_("Name"), characteristic.gauge)] if characteristic.gauge else []
        particulars = instrument_fields(instrument) if instrument and not again else ()
        return [*named, *particulars, *self._set_up_fields(characteristic)]

    def _set_up_fields(self, characteristic: Characteristic) -> Iterator[Field]:
        """Every zero check and every answer, the wrong ones too."""
        for event in self._protocol.events:
            if not isinstance(event, ZeroChecked | Answered):
                continue
            step = self._plan.step(event.step)
            # A student's answers have a section of their own.
            is_scored = self._plan.teaches and isinstance(event, Answered)
            if step.characteristic == characteristic.name and not is_scored:
                yield outcome_of(event, step)


def outcome_of(event: ZeroChecked | Answered, step: Step) -> tuple[object, str]:
    if isinstance(event, Answered):
        right, wrong = N_("answered {answer}: right"), N_("answered {answer}: wrong")
        wrong = N_("answered {answer}: wrong; worked step shown") if event.shown else wrong
        answer = _("“{text}”", text=event.meaning) if event.meaning else event.answer
        return step.name_on_record, _(right if event.passed else wrong, answer=answer)
    if event.reading is None:
        said = (
            N_("vouched for by the operator")
            if event.passed
            else N_("the gauge did not confirm it")
        )
        return _("Zero check"), _(said)
    mark = N_("{value}: passed") if event.passed else N_("{value}: failed")
    return _("Zero check"), _(mark, value=event.reading.unit.show(event.reading.value, 3))


def instrument_fields(instrument: Instrument) -> Iterator[Field]:
    unit = instrument.unit
    yield _("Resolution"), unit.show(instrument.resolution)
    if vernier := instrument.vernier:
        yield _("Module of the vernier"), local(figure(round(vernier.module, 4)))
    yield in_sense("of an instrument|Range"), instrument.range_text
    if instrument.scale and not instrument.bounds_difference:
        yield _("Range of the scale"), f"±{unit.show(instrument.scale)}"
    if instrument.serial:
        yield _("Inventory number"), instrument.serial
    if instrument.certificate:
        yield _("Certificate"), instrument.certificate
    if instrument.calibration_date:
        yield _("Calibrated on"), local(instrument.calibration_date)
    if instrument.calibration_due:
        yield _("Calibrated until"), local(instrument.calibration_due)


def _captioned(caption: str, pairs: Sequence[Field]) -> list[Block]:
    return [Caption(caption), Fields(pairs)] if pairs else []


def _limit_fields(result: Result) -> list[Field]:
    return [*tolerance_fields(result.judgement.criterion.tolerance)] if result.judgement else []


def _accuracy(result: Result) -> list[Field]:
    if not ((judgement := result.judgement) and judgement.judged):
        return []
    return [(_("Accuracy"), suitability(judgement.criterion, judgement.error_limit))]


def _scale_as_read(characteristic: Characteristic, result: Result) -> list[Block]:
    """Draws a micrometer's scale at the last reading, as the lab report on micrometers asks."""
    instrument = characteristic.instrument
    readings = result.readings
    if not (readings and instrument and instrument.type.endswith("micrometer")):
        return []
    shown = f"[ {instrument.unit.show(readings[-1], places=3)} ]"
    if instrument.display is Display.THIMBLE and readings[-1] >= 0:
        shown = "\n".join(draw_scale(instrument, readings[-1:]))
    return [Caption(_("The scale at the last reading")), Sketch(shown)]


def _readings_plot(characteristic: Characteristic, points: Sequence[Point]) -> list[ProfileFigure]:
    plot = characteristic.plot(points)
    return [ProfileFigure(plot.trace, str(plot.caption))] if plot else []
