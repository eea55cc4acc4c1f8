"""The simulated part of a variant: what a perfect instrument would read at each step."""

from collections.abc import Iterator
from random import Random

from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.results import Fact
from daq.plans.simulation import Blank, Truth

_SHARE_SPOILED = 0.3


class SimulatedPart:
    """Decides which characteristic is made badly, and has each kind machine its own surface."""

    def __init__(self, plan: Plan, variant: int) -> None:
        self._plan = plan
        self._seed = f"{plan.id}/{variant}"
        self._truths: dict[tuple[str, int], Truth] = {}
        random = Random(self._seed)
        is_spoiled = random.random() < _SHARE_SPOILED
        self._spoiled = random.choice(plan.characteristics).name if is_spoiled else None

    def truth(self, characteristic: Characteristic, part_number: int = 0) -> Truth:
        """What the characteristic really is. In a series each number is another part."""
        key = characteristic.name, part_number
        if key not in self._truths:
            self._truths[key] = characteristic.simulate(self.blank(characteristic, part_number))
        return self._truths[key]

    def blank(self, characteristic: Characteristic, part_number: int = 0) -> Blank:
        plan, name, spoiled = self._plan, characteristic.name, self._spoiled
        random = Random(f"{self._seed}/{name}/{part_number}")
        if plan.is_series:
            spoiled = name if random.random() < _SHARE_SPOILED else None
        points = sum(step.characteristic == name for step in plan.measuring_steps)
        return Blank(self._seed, random, points, plan.characteristics, spoiled, self._truth_of)

    def facts(self) -> Iterator[Fact]:
        """The true values, to be shown once the protocol is closed."""
        if self._plan.is_series:
            return
        truths = [(one.title, self.truth(one)) for one in self._plan.characteristics]
        yield from (Fact(title, truth.in_words) for title, truth in truths)
        yield from dict.fromkeys(fact for _title, truth in truths for fact in truth.shared_facts)

    def _truth_of(self, name: str) -> Truth:
        return self.truth(self._plan.characteristic(name))
