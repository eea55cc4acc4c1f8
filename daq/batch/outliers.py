"""Grubbs's test. It flags values; nothing here or elsewhere drops them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from scipy.special import stdtrit

from daq.batch.offsets import offsets, resolution

SIGNIFICANCE = 0.05
MOST_OUTLIERS = 20
_LEAST_VALUES = 3
# Repeated on fewer values than this, the test flags most of them.
_LEAST_TO_REPEAT = 7


@dataclass(frozen=True, slots=True)
class Outlier:
    # Its place among the values, from 0.
    index: int
    value: Decimal
    statistic: float
    critical: float


def grubbs_critical(n: int, significance: float = SIGNIFICANCE) -> float:
    """Two-sided."""
    t = float(stdtrit(n - 2, significance / (2 * n)))
    return (n - 1) / math.sqrt(n) * math.sqrt(t**2 / (n - 2 + t**2))


def outliers(values: Sequence[Decimal], significance: float = SIGNIFICANCE) -> tuple[Outlier, ...]:
    """The farthest first. After each, the test is made again on the rest."""
    points, places = offsets(values), np.arange(len(values))
    step = float(resolution(values))
    found: list[Outlier] = []
    while len(points) >= (_LEAST_TO_REPEAT if found else _LEAST_VALUES):
        distances = np.abs(points - points.mean())
        farthest = int(distances.argmax())
        # Among equal readings, one step of the display would count as an outlier.
        if distances[farthest] <= step or len(found) == MOST_OUTLIERS:
            break
        statistic = float(distances[farthest] / points.std(ddof=1))
        critical = grubbs_critical(len(points), significance)
        if statistic <= critical:
            break
        index = int(places[farthest])
        found.append(Outlier(index, values[index], statistic, critical))
        points, places = np.delete(points, farthest), np.delete(places, farthest)
    return tuple(found)
