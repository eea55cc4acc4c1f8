"""A characteristic: one thing that is judged on a part. It turns its readings into results."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from msgspec import Struct
from msgspec.structs import replace

from daq.bench.readings import Reading
from daq.conformity.budget import Budget, budget
from daq.conformity.judgement import Judgement, judge
from daq.conformity.verdicts import Criterion, Verdict
from daq.language import Text, phrase
from daq.plans.gauging import Gauged, ValueAndError
from daq.plans.results import Fact, Plot, Result, Row
from daq.plans.sorting import sorted_into
from daq.quantities.numbers import mean
from daq.quantities.units import Unit
from daq.standards.plausibility import form_unit_notes

if TYPE_CHECKING:
    from daq.plans.simulation import Blank, Truth
    from daq.questions.question import Question
    from daq.questions.topics import FollowUp, Topic


class Point(Struct, frozen=True):
    """A measuring step's readings: none, one, or those of a sweep."""

    label: Text
    readings: tuple[Reading, ...]


class Measured(Struct, frozen=True):
    points: Sequence[Point]
    complete: bool
    doubts: Sequence[Text]
    # The results of the characteristics above this one in the plan.
    earlier: Mapping[str, Result] = {}
    # Those characteristics themselves, each with its readings.
    sources: Mapping[str, tuple["Characteristic", "Measured"]] = {}

    @property
    def coarsest_step(self) -> Decimal | None:
        return max((reading.step for reading in self.readings if reading.step), default=None)

    @property
    def readings(self) -> list[Reading]:
        return [reading for point in self.points for reading in point.readings]


