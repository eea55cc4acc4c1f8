"""Puts a plan's journals and faces together into one shaft."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from daq.plans.plan import Plan
from daq.plans.set_ups import TurnSetUp
from daq.plans.shaft import Surface

_NECK_SHARE = Decimal("0.7")
_FEWEST_STEPS = 3


@dataclass(frozen=True, slots=True)
class ShaftStep:
    """A cylinder of the shaft. A plain one is only for the picture, and carries no dimension."""

    diameter: Decimal
    journal: Surface | None = None
    is_plain: bool = False


@dataclass(frozen=True, slots=True)
class Shoulder:
    """A face: the left (−1) or the right (1) end of a step."""

    face: Surface
    step: int
    side: int


@dataclass(frozen=True, slots=True)
class Shaft:
    steps: tuple[ShaftStep, ...]
    shoulders: tuple[Shoulder, ...]

    @property
    def datums(self) -> list[int]:
        return [at for at, step in enumerate(self.steps) if step.journal and step.journal.datum]

    def radii(self, least: float, most: float) -> list[float]:
        """The radius at which each step is drawn.

        Half by diameter and half by rank, so that the smallest shoulder still shows.
        """
        sizes = sorted({step.diameter for step in self.steps})
        if len(sizes) == 1:
            return [(least + most) / 2] * len(self.steps)
        shares = (
            float((step.diameter - sizes[0]) / (sizes[-1] - sizes[0]))
            + sizes.index(step.diameter) / (len(sizes) - 1)
            for step in self.steps
        )
        return [least + (most - least) * share / 2 for share in shares]


def shaft_of(plan: Plan) -> Shaft | None:
    """Builds the shaft that a plan sweeps. Returns None if its sweeps are not of one shaft."""
    journals = {one.journal for one in plan.characteristics if one.journal}
    faces = {one.face for one in plan.characteristics if one.face}
    if not (journals or faces):
        set_ups = (one.set_up for one in plan.characteristics)
        journals = {one.surface for one in set_ups if isinstance(one, TurnSetUp)}
    return shaft_with(frozenset(journals), frozenset(faces))


@lru_cache(maxsize=16)
def shaft_with(journals: frozenset[Surface], faces: frozenset[Surface]) -> Shaft | None:
    by_number, faces_by_number = ({one.number: one for one in some} for some in (journals, faces))
    sizes = [one.diameter for one in (*journals, *faces)]
    if len(by_number) + len(faces_by_number) != len(sizes) or min(sizes, default=0) <= 0:
        return None
    neck = ShaftStep(min(sizes) * _NECK_SHARE, is_plain=True)
    # Only the datums are known where only their form is measured. What lies between is plain.
    unknown = ShaftStep(max(sizes) / _NECK_SHARE, is_plain=True)
    steps = [
        ShaftStep(by_number[number].diameter, by_number[number]) if number in by_number else unknown
        for number in range(1, max(by_number, default=0) + 1)
    ]
    in_order = [faces_by_number[number] for number in sorted(faces_by_number)]
    steps = _with_collars(steps, in_order, neck)
    if len(by_number) < _FEWEST_STEPS and sum(one.datum for one in journals) < 2:
        steps = [neck, *steps, neck]
    return Shaft(tuple(steps), _shoulders(steps, in_order))


def _with_collars(steps: list[ShaftStep], faces: list[Surface], neck: ShaftStep) -> list[ShaftStep]:
    """Adds, after the thickest step, a collar for each face that no journal has."""
    known = {step.diameter for step in steps}
    collars: list[ShaftStep] = []
    for size in dict.fromkeys(face.diameter for face in faces if face.diameter not in known):
        collars += [neck, ShaftStep(size)] if collars else [ShaftStep(size)]
    if not (steps and collars):
        return steps + collars
    at = steps.index(max(steps, key=lambda step: step.diameter)) + 1
    if collars[0].diameter < steps[at - 1].diameter:
        collars.insert(0, neck)
    return [*steps[:at], *collars, *steps[at:]]


def _shoulders(steps: list[ShaftStep], faces: list[Surface]) -> tuple[Shoulder, ...]:
    """Gives each face the next bare end of a step of its diameter. The shaft's ends come last."""
    bare = [
        (at, side)
        for at, step in enumerate(steps)
        for side in (-1, 1)
        if not 0 <= at + side < len(steps) or steps[at + side].diameter < step.diameter
    ]
    found, last = [], (0, -1)
    for face in faces:
        fitting = [end for end in bare if steps[end[0]].diameter == face.diameter]
        if fitting:
            last = min(fitting, key=lambda end: (not 0 <= sum(end) < len(steps), end < last))
            bare.remove(last)
            found.append(Shoulder(face, *last))
    return tuple(found)
