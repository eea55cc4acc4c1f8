"""A characteristic's own rows in a table with limits, where they contradict its pass."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import permutations

from daq.errors import InputError, Remedy
from daq.files.cells import NOT_MEASURED, has_digit, is_value, written_number
from daq.files.several_values import range_ends
from daq.files.table_column import Column, folded
from daq.files.table_hints import Hints, Place, places_text
from daq.files.table_omissions import named
from daq.files.text import first_few, shortened
from daq.language import Text, phrase
from daq.quantities.answers import NO, YES, approves, is_answer, rejects
from daq.quantities.units import Unit
from daq.standards.named_callouts import callouts_in_name, rival_in_name
from daq.standards.zones import Tolerance
from daq.workflows.tables.evidence.column_census import census_of
from daq.workflows.tables.evidence.headings import sample_size
from daq.workflows.tables.evidence.sorting_columns import approves_by_crosses, not_approved
from daq.workflows.tables.evidence.stated_limits import breaks_own_limits
from daq.workflows.tables.evidence.totals_lines import Totals, totals_in
from daq.workflows.tables.own_limits.columns import EXTREMES, Holds, Titled, says_bad
from daq.workflows.tables.own_limits.listed import Listed, lies_near
from daq.workflows.tables.own_limits.row_cells import RowCells
from daq.workflows.tables.own_limits.row_names import name_doubts
from daq.workflows.tables.unread_cells import (
    column_of_parts,
    too_few_places,
)

# With more sets of limits under one name than this, comparing each pair would take too long.
_MOST_COMPARED = 50
_NUMBERS_ROWS = re.compile(r"(?:dim\w*|char\w*|item|размер|поз)?\W*")
_OF_A_PART = re.compile(r"part|piece|sample|s/?n|serial|дет|издели|образец|зав|№")
_OF_PLACES = re.compile(r"places|qty|quantity|кол-во(?: мест)?|количество|число мест")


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
    zone = one.tolerance.zone if one.tolerance else None
    below = [line for line, value in one.entries if value and value < 0]
    if below and zone and zone.lower is None and zone.greatest > 0:
        yield phrase(
            "These lines are negative, but have no lower limit: {lines}.", lines=first_few(below)
        )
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


def of_names(one: Listed, texts: Iterable[str], line: int, hints: Hints) -> None:
    """A name or a description may hold a callout, and a value must be good by that too."""
    is_kept = line in hints.keep
    for text in sorted(texts) if one.tolerance else ():
        if one.tolerance and (rival := rival_in_name(text, one.tolerance)):
            one.doubt_by(rival, phrase("'{name}' gives other limits than its row.", name=text))
        elif not (is_kept or callouts_in_name(text)) and _breaks_limits_in(text, one):
            doubt = phrase(
                "A value is outside the limits in the name '{name}'. If they are no limits, keep "
                "its line{keep}.",
                name=shortened(text),
                keep=Remedy.KEEP.mention(line),
            )
            one.doubts.append(doubt)


def _breaks_limits_in(name: str, one: Listed) -> bool:
    """Those of `Runout 0.02 MAX` or `Hardness 40-45 HRC`, which are in the row's unit."""
    good = [value for value in one.values if one.admits(value)]
    ends = (min(good), max(good)) if good else ()
    return any(breaks_own_limits(name, f"{one.unit.kind.number(end):f}") for end in ends)


def of_headings(one: Listed, lines: Mapping[Place, str]) -> None:
    """A line outside the table may give other limits for the same nominal size."""
    for place, text in lines.items():
        callouts = (each for each in callouts_in_name(text) if each[0] not in "±+")
        for callout in callouts:
            if one.tolerance and (rival := rival_in_name(callout, one.tolerance)):
                one.doubt_by(rival, phrase("{place} gives other limits.", place=named(place)))


def of_own_names(indices: Sequence[int], cells: RowCells) -> Iterator[Text]:
    """A name may reject its row, or give it another unit or scale."""
    table = cells.table
    for name, index in {cells.names[at]: at for at in indices}.items():
        yield from name_doubts(name, table.place(index), table.hints)
        if cells.is_misnamed(index):
            yield phrase("The name and the rest of its row give different units or scales.")


