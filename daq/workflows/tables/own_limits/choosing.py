"""Whether a file goes by its own limits, and which of its characteristics are asked for."""

from collections.abc import Sequence
from dataclasses import replace

from daq.errors import InputError, Remedy
from daq.files.dfq_file import DfqFile
from daq.files.results_file import ResultsFile
from daq.files.simulated import simulated_lines
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_layout import headed_by_words, without_columns
from daq.files.text import first_few
from daq.language import phrase
from daq.quantities.units import Unit
from daq.standards.conventions import Conventions
from daq.standards.zones import Tolerance
from daq.workflows.tables.orientation import with_row_of_units
from daq.workflows.tables.own_limits.columns import Holds, Titled
from daq.workflows.tables.own_limits.file_units import FileUnit
from daq.workflows.tables.own_limits.from_dfq import dfq_listing
from daq.workflows.tables.own_limits.from_table import table_listing
from daq.workflows.tables.own_limits.listed import Listed, Listing
from daq.workflows.tables.own_limits.other_pages import page_doubts


def listing_or_table(
    file: ResultsFile,
    keys: Sequence[str],
    given: Tolerance | None,
    *,
    exact_js: bool,
    grouped_by: str | None = None,
) -> Listing | SourceTable:
    """The file's characteristics, or the table itself where it is to be read as a plain one.

    Each key names a column of values or a characteristic. A `given` tolerance serves only one
    characteristic, whose values must be good by the file's limits too.
    """
    bare = given.unit if given else Unit.MM
    if isinstance(file, DfqFile):
        return _under(given, _chosen(dfq_listing(file, bare), keys))
    table = headed_by_words(file, lambda cell: any(one.matches(cell) for one in Holds))
    titled = Titled.of(with_row_of_units(without_columns(table)))
    if not titled.sources:
        return file
    columns = {key: column for key in keys if (column := _column(titled.table, key))}
    names = [key for key in keys if key not in columns]
    is_of_one = _has_one_characteristic(titled, names)
    try:
        values = list(dict.fromkeys(columns.values())) or titled.values(grouped_by)
        conventions = Conventions(exact_js, unit=bare)
        listing = _chosen(table_listing(titled, values, conventions, grouped_by, names), names)
    except InputError:
        # The plain reader knows totals and other layouts, and has its own doubts of limits.
        if is_of_one and (given or keys):
            return file
        raise
    if simulated := simulated_lines(titled.table):
        for one in listing.characteristics:
            one.simulated = simulated.intersection(line for line, _value in one.entries)
    if not names:
        pages = page_doubts(titled.table, conventions)
        listing = listing.with_doubts(list(pages))
    limited = [one for one in listing.characteristics if one.tolerance]
    is_titled = set(values) <= set(titled.among(Holds.VALUE, Holds.DEVIATION))
    if is_of_one and columns and not is_titled and all(map(_is_of_another_size, limited)):
        return file
    # Asked for one size by name, the plain reader reports in more detail.
    is_plain = is_of_one and (columns or (names and not is_titled))
    if is_plain and given and not any(_objects(one, given) for one in limited):
        return file
    return _under(given, listing)


def _column(table: SourceTable, key: str) -> Column | None:
    numbered = (one for one in table.columns if str(one.number) == key.strip())
    return table.find(key) or next(numbered, None)


def _has_one_characteristic(titled: Titled, names: Sequence[str]) -> bool:
    """Whether all rows with limits are alike, or the one name asked for is that of a single row."""
    table, limits = titled.table, titled.of_limits
    if len(names) == 1:
        every = (table.row(index).cells for index in range(len(table.rows)))
        if sum(folded(names[0]) in map(folded, row) for row in every) == 1:
            return True
    rows = zip(*(one.cells for one in (*limits, *titled.names)), strict=True)
    return not names and len({row for row in rows if any(row[: len(limits)])}) < 2


def _is_of_another_size(one: Listed) -> bool:
    """A sheet may have the limits of one size, and columns of others."""
    return all(map(one.role.is_far, one.values))


def _objects(one: Listed, given: Tolerance) -> bool:
    """Whether the file speaks against a value that the given tolerance would pass."""
    passed = (value for value in one.values if given.zone.margin(value) >= 0)
    return bool(one.doubts) or not all(map(one.admits, passed))


def _chosen(listing: Listing, names: Sequence[str]) -> Listing:
    def is_called(one: Listed, name: str) -> bool:
        return folded(name) in (folded(one.name), folded(one.title))

    every = listing.characteristics
    if not every:
        raise InputError("{path} has no rows with numbers.", path=listing.name)
    for name in names:
        if not any(is_called(one, name) for one in every):
            raise InputError(
                "{path} has no characteristic '{name}'. It has: {names}.",
                path=listing.name,
                name=name,
                names=_names(every),
            )
    found = [one for one in every if any(is_called(one, name) for name in names)]
    return replace(listing, characteristics=found or every)


def _under(given: Tolerance | None, listing: Listing) -> Listing:
    """Puts the given tolerance in place of the file's own."""
    if given is None:
        return listing
    if len({one.name for one in listing.characteristics}) > 1:
        raise InputError(
            "{path} has several characteristics with limits of their own: {names}. Leave the size "
            "out, or choose one of them{column}.",
            path=listing.name,
            names=_names(listing.characteristics),
            column=Remedy.COLUMN.mention(),
        )
    [own, *others] = listing.characteristics
    if others or own.unit.kind.held is not given.unit.held:
        raise InputError(
            "{path}: {spec} cannot replace the limits of {name}. Leave the size out.",
            path=listing.name,
            spec=given.designation,
            name=own.name,
        )
    one = replace(own, unit=FileUnit(given.unit), tolerance=given, ambiguity=None)
    if own.tolerance and own.tolerance.zone.limits != given.zone.limits:
        other = phrase("The file gives the limits {spec}.", spec=own.tolerance.designation)
        one.notes.append(other)
        one.doubt_by(own.tolerance, other)
    return replace(listing, characteristics=[one])


def _names(characteristics: Sequence[Listed]) -> str:
    return first_few(list(dict.fromkeys(one.name for one in characteristics)))
