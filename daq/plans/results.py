"""What a kind reports of one characteristic. A closed protocol keeps these records whole."""

from collections.abc import Sequence
from decimal import Decimal
from enum import Enum, auto
from typing import Any

from msgspec.structs import replace

from daq.bench.instruments import Record
from daq.conformity.budget import Budget
from daq.conformity.judgement import Judgement
from daq.conformity.verdicts import Verdict
from daq.geometry.trace import Trace
from daq.language import Text, phrase
from daq.quantities.units import Unit
from daq.standards.zones import Placement, Zone

# Reports find stored facts by the English of these labels, so it must not change.
DEGREE_LABEL = phrase("Degree of accuracy")
METHOD_LABEL = phrase("Method")


class Fitness(Enum):
    """What is said of a limit gauge's end, which is neither reworked nor scrapped as a part is."""

    FIT = auto()
    WORN = auto()
    UNFIT = auto()


Fate = Placement | Fitness


class Fact(Record, frozen=True):
    """A labelled value in a protocol."""

    label: Text
    value: Text


class Row(Record, frozen=True, kw_only=True):
    """A line of the table of readings. With no reading, the point is not measured."""

    label: Text
    reading: Decimal | None = None
    value: Decimal | None = None
    placement: Placement | None = None

    @property
    def is_outside(self) -> bool:
        return self.placement not in (None, Placement.GOOD)


class Band(Record, frozen=True):
    """A named zone in a drawing."""

    label: Text
    zone: Zone


class Plot(Record, frozen=True):
    """A profile to draw, with the sentence that goes under it."""

    trace: Trace
    caption: Text


class Result(Record, frozen=True, kw_only=True):
    name: str
    title: Text
    # The characteristic whose readings gave this result; a bearing ring gives two.
    characteristic: str
    unit: Unit
    values: tuple[Decimal, ...]
    # Both are None where there are no limits to judge by.
    verdict: Verdict | None
    judgement: Judgement | None
    rows: tuple[Row, ...] = ()
    findings: tuple[Fact, ...] = ()
    bands: tuple[Band, ...] = ()
    notes: tuple[Text, ...] = ()
    # Those of the notes that say what the chosen method leaves open. They bar no pass.
    caveats: tuple[Text, ...] = ()
    budget: Budget | None = None
    trace: Trace | None = None
    # What this kind adds to the JSON.
    extras: dict[str, Any] = {}  # noqa: RUF012

    @property
    def readings(self) -> list[Decimal]:
        """The reading at each point that was measured."""
        return [row.reading for row in self.rows if row.reading is not None]

    @property
    def rows_outside(self) -> list[tuple[Decimal, Placement]]:
        """The value and the placement of each point that lies outside the zone."""
        return [
            (row.value, row.placement)
            for row in self.rows
            if row.value is not None and row.placement and row.is_outside
        ]

    @property
    def is_gauge_end(self) -> bool:
        """Whether it is of a limit gauge. Only that has a state, in the oldest protocols too."""
        return "state" in self.extras

    def findings_under(self, label: Text) -> list[Fact]:
        """Compares only the English, since a stored label keeps the translation of its day."""
        return [one for one in self.findings if one.label.en == label.en]

    def with_caveats(self, caveats: Sequence[Text]) -> "Result":
        if not (new := [one for one in dict.fromkeys(caveats) if one not in self.caveats]):
            return self
        return replace(self, notes=(*self.notes, *new), caveats=(*self.caveats, *new))

    def fate(self, placement: Placement | None) -> Fate | None:
        """What a place outside the zone means for the thing measured."""
        is_out = placement not in (None, Placement.GOOD)
        return Fitness.UNFIT if is_out and self.is_gauge_end else placement

    @property
    def is_troubled(self) -> bool:
        """Whether it has failed, is in doubt or is not fully measured."""
        return self.verdict not in (None, Verdict.PASS)

    @property
    def can_be_reworked(self) -> bool:
        return self.fate(self.judgement.placement if self.judgement else None) is Placement.REWORK

    def rounded(self, value: Decimal) -> Decimal:
        """One of its values, cut short for the eye but kept on its own side of the limits."""
        limits = self.judgement.criterion.tolerance.zone.limits if self.judgement else []
        return self.unit.rounded(value, limits)
