"""Every calculation, by its name. Each is loaded only when it is asked for."""

from importlib import import_module

from daq.calculations.calculation import Calculation
from daq.errors import InputError, choose_from

NAMES = (
    "fit",
    "identify",
    "choose-fit",
    "blocks",
    "gauges",
    "bearing",
    "journal",
    "press",
    "form",
    "key",
    "spline",
    "thread",
    "gear",
    "cone",
    "chain",
    "selective",
    "tolerance",
    "general",
    "position",
)
# A spline's designation holds fits, and a gear's accuracy looks like a size with deviations.
_BY_DESIGNATION = ("thread", "spline", "gear", "bearing", "fit")


def calculation_named(name: str) -> Calculation:
    if name not in NAMES:
        raise InputError(choose_from(NAMES))
    found: Calculation = import_module(f"daq.calculations.{name.replace('-', '_')}").CALCULATION
    return found


def calculation_for(designation: str) -> Calculation | None:
    candidates = map(calculation_named, _BY_DESIGNATION)
    return next((one for one in candidates if one.recognises(designation)), None)
