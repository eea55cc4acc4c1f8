"""A hole and a shaft of one nominal size, taken together."""

import math
import re
from decimal import Decimal
from enum import StrEnum

from msgspec import Struct

from daq.errors import InputError
from daq.notation import Figures
from daq.quantities.numbers import figure, tidy
from daq.standards.sizes import parse_size, split_nominal
from daq.standards.zones import Feature, Tolerance

_TWO_CLASSES = re.compile(r"([^\W\d_]+ ?[0-9]+) ?/ ?([^\W\d_]+ ?[0-9]+)$")


class FitType(StrEnum):
    CLEARANCE = "clearance"
    TRANSITION = "transition"
    INTERFERENCE = "interference"


class Fit(Struct, frozen=True):
    """Clearances are in millimetres; a negative one is interference."""

    hole: Tolerance
    shaft: Tolerance

    @property
    def spec(self) -> Figures:
        return Figures(f"{self.hole.spec}/{self.shaft.spec.split()[-1]}")

    @property
    def max_clearance(self) -> Decimal:
        return self.hole.upper_deviation - self.shaft.lower_deviation

    @property
    def min_clearance(self) -> Decimal:
        return self.hole.lower_deviation - self.shaft.upper_deviation

    @property
    def tolerance(self) -> Decimal:
        return self.max_clearance - self.min_clearance

    @property
    def type(self) -> FitType:
        if self.min_clearance >= 0:
            return FitType.CLEARANCE
        return FitType.INTERFERENCE if self.max_clearance <= 0 else FitType.TRANSITION

    @property
    def clearance_probability(self) -> float:
        """The probability that a joint has clearance.

        For sizes spread normally about the middle of their zones, with σ = T/6.
        """
        if self.type is not FitType.TRANSITION:
            return float(self.type is FitType.CLEARANCE)
        sigma = math.hypot(self.hole.zone.width, self.shaft.zone.width) / 6
        mean = float(self.max_clearance + self.min_clearance) / 2
        return (1 + math.erf(mean / sigma / math.sqrt(2))) / 2


def looks_like_fit(text: str) -> bool:
    return _TWO_CLASSES.search(tidy(text)) is not None


def parse_fit(text: str, *, exact_js: bool = False) -> Fit:
    typed = tidy(text)
    nominal, classes = split_nominal(typed)
    found = _TWO_CLASSES.fullmatch(classes)
    if not found:
        raise InputError("'{text}' is not a fit. Write it as 30H9/d9.", text=typed)
    hole, shaft = (
        parse_size(f"{figure(nominal)} {name}", exact_js=exact_js) for name in found.groups()
    )
    if (hole.zone.feature, shaft.zone.feature) != (Feature.HOLE, Feature.SHAFT):
        raise InputError(
            "{spec}: a fit has the hole first, in capitals, then the shaft, in small letters: "
            "30H9/d9.",
            spec=typed,
        )
    return Fit(hole, shaft)