class Characteristic(Gauged, frozen=True, kw_only=True):
    """The base of every kind. By default it judges each value, or their mean."""

    def size_asked_of(self, name: str, blank: "Blank") -> float | None:
        """The size that a simulated part must have at a reference size, for this one's sake."""
        return None

    def plot(self, points: Sequence[Point]) -> Plot | None:
        """A picture of the raw readings, for the protocol."""
        return None

    def simulate(self, blank: "Blank") -> "Truth":
        """Machines this characteristic on a simulated part. Every kind must define it."""
        raise NotImplementedError(
            f"{type(self).__name__} does not say how it is simulated. Define its simulate()."
        )

    @property
    def rests_on(self) -> list[str]:
        """The names of the earlier characteristics that its result depends on."""
        return []

    @property
    def uses_earlier(self) -> bool:
        """Whether it is given the results of earlier characteristics."""
        return bool(self.rests_on)

    def local_sizes(self, measured: Measured) -> list[Decimal]:
        """The size at each point, even where only their mean is judged."""
        return [self.size_of(reading) for reading in measured.readings]

    def check_after(self, earlier: Mapping[str, "Characteristic"]) -> None:
        """Raises Mistake if this depends on an earlier characteristic that will not serve."""

    def notes_after(self, earlier: Mapping[str, "Characteristic"]) -> list[Text]:
        """What a reader of the verdict must know of how this rests on earlier characteristics."""
        return []

    def doubts_among(self, others: Sequence["Characteristic"]) -> list[Text]:
        """Why it cannot pass in a plan of these characteristics, whatever its readings are."""
        return []

    def set_up_topics(self) -> Iterator["Topic"]:
        """What study mode asks about setting the instrument up."""
        yield from ()

    def follow_ups(self, count: int) -> Iterator["FollowUp"]:
        """What study mode asks about the readings at its `count` points."""
        # Loaded here, so that a plain check of a size stays quick.
        from daq.plans.follow_ups import mean_follow_ups, placement_follow_ups, size_follow_ups

        if not self.judges_each_reading or self.unit is Unit.ANSWER:
            return
        yield from size_follow_ups(count, self.size_question) if self.offset else ()
        yield from mean_follow_ups(self, count) if self.by_mean else ()
        yield from placement_follow_ups(self, count)

    def size_question(self, reading: Decimal) -> "Question":
        """Asks for the size that a reading means, where the two differ by the offset."""
        from daq.questions.readings import inside_size_question

        return inside_size_question(reading, self.offset, self.unit)

    def evaluate(self, measured: Measured) -> list[Result]:
        values = [self.value_and_error(reading) for reading in measured.readings]
        findings, extras = self.findings([value for value, _error in values], measured.complete)
        if self.by_mean:
            values = [_mean(values)] if measured.complete and values else []
        result = self.result(measured, values, findings=findings, extras=extras)
        if self.by_mean and result.verdict is Verdict.PASS:
            result = result.with_caveats(list(self._points_near_limits(measured)))
        return [self._sorted(result, self.groups) if self.groups else result]

    def findings(self, values: list[Decimal], complete: bool) -> tuple[list[Fact], dict[str, Any]]:
        """What else the values show: facts for the protocol, and extra keys for the JSON."""
        if not (self.by_mean and complete and values):
            return [], {}
        return self.mean_finding(values)

    def mean_finding(self, values: list[Decimal]) -> tuple[list[Fact], dict[str, Any]]:
        average = mean(values)
        fact = Fact(phrase("Mean"), self.unit.show_rounded(average, self.limit_values))
        return [fact], {"mean": self.unit.public(average)}

    def rows(self, measured: Measured) -> tuple[Row, ...]:
        return tuple(self.row(point.label, point.readings) for point in measured.points)

    def row(self, label: Text, readings: Sequence[Reading]) -> Row:
        if not readings:
            return Row(label=label)
        reading, value = self.reduce(readings)
        placement = self.criterion.tolerance.zone.place(value) if self.criterion else None
        return Row(label=label, reading=reading, value=value, placement=placement)

    def reduce(self, readings: Sequence[Reading]) -> tuple[Decimal, Decimal]:
        """Reduces a point's readings to the one shown in the table, and its value."""
        return readings[0].value, self.size_of(readings[0])

    def result(
        self,
        measured: Measured,
        values: Sequence[ValueAndError],
        *,
        criterion: Criterion | None = None,
        doubts: Sequence[Text] = (),
        findings: Sequence[Fact] = (),
        with_rows: bool = True,
        **other: Any,
    ) -> Result:
        """Judges the values, and builds the result. `other` overrides fields of `Result`.

        Every kind's verdict is made here, so that none can pass in spite of a doubt, a missing
        point or a row outside the zone.
        """
        criterion, doubts = criterion or self.criterion, [*measured.doubts, *doubts]
        rows = self.rows(measured) if with_rows else ()
        judgement = criterion and judge(
            criterion, values, complete=measured.complete, doubts=doubts, of_mean=self.by_mean
        )
        passes = judgement and judgement.verdict is Verdict.PASS
        hides_points = self.by_mean and judgement and judgement.verdict is Verdict.INCONCLUSIVE
        if criterion and (passes or hides_points) and (outside := self._doubts_from(rows)):
            doubts += outside
            judgement = judge(
                criterion, values, complete=measured.complete, doubts=doubts, of_mean=self.by_mean
            )
        fields: dict[str, Any] = {
            "name": self.name,
            "title": self.title,
            "characteristic": self.name,
            "unit": self.unit,
            "values": tuple(value for value, _error in values),
            "verdict": judgement and judgement.verdict,
            "judgement": judgement,
            "rows": rows,
            "findings": tuple(findings),
            "notes": self._advice(judgement) if judgement else tuple(doubts),
            "budget": self._budget(measured, judgement) if judgement else None,
        }
        result = Result(**fields | other)
        if not (criterion and values):
            return result
        return result.with_caveats(form_unit_notes(criterion.tolerance, max(result.values)))

    def _sorted(self, result: Result, groups: int) -> Result:
        if result.verdict is not Verdict.PASS:
            return replace(result, extras=result.extras | {"group": None})
        group, facts = sorted_into(result.values, self.limits.tolerance.zone, groups, self.unit)
        findings = (*result.findings, *facts)
        return replace(result, findings=findings, extras=result.extras | {"group": group})

    def _advice(self, judgement: Judgement) -> tuple[Text, ...]:
        too_near = any(one.verdict is Verdict.INCONCLUSIVE for one in judgement.judged)
        return (self.advice,) if self.advice and too_near else ()

    def _budget(self, measured: Measured, judgement: Judgement) -> Budget | None:
        zone = judgement.criterion.tolerance.zone
        value = min((one.value for one in judgement.judged), key=zone.margin, default=None)
        if value is None or not (limits := self.error_parts(value, measured.coarsest_step)):
            return None
        repeats = [reading.value for reading in measured.readings] if self.by_mean else []
        return budget(zone, value, limits, repeats)

    def _points_near_limits(self, measured: Measured) -> Iterator[Text]:
        """Names each point that a good mean does not speak for."""
        for point in measured.points:
            judged = self.limits.judge(*self.value_and_error(point.readings[0]))
            if judged.borderline or judged.value in self.limit_values:
                yield phrase(
                    "Only the mean is judged. Point {label}, at {value}, is on a limit or too near "
                    "one for the instrument to confirm it.",
                    label=point.label,
                    value=self.unit.show_rounded(judged.value, self.limit_values),
                )

    def _doubts_from(self, rows: Sequence[Row]) -> list[Text]:
        """Names each row that lies outside the zone."""
        return [
            phrase(
                "Point {label}, at {value}, lies outside the zone, so the part cannot pass.",
                label=row.label,
                value=self.unit.show_rounded(row.value, self.limit_values),
            )
            for row in rows
            if row.value is not None and row.is_outside
        ]


def largest_error(values: Sequence[ValueAndError]) -> Decimal | None:
    return max((error for _value, error in values if error), default=None)


def _mean(values: Sequence[ValueAndError]) -> ValueAndError:
    return mean([value for value, _error in values]), largest_error(values)
