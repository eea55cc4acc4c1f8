"""What else in a table with limits may contradict a pass."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import permutations

from daq.errors import InputError, Remedy
from daq.files.cells import NOT_MEASURED, is_unit, is_value, written_number
from daq.files.inscription_doubts import has_shapes
from daq.files.table_column import Column, folded
from daq.files.table_hints import places_text
from daq.files.table_omissions import Omission, Why
from daq.files.text import first_few, shortened
from daq.language import Text, phrase
from daq.quantities.answers import NO, YES, approves, is_answer, rejects
from daq.quantities.units import Unit
from daq.standards.callouts import places_named
from daq.standards.named_callouts import rival_in_name
from daq.standards.zones import Tolerance
from daq.workflows.tables.column_roles import Role, UsedColumn
from daq.workflows.tables.evidence.column_census import census_of
from daq.workflows.tables.evidence.marked_cells import mark_doubts
from daq.workflows.tables.evidence.noted_deviations import deviation_doubts, with_deviations
from daq.workflows.tables.evidence.sorting_columns import approves_by_crosses, not_approved
from daq.workflows.tables.evidence.weighing import said_against
from daq.workflows.tables.own_limits.columns import EXTREMES, SINGLE, Holds, Titled, says_bad
from daq.workflows.tables.own_limits.listed import Listed
from daq.workflows.tables.own_limits.row_cells import RowCells
from daq.workflows.tables.own_limits.row_names import name_doubts, scales_in, unit_in_name
from daq.workflows.tables.side_values import comments_with_scrap, hidden_scrap
from daq.workflows.tables.unread_cells import (
    column_of_parts,
    doubts_of_unit,
    other_values,
    repeats_values,
    too_few_places,
)

# With more sets of limits under one name than this, comparing each pair would take too long.
_MOST_COMPARED = 50
_LEAST_TO_COINCIDE = 4
_WHOLE_NUMBER = re.compile(r"\b([^\W\d]*)[ .:=]*(?<![0-9.,])([0-9]+)(?![.,]?[0-9])(?= ?(\w*))")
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


def of_names(one: Listed, texts: Iterable[str]) -> None:
    """A name or a description may hold a callout, and a value must be good by that too."""
    for text in sorted(texts) if one.tolerance else ():
        if one.tolerance and (rival := rival_in_name(text, one.tolerance)):
            one.doubt_by(rival, phrase("'{name}' gives other limits than its row.", name=text))


def of_own_names(indices: Sequence[int], cells: RowCells) -> Iterator[Text]:
    """A name may reject its row, or give it another unit or scale."""
    table = cells.table
    for name, index in {cells.names[at]: at for at in indices}.items():
        yield from name_doubts(name, table.place(index), table.hints)
        if cells.is_misnamed(index):
            yield phrase("The name and the rest of its row give different units or scales.")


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


def of_missing_places(found: Mapping[Listed, Sequence[int]], titled: Titled) -> None:
    """A callout, a name or a column may count places, and each part needs a value for each."""
    counting = [one for one in titled.untitled if _OF_PLACES.fullmatch(folded(one.name))]
    parts = column_of_parts(titled.untitled)
    for one, indices in found.items():
        stated = {column.cells[index] for column in counting for index in indices}
        places = max(
            places_named(one.name),
            one.tolerance.places if one.tolerance else 1,
            *(int(cell) for cell in stated if re.fullmatch("[0-9]{1,3}", cell)),
        )
        if places == 1:
            continue
        # The rows of one name may list the places one by one: `4X hole 1`, `4X hole 2`.
        stem = one.name.rstrip("0123456789")
        alike = [each for each in found if each.name.rstrip("0123456789") == stem]
        rows = Counter(parts and parts.cells[index] for each in alike for index in found[each])
        if (count := min(rows.values()) * len(one.entries) // len(indices)) < places:
            one.doubts.append(too_few_places(places, count))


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


def of_columns(
    found: Mapping[Listed, Sequence[int]],
    titled: Titled,
    cells: RowCells,
    value: Column,
    unused: Sequence[Column],
    *,
    of_one_size: bool,
) -> Iterator[Omission]:
    table, pair = titled.table, titled.sources[0]
    unnamed = (index for index, name in cells.names.items() if not unit_in_name(name))
    used = UsedColumn(table, value, Role([], cells.unit(next(unnamed, 0)).kind))
    if not (titled.found[Holds.UNIT] or any(one.header_unit for one in titled.of_limits)):
        yield from doubts_of_unit([used])
    failing = {line for one in found for line, size in one.entries if not one.admits(size)}
    passing = {at for at, line in enumerate(table.rows) if line not in failing}
    parts = max((len(one.entries) for one in found), default=0)
    yield from said_against(
        table, [], unused, passing.__contains__, parts=parts, of_one_size=of_one_size
    )
    worded = [one for one in unused if not (one.holds_numbers or one.names_parts)]
    noted = with_deviations(worded)
    for one, indices in found.items() if noted else ():
        if one.tolerance:
            sized = UsedColumn(table, value, Role([], one.tolerance.unit, one.tolerance))
            yield from deviation_doubts(sized, noted, passing.__contains__, indices)
    yield from mark_doubts(table, table.columns, passing.__contains__)
    has_margins = table.hidden_sheets or table.comments or has_shapes(table.inscriptions)
    for one in found if has_margins else ():
        if one.tolerance:
            sized = UsedColumn(table, value, Role([], one.tolerance.unit, one.tolerance))
            yield from (*hidden_scrap(sized, one.name), *comments_with_scrap(sized))
    yield from _nominals_as_values(found, titled, value)
    numeric = [one for one in unused if one.holds_numbers and not one.names_parts]
    yield from (other_values(used, one) for one in numeric if _holds_scrap(one, found, cells))
    yield from (other_values(used, one) for one in worded if _mentions_scrap(one, found, titled))
    if pair is not SINGLE and len(titled.among(*pair)) < 2 and numeric:
        places = list(map(table.place_of, numeric))
        doubt = phrase(
            "Only one limit is found, and {columns} may give the other. Give it a heading in the "
            "same style as the first, or leave it out{leave}.",
            columns=first_few([one.label for one in numeric]),
            leave=Remedy.LEAVE_OUT.mention(places_text(places)),
        )
        yield Omission(Why.UNCLEAR, places, doubt)
    places = list(map(table.place_of, titled.among(*pair)))
    if pair is EXTREMES and not (table.hints.keep >= set(places) or _look_drawn(found, titled)):
        doubt = phrase(
            "{columns} may be the extremes that were measured. If they are limits, "
            "keep them{keep}.",
            columns=first_few([one.label for one in titled.among(*pair)]),
            keep=Remedy.KEEP.mention(places_text(places)),
        )
        yield Omission(Why.UNCLEAR, places, doubt)


def _nominals_as_values(
    found: Iterable[Listed], titled: Titled, value: Column
) -> Iterator[Omission]:
    """A CMM's program that was run offline reports each nominal as the actual value.

    Values with few decimals, as a caliper gives, may well all equal their nominals.
    """
    sized = [(one.values, one.tolerance.nominal) for one in found if one.tolerance and one.entries]
    are_equal = all(set(values) == {nominal} for values, nominal in sized)
    place = titled.table.place_of(value)
    is_fine = all(re.search("[.,][0-9]{3}", cell) for cell in value.sample)
    if (
        are_equal
        and is_fine
        and len(sized) >= _LEAST_TO_COINCIDE
        and place not in titled.table.hints.keep
    ):
        doubt = phrase(
            "Every value equals its nominal, as when a CMM program is run without measuring a "
            "part. If they were measured, keep their column{keep}.",
            keep=Remedy.KEEP.mention(place),
        )
        yield Omission(Why.UNCLEAR, [], doubt)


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
    if holds is Holds.IS_GOOD and (number == 1 or word in YES):
        return False
    return not (is_answer(cell) or word == "in" or approves(cell) or Holds.IS_GOOD.matches(cell))


def _are_alike(one: Tolerance, other: Tolerance) -> bool:
    """Zones far apart are of different sizes, as a circle's X, Y and diameter are."""
    is_near = _is_near(one, other.nominal) or _is_near(other, one.nominal)
    return one.unit.held is other.unit.held and is_near


