"""How many decimals a requirement's figures get, so that no value is rounded onto a limit."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Self

from daq.quantities.numbers import decimals, trimmed
from daq.quantities.units import Unit
from daq.standards.zones import Zone
from daq.workflows.batch_results import RequirementResults
from daq.workflows.value_verdicts import Outcome

# The fewest decimals, and the most that a computed or converted value usually gets.
_PLACES = {Unit.MM: (2, 4), Unit.INCH: (3, 5), Unit.UM: (1, 3), Unit.MICROINCH: (0, 1)}
_MOST_IN_A_LIMIT, _MOST_PLACES = 8, 20


@dataclass(frozen=True, slots=True)
class Rounding:
    """Gives lengths as numbers of their unit, and angles in seconds of arc."""

    unit: Unit
    places: int
    drawn: Zone | None
    # The decimals that a converted limit gets beyond those on a screen.
    finer: int = 0

    @classmethod
    def of(cls, row: RequirementResults) -> Self:
        """Takes as many decimals as the limits and the points need, so that they line up."""
        unit, zone = row.requirement.unit, row.requirement.zone
        fewest, most = _PLACES.get(unit, (0, 0))
        needed = [unit.places(number) for number, _value, _outcome in row.measured]
        needed += (decimals(trimmed(unit.number(limit))) for limit in (zone.limits if zone else ()))
        usual = cls(unit, min(max([fewest, *needed]), most), zone)
        tried = [replace(usual, finer=finer) for finer in range(_MOST_IN_A_LIMIT - most + 1)]
        return next((one for one in tried if all(map(one.can_print, row.outcomes))), tried[-1])

    def can_print(self, outcome: Outcome) -> bool:
        """Whether no limit is rounded past one of the part's values."""
        points = [one.number for one in outcome.points if one.number is not None]
        mean = [one.number for one in [outcome.mean] if one and one.number is not None]
        return all(
            self._fewest_places(values, outcome.zone, more) is not None
            for values, more in ((points, 0), (mean, 1))
        )

    def limit(self, held: Decimal) -> Decimal:
        """A limit keeps all its digits. One from another unit is rounded as on a screen."""
        places = _MOST_IN_A_LIMIT
        if self.unit.is_length:
            places = min(max(decimals(self.unit.number(held)), self.places) + self.finer, places)
        return trimmed(self.rounded(held, places), self.places)

    def rounded(self, held: Decimal, places: int) -> Decimal:
        number = held / self.unit.size_mm if self.unit.is_length else held
        return trimmed(round(number, places), places)

    def places_for(self, values: Sequence[Decimal], own: Zone | None, more: int = 0) -> int:
        """Adds decimals until each value stands to the printed limits as it does to the true ones.

        `own` is the part's zone. Its bonus is printed with as many decimals as its values.
        """
        places = self._fewest_places(values, own, more)
        return _MOST_IN_A_LIMIT if places is None else places

    def _fewest_places(self, values: Sequence[Decimal], own: Zone | None, more: int) -> int | None:
        limits = list(zip(self.drawn.limits, own.limits, strict=True)) if self.drawn and own else []

        def keeps_sides(places: int) -> bool:
            return all(
                self.rounded(value, places).compare(
                    self.limit(drawn) + self.rounded(true - drawn, places)
                )
                == value.compare(true)
                for value in values
                for drawn, true in limits
            )

        return next(filter(keeps_sides, range(self.places + more, _MOST_PLACES)), None)
