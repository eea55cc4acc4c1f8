"""Characteristics whose gauges are fixed in one jig, and so are read together."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from daq.bench.capture import Hold
from daq.errors import InputError
from daq.plans.characteristic import Characteristic
from daq.plans.steps import Action, Step


def require_fit_for_jig(
    one: Characteristic, steps: Sequence[Step], earlier: Sequence[Characteristic]
) -> None:
    """Raises if a characteristic cannot be read in its jig.

    `steps` are the plan's so far, with those of `one`.
    """
    if one.jig is None:
        return
    own = _measuring(one, steps)
    is_steady = all(step.action is Action.MEASURE and step.hold is Hold.STEADY for step in own)
    if not (one.instrument and is_steady and one.reading_is in ("size", "deviation")):
        raise InputError(
            "A jig can measure only sizes, and only with instruments that do not need rocking."
        )
    fellows = [other for other in earlier if other.jig == one.jig]
    if fellows and fellows[-1] is not earlier[-1]:
        raise InputError("The characteristics of one jig must follow one another.")
    if any(other.instrument == one.instrument for other in fellows):
        raise InputError(
            "{id} already reads another size in this jig. Name each gauge by its id.",
            id=one.instrument.mention,
        )
    if fellows and len(_measuring(fellows[0], steps)) != len(own):
        raise InputError("The characteristics of one jig must have the same number of points.")


def in_jig_order(steps: Sequence[Step], characteristics: Sequence[Characteristic]) -> list[Step]:
    """Sets up all of a jig's gauges first, and then reads them together, point by point."""
    jigs = {one.name: one.jig for one in characteristics}
    ordered: list[Step] = []
    for jig, some in groupby(steps, key=lambda step: jigs[step.characteristic]):
        own = list(some)
        ordered += own if jig is None else _by_round(own)
    return ordered


def _by_round(steps: list[Step]) -> Iterator[Step]:
    read: set[str] = set()
    after = []
    for step in steps:
        if step.action.measures:
            read.add(step.characteristic)
        elif step.characteristic in read:
            after.append(step)
        else:
            yield step
    yield from sorted((one for one in steps if one.action.measures), key=lambda one: one.point)
    yield from after


def _measuring(one: Characteristic, steps: Sequence[Step]) -> list[Step]:
    return [step for step in steps if step.characteristic == one.name and step.action.measures]
