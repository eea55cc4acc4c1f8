"""An unread column that has its own tolerance beside it, as `Form` has in `Form Tol`."""

import re
from collections.abc import Callable, Iterator, Sequence

from daq.errors import Remedy
from daq.files.cells import written_number
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_omissions import Omission, Why, named
from daq.language import phrase

_LARGEST_ERROR_MM = 1
_TOLERANCE = re.compile(r"[\W_]*(?<![^\W_])(?:tol(?:erance)?|limit|допуск)(?![^\W_])[\W_]*")


def tolerance_doubts(
    table: SourceTable, unread: Sequence[Column], passes: Callable[[int], bool]
) -> Iterator[Omission]:
    """Doubts a row that would pass, where such a column exceeds its tolerance."""
    by_title = {folded(one.name): one for one in unread}
    for title, limits in by_title.items():
        values = by_title.get(_TOLERANCE.sub("", title))
        if values is None or values is limits:
            continue
        pairs = enumerate(zip(values.cells, limits.cells, strict=True))
        row = next((at for at, pair in pairs if _exceeds(*pair) and passes(at)), None)
        if row is not None:
            place = table.place_of(values)
            doubt = phrase(
                "{part} would pass, but {values} is more than {limits} there. If that does not "
                "apply, leave the column out{leave}.",
                part=named(table.place(row)),
                values=values.label,
                limits=limits.label,
                leave=Remedy.LEAVE_OUT.mention(place),
            )
            yield Omission(Why.UNCLEAR, [place], doubt)


def _exceeds(value: str, tolerance: str) -> bool:
    """A larger figure is likelier to be a size, which a tolerance alone cannot judge."""
    found, limit = written_number(value), written_number(tolerance)
    return bool(found and limit and 0 < limit < abs(found) < _LARGEST_ERROR_MM)
