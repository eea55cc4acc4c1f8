"""Radial ball bearings: sizes by GOST 8338 and ring tolerances by GOST 520."""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cache

from daq.errors import InputError
from daq.quantities.lengths import MICROMETRE
from daq.quantities.numbers import figure, tidy
from daq.standards.size_tables import read_rows, size_table
from daq.standards.zones import Feature, Zone, zone_about

CLASSES = ("0", "6", "5", "4")

# GOST puts the accuracy class before a dash. A 6 with no dash is ISO's mark of a ball bearing.
_DESIGNATION = re.compile(r"(?:([0-9]) ?- ?)?6?([234][0-9]{1,2})")


class Ring(StrEnum):
    OUTER = "outer"
    INNER = "inner"

    @property
    def feature(self) -> Feature:
        return Feature.SHAFT if self is Ring.OUTER else Feature.HOLE


@dataclass(frozen=True, slots=True)
class Bearing:
    number: str
    bore_mm: Decimal
    outside_mm: Decimal
    width_mm: Decimal
    chamfer_mm: Decimal
    accuracy_class: str | None

    def diameter(self, ring: Ring) -> Decimal:
        return self.outside_mm if ring is Ring.OUTER else self.bore_mm


def parse_bearing(text: str) -> Bearing:
    typed = tidy(text)
    found = _DESIGNATION.fullmatch(typed)
    if not found or found[2] not in _sizes():
        raise InputError(
            "Bearing '{text}' is not in the table, which has 26–29, 200–222, 224, 300–322, 324 "
            "and 404–418. For another, give the ring's diameter.",
            text=typed,
        )
    bore, outside, width, chamfer = _sizes()[found[2]]
    return Bearing(found[2], bore, outside, width, chamfer, accuracy_class=found[1])


def marked_class(marking: str) -> str | None:
    """The accuracy class in any bearing's marking: before a dash by GOST, or after a P by ISO."""
    found = re.search(r"^([0-9]) ?-|[PР]([0-9])(?![0-9])", tidy(marking))
    return found and (found[1] or found[2])


def mean_diameter_zone(ring: Ring, diameter: Decimal, accuracy_class: str) -> Zone:
    table = size_table(f"bearing_{ring}_ring")
    if accuracy_class not in CLASSES:
        raise InputError("The bearing classes are 0, 6, 5 and 4, not {name}.", name=accuracy_class)
    row = f"mean {accuracy_class} lower"
    lower_um = table.get(row, diameter)
    if lower_um is None:
        over, top = table.extent(row)
        raise InputError(
            "Class {name} is tabled for rings over {least} up to {most} mm, not {size} mm.",
            name=accuracy_class,
            least=over,
            most=top,
            size=figure(diameter),
        )
    return zone_about(diameter, lower_um * MICROMETRE, Decimal(0), ring.feature)


def single_diameter_zone(ring: Ring, diameter: Decimal, accuracy_class: str) -> Zone | None:
    """The zone of a ring's single diameter, or None.

    Known only for outer rings of classes 0 and 6, over 18 up to 180 mm.
    """
    table = size_table(f"bearing_{ring}_ring")
    lower_um = table.get(f"single {accuracy_class} lower", diameter)
    upper_um = table.get(f"single {accuracy_class} upper", diameter)
    if lower_um is None or upper_um is None:
        return None
    return zone_about(diameter, lower_um * MICROMETRE, upper_um * MICROMETRE, ring.feature)


@cache
def _sizes() -> dict[str, list[Decimal]]:
    return {number: list(map(Decimal, sizes)) for number, *sizes in read_rows("bearings")}
