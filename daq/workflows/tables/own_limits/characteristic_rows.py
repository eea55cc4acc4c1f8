"""Which rows of a table with limits are data, and the name of each."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain
from unicodedata import normalize

from daq.files.cells import has_digit
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_omissions import Omission, Why
from daq.workflows.tables.own_limits.columns import Titled
from daq.workflows.tables.own_limits.row_cells import RowCells
from daq.workflows.tables.row_labels import TOTAL
from daq.workflows.tables.row_statistics import sums_up
from daq.workflows.tables.signatures import signature_rows


def only_data(titled: Titled, values: list[Column]) -> tuple[Titled, list[Column]]:
    table = titled.table
    if not (skipped := _rows_of_no_data(table, values)):
        return titled, values
    unused = Omission(Why.UNUSED, list(map(table.place, skipped)), labels=[*skipped.values()])
    rest = table.without_rows(skipped, [unused])
    shortened = dict(zip(table.columns, rest.columns, strict=True))
    found = {holds: [shortened[one] for one in each] for holds, each in titled.found.items()}
    return Titled(rest, found), [shortened[one] for one in values]


def _rows_of_no_data(table: SourceTable, values: Sequence[Column]) -> dict[int, str]:
    """Those that repeat the header, a closing END, and signatures. Each comes with its label."""
    titles, found = [one.title for one in table.columns], {}
    for index in range(len(table.rows)):
        if not any(has_digit(one.cells[index]) for one in values):
            row = table.row(index).cells
            is_last_word = index == len(table.rows) - 1 and not any(row[1:])
            if row == titles or (is_last_word and row[0].upper() in ("END", "КОНЕЦ")):
                found[index] = row[0]
    return found | signature_rows(table)


def rows_of_totals(
    titled: Titled, names: dict[int, str], values: Sequence[Column]
) -> dict[int, str]:
    """The rows labelled as totals that equal a statistic of their namesakes above, or of all."""
    table, found = titled.table, {}
    labelling = [
        one
        for one in (*titled.untitled, *titled.names)
        if any(map(TOTAL.fullmatch, set(one.cells)))
    ]
    above = defaultdict[str, list[int]](list)
    for index, name in names.items() if labelling else ():
        label = next(filter(TOTAL.fullmatch, (one.cells[index] for one in labelling)), None)
        if label and table.rows[index] not in table.hints.keep:
            covered = above[name] or list(chain(*above.values()))
            if all(sums_up(one, covered, index) for one in values):
                found[index] = label
                continue
        above[name].append(index)
    return found


def name_columns(titled: Titled, cells: RowCells, rows: Sequence[int]) -> list[Column]:
    """Where no title says so but the limits vary, the first column of words gives the names."""
    if titled.names:
        return titled.names
    varies = any(len({cells.text(one, row) for row in rows} - {""}) > 1 for one in titled.of_limits)
    worded = [one for one in titled.untitled if one.sample and not one.holds_numbers]
    return [one for one in worded if varies and not one.names_parts and one not in titled.flags][:1]


def row_names(columns: Sequence[Column], cells: RowCells, rows: Sequence[int]) -> dict[int, str]:
    """An empty name is that of the row above. Further columns tell namesakes apart."""
    names, name, spellings = {}, "", dict[str, str]()
    for index in rows:
        name = cells.text(columns[0], index) or name
        # `Bore` and `BORE` are one size, but `d` and `D` are two.
        plain = folded(normalize("NFKC", name)).rstrip(".") if len(name) > 2 else name
        names[index] = spellings.setdefault(plain, name)
    for column in columns[1:]:
        kinds = defaultdict(set)
        for index in rows:
            kinds[names[index]].add(cells.text(column, index))
        for index in rows:
            if len(kinds[names[index]] - {""}) > 1:
                names[index] = f"{names[index]} {cells.text(column, index)}".strip()
    return names


def joint_title(values: Sequence[Column]) -> str:
    return ", ".join(one.name or str(one.number) for one in values)
