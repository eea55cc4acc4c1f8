"""The characteristics that a file lists, each with its limits and its values."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from daq.files.table import SourceTable
from daq.files.table_omissions import Omission
from daq.files.text import first_few
from daq.language import Text, phrase
from daq.standards.named_places import places_named
from daq.standards.zones import Tolerance
from daq.workflows.tables.column_roles import Role
from daq.workflows.tables.own_limits.file_units import FileUnit


class Entry(NamedTuple):
    line: int
    # None is not measured.
    value: Decimal | None


@dataclass(eq=False)
class Listed:
    name: str
    unit: FileUnit
    tolerance: Tolerance | None
    entries: list[Entry] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    # Each bars a pass.
    doubts: list[Text] = field(default_factory=list)
    # Another name that the file gives it.
    title: str = ""
    # Why its limits can be read in two ways, if they can. `tolerance` is then the wider reading.
    ambiguity: Text | None = None
    # What its lines say beside their values, by their numbers.
    remarks: dict[int, list[str]] = field(default_factory=dict)
    # The cells that its values were read from, where a person may have typed them.
    written: dict[str, Decimal] = field(default_factory=dict)
    # What a check asks and how it is answered, in the file's words.
    requirement: str = ""
    answers: str = ""
    # The lines whose values are the simulator's.
    simulated: set[int] = field(default_factory=set)

    @property
    def values(self) -> list[Decimal]:
        return [value for _line, value in self.entries if value is not None]

    @property
    def missing(self) -> list[int]:
        return list(dict.fromkeys(line for line, value in self.entries if value is None))

    @property
    def places(self) -> int:
        """How many features of each part it stands for, by its name or its callout."""
        named = map(places_named, (self.name, self.title))
        return max(*named, self.tolerance.places if self.tolerance else 1)

    @property
    def role(self) -> Role:
        """What a column would have to hold to be of this characteristic."""
        return Role([], self.tolerance.unit if self.tolerance else self.unit.kind, self.tolerance)

    def admits(self, value: Decimal | None) -> bool:
        """Whether its limits, if it has any, let the value through."""
        return value is not None and (not self.tolerance or self.tolerance.zone.margin(value) >= 0)

    def doubt_by(self, rival: Tolerance, reason: Text) -> None:
        """Bars a pass if other limits, which may be the true ones, would fail a good value."""
        lines = [
            line
            for line, value in self.entries
            if value is not None and self.admits(value) and rival.zone.margin(value) < 0
        ]
        if lines:
            doubt = phrase(
                "{reason} If the limits are {spec}, the values in these lines fail: {lines}.",
                reason=reason,
                spec=rival.designation,
                lines=first_few(list(dict.fromkeys(lines))),
            )
            self.doubts.append(doubt)


@dataclass(frozen=True, slots=True)
class Listing:
    name: str
    characteristics: list[Listed]
    # What was understood, assumed or left out.
    notes: list[Text]
    omissions: list[Omission]
    # None for a DFQ file.
    table: SourceTable | None = None

    def with_doubts(self, doubts: list[Omission]) -> "Listing":
        notes = [one.note for one in doubts if one.note]
        return replace(self, notes=self.notes + notes, omissions=self.omissions + doubts)

    @property
    def doubts(self) -> list[Text]:
        """Those that bar a pass of every characteristic."""
        return [one.doubt for one in self.omissions if one.doubt]


def lies_near(tolerance: Tolerance, value: Decimal) -> bool:
    """Whether the value could be one of this size, and not of another."""
    return Role([], tolerance.unit, tolerance).is_near(value)
