"""Driving the measuring engine with nobody at the screen: from a file, or on the simulator."""

import time
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from daq.archive.protocol import Cover, Protocol
from daq.archive.store import Archive
from daq.bench.link import Link
from daq.bench.readings import Reading
from daq.bench.signals import Sample
from daq.bench.stream import Pace, one_by_one
from daq.errors import InputError, Remedy
from daq.language import Text, phrase
from daq.plans.plan import Plan
from daq.plans.steps import Action, Step
from daq.workflows.batch_log import BatchLog
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording


def record_readings(
    recording: Recording, points: Iterable[tuple[Step, Sequence[Reading]]]
) -> Protocol:
    """Saves one part's readings as a closed protocol, whole or not at all."""
    measuring = Measuring(recording, attended=False)
    with recording.transaction():
        for step, readings in points:
            measuring.supply(step, readings)
        measuring.close()
    assert measuring.closed
    return measuring.closed


def simulate_part(measuring: Measuring) -> Protocol:
    """Does every step that reads an instrument on the simulated bench, and closes the protocol."""
    run = measuring.run
    for step in run.plan.steps:
        if step.action.reads_gauge and not run.is_done(step):
            simulate_step(measuring, step)
    measuring.close()
    assert measuring.closed
    return measuring.closed


def simulate_step(measuring: Measuring, step: Step) -> None:
    """Does a step as a person would, with the simulated gauge speaking over its link."""
    assert measuring.bench
    measuring.go_to(step)
    events, connection = measuring.run.progress.events, measuring.view().connection
    if connection is None and step.action.measures:
        measuring.supply(step, measuring.bench.read_by_eye(step, measuring.run.part_number(step)))
        return
    before = len(events)
    # A sweep is both started and ended.
    for _press in range(1 + (step.action is Action.SWEEP)):
        measuring.take()
    if connection:
        with Link(connection) as link:
            heard = one_by_one(link, Pace())
            while len(events) == before:
                if isinstance(reading := next(heard), Reading):
                    measuring.hear(connection, Sample(reading, time.monotonic()))


def place_in_batch(
    archive: Archive, plan: Plan, cover: Cover, *, again: bool
) -> tuple[Cover, Text | None]:
    """Links a part to the batch's part with its serial number if asked, or warns of that one."""
    if cover.repeats or not (cover.batch and cover.part):
        if again and not cover.repeats:
            raise InputError("To measure a part again, name its batch and its serial number.")
        return cover, None
    log = BatchLog(archive, plan, cover)
    if again or not log.has_part(cover.part):
        return replace(cover, repeats=log.protocol_to_repeat(cover.part)), None
    return cover, phrase(
        "The batch already has a part {serial}. This one counts as another part, because it was "
        "not marked as measured again{again}.",
        serial=cover.part,
        again=Remedy.AGAIN.mention(),
    )


def as_repeat_of(protocol: Protocol, plan: Plan, cover: Cover) -> Cover:
    """Makes the cover for measuring a part again. By the same plan, it stays in its batch."""
    protocol.require_part()
    earlier = protocol.summary.cover if protocol.plan.id == plan.id else Cover()
    return replace(
        cover,
        repeats=protocol.summary.id,
        batch=cover.batch or earlier.batch,
        part=cover.part or earlier.part,
    )
