"""ISO 2768 (GOST 30893): the tolerances of what carries none of its own."""

import re
from decimal import Decimal

from daq.errors import InputError
from daq.language import phrase
from daq.notation import Figures
from daq.quantities.angles import MINUTE, show_angle
from daq.quantities.numbers import figure
from daq.quantities.units import Unit
from daq.standards.size_tables import size_table
from daq.standards.zones import Tolerance, zone_about

# A capital after the class, as in 2768-mK, is about form and does not change a size's limits.
_REFERENCE = re.compile(
    r"(.*?) ?(?i:(?:DIN |EN )*(?:ISO|ИСО) ?2768(?:-1)?|(?:ГОСТ|GOST) ?30893(?:\.[12])?(?:-2002)?)"
    r" ?[- ] ?(\w)[HKLНК]?"
)
_FORM_REFERENCE = re.compile(
    r"(?i:(?:ISO|ИСО) ?2768(?:-2)?|(?:ГОСТ|GOST) ?30893(?:\.2)?(?:-2002)?) ?[- ] ?[fmcv]?([HKLНК])"
)
GENERAL_RUNOUT = {"H": Decimal("0.1"), "K": Decimal("0.2"), "L": Decimal("0.5")}
_SMALLEST_MM = Decimal("0.5")
_CYRILLIC = {"м": "m", "с": "c", "Н": "H", "К": "K"}


class BeyondClass(InputError):
    """A size that a general class does not cover."""

    def __init__(self, spec: str, least: Decimal, most: Decimal) -> None:
        super().__init__(
            phrase(
                "{spec}: this class covers sizes from {least} to {most} mm. Give the deviations.",
                spec=Figures(spec),
                least=least,
                most=most,
            )
        )


def split_reference(text: str) -> tuple[str, str] | None:
    """`120 ISO 2768-m` gives the nominal as typed and the class."""
    found = _REFERENCE.fullmatch(text)
    if not found:
        return None
    letter = _CYRILLIC.get(found[2], found[2])
    if letter not in size_table("iso2768_sizes").rows:
        raise InputError(
            "{spec}: the general tolerance classes are f, m, c and v, in small letters.", spec=text
        )
    return found[1], letter


def general_size(nominal: Decimal, letter: str, *, chamfer: bool = False) -> Tolerance:
    table = size_table("iso2768_chamfers" if chamfer else "iso2768_sizes")
    spec = f"{figure(nominal)} ISO 2768-{letter}"
    half = table.get(letter, nominal) if nominal >= _SMALLEST_MM else None
    if half is None:
        over, top = table.extent(letter)
        raise BeyondClass(spec, max(over, _SMALLEST_MM), top)
    return Tolerance(spec, nominal, zone_about(nominal, -half, half))


def general_angle(nominal: Decimal, letter: str, shorter_side_mm: Decimal) -> Tolerance:
    minutes = size_table("iso2768_angles").get(letter, shorter_side_mm)
    if minutes is None:
        raise InputError("The side of an angle must be longer than zero.")
    half = minutes * MINUTE
    spec = f"{show_angle(nominal)} ISO 2768-{letter}"
    return Tolerance(spec, nominal, zone_about(nominal, -half, half), Unit.ARCSEC)


def form_class(text: str) -> str | None:
    """`ISO 2768-mK` gives K."""
    found = _FORM_REFERENCE.fullmatch(text)
    return _CYRILLIC.get(found[1], found[1]) if found else None


def general_flatness(length_mm: Decimal, letter: str) -> Decimal:
    upper = size_table("iso2768_flatness").get(letter, length_mm)
    if upper is None:
        raise InputError("ISO 2768-2 covers lengths up to 3000 mm.")
    return upper
