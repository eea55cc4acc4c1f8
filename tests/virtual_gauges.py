"""Virtual gauges for the tests, and what was heard from them."""

from simulator.gauge import VirtualGauge
from tests.support import decimals


def showing(values="-12.340", family="mitutoyo-mux", **options):
    gauge = VirtualGauge(family, **options)
    gauge.show(decimals(values))
    return gauge


def meanings(heard):
    """Each event's name, and each reading's value."""
    return [getattr(one, "name", None) or one.value for one in heard]