def _is_near(tolerance: Tolerance, value: Decimal) -> bool:
    return Role([], tolerance.unit, tolerance).is_near(value)


def _mentions_scrap(column: Column, found: Mapping[Listed, Sequence[int]], titled: Titled) -> bool:
    """Whether a remark such as `again 10.15` has a figure that is just outside its row's limits."""
    for one, indices in found.items():
        if one.tolerance:
            used = UsedColumn(titled.table, column, Role([], one.tolerance.unit, one.tolerance))
            said = "\n".join({column.cells[index] for index in indices})
            if used.mentions_scrap(said) or any(map(used.is_near_miss, _whole_results(said, one))):
                return True
    return False


def _whole_results(remark: str, one: Listed) -> Iterator[str]:
    """A whole number is a result only beside the row's scale, or after a word such as `actual`."""
    for before, number, after in _WHOLE_NUMBER.findall(remark):
        is_on_scale = scales_in(f"{before} {after}") & scales_in(one.unit.foreign)
        if is_on_scale or (Holds.VALUE.matches(before) and (not after or is_unit(after))):
            yield number


def _holds_scrap(column: Column, found: Mapping[Listed, Sequence[int]], cells: RowCells) -> bool:
    """Whether most of its figures are like their rows' sizes, and one is out of the limits."""
    near, count, has_scrap, is_titled_so = 0, 0, False, repeats_values(column)
    for one, indices in found.items():
        for index in indices:
            with suppress(InputError):
                if one.tolerance and (figure := cells.figure(column, index)) is not None:
                    is_near = is_titled_so or _is_near(one.tolerance, figure)
                    near, count = near + is_near, count + 1
                    has_scrap |= is_near and not one.admits(figure)
    return has_scrap and 2 * near > count


def _look_drawn(found: Mapping[Listed, Sequence[int]], titled: Titled) -> bool:
    """Most zones on a drawing lie evenly about the nominal, or end at it."""
    tolerances = [one.tolerance for one in found if one.tolerance]
    drawn = [
        not one.zone.is_closed or one.nominal in (*one.zone.limits, one.zone.middle)
        for one in tolerances
    ]
    return bool(titled.found[Holds.NOMINAL]) and 2 * sum(drawn) > len(drawn)
