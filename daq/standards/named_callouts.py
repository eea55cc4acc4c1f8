"""A callout that is written into a name, as in `Bore 8H7`."""

import re
from contextlib import suppress

from daq.errors import InputError
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from daq.standards.zones import Tolerance

_FIGURE = r"[0-9]*[.,]?[0-9]+"
# `8x10`, `8 R5` and `8 D1` are sooner a slot, a radius and a label than rare classes.
_CLASS = r"(?:(?<! )R|[A-PS-Va-vНнКк]|js|JS|Js)(?:[5-9]|1[0-8])"
# A protocol's id may end in what looks like `8e7`.
_LONG_CODE = re.compile(r"[0-9a-f]{12,}")
# A class alone is not taken, since `H7` may be the seventh hole.
_IN_NAME = re.compile(
    rf"(?<![0-9.,])(?:{_FIGURE} ?{_CLASS}(?:/{_CLASS})?(?![^\W_]|[.,][0-9])"
    rf"|(?:{_FIGURE} ?)?(?:±|\+/?-) ?{_FIGURE}"
    rf"|{_FIGURE} ?[-+−]0?[.,][0-9]+(?:[ /]+[-+−]?{_FIGURE})?"
    r"|[1-9][0-9]+ ?\+[1-9](?![0-9.,])"
    r"|[0-9]+[.,][0-9]+ ?(?:[-–/…]|\.\.\.?) ?[0-9]+[.,][0-9]+)"
)
_LONGEST_NAME = 200


def callouts_in_name(name: str) -> list[str]:
    return _IN_NAME.findall(_LONG_CODE.sub("", name[:_LONGEST_NAME]))


def rival_in_name(name: str, own: Tolerance) -> Tolerance | None:
    """Other limits for the same size. `Depth of 8H7` only says where another size is."""
    if not own.unit.is_length or own.is_form:
        return None
    for text in callouts_in_name(name):
        nominal = f"{own.unit.number(own.nominal):f} " if text[0] in "±+" else ""
        with suppress(InputError):
            # The row may be either part of a fit, and js may be rounded or not.
            meanings = [
                one
                for exact_js in (False, True)
                for one in read_callout(nominal + text, Conventions(exact_js, unit=own.unit))
            ]
            named = min(meanings, key=lambda one: abs(one.zone.limits[0] - own.zone.limits[0]))
            is_its = named.nominal == own.nominal or any(
                own.zone.margin(one) >= 0 for one in (named.nominal, *named.zone.limits)
            )
            if is_its and named.zone.limits != own.zone.limits:
                return named
    return None
