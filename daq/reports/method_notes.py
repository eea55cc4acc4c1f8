"""What the reader of a verdict must know of the method, the limits and the instrument."""

from collections.abc import Iterator

from daq.archive.protocol import Protocol
from daq.conformity.judgement import suitability
from daq.reports.paper.advice import without_advice
from daq.runs.evaluation import NO_ZERO_CHECK


def method_notes(protocol: Protocol) -> Iterator[str]:
    """Leaves out the questions put to the operator, and what an instrument's own data say."""
    for result in protocol.evaluation.results:
        if (judgement := result.judgement) and judgement.instrument_suitable is False:
            yield f"{result.title}. {suitability(judgement.criterion, judgement.error_limit)}"
    characteristics = protocol.plan.characteristics
    used = {equipment for one in characteristics for equipment in one.equipment}
    standing = {note.en for one in characteristics for note in one.standing_notes()}
    standing -= {note.en for equipment in used for note in equipment.source_notes()}
    for note in protocol.evaluation.notes:
        if note.en in standing or note.en == NO_ZERO_CHECK.en:
            yield without_advice(note)
