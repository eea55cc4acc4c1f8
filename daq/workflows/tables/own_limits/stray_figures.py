"""The figures in a good row's unread cells. Each must agree with that row, or it bars the pass.

Nothing has to look like a bad result to be doubted. A figure is let through only when it is
accounted for: it is inside the limits, repeats the requirement, or plainly counts something else.
"""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal

from daq.errors import InputError
from daq.files.cells import is_unit, is_value
from daq.files.table_column import Column, folded
from daq.files.table_omissions import Omission
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance
from daq.workflows.tables.column_roles import Role
from daq.workflows.tables.evidence.column_kinds import (
    is_for_the_record,
    is_of_no_size,
    is_titled_remarks,
    names_record,
)
from daq.workflows.tables.evidence.written_limits import figure_in_text
from daq.workflows.tables.own_limits.columns import SINGLE, Holds, Titled
from daq.workflows.tables.own_limits.file_units import FileUnit
from daq.workflows.tables.own_limits.listed import Listed, lies_near
from daq.workflows.tables.own_limits.row_cells import RANGE, RowCells
from daq.workflows.tables.own_limits.row_names import scales_in
from daq.workflows.tables.unread_cells import more_values, repeats_values

# A number that is no part of a date or of a code, with the words on both sides.
_FIGURE = re.compile(
    r"(?:(?P<before>[^\W\d]+)[ .:=]*)??(?<![0-9.,/#№])(?<![^\W\d]-)"
    r"(?P<number>(?:(?<![\w°])[-+−])?(?:[0-9]*[.,])?[0-9]+)(?![.,:]?[0-9])"
    r"(?= ?(?P<after>°?[^\W\d]*%?))"
)
_WHOLE = re.compile(r"[0-9]+(?:\.0)?")
_MONTH = re.compile(r"(?:0[1-9]|1[0-2])[./]20[0-9]{2}")
_ANGLE_IN_WORDS = r"(?i)\b(?:angle|угол)\W*[0-9]+(?![0-9.,°])"
_OF_ANGLES = re.compile("angle|угол")
_OF_DEVIATIONS = re.compile(r"dev|delta|diff|err|откл|[δ∆]")
_LEAST_WHOLE_SIZE = 9
_OF_A_PAPER = re.compile(r"cert|report|sheet|page|item|акт|серт|лист|стр")
_OF_A_DOCUMENT = re.compile(r"rev|v|ver(?:sion)?|para|clause|note|п|пункт|изм|верси[яи]")


def stray_figures(
    found: Mapping[Listed, Sequence[int]],
    titled: Titled,
    cells: RowCells,
    unused: Sequence[Column],
    passing: Container[int],
) -> Iterator[Omission]:
    """A doubt for each unread column with a figure that its row does not account for."""
    # A check with limits in its callout is listed twice, and the limits are the better guide.
    by_row = {at: one for one in sorted(found, key=_has_limits) for at in found[one]}
    good = [(one, at) for at, one in sorted(by_row.items()) if at in passing]
    for column in (one for one in unused if not (one.names_parts or one in titled.among(*SINGLE))):
        unread = _UnreadColumn(column, titled, cells)
        rows = {(one, column.cells[at]): (one, at) for one, at in reversed(good)}.values()
        if stray := next((row for row in rows if unread.is_stray(*row)), None):
            one, index = stray
            yield more_values(titled.table, column, f"'{one.name}'", index)


def _has_limits(one: Listed) -> bool:
    return one.tolerance is not None


