"""Following a batch or a series of parts while someone else measures it."""

from collections.abc import Sequence
from dataclasses import dataclass

from daq.archive.protocol import Protocol, Summary
from daq.archive.store import Archive
from daq.workflows.batch_log import BatchLog
from daq.workflows.batches import Batch, lone_series
from daq.workflows.drift_warnings import BatchDrift, DriftWarning


@dataclass(frozen=True, slots=True)
class BatchNow:
    batch: Batch
    # What the statistics are of. It stays the same list for as long as they stay the same.
    parts: Sequence[Protocol]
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

    def now(self) -> BatchNow:
        if self._log:
            batch = self._log.batch()
        else:
            batch = lone_series(self._archive, self._archive.load(self.protocol.summary.id))
        if (parts := batch.parts_with_doubts) != self._parts:
            self._parts = parts
        if not self._log:
            return BatchNow(batch, self._parts, [], [])
        drift = self._drift.warnings(batch.parts)
        return BatchNow(batch, self._parts, drift, self._log.other_plans())
