"""How large an error a tolerance permits, and how several errors add up."""

from decimal import ROUND_CEILING, Decimal

from daq.errors import InputError
from daq.quantities.numbers import parse_number, trimmed
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance

_FINEST_ERROR = Decimal("0.00001")


def permissible_error(
    tolerance: Tolerance, stated: str | None = None, bare: Unit = Unit.MM
) -> Decimal:
    """The error δ that an instrument may have: by default, a share of the tolerance.

    `stated` replaces that share: `25%`, or a figure such as `5um`. A length with no mark is
    in `bare`.
    """
    width = tolerance.working_zone.width
    if not stated:
        return trimmed(width * _default_share(tolerance.grade))
    share = stated.strip().removesuffix("%")
    is_share = share != stated.strip()
    unit = bare if tolerance.unit.is_length else tolerance.unit
    error = width * parse_number(share) / 100 if is_share else unit.parse(stated)
    # Beyond half the tolerance no reading can vouch for a part, so `5` for `5um` is caught here.
    if not 0 < error <= width / 2:
        raise InputError(
            "A permissible error of '{stated}' does not suit {spec}: it must be above zero and "
            "at most half the tolerance. Write it as 25% or 5um.",
            stated=stated,
            spec=tolerance.designation,
        )
    return trimmed(error)


def combined(*limits: Decimal) -> Decimal:
    """The root sum of squares, rounded up so that it never understates the error."""
    present = [limit for limit in limits if limit]
    if len(present) <= 1:
        return sum(present, Decimal(0))
    root = sum((limit * limit for limit in present), Decimal(0)).sqrt()
    return trimmed(root.quantize(_FINEST_ERROR, ROUND_CEILING))


def _default_share(grade: str | None) -> Decimal:
    if grade is None or int(grade) <= 8:
        return Decimal("0.3")
    return Decimal("0.25") if int(grade) <= 11 else Decimal("0.2")