class _UnreadColumn:
    def __init__(self, column: Column, titled: Titled, cells: RowCells) -> None:
        self._column, self._cells, self._callouts = column, cells, titled.among(*SINGLE)
        # In a column of tools, dates or temperatures, a figure counts only if it is like the size.
        numbers_rows = column is titled.table.columns[0]
        self._is_of_other_things = (
            numbers_rows or is_for_the_record(column) or is_of_no_size(column)
        )
        self._is_deviation = bool(_OF_DEVIATIONS.search(folded(column.name)))
        words = re.findall(r"\w+", column.name)
        is_of_results = (
            scales_in(column.title) or column.header_unit or any(map(Holds.VALUE.matches, words))
        )
        self._is_angle = bool(_OF_ANGLES.fullmatch(folded(column.name)))
        self._only_counts = not (
            is_of_results or self._is_angle or is_titled_remarks(column)
        ) and all(map(_WHOLE.fullmatch, column.sample))

    def is_stray(self, one: Listed, index: int) -> bool:
        cell = self._cells.text(self._column, index)
        if _MONTH.fullmatch(cell) and all(map(_MONTH.fullmatch, self._column.sample)):
            return False
        if self._is_angle and is_value(cell):
            cell = cell.removesuffix("°") + "°"
        elif one.tolerance and is_value(cell):
            with suppress(InputError):
                figure = self._cells.figure(self._column, index) or Decimal(0)
                return self._is_stray_value(figure, one, one.tolerance)
        if self._only_counts or not (one.tolerance or one.unit.kind is Unit.ANSWER):
            return False
        cell = re.sub(_ANGLE_IN_WORDS, r"\g<0>°", cell)
        required = " ".join(self._cells.text(each, index) for each in self._callouts)
        drawn = f"{self._cells.names[index]} {required}"
        return any(
            self._is_stray_in_words(each, one, drawn)
            for each in _FIGURE.finditer(cell)
            if (each["number"] == cell or _may_be_result(each, drawn, one))
            and not _repeats(each["number"], drawn, one)
        )

    def _is_stray_value(self, figure: Decimal, one: Listed, tolerance: Tolerance) -> bool:
        if one.admits(figure) and not self._is_deviation:
            return False
        if repeats_values(self._column):
            return True
        if self._only_counts:
            return not self._is_of_other_things and _is_like(figure, one, least=_LEAST_WHOLE_SIZE)
        if self._is_of_other_things:
            return tolerance.zone.is_closed and lies_near(tolerance, figure)
        return not self._fits(figure, tolerance)

    def _is_stray_in_words(self, found: re.Match[str], one: Listed, drawn: str) -> bool:
        if not one.tolerance:
            # Limits that are given in words cannot be compared with anything.
            return not self._is_of_other_things and bool(_FIGURE.search(one.requirement))
        after = found["after"]
        scales = scales_in(f"{found['before'] or ''} {after}")
        unit = FileUnit.named(after) if is_unit(after) else one.unit
        is_comparable = unit == one.unit or (unit.kind.is_length and one.unit.kind.is_length)
        if not is_comparable or scales - scales_in(one.unit.foreign):
            # It is of another quantity, which matters if the row requires that one too.
            return bool(after and after in drawn) or bool(scales & scales_in(drawn))
        try:
            figure = unit.parse(found["number"])
        except InputError:
            return True
        if one.admits(figure):
            return False
        if self._is_of_other_things:
            return one.tolerance.zone.is_closed and lies_near(one.tolerance, figure)
        return not self._fits(figure, one.tolerance)

    def _fits(self, figure: Decimal, tolerance: Tolerance) -> bool:
        """Whether it is a good deviation, or else one of the limits or a small spread."""
        role = Role([], tolerance.unit, tolerance)
        if tolerance.zone.is_closed and role.excess(role.nominal + figure) <= 0:
            return True
        if self._is_deviation:
            return not tolerance.zone.is_closed and role.excess(figure) <= 0
        return role.sides_stated_by(figure) is not None or 0 <= figure <= role.width / 2


def _may_be_result(found: re.Match[str], drawn: str, one: Listed) -> bool:
    """A whole number needs a unit, a word such as `actual`, or a likeness to the requirement."""
    before, after = folded(found["before"] or ""), found["after"]
    if _OF_A_DOCUMENT.fullmatch(before) or after.endswith("%") or after.upper() in ("°C", "°С"):
        return "%" in after and "%" in drawn
    if not found["number"].lstrip("+-−").isdigit():
        return True
    required = list(_FIGURE.finditer(drawn))
    beside = {folded(word or "") for each in required for word in each.group("before", "after")}
    is_drawn = any(len(word) > 1 and word in beside for word in (before, folded(after)))
    if " " in found[0] and not (one.tolerance or after):
        sizes = (figure_in_text(each["number"]) for each in _FIGURE.finditer(one.requirement))
        is_drawn |= any(size / 2 <= figure_in_text(found["number"]) <= 2 * size for size in sizes)
    if " " in found[0] and not (after or names_record(before) or _OF_A_PAPER.match(before)):
        with suppress(InputError):
            is_drawn |= _is_like(one.unit.parse(found["number"]), one, least=0)
    is_named = Holds.VALUE.matches(before) and not after
    return is_drawn or is_named or is_unit(after) or bool(scales_in(f"{before} {after}"))


def _is_like(whole: Decimal, one: Listed, *, least: int) -> bool:
    """Whether a whole number could be a value. Any count is near a size under `least`."""
    if not (one.tolerance and lies_near(one.tolerance, whole)):
        return False
    has_whole_values = bool(one.values) and not any(value % 1 for value in one.values)
    return has_whole_values or (one.tolerance.zone.lower or 0) > least


def _repeats(number: str, drawn: str, one: Listed) -> bool:
    """Whether the requirement has this figure or, if it is only words, a range around it."""
    figure = figure_in_text(number)
    if figure in (figure_in_text(each["number"]) for each in _FIGURE.finditer(drawn)):
        return not one.tolerance or not lies_near(one.tolerance, figure)
    ranges = () if one.tolerance else re.findall(RANGE, drawn)
    return len(ranges) == 1 and figure_in_text(ranges[0][0]) <= figure <= figure_in_text(
        ranges[0][1]
    )
