"""GOST 3325: the classes of the shaft and of the housing that take a ball bearing."""

from decimal import Decimal
from enum import StrEnum
from functools import cache

from daq.errors import InputError
from daq.standards.bearings import Ring
from daq.standards.size_tables import read_rows

# For a ring under a circulating load, loosest first.
_GRIPPING = {
    Ring.INNER: ("js6", "js5", "k6", "k5", "m6", "m5", "n6", "n5"),
    Ring.OUTER: ("K7", "K6", "M7", "M6", "N7", "N6", "P7"),
}
_FIRST_COLUMN = {"0": 0, "6": 0, "5": 2}


class Loading(StrEnum):
    LOCAL = "local"
    CIRCULATING = "circulating"
    OSCILLATING = "oscillating"


class Duty(StrEnum):
    LIGHT = "light"
    NORMAL = "normal"
    HEAVY = "heavy"


def duty_for(life_hours: Decimal) -> Duty:
    if life_hours < 2500:
        raise InputError("Duties are tabled for a life of 2500 hours or more.")
    if life_hours < 5000:
        return Duty.HEAVY
    return Duty.NORMAL if life_hours <= 10000 else Duty.LIGHT


def seat_class(ring: Ring, loading: Loading, duty: Duty, accuracy_class: str) -> str:
    if accuracy_class not in _FIRST_COLUMN:
        raise InputError(
            "Seats are tabled for bearings of classes 0, 6 and 5, not {name}.", name=accuracy_class
        )
    return _seats()[loading, duty][_FIRST_COLUMN[accuracy_class] + (ring is Ring.OUTER)]


def gripping_classes(ring: Ring, accuracy_class: str) -> list[str]:
    """Loosest first, and those of the grade usual for the bearing's class before the others."""
    usual_grade = seat_class(ring, Loading.CIRCULATING, Duty.NORMAL, accuracy_class)[-1]
    return sorted(_GRIPPING[ring], key=lambda name: name[-1] != usual_grade)


@cache
def _seats() -> dict[tuple[str, str], list[str]]:
    return {(loading, duty): classes for loading, duty, *classes in read_rows("bearing_seats")}