def of_counts(
    one: Listed, indices: Sequence[int], titled: Titled, values: Sequence[Column]
) -> Iterator[Text]:
    """A row may count the parts that were tested, and those that were accepted."""
    table = titled.table
    counting = [
        column
        for column in titled.untitled + titled.among(Holds.IS_GOOD)
        if all(map(str.isdigit, column.sample)) and _counts_in(f"{column.name} 1")
    ]
    good = {line for line, value in one.entries if one.admits(value)}
    for index in (at for at in indices if counting and table.rows[at] in good):
        said = ", ".join(
            f"{each.name} {each.cells[index]}" for each in counting if each.cells[index]
        )
        # An answer or a range speaks for all the parts that were tested.
        results = [each.cells[index] for each in values]
        is_of_all = any(range_ends(cell) or (cell and not has_digit(cell)) for cell in results)
        counts = _counts_in(said)
        if counts and counts.parts is not None:
            shown = counts.parts if is_of_all else len(one.entries)
            if not 0 < counts.parts <= (shown if counts.good is None else counts.good):
                places = places_text(list(map(table.place_of, counting)))
                yield phrase(
                    "By the counts in line {line}, not every part is shown to be good: '{text}'. "
                    "If they do not apply, leave them out{leave}.",
                    line=table.rows[index],
                    text=said,
                    leave=Remedy.LEAVE_OUT.mention(places),
                )
                return


def _counts_in(text: str) -> Totals | None:
    size = sample_size(text)
    return totals_in(text) or (Totals(size, None, None, is_whole=True) if size else None)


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


def of_missing_parts(found: Mapping[Listed, Sequence[int]], titled: Titled) -> None:
    """Where a column names the parts, each of them needs a row for every characteristic."""
    naming = [
        one for one in titled.untitled if one.names_parts and len(set(one.cells)) < len(one.cells)
    ]
    for column in naming[:1]:
        measured = defaultdict[str, set[str]](set)
        for one, indices in found.items():
            measured[folded(one.name)].update(column.cells[index] for index in indices)
        every = set().union(*measured.values()) - {""}
        for one in found:
            if lacking := sorted(every - measured[folded(one.name)]):
                doubt = phrase(
                    "This characteristic has no row for these parts: {parts}. If it is measured "
                    "on only some parts, leave their column out{leave}.",
                    parts=first_few(lacking),
                    leave=Remedy.LEAVE_OUT.mention(titled.table.place_of(column)),
                )
                one.doubts += [doubt] * bool(one.tolerance or one.unit.kind is Unit.ANSWER)


def of_missing_places(
    found: Mapping[Listed, Sequence[int]], titled: Titled, values: Sequence[Column]
) -> None:
    """A callout, a name or a column may count places, and each part needs a value for each."""
    counting = [one for one in titled.untitled if _OF_PLACES.fullmatch(folded(one.name))]
    places = {
        one: max([one.places, *_whole_numbers(counting, indices)]) for one, indices in found.items()
    }
    parts = column_of_parts(titled.untitled)
    lone = (index for one in found if places[one] == 1 for index in found[one])
    across = len(values) if _are_parts(values, lone) else 1
    for one, indices in ((each, found[each]) for each in found if places[each] > 1):
        alike = [each for each in found if each is one or is_another_place(each, one)]
        rows = Counter(parts and parts.cells[index] for each in alike for index in found[each])
        if (count := min(rows.values()) * len(one.entries) // len(indices) // across) < places[one]:
            one.doubts.append(too_few_places(places[one], count))


def _whole_numbers(columns: Sequence[Column], indices: Sequence[int]) -> list[int]:
    cells = {column.cells[index] for column in columns for index in indices}
    return [int(cell) for cell in cells if re.fullmatch("[0-9]{1,3}", cell)]


def _are_parts(values: Sequence[Column], rows_of_one_place: Iterable[int]) -> bool:
    """Columns of values are parts by their titles, or if a size with one place fills them all."""
    if all(_OF_A_PART.match(folded(one.name)) for one in values):
        return True
    filled = (all(one.cells[at] not in NOT_MEASURED for one in values) for at in rows_of_one_place)
    return any(filled)


def is_another_place(other: Listed, one: Listed) -> bool:
    """Rows may list the places, as `hole 1` and `hole 2` do. `Dim 2` only numbers its row."""
    stem = one.name.rstrip("0123456789")
    is_alike = other.name.rstrip("0123456789") == stem and other.tolerance == one.tolerance
    return is_alike and not _NUMBERS_ROWS.fullmatch(folded(stem))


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
