"""Which protocols count as the parts of a batch, and the verdicts on the parts and the whole."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from operator import add, attrgetter, sub

from daq.archive.listing import Selection
from daq.archive.protocol import Protocol, Status, Summary
from daq.archive.store import Archive
from daq.conformity.verdicts import Verdict, worst_placement, worst_verdict
from daq.standards.zones import Placement
from daq.workflows.batch_zero_checks import ArchivedChecks, ZeroChecks
from daq.workflows.rechecking import reviewed

_PROTOCOLS_SEARCHED = 3000


@dataclass(frozen=True, slots=True)
class Tally:
    """A batch in numbers. The tallies of its parts add up to that of the whole."""

    # Of the protocols that count. In a series, each reading is a part.
    parts: Counter[Verdict | None] = field(default_factory=Counter)
    fates: Counter[Placement | None] = field(default_factory=Counter)
    # Of the protocols that count, and of those left out that are not void.
    protocols: Counter[Verdict | None] = field(default_factory=Counter)
    to_measure_again: int = 0

    @property
    def verdict(self) -> Verdict | None:
        """The worst of the parts. One that is unfinished or must be remeasured bars a pass."""
        verdicts = [*self.protocols, Verdict.INCONCLUSIVE if self.to_measure_again else None]
        return worst_verdict(verdicts) if self.protocols or any(verdicts) else Verdict.INCOMPLETE

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(*map(add, _counts(self), _counts(other)))

    def __sub__(self, other: "Tally") -> "Tally":
        return Tally(*map(sub, _counts(self), _counts(other)))


_counts = attrgetter("parts", "fates", "protocols", "to_measure_again")


@dataclass(frozen=True)
class Batch:
    """The protocols of a batch, sorted into parts, replaced ones and those left out.

    Every protocol with a reading is in one of three lists. The oldest come first.
    """

    protocols: Sequence[Protocol]
    # One for each part.
    parts: list[Protocol]
    # Their parts were measured again, or are being measured again.
    replaced: list[Protocol]
    # Open, void, or a pass that is in doubt.
    left_out: list[Protocol]
    # Of those, the passes that a failed zero check has taken from parts with no verdict since.
    to_measure_again: Sequence[Protocol] = ()
    checks: ZeroChecks | None = field(default=None, compare=False)
    # How many more protocols of its batches and plans a filter has passed over.
    unselected: int = 0

    @property
    def parts_with_doubts(self) -> list[Protocol]:
        """The parts, with today's result for each size that has lost its pass."""
        return [self.checks.with_doubts(one) for one in self.parts] if self.checks else self.parts

    @cached_property
    def waiting(self) -> list[Protocol]:
        """Every part that a failed zero check leaves to be measured again, counted or not."""
        unsure = (one for one in self.parts if one.verdict_today is Verdict.INCONCLUSIVE)
        doubted = filter(self.checks.doubt_readings_of, unsure) if self.checks else ()
        return [*self.to_measure_again, *doubted]

    @cached_property
    def waiting_ids(self) -> set[str]:
        return {one.summary.id for one in self.waiting}

    @property
    def verdict(self) -> Verdict | None:
        return self.tally.verdict

    @property
    def parts_to_come(self) -> int:
        """How many more parts must count before the batch has its declared size."""
        return (Counter(self._declared_sizes()) - Counter(map(_batch_key, self.parts))).total()

    @property
    def overruns(self) -> list[tuple[int, int]]:
        """The number of parts measured and the declared size, wherever the first is greater."""
        measured = Counter(map(_batch_key, [*self.parts, *self.to_measure_again]))
        sizes = self._declared_sizes().items()
        return [(measured[key], size) for key, size in sizes if 0 < size < measured[key]]

    def _declared_sizes(self) -> dict[tuple[str, str], int]:
        by_batch = defaultdict(list)
        for protocol in self.protocols:
            by_batch[_batch_key(protocol)].append(protocol)
        return {key: declared_size(some) or 0 for key, some in by_batch.items()}

    @property
    def verdict_on_whole(self) -> Verdict | None:
        return on_whole(self.verdict, self.parts_to_come)

    @cached_property
    def tally(self) -> Tally:
        verdicts = [one.verdict_today for one in self.parts]
        verdicts += filter(None, (one.verdict for one in self.left_out))
        return Tally(
            Counter(verdict for part in self.parts for verdict in self._part_verdicts(part)),
            Counter(map(self._fate_today, self.parts)),
            Counter(verdicts),
            len(self.to_measure_again),
        )

    def _fate_today(self, part: Protocol) -> Placement | None:
        """A zero check that failed later may have taken the pass from the part's other sizes."""
        saved = fate(part)
        if saved is Placement.REWORK and self.checks and self.checks.doubt_readings_of(part):
            return fate(self.checks.with_doubts(part))
        return saved

    def _part_verdicts(self, protocol: Protocol) -> list[Verdict | None]:
        if self.checks and protocol.plan.is_series:
            protocol = self.checks.with_doubts(protocol)
        return part_verdicts(protocol)


