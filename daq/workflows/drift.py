"""Whether the latest values of a process have moved toward a limit. The docs give the method."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import sqrt
from statistics import fmean
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from daq.batch.run_rules import RunRule

# Only so many parts are looked at, so that the thousandth costs no more than the sixtieth.
WINDOW = 60
_FEWEST, _SHORTEST_BASELINE = 5, 4
# The level is the mean of the last parts. In a trend, a long mean would lag.
_PARTS_IN_LEVEL, _PARTS_IN_TREND = 5, 3
# The mean of a range of two, in σ, and its control limit, in mean ranges.
_D2, _D4 = 1.128, 3.267
# In standard errors. The second term allows for a σ that is found from few values.
_SURE, _SURE_OF_FEW = 4.2, 16
# Shares of the zone's width, from its middle.
_DEAD_BAND, _OUTER_QUARTER = 0.05, 0.25
_NOISE = 1e-9


@dataclass(frozen=True, slots=True)
class Drift:
    # Where the process now runs, and how many of the last parts say so.
    level: float
    parts: int
    # None where no rule has fired, but the level is near a limit.
    rule: "RunRule | None"


def drift_in(places: Sequence[float], *, one_limit: bool = False) -> Drift | None:
    """Finds whether the latest values are drifting toward a limit.

    `places` are the values in the zone's widths from its middle, so the limits are at ±0.5.

    With `one_limit`, only that at +0.5 exists.
    """
    places = places[-WINDOW:]
    if len(places) < _FEWEST:
        return None
    step = min((b - a for a, b in pairwise(sorted(places)) if b - a > _NOISE), default=0)
    # Readings that hardly differ hide a scatter of up to half their step.
    sigma = max(_sigma(places), step / 2)
    distances = [max(place, 0) if one_limit else abs(place) for place in places]
    places = places[_last_return(distances, sigma) :]
    if len(places) < _FEWEST:
        return None
    side = 1 if one_limit or places[-1] > 0 else -1
    outward = [side * place for place in places]
    if found := sigma and _confirmed_rule(outward, sigma, one_limit=one_limit):
        rule, parts = found
    else:
        rule, parts = None, _PARTS_IN_LEVEL
    level = fmean(outward[-parts:])
    if rule:
        warns = level > max(_DEAD_BAND, step / 2)
    else:
        warns = min(level, outward[-1]) > max(_OUTER_QUARTER, 0.5 - 2 * sigma) + _NOISE
    warns = warns and outward[-1] > level / 2
    return Drift(side * level, parts, rule) if warns else None


def _sigma(places: Sequence[float]) -> float:
    """Finds σ from the moving ranges, less the jumps among them."""
    ranges = [abs(b - a) for a, b in pairwise(places)]
    limit = _D4 * fmean(ranges)
    return fmean([one for one in ranges if one <= limit]) / _D2


def _last_return(distances: Sequence[float], sigma: float) -> int:
    """Finds the last jump toward the middle: an offset that was made, or a stray value's end."""
    jumps = (
        at for at, (a, b) in enumerate(pairwise(distances), start=1) if a - b > _D4 * _D2 * sigma
    )
    return max(jumps, default=0)


def _confirmed_rule(
    values: Sequence[float], sigma: float, *, one_limit: bool
) -> tuple["RunRule", int] | None:
    """Finds a rule that the last value fires after a sure rise, and how many parts to average."""
    count, sums = len(values), [0, *accumulate(values)]

    def rise(at: int) -> float:
        before, after = sums[at] / at, (sums[-1] - sums[at]) / (count - at)
        return (after - before) / (sigma * sqrt(1 / at + 1 / (count - at)))

    split = max(range(_SHORTEST_BASELINE, count), key=rise)
    centre = sums[split] / split
    if rise(split) < _SURE + _SURE_OF_FEW / count:
        return None
    # A size that crosses the middle is not worse off until it is as far out on the other side.
    if values[-1] <= (centre if one_limit else abs(centre)):
        return None
    return _rule_fired([(value - centre) / sigma for value in values], count - split)


def _rule_fired(scores: Sequence[float], risen: int) -> tuple["RunRule", int] | None:
    # A stable process, and any lab, need never wait for numpy.
    import numpy as np

    from daq.batch.run_rules import RunRule, signals

    # Going up and down in turn leads toward no limit, and no offset would cure it.
    rules = [one for one in RunRule if one is not RunRule.ALTERNATING]
    fired = [one.rule for one in signals(np.array(scores), rules) if one.index == len(scores) - 1]
    if RunRule.TREND in fired:
        return RunRule.TREND, min(risen, _PARTS_IN_TREND)
    return (fired[0], min(risen, _PARTS_IN_LEVEL)) if fired else None
