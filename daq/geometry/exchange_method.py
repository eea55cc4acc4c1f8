"""Exact fits of many points by solving for a few.

Only a handful of points decide a minimum zone. So the problem is solved for a few, the highest and
the lowest of all the points are added to them, and so on until no point is left outside. The answer
for a part of the points is never worse than that for all, so the last one is exact.
"""

from collections.abc import Callable, Sequence

import numpy as np

from daq.geometry.points import Array, too_irregular

_MOST_ROUNDS = 200
# With so few points, all of them are taken from the start.
_FEW = 12
_NOISE = 1e-13

# Given the points that may be highest and those that may be lowest, the best parameters for them.
Solver = Callable[[list[int], list[int]], Array]


def exchange(
    solve: Solver,
    heights: Callable[[Array], Array],
    seeds: Sequence[int],
    *,
    scale: float,
    highest: bool = True,
    lowest: bool = True,
) -> Array:
    """`scale` is the size of the heights, below whose rounding a point is not outside."""
    high, low = list(dict.fromkeys(seeds)), list(dict.fromkeys(seeds))
    for _round in range(_MOST_ROUNDS):
        parameters = solve(high, low)
        found = heights(parameters)
        top, bottom = int(found.argmax()), int(found.argmin())
        above = highest and found[top] > found[high].max() + _NOISE * scale
        below = lowest and found[bottom] < found[low].min() - _NOISE * scale
        if not (above or below):
            return parameters
        high += [top] * bool(above)
        low += [bottom] * bool(below)
    raise too_irregular()


def extremes(*coordinates: Array) -> list[int]:
    """Points to start from, which surround the rest."""
    if len(coordinates[0]) <= _FEW:
        return list(range(len(coordinates[0])))
    return [int(end(values)) for values in coordinates for end in (np.argmin, np.argmax)]
