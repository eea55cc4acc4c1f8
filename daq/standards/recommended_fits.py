"""The recommended and the preferred fits of GOST 25347."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from daq.errors import InputError
from daq.quantities.numbers import figure
from daq.standards.fits import Fit, parse_fit
from daq.standards.size_tables import read_rows
from daq.standards.zones import Feature

_LEAST_MM, _MOST_MM = 1, 500


@dataclass(frozen=True, slots=True)
class Recommended:
    name: str
    fit: Fit
    preferred: bool


def require_tabled(nominal: Decimal) -> Decimal:
    if not _LEAST_MM <= nominal <= _MOST_MM:
        raise InputError(
            "Recommended fits are tabled for sizes from 1 to 500 mm, not {size} mm.",
            size=figure(nominal),
        )
    return nominal


def recommended_fits(
    nominal: Decimal, bases: Collection[Feature], *, exact_js: bool = False
) -> list[Recommended]:
    """The fits with a basic hole, a basic shaft or either. H7/h6, which has both, comes once."""
    size = figure(require_tabled(nominal))
    names = {name: preferred for basis in bases for name, preferred in fit_names(basis).items()}
    fits = []
    for name, preferred in names.items():
        # Small sizes have no position t, for one.
        with suppress(InputError):
            fits.append(Recommended(name, parse_fit(size + name, exact_js=exact_js), preferred))
    return fits


@cache
def fit_names(basis: Feature) -> dict[str, bool]:
    """Each fit's name, and whether it is preferred."""
    names = {}
    for basic, mates in read_rows("recommended_fits"):
        if basic.isupper() == (basis is Feature.HOLE):
            for mate in mates.split():
                pair = [basic, mate.rstrip("*")]
                names["/".join(pair if basic.isupper() else pair[::-1])] = mate.endswith("*")
    return names
