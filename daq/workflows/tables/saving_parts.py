"""Parts from a table, each saved as a closed protocol."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from itertools import count

from msgspec.structs import replace

from daq import __version__
from daq.archive.closed_runs import ClosedRuns
from daq.archive.merging import pages
from daq.archive.protocol import OF_THE_SHEET, Cover, Protocol
from daq.archive.store import Archive
from daq.errors import InputError, Remedy
from daq.files.text import first_few
from daq.plans.plan import Plan
from daq.runs.evaluation import Evaluated, evaluate
from daq.runs.events import Closed, Event, Skipped, Taken, now
from daq.runs.results import Evaluation
from daq.runs.zero_checks import Check
from daq.workflows.batch_log import BatchLog, new_batch_name
from daq.workflows.tables.parts_file import TabledPart

# One commit holds so many, and keeps other windows waiting for a few hundredths of a second.
_POINTS_AT_A_TIME = 250


def save_parts(
    archive: Archive, plan: Plan, cover: Cover, parts: Sequence[TabledPart], *, again: bool = False
) -> Iterator[Protocol]:
    """Yields each part once it is committed. Only `again` lets one take a saved part's place."""
    cover = replace(cover, batch=cover.batch or new_batch_name(plan))
    log = require_room(archive, plan, cover, parts, again=again)
    serials = [one.serial for one in parts if one.serial]
    repeated = {serial: log.protocol_to_repeat(serial) for serial in serials}
    runs, numbers = ClosedRuns(archive, plan), count(len(log.batch().parts) + 1)
    cache: dict[Hashable, Evaluated] = {}
    for page in pages(parts, max(1, _POINTS_AT_A_TIME // len(plan.measuring_steps))):
        # Judging comes before the lock is taken, so that other windows get their turns.
        checks, saved = log.checks_on_new_part(), []
        judged = [_judged(plan, part, checks, cache) for part in page]
        with log.transaction(), runs.transaction():
            if (latest := log.checks_on_new_part()) != checks:
                judged = [_judged(plan, part, latest, cache) for part in page]
            for part, run, number in zip(page, judged, numbers, strict=False):
                its_cover = _cover_of(part, f"#{number}", cover, log, repeated)
                heading = [f"{OF_THE_SHEET} {part.heading}"] * bool(part.heading)
                saved.append(runs.add(its_cover, *run, [*part.remarks, *heading]))
                log.note_added(saved[-1])
        yield from saved


def require_room(
    archive: Archive, plan: Plan, cover: Cover, parts: Sequence[TabledPart], *, again: bool = False
) -> BatchLog:
    """Refuses parts that could not be saved in the batch. It writes nothing."""
    if cover.variant is not None:
        raise InputError("Give a file of readings or the simulator, not both.")
    log = BatchLog(archive, plan, cover)
    serials = [one.serial for one in parts if one.serial]
    if not again and (known := list(filter(log.has_part, serials))):
        raise InputError(
            "The batch already has the parts {serials}. If these are the same parts, say that "
            "they are measured again{again}; if not, give them new serial numbers or use another "
            "batch.",
            serials=first_few(known),
            again=Remedy.AGAIN.mention(),
        )
    return log


def _cover_of(
    part: TabledPart, number: str, cover: Cover, log: BatchLog, repeated: Mapping[str, str | None]
) -> Cover:
    if part.serial:
        return replace(cover, part=part.serial, repeats=repeated[part.serial])
    return replace(cover, part=log.unused_serial(number), repeats=None)


def _judged(
    plan: Plan, part: TabledPart, checks: Collection[Check], cache: dict[Hashable, Evaluated]
) -> tuple[list[Event], Evaluation]:
    """Gives the events of the part's run, and its results. Its readings were checked when read."""
    at = now()
    events: list[Event] = [
        Taken(step.id, tuple(readings), at=at) if readings else Skipped(step.id, at=at)
        for step, readings in part.points
    ]
    return [*events, Closed(__version__, at=at)], evaluate(plan, events, checks, cache)
