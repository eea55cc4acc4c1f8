"""Finding a USB adapter again, whatever its port is now called."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from drivers.messages import N_, PortFault
from drivers.ports import Port

# What makers leave in place of a serial number. Every CP2102 comes as 0001, and Windows gives one
# digit for every FTDI chip that has none.
_PLACEHOLDER = re.compile(r"0+1?|0?123456.*|[0-9]")
# FTDI's own, and Mitutoyo's, whose U-WAVE-R has an FTDI chip.
_FTDI_IDS = ("0403:", "0fe7:2002")


@dataclass(frozen=True, slots=True)
class Adapter:
    """What is known of a USB adapter. None is unknown; an empty serial number is none at all."""

    serial: str | None = None
    socket: str | None = None
    # Another adapter has the same serial number.
    has_twin: bool = False

    @classmethod
    def behind(cls, port: Port, ports: Sequence[Port]) -> Self:
        serial = port.usb_serial or ("" if port.usb_location else None)
        return cls(serial, port.usb_location).noting_twins(ports)

    @property
    def is_known(self) -> bool:
        return bool(self.serial or self.socket)

    def noting_twins(self, ports: Sequence[Port]) -> Self:
        has_twin = bool(self.serial) and len(self._namesakes(ports)) > 1
        return replace(self, has_twin=self.has_twin or has_twin)

    def find(self, ports: Sequence[Port], last_name: str) -> Port:
        """Finds its port by a serial number that is its alone, or else in its own socket.

        Where the system tells no socket, the port's name stands for it: Windows keeps a name for
        each socket that an adapter with no serial number has been in.
        """
        namesakes = self._namesakes(ports)
        if len(namesakes) == 1 and self._may_be_at(namesakes[0]):
            return namesakes[0]
        in_socket = [port for port in namesakes if self.socket and port.usb_location == self.socket]
        if len(in_socket) == 1:
            return in_socket[0]
        unplaced = [port for port in namesakes if port.usb_id and not port.usb_location]
        if named := [port for port in unplaced if port.device.upper() == last_name.upper()]:
            return named[0]
        if unplaced:
            template = N_(
                "The gauge that was on {port} is not plugged in. Its adapter cannot be told from "
                "others, so it is looked for only under that name. If it has moved, probe it again."
            )
        elif in_socket or (namesakes and not self.socket):
            template = N_(
                "The gauge that was on {port} cannot be told from another with the same USB serial "
                "number. Probe it again, so that its socket is saved."
            )
        elif namesakes and self.serial:
            template = N_(
                "The gauge that was on {port} is not plugged in. Its USB serial number is not "
                "unique, so it is looked for only in socket {socket}. If it has moved, probe it "
                "again."
            )
        else:
            template = N_("The gauge that was on {port} is not plugged in. Check the cable.")
        raise PortFault(template, port=last_name, socket=self.socket)

    def _may_be_at(self, port: Port) -> bool:
        """Whether the serial number alone shows that this is its port."""
        if not self.serial or self.has_twin:
            return False
        is_followed = port.usb_location and not self.socket
        return bool(is_followed) or not _PLACEHOLDER.fullmatch(self.serial)

    def _namesakes(self, ports: Sequence[Port]) -> list[Port]:
        exact = [port for port in ports if self.serial in (None, port.usb_serial or "")]
        return exact or [port for port in ports if self._is_spelt_otherwise(port)]

    def _is_spelt_otherwise(self, port: Port) -> bool:
        """Windows writes a serial number in capitals, and FTDI's driver there adds an A."""
        saved, listed = (self.serial or "").upper(), (port.usb_serial or "").upper()
        if not (port.usb_id or "").startswith(_FTDI_IDS):
            return saved == listed
        if not saved:
            return len(listed) == 1
        return saved == f"{listed}A" if port.usb_location else listed in (saved, f"{saved}A")