def gather(protocols: Iterable[Protocol], checks: ZeroChecks | None = None) -> Batch:
    """Sorts protocols into a batch. Unless `checks` are given, only their own are known.

    A pass next to a failure in its batch is left out. It is usually void already, but not if it
    came from another bench or an old release. Any other pass that has lapsed is inconclusive.
    """
    of_parts = (one for one in protocols if one.plan.has_part)
    listed = sorted(of_parts, key=lambda one: one.summary.started)
    checks = checks or ZeroChecks(listed)
    listed = [reviewed(one, checks) for one in listed]
    doubted = {one.summary.id: one for one in listed if checks.doubt_pass_of(one)}
    finished = {one.summary.id for one in listed if one.counts} - doubted.keys()
    by_part = defaultdict(list)
    for protocol in listed:
        protocol.require_unchanged()
        by_part[part_key(protocol)].append(protocol)
    counted = {part: _counted(of_part, finished) for part, of_part in by_part.items()}
    parts = [one for one in listed if counted[part_key(one)] is one]
    again = {part_key(one): one for one in doubted.values() if not counted[part_key(one)]}
    return Batch(
        listed,
        parts,
        replaced=[
            one
            for one in listed
            if one.summary.id in finished and counted[part_key(one)] is not one
        ],
        left_out=[one for one in listed if one.has_readings and one.summary.id not in finished],
        to_measure_again=list(again.values()),
        checks=checks,
    )


def on_whole(verdict: Verdict | None, parts_to_come: int) -> Verdict | None:
    """The verdict on a whole batch. Good parts do not speak for those still to come."""
    return Verdict.INCOMPLETE if verdict is Verdict.PASS and parts_to_come > 0 else verdict


def declared_size(oldest_first: Sequence[Protocol]) -> int | None:
    """Finds how many parts a batch was last said to have."""
    sizes = (one.summary.cover.batch_size for one in reversed(oldest_first))
    return next(filter(None, sizes), None)


def that_count(archive: Archive, protocols: Iterable[Protocol]) -> Iterator[Protocol]:
    """Keeps the protocols that count in their batches, with today's doubts in their results."""
    checks = ArchivedChecks(archive)
    for protocol in protocols:
        chain = {protocol.summary.id: protocol}
        while later := {one for met in chain.values() for one in met.repeated_by} - chain.keys():
            chain |= {one: archive.load(one) for one in later}
        parts = gather(chain.values(), checks).parts_with_doubts
        yield from (one for one in parts if one.summary.id == protocol.summary.id)


