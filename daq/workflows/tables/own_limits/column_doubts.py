"""The other columns and lines of a table with limits, where they contradict a pass."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from daq.errors import Remedy
from daq.files.inscription_doubts import has_shapes
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_hints import places_text
from daq.files.table_omissions import Omission, Why, named
from daq.files.text import first_few, shortened
from daq.language import phrase
from daq.workflows.tables.column_roles import Role, UsedColumn
from daq.workflows.tables.evidence.conditions import unless_irrelevant
from daq.workflows.tables.evidence.marked_cells import mark_doubts
from daq.workflows.tables.evidence.noted_deviations import deviation_doubts, with_deviations
from daq.workflows.tables.evidence.other_sheets import unless_of_other_parts
from daq.workflows.tables.evidence.outer_lines import outer_cells
from daq.workflows.tables.evidence.weighing import said_against
from daq.workflows.tables.own_limits.columns import EXTREMES, SINGLE, Holds, Titled
from daq.workflows.tables.own_limits.listed import Listed
from daq.workflows.tables.own_limits.row_cells import RowCells
from daq.workflows.tables.own_limits.row_names import is_unmeasured, unit_in_name
from daq.workflows.tables.own_limits.stray_figures import stray_figures
from daq.workflows.tables.side_values import (
    comments_with_scrap,
    hidden_scrap,
    scrap_on_other_sheets,
)
from daq.workflows.tables.unread_cells import (
    doubts_of_unit,
)

_LEAST_TO_COINCIDE = 4
_PAGE = re.compile(
    r"\b(?:page|sheet|лист|стр)\W+(?P<page>[0-9]+)\W+(?:of|из|листов)\W+(?P<last>[0-9]+)"
)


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
    passing = passing_rows(found, table)
    parts = max((len(one.entries) for one in found), default=0)
    yield from said_against(
        table, [], unused, passing.__contains__, parts=parts, of_one_size=of_one_size
    )
    worded = [one for one in unused if not (one.holds_numbers or one.names_parts)]
    noted = with_deviations(worded)
    for one, indices in found.items() if noted else ():
        if one.tolerance:
            sized = UsedColumn(table, value, one.role)
            yield from deviation_doubts(sized, noted, passing.__contains__, indices)
    yield from mark_doubts(table, table.columns, passing.__contains__)
    has_margins = table.other_sheets or table.comments or has_shapes(table.inscriptions)
    for one in found if has_margins else ():
        if one.tolerance:
            sized = UsedColumn(table, value, one.role)
            yield from (*hidden_scrap(sized, one.name), *comments_with_scrap(sized))
            yield from (
                unless_of_other_parts(*each) for each in scrap_on_other_sheets(sized, one.name)
            )
    yield from _nominals_as_values(found, titled, value)
    yield from _missing_pages(table)
    place = table.place_of(value)
    if is_unmeasured(value.title) and place not in table.hints.keep:
        doubt = phrase(
            "The title '{text}' says that these values were not measured. If they were, keep "
            "their column{keep}.",
            text=shortened(value.title),
            keep=Remedy.KEEP.mention(place),
        )
        yield Omission(Why.UNCLEAR, [], doubt)
    yield from stray_figures(found, titled, cells, unused, passing)
    numeric = [one for one in unused if one.holds_numbers and not one.names_parts]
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


def passing_rows(found: Iterable[Listed], table: SourceTable) -> set[int]:
    failing = {line for one in found for line, size in one.entries if not one.admits(size)}
    return {at for at, line in enumerate(table.rows) if line not in failing}


def _missing_pages(table: SourceTable) -> Iterator[Omission]:
    """`Page 1 of 2` says that there are more results, unless the last page is here too."""
    lines = {at: folded(" ".join(cells)) for at, cells in outer_cells(table).items()}
    lines |= {row.line: folded(" ".join(row.cells)) for row in table.top}
    pages = {at: found for at, text in lines.items() if (found := _PAGE.search(text))}
    if not any(found["page"] == found["last"] for found in pages.values()):
        for place in list(pages)[:1]:
            finding = phrase("{place} says that the form has more pages.", place=named(place))
            yield unless_irrelevant(place, finding)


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


def _look_drawn(found: Mapping[Listed, Sequence[int]], titled: Titled) -> bool:
    """Most zones on a drawing lie evenly about the nominal, or end at it."""
    tolerances = [one.tolerance for one in found if one.tolerance]
    drawn = [
        not one.zone.is_closed or one.nominal in (*one.zone.limits, one.zone.middle)
        for one in tolerances
    ]
    return bool(titled.found[Holds.NOMINAL]) and 2 * sum(drawn) > len(drawn)
