"""The standard values of form tolerances and of roughness."""

from decimal import Decimal
from enum import StrEnum
from functools import cache

from daq.errors import InputError
from daq.quantities.numbers import figure
from daq.standards.size_tables import read_rows


class Series(StrEnum):
    FORM = "form"
    ROUGHNESS = "roughness"


def rounded_down(value_um: Decimal, series: Series) -> Decimal:
    values = standard_values(series)
    if value_um < values[0]:
        raise InputError(
            "{value} µm is below the standard series, which runs from {least} to {most} µm.",
            value=figure(value_um),
            least=values[0],
            most=values[-1],
        )
    return max(value for value in values if value <= value_um)


@cache
def standard_values(series: Series) -> list[Decimal]:
    rows = (values for name, values in read_rows("surface_series") if name == series)
    return [Decimal(value) for values in rows for value in values.split()]
