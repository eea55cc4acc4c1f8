"""Whether this computer has what Bluetooth gauges and the USB-ITN need."""

from daq.language import Text, phrase
from drivers import prerequisites


def cures() -> dict[str, Text | None]:
    """Gives the cure for `bleak`, and on Linux for `libusb` and `udev`; None if it is in order."""
    return {
        name: phrase(fault.template, **fault.fields) if fault else None
        for name, fault in prerequisites.faults().items()
    }
