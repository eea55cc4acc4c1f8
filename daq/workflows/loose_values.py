"""Values judged outside any run, with nothing kept."""

from collections.abc import Sequence
from datetime import datetime

from daq.bench.readings import Reading, Source, written_reading
from daq.conformity.verdicts import Criterion
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic, Measured, Point
from daq.plans.rules import Rules
from daq.runs.blunders import MOST_QUESTIONS, questions_about, require_takeable
from daq.runs.results import Evaluation


def by_zone_alone(rules: Rules, criterion: Criterion) -> Characteristic:
    """Makes a characteristic with no instrument, which is judged by its zone alone."""
    criterion.guards(None)
    unit = criterion.tolerance.unit
    size = Characteristic(name="size", title=phrase("Size"), unit=unit, criterion=criterion)
    return rules.at_temperature(size)


def judge_values(characteristic: Characteristic, values: Sequence[str]) -> Evaluation:
    readings = [written_reading(value, characteristic.unit, Source.TYPED) for value in values]
    return judge_readings(characteristic, readings)


def judge_readings(characteristic: Characteristic, sent: Sequence[Reading]) -> Evaluation:
    """Judges readings as one part. A reversed gauge's own readings have their sign turned."""
    readings = [one if one.step is None else characteristic.oriented(one) for one in sent]
    for reading in readings:
        require_takeable(characteristic, [reading])
    points = [Point(Text(str(n)), (reading,)) for n, reading in enumerate(readings, start=1)]
    doubts = characteristic.calibration_doubts(datetime.now().astimezone().date())
    doubts += characteristic.misreading_doubts(readings)[:MOST_QUESTIONS]
    doubts += characteristic.unit_doubts(readings)
    places = characteristic.limits.tolerance.places
    [result] = characteristic.evaluate(Measured(points, len(points) >= places, doubts))
    each = phrase("Places in the callout: {count}. Give a value for each.", count=places)
    notes = dict.fromkeys(
        [each] * (0 < len(points) < places)
        + questions_about(characteristic, readings)
        + characteristic.standing_notes()
    )
    return Evaluation(verdict=result.verdict, results=(result,), notes=tuple(notes))
