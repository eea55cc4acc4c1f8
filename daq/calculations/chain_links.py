"""The links of a dimension chain, and how their tolerances add up."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Decimal
from statistics import NormalDist

from daq.quantities.lengths import MICROMETRE, parse_length
from daq.quantities.numbers import NUMBER, tidy, to_decimal
from daq.standards.deviations import parse_deviations, with_deviations
from daq.standards.sizes import LOOK_ALIKES, parse_size, split_nominal
from daq.standards.tolerance_units import tolerance_unit_um
from daq.standards.zones import Tolerance

# 1/λ², where λ is the standard deviation over half the tolerance.
LAWS = {"normal": 9, "simpson": 6, "uniform": 3}

_OPEN_POSITIONS = {"": "js", "js": "js", "JS": "js", "Js": "js", "h": "h", "H": "H"}
_ANY_NOMINAL = re.compile(rf"({NUMBER}) ?([+±-].*)")
_TENTH_UM = MICROMETRE / 10


@dataclass(frozen=True, slots=True)
class ChainLink:
    number: int
    # +1 for a link that widens the closing link, −1 for one that narrows it.
    sign: int
    nominal: Decimal
    # None for a link that is still to be designed, in `position`.
    tolerance: Tolerance | None = None
    position: str = "js"

    @property
    def name(self) -> str:
        return f"A{self.number}"

    @property
    def width(self) -> Decimal:
        return self.tolerance.zone.width if self.tolerance else Decimal(0)

    @property
    def middle(self) -> Decimal:
        """The deviation of the zone's middle."""
        return self.tolerance.zone.middle - self.nominal if self.tolerance else Decimal(0)

    def held_to(self, tolerance: Tolerance) -> "ChainLink":
        return replace(self, tolerance=tolerance)


@dataclass(frozen=True, slots=True)
class Method:
    """How tolerances add up: by probability if there is a risk factor t, or else the worst case."""

    t: Decimal | None = None
    law: int = LAWS["normal"]

    def statistical(self, widths: Sequence[Decimal]) -> Decimal:
        """t·√Σλ²T², or the plain sum for the worst case."""
        if self.t is None:
            return sum(widths, Decimal(0))
        return self.t * (_squares(widths) / self.law).sqrt()

    def total(self, widths: Sequence[Decimal]) -> Decimal:
        """Adds up the links' tolerances.

        No chain can do worse than its worst case, whatever the formula gives for a few links.
        """
        worst = sum(widths, Decimal(0))
        if self.t is None:
            return worst
        return min(worst, 2 * (self.statistical(widths) / 2).quantize(_TENTH_UM))

    def remainder(self, allowed: Decimal, widths: Sequence[Decimal]) -> Decimal:
        """The widest tolerance that one more link may have. Negative where none is left."""
        worst = allowed - sum(widths, Decimal(0))
        if self.t is None:
            return worst
        # Rounded down to the step of `total`, whose own rounding then cannot exceed it.
        budget = 2 * (allowed / 2).quantize(_TENTH_UM, ROUND_FLOOR)
        square = self.law * (budget / self.t) ** 2 - _squares(widths)
        if square <= 0:
            return worst
        return max(worst, square.sqrt().quantize(MICROMETRE, ROUND_FLOOR))


def risk_factor(percent: Decimal) -> Decimal:
    """The t that leaves this share outside ±t·σ, to the places that make 0.27 % give 3."""
    return round(Decimal(NormalDist().inv_cdf(1 - float(percent) / 200)), 3)


def closing_link(links: Sequence[ChainLink], method: Method) -> Tolerance:
    nominal = sum((link.sign * link.nominal for link in links), Decimal(0))
    middle = sum((link.sign * link.middle for link in links), Decimal(0))
    half = method.total([link.width for link in links]) / 2
    return with_deviations(nominal, middle - half, middle + half)


def lies_within(actual: Tolerance, required: Tolerance) -> bool:
    return (
        required.lower_deviation <= actual.lower_deviation
        and actual.upper_deviation <= required.upper_deviation
    )


def parse_link(text: str, sign: int, *, exact_js: bool = False) -> ChainLink:
    """Reads a link such as `20-0.25` or `20h11`. `20h`, `20H` and `20` are yet to be designed.

    The link is not yet numbered.
    """
    if tolerance := _about_any_nominal(text, zero_only=True):
        return ChainLink(0, sign, tolerance.nominal, tolerance)
    nominal, rest = split_nominal(text)
    if position := _OPEN_POSITIONS.get(rest.translate(LOOK_ALIKES)):
        tolerance_unit_um(nominal)  # Refuses a size that has no grades.
        return ChainLink(0, sign, nominal, position=position)
    return ChainLink(0, sign, nominal, parse_size(text, exact_js=exact_js))


def parse_closing(text: str, nominal: Decimal, *, exact_js: bool = False) -> Tolerance:
    """A whole size, or deviations alone from the chain's own `nominal`."""
    typed = tidy(text)
    if typed.startswith(("+", "-", "±")):
        return with_deviations(nominal, *parse_deviations(typed, typed, parse_length))
    # A gap is often smaller than its own deviations, which no other size may be.
    return _about_any_nominal(typed) or parse_size(typed, exact_js=exact_js)


def _about_any_nominal(text: str, *, zero_only: bool = False) -> Tolerance | None:
    """Deviations from a nominal that may be zero, as that of a gap or an offset is."""
    found = _ANY_NOMINAL.fullmatch(tidy(text))
    if not found or (zero_only and to_decimal(found[1])):
        return None
    return with_deviations(to_decimal(found[1]), *parse_deviations(text, found[2], parse_length))


def _squares(widths: Sequence[Decimal]) -> Decimal:
    return sum((width**2 for width in widths), Decimal(0))
