"""Bins that span the values and the zone."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from daq.batch.offsets import resolution
from daq.standards.zones import Zone

MOST_BINS = 30


@dataclass(frozen=True, slots=True)
class Bin:
    """Its edges lie halfway between possible readings, so no value is on one."""

    lower: Decimal
    upper: Decimal
    count: int
    # How many of those are outside the zone.
    outside: int


def split_at_limits(bins: Sequence[Bin], values: Sequence[Decimal], zone: Zone | None) -> list[Bin]:
    """Cuts the bins at the limits, so that each holds good values only or bad values only."""
    edges = sorted({bins[0].lower, *(one.upper for one in bins), *(zone.limits if zone else ())})
    counts, outside = Counter[int](), Counter[int]()
    for value, count in Counter(values).items():
        # A value on a limit is good, so it belongs on the limit's inner side.
        is_lower_limit = zone is not None and value == zone.lower
        number = (bisect_right if is_lower_limit else bisect_left)(edges, value) - 1
        counts[number] += count
        outside[number] += count * (zone is not None and zone.margin(value) < 0)
    return [
        Bin(lower, upper, counts[number], outside[number])
        for number, (lower, upper) in enumerate(pairwise(edges))
    ]


def histogram(
    values: Sequence[Decimal], zone: Zone | None = None, most_bins: int = MOST_BINS
) -> tuple[Bin, ...]:
    """Each bin holds the same whole number of steps; any other width would draw a false comb."""
    if not values:
        return ()
    step, tally = resolution(values), Counter(values)
    least, greatest = int(min(tally) / step), int(max(tally) / step)
    limits = [math.ceil(zone.lower / step)] if zone and zone.lower is not None else []
    limits += [math.floor(zone.upper / step)] if zone and zone.upper is not None else []
    first, last = min([least, *limits]), max([greatest, *limits])
    # One bin is kept in hand for the shift to the lower limit.
    steps = max(
        math.ceil((greatest - least + 1) / math.ceil(math.sqrt(len(values)))),
        math.ceil((last - first + 1) / max(1, most_bins - 1)),
    )
    if len(limits) == 2:
        first -= (first - limits[0]) % steps
    counts, outside = Counter[int](), Counter[int]()
    for value, count in tally.items():
        number = (int(value / step) - first) // steps
        counts[number] += count
        if zone and zone.margin(value) < 0:
            outside[number] += count

    def edge(number: int) -> Decimal:
        return (first + number * steps) * step - step / 2

    return tuple(
        Bin(edge(number), edge(number + 1), counts[number], outside[number])
        for number in range((last - first) // steps + 1)
    )
