"""The failed zero checks of other batches and runs that bear on a run's readings."""

from bisect import bisect
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from datetime import UTC, date, datetime, timedelta
from functools import partial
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
    place: Place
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
        self._found: dict[tuple[date, date, bool], list[Place]] = {}
        self._by_day: dict[date, list[_Made]] = {}
        self._failures: dict[tuple[InstrumentUse, Hashable, str, date], list[_Failure]] = {}

    def refresh(self) -> bool:
        """Catches up with the archive. Returns whether an earlier answer may have changed."""
        if (revision := self._file.revision()) == self._revision:
            return False
        before, days = self._failures, list(self._by_day)
        troubled = self._troubled(days)
        self._revision, self._found, self._by_day, self._failures = revision, {}, {}, {}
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
        return sorted(day for day in days if self._failed_around(day))

    def _failures_for(
        self, use: InstrumentUse, setting: Hashable, batch: str, day: date
    ) -> list[_Failure]:
        if (key := (use, setting, batch, day)) not in self._failures:
            self._failures[key] = list(self._find_failures(*key))
        return self._failures[key]

    def _find_failures(
        self, use: InstrumentUse, setting: Hashable, batch: str, day: date
    ) -> Iterator[_Failure]:
        for failed in self._failed_around(day):
            sameness = use.compared_with(failed.use)
            if sameness is Sameness.OTHER or (batch and batch == failed.saved.cover.batch):
                continue
            # A comparator that is being set for another size has lost its old zero on purpose.
            is_set_alike = failed.setting == setting
            is_same = sameness is Sameness.SAME
            clears = partial(_clears, failed, use, is_same=is_same, is_set_alike=is_set_alike)
            since, until = (self._good_check_beside(failed, way, clears) for way in (-1, 1))
            yield _Failure(failed, since, until, is_same and is_set_alike)

    def _good_check_beside(
        self, failed: _Made, way: int, clears: Callable[[_Made], bool]
    ) -> datetime:
        """Finds when the nearest check that `clears` was made, going back (-1) or forward (1)."""
        limit = failed.at + way * _MEMORY
        for days in range(_MEMORY.days + 1):
            day = failed.at.astimezone(UTC).date() + way * timedelta(days)
            places = self._places(day, day, passed=True)
            cut = bisect(places, failed.place)
            for place in places[cut:] if way > 0 else reversed(places[:cut]):
                if (good := self._made(place)) and clears(good):
                    return min(good.at, limit) if way > 0 else max(good.at, limit)
        return limit

    def _failed_around(self, day: date) -> list[_Made]:
        if day not in self._by_day:
            # A day to spare allows for time zones.
            reach = _MEMORY + timedelta(days=1)
            places = self._places(day - reach, day + reach, passed=False)
            self._by_day[day] = list(filter(None, map(self._made, places)))
        return self._by_day[day]

    def _places(self, first: date, last: date, *, passed: bool) -> list[Place]:
        if (key := (first, last, passed)) not in self._found:
            with self._file.faults():
                self._found[key] = zero_checks.between(self._file.db, first, last, passed=passed)
        return self._found[key]

    def _made(self, place: Place) -> _Made | None:
        if place not in self._read:
            with self._file.faults():
                saved = zero_checks.read(self._file.db, place)
            use = saved and InstrumentUse.of(
                saved.characteristic, saved.cover, is_imported=saved.is_imported
            )
            self._read[place] = _Made(place, saved, use) if saved and use else None
        return self._read[place]


def _clears(
    failed: _Made, use: InstrumentUse, good: _Made, *, is_same: bool, is_set_alike: bool
) -> bool:
    """Whether a good check ends the failure's reach. Only a sure one ends a sure failure's."""
    if is_set_alike and good.setting != failed.setting:
        return False
    found = {good.use.compared_with(one) for one in (use, failed.use)}
    return Sameness.SAME in found or (not is_same and Sameness.OTHER not in found)
