"""A type 1 gauge study: one appraiser measures one reference part many times."""

import math
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from scipy.special import stdtr

from daq.batch.grr import SPREAD, TOO_COARSE, Acceptability
from daq.batch.offsets import resolution
from daq.errors import InputError
from daq.language import Text, phrase

LEAST_INDEX = 1.33
# The share of the tolerance that the gauge's spread is set against.
SHARE = 0.2
ENOUGH_READINGS, FEWEST_READINGS = 25, 10
COARSEST_STEP_PERCENT = 5


@dataclass(frozen=True)
class Type1Study:
    values: Sequence[Decimal]
    reference: Decimal
    # The width of the zone that the gauge is to judge.
    tolerance: Decimal

    def __post_init__(self) -> None:
        if len(self.values) < 2:
            raise InputError("A type 1 study needs two readings or more.")

    @cached_property
    def mean(self) -> Decimal:
        return statistics.mean(self.values)

    @cached_property
    def sigma(self) -> float:
        return float(statistics.stdev(self.values))

    @property
    def bias(self) -> float:
        return float(self.mean - self.reference)

    @property
    def reach(self) -> float:
        """How far from the reference the readings may spread: a tenth of the tolerance."""
        return SHARE / 2 * float(self.tolerance)

    @property
    def cg(self) -> float | None:
        return self._index(self.reach)

    @property
    def cgk(self) -> float | None:
        return self._index(self.reach - abs(self.bias))

    @property
    def bias_p_value(self) -> float | None:
        """By Student's two-sided test of no bias."""
        if not self.sigma:
            return None
        count = len(self.values)
        return float(2 * stdtr(count - 1, -abs(self.bias) * math.sqrt(count) / self.sigma))

    @property
    def acceptability(self) -> Acceptability | None:
        """The verdict on the gauge. None where the readings are too few or too coarse for one."""
        if abs(self.bias) >= self.reach or (self.cgk is not None and self.cgk < LEAST_INDEX):
            return Acceptability.UNACCEPTABLE
        is_sound = self.sigma and len(self.values) >= FEWEST_READINGS and not self._is_coarse
        return Acceptability.ACCEPTABLE if is_sound else None

    @property
    def warnings(self) -> Iterator[Text]:
        if len(self.values) < ENOUGH_READINGS:
            yield phrase(
                "Too few readings to rely on: {count}, where {enough} or more are needed.",
                count=len(self.values),
                enough=ENOUGH_READINGS,
            )
        if not self.sigma:
            yield TOO_COARSE
        elif self._is_coarse:
            yield phrase(
                "The readings' step is over {percent} % of the tolerance.",
                percent=COARSEST_STEP_PERCENT,
            )

    @property
    def _is_coarse(self) -> bool:
        return 100 * resolution(self.values) > COARSEST_STEP_PERCENT * self.tolerance

    def _index(self, room: float) -> float | None:
        """None where the gauge showed no scatter: that proves it coarse, not perfect."""
        return room / (SPREAD / 2 * self.sigma) if self.sigma else None
