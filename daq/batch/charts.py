"""Shewhart's charts: means and ranges, single values and moving ranges, or shares of bad parts."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from daq.batch.offsets import Floats, offsets
from daq.batch.ranges import d2, d3
from daq.batch.run_rules import RunRule, Signal, signals
from daq.batch.subgroups import Counts, Grouping, sizes_of, subgroups, usual_size

# The lower control limit, the centre line and the upper limit.
Levels = tuple[float, float, float]

# A p chart's subgroups, where the user gives none: so many or fewer, and none smaller than this.
_MOST_SHARES, _LEAST_IN_SHARE = 25, 5
# With no bad part in the baseline there is no scatter, and any bad part is beyond the limit.
_LEAST_SIGMA_OF_SHARE = 1e-12


@dataclass(frozen=True, slots=True)
class Chart:
    # A point for each subgroup. One that is empty has none, and the first has no moving range.
    points: tuple[float | None, ...]
    # These are for a subgroup of the usual size.
    lower: float
    centre: float
    upper: float
    signals: tuple[Signal, ...]
    # Each point's own levels, where sizes differ.
    levels: tuple[Levels, ...] = ()


@dataclass(frozen=True, slots=True)
class ControlCharts:
    # Of the subgroups' means, or of the single values.
    location: Chart
    # Of their ranges, or of the moving ranges.
    spread: Chart


def control_charts(
    values: Sequence[Decimal], subgroup: Grouping = 1, base: int | None = None
) -> ControlCharts | None:
    """The first `base` subgroups set the limits, or all of them. None until there is a range."""
    points = offsets(values)
    groups, usual = subgroups(points, subgroup), usual_size(subgroup)
    if (scatter := groups.within(base)) is None:
        return None
    sigma, centre = scatter.sigma, float(points[: groups.sizes[:base].sum()].mean())
    location = _chart(
        groups.means,
        groups.sizes,
        usual,
        lambda size: (centre, sigma / math.sqrt(size)),
        origin=float(values[0]),
        rules=RunRule,
    )
    spread = _chart(
        groups.ranges,
        groups.range_sizes,
        max(2, usual),
        lambda size: (d2(size) * sigma, d3(size) * sigma),
        least=0,
    )
    return ControlCharts(location, spread)


def share_grouping(subgroup: Grouping, count: int) -> list[int]:
    """The sizes of a p chart's subgroups. Single parts are gathered, and a short last one stays."""
    if not isinstance(subgroup, int) and usual_size(subgroup) > 1:
        return list(subgroup)
    size = usual_size(subgroup)
    size = size if size > 1 else max(_LEAST_IN_SHARE, math.ceil(count / _MOST_SHARES))
    return [min(size, count - start) for start in range(0, count, size)]


def p_chart(are_bad: Sequence[bool], sizes: Sequence[int], base: int | None = None) -> Chart | None:
    """Charts each subgroup's share of bad parts. None until two subgroups have parts."""
    counts = sizes_of(sizes, len(are_bad))
    if np.count_nonzero(counts) < 2 or not counts[:base].any():
        return None
    so_far = np.cumsum([0, *are_bad])[np.cumsum(counts)]
    bad = np.diff(so_far, prepend=0)
    share = float(bad[:base].sum() / counts[:base].sum())
    return _chart(
        bad / np.where(counts, counts, np.nan),
        counts,
        usual_size(sizes),
        lambda size: (share, max(_LEAST_SIGMA_OF_SHARE, math.sqrt(share * (1 - share) / size))),
        least=0,
        greatest=1,
    )


def _chart(
    points: Floats,
    sizes: Counts,
    usual: int,
    centre_and_sigma: Callable[[int], tuple[float, float]],
    *,
    origin: float = 0,
    least: float = -math.inf,
    greatest: float = math.inf,
    # Ranges and shares are skewed, and moving ranges overlap, so the other rules would cry wolf.
    rules: Iterable[RunRule] = (RunRule.BEYOND_LIMITS,),
) -> Chart:
    """Sets limits by each point's size. Points and centres are counted from `origin`."""
    known = np.flatnonzero(~np.isnan(points))
    each = np.where(np.isnan(points), usual, sizes).tolist()
    expected = {size: centre_and_sigma(size) for size in {usual, *each}}
    levels = {
        size: (
            max(least, origin + centre - 3 * sigma),
            origin + centre,
            min(greatest, origin + centre + 3 * sigma),
        )
        for size, (centre, sigma) in expected.items()
    }
    centres, sigmas = np.array([expected[size] for size in each])[known].T
    found = signals((points[known] - centres) / sigmas, rules) if sigmas.all() else ()
    return Chart(
        tuple(None if math.isnan(one) else origin + one for one in points.tolist()),
        *levels[usual],
        tuple(Signal(int(known[one.index]), one.rule) for one in found),
        tuple(levels[size] for size in each) if len(levels) > 1 else (),
    )
