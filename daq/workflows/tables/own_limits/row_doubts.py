"""A characteristic's own rows in a table with limits, where they contradict its pass."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import permutations

from daq.errors import InputError, Remedy
from daq.files.cells import NOT_MEASURED, is_value, written_number
from daq.files.table_column import Column, folded
from daq.files.text import first_few, shortened
from daq.language import Text, phrase
from daq.quantities.answers import NO, YES, approves, is_answer, rejects
from daq.standards.zones import Tolerance
from daq.workflows.tables.evidence.column_census import census_of
from daq.workflows.tables.evidence.sorting_columns import approves_by_crosses, not_approved
from daq.workflows.tables.own_limits.columns import EXTREMES, Holds, Titled, says_bad
from daq.workflows.tables.own_limits.listed import Listed, lies_near
from daq.workflows.tables.own_limits.row_cells import RowCells

# With more sets of limits under one name than this, comparing each pair would take too long.
_MOST_COMPARED = 50
# A nominal this near to a lone upper limit is a size, and not a target for an error of form.
_LEAST_NOMINAL_SHARE = Decimal("0.8")


def of_rows(
    one: Listed, indices: Sequence[int], titled: Titled, cells: RowCells, values: Sequence[Column]
) -> Iterator[Text]:
    """Doubts the good rows that the file itself calls bad, by a flag, a deviation or a sign."""
    lines = titled.table.rows
    failing = {line for line, value in one.entries if not one.admits(value)}
    good = [index for index in indices if lines[index] not in failing]
    contrary = {
        column: [index for index in good if _is_flagged(cells.text(column, index), holds)]
        for column, holds in titled.flags.items()
        if column not in values
    }
    for column in contrary if one.tolerance else ():
        # An empty cell counts too, where the other rows are approved.
        others = _unapproved_gaps(column, indices)
        contrary[column] += [index for index in good if column.cells[index] in others]
    for column in (each for each in contrary if approves_by_crosses(titled.table, each)):
        contrary[column] = [index for index in good if not cells.text(column, index)]
    for column in titled.names[1:]:
        contrary[column] = [index for index in good if rejects(cells.text(column, index))]
    deviation = titled.one(Holds.DEVIATION)
    if one.tolerance and deviation and deviation not in values:
        start = one.tolerance.nominal if titled.found[Holds.NOMINAL] else None
        figures = {index: cells.figure(deviation, index) for index in good if start is not None}
        contrary[deviation] = [
            index for index, off in figures.items() if off and not one.admits(off + (start or 0))
        ]
    for column, found in contrary.items():
        said = dict.fromkeys(cells.text(column, index) for index in found)
        if not all(says_bad(text) or is_value(text) for text in said):
            yield phrase(
                "The column {column} does not call these lines good: {lines}. It says {words}. If "
                "it does not apply, leave it out{leave}.",
                column=column.label,
                lines=first_few([lines[index] for index in found]),
                words=first_few([f"'{shortened(text) or '—'}'" for text in said]),
                leave=Remedy.LEAVE_OUT.mention(titled.table.place_of(column)),
            )
        elif found:
            yield phrase(
                "The column {column} says that these lines are out of tolerance: {lines}. If it "
                "does not apply, leave it out{leave}.",
                column=column.label,
                lines=first_few([lines[index] for index in found]),
                leave=Remedy.LEAVE_OUT.mention(titled.table.place_of(column)),
            )


def of_open_zone(one: Listed) -> Iterator[Text]:
    """With no lower limit, nothing else would stop a minus sign, or a zero that fills a gap."""
    tolerance = one.tolerance
    if not tolerance or (zone := tolerance.zone).lower is not None or zone.greatest <= 0:
        return
    if negative := [line for line, value in one.entries if value and value < 0]:
        yield phrase(
            "These lines are negative, but have no lower limit: {lines}.", lines=first_few(negative)
        )
    is_size = zone.greatest * _LEAST_NOMINAL_SHARE < tolerance.nominal < zone.greatest
    least = tolerance.nominal / 2 if is_size else 0
    if small := [line for line, value in one.entries if value is not None and 0 <= value < least]:
        yield phrase(
            "These lines are far under the nominal size, and have no lower limit: {lines}.",
            lines=first_few(small),
        )


def of_extremes(
    one: Listed, indices: Sequence[int], titled: Titled, cells: RowCells
) -> Iterator[Text]:
    """Unread `Min` and `Max` are limits or measured extremes. Either way a value lies between."""
    least, most = map(titled.one, EXTREMES)
    if not (one.tolerance and least and most) or EXTREMES in titled.sources:
        return
    by_line = {titled.table.rows[index]: index for index in indices}
    outside = []
    for line, value in one.entries:
        with suppress(InputError):
            lower, upper = (cells.figure(each, by_line[line]) for each in (least, most))
            if lower and upper and value and lies_near(one.tolerance, lower):
                outside += [line] * (one.admits(value) and not lower <= value <= upper)
    if outside:
        yield phrase(
            "The values in these lines are not between their {least} and {most}: {lines}.",
            least=least.label,
            most=most.label,
            lines=first_few(list(dict.fromkeys(outside))),
        )


def compare_namesakes(found: Sequence[Listed]) -> None:
    """Where one name has several sets of like limits, a value must be good by each."""
    by_name = defaultdict(list)
    for one in found:
        by_name[folded(one.name)].append(one)
    changed = phrase("Its limits change from row to row.")
    for namesakes in (group for group in by_name.values() if len(group) > 1):
        for one in namesakes:
            (one.doubts if len(namesakes) > _MOST_COMPARED else one.notes).append(changed)
        for one, other in permutations(namesakes[:_MOST_COMPARED], 2):
            if one.tolerance and other.tolerance and _are_alike(one.tolerance, other.tolerance):
                one.doubt_by(other.tolerance, changed)


def _unapproved_gaps(column: Column, indices: Sequence[int]) -> set[str]:
    gaps = {column.cells[index] for index in indices} & NOT_MEASURED
    return gaps and gaps & not_approved(census_of(column))


def _is_flagged(cell: str, holds: Holds | None) -> bool:
    """Under a title that promises a verdict, anything that is not plainly good is bad."""
    if not cell or holds is None or says_bad(cell):
        return says_bad(cell)
    number, word = written_number(cell), folded(cell)
    if holds is Holds.EXCESS and (number == 0 or word in NO):
        return False
    if holds is Holds.IS_GOOD and ((cell.isdigit() and number) or word in YES):
        return False
    return not (is_answer(cell) or word == "in" or approves(cell) or Holds.IS_GOOD.matches(cell))


def _are_alike(one: Tolerance, other: Tolerance) -> bool:
    """Zones far apart are of different sizes, as a circle's X, Y and diameter are."""
    is_near = lies_near(one, other.nominal) or lies_near(other, one.nominal)
    return one.unit.held is other.unit.held and is_near
