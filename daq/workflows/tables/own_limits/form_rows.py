"""Rows of form or position: a nominal that may be their tolerance, and their coordinates."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from daq.files.table_column import folded
from daq.language import phrase
from daq.standards.form_callouts import control_named
from daq.standards.plausibility import WIDEST_FORM_MM
from daq.standards.zones import Zone
from daq.workflows.tables.own_limits.listed import Listed

_SHORT_NAME = re.compile(
    r"(?i)tp|pos|flat|profile|run-out|tir|позиционн\w+|(?:плоскост|соос|параллель)ности|круглости"
)
_HAS_NOMINAL = phrase(
    "An error of form or position has no nominal, so this one may be its tolerance. Write 0 as "
    "the nominal, and the tolerance as the upper deviation."
)
_OF_POSITION = re.compile(r"\b(?:tp|(?:true )?pos(?:ition)?|позиция)\b")
# Rounding may part a position from its coordinates by this much.
_AGREEMENT = Decimal("1.2")


def doubt_nominal_of_form(one: Listed, names: Iterable[str]) -> None:
    """The limit may be the nominal, the upper deviation or their sum. A pass must meet all."""
    stated = one.tolerance
    if not (stated and one.unit.kind.is_length and 0 < stated.nominal <= WIDEST_FORM_MM):
        return
    nominal, lower, upper = stated.nominal, stated.zone.lower, stated.zone.upper
    # A position with a deviation to each side is a coordinate.
    is_coordinate = lower is not None and 0 < lower < nominal
    if upper is None or upper <= nominal or is_coordinate or not any(map(_names_form, names)):
        return
    one.tolerance, one.ambiguity = one.unit.tolerance(Zone(None, upper), Decimal(0)), _HAS_NOMINAL
    least = one.unit.tolerance(Zone(None, min(nominal, upper - nominal)), Decimal(0))
    for rival in (least, stated):
        one.doubt_by(rival, _HAS_NOMINAL)


def _names_form(name: str) -> bool:
    words = re.findall(r"[^\s\d_.,:()]+", name.casefold())
    return any(_SHORT_NAME.fullmatch(one) or control_named(one.removeprefix("не")) for one in words)


def doubt_positions(found: Sequence[Listed]) -> None:
    """A position must agree with the rows of its coordinates. It may be given as a radius."""
    by_name = {folded(one.name): one for one in found if one.tolerance}
    for name, one in by_name.items():
        feature = _OF_POSITION.sub("", name).strip()
        named = (by_name.get(f"{feature} {at}") or by_name.get(f"{at} {feature}") for at in "xyz")
        axes = list(named) if feature != name else []
        offsets = [
            [value - axis.tolerance.nominal for value in axis.values]
            for axis in axes
            if axis and axis.tolerance and len(axis.values) == len(one.values)
        ][:2]
        for given, dx, dy in zip(one.values, *offsets, strict=True) if len(offsets) == 2 else ():
            position = 2 * (dx**2 + dy**2).sqrt()
            if one.admits(given) and not one.admits(position) and position > given * _AGREEMENT:
                shown = one.unit.show(round(position, 4))
                doubt = phrase("Its coordinates give a position of {value}.", value=shown)
                one.doubts.append(doubt)
                break
