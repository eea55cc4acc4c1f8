"""A plan and its events in, the results out. Screens, commands and reports all share this."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from msgspec.structs import replace

from daq.conformity.verdicts import Verdict, worst_verdict
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic, Measured, Point
from daq.plans.other_meanings import doubts_from_meanings
from daq.plans.plan import Plan
from daq.plans.results import Result
from daq.runs.blunders import MOST_QUESTIONS, questions_about
from daq.runs.cautions import NO_ZERO_CHECK, caution_notes
from daq.runs.events import Event, Progress, Taken
from daq.runs.results import Evaluation
from daq.runs.score import score_of
from daq.runs.zero_checks import (
    Check,
    doubted_readings,
    doubts_from_elsewhere,
    lacks_zero_check,
    was_set_otherwise,
)

FAILED_ZERO = phrase("The instrument failed its zero check.")


class Evaluated(NamedTuple):
    """What one characteristic's readings came to."""

    # With every doubt on them.
    measured: Measured
    results: list[Result]
    notes: list[Text]


def evaluate(
    plan: Plan,
    events: Sequence[Event],
    batch_checks: Collection[Check] = (),
    cache: dict[Hashable, Evaluated] | None = None,
) -> Evaluation:
    """Judges a run. `batch_checks` are its batch's zero checks, and failures from elsewhere.

    The rows of one table may share a `cache`: a gauge has few values to show, so they recur.
    """
    progress = Progress(events)
    results: list[Result] = []
    notes: list[Text] = []
    sources: dict[str, tuple[Characteristic, Measured]] = {}
    for characteristic in plan.characteristics:
        measured, taken = _measured(plan, characteristic, progress)
        doubted = _zero_doubts(plan, progress, characteristic, taken, batch_checks)
        if characteristic.uses_earlier:
            earlier = {result.name: result for result in results}
            measured = replace(measured, earlier=earlier, sources=sources)
        if cache is None or characteristic.uses_earlier or doubted or progress.checks:
            found = _evaluated(plan, characteristic, progress, measured, taken, doubted)
        else:
            key = characteristic.name, *(one.readings for one in measured.points), *measured.doubts
            if key not in cache:
                cache[key] = _evaluated(plan, characteristic, progress, measured, taken, doubted)
            found = cache[key]
        sources[characteristic.name] = characteristic, found.measured
        results += found.results
        notes += found.notes
    verdict = worst_verdict(result.verdict for result in results)
    return Evaluation(
        verdict=verdict,
        results=tuple(results),
        notes=tuple(dict.fromkeys(notes)),
        score=score_of(plan, events),
    )


def verdict_so_far(evaluation: Evaluation) -> Verdict | None:
    """A run that is still open can have failed, but it cannot have passed."""
    return evaluation.verdict and worst_verdict([evaluation.verdict, Verdict.INCOMPLETE])


def points_of(plan: Plan, characteristic: Characteristic, progress: Progress) -> Sequence[Point]:
    """One for each row of the table of readings."""
    return _measured(plan, characteristic, progress)[0].points


def _zero_doubts(
    plan: Plan,
    progress: Progress,
    characteristic: Characteristic,
    taken: dict[int, Taken],
    checks: Collection[Check],
) -> dict[int, Text]:
    if not (doubted := doubted_readings(plan, progress, characteristic, taken, checks)):
        return {}
    elsewhere = doubts_from_elsewhere(characteristic, taken, checks)
    return dict.fromkeys(doubted, FAILED_ZERO) | elsewhere


def _evaluated(
    plan: Plan,
    characteristic: Characteristic,
    progress: Progress,
    measured: Measured,
    taken: dict[int, Taken],
    doubted: dict[int, Text],
) -> Evaluated:
    """Judges one characteristic.

    `doubted` gives the reason for each of the `taken` readings that is next to a failed zero check.
    """
    own_doubts = list(doubted.values())
    for number, event in taken.items():
        if misread := characteristic.misreading_doubts(event.readings):
            doubted.setdefault(number, misread[0])
            own_doubts += misread
    doubts = [*measured.doubts, *islice(dict.fromkeys(own_doubts), MOST_QUESTIONS)]
    found = characteristic.evaluate(with_doubts := replace(measured, doubts=doubts))
    is_composite = characteristic.uses_earlier or not characteristic.judges_each_reading
    passes = is_composite and worst_verdict(one.verdict for one in found) is Verdict.PASS
    if passes and (doubts := doubts_from_meanings(characteristic, measured)):
        found = characteristic.evaluate(with_doubts := replace(measured, doubts=doubts))
    if plan.is_series and doubted and not measured.doubts:
        found = [doubting_only(found[0], [number in doubted for number in taken])]
    return Evaluated(with_doubts, found, list(_notes(plan, characteristic, measured, progress)))


def _measured(
    plan: Plan, characteristic: Characteristic, progress: Progress
) -> tuple[Measured, dict[int, Taken]]:
    """Gathers a characteristic's readings, with the events that they came from."""
    points: list[Point] = []
    all_taken: dict[int, Taken] = {}
    complete = True
    for step in plan.measuring_steps:
        if step.characteristic != characteristic.name:
            continue
        taken = progress.taken(step.id)
        all_taken |= taken
        complete &= len(taken) >= (step.count or 1)
        for readings in [event.readings for event in taken.values()] or [()]:
            points.append(Point(step.label or Text(str(len(points) + 1)), readings))
    doubts = characteristic.doubts_among(plan.characteristics)
    if all_taken:
        doubts += characteristic.calibration_doubts(
            max(one.at for one in all_taken.values()).date()
        )
    doubts += characteristic.unit_doubts([one for point in points for one in point.readings])
    if was_set_otherwise(plan, progress, characteristic, all_taken):
        doubts.append(phrase("The instrument had last been zeroed for another size."))
    return Measured(points, complete, doubts), all_taken


def doubting_only(result: Result, doubted: Sequence[bool]) -> Result:
    """Narrows a doubt to some parts of a series. Those between good checks keep their passes."""
    assert result.judgement
    pairs = zip(result.judgement.judged, doubted, strict=True)
    judged = tuple(one.in_doubt() if in_doubt else one for one, in_doubt in pairs)
    return replace(result, judgement=replace(result.judgement, judged=judged, doubted=False))


def _notes(
    plan: Plan, characteristic: Characteristic, measured: Measured, progress: Progress
) -> Iterator[Text]:
    yield from questions_about(characteristic, measured.readings)
    if measured.readings and lacks_zero_check(plan, progress, characteristic):
        yield NO_ZERO_CHECK
    yield from caution_notes(measured.readings)
    yield from characteristic.standing_notes()