def selected_batch(archive: Archive, selection: Selection) -> Batch:
    """Loads the selected protocols. They are held against every zero check of their batches."""
    selected = [archive.load(one.id) for one in archive.summaries(selection, oldest_first=True)]
    groups = {(one.summary.cover.batch, one.plan.id) for one in selected if one.summary.cover.batch}
    whole = (archive.summaries(Selection(batch=name, plan=plan)) for name, plan in groups)
    unselected = {one.id for some in whole for one in some} - {one.summary.id for one in selected}
    checks = ArchivedChecks(archive, selected)
    return replace(gather(selected, checks), unselected=len(unselected))


def batch_around(archive: Archive, protocol: Protocol) -> Batch:
    """Loads the batch that a protocol belongs to. One with no batch is a batch by itself."""
    protocol.require_part()
    if batch := protocol.summary.cover.batch:
        return selected_batch(archive, Selection(plan=protocol.plan.id, batch=batch))
    return gather([protocol], ArchivedChecks(archive))


def lone_series(archive: Archive, series: Protocol) -> Batch:
    """A series is a batch of its own, even while it is open."""
    if series.summary.status is not Status.OPEN:
        return gather([series], ArchivedChecks(archive))
    own = [series] if series.evaluation.results[0].values else []
    return Batch(own, parts=own, replaced=[], left_out=[])


def latest_of_each_batch(summaries: Iterable[Summary]) -> list[Summary]:
    """Among the newest protocols, finds one for each batch, series of parts and gauge study."""
    latest: dict[tuple[str, str], Summary] = {}
    for one in islice(summaries, _PROTOCOLS_SEARCHED):
        if one.has_report:
            latest.setdefault((one.plan_id, one.cover.batch or one.id), one)
    return list(latest.values())


def part_verdicts(protocol: Protocol) -> list[Verdict | None]:
    """Lists a verdict for each part. In a series, each reading is one."""
    judgement = protocol.evaluation.results[0].judgement
    if protocol.plan.is_series and judgement:
        return [one.verdict for one in judgement.parts]
    return [protocol.verdict_today]


def fate(part: Protocol) -> Placement | None:
    """Says if a failed part is scrap or can be reworked. Anything beyond saving makes it scrap.

    Rework is not promised while another size is unproven or unmeasured, or a check has failed.
    """
    of_part = [one for one in part.evaluation.results if not one.is_gauge_end]
    failed = [one.judgement for one in of_part if one.verdict is Verdict.FAIL]
    placements = [one.placement for one in failed if one and one.placement]
    worst = None if part.plan.is_series else worst_placement(placements)
    is_unsettled = any(one.is_troubled and not one.can_be_reworked for one in of_part)
    return None if worst is Placement.REWORK and is_unsettled else worst


def part_key(protocol: Protocol) -> tuple[str, str]:
    """Identifies a part within one plan, so that measuring by another plan replaces nothing."""
    return protocol.part_id, protocol.plan.id


def _batch_key(protocol: Protocol) -> tuple[str, str]:
    return protocol.summary.cover.batch, protocol.plan.id


def _counted(of_part: Sequence[Protocol], finished: set[str]) -> Protocol | None:
    """Picks the last finished protocol of a part. A pass lapses once the part is measured again."""
    last = _latest(of_part, [one for one in of_part if one.summary.id in finished])
    begun = [one for one in of_part if one.summary.status is Status.OPEN and one.has_readings]
    lapsed = last and last.verdict is Verdict.PASS and _latest(of_part, [last, *begun]) is not last
    return None if lapsed else last


def _latest(of_part: Sequence[Protocol], candidates: Sequence[Protocol]) -> Protocol | None:
    """Picks the latest of a part's protocols.

    A repeat is later than what it repeats, whatever the benches' clocks said.
    """
    repeats = {one.summary.id: one.summary.cover.repeats for one in of_part}
    repeated = set()
    for protocol in candidates:
        earlier = protocol.summary.cover.repeats
        while earlier and earlier not in repeated:
            repeated.add(earlier)
            earlier = repeats.get(earlier)
    unrepeated = [one for one in candidates if one.summary.id not in repeated]
    return max(unrepeated or candidates, key=lambda one: one.summary.started, default=None)
