"""A cell that gives several values: a range such as `39,95-40,05`, or a list."""

import re

_FIGURE = r"([0-9]{1,9}[.,][0-9]{1,9}|\.[0-9]{1,9})"
RANGE_CELL = re.compile(rf"(?m)^{_FIGURE} ?(?:[-–—…÷]|\.\.\.?) ?{_FIGURE}$")


def range_ends(cell: str) -> tuple[str, ...]:
    """Empty if the cell is no range. `40.0-0.1` is a size with its deviation."""
    ends = found.groups() if (found := RANGE_CELL.fullmatch(cell)) else ()
    figures = [float(one.replace(",", ".")) for one in ends]
    return ends if ends and figures[0] <= figures[1] else ()


def listed_values(cell: str) -> tuple[str, ...]:
    """Those of `6.62 / 6.61 / 6.63`. Empty if the cell is no such list."""
    values = tuple(re.split(r" ?[/;] ?|, ", cell))
    is_list = len(values) > 1 and all(re.fullmatch(_FIGURE, one) for one in values)
    return values if is_list else ()
