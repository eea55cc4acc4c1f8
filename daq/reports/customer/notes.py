"""Numbered notes on the method, and on what a callout names but is not judged."""

from collections.abc import Iterator

from daq.language import _
from daq.reports.customer.verdict import which
from daq.reports.paper.advice import without_advice
from daq.reports.protocols.document import decision_rules
from daq.reports.results.method_notes import accuracy_note, notes_on_result
from daq.reports.results.zero_notes import cleared_failure_notes, unchecked_zero_notes
from daq.runs.cautions import CAUTION_NOTES
from daq.workflows.batch_results import BatchResults, RequirementResults


class Notes:
    """The report's numbered notes. Those that the table refers to come first."""

    def __init__(self, results: BatchResults) -> None:
        rows = [row for section in results.sections for row in section.rows]
        self._of_row = {id(row): dict.fromkeys(_on_row(row)) for row in rows}
        of_rows = [text for texts in self._of_row.values() for text in texts]
        self.qualify_verdicts = bool(of_rows)
        self.texts = list(dict.fromkeys([*of_rows, *_on_parts(results)]))

    def numbers_for(self, row: RequirementResults) -> str:
        numbers = sorted(self.texts.index(text) + 1 for text in self._of_row[id(row)])
        return ", ".join(map(str, numbers))


def _on_row(row: RequirementResults) -> Iterator[str]:
    if row.is_dependent:
        yield _(
            "A part's limit is the maximum shown plus its bonus: how far its size lies from "
            "maximum material. A size that did not pass gives no bonus."
        )
    if row.requirement.by_mean:
        yield _(
            "The mean of the points is judged. If any point is outside the limits, the part "
            "cannot pass."
        )
    yield from accuracy_note(one.result for one in row.outcomes)
    for outcome in row.outcomes:
        yield from notes_on_result(outcome.characteristic, outcome.result)


def _on_parts(results: BatchResults) -> Iterator[str]:
    """Gives the decision rules, and says for which parts something went unchecked."""
    parts = results.parts
    yield from (str(rule) for _label, rule in decision_rules(*(one.protocol for one in parts)))
    failed = any(one.zero_has_failed for one in parts)
    yield from unchecked_zero_notes([one.protocol for one in parts], zero_has_failed=failed)
    yield from cleared_failure_notes(results.protocols)
    for note in CAUTION_NOTES.values():
        if noted := [one.label for one in parts if note in one.protocol.evaluation.notes]:
            yield str(note) + which(noted) * (len(noted) < len(parts))
    for caution in dict.fromkeys(text for one in parts for text in one.protocol.cautions):
        noted = [one.label for one in parts if caution in one.protocol.cautions]
        yield without_advice(caution) + which(noted) * (len(noted) < len(parts))
