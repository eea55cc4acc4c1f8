"""Values judged against one tolerance, outside any protocol."""

from collections.abc import Sequence

from daq.language import Text
from daq.plans.characteristic import Characteristic
from daq.reports.document import Block, Fields, Heading, bullets
from daq.reports.results import result_blocks
from daq.reports.results.limits_blocks import tolerance_fields
from daq.reports.results.result_json import result_json
from daq.runs.results import Evaluation


def check_blocks(
    characteristic: Characteristic,
    evaluation: Evaluation,
    listing: list[Block],
    cautions: Sequence[Text] = (),
) -> list[Block]:
    [result], tolerance = evaluation.results, characteristic.limits.tolerance
    facts = [(fact.label, fact.value) for fact in characteristic.facts]
    return [
        Heading(tolerance.designation),
        Fields([*tolerance_fields(tolerance), *facts]),
        *listing,
        *result_blocks.drawing(result),
        *result_blocks.conclusion(result),
        *result_blocks.caution_blocks(cautions),
        *result_blocks.uncertainty(result),
        *bullets(_notes(characteristic, evaluation)),
    ]


def check_json(
    characteristic: Characteristic, evaluation: Evaluation, cautions: Sequence[Text] = ()
) -> dict[str, object]:
    notes = [note.en for note in (*cautions, *_notes(characteristic, evaluation))]
    return result_json(characteristic, evaluation.results[0]) | {"notes": notes}


def _notes(characteristic: Characteristic, evaluation: Evaluation) -> list[Text]:
    [result] = evaluation.results
    error_limit = result.judgement.error_limit if result.judgement else None
    notes = [*characteristic.accuracy_notes(error_limit), *evaluation.notes]
    said = [*result.notes, *(result.judgement.reasons if result.judgement else ())]
    return [note for note in notes if note not in said]
