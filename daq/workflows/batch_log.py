"""A batch as the archive has it now, whoever else is adding to it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

from daq.archive.batch_reader import BatchReader
from daq.archive.protocol import ZERO_FAILED, Cover, Protocol, Status, Summary
from daq.archive.store import Archive
from daq.errors import InputError
from daq.language import local, speaking
from daq.plans.plan import Plan, plan_name
from daq.runs.events import now
from daq.runs.zero_checks import Check
from daq.workflows.batch_zero_checks import ZeroChecks
from daq.workflows.batches import Batch, Tally, gather
from daq.workflows.failures_elsewhere import Owner
from daq.workflows.running_batch import RunningBatch


def new_batch_name(plan: Plan) -> str:
    """Names a new batch by its plan and the time. The name is in English, for scripts."""
    with speaking("en"):
        return batch_name_on_screen(plan)


def batch_name_on_screen(plan: Plan) -> str:
    return f"{plan_name(plan.id, plan.title)} {local(f'{now():%Y-%m-%d %H:%M:%S}')}"


def next_serial(serial: str) -> str:
    """Counts on from a serial number: A-009 is followed by A-010."""
    found = re.fullmatch(r"(.*?)([0-9]{1,18})(\D*)", serial, re.DOTALL)
    if not found:
        return f"{serial} 2".strip()
    return f"{found[1]}{int(found[2]) + 1:0{len(found[2])}}{found[3]}"


def _bare(serial: str) -> str:
    """Drops a leading № or No., and spaces. A space between figures stays: 1 12 is not 11 2."""
    unsigned = re.sub(r"(?i)^\s*(?:№|N[º°]|No[.\s])", "", serial)
    return re.sub(r"(?<![0-9]) | (?![0-9])", "", " ".join(unsigned.split()))


class BatchLog:
    """Follows a batch: the parts of one plan, and the zero checks of all the batch's plans."""

    def __init__(self, archive: Archive, plan: Plan, cover: Cover) -> None:
        self._archive, self._plan, self._cover = archive, plan, cover
        self._name, self._simulated = cover.batch, cover.variant is not None
        self._forget()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        try:
            with self._archive.transaction():
                yield
        except BaseException:
            # What was read within may have been rolled back.
            self._forget()
            raise

    def batch(self) -> Batch:
        self._catch_up()
        of_plan = (one for one in self._protocols.values() if one.plan.id == self._plan.id)
        return gather(of_plan, self._checks)

    def other_plans(self) -> list[Summary]:
        """Names a protocol for each other plan that has readings in this batch."""
        self._catch_up()
        found = {one.plan.id: one.summary for one in self._protocols.values() if one.has_readings}
        return [one for plan_id, one in found.items() if plan_id != self._plan.id]

    def protocol(self, protocol_id: str) -> Protocol:
        self._catch_up()
        return self._protocols[protocol_id]

    def tally(self) -> Tally:
        """Counts the batch. Unlike `batch`, it costs the same at any length."""
        self._catch_up()
        return self._running.tally()

    def last_parts(self, most: int) -> list[Protocol]:
        """Lists the end of `batch().parts`, at a cost that does not grow with the batch."""
        self._catch_up()
        return self._running.last_parts(most)

    def waiting(self) -> list[Protocol]:
        """Gives `batch().waiting` without gathering the batch."""
        self._catch_up()
        return self._running.waiting()

    def note_added(self, protocol: Protocol) -> None:
        """Takes in a closed protocol that was just added, within this log's transaction."""
        self._reader.note_added(protocol)
        self._add(protocol)

    def checks(self, asking: str | None = None) -> set[Check]:
        """Returns the batch's zero checks that can put a reading in doubt.

        `asking` names an open protocol whose own checks are known, so it need not be loaded.
        """
        self._catch_up(but_for=asking)
        return self._checks.of_batch(self._name, self._simulated)

    def checks_on_new_part(self) -> set[Check]:
        """Returns the checks, of this batch or of other work, that bear on a reading taken now."""
        checks, owner = self.checks(), Owner(self._cover, None, is_imported=False)
        assert self._checks.elsewhere
        return checks | self._checks.elsewhere.within_reach(self._plan, owner, [now().date()])

    def void_doubted_passes(self) -> list[Protocol]:
        """Voids each pass that rests on a reading next to a failed zero check, and lists them."""
        if all(check.passed for check in self.checks()):
            return []
        doubted = [
            one
            for one in self._protocols.values()
            if one.counts and self._checks.doubt_pass_of(one)
        ]
        for protocol in doubted:
            self._archive.annotate(protocol.summary.id, str(ZERO_FAILED), voids=True)
        return doubted

    def unused_serial(self, wanted: str = "") -> str:
        """Counts on from `wanted`, or from the batch's last part, to a number that none bears."""
        self._catch_up()
        serial = wanted or next(filter(self._bearing, reversed(self._serials)), "1")
        while self._bearing(serial):
            serial = next_serial(serial)
        return serial

    def serial_meant(self, typed: str) -> str:
        """Finds the batch's serial number that was typed with other spaces, or with or without №.

        If the batch has none, the typed one is that of a new part.
        """
        self._catch_up()
        known = sorted(filter(self._bearing, self._spellings.get(_bare(typed), ())))
        if typed in known or not known:
            return typed
        if len(known) > 1:
            raise InputError(
                "'{text}' may be any of {names}. Give one.", text=typed, names=", ".join(known)
            )
        return known[0]

    def has_part(self, serial: str) -> bool:
        """Whether a part with this serial number has a protocol that is not void."""
        return bool(self._not_void(serial))

    def protocol_to_repeat(self, serial: str) -> str | None:
        """Finds the latest protocol of the part with this serial number, if the batch has one."""
        not_void = self._not_void(serial)
        if len({one.part_id for one in not_void}) > 1:
            raise InputError(
                "Several parts of the batch have the serial number {serial}. To measure one of "
                "them again, start from its protocol.",
                serial=serial,
            )
        return next((one.summary.id for one in reversed(not_void or self._bearing(serial))), None)

    def _not_void(self, serial: str) -> list[Protocol]:
        self._catch_up()
        parts = dict.fromkeys(one.part_id for one in self._bearing(serial))
        protocols = (one for part in parts for one in self._running.of_part(part))
        return [one for one in protocols if one.summary.status is not Status.VOID]

    def _bearing(self, serial: str) -> list[Protocol]:
        """Lists the protocols that have this serial number.

        A void protocol in which nothing was measured gives its serial number back.
        """
        protocols = self._serials.get(serial, {}).values()
        return [
            one for one in protocols if one.summary.status is not Status.VOID or one.has_readings
        ]

    def _catch_up(self, but_for: str | None = None) -> None:
        for protocol in self._reader.changes(but_for):
            self._add(protocol)
        self._checks.refresh()

    def _add(self, protocol: Protocol) -> None:
        summary = protocol.summary
        self._protocols[summary.id] = protocol
        self._checks.add(protocol)
        if summary.plan_id == self._plan.id:
            self._running.add(protocol)
            if summary.cover.part:
                self._serials[summary.cover.part][summary.id] = protocol
                self._spellings[_bare(summary.cover.part)].add(summary.cover.part)

    def _forget(self) -> None:
        self._reader = BatchReader(self._archive, self._name)
        self._checks = ZeroChecks(archive=self._archive)
        self._running = RunningBatch(self._checks)
        # Each is keyed by the protocol's ID in the end, so that a change takes the old one's place.
        self._protocols: dict[str, Protocol] = {}
        self._serials: dict[str, dict[str, Protocol]] = defaultdict(dict)
        self._spellings: dict[str, set[str]] = defaultdict(set)
