"""Plain plug gauges by GOST 24853 (ST SEV 157-75): the zones of the GO and NOT GO ends."""

from dataclasses import dataclass
from decimal import Decimal

from daq.errors import InputError
from daq.quantities.lengths import MICROMETRE
from daq.standards.table import size_table
from daq.standards.zones import Feature, Tolerance, Zone, zone_about


@dataclass(frozen=True, slots=True)
class PlugGauge:
    new_go: Zone
    wear_limit: Decimal
    no_go: Zone


def plug_gauge(hole: Tolerance) -> PlugGauge:
    table = size_table("plug_gauges")
    if f"Z{hole.grade}" not in table.rows or not table.covers(hole.nominal):
        raise InputError(
            "{spec}: plug gauges are tabled for holes of grades 6 to 11, up to 500 mm.",
            spec=hole.designation,
        )
    z, y, h, alpha = (
        table.require(f"{symbol}{hole.grade}", hole.nominal) * MICROMETRE
        for symbol in ("Z", "Y", "H", "alpha")
    )
    least, greatest = hole.nominal + hole.lower_deviation, hole.zone.greatest
    return PlugGauge(
        new_go=zone_about(least + z, -h / 2, h / 2, Feature.SHAFT),
        wear_limit=least - y + alpha,
        no_go=zone_about(greatest - alpha, -h / 2, h / 2, Feature.SHAFT),
    )
