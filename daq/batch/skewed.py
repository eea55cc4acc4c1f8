"""Performance of a skewed process by the percentile method of ISO 22514."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

import numpy as np
from scipy.special import ndtr, ndtri

from daq.batch.normality import normality
from daq.batch.offsets import Floats, offsets, resolution
from daq.language import N_, Text, phrase
from daq.standards.zones import Zone

LEAST_VALUES = 20
# Of the test of skewness. What has one limit is seldom normal, so it needs less proof than a size.
_SIGNIFICANCE_CLOSED, _SIGNIFICANCE_OPEN = 0.01, 0.1
# The shares below −3σ, the mean and +3σ of a normal curve: 0.135 %, 50 % and 99.865 %.
_SHARES = ndtr(np.array([-3.0, 0.0, 3.0]))
# A longer series is fitted by so many of its values, evenly spaced by rank.
_MOST_FITTED = 5000
# How far beyond the last value a shifted curve may begin, in σ.
_SHIFTS = np.geomspace(0.01, 100, 200)
_TINY_SHARE = 1e-12


class Curve(StrEnum):
    LOGNORMAL = "lognormal"
    SHIFTED_LOGNORMAL = "shifted_lognormal"
    WEIBULL = "weibull"

    @property
    def text(self) -> Text:
        return phrase(_WORDS[self])


_WORDS = {
    Curve.LOGNORMAL: N_("lognormal"),
    Curve.SHIFTED_LOGNORMAL: N_("shifted lognormal"),
    Curve.WEIBULL: N_("Weibull"),
}


@dataclass(frozen=True, slots=True)
class Percentiles:
    curve: Curve
    # The curve's 0.135 %, 50 % and 99.865 % points.
    lower: float
    median: float
    upper: float
    # It needs two limits.
    pp: float | None
    ppk: float
    # Whether the values may well have come from this curve.
    fits: bool


@dataclass(frozen=True, slots=True)
class _Fit:
    curve: Curve
    # The log-likelihood less the number of parameters, as in Akaike's criterion.
    merit: float
    quantiles: Callable[[Floats], Floats]
    # The values as they would be, were the curve a normal one.
    scores: Floats


def by_percentiles(values: Sequence[Decimal], zone: Zone) -> Percentiles | None:
    """Finds Pp and Ppk from the curve that fits best. None unless the values are skewed."""
    points = offsets(values)
    significance = _SIGNIFICANCE_CLOSED if zone.is_closed else _SIGNIFICANCE_OPEN
    if not (side := _side_of_tail(points, significance)):
        return None
    ranks = np.linspace(0, len(points) - 1, min(len(points), _MOST_FITTED)).round().astype(int)
    fitted = float(values[0]) + np.sort(points)[ranks]
    best = max(_fits(fitted, side, float(resolution(values))), key=lambda fit: fit.merit)
    lower, median, upper = sorted(best.quantiles(_SHARES).tolist())
    if not lower < median < upper:
        return None
    ends = ((zone.lower, lower), (zone.upper, upper))
    ppk = min((float(limit) - median) / (end - median) for limit, end in ends if limit is not None)
    pp = float(zone.width) / (upper - lower) if zone.is_closed else None
    shape = normality(best.scores)
    return Percentiles(best.curve, lower, median, upper, pp, ppk, bool(shape and shape.plausible))


def _side_of_tail(points: Floats, significance: float) -> int:
    """1 or −1 where the skewness is more than chance gives a normal sample, and otherwise 0."""
    n = len(points)
    if n < LEAST_VALUES or not np.ptp(points):
        return 0
    skewness = float(np.mean(((points - points.mean()) / points.std()) ** 3))
    error = math.sqrt(6 * (n - 2) / ((n + 1) * (n + 3)))
    return int(np.sign(skewness)) if abs(skewness) > -ndtri(significance / 2) * error else 0


def _fits(values: Floats, side: int, step: float) -> Iterator[_Fit]:
    """The values are sorted."""
    if values[0] > 0:
        yield _lognormal(Curve.LOGNORMAL, values, 0, 1)
        yield _weibull(values)
    edge = values[0] if side > 0 else values[-1]
    # Nearer than half a step, equal readings at the edge would make any likelihood one liked.
    for shift in np.maximum(_SHIFTS * values.std(), step / 2):
        yield _lognormal(Curve.SHIFTED_LOGNORMAL, values, edge - side * shift, side)


def _lognormal(curve: Curve, values: Floats, start: float, side: int) -> _Fit:
    """The curve begins at `start`, and its tail runs to that `side` of it."""
    logs = np.log(side * (values - start))
    mean, sigma = logs.mean(), logs.std(ddof=1)
    scores = (logs - mean) / sigma
    likelihood = -np.sum(logs + scores**2 / 2 + math.log(sigma * math.sqrt(2 * math.pi)))
    return _Fit(
        curve,
        float(likelihood) - (2 if curve is Curve.LOGNORMAL else 3),
        lambda shares: start + side * np.exp(mean + sigma * ndtri(shares)),
        scores,
    )


def _weibull(values: Floats) -> _Fit:
    """Fits by maximum likelihood. The equation of the shape is solved by bisection."""
    # Counted from the greatest value, no power overflows.
    logs = np.log(values / values[-1])
    low, high = 0.01 / logs.std(), 100 / logs.std()
    for _round in range(50):
        shape = math.sqrt(low * high)
        is_too_low = np.average(logs, weights=np.exp(shape * logs)) - logs.mean() < 1 / shape
        low, high = (shape, high) if is_too_low else (low, shape)
    scale = values[-1] * np.exp(shape * logs).mean() ** (1 / shape)
    powers = shape * np.log(values / scale)
    likelihood = np.sum(np.log(shape / values) + powers - np.exp(powers))
    shares_above = np.clip(np.exp(-np.exp(powers)), _TINY_SHARE, 1 - _TINY_SHARE)
    return _Fit(
        Curve.WEIBULL,
        float(likelihood) - 2,
        lambda shares: scale * (-np.log1p(-shares)) ** (1 / shape),
        -ndtri(shares_above),
    )
