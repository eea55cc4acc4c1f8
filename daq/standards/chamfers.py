"""A chamfer, such as `2x45°`: a length and an angle."""

import re
from dataclasses import replace

from daq.errors import InputError
from daq.language import phrase
from daq.quantities.angles import parse_angle
from daq.quantities.units import Unit
from daq.standards import iso2768
from daq.standards.angles import parse_angle_tolerance
from daq.standards.callout_numbers import AMOUNT
from daq.standards.conventions import Conventions
from daq.standards.sizes import read_size
from daq.standards.zones import Tolerance

# The finest classes of ISO 2768-1 and of the course's workbook.
_STRICTEST_ANGLE, _STRICTEST_LENGTH = "f", "±t1/2"


def read_chamfer(spec: str, conventions: Conventions) -> list[Tolerance] | None:
    """Gives the length's tolerance and the angle's, or None if this is no chamfer."""
    found = re.fullmatch(r"([0-9.,][^°]*?) ?[xX×хХ*] ?([0-9.,]+ ?°.*)", spec)
    if not found:
        return None
    length, angle = found.groups()
    angle, general = iso2768.split_reference(angle) or (angle, conventions.general)
    bare_length, bare_angle = re.fullmatch(AMOUNT, length), not re.search("[±+-]", angle)
    if length.isdigit() and not bare_angle:
        raise InputError(
            "{spec} is either a chamfer or {count} angles. Write '{count}.0x{angle}' for the "
            "chamfer, or '{count}X {angle}' for the angles.",
            spec=spec,
            count=length,
            angle=angle,
        )
    drawn = f"{length} {_STRICTEST_LENGTH}" if bare_length and not general else length
    try:
        size = read_size(drawn, conventions._replace(general=general), chamfer=True)
    except iso2768.BeyondClass:
        raise InputError(
            "{spec}: general tolerances do not cover a chamfer of this length. Give the "
            "length's deviations. If the length is in inches, add its unit: in.",
            spec=spec,
        ) from None
    if bare_angle:
        slope = iso2768.general_angle(parse_angle(angle), general or _STRICTEST_ANGLE, size.nominal)
    else:
        slope = parse_angle_tolerance(angle)
    if not general and (bare_length or bare_angle):
        note = phrase(
            "No general tolerance is named, so the strictest class for chamfers is taken. Name "
            "the drawing's own, as in '2x45° ISO 2768-m'."
        )
        size = replace(size, notes=(*size.notes, note))
    return [_spelt_out(size), _spelt_out(slope)]


def _spelt_out(tolerance: Tolerance) -> Tolerance:
    """Names a general tolerance by its figure, since a chamfer's is not that of a plain size."""
    found = re.fullmatch(r"(.*) (?:ISO 2768-.|±t[1-4]/2)", tolerance.spec)
    if not found:
        return tolerance
    half = tolerance.unit.held.figure(tolerance.upper_deviation, 0)
    return replace(tolerance, spec=f"{found[1]} ±{half}{'mm' * (tolerance.unit is Unit.INCH)}")
