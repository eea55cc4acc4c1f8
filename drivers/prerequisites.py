"""What Bluetooth gauges and the USB-ITN need of this computer, and the cure where it is missing.

Nothing here touches an adapter or a cable.
"""

import re
import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivers.messages import N_, PortFault

UDEV_RULE = Path(__file__).with_name("hardware") / "60-usb-itn.rules"
UDEV_FOLDERS = [Path(top, "udev/rules.d") for top in ("/etc", "/run", "/usr/lib", "/lib")]
_NAMES_USB_ITN = re.compile(rb"(?im)^[^#\n]*0fe7[^#\n]*4001")


def faults() -> dict[str, PortFault | None]:
    """Gives None for each need that is met. Only Linux has `libusb` and `udev`."""
    found: dict[str, PortFault | None] = {"bleak": None}
    try:
        with needing_bleak():
            from bleak.exc import BleakGATTProtocolError  # noqa: F401 (new in version 3)
    except PortFault as fault:
        found["bleak"] = fault
    if is_linux():
        from ctypes.util import find_library

        found["libusb"] = None if find_library("usb-1.0") else no_libusb()
        found["udev"] = None if _has_udev_rule() else no_udev_rule()
    return found


@contextmanager
def needing_bleak() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        template = N_('Bluetooth needs the library bleak. Install it: pip install "bleak>=3"')
        raise PortFault(template) from error


def is_linux() -> bool:
    return sys.platform.startswith("linux")


def not_linux() -> PortFault:
    return PortFault(
        N_(
            "A USB-ITN is read directly only on Linux. Here, use it as a keyboard, or on Windows "
            "install Mitutoyo's driver and give its COM port."
        )
    )


def no_libusb() -> PortFault:
    return PortFault(
        N_("A USB-ITN needs the library libusb. On Debian and Ubuntu, install it with: {command}"),
        command="sudo apt install libusb-1.0-0",
    )


def no_udev_rule() -> PortFault:
    template = N_(
        "Reading a USB-ITN needs a udev rule. Install it, and plug the cable in again: "
        "sudo cp {rule} /etc/udev/rules.d/"
    )
    return PortFault(template, rule=shlex.quote(str(UDEV_RULE)))


def _has_udev_rule() -> bool:
    for rules in (path for folder in UDEV_FOLDERS for path in folder.glob("*.rules")):
        with suppress(OSError):
            if _NAMES_USB_ITN.search(rules.read_bytes()):
                return True
    return False
