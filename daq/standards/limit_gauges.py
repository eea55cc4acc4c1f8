"""GOST 24853: how far the zones of plug, snap and check gauges lie from a part's limits."""

from dataclasses import dataclass
from decimal import ROUND_FLOOR, Decimal

from daq.errors import InputError
from daq.language import Text, phrase
from daq.quantities.lengths import MICROMETRE
from daq.standards.size_tables import size_table
from daq.standards.zones import Feature, Tolerance


@dataclass(frozen=True, slots=True)
class Allowances:
    """In millimetres, with the standard's symbols."""

    go_offset: Decimal  # Z
    wear: Decimal  # Y
    safety: Decimal  # α
    gauge_tolerance: Decimal  # H
    check_tolerance: Decimal | None  # Hp


def allowances(part: Tolerance) -> Allowances:
    if table := tabled_allowances(part):
        return table
    raise InputError(why_untabled(part))


def tabled_allowances(part: Tolerance) -> Allowances | None:
    z, y, alpha, h, hp = (_look_up(symbol, part) for symbol in ("Z", "Y", "alpha", "H", "Hp"))
    if z is None or y is None or alpha is None or h is None:
        return None
    return Allowances(z, y, alpha, h, hp)


def why_untabled(part: Tolerance) -> Text:
    if part.grade is None:
        return phrase(
            "{spec}: gauges are tabled by grade. Give a class, such as 10H11.",
            spec=part.designation,
        )
    return phrase(
        "{spec}: limit gauges are tabled for grades 6 to 11 up to 500 mm, and for grades 12 "
        "to 17 over 180 up to 500 mm.",
        spec=part.designation,
    )


def drawing_step(grade: str | None) -> Decimal:
    """What a working gauge's size is rounded to."""
    return MICROMETRE if grade in ("15", "16", "17") else MICROMETRE / 2


def drawing_size(size: Decimal, step: Decimal, *, tie_up: bool) -> Decimal:
    """The nearest multiple of `step`. The standard sends a tie into the part's zone."""
    below = (size / step).to_integral_value(ROUND_FLOOR) * step
    twice_the_rest = 2 * (size - below)
    return below + step if twice_the_rest > step or (tie_up and twice_the_rest == step) else below


def _look_up(symbol: str, part: Tolerance) -> Decimal | None:
    row = f"{symbol}{part.grade}"
    rows = [f"snap {row}", row] if part.zone.feature is Feature.SHAFT else [row]
    cells = (size_table("limit_gauges").get(name, part.nominal) for name in rows)
    return next((cell * MICROMETRE for cell in cells if cell is not None), None)
