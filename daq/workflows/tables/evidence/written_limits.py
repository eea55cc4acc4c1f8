"""The limits that a title or a line gives in words, and the cells that are outside them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal

from daq.errors import InputError
from daq.files.cells import has_digit, written_number
from daq.files.serial_titles import numbers_something_else
from daq.files.several_values import listed_values, range_ends
from daq.files.table_column import folded
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from daq.standards.form_callouts import control_named
from daq.standards.named_callouts import callouts_in_name
from daq.standards.plausibility import WIDEST_FORM_MM
from daq.workflows.tables.column_roles import Role

Limits = tuple[Decimal, Decimal]
NO_LIMIT = Decimal("Infinity")
_FIGURE = r"(?<![0-9.,])([0-9]+(?:[.,][0-9]+)?)(?![.,]?[0-9])"
_RANGE = rf"(?i)(?<![-–]){_FIGURE} ?(?:[-–—…÷~]|to|до) ?{_FIGURE}(?![-–])"
_AT_MOST = rf"(?i)(?:[≤<]=?|\bmax\.?|\bмакс\.?|не более|\bдо|\bR[az]) ?{_FIGURE}|{_FIGURE} ?max\b"
_AT_LEAST = rf"(?i)(?:[≥>]=?|\bmin\.?|\bмин\.?|не менее) ?{_FIGURE}|{_FIGURE} ?min\.?\)?$"
_UNIT_BEFORE_SIDE = r"(?<=[0-9]) ?(?:[^\W\d]{1,3}|N[·.-]m|%) (?=(?i:min|max)\b)"
MICROMETRES = r"[uµμ]m\b|мкм"
_ANGLE = r"(?:([0-9]+) ?° ?)?([0-9]+) ?[′']|°(?![CС])"
_SHARE_OF_TOLERANCE = r"(?i)% ?(?:of )?(?:tol\w*|допуска)(?: used)?|tol\w* used,? \(?%\)?"
# Here `min` is minutes, and a range is the hours of a shift.
_OF_TIME = re.compile(r"(?i)\b(?:time|duration|время|выдержка).*(?:min|мин)|[0-9]:[0-9]{2}")
LONGEST_TEXT = 200


def breaks_own_limits(label: str, value: str) -> bool:
    """As `36` does after `Hardness 40-45 HRC`, and `36 HRC (40-45)` after any label."""
    if found := re.fullmatch(r"([^(]+) \((.+)\)", value):
        label, value = f"{label} {found[2]}", found[1]
    limits = None if numbers_something_else(folded(label)) else limits_in(label)
    # Beside a label, a range is more likely the next requirement.
    return bool(limits and len(_figures_in(value)) == 1 and cells_outside([value], limits))


def reports_miss(line: str, name: str, role: Role) -> bool:
    """Whether a line names a size and gives one figure just outside it: `OD max found: 20.01`."""
    figures = re.findall(r"(?<![\w.,])[0-9]*[.,][0-9]+(?![.,]?[0-9])", line[:LONGEST_TEXT])
    is_named = len(name) > 1 and re.search(rf"(?<!\w){re.escape(folded(name))}(?!\w)", folded(line))
    if not (is_named and len(figures) == 1 and len(role.limits) == 2 and role.unit.is_length):
        return False
    size = figure_in_text(figures[0]) * role.unit.size_mm
    return role.excess(size) > 0 and role.is_near(size) and role.sides_stated_by(size) is None


def allows_some(title: str) -> bool:
    """`Leak rate (max 5)` does, so the figures under it are measurements and not defects."""
    limits = limits_in(title)
    return limits is not None and limits[0] == -NO_LIMIT


def cells_outside(cells: Iterable[str], limits: Limits) -> set[str]:
    """None are, if all are so far away that the figures must mean something else."""
    low, high = limits
    values = [(cell, one) for cell in cells for one in _figures_in(cell)]
    is_open = NO_LIMIT in (-low, high)
    if not (is_open or any(low / 2 <= one <= 2 * high for _cell, one in values)):
        return set()
    # An error of form may be written with the sign that the indicator showed.
    least = -high if low == -NO_LIMIT and 0 < high <= WIDEST_FORM_MM else low
    beyond = {">": high, "<": least}
    return {cell for cell, one in values if not least <= one <= high or beyond.get(cell[0]) == one}


def _figures_in(cell: str) -> list[Decimal]:
    """A cell may have a word or a unit beside its value, and may be a range or a list."""
    bare = re.sub(r" ?[^\W\d]+$|^[^\W\d]+ |^[<>≤≥~≈Ø⌀] ?| ?%$", "", _in_degrees(cell))
    if (single := written_number(bare)) is not None:
        return [single]
    figures = list(map(written_number, re.split(r" ?(?:[-–—…÷/;]|\.{2,3}) ?|, ", bare)))
    found = [one for one in figures if one is not None]
    # `40-0.1` is a size with its deviation, and `3/8` a fraction.
    are_alike = len(found) == len(figures) and min(found, default=0) * 2 > max(found, default=0)
    return found if are_alike or range_ends(bare) or listed_values(bare) else []


def limits_in(text: str, *, is_numbered: bool = False) -> Limits | None:
    """Those of `60±0.2`, `40-45 HRC`, `Ra 1.6` or `min 12`."""
    if re.fullmatch(_SHARE_OF_TOLERANCE, text):
        return Decimal(-100), Decimal(100)
    if not has_digit(text) or _OF_TIME.search(text):
        return None
    text = re.sub(_UNIT_BEFORE_SIDE, " ", _in_degrees(re.sub(r"\.{2,3}", "…", text[:LONGEST_TEXT])))
    for callout in callouts_in_name(text):
        with suppress(InputError):
            zone = read_callout(callout, Conventions())[0].zone
            if zone.lower is not None and zone.upper is not None:
                return zone.lower, zone.upper
    if found := re.search(_RANGE, text):
        low, high = map(figure_in_text, found.groups())
        # `1-2` sooner names two points or sections.
        return (low, high) if low < high and len(found[1] + found[2]) > 2 else None
    if found := re.search(_AT_MOST, text) or re.search(_AT_LEAST, text):
        if _is_count(found, is_numbered):
            return None
        limit = figure_in_text(found[1] or found[2])
        return (-NO_LIMIT, limit) if found.re.pattern == _AT_MOST else (limit, NO_LIMIT)
    found = re.search(r"\b0[.,][0-9]+", text) if control_named(text) else None
    return (
        (-NO_LIMIT, figure_in_text(found[0]))
        if found and not re.search(MICROMETRES, text)
        else None
    )


def _in_degrees(text: str) -> str:
    """`45°±30′` becomes `45±0.5000`."""

    def degrees(found: re.Match[str]) -> str:
        return f"{int(found[1] or 0) + Decimal(found[2]) / 60:.4f}" if found[2] else ""

    return re.sub(_ANGLE, degrees, text)


def _is_count(found: re.Match[str], is_numbered: bool) -> bool:
    """`Max 2`, `Ra 2` and `OD max 1` sooner number their columns, but `Flow (max 5)` does not."""
    before = found.string[: found.start()].strip()
    if before.endswith(("(", ",")) or not re.fullmatch(r"[A-Za-z. ]+[0-9]", found[0]):
        return False
    return is_numbered or not before or found[1] == "1" or found[0][0] in "Rr"


def figure_in_text(number: str) -> Decimal:
    """Never refuses one, since a remark may have a code that is too long for any size."""
    return Decimal(number.replace(",", ".").replace("−", "-"))
