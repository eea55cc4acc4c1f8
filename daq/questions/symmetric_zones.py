"""Looking up a zone that lies evenly about its nominal: a general tolerance, or an angle's."""

import re
from decimal import Decimal
from typing import NamedTuple

from daq.language import Text, join, phrase
from daq.quantities.angles import MINUTE
from daq.questions.limits import Misread, Tabled
from daq.questions.table_excerpts import Excerpt, around, columns_of, intervals_of
from daq.standards.size_tables import size_table
from daq.standards.zones import Tolerance

_GENERAL = re.compile(r"ISO 2768-([fmcv])$")
_DEGREE = re.compile(r"AT([0-9]+)/2$")
_COLUMNS = 4


class _Table(NamedTuple):
    name: str
    caption: Text
    # Finds the table's row in a designation.
    pattern: re.Pattern[str]
    # The size of the unit that its cells are in.
    scale: Decimal = Decimal(1)


_SIZES = _Table("iso2768_sizes", phrase("ISO 2768-1: deviations by class, ± mm."), _GENERAL)
_ANGLES = (
    _Table(
        "iso2768_angles",
        phrase("ISO 2768-1: ± by class. The shorter side is {side} mm."),
        _GENERAL,
        MINUTE,
    ),
    _Table(
        "angle_degrees",
        phrase("GOST 8908: ± by degree of accuracy. The shorter side is {side} mm."),
        _DEGREE,
    ),
)


def general_size_in_table(tolerance: Tolerance) -> Tabled | None:
    """Gives None for a size that has a tolerance of its own."""
    return _tabled(_SIZES, tolerance, tolerance.nominal, None, "general_tolerance")


def angle_in_table(tolerance: Tolerance, side: Decimal) -> Tabled | None:
    """Gives None for an angle that has deviations of its own."""
    sides = phrase("side, mm")
    found = (_tabled(one, tolerance, side, sides, "angle_tolerance") for one in _ANGLES)
    return next(filter(None, found), None)


def _tabled(
    source: _Table, tolerance: Tolerance, size: Decimal, sizes: Text | None, term: str
) -> Tabled | None:
    table, unit = size_table(source.name), tolerance.unit
    found = source.pattern.search(tolerance.spec)
    if not found or table.get(found[1], size) != tolerance.upper_deviation / source.scale:
        return None
    row, names, half = found[1], list(table.rows), tolerance.upper_deviation
    rows = around(names, names.index(row), _COLUMNS, shift=int(size))

    def shown(value: Decimal) -> str:
        return unit.figure(value * source.scale, 0)

    columns = columns_of(table, {name: name for name in rows}, shown)
    excerpt = Excerpt(intervals_of(table), size, columns)
    other_column = phrase("That is from another column. This one is {name}.", name=row)
    wrong = [(table.get(row, other), excerpt.wrong_row) for other in excerpt.others]
    wrong += [(table.get(other, size), other_column) for other in rows]
    misreadings = [
        Misread(-one * source.scale, one * source.scale, why) for one, why in wrong if one
    ]
    halved = phrase("The table gives the deviation itself, so do not halve it.")
    working = phrase("Column {name} gives ±{half}.", name=row, half=unit.show(half))
    if source.pattern is _DEGREE:
        why = phrase("The table's figure is already AT{name}/2, so do not halve it.", name=row)
        working = join(" ", [working, why])
    return Tabled(
        excerpt.lookup(source.caption.fill(side=size), sizes),
        unit,
        phrase("Find the row of {size} mm, and the column {name}.", size=size, name=row),
        join(" ", [excerpt.right_row, working]),
        working,
        [*misreadings, Misread(-half / 2, half / 2, halved)],
        terms=(term,),
    )
