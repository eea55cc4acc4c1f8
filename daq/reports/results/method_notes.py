"""What the reader of a verdict must know of the method, the limits and the instrument."""

from collections.abc import Iterator

from daq.archive.protocol import Protocol
from daq.conformity.judgement import suitability
from daq.language import Text, _
from daq.plans.characteristic import Characteristic
from daq.plans.results import METHOD_LABEL, Result
from daq.reports.paper.advice import without_advice
from daq.runs.cautions import CAUTION_NOTES, NO_ZERO_CHECK
from daq.runs.events import Progress
from daq.runs.zero_checks import lacks_zero_check


def method_notes(protocol: Protocol, *, zero_has_failed: bool = False) -> Iterator[str]:
    """Leaves out the questions put to the operator, and what an instrument's own data say."""
    for result in protocol.evaluation.results:
        yield from (f"{result.title}. {note}" for note in _if_too_coarse(result))
        yield from (f"{result.title}. {without_advice(note)}" for note in result.caveats)
    standing = {note.en for one in protocol.plan.characteristics for note in _standing(one)}
    cautions = {note.en for note in CAUTION_NOTES.values()}
    for note in protocol.evaluation.notes:
        if note.en in standing or note.en in cautions:
            yield without_advice(note)
        elif note.en == NO_ZERO_CHECK.en:
            said = unchecked_zero_note(zero_has_failed=zero_has_failed)
            yield f"{said.rstrip('.')}{_which_unchecked(protocol)}."
    yield from map(str, protocol.cautions)


def unchecked_zero_note(*, zero_has_failed: bool) -> str:
    """Where a check in the batch has failed, the stored note would seem to deny that check."""
    if zero_has_failed:
        return _("No zero check before the readings is recorded in the part's own protocol.")
    return str(NO_ZERO_CHECK)


def notes_on_result(characteristic: Characteristic, result: Result) -> list[str]:
    """The notes on method that concern one result."""
    methods = [f"{one.label}: {one.value}." for one in result.findings_under(METHOD_LABEL)]
    standing = map(without_advice, [*_standing(characteristic), *result.caveats])
    return [*methods, *map(str, _if_too_coarse(result)), *standing]


def _which_unchecked(protocol: Protocol) -> str:
    """Names the characteristics, unless the note holds for them all."""
    plan, progress = protocol.plan, Progress(protocol.events)
    titles = [
        str(one.title) for one in plan.characteristics if lacks_zero_check(plan, progress, one)
    ]
    return f" ({', '.join(titles)})" if 0 < len(titles) < len(plan.characteristics) else ""


def _if_too_coarse(result: Result) -> Iterator[Text]:
    if (judgement := result.judgement) and judgement.instrument_suitable is False:
        yield suitability(judgement.criterion, judgement.error_limit)


def _standing(characteristic: Characteristic) -> list[Text]:
    of_equipment = {note.en for one in characteristic.equipment for note in one.source_notes()}
    return [note for note in characteristic.standing_notes() if note.en not in of_equipment]
