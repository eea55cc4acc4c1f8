"""The readings of a gauge study."""

from random import Random
from typing import ClassVar

from daq.plans.characteristic import Characteristic
from daq.plans.kind import Kind
from daq.plans.simulation import Blank, Truth, true_sizes
from daq.standards.zones import Tolerance


class Study(Characteristic, frozen=True, kw_only=True, tag="study"):
    """A study tests the gauge and not the parts, so it has a tolerance but no criterion."""

    tolerance: Tolerance
    # For each point: who measures, which part, and in which trial.
    order: tuple[tuple[str, int, int], ...]

    tests_gauge: ClassVar[bool] = True

    @property
    def takes_temperature(self) -> bool:
        return False

    def simulate(self, blank: Blank) -> Truth:
        """Spreads the parts over the zone. Each has one size, whoever measures it."""
        upper, width = (
            float(self.tolerance.working_zone.greatest),
            float(self.tolerance.working_zone.width),
        )
        shares = (Random(f"{blank.seed}/{part}").random() for _name, part, _trial in self.order)
        return true_sizes(self, [upper - share * width for share in shares])


KIND = Kind(Study, entry=None, examples=())
