"""What one part gives to the statistics of one characteristic."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from msgspec import structs

from daq.archive.protocol import Protocol
from daq.conformity.verdicts import Verdict
from daq.language import Text
from daq.plans.results import Result
from daq.quantities.answers import BAD, GOOD
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance

# Each point's title and value. None is not measured.
Points = list[tuple[Text, Decimal | None]]


@dataclass(frozen=True, slots=True)
class PartValues:
    label: str
    result: Result
    # The values that were judged. In a series, this part's reading alone.
    values: Sequence[Decimal]
    verdict: Verdict | None
    # Something apart from its values, such as a failed zero check, speaks against them.
    has_doubt: bool

    @property
    def tolerance(self) -> Tolerance | None:
        """Its own, with any bonus."""
        return self.result.judgement.criterion.tolerance if self.result.judgement else None

    @property
    def is_outside(self) -> bool:
        if self.result.unit is Unit.ANSWER:
            return BAD in self.values
        tolerance = self.tolerance
        return any(tolerance and tolerance.zone.margin(value) < 0 for value in self.values)

    @property
    def is_left_out(self) -> bool:
        """A doubt undoes no fail, and leaving out a bad value would flatter the process."""
        in_doubt = self.has_doubt and bool(self.values)
        return in_doubt and not (self.is_outside or self.result.rows_outside)

    @property
    def is_judged_by_rows(self) -> bool:
        """Whether its values are those of its points, and not something worked out from them."""
        in_rows = [row.value for row in self.result.rows if row.value is not None]
        is_among = set(self.values) <= set(in_rows)
        return is_among and len(self.values) >= min(2, len(in_rows))

    @property
    def by_rows(self) -> Points:
        return [(row.label, row.value) for row in self.result.rows]

    @property
    def by_places(self) -> Points:
        """A position's value at each place, or None where x or y was not read."""
        values, rows = iter(self.values), self.result.rows
        return [
            (Text(str(number)), None if None in (x.value, y.value) else next(values))
            for number, (x, y) in enumerate(zip(rows[::2], rows[1::2], strict=True), start=1)
        ]

    @property
    def worst(self) -> Decimal | None:
        """The value that lies farthest out."""
        own = self.tolerance
        return min(self.values, key=own.zone.margin if own else abs, default=None)

    @property
    def answer(self) -> Decimal | None:
        """One bad place makes the part bad. It is good only once every place is answered."""
        if self.is_outside:
            return BAD
        return GOOD if self.values and self.verdict is not Verdict.INCOMPLETE else None

    def bonus(self, stated: Tolerance | None) -> Decimal:
        own = self.tolerance
        if not (own and stated and stated.is_form):
            return Decimal(0)
        return own.zone.greatest - stated.zone.greatest


def part_values(protocol: Protocol) -> Iterator[tuple[Result, list[PartValues]]]:
    """Each result's values. A protocol is of one part, or of a series with a part a reading."""
    label = protocol.summary.cover.part or protocol.summary.short_id
    is_series, has_objections = protocol.plan.is_series, bool(protocol.objections)
    still_pass = {one.name for one in protocol.results_today if one.verdict is Verdict.PASS}
    for result in protocol.evaluation.results:
        has_lapsed = has_objections and result.name not in still_pass
        has_doubt = has_lapsed or bool(result.judgement and result.judgement.doubted)
        if is_series:
            yield result, _of_series(label, result, has_doubt)
        else:
            yield result, [PartValues(label, result, result.values, result.verdict, has_doubt)]


def _of_series(label: str, result: Result, has_doubt: bool) -> list[PartValues]:
    judgement = result.judgement
    verdicts: list[Verdict | None] = [None] * len(result.values)
    doubts = [has_doubt] * len(result.values)
    if judgement:
        verdicts = [one.verdict for one in judgement.parts]
        # A doubt of only some parts shows in a verdict that the value alone would not get.
        alone = (judgement.criterion.judge(one.value, one.error_limit) for one in judgement.parts)
        doubts = [
            has_doubt or own.verdict is not one for own, one in zip(alone, verdicts, strict=True)
        ]
    result = structs.replace(result, rows=())
    return [
        PartValues(f"{label}/{at + 1}", result, [value], verdicts[at], doubts[at])
        for at, value in enumerate(result.values)
    ]
