"""The Anderson–Darling test, with the mean and σ taken from the values themselves."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import log_ndtr

from daq.batch.offsets import Floats

LEAST_VALUES = 8
SIGNIFICANCE = 0.05
# D'Agostino and Stephens's fit turns upward far beyond this, where p is already below 1e-20.
_GREATEST_FITTED = 10


@dataclass(frozen=True, slots=True)
class Normality:
    statistic: float
    p_value: float

    @property
    def plausible(self) -> bool:
        return self.p_value >= SIGNIFICANCE


def normality(points: Floats) -> Normality | None:
    n = len(points)
    if n < LEAST_VALUES or not np.ptp(points):
        return None
    scores = np.sort(points - points.mean()) / points.std(ddof=1)
    weights = np.arange(1, 2 * n, 2) / n
    statistic = float(-n - np.sum(weights * (log_ndtr(scores) + log_ndtr(-scores[::-1]))))
    return Normality(statistic, _p_value(statistic * (1 + 0.75 / n + 2.25 / n**2)))


def _p_value(adjusted: float) -> float:
    a = min(adjusted, _GREATEST_FITTED)
    if a >= 0.6:
        return math.exp(1.2937 - 5.709 * a + 0.0186 * a**2)
    if a >= 0.34:
        return math.exp(0.9177 - 4.279 * a - 1.38 * a**2)
    if a >= 0.2:
        return 1 - math.exp(-8.318 + 42.796 * a - 59.938 * a**2)
    return 1 - math.exp(-13.436 + 101.14 * a - 223.73 * a**2)
