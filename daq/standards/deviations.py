"""Deviations written out after a nominal: `±0.2`, `+0.1`, `-0.1 -0.3`, `+0.5/-0.4`."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from daq.errors import InputError
from daq.quantities.numbers import figure
from daq.standards.zones import Feature, Tolerance, zone_about

_PLUS_MINUS = re.compile(r"±|\+ ?/? ?-")
# A stroke between numbers parts two deviations, unless they are a fraction such as 1/64.
_BETWEEN = re.compile(
    r" ?; ?|(?:,| ?/)? ?(?=[+-])|(?:(?<![13579])/|/(?!(?:128|64|32|16|8|4|2)(?![0-9.,])))"
    r"| (?=0(?:[.,]0+)?\D*$)"
)


def split_deviations(spec: str, text: str) -> list[str]:
    """The one or two deviations as they are written. `±` gives both, each with its sign."""
    if symmetric := _PLUS_MINUS.match(text):
        half = text[symmetric.end() :].strip().removeprefix("+")
        parts = [] if half.startswith("-") else [f"-{half}", f"+{half}"]
    else:
        parts = [part.strip() for part in _BETWEEN.split(text) if part.strip()]
    if len(parts) not in (1, 2):
        raise InputError("{spec}: give one deviation or two, such as +0.5/−0.4.", spec=spec)
    return parts


def lower_and_upper(
    spec: str, parts: Sequence[str], values: Sequence[Decimal]
) -> tuple[Decimal, Decimal]:
    """Orders the values of the written parts. A deviation that is left out is zero."""
    for part, value in zip(parts, values, strict=True):
        if value and part[0] not in "+-":
            raise InputError(
                "{spec}: the deviation {part} has no sign. Write +{part} or −{part}.",
                spec=spec,
                part=part,
            )
    lower, upper = sorted([*values, Decimal(0)][:2])
    require_apart(spec, lower, upper)
    return lower, upper


def require_apart(spec: str, lower: Decimal, upper: Decimal) -> None:
    if lower == upper:
        raise InputError("{spec}: the two limits are equal, so there is no tolerance.", spec=spec)


def limits_or_deviation(spec: str, one: str, other: str, deviation: str) -> InputError:
    """The refusal of `a-b`, which shows how to write each of its two meanings."""
    return InputError(
        "{spec} is either two limits, or a nominal and its deviation. Write {one}…{other}, "
        "or '{one} 0/{deviation}'.",
        spec=spec,
        one=one,
        other=other,
        deviation=deviation,
    )


def parse_deviations(
    spec: str, text: str, parse: Callable[[str], Decimal]
) -> tuple[Decimal, Decimal]:
    """The lower and the upper deviation."""
    parts = split_deviations(spec, text)
    return lower_and_upper(spec, parts, list(map(parse, parts)))


def show_deviations(lower: Decimal, upper: Decimal, show: Callable[[Decimal], str]) -> str:
    """The usual spelling, in ASCII signs so that it can be typed back."""
    if lower == -upper:
        return f"±{show(upper)}"
    written = [("+" if value > 0 else "-") + show(abs(value)) for value in (upper, lower) if value]
    return "/".join(written)


def with_deviations(
    nominal: Decimal, lower: Decimal, upper: Decimal, feature: Feature = Feature.OTHER
) -> Tolerance:
    """A length that has no class, named by its deviations."""
    spec = f"{figure(nominal)} {show_deviations(lower, upper, figure)}"
    return Tolerance(spec, nominal, zone_about(nominal, lower, upper, feature))
