"""A tolerance as a drawing writes it."""

import re

from daq.language import local
from daq.quantities.numbers import decimals, signed, trimmed
from daq.reports.drawings.dimensions import Label
from daq.standards.zones import Tolerance

_CLASS = re.compile(r"[0-9.]+ ?([A-Za-z]{1,2}[0-9]{1,2})")


def size_label(tolerance: Tolerance, prefix: str = "") -> Label:
    """`Ø40d9` with its deviations, `48±0.3` or `5 min`. The deviations are the zone's own."""
    unit, zone = tolerance.unit, tolerance.zone
    nominal = prefix + local(unit.figure(tolerance.nominal, 0))
    if tolerance.is_reference:
        return Label(f"({nominal})")
    if not zone.is_closed:
        limit = local(unit.figure(zone.limits[0], 0))
        return Label(f"{prefix}{limit} {'max' if zone.lower is None else 'min'}")
    found = _CLASS.fullmatch(tolerance.spec)
    named = nominal + (found[1] if found else "")
    deviations = (tolerance.upper_deviation, tolerance.lower_deviation)
    # Both have as many decimals as the longer one.
    places = max(decimals(trimmed(unit.number(one))) for one in deviations)
    upper, lower = (
        local(
            signed(unit.number(one), places)
            if unit.is_length
            else unit.small_figure(one, sign=True)
        )
        for one in deviations
    )
    if tolerance.upper_deviation == -tolerance.lower_deviation:
        return Label(f"{named}±{upper.removeprefix('+')}")
    return Label(
        named,
        upper if tolerance.upper_deviation else "",
        lower if tolerance.lower_deviation else "",
    )
