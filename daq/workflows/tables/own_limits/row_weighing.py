"""Everything that its own rows say of a characteristic, weighed against its values."""

import re
from collections.abc import Sequence

from daq.files.table_column import Column
from daq.language import phrase
from daq.workflows.tables.evidence.outer_lines import outer_cells
from daq.workflows.tables.own_limits import name_doubts, row_counts, row_doubts
from daq.workflows.tables.own_limits.characteristic_rows import (
    joint_title,
)
from daq.workflows.tables.own_limits.columns import LIMITS, Holds, Titled
from daq.workflows.tables.own_limits.form_rows import doubt_nominal_of_form, doubt_positions
from daq.workflows.tables.own_limits.listed import Listed
from daq.workflows.tables.own_limits.row_cells import RowCells

_MOST_NAMES = 20
_MEAN = re.compile(r"(?i)\b(?:mean|average|avg|средн(?:ее|яя))\b")
_OF_MEANS = phrase("This is a mean, so single parts or points may lie outside the limits.")


def weigh_rows(
    found: dict[Listed, list[int]],
    titled: Titled,
    cells: RowCells,
    naming: Sequence[Column],
    values: Sequence[Column],
) -> None:
    """Adds the doubts and the notes of each characteristic."""
    table = titled.table
    headings = {at: " ".join(filter(None, each)) for at, each in outer_cells(table).items()}
    for one, indices in found.items():
        one.doubts += row_doubts.of_rows(one, indices, titled, cells, values)
        one.doubts += name_doubts.of_own_names(indices, cells)
        one.doubts += row_counts.of_counts(one, indices, titled, values)
        one.doubts += row_doubts.of_open_zone(one)
        one.doubts += row_doubts.of_extremes(one, indices, titled, cells)
        named_by = (*naming, *titled.untitled)
        labels = {cells.text(by, at) for by in named_by for at in indices[:_MOST_NAMES]}
        name_doubts.of_names(one, labels, table.rows[indices[0]], table.hints)
        worded = (*naming, *titled.among(Holds.TOLERANCE))
        rows_said = {" ".join(cells.text(by, at) for by in worded): at for at in reversed(indices)}
        for text, index in rows_said.items():
            one.doubts += name_doubts.of_asides(one, text, table.rows[index], table.hints)
        name_doubts.of_headings(one, headings)
        one.notes += [_OF_MEANS] * bool(_MEAN.search(f"{one.name} {joint_title(values)}"))
        if LIMITS not in titled.sources:
            doubt_nominal_of_form(one, [one.name, *(cells.text(by, indices[0]) for by in naming)])
    row_counts.of_missing_parts(found, titled)
    row_counts.of_missing_places(found, titled, values)
    row_doubts.compare_namesakes(list(found))
    doubt_positions(list(found))
