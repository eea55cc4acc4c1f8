"""A row's tolerance: from one column, from two of deviations, or from two of limits."""

import re
from decimal import Decimal

from daq.files.cells import written_number
from daq.language import phrase
from daq.plans.drafting.sheet.cells import CellError, SheetRow
from daq.plans.drafting.sheet.headings import Role, plain_heading
from daq.quantities.lengths import MM_PER_MARK

_DEVIATION = re.compile("dev|откл|^ei$")
_MINUS = re.compile("-|minus")
_BOTH_WAYS = re.compile(r"±|\+/?-")


def deviations(row: SheetRow, nominal: Decimal) -> str:
    """Writes a row's deviations as they follow a nominal: `±0.1`, `+0.2/-0.1` or `H7`."""
    upper, lower = figure_in(row, Role.UPPER), figure_in(row, Role.LOWER)
    if not (upper or lower):
        return _tolerance(row) if row[Role.TOLERANCE] else ""
    for role in (Role.UPPER, Role.LOWER):
        number = written_number(figure_in(row, role))
        if nominal and number and 2 * abs(number) > abs(nominal):
            reason = phrase(
                "{text} is too large for a deviation. If it is a limit, name the columns Max and "
                "Min; if it is in µm, add um.",
                text=row[role],
            )
            raise CellError(role, reason)
    upper, lower = _signed(upper, "+"), _signed(lower, _sign_of_lower(row))
    both = f"±{upper[1:]}" if (upper[0], lower) == ("+", f"-{upper[1:]}") else f"{upper}/{lower}"
    # A class is read with its deviations, and must agree with them. A width only repeats them.
    return f"{row[Role.TOLERANCE]} {both}" if row[Role.TOLERANCE][:1].isalpha() else both


def limits(row: SheetRow, nominal: Decimal, mark: str) -> str:
    """`9.9…10.1` or `5 min`. `mark` is what follows the nominal, and may be its unit."""
    least, greatest = (figure_in(row, role) for role in (Role.LEAST, Role.GREATEST))
    for role, limit in ((Role.LEAST, least), (Role.GREATEST, greatest)):
        number = written_number(limit)
        if nominal and number is not None and abs(number - nominal) > abs(nominal) / 2:
            reason = phrase(
                "{text} is too far from the nominal to be a limit. If it is a deviation, name the "
                "columns Upper and Lower.",
                text=limit,
            )
            raise CellError(role, reason)
    unit = mark.strip() if mark.strip() in ("°", *MM_PER_MARK) else ""
    if least and greatest:
        return f"{least}{unit}…{greatest}{unit}"
    return f"{least}{unit} min" if least else greatest and f"{greatest}{unit} max"


def figure_in(row: SheetRow, role: Role) -> str:
    """The cell, with its heading's unit if that is not the nominal's."""
    cell, column = row[role].replace("−", "-"), row.column(role)
    if not (column and column.unit and cell[-1:].isdigit()) or cell[0].isalpha():
        return cell
    # An angle's row stands under the same heading as the lengths.
    is_angle = "°" in row[Role.NOMINAL] + row[Role.CALLOUT]
    return cell if is_angle or column.unit == row.unit else f"{cell}{column.unit}"


def _signed(figure: str, sign: str) -> str:
    if not re.search("[1-9]", figure):
        return "0"
    return figure if figure[0] in "+-" else sign + figure


def _tolerance(row: SheetRow) -> str:
    cell, column = figure_in(row, Role.TOLERANCE), row.column(Role.TOLERANCE)
    number = written_number(row[Role.TOLERANCE])
    assert column
    if number is None or cell[0] == "+":
        return cell
    if number > 0 and _BOTH_WAYS.search(column.heading):
        return f"±{cell}"
    # Only a column of text keeps a plus. In any other, +0.1/-0.2 has become −0.5.
    is_text = any(one.startswith("+") for one in column.cells)
    if number < 0 and (is_text or row.grid.formulas is not None):
        return cell
    reason = phrase(
        "The tolerance {text} can be read in several ways. Write ±{size}, +{size}/0 or 0/-{size}.",
        text=cell,
        size=cell.lstrip("-"),
    )
    raise CellError(Role.TOLERANCE, reason)


def _sign_of_lower(row: SheetRow) -> str:
    """Some sheets give the lower deviation its sign, and some leave its minus out."""
    lower, upper = row.column(Role.LOWER), row.column(Role.UPPER)
    if not lower or not re.match(r"[0-9.,]*[1-9]", row[Role.LOWER]):
        return "+"
    heading = plain_heading(lower.heading)
    has_signs = any(cell.startswith(("-", "−")) and cell[1:] for cell in lower.cells)
    if _MINUS.search(heading):
        if not has_signs:
            return "-"
    elif has_signs or _DEVIATION.search(heading):
        return "+"
    else:
        pairs = zip(lower.cells, upper.cells if upper else ["0"] * len(lower.cells), strict=True)
        numbers = ((written_number(one) or 0, written_number(other) or 0) for one, other in pairs)
        # Somewhere it is not below the upper one, so it cannot be a deviation as it stands.
        if any(below and below >= above for below, above in numbers):
            return "-"
    reason = phrase("{text} is either +{text} or -{text}. Give it its sign.", text=row[Role.LOWER])
    raise CellError(Role.LOWER, reason)
