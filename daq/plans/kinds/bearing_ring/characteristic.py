"""How a ring's single and mean diameters are found and judged."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import product

import msgspec

from daq.conformity.verdicts import Criterion, Verdict
from daq.language import phrase
from daq.plans.characteristic import Measured, largest_error
from daq.plans.kinds.bearing_ring.questions import GREATEST, LEAST, ring_follow_ups
from daq.plans.kinds.shared.block_setting import Compared
from daq.plans.results import Fact, Result
from daq.plans.set_ups import RingSetUp
from daq.plans.simulation import Blank, Truth, cylinder_for, true_sizes
from daq.questions.topics import FollowUp

_SECTIONS = range(2)
_DIRECTIONS = range(0, 180, 30)
PLACES = list(product(_SECTIONS, _DIRECTIONS))


class BearingRing(Compared, frozen=True, kw_only=True, tag="bearing_ring"):
    """`criterion` is for a single diameter, and is None where no table or user gives one."""

    mean_criterion: Criterion

    @property
    def has_limits(self) -> bool:
        return True

    @property
    def limits(self) -> Criterion:
        """The mean diameter's criterion, since the instrument must suit the narrower zone."""
        return self.mean_criterion

    @property
    def set_up(self) -> RingSetUp:
        return RingSetUp(self.limits.tolerance, len(_SECTIONS), tuple(_DIRECTIONS))

    def simulate(self, blank: Blank) -> Truth:
        cylinder = cylinder_for(self, blank)
        return true_sizes(self, [cylinder.size_at(*place) for place in PLACES])

    def evaluate(self, measured: Measured) -> list[Result]:
        values = [self.value_and_error(reading) for reading in measured.readings]
        sizes, error = [size for size, _error in values], largest_error(values)
        return [self._single(measured, sizes, error), self._mean(measured, sizes, error)]

    def follow_ups(self, count: int) -> Iterator[FollowUp]:
        return ring_follow_ups(self, count)

    def means(self, sizes: list[Decimal]) -> list[Decimal]:
        """The whole ring's mean diameter, and then each section's."""
        count = len(_DIRECTIONS)
        sections = [sizes[start : start + count] for start in range(0, len(sizes), count)]
        return [(min(some) + max(some)) / 2 for some in (sizes, *sections)]

    def _single(self, measured: Measured, sizes: list[Decimal], error: Decimal | None) -> Result:
        extremes = [min(sizes), max(sizes)] if sizes else []
        labels = (LEAST, GREATEST)
        single = self.result(
            measured,
            [(size, error) for size in extremes],
            name=self._result_name("single"),
            title=phrase("Single diameter"),
            findings=list(map(Fact, labels, map(self.unit.show_rounded, extremes))),
            extras=self.block_extras,
        )
        if self.criterion:
            return single
        note = phrase(
            "The tables give no limits of a single diameter for this ring. Give them to "
            "complete the verdict."
        )
        return msgspec.structs.replace(single, verdict=Verdict.INCOMPLETE, notes=(note,))

    def _mean(self, measured: Measured, sizes: list[Decimal], error: Decimal | None) -> Result:
        """Judges the whole ring's mean diameter, and each section's: a taper hides in the first."""
        means = self.means(sizes) if measured.complete else []
        labels = [phrase("Half-sum of the two")]
        labels += [phrase("Mean of section {number}", number=one + 1) for one in _SECTIONS]
        result = self.result(
            measured,
            [(size, error) for size in means],
            criterion=self.mean_criterion,
            name=self._result_name("mean"),
            title=phrase("Mean diameter"),
            findings=list(map(Fact, labels, map(self.unit.show_rounded, means))),
            with_rows=False,
            extras={"section_means": means[1:]},
        )
        return _with_deciding_values(result)

    def _result_name(self, which: str) -> str:
        return which if self.name == "ring" else f"{self.name}_{which}"


def _with_deciding_values(result: Result) -> Result:
    """Keeps the first value, the ring's, and a section's only where that has the worse verdict.

    Scripts and statistics take one mean diameter from each ring.
    """
    if not (result.judgement and result.judgement.judged):
        return result
    ring, *sections = result.judgement.judged
    rank = list(Verdict).index
    kept = (ring, *(one for one in sections if rank(one.verdict) > rank(ring.verdict)))
    return msgspec.structs.replace(
        result,
        values=tuple(one.value for one in kept),
        judgement=msgspec.structs.replace(result.judgement, judged=kept),
    )
