"""What the reader of a verdict must know of the method, the limits and the instrument."""

from collections.abc import Iterable, Iterator

from daq.archive.protocol import Protocol
from daq.conformity.judgement import suitability
from daq.language import Text
from daq.plans.characteristic import Characteristic
from daq.plans.results import METHOD_LABEL, Result
from daq.reports.paper.advice import without_advice
from daq.reports.words import with_note
from daq.runs.cautions import CAUTION_NOTES


def method_notes(protocol: Protocol) -> Iterator[str]:
    """Leaves out the questions put to the operator, the zero, and an instrument's own data."""
    for result in protocol.plan.distinctly_titled(protocol.shown_results):
        yield from (with_note(result.title, note) for note in _if_too_coarse(result))
        yield from (with_note(result.title, without_advice(note)) for note in result.caveats)
    standing = {note.en for one in protocol.plan.characteristics for note in _standing(one)}
    cautions = {note.en for note in CAUTION_NOTES.values()}
    for note in protocol.evaluation.notes:
        if note.en in standing or note.en in cautions:
            yield without_advice(note)
    yield from map(str, protocol.cautions)


def notes_on_result(characteristic: Characteristic, result: Result) -> list[str]:
    """The notes on method that concern one result, apart from the instrument's accuracy."""
    methods = [f"{one.label}: {one.value}." for one in result.findings_under(METHOD_LABEL)]
    standing = map(without_advice, [*_standing(characteristic), *result.caveats])
    return [*methods, *standing]


def accuracy_note(results: Iterable[Result]) -> list[str]:
    """Says once that the instrument is too coarse for these results, at its greatest error."""
    coarse = [
        (one.judgement.error_limit or 0, str(note))
        for one in results
        if one.judgement
        for note in _if_too_coarse(one)
    ]
    return [max(coarse)[1]] if coarse else []


def _if_too_coarse(result: Result) -> Iterator[Text]:
    if (judgement := result.judgement) and judgement.instrument_suitable is False:
        yield suitability(judgement.criterion, judgement.error_limit)


def _standing(characteristic: Characteristic) -> list[Text]:
    of_equipment = {note.en for one in characteristic.equipment for note in one.source_notes()}
    return [note for note in characteristic.standing_notes() if note.en not in of_equipment]
