"""The limits that a row gives. Where it can be read in two ways, it gives both."""

import re
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from daq.errors import InputError
from daq.files.cells import ANY_UNIT, is_value, name_and_unit
from daq.files.dfq_file import at_line
from daq.language import Text, phrase
from daq.quantities.units import Unit
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from daq.standards.designations import for_feature
from daq.standards.form_callouts import control_named
from daq.standards.plausibility import WIDEST_FORM_MM, is_implausible
from daq.standards.zones import Tolerance, Zone
from daq.workflows.tables.own_limits.columns import DEVIATIONS, EITHER, SINGLE, Holds, Pair, Titled
from daq.workflows.tables.own_limits.file_units import FileUnit
from daq.workflows.tables.own_limits.row_cells import RANGE, RowCells
from daq.workflows.tables.own_limits.row_names import unit_in_name

_MARK = rf"(?<![^\W\d])({ANY_UNIT})(?!\w)"
_BASIC = r"(?i)\b(?:basic|bsc)$"
_DIRECTION = r"(?i)^(?:total|circular|radial|axial|face|полное|радиальное|торц[ео]вое|осевое) "
_NO_SIGN = phrase("The lower deviation may have either sign. Write its sign.")
_NO_SIDE = phrase("An empty deviation may mean zero or no limit. Fill it in.")
_NO_HALF = phrase("The tolerance may be a ± deviation, or the whole width. Write it with ±.")
_DISAGREE = phrase("The file's limits and its deviations disagree.")


class RowLimits(NamedTuple):
    tolerance: Tolerance
    # Another reading, and why it may be the true one.
    rival: Tolerance | None = None
    ambiguity: Text | None = None


class _Zones(NamedTuple):
    wide: Zone
    narrow: Zone | None = None
    ambiguity: Text | None = None


