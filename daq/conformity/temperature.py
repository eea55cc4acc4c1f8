"""Bringing a size measured at another temperature to 20 °C."""

from decimal import Decimal

from msgspec import Struct

from daq.conformity.error_limits import combined
from daq.errors import InputError
from daq.quantities.numbers import parse_number, trimmed

REFERENCE_C = 20
# In µm/(m·K): the usual figure for steel, and the limit of error that is assumed of any expansion.
STEEL = Decimal("11.5")
EXPANSION_ERROR = Decimal(1)
# Assumed of the thermometer, unless another is given.
THERMOMETER_ERROR_K = Decimal("0.5")

_PER_MILLION = Decimal("1e-6")
_COLDEST_C, _HOTTEST_C = -20, 100
# A room is at least so warm in degrees Fahrenheit, and never so warm in degrees Celsius.
_LEAST_FAHRENHEIT = 50
_GREATEST_EXPANSION = 300
# From the first up to the second, a figure is likely in mm/(m·K), in which steel has 0.0115.
_PER_KELVIN_BELOW, _LEAST_EXPANSION = Decimal("0.001"), Decimal("0.1")


class Temperatures(Struct, frozen=True):
    part_c: Decimal
    gauge_c: Decimal
    part_expansion: Decimal = STEEL
    gauge_expansion: Decimal = STEEL
    thermometer_error_k: Decimal = THERMOMETER_ERROR_K

    def excess(self, size: Decimal) -> Decimal:
        """By how much a reading of this size is too large."""
        part = self.part_expansion * (self.part_c - REFERENCE_C)
        gauge = self.gauge_expansion * (self.gauge_c - REFERENCE_C)
        return trimmed(round(size * (part - gauge) * _PER_MILLION, 7))

    def error_limit(self, size: Decimal) -> Decimal:
        """The correction's error limit: neither temperatures nor expansions are exact."""
        shares = (
            self.part_expansion * self.thermometer_error_k,
            self.gauge_expansion * self.thermometer_error_k,
            EXPANSION_ERROR * (self.part_c - REFERENCE_C),
            EXPANSION_ERROR * (self.gauge_c - REFERENCE_C),
        )
        return combined(*(abs(size * share) * _PER_MILLION for share in shares))


def parse_temperatures(
    part: str | None,
    gauge: str | None,
    part_expansion: str | None = None,
    gauge_expansion: str | None = None,
    thermometer_error: str | None = None,
) -> Temperatures | None:
    """Parses the data of a temperature correction; None if none are given."""
    if not (part or gauge or part_expansion or gauge_expansion or thermometer_error):
        return None
    if not (part and gauge):
        raise InputError("A correction needs both temperatures: the part's and the gauge's.")
    error_k = abs(parse_number(thermometer_error)) if thermometer_error else THERMOMETER_ERROR_K
    expansions = (_expansion(part_expansion), _expansion(gauge_expansion))
    if _celsius(gauge) >= _LEAST_FAHRENHEIT and not gauge.strip().endswith(tuple("CС")):
        raise InputError(
            "A gauge at {text} °C is too hot to hold. If that is °F, give both temperatures in °C. "
            "If not, write {text}C.",
            text=gauge.strip("° "),
        )
    return Temperatures(_celsius(part), _celsius(gauge), *expansions, error_k)


def _celsius(text: str) -> Decimal:
    degrees = parse_number(text.rstrip("°CС "))
    if not _COLDEST_C <= degrees <= _HOTTEST_C:
        raise InputError("Give a temperature in °C, from −20 to 100, not {text}.", text=text)
    return degrees


def _expansion(text: str | None) -> Decimal:
    if not text:
        return STEEL
    value = parse_number(text)
    # Handbooks write 11.5e-6, and no material expands as little as that many micrometres.
    in_other_unit = _PER_KELVIN_BELOW <= value < _LEAST_EXPANSION
    value = trimmed(value / _PER_MILLION) if value < _PER_KELVIN_BELOW else value
    if in_other_unit or not 0 <= value <= _GREATEST_EXPANSION:
        raise InputError("Give the expansion in µm/(m·K): steel has 11.5.")
    return value
