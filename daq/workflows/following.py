"""Following a batch or a series of parts while someone else measures it."""

from collections.abc import Sequence
from dataclasses import dataclass

from daq.archive.protocol import Protocol, Summary
from daq.archive.store import Archive
from daq.batch.values import BatchValues
from daq.workflows.batch_log import BatchLog
from daq.workflows.batch_values import pooled_values
from daq.workflows.batches import Batch, lone_series
from daq.workflows.drift_warnings import BatchDrift, DriftWarning


@dataclass(frozen=True, slots=True)
class BatchNow:
    batch: Batch
    samples: Sequence[BatchValues]
    drift: Sequence[DriftWarning]
    # A protocol for each other plan that the batch has been measured by.
    other_plans: Sequence[Summary]


class FollowedBatch:
    """The batch that a protocol belongs to. Each look loads only what has changed."""

    def __init__(self, archive: Archive, id_start: str) -> None:
        self._archive, self.protocol = archive, archive.load(id_start)
        self.protocol.require_part()
        cover = self.protocol.summary.cover
        self._log = BatchLog(archive, self.protocol.plan, cover) if cover.batch else None
        self._drift = BatchDrift()
        self._parts: list[Protocol] = []
        self._samples: list[BatchValues] = []

    def now(self) -> BatchNow:
        if self._log:
            batch = self._log.batch()
        else:
            batch = lone_series(self._archive.load(self.protocol.summary.id))
        # Most readings leave the finished parts, and so their statistics, as they were.
        if (parts := batch.parts_with_doubts) != self._parts:
            self._parts, self._samples = parts, pooled_values(parts)
        if not self._log:
            return BatchNow(batch, self._samples, [], [])
        drift = self._drift.warnings(batch.parts)
        return BatchNow(batch, self._samples, drift, self._log.other_plans())
