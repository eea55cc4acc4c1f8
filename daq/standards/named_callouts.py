"""A callout that is written into a name, as in `Bore 8H7`."""

import re
from contextlib import suppress

from daq.errors import InputError
from daq.standards.callouts import read_callout
from daq.standards.conventions import Conventions
from daq.standards.zones import Tolerance

_FIGURE = r"[0-9]*[.,]?[0-9]+"
# A class alone is not taken, since `H7` may be the seventh hole.
_IN_NAME = re.compile(
    rf"(?<![0-9.,])(?:{_FIGURE} ?(?:[A-Za-zНнКк]|js|JS)[0-9]{{1,2}}(?![0-9.,]?[0-9])"
    rf"|(?:{_FIGURE} ?)?(?:±|\+/?-) ?{_FIGURE}"
    rf"|{_FIGURE} ?[-+−]0?[.,][0-9]+(?:[ /]+[-+−]?{_FIGURE})?"
    r"|[0-9]+[.,][0-9]+ ?(?:[-–/…]|\.\.\.?) ?[0-9]+[.,][0-9]+)"
)
_LONGEST_NAME = 200


def rival_in_name(name: str, own: Tolerance) -> Tolerance | None:
    """Other limits for the same size. `Depth of 8H7` only says where another size is."""
    if not own.unit.is_length or own.is_form:
        return None
    for text in _IN_NAME.findall(name[:_LONGEST_NAME].replace("_", " ")):
        nominal = f"{own.unit.number(own.nominal):f} " if text[0] in "±+" else ""
        with suppress(InputError):
            named = read_callout(nominal + text, Conventions(unit=own.unit))[0]
            is_its = named.nominal == own.nominal or any(
                own.zone.margin(one) >= 0 for one in (named.nominal, *named.zone.limits)
            )
            if is_its and named.zone.limits != own.zone.limits:
                return named
    return None
