"""A row's callout: from its own cell, or put together from a nominal and its tolerances."""

import re
from decimal import Decimal
from typing import NamedTuple

from daq.errors import InputError
from daq.files.cells import DEGREES, has_digit, written_number
from daq.language import phrase
from daq.plans.drafting.proposals import is_callout
from daq.plans.drafting.sheet.cells import CellError, SheetRow
from daq.plans.drafting.sheet.deviations import deviations, figure_in, limits
from daq.plans.drafting.sheet.headings import Role
from daq.quantities.numbers import UNSIGNED, parse_number, parse_whole
from daq.quantities.units import Unit
from daq.standards.callouts import is_thread, places_in
from daq.standards.conventions import Conventions
from daq.standards.designations import tolerance_in
from daq.standards.named_places import places_named

_NOMINAL = re.compile(
    rf"((?:[0-9]+ ?(?:[xX×хХ]|отв\.?) ?(?![0-9.,]+°))?[^0-9.,+-]*)([+-]?{UNSIGNED})(.*?)"
    r"((?: (?!mm|in\b|мм)[^0-9]+)?)"
)
_HAS_UNIT = re.compile(r"(?i)[0-9] ?(?:[uµμ]?in\b|mm|мм|[uµμ]m|мкм|[\"″”°])")
_TOLERANCES = (Role.UPPER, Role.GREATEST, Role.TOLERANCE, Role.LOWER, Role.LEAST)


class _Nominal(NamedTuple):
    """`4X Ø`, `6.6`, `H12` and ` THRU`."""

    before: str
    number: str
    mark: str
    after: str


def callout_of(row: SheetRow, conventions: Conventions) -> str:
    """Builds a row's callout.

    Empty where the row has none. `conventions` have no general tolerance.
    """
    drawn = row[Role.CALLOUT]
    if drawn and is_callout(drawn, conventions):
        callout = _in_unit(row, drawn, conventions)
        _require_agreement(row, callout, conventions)
        return callout
    nominal = _fuller(drawn, row[Role.NOMINAL])
    callout = _geometric(row, nominal, conventions) or _with_tolerance(row, nominal, conventions)
    return _in_unit(row, callout or drawn, conventions)


def with_places(row: SheetRow, callout: str) -> str:
    """With no column of places, the callout, the name or a note may count them."""
    words = (cell for cell in row.grid.rows[row.number] if cell != row[Role.CALLOUT])
    try:
        named = max([places_in(callout), *map(places_named, words)])
        count = parse_whole(row[Role.PLACES].rstrip("xX×хХ ") or str(named))
    except InputError as error:
        raise CellError(Role.PLACES if row[Role.PLACES] else Role.CALLOUT, error.text) from None
    if places_in(callout) not in (1, count):
        raise _disagreement(Role.PLACES, callout, row[Role.PLACES])
    return callout if places_in(callout) == count else f"{count}X {callout}"


def _require_agreement(row: SheetRow, callout: str, conventions: Conventions) -> None:
    """Raises if the figures beside a whole callout disagree with it."""
    stated = tolerance_in(callout, conventions)
    is_size = stated and stated.zone.lower is not None and not is_thread(stated)
    if stated and is_size and any(row[role] for role in _TOLERANCES):
        nominal = row[Role.NOMINAL] or stated.unit.figure(stated.nominal, 0).replace("−", "-")
        beside = _in_unit(row, _with_tolerance(row, nominal, conventions), conventions)
        if not _have_same_limits(callout, beside, conventions._replace(unit=stated.unit)):
            raise _disagreement(Role.CALLOUT, callout, beside)
        return
    known = {Decimal(0), *map(parse_number, re.findall(UNSIGNED, callout))}
    known |= {stated.unit.number(stated.nominal)} if stated else set()
    for role in (Role.NOMINAL, *_TOLERANCES):
        if not set(map(parse_number, re.findall(UNSIGNED, row[role]))) <= known:
            raise _disagreement(role, callout, row[role])


def _fuller(drawn: str, nominal: str) -> str:
    """Prefers a callout such as `4X Ø6.6 THRU` to the bare nominal. Raises if they disagree."""
    if not has_digit(drawn) or drawn == nominal:
        return nominal
    parts = _parts(drawn)
    if nominal and not (parts and parse_number(parts.number) == written_number(nominal)):
        raise _disagreement(Role.CALLOUT, drawn, nominal)
    return drawn


def _geometric(row: SheetRow, nominal: str, conventions: Conventions) -> str:
    """Joins a name such as Flatness or Ra to the one figure that the row has."""
    figures = {figure_in(row, role).lstrip("+") for role in _TOLERANCES} | {nominal}
    figures = {one for one in figures if re.search("[1-9]", one)}
    if len(figures) != 1 or re.search("[1-9]", row[Role.LOWER] + row[Role.LEAST]):
        return ""
    # A letter such as M or R may be a dimension's name.
    names = [row[role] for role in (Role.CALLOUT, Role.TITLE)]
    names = [one for one in names if one and not has_digit(one) and not re.fullmatch(r"\w", one)]
    callouts = (f"{name} {min(figures)}" for name in names)
    return next((one for one in callouts if is_callout(one, conventions)), "")


def _with_tolerance(row: SheetRow, nominal: str, conventions: Conventions) -> str:
    if row.unit == DEGREES and written_number(nominal) is not None:
        nominal += "°"
    before, number, mark, after = _parts(nominal) or _Nominal("", "0", "", "")
    by_limits, tolerance = (
        limits(row, parse_number(number), mark),
        deviations(row, parse_number(number)),
    )
    by_limits = by_limits and f"{before}{by_limits}{after}"
    if not tolerance:
        return by_limits or nominal
    if not _parts(nominal):
        raise InputError("The row has a tolerance, but no nominal.")
    by_deviations = f"{before}{number}{mark} {tolerance}{after}"
    if by_limits and not _have_same_limits(by_limits, by_deviations, conventions):
        raise _disagreement(Role.GREATEST, by_deviations, by_limits)
    return by_deviations


def _in_unit(row: SheetRow, callout: str, conventions: Conventions) -> str:
    """Marks a callout whose row is in another unit than the plan."""
    unit, parts = row.unit, _parts(callout)
    if unit in (None, DEGREES, conventions.unit) or not parts or _HAS_UNIT.search(callout):
        return callout
    if unit in (Unit.MM, Unit.INCH):
        here, there = (
            tolerance_in(callout, conventions._replace(unit=one))
            for one in (conventions.unit, Unit(unit))
        )
        # A thread, roughness or a note reads the same in both.
        if (here and here.zone) == (there and there.zone):
            return callout
    # The first number's mark rules the callout.
    is_fraction = parts.mark.startswith("/") or re.match(" [0-9]+/", parts.mark)
    return (
        f"{callout} {unit}" if is_fraction else "".join(parts._replace(mark=f"{unit}{parts.mark}"))
    )


def _parts(nominal: str) -> _Nominal | None:
    found = _NOMINAL.fullmatch(nominal.replace("−", "-"))
    return _Nominal(*found.groups()) if found else None


def _have_same_limits(first: str, second: str, conventions: Conventions) -> bool:
    one, other = (tolerance_in(text, conventions) for text in (first, second))
    return bool(one and other and one.zone.limits == other.zone.limits)


def _disagreement(role: Role, callout: str, other: str) -> CellError:
    reason = phrase(
        "The callout is {callout}, but the other columns give {other}.",
        callout=callout,
        other=other,
    )
    return CellError(role, reason)
