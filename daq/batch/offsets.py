"""Exact values as offsets that floats can hold, and the step that the values show."""

import math
from collections.abc import Sequence
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from daq.quantities.numbers import decimals

Floats = NDArray[np.float64]

# Fewer values may all be even, or end in 5, by chance.
_ENOUGH_TO_SHOW_A_STEP = 10


def offsets(values: Sequence[Decimal]) -> Floats:
    """From the first value: equal values then have no scatter at all, however large they are."""
    return np.array([float(value - values[0]) for value in values])


def resolution(values: Sequence[Decimal]) -> Decimal:
    """The step that the values show: their last digit, or 2, 5 or 10 of it."""
    distinct = set(values)
    places = max(map(decimals, distinct), default=0)
    digits = (int(value.scaleb(places)) for value in distinct)
    multiple = math.gcd(10, *digits) if len(values) >= _ENOUGH_TO_SHOW_A_STEP else 1
    return Decimal(multiple).scaleb(-places)
