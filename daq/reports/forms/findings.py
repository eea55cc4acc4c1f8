"""A protocol's results as every table of the form needs them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from daq.archive.protocol import Protocol
from daq.language import local
from daq.plans.characteristic import Characteristic
from daq.plans.results import Result, Row
from daq.quantities.answers import GOOD
from daq.quantities.numbers import signed
from daq.quantities.units import Unit
from daq.reports.paper.elements import Cell
from daq.reports.results.limits_blocks import limits_in_brief
from daq.reports.results.result_blocks import row_words
from daq.reports.words import printed_callout, verdict_word, with_balloon
from daq.standards.zones import Tolerance

NOTHING = "—"


@dataclass(frozen=True)
class Finding:
    """One stored result, with the characteristic that gave it."""

    characteristic: Characteristic
    result: Result
    # False in a void or changed protocol, and in a study of the gauge.
    shows_verdicts: bool

    @property
    def tolerance(self) -> Tolerance | None:
        return self.result.judgement.criterion.tolerance if self.result.judgement else None

    @property
    def title(self) -> str:
        return with_balloon(self.characteristic, self.result.title)

    @property
    def spec(self) -> str:
        """The callout as drawn if it has a balloon or no tolerance, or else the designation."""
        characteristic = self.characteristic
        if characteristic.drawn and (characteristic.balloon or not self.tolerance):
            return printed_callout(characteristic.drawn)
        return str(self.tolerance.designation) if self.tolerance else NOTHING

    @property
    def limits(self) -> str:
        return limits_in_brief(self.tolerance) if self.tolerance else NOTHING

    @cached_property
    def places(self) -> int:
        """As many decimals as its finest reading has, so that a column lines up."""
        unit = self.result.unit
        return max([2, *(unit.places(row.reading) for row in self.result.rows if row.reading)])

    def figures(self, values: Sequence[Decimal | None]) -> list[str]:
        unit, places = self.result.unit, self.places
        return [
            NOTHING if one is None else local(unit.figure(self.result.rounded(one), places))
            for one in values
        ]

    def readings(self, rows: Sequence[Row]) -> list[str]:
        if self.characteristic.reading_is != "deviation":
            return self.figures([row.reading for row in rows])
        unit, places = self.result.unit, self.places
        return [
            NOTHING if row.reading is None else local(signed(unit.number(row.reading), places))
            for row in rows
        ]

    def marked(self, values: Sequence[Decimal | None]) -> list[str]:
        """The values, with ✗ before each that is outside its zone."""
        return [
            "✗ " * (self.shows_verdicts and value is not None and self._is_bad(value)) + text
            for value, text in zip(values, self.figures(values), strict=True)
        ]

    def placements(self) -> list[Cell]:
        return [Cell(*word) for word in row_words(self.characteristic, self.result)]

    def verdict(self, across: int = 1) -> Cell:
        if not self.shows_verdicts:
            return Cell(NOTHING, across=across)
        return Cell(*verdict_word(self.result.verdict), across=across)

    def _is_bad(self, value: Decimal) -> bool:
        if self.result.unit is Unit.ANSWER:
            return value != GOOD
        return bool(self.tolerance and self.tolerance.zone.margin(value) < 0)


def findings_of(protocol: Protocol) -> list[Finding]:
    by_name = {one.name: one for one in protocol.plan.characteristics}
    shows_verdicts = protocol.gives_verdicts and not protocol.plan.is_gauge_study
    return [
        Finding(by_name[result.characteristic], result, shows_verdicts)
        for result in protocol.shown_results
    ]


def listed(texts: Sequence[object]) -> str:
    return "; ".join(map(str, texts)) or NOTHING


def listed_facts(finding: Finding) -> Iterator[str]:
    for fact in finding.result.findings:
        yield f"{fact.label}: {fact.value}"
