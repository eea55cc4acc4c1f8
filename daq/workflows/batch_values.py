"""The values that statistics are found from, pooled from protocols."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from operator import itemgetter

from daq.archive.protocol import Protocol
from daq.batch.subgroups import Grouping, sizes_with_gaps
from daq.batch.values import BatchValues, Outcomes
from daq.files.text import first_few
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic
from daq.quantities.numbers import from_float
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance
from daq.workflows.part_values import PartValues, part_values

# Each point's title, and its values by the places of the parts that have one.
_Columns = list[tuple[Text, dict[int, Decimal]]]


def pooled_values(
    parts: Sequence[Protocol], subgroup: int = 1, baseline: int | None = None
) -> list[BatchValues]:
    """Pools each characteristic's values, where the plan, limits and kind of bench agree."""
    pools: dict[tuple[object, ...], list[PartValues]] = defaultdict(list)
    owners: dict[tuple[object, ...], Characteristic] = {}
    for part in (one for one in parts if not one.plan.is_gauge_study):
        named = {one.name: one for one in part.plan.characteristics}
        kind = (part.plan.id, part.plan.subject, part.simulated)
        for result, values in part_values(part):
            owner = named[result.characteristic]
            # A check has no limits for the plan's subject to name.
            check = owner.requirement.en if result.unit is Unit.ANSWER else None
            key = (*kind, result.name, result.unit.held, check)
            owners[key] = owner
            pools[key] += values
    return [_trusted(owners[key], pool, subgroup, baseline) for key, pool in pools.items() if pool]


def _trusted(
    owner: Characteristic, parts: Sequence[PartValues], size: int, baseline: int | None
) -> BatchValues:
    """Leaves out the values in doubt, unless all are. If most are, the rest get no indices."""
    every = _pooled(owner, parts, size, baseline)
    doubted = [place for place, part in enumerate(parts) if part.is_left_out]
    if not doubted or every.is_attribute:
        return every
    if len(doubted) >= every.parts:
        return every.in_doubt()
    rest = _pooled(owner, parts, size, baseline, frozenset(doubted))
    labels = [parts[place].label for place in doubted]
    notes = [phrase("In doubt, and left out of the statistics: {parts}.", parts=first_few(labels))]
    if 2 * len(doubted) > every.parts:
        return replace(rest.in_doubt(), notes=[*rest.notes, *notes], left_out=labels)
    with_them, without = (one.worst().capability.ppk for one in (every, rest))
    if with_them and without and with_them.value < without.value:
        ppk = from_float(with_them.value, 2)
        notes.append(phrase("With the values in doubt, Ppk would be only {ppk}.", ppk=ppk))
    return replace(rest, notes=[*rest.notes, *notes], left_out=labels)


def _pooled(
    owner: Characteristic,
    parts: Sequence[PartValues],
    size: int,
    baseline: int | None,
    left_out: frozenset[int] = frozenset(),
) -> BatchValues:
    result, stated = parts[-1].result, _stated_tolerance(owner, parts)
    bonuses = [part.bonus(stated) for part in parts]
    # Of several results, the callout as drawn is that of only one.
    is_whole = result.name == owner.name
    blank = BatchValues(
        result.name,
        result.title,
        result.unit,
        stated,
        (),
        (),
        baseline=baseline,
        balloon=owner.balloon,
        requirement=owner.requirement if is_whole and owner.requirement.en else None,
    )

    def series(measured: dict[int, Decimal]) -> BatchValues:
        known = {place: value for place, value in measured.items() if place not in left_out}
        limits = stated.zone.limits if stated else []
        return replace(
            blank,
            values=[result.unit.rounded(known[place] - bonuses[place], limits) for place in known],
            labels=[parts[place].label for place in known],
            subgroup=_grouping(list(known), size, len(parts), result.unit),
        )

    points = [replace(series(column), title=title) for title, column in _columns(owner, parts)]
    if result.unit is Unit.ANSWER:
        whole = series({at: one.answer for at, one in enumerate(parts) if one.answer is not None})
    elif len(points) == 1:
        whole = replace(points[0], title=result.title)
    else:
        whole = replace(blank, values=[value for one in points for value in one.values])
    with_values = sum(bool(part.values) for part in parts)
    outcomes = Outcomes(
        [part.verdict for part in parts],
        len(whole.values) if whole.is_attribute else with_values - len(left_out),
        [place // size for place, part in enumerate(parts) if part.is_outside],
        sum(bool(part.result.rows_outside) for part in parts),
        _extremes(parts),
    )
    notes = list(_notes(owner, has_bonus=any(bonuses)))
    return replace(whole, notes=notes, points=points if len(points) > 1 else (), outcomes=outcomes)


def _extremes(parts: Sequence[PartValues]) -> list[Decimal]:
    """The least and the greatest value, each rounded by its own part's limits."""
    measured = [(value, part.result) for part in parts for value in part.values]
    ends = [end(measured, key=itemgetter(0)) for end in (min, max) if measured]
    return [result.rounded(value) for value, result in ends]


def _stated_tolerance(owner: Characteristic, parts: Sequence[PartValues]) -> Tolerance | None:
    """The narrowest tolerance: the plan's own, where parts have had a bonus on it."""
    met = [part.tolerance for part in parts if part.tolerance]
    if met and owner.has_limits and parts[-1].result.name == owner.name:
        met.append(owner.limits.tolerance)
    return min(met, key=_width, default=None)


def _width(tolerance: Tolerance) -> Decimal:
    """The width of the zone. A position's width may be zero before its bonus."""
    return (tolerance.zone if tolerance.is_form else tolerance.working_zone).width


def _columns(owner: Characteristic, parts: Sequence[PartValues]) -> _Columns:
    """Lines up the parts' values point by point. If that cannot be done, takes each one's worst."""
    if owner.reading_is == "coordinate":
        lines = [part.by_places for part in parts]
    elif all(part.is_judged_by_rows for part in parts):
        lines = [part.by_rows for part in parts]
    else:
        lines = [[(Text(""), part.worst)] for part in parts]
    columns: dict[int, tuple[Text, dict[int, Decimal]]] = {}
    for place, line in enumerate(lines):
        for point, (title, value) in enumerate(line):
            if value is not None:
                columns.setdefault(point, (title, {}))[1][place] = value
    return [columns[point] for point in sorted(columns)]


def _grouping(places: Sequence[int], size: int, count: int, unit: Unit) -> Grouping:
    """Returns the size of the subgroups, or of each one if some parts have no value.

    A part with no value leaves a gap, so that the others stay in their subgroups.
    """
    if len(places) == count:
        return size
    # Only a p chart has a use for a short last subgroup.
    whole = math.ceil(count / size) if unit is Unit.ANSWER else count // size
    return sizes_with_gaps(places, size, whole)


def _notes(owner: Characteristic, *, has_bonus: bool) -> Iterator[Text]:
    if owner.by_mean:
        yield phrase("Each value is the mean of one part's points.")
    if has_bonus:
        yield phrase(
            "For the statistics, each result is taken less its part's bonus, and is compared with "
            "the stated tolerance."
        )
