"""The failed zero checks of other batches and runs that bear on a run's readings."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from datetime import date, datetime, timedelta
from itertools import product
from typing import NamedTuple

from daq.archive import zero_checks
from daq.archive.protocol import Cover, Protocol, Summary
from daq.archive.store import Archive
from daq.archive.zero_checks import Place, SavedCheck
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.runs.events import Progress, Taken
from daq.runs.zero_checks import Check, Reach, instrument_key
from daq.workflows.same_instrument import InstrumentUse, Sameness

# A check says nothing about readings that are further from it than this.
_MEMORY = timedelta(days=7)
# A zero may be lost while an instrument is put away. So a failure takes earlier passes only from
# its own day or, where work goes on past midnight, from the last shift.
_SHIFT = timedelta(hours=8)


class Owner(NamedTuple):
    """The run whose readings are asked about."""

    cover: Cover
    protocol_id: str | None
    is_imported: bool


class _Made(NamedTuple):
    saved: SavedCheck
    use: InstrumentUse

    @property
    def at(self) -> datetime:
        return self.saved.event.at

    @property
    def setting(self) -> Hashable:
        return self.saved.characteristic.setting


class _Failure(NamedTuple):
    made: _Made
    # The good checks on either side of it.
    since: datetime
    until: datetime
    # It is known to be of the same instrument, set in the same way.
    is_certain: bool

    def is_next_to(self, taken: Taken) -> bool:
        return self.since <= taken.at <= self.until

    def as_check_of(self, read: Characteristic) -> Check:
        return Check(self.made.at, instrument_key(read), read.setting, False, self.reach)

    @property
    def reach(self) -> Reach:
        at = self.made.at
        day_start = at.replace(hour=0, minute=0, second=0, microsecond=0)
        reason = phrase(
            "The instrument failed its zero check on {time}, in protocol {id}. Check the zero and "
            "measure again.",
            **self._mention,
        )
        return Reach(max(self.since, min(day_start, at - _SHIFT)), self.until, reason)

    @property
    def caution(self) -> Text:
        return phrase(
            "A zero check failed on {time}, in protocol {id}. It is not known whether that affects "
            "these readings. Where it matters, measure again.",
            **self._mention,
        )

    @property
    def _mention(self) -> dict[str, object]:
        return {"time": self.made.at, "id": self.made.saved.protocol_id[:8]}


class Bearing(NamedTuple):
    """What failures elsewhere mean for one run."""

    # These put some of its readings in doubt.
    checks: frozenset[Check] = frozenset()
    # These change no verdict.
    cautions: tuple[Text, ...] = ()

    @property
    def sentences(self) -> list[Text]:
        """The reasons for the doubts, and then the cautions."""
        checks = sorted(self.checks, key=lambda one: one.at)
        return [*dict.fromkeys(one.reach.reason for one in checks if one.reach), *self.cautions]


class FailuresElsewhere:
    """Answers from what it has read of the archive, until `refresh` is called."""

    def __init__(self, archive: Archive) -> None:
        self._file, self._revision = archive.file, archive.file.revision()
        self._read: dict[Place, _Made | None] = {}
        self._by_day: dict[tuple[date, bool], list[_Made]] = {}
        self._failures: dict[tuple[InstrumentUse, Hashable, str, date], list[_Failure]] = {}

    def refresh(self) -> bool:
        """Catches up with the archive. Returns whether an earlier answer may have changed."""
        if (revision := self._file.revision()) == self._revision:
            return False
        before, days = self._failures, [day for day, passed in self._by_day if not passed]
        troubled = self._troubled(days)
        self._revision, self._by_day, self._failures = revision, {}, {}
        # Every question is asked again, so that the next call can compare the answers too.
        failures = {key: self._failures_for(*key) for key in before}
        return (self._troubled(days), failures) != (troubled, before)

    def may_bear_on(self, summary: Summary) -> bool:
        """Tells, without loading a protocol, whether a failure is near enough in time."""
        with self._file.faults():
            return summary.cover.variant is None and zero_checks.has_failure_near(
                self._file.db, summary.id, summary.started, _MEMORY.days
            )

    def on_protocol(self, protocol: Protocol) -> Bearing:
        days = {one.at.date() for one in protocol.events if isinstance(one, Taken)}
        if not self._troubled(days) or protocol.simulated:
            return Bearing()
        standing = Progress(protocol.events).standing.values()
        owner = Owner(protocol.summary.cover, protocol.summary.id, protocol.origin is not None)
        taken = [one for one in standing if isinstance(one, Taken)]
        return self.on_readings(protocol.plan, owner, taken)

    def on_readings(self, plan: Plan, owner: Owner, taken: Sequence[Taken]) -> Bearing:
        checks, cautions = set(), {}
        for read, failure in self._met(plan, owner, {one.at.date() for one in taken}):
            steps = {one.id for one in plan.steps if one.characteristic == read.name}
            near = [one for one in taken if one.step in steps and failure.is_next_to(one)]
            if failure.is_certain and any(map(failure.reach.covers, near)):
                checks.add(failure.as_check_of(read))
            elif near:
                # Several tries at one check make one caution.
                cautions[failure.made.saved.protocol_id] = failure.caution
        return Bearing(frozenset(checks), tuple(cautions.values()))

    def within_reach(self, plan: Plan, owner: Owner, days: Iterable[date]) -> set[Check]:
        """Finds every failure that could put a reading of these days in doubt."""
        met = self._met(plan, owner, days)
        return {failure.as_check_of(read) for read, failure in met if failure.is_certain}

    def _met(
        self, plan: Plan, owner: Owner, days: Iterable[date]
    ) -> Iterator[tuple[Characteristic, _Failure]]:
        for day, read in product(self._troubled(days), plan.characteristics):
            if use := InstrumentUse.of(read, owner.cover, is_imported=owner.is_imported):
                for failure in self._failures_for(use, read.setting, owner.cover.batch, day):
                    if failure.made.saved.protocol_id != owner.protocol_id:
                        yield read, failure

    def _troubled(self, days: Iterable[date]) -> list[date]:
        """Picks the days around which any check at all has failed. Usually there are none."""
        return sorted(day for day in days if self._around(day, passed=False))

    def _failures_for(
        self, use: InstrumentUse, setting: Hashable, batch: str, day: date
    ) -> list[_Failure]:
        if (key := (use, setting, batch, day)) not in self._failures:
            self._failures[key] = list(self._find_failures(*key))
        return self._failures[key]

    def _find_failures(
        self, use: InstrumentUse, setting: Hashable, batch: str, day: date
    ) -> Iterator[_Failure]:
        for failed in self._around(day, passed=False):
            sameness = use.compared_with(failed.use)
            if sameness is Sameness.OTHER or (batch and batch == failed.saved.cover.batch):
                continue
            # A comparator that is being set for another size has lost its old zero on purpose.
            is_set_alike = failed.setting == setting
            good = [
                one.at
                for one in self._around(failed.at.date(), passed=True)
                if Sameness.SAME in (one.use.compared_with(use), one.use.compared_with(failed.use))
                and (one.setting == setting or not is_set_alike)
            ]
            yield _Failure(
                failed,
                max([failed.at - _MEMORY, *(at for at in good if at < failed.at)]),
                min([failed.at + _MEMORY, *(at for at in good if at > failed.at)]),
                sameness is Sameness.SAME and is_set_alike,
            )

    def _around(self, day: date, *, passed: bool) -> list[_Made]:
        if (day, passed) not in self._by_day:
            with self._file.faults():
                places = zero_checks.around(self._file.db, day, _MEMORY.days, passed=passed)
                self._by_day[day, passed] = list(filter(None, map(self._made, places)))
        return self._by_day[day, passed]

    def _made(self, place: Place) -> _Made | None:
        if place not in self._read:
            saved = zero_checks.read(self._file.db, place)
            use = saved and InstrumentUse.of(
                saved.characteristic, saved.cover, is_imported=saved.is_imported
            )
            self._read[place] = _Made(saved, use) if saved and use else None
        return self._read[place]
