"""What a table's column should hold, and its cells read as sizes or as deviations."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import islice

from daq.errors import InputError, Remedy
from daq.files.cells import DEGREES, CellKind, has_digit, is_value, kind_of, written_number
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_values import decimals, value_at, with_units_beside
from daq.language import Text, phrase
from daq.plans.characteristic import Characteristic
from daq.quantities.units import Unit
from daq.standards.callouts import places_in, read_callout
from daq.standards.conventions import Conventions
from daq.standards.zones import Tolerance

# No part is made so many tolerances out of its zone, and a quarter of its size too.
FAR_WIDTHS = 5
FAR_SHARE = Decimal("0.25")
_LONGEST_CALLOUT = 100
_SAMPLE = 1000
_NUMBER_IN_WORDS = re.compile(r"(?<![0-9.,])[0-9]*[.,][0-9]+(?![.,]?[0-9])")
_ASKED = Remedy.DEVIATIONS.mention()


@dataclass(frozen=True)
class Role:
    names: Sequence[str]
    unit: Unit
    tolerance: Tolerance | None = None
    # A size is its reading plus this.
    offset: Decimal = Decimal(0)
    reading_is: str = "size"
    # The nominal of what has no limits of its own: a reference size, or a coordinate.
    true_value: Decimal | None = None
    drawn: str = ""
    # Its sizes are brought to 20 °C.
    is_corrected: bool = False

    @classmethod
    def of(cls, characteristic: Characteristic, names: Sequence[str], point: int = 0) -> "Role":
        unit, reading_is = characteristic.unit, characteristic.reading_is
        # The limits of form and of position apply to the readings together, and not to each.
        has_limits = characteristic.has_limits and reading_is not in ("height", "coordinate")
        tolerance = characteristic.limits.tolerance if has_limits else None
        true_value = characteristic.nominal_at(point)
        drawn = characteristic.drawn or ""
        offset, is_corrected = characteristic.offset, bool(characteristic.temperatures)
        return cls(names, unit, tolerance, offset, reading_is, true_value, drawn, is_corrected)

    @property
    def limits(self) -> list[Decimal]:
        return self.tolerance.zone.limits if self.tolerance else []

    @property
    def nominal(self) -> Decimal:
        return self.tolerance.nominal if self.tolerance else self.true_value or Decimal(0)

    @cached_property
    def width(self) -> Decimal:
        return self.tolerance.working_zone.width if self.tolerance else Decimal(0)

    def excess(self, size: Decimal) -> Decimal:
        """How far out of the zone a size is; not above zero within it."""
        return -self.tolerance.zone.margin(size) if self.tolerance else Decimal(0)

    def is_near(self, size: Decimal) -> bool:
        return self.excess(size) <= FAR_WIDTHS * self.width

    def is_far(self, size: Decimal) -> bool:
        return self.excess(size) > max(FAR_WIDTHS * self.width, abs(self.nominal) * FAR_SHARE)

    def sides_stated_by(self, figure: Decimal) -> set[Decimal] | None:
        """The limits that a sheet's figure gives: none for the nominal. None if it is not ours."""
        sides = {one for one in self.limits if figure in (one, one - self.nominal)}
        # A minus is often left to the row's name.
        sides |= {one for one in self.limits if 0 < figure == self.nominal - one}
        if len(self.limits) == 2 and figure == self.width and not sides:
            return set(self.limits)
        is_centre = self.limits and figure in (self.nominal, sum(self.limits) / len(self.limits))
        return sides if sides or is_centre else None

    def agrees_with(self, figures: Sequence[Decimal]) -> bool:
        """Whether a sheet's figures, taken together, describe this zone and no other."""
        stated = [self.sides_stated_by(one) for one in set(figures)]
        sides = set().union(*(one for one in stated if one))
        is_whole = len(sides) == len(self.limits) or len(stated) < 2
        return None not in stated and is_whole

    def is_callout(self, cell: str) -> bool:
        """Whether a name is rather a size with its tolerance. `d1` and `M6` are names."""
        return bool(re.match(r"[Ø⌀ø]? ?[0-9.]", cell) and self._zones_in(cell))

    def matches_callout(self, cell: str) -> bool | None:
        """Whether a cell such as `10h9` or `±0.1` gives this zone. None if it is no callout."""
        spellings = {"".join(one.replace(",", ".").split()) for one in (cell, self.drawn)}
        if self.drawn and len(spellings) == 1 and not is_value(cell):
            return True
        zones = self._zones_in(cell)
        if not (zones and self.tolerance):
            return None
        return (self.tolerance.zone.lower, self.tolerance.zone.upper) in zones

    def asks_for_more(self, cell: str, places: int) -> bool:
        """Whether a callout has more than the `places` that are read, or is of another check."""
        if self.unit is Unit.ANSWER:
            stated, own = (Counter(re.findall(r"[0-9]+", one)) for one in (cell, self.drawn))
            return bool(stated - own and own - stated)
        return bool(self._zones_in(cell)) and places_in(cell) > max(places, places_in(self.drawn))

    def is_contradicted_by(self, text: str) -> bool:
        """Whether a title ends in other limits for much the same size, as `bore (10H8)` may."""
        found = re.search(r"(?:^|[\s(:])([Ø⌀ø±]? ?[0-9.][^()]*)\)?$", text[-_LONGEST_CALLOUT:])
        limits = [limit for zone in self._zones_in(found[1] if found else "") for limit in zone]
        is_near = any(limit is not None and self.is_near(limit) for limit in limits)
        return bool(found and is_near and self.matches_callout(found[1]) is False)

    def _zones_in(self, cell: str) -> list[tuple[Decimal | None, Decimal | None]]:
        if not has_digit(cell) or kind_of(cell) in (CellKind.VALUE, CellKind.STAND_IN):
            return []
        text = f"{self.unit.number(self.nominal):f} {cell}" if cell[0] in "±+" else cell
        unit = self.unit if self.unit.is_length else Unit.MM
        with suppress(InputError):
            found = read_callout(text, Conventions(unit=unit))
            return [(one.zone.lower, one.zone.upper) for one in found]
        return []


