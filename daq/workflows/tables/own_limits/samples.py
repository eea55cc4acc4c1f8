"""The values for statistics of each characteristic that a file lists."""

from collections.abc import Sequence
from itertools import groupby

from daq.batch.subgroups import Grouping, sizes_with_gaps
from daq.batch.values import BatchValues
from daq.errors import InputError
from daq.files.results_file import ResultsFile
from daq.files.simulated import simulation_caution
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_omissions import Why
from daq.files.text import first_few
from daq.language import phrase
from daq.standards.zones import Tolerance
from daq.workflows.tables.own_limits.choosing import listing_or_table
from daq.workflows.tables.own_limits.listed import Entry, Listed, Listing
from daq.workflows.tables.reading import refuse_doubts
from daq.workflows.tables.statistics_columns import column_values
from daq.workflows.tables.subgroup_column import rows_by_subgroup, with_names_carried_down


def file_samples(
    file: ResultsFile,
    keys: Sequence[str],
    tolerance: Tolerance | None,
    subgroup: int | str,
    baseline: int | None,
    *,
    exact_js: bool,
) -> tuple[list[BatchValues], Listing | SourceTable]:
    """A sample for each characteristic of a file with limits, or else one of a table's columns."""
    grouped_by = subgroup if isinstance(subgroup, str) else None
    found = listing_or_table(file, keys, tolerance, exact_js=exact_js, grouped_by=grouped_by)
    if isinstance(found, SourceTable):
        sample, table = column_values(found, keys, tolerance, subgroup, baseline)
        return [sample], table
    if found.table:
        refuse_doubts(found.table, Why.UNCLEAR)
    return [_sample(one, found, subgroup, baseline) for one in found.characteristics], found


def _sample(
    one: Listed, listing: Listing, subgroup: int | str, baseline: int | None
) -> BatchValues:
    entries, grouping = _grouped(one.entries, listing, subgroup)
    notes = [*one.notes, *one.doubts]
    if one.ambiguity:
        notes = [
            one.ambiguity,
            phrase("Its capability indices are not calculated until this is settled."),
            *one.notes,
        ]
    notes += listing.doubts
    if one.missing:
        notes.append(phrase("Not measured: rows {rows}.", rows=first_few(one.missing)))
    return BatchValues(
        one.name,
        one.name,
        one.unit.kind,
        None if one.ambiguity else one.tolerance,
        [value for _line, value in entries if value is not None],
        [line for line, value in entries if value is not None],
        grouping,
        [*simulation_caution(one.simulated), *notes],
        baseline,
        is_doubted=bool(one.doubts or listing.doubts),
    )


def _grouped(
    entries: list[Entry], listing: Listing, subgroup: int | str
) -> tuple[list[Entry], Grouping]:
    """The entries in the order of their subgroups. One not measured leaves its subgroup short."""
    by_line = [list(row) for _line, row in groupby(entries, lambda one: one.line)]
    if isinstance(subgroup, str):
        groups = _by_names(entries, listing, subgroup)
    elif listing.table and subgroup == 1 and 1 < len(by_line) < len(entries):
        groups = by_line
    else:
        places = [place for place, one in enumerate(entries) if one.value is not None]
        is_whole = subgroup == 1 or len(places) == len(entries)
        count = len(entries) // subgroup
        return entries, subgroup if is_whole else sizes_with_gaps(places, subgroup, count)
    sizes = [sum(one.value is not None for one in group) for group in groups]
    return [one for group in groups for one in group], sizes


def _by_names(entries: list[Entry], listing: Listing, key: str) -> list[list[Entry]]:
    if listing.table is None:
        raise InputError(
            "{path} is a DFQ file. It takes no options for a table.", path=listing.name
        )
    table = with_names_carried_down(listing.table, key)
    whole, lines = table.column(key), [one.line for one in entries]
    names = dict(zip(table.rows, whole.cells, strict=True))
    column = Column(whole.number, whole.title, [names[line] for line in lines])
    groups, _notes = rows_by_subgroup(SourceTable(table.name, [column], lines, []), column)
    return [[entries[place] for place in group] for group in groups]
