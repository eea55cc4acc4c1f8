"""Which characteristics of a batch or a series are drifting, and the offsets that centre them."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from statistics import fmean

from daq.archive.protocol import Protocol
from daq.conformity.verdicts import Verdict
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.results import Result
from daq.quantities.angles import MINUTE
from daq.runs.events import Taken
from daq.runs.run import Run
from daq.standards.zones import Tolerance
from daq.workflows.drift import WINDOW, Drift, drift_in

# An offset is rounded to a step that goes into the zone at least so many times.
_LEAST_STEPS = 12


@dataclass(frozen=True, slots=True)
class DriftWarning:
    title: Text
    characteristic: Characteristic
    tolerance: Tolerance
    drift: Drift

    @property
    def movement(self) -> Text:
        level, zone = self.drift.level, self.tolerance.zone
        upward = level > 0 if zone.is_closed else zone.lower is None
        if self.drift.parts == 1:
            return phrase("a jump upward") if upward else phrase("a jump downward")
        if abs(level) > 0.5:
            return phrase("over the upper limit") if upward else phrase("under the lower limit")
        if self.drift.rule is None:
            return phrase("near the upper limit") if upward else phrase("near the lower limit")
        return phrase("drifts to upper limit") if upward else phrase("drifts to lower limit")

    @property
    def offset(self) -> Decimal | None:
        """What to add to the size to centre it. A zone with one limit has no centre."""
        if not (zone := self.tolerance.zone).is_closed:
            return None
        finest, unit = zone.width / _LEAST_STEPS, self.characteristic.unit
        if unit.is_length:
            step = Decimal(1).scaleb(unit.number(finest).adjusted()) * unit.size_mm
        else:
            step = MINUTE if finest >= MINUTE else Decimal(1)
        return round(Decimal(-self.drift.level) * zone.width / step) * step

    @property
    def advice(self) -> Text | None:
        """Words the offset to make.

        One part may be a stray, so its offset is only for the case that the next agrees.
        """
        if not (offset := self.offset):
            return None
        signed = join("", ["+" if offset > 0 else "", self.characteristic.unit.show(offset)])
        if self.drift.parts == 1:
            return phrase("if it stays, offset {offset}", offset=signed)
        return phrase("offset {offset}", offset=signed)


class BatchDrift:
    """Follows the last parts of a batch. It only reads them, and has no say in any verdict."""

    def __init__(self) -> None:
        # For each part by its ID, each result's place in its zone.
        self._places: dict[str, dict[str, float]] = {}
        self._warnings: list[DriftWarning] = []

    def warnings(self, parts: Sequence[Protocol]) -> list[DriftWarning]:
        """Lists them with the farthest from the middle first. `parts` are those that count."""
        recent = {part.summary.id: part for part in parts[-WINDOW:]}
        if list(recent) != list(self._places):
            known = self._places
            self._places = {key: known.get(key) or _places(part) for key, part in recent.items()}
            found = filter(None, self._of_results(parts[-1])) if parts else ()
            self._warnings = sorted(found, key=lambda one: -abs(one.drift.level))
        return self._warnings

    def _of_results(self, last: Protocol) -> list[DriftWarning | None]:
        characteristics = {one.name: one for one in last.plan.characteristics}
        return [
            _warning(
                result.title,
                characteristics[result.characteristic],
                result.judgement.criterion.tolerance,
                [part[result.name] for part in self._places.values() if result.name in part],
            )
            for result in last.evaluation.results
            if result.judgement
        ]


def series_warnings(run: Run) -> list[DriftWarning]:
    """Finds the drift in a series, where each reading is a part."""
    [step], [size] = run.plan.steps, run.plan.characteristics
    tolerance, standing = size.limits.tolerance, run.progress.at_step(step.id)
    last = reversed(list(islice(reversed(standing.items()), WINDOW)))
    taken = {number: event for number, event in last if isinstance(event, Taken)}
    doubted = run.doubted(step, taken)
    sizes = [size.size_of(one.readings[0]) for n, one in taken.items() if n not in doubted]
    places = [_place([one], tolerance) for one in sizes] if _has_width(tolerance) else []
    return list(filter(None, [_warning(size.title, size, tolerance, places)]))


def _warning(
    title: Text, characteristic: Characteristic, tolerance: Tolerance, places: Sequence[float]
) -> DriftWarning | None:
    drift = drift_in(places, one_limit=not tolerance.zone.is_closed)
    return DriftWarning(title, characteristic, tolerance, drift) if drift else None


def _places(part: Protocol) -> dict[str, float]:
    places = {result.name: _place_of(result) for result in part.evaluation.results}
    return {name: place for name, place in places.items() if place is not None}


def _place_of(result: Result) -> float | None:
    """Returns the result's place in its zone, or None.

    A check has no place in a zone, and a doubted or unfinished size none to rely on.
    """
    judgement = result.judgement
    if not judgement or judgement.doubted or result.verdict is Verdict.INCOMPLETE:
        return None
    tolerance = judgement.criterion.tolerance
    return _place(result.values, tolerance) if result.values and _has_width(tolerance) else None


def _has_width(tolerance: Tolerance) -> bool:
    return not tolerance.is_reference and tolerance.working_zone.width > 0


def _place(values: Sequence[Decimal], tolerance: Tolerance) -> float:
    """Gives the mean's place in a zone, or the worst value's before a lone limit, put at +0.5."""
    zone, width = tolerance.zone, tolerance.working_zone.width
    if zone.is_closed:
        return fmean(float((value - zone.middle) / width) for value in values)
    return 0.5 - float(min(map(zone.margin, values)) / width)