@dataclass(frozen=True, slots=True)
class UsedColumn:
    table: SourceTable
    column: Column
    role: Role

    @property
    def holds_deviations(self) -> bool:
        """From the nominal size. A comparator's are from its block, and need no option."""
        is_size = self.role.reading_is == "size" and self.role.tolerance is not None
        return (is_size or self.role.true_value is not None) and bool(self.table.hints.deviations)

    @property
    def written_unit(self) -> str:
        """That of the cells: mm, um, in or deg."""
        column = with_units_beside(self.table, self.column)
        plain = DEGREES if self.role.unit is Unit.ARCSEC else self.role.unit.value
        return column.cell_unit or column.header_unit or plain

    @property
    def is_bare(self) -> bool:
        """Whether the table gives the column no unit."""
        column = with_units_beside(self.table, self.column)
        return not (column.cell_unit or column.header_unit)

    def figure(self, cell: str) -> Decimal | None:
        return value_at(self.table, self.column, cell, self.role.unit)

    def size(self, cell: str) -> Decimal | None:
        figure = self.figure(cell)
        zero = self.role.nominal if self.holds_deviations else self.role.offset
        return None if figure is None else figure + zero

    def is_near_miss(self, cell: str) -> bool:
        """Whether a cell, read as this size, is out of the limits by what a real part might be."""
        role, size = self.role, self.size(cell)
        is_near = size is not None and (len(role.limits) < 2 or role.is_near(size))
        return is_near and self.is_plausible_miss(cell)

    def is_plausible_miss(self, cell: str) -> bool:
        """Whether it is out of the limits, and not so far as to be another size."""
        size = self.size(cell)
        return size is not None and self.role.excess(size) > 0 and not self.role.is_far(size)

    def mentions_scrap(self, remark: str) -> bool:
        return any(map(self.is_near_miss, set(_NUMBER_IN_WORDS.findall(remark))))

    def texts(self) -> list[str | None]:
        """The cells of a column that may hold words. A bare number takes the column's unit."""
        column = with_units_beside(self.table, self.column)
        unit = f" {column.header_unit}" if column.header_unit and self.role.unit.is_length else ""
        return [
            cell and cell + unit * (written_number(cell) is not None)
            for cell in self.table.texts(column)
        ]

    def readings(self) -> list[Decimal | None]:
        """What would have been typed for each row. None is not measured."""
        values, role = decimals(self.table, self.column, self.role.unit), self.role
        first = islice((value for value in values if value is not None), _SAMPLE)
        if reason := self._misreading(list(first)):
            index = next(index for index, value in enumerate(values) if value is not None)
            raise self.table.mistake(self.column, index, reason)
        if not self.holds_deviations:
            return values
        return [None if one is None else one + role.nominal - role.offset for one in values]

    def _misreading(self, values: list[Decimal]) -> Text | None:
        role, said = self.role, self.table.hints.deviations
        if not (values and role.tolerance) or said is False:
            return None

        def fits(deviation: Decimal) -> bool:
            return role.excess(role.nominal + deviation) <= role.width

        nominal = role.unit.show(role.nominal)
        if said and role.reading_is == "deviation" and role.offset != role.nominal:
            return phrase(
                "The comparator is set on {block}, so these may be deviations from that or from "
                "{nominal}. Give the other columns as sizes, and this one as the comparator reads.",
                block=role.unit.show(role.offset),
                nominal=nominal,
            )
        if role.reading_is != "size":
            return None
        if said and not any(map(fits, values)):
            if any(role.excess(one + role.offset) <= role.width for one in values):
                return phrase(
                    "These values look like sizes, not deviations{option}.", option=_ASKED
                )
            is_bare = not (self.column.header_unit or self.column.cell_unit)
            if is_bare and any(fits(one / 1000) for one in values):
                return phrase("Are these deviations in µm? Put the unit in the header.")
        half = min(role.limits) / 2 if role.tolerance.zone.lower is not None else 0
        are_small = half > 0 and all(one + role.offset < half or one < 0 for one in values)
        if not said and are_small and any(one < 0 or fits(one) for one in values):
            return phrase(
                "These look like deviations from {nominal}, and not sizes. Say whether they are "
                "deviations{deviations} or sizes{sizes}.",
                nominal=nominal,
                deviations=_ASKED,
                sizes=Remedy.SIZES.mention(),
            )
        return None
