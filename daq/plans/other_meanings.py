"""Written values that may mean something else, where a result is made from several of them."""

from collections.abc import Iterator
from itertools import islice

from msgspec.structs import replace

from daq.conformity.verdicts import Verdict
from daq.language import Text
from daq.plans.characteristic import Characteristic, Measured

# Each is a whole evaluation, and that of a form fits a surface.
_MOST_TRIED = 64


def doubts_from_meanings(characteristic: Characteristic, measured: Measured) -> list[Text]:
    """Doubts a pass that would be lost if one questioned value had its other meaning.

    The value may be one of its own readings, or one of a size that it rests on.
    """
    for question, meant in islice(_as_meant(characteristic, measured), _MOST_TRIED):
        verdicts = {one.verdict for one in characteristic.evaluate(meant)}
        if verdicts - {Verdict.PASS, None}:
            return [question]
    return []


def _as_meant(
    characteristic: Characteristic, measured: Measured
) -> Iterator[tuple[Text, Measured]]:
    """Gives the readings again and again, each time with another meaning for one of them."""
    for place, point in enumerate(measured.points):
        for index, reading in enumerate(point.readings):
            if not (found := characteristic.misreading(reading)):
                continue
            for meaning in found.meanings:
                readings, points = list(point.readings), list(measured.points)
                readings[index] = replace(reading, value=meaning)
                points[place] = replace(point, readings=tuple(readings))
                yield found.question, replace(measured, points=points)
    for name in characteristic.rests_on:
        source, its_readings = measured.sources[name]
        for question, meant in _as_meant(source, its_readings):
            earlier = {**measured.earlier, **{one.name: one for one in source.evaluate(meant)}}
            sources = {**measured.sources, name: (source, meant)}
            yield question, replace(measured, earlier=earlier, sources=sources)
