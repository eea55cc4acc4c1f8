"""Listening for the Bluetooth gauges nearby. Nothing is connected to."""

import time
from collections.abc import Generator
from contextlib import closing

from daq.bench.link import port_faults
from drivers.bluetooth import addresses
from drivers.prerequisites import needing_bleak

Nearby = addresses.Nearby

_EVERY_S = 0.25


def sightings() -> Generator[list[Nearby], None, None]:
    """Yields without end the named devices heard so far, known gauges first."""
    with port_faults():
        with needing_bleak():
            from drivers.bluetooth import radio
        with radio.listening() as heard:
            while True:
                time.sleep(_EVERY_S)
                named = [one for one, _device in heard.copy().values() if one.name]
                yield sorted(named, key=lambda one: one.driver is None)


def scan(seconds: float | None = None) -> list[Nearby]:
    deadline = time.monotonic() + (addresses.SCAN_S if seconds is None else seconds)
    with closing(sightings()) as seen:
        return next(nearby for nearby in seen if time.monotonic() >= deadline)