class LimitsReader:
    def __init__(self, titled: Titled, cells: RowCells, rows: list[int], exact_js: bool) -> None:
        self._titled, self._cells, self._exact_js = titled, cells, exact_js
        self._columns = {holds: titled.one(holds) for pair in titled.sources for holds in pair}
        self._sources, self._nominal = titled.sources, titled.one(Holds.NOMINAL)
        of_limits = titled.of_limits
        self._keys = {
            index: (
                cells.unit(index),
                self._is_of_form(index),
                *(cells.text(one, index) for one in of_limits),
            )
            for index in rows
        }
        # Rows with the same cells have the same limits, so one of them stands for all.
        typical = {key: index for index, key in reversed(self._keys.items())}
        stated = [self._deviations(self._sources[0], index) for index in typical.values()]
        pairs = [(lower, upper) for lower, upper in filter(None, stated) if lower]
        self._has_minus = any(lower < 0 for lower, _upper in pairs)
        self._drops_minus = any(upper is not None and lower >= upper >= 0 for lower, upper in pairs)
        self._found = {key: self.read(index) for key, index in typical.items()}

    def limits(self, index: int) -> RowLimits | None:
        return self._found[self._keys[index]]

    def nominal(self, index: int) -> Decimal | None:
        return self._cells.figure(self._nominal, index)

    def _is_of_form(self, index: int) -> bool:
        """Whether its whole name is that of an error of form, such as `Flatness`."""
        name = name_and_unit(self._cells.names[index])[0]
        name = re.sub(_DIRECTION, "", name)
        return name.isalpha() and control_named(name) is not None

    def read(self, index: int) -> RowLimits | None:
        if stated := self._cells.on_a_scale(index):
            unit = self._cells.unit(index)
            lower, upper = (
                unit.parse(stated[end]) if end in stated else None for end in ("lower", "upper")
            )
            scaled = unit.tolerance(Zone(lower, upper), None)
            spec = scaled.spec if lower is not None else f"{stated['scale']} {stated['upper']} max"
            return RowLimits(replace(scaled, spec=spec.replace(",", ".")))
        if self._sources == [SINGLE] and (callout := self._callout(index)):
            return RowLimits(callout)
        found = [zones for pair in self._sources if (zones := self._zones(pair, index))]
        if not found:
            return None
        wide, narrow, ambiguity = found[0]
        if len(found) > 1 and found[1].wide != wide:
            # The limits may settle what the deviations leave open.
            is_settled = found[1].wide == narrow
            wide, narrow, ambiguity = found[1] if is_settled else (wide, found[1].wide, _DISAGREE)
        elif len(found) > 1:
            narrow = ambiguity = None
        unit, nominal = self._cells.unit(index), self.nominal(index)
        try:
            rival = unit.tolerance(narrow, nominal) if narrow else None
            return RowLimits(unit.tolerance(wide, nominal), rival, ambiguity)
        except InputError as error:
            raise self._mistake(index, error.text) from None

    def _callout(self, index: int) -> Tolerance | None:
        """Reads a cell such as `±0.1`, `H7` or `10h9`."""
        column = self._columns[Holds.TOLERANCE] or self._columns[Holds.PLUS_MINUS]
        cell, unit = self._cells.text(column, index), self._cells.unit(index)
        # With no column of nominals, a lone figure may be the nominal itself.
        if not (column and cell) or (self._nominal and is_value(cell) and cell[0] not in "+-−"):
            return None
        nominal = self._cells.text(self._nominal, index) * bool(
            re.match(r"[-+−±]|[a-zA-Z]{1,2}\d", cell)
        )
        if is_value(cell) and cell[0] not in "+-−" and self._is_of_form(index):
            cell += " max" * ((self._cells.figure(column, index) or 0) <= WIDEST_FORM_MM)
        mark = f" {column.header_unit}" if column.header_unit else ""
        callout = f"{nominal} {re.sub(_BASIC, 'REF', cell)}{mark}"
        marks = set(map(FileUnit.named, re.findall(_MARK, callout)))
        # Callouts are read in millimetres, so figures in a finer unit are scaled afterwards.
        is_scaled = unit.kind.is_fine and marks <= {unit}
        conventions = Conventions(
            self._exact_js, unit=Unit.INCH if unit.kind is Unit.INCH else Unit.MM
        )
        try:
            callout = re.sub(_MARK, "", callout) if is_scaled else callout
            # The unit is known, so a wide range raises no question of it.
            callout += " mm" * bool(is_scaled and re.fullmatch(RANGE, callout.strip()))
            found = for_feature(
                read_callout(callout, conventions, angle=unit.kind is Unit.ARCSEC), None
            )
            has_class = re.search(r"[^\W\d][0-9]", found.spec)
            is_named = unit == unit_in_name(self._cells.names[index]) or marks == {unit}
            is_unclear = unit.kind.is_fine and (not is_named or (is_scaled and has_class))
            is_of_other = is_unclear or (unit.foreign and marks - {unit})
            if found.unit.is_length != (unit.kind is not Unit.ARCSEC) or is_of_other:
                raise InputError(phrase("Its unit is not that of its row."))
        except InputError as error:
            raise self._cells.mistake(column, index, error.text) from None
        if is_scaled:
            size, zone = unit.kind.size_mm, found.zone
            lower, upper = (one and one * size for one in (zone.lower, zone.upper))
            found = replace(found, zone=Zone(lower, upper), nominal=found.nominal * size)
        if not (unit.foreign or unit.kind.is_fine):
            return found
        restated = unit.tolerance(found.zone, found.nominal)
        return replace(restated, spec=f"{found.places}× " * (found.places > 1) + restated.spec)

    def _zones(self, pair: Pair, index: int) -> _Zones | None:
        if pair is SINGLE:
            return self._by_one_figure(index)
        lower, upper = self._figures(pair, index)
        if (lower is None and upper is None) or (lower == upper == 0):
            return None
        if self._deviations(pair, index) is None:
            return _Zones(Zone(lower, upper))
        nominal = self.nominal(index)
        if nominal is None and lower:
            raise self._mistake(index, phrase("To read deviations, the nominal size is needed."))
        zones = self._about(nominal or Decimal(0), lower, upper, pair, index)
        self._refuse_implausible(nominal or Decimal(0), zones, pair, index)
        return zones

    def _figures(self, pair: Pair, index: int) -> tuple[Decimal | None, Decimal | None]:
        """One mark of unit serves both."""
        mark = self._mark(pair, index)
        lower, upper = (self._cells.figure(self._columns[one], index, mark) for one in pair)
        return lower, upper

    def _mark(self, pair: Pair, index: int) -> FileUnit | None:
        marks = (self._cells.mark(self._columns[one], index) for one in pair)
        return next(filter(None, marks), None)

    def _deviations(self, pair: Pair, index: int) -> tuple[Decimal | None, Decimal | None] | None:
        """The pair's figures, unless they are limits. Those lie nearer the nominal than zero."""
        if pair not in (DEVIATIONS, EITHER):
            return None
        lower, upper = figures = self._figures(pair, index)
        nominal = self.nominal(index)
        if not nominal:
            return figures if pair is DEVIATIONS else None
        are_near = [abs(one - nominal) < abs(one) for one in figures if one is not None]
        if pair is EITHER and len(set(are_near)) > 1:
            raise self._mistake(
                index, phrase("Are these limits or deviations? Say so in the titles.")
            )
        is_zone = lower is not None and upper is not None and lower < upper and abs(nominal) >= 1
        return None if all(are_near) and (pair is EITHER or is_zone) else figures

    def _about(
        self, nominal: Decimal, lower: Decimal | None, upper: Decimal | None, pair: Pair, index: int
    ) -> _Zones:
        top = None if upper is None else nominal + upper
        if lower is None:
            is_form = not nominal or (upper or 0) <= 0
            return _Zones(Zone(None, top), *(() if is_form else (Zone(nominal, top), _NO_SIDE)))
        below, above = Zone(nominal - abs(lower), top), Zone(nominal + abs(lower), top)
        if upper is None:
            return _Zones(
                below, Zone(below.lower, nominal) if lower else None, _NO_SIDE if lower else None
            )
        column = self._columns[pair[0]]
        assert column
        if self._cells.text(column, index).startswith("+"):
            return _Zones(above)
        if not lower or abs(lower) >= upper:
            return _Zones(below)
        # Programs that drop the minus write one to mean a plus, so a mixed column proves nothing.
        if self._has_minus and not self._drops_minus:
            return _Zones(below if lower < 0 else above)
        says_minus = re.search(r"(?i)[-−](?:\s*tol|\W*$)|minus", column.name)
        if says_minus and self._drops_minus and not self._has_minus:
            return _Zones(below)
        return _Zones(below, above, _NO_SIGN)

    def _by_one_figure(self, index: int) -> _Zones | None:
        half, whole = self._figures(SINGLE, index)
        if not (width := half or whole):
            return None
        nominal = self.nominal(index) or Decimal(0)
        zones = _Zones(Zone(nominal - width, nominal + width))
        if not half:
            narrow = Zone(nominal - width / 2, nominal + width / 2)
            zones = _Zones(zones.wide, narrow, _NO_HALF) if nominal else _Zones(Zone(None, width))
        self._refuse_implausible(nominal, zones, SINGLE, index)
        return zones

    def _refuse_implausible(self, nominal: Decimal, zones: _Zones, pair: Pair, index: int) -> None:
        """Deviations with no unit of their own may be micrometres."""
        unit = self._cells.unit(index).kind
        if self._mark(pair, index) or unit not in (Unit.MM, Unit.INCH):
            return
        zone = zones.wide if zones.wide.is_closed else zones.narrow or zones.wide
        reach = max(abs(limit - nominal) for limit in zone.limits)
        has_micrometres = any(one.header_unit == "um" for one in self._titled.table.columns)
        is_wide = is_implausible(nominal, zone) if zone.is_closed else reach > WIDEST_FORM_MM
        if is_wide or (has_micrometres and reach >= 1):
            reason = phrase(
                "A deviation of {reach} may be meant in µm. Put its unit in the column's title.",
                reach=unit.show(reach),
            )
            raise self._mistake(index, reason)

    def _mistake(self, index: int, reason: Text) -> InputError:
        table = self._cells.table
        return at_line(table.name, table.rows[index], reason)
