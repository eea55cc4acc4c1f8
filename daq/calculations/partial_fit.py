"""The four deviations of a fit from whatever is known of it."""

from collections.abc import Iterator
from decimal import Decimal

from daq.calculations.fit_working import EXTREMES, SYMBOLS, TITLES, note_sum
from daq.calculations.working import Working
from daq.errors import InputError
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import figure
from daq.standards.deviations import with_deviations
from daq.standards.fits import Fit
from daq.standards.zones import Feature, Tolerance

# The first is the second less the third.
_RELATIONS = (
    ("TD", "ES", "EI"),
    ("Td", "es", "ei"),
    *((symbol, *deviations) for symbol, deviations in EXTREMES.items()),
    ("Td", "T", "TD"),
    ("T", "Smax", "Smin"),
    ("T", "Nmax", "Nmin"),
)
_DEVIATIONS = ("ES", "EI", "es", "ei")


def complete_fit(working: Working, nominal: Decimal, stated_um: dict[str, Decimal]) -> Fit:
    """Works out a whole fit from the known deviations, tolerances and extremes, by symbol."""
    known = dict(stated_um)
    while missing := [symbol for symbol in _DEVIATIONS if symbol not in known]:
        # A deviation as soon as one can be had, so that the working has no idle lines.
        step = min(_next_steps(known), key=lambda step: step[0] not in missing, default=None)
        if step is None:
            raise InputError(
                "Too little is given to find {symbols}. A fit needs four independent values, one "
                "of them a deviation or a limit of size.",
                symbols=", ".join(missing),
            )
        known[step[0]] = note_sum(working, step[0], known, step[1])
    _require_agreement(known, stated_um)
    return Fit(_part(nominal, known, Feature.HOLE), _part(nominal, known, Feature.SHAFT))


def _next_steps(known: dict[str, Decimal]) -> Iterator[tuple[str, tuple[str, str, str]]]:
    for difference, whole, part in _RELATIONS:
        for symbol, terms in (
            (difference, (whole, "−", part)),
            (whole, (part, "+", difference)),
            (part, (whole, "−", difference)),
        ):
            if symbol not in known and terms[0] in known and terms[2] in known:
                yield symbol, terms


def _require_agreement(known: dict[str, Decimal], stated_um: dict[str, Decimal]) -> None:
    implied = {symbol: known[symbol] for symbol in _DEVIATIONS}
    for difference, whole, part in _RELATIONS:
        if difference not in implied:
            implied[difference] = implied[whole] - implied[part]
    for symbol, value in stated_um.items():
        require_same(symbol, value, implied[symbol])


def require_same(symbol: str, one_um: Decimal, other_um: Decimal) -> None:
    if one_um != other_um:
        raise InputError(
            "The data disagree. {title} cannot be both {one} and {other} µm.",
            title=TITLES[symbol],
            one=figure(one_um),
            other=figure(other_um),
        )


def _part(nominal: Decimal, known: dict[str, Decimal], feature: Feature) -> Tolerance:
    upper, lower = (known[symbol] * MICROMETRE for symbol in SYMBOLS[feature][1:])
    if not -nominal < lower < upper < nominal:
        raise InputError(
            "No part has an upper deviation of {upper} mm and a lower one of {lower} mm at this "
            "size. Check the signs and the units.",
            upper=figure(upper),
            lower=figure(lower),
        )
    return with_deviations(nominal, lower, upper, feature)
