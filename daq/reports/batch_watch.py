"""A batch for someone who watches it being measured. The newest parts come first."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from daq.archive.protocol import Protocol
from daq.batch.values import BatchValues
from daq.language import _
from daq.reports.batch_report import remarks_cell, why_left_out
from daq.reports.document import Block, bullets
from daq.reports.lines import Style
from daq.reports.statistics_report import charts_alone, sample_blocks
from daq.reports.statistics_summary import LEAST_FOR_INDICES, summary_blocks
from daq.reports.words import Of, Word, verdict_word, with_balloon
from daq.workflows.batches import Batch
from daq.workflows.drift_warnings import DriftWarning


class PartLine(NamedTuple):
    protocol: Protocol
    word: Word
    remarks: str


def part_lines(batch: Batch) -> Iterator[PartLine]:
    """Every part that counts or is left out. The parts of a series have no protocols."""
    counted = {one.summary.id for one in batch.parts}
    every = (*batch.parts_with_doubts, *batch.left_out)
    measured = [one for one in every if not one.plan.is_series]
    for one in sorted(measured, key=lambda one: one.summary.started, reverse=True):
        counts = one.summary.id in counted
        word = verdict_word(one.verdict_today, Of.NAMED_PART) if counts else why_left_out(one)
        yield PartLine(one, word, remarks_cell(one, batch))


def drift_blocks(warnings: Sequence[DriftWarning]) -> list[Block]:
    said = [
        f"{with_balloon(one.characteristic, one.title)}: "
        + "; ".join(map(str, filter(None, (one.movement, one.advice))))
        for one in warnings
    ]
    return bullets(said, Style.DOUBT)


def statistics_blocks(samples: Sequence[BatchValues]) -> list[Block]:
    """Draws the charts from the first parts on, but gives no indices until there are enough."""
    early = _(
        "With fewer than {count} parts the control limits are rough, and no indices are given.",
        count=LEAST_FOR_INDICES,
    )
    sections = (
        sample_blocks(one) if one.parts >= LEAST_FOR_INDICES else charts_alone(one)
        for one in samples
        if one.left_out or not one.is_doubted
    )
    return [*summary_blocks(samples, early), *(block for one in sections for block in one)]
