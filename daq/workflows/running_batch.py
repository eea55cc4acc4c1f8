"""A batch that is kept up to date protocol by protocol. A change costs the same at any length."""

from bisect import bisect_left, insort
from collections import defaultdict
from datetime import datetime

from daq.archive.protocol import Protocol
from daq.conformity.verdicts import Verdict
from daq.workflows.batch_zero_checks import ZeroChecks
from daq.workflows.batches import Batch, Tally, gather


class RunningBatch:
    """Holds the protocols of one plan. Only a part that has changed is gathered again."""

    def __init__(self, checks: ZeroChecks) -> None:
        self._checks = checks
        self._part_ids: dict[str, str] = {}
        self._by_part: dict[str, dict[str, Protocol]] = defaultdict(dict)
        self._gathered: dict[str, Batch] = {}
        self._changed: set[str] = set()
        self._tally = Tally()
        # The protocols that count, the oldest first.
        self._counted: list[Protocol] = []

    def add(self, protocol: Protocol) -> None:
        """Takes in a new protocol, or a later state of a known one."""
        protocol_id, part = protocol.summary.id, protocol.part_id
        # An import may show that two parts are one.
        if (before := self._part_ids.get(protocol_id, part)) != part:
            del self._by_part[before][protocol_id]
        self._part_ids[protocol_id], self._by_part[part][protocol_id] = part, protocol
        self._changed |= {before, part}

    def of_part(self, part_id: str) -> list[Protocol]:
        return list(self._by_part[part_id].values())

    def tally(self) -> Tally:
        self._gather_changes()
        return self._tally

    def last_parts(self, most: int) -> list[Protocol]:
        self._gather_changes()
        return self._counted[-most:]

    def waiting(self) -> list[Protocol]:
        tally = self.tally()
        if not (tally.to_measure_again or tally.parts[Verdict.INCONCLUSIVE]):
            return []
        waiting = (one for part in self._gathered.values() for one in part.waiting)
        return sorted(waiting, key=_start)

    def _gather_changes(self) -> None:
        unsettled = self._checks.take_unsettled() & self._part_ids.keys()
        self._changed.update(self._part_ids[one] for one in unsettled)
        # Gathering may raise, and must then raise again the next time.
        fresh = {part: gather(self.of_part(part), self._checks) for part in self._changed}
        for part, now in fresh.items():
            if before := self._gathered.get(part):
                self._tally -= before.tally
                for protocol in before.parts:
                    first = bisect_left(self._counted, _start(protocol), key=_start)
                    del self._counted[self._counted.index(protocol, first)]
            self._gathered[part] = now
            self._tally += now.tally
            for protocol in now.parts:
                insort(self._counted, protocol, key=_start)
        self._changed.clear()


def _start(protocol: Protocol) -> datetime:
    return protocol.summary.started
