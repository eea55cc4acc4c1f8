"""Values in subgroups, whose sizes may differ, and the scatter within them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from daq.batch.offsets import Floats
from daq.batch.ranges import d2, freedom_of_moving_ranges, freedom_of_ranges
from daq.errors import InputError

Counts = NDArray[np.int64]
# The size of every subgroup, or of each in turn. A size of 0 keeps the place of what was not
# measured. Values that are left over belong to no subgroup.
Grouping = int | Sequence[int]

LARGEST_SUBGROUP = 25


@dataclass(frozen=True, slots=True)
class Within:
    """The short-term scatter."""

    mean_range: float
    sigma: float
    freedom: float


@dataclass(frozen=True, slots=True)
class Subgroups:
    """Each array has an item for each subgroup. What one is too small to have is NaN."""

    sizes: Counts
    means: Floats
    # Of single values, the moving ranges.
    ranges: Floats
    # How many values each range is of.
    range_sizes: Counts

    def within(self, first: int | None = None) -> Within | None:
        """σ is the mean of R / d₂(n), over the first subgroups or over all."""
        known = ~np.isnan(self.ranges[:first])
        ranges, sizes = self.ranges[:first][known], self.range_sizes[:first][known]
        if not len(ranges):
            return None
        counts = Counter(sizes.tolist())
        sigma = sum(float(ranges[sizes == size].sum()) / d2(size) for size in counts) / len(ranges)
        are_single = self.sizes.max() == 1
        freedom = freedom_of_moving_ranges(len(ranges)) if are_single else freedom_of_ranges(counts)
        return Within(float(ranges.mean()), sigma, freedom)


def subgroups(points: Floats, grouping: Grouping) -> Subgroups:
    sizes = sizes_of(grouping, len(points))
    largest = grouping if isinstance(grouping, int) else sizes.max(initial=1)
    if largest > LARGEST_SUBGROUP:
        raise InputError("A subgroup has from 1 to {most} values.", most=LARGEST_SUBGROUP)
    filled, grouped = np.flatnonzero(sizes), points[: sizes.sum()]
    starts = (np.cumsum(sizes) - sizes)[filled]
    means, ranges = np.full((2, len(sizes)), np.nan)
    means[filled] = np.add.reduceat(grouped, starts) / sizes[filled]
    if largest == 1:
        ranges[filled[1:]] = np.abs(np.diff(grouped))
    else:
        ranges[filled] = np.maximum.reduceat(grouped, starts) - np.minimum.reduceat(grouped, starts)
        ranges[sizes == 1] = np.nan
    return Subgroups(sizes, means, ranges, np.maximum(sizes, 2))


def sizes_of(grouping: Grouping, count: int) -> Counts:
    """The size of each subgroup of `count` values."""
    if isinstance(grouping, int):
        return np.full(count // grouping, min(grouping, count), dtype=np.int64)
    return np.array(grouping, dtype=np.int64)


def usual_size(grouping: Grouping) -> int:
    """The commonest size. Single values count only where there is nothing larger."""
    if isinstance(grouping, int):
        return grouping
    counts = Counter(size for size in grouping if size > 1)
    return max(counts, key=lambda size: (counts[size], size), default=1)


def sizes_with_gaps(places: Iterable[int], size: int, count: int) -> list[int]:
    """The sizes of `count` subgroups of `size` parts, if only those at `places` have values."""
    found = Counter(place // size for place in places)
    return [found[number] for number in range(count)]
