"""One characteristic of one part: its values, each with a verdict that today's rules allow."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from daq.conformity.verdicts import Verdict, worst_verdict
from daq.language import Text
from daq.plans.characteristic import Characteristic
from daq.plans.results import Fact, Result
from daq.quantities.answers import GOOD
from daq.quantities.units import Unit
from daq.standards.zones import Zone


@dataclass(frozen=True, slots=True)
class Value:
    # None where the point was not measured.
    number: Decimal | None
    verdict: Verdict | None


@dataclass(frozen=True, slots=True)
class Outcome:
    characteristic: Characteristic
    result: Result
    verdict: Verdict | None
    points: Sequence[Value]
    # The points' names, where the plan gives them.
    labels: Sequence[Text]
    # Only where the mean is what is judged.
    mean: Value | None
    # Why it did not pass.
    reasons: Sequence[Text]

    @property
    def has_values(self) -> bool:
        return any(one.number is not None for one in self.points)

    @property
    def remarks(self) -> Sequence[Fact]:
        """What the inspector wrote of a check that failed."""
        return self.result.findings if self.result.unit is Unit.ANSWER else ()

    @property
    def zone(self) -> Zone | None:
        """The limits of this very part, with its bonus."""
        return self.result.judgement.criterion.tolerance.zone if self.result.judgement else None


def outcome_of(
    characteristic: Characteristic, stored: Result, today: Result | None, bar: Verdict | None
) -> Outcome:
    """Keeps the stored values. `bar` is what stands for a pass, where the protocol gives none."""
    reasons = _reasons(stored)
    doubted = stored.judgement is not None and stored.judgement.doubted
    if today and today.verdict not in (None, Verdict.PASS) and stored.verdict is Verdict.PASS:
        bar, reasons = bar or Verdict.INCONCLUSIVE, _reasons(today)
    elif today and today.judgement and today.judgement.doubted:
        doubted, reasons = True, [*reasons, *today.judgement.doubts]
    verdict = stored.verdict and worst_verdict([stored.verdict, bar])
    rows = stored.rows if _rows_hold_values(characteristic, stored) else ()
    numbers: list[Decimal | None] = [row.value for row in rows] or _by_place(characteristic, stored)
    if characteristic.by_mean:
        numbers.append(stored.values[0] if stored.values else None)
    verdicts = [_verdict_on(number, stored) for number in numbers]
    # What did not pass must show it, even if every value lies within the limits.
    in_place_of_pass = bar or (Verdict.INCONCLUSIVE if doubted else Verdict.PASS)
    if set(verdicts) == {Verdict.PASS} and verdict:
        in_place_of_pass = verdict
    values = [
        Value(number, in_place_of_pass if own is Verdict.PASS else own)
        for number, own in zip(numbers, verdicts, strict=True)
    ]
    mean = values.pop() if characteristic.by_mean else None
    labels = [row.label for row in rows]
    return Outcome(characteristic, stored, verdict, values, labels, mean, [*dict.fromkeys(reasons)])


def _rows_hold_values(characteristic: Characteristic, result: Result) -> bool:
    """Whether its points have values of their own, as the heights of a form error do not."""
    if characteristic.reading_is in ("height", "coordinate"):
        return False
    return characteristic.by_mean or set(result.values) <= {row.value for row in result.rows}


def _by_place(characteristic: Characteristic, result: Result) -> list[Decimal | None]:
    """Keeps each value at its place, where several readings make one and a place was left out."""
    rows, values = result.rows, iter(result.values)
    places = result.judgement.criterion.tolerance.places if result.judgement else 1
    size = 2 if characteristic.reading_is == "coordinate" else len(rows) // places or 1
    groups = (rows[at : at + size] for at in range(0, len(rows), size))
    are_read = [sum(row.value is not None for row in group) > 1 for group in groups]
    return [*(next(values, None) if is_read else None for is_read in are_read), *values] or [None]


def _verdict_on(number: Decimal | None, result: Result) -> Verdict | None:
    if number is None:
        return result.verdict and Verdict.INCOMPLETE
    if result.unit is Unit.ANSWER:
        return Verdict.PASS if number == GOOD else Verdict.FAIL
    if not (judgement := result.judgement):
        return None
    if own := worst_verdict(one.verdict for one in judgement.judged if one.value == number):
        return own
    return Verdict.FAIL if judgement.criterion.tolerance.zone.margin(number) < 0 else Verdict.PASS


def _reasons(result: Result) -> list[Text]:
    if result.verdict in (None, Verdict.PASS):
        return []
    if not (judgement := result.judgement):
        return list(result.notes)
    # "Within the limits" is no reason for what did not pass.
    within = {one.verdict for one in judgement.judged} == {Verdict.PASS}
    return list(judgement.doubts if within else judgement.reasons)
