"""Opens the transport that a port's address asks for."""

import re
from contextlib import suppress
from pathlib import Path

from drivers import prerequisites
from drivers.bluetooth.addresses import SCHEME as BLUETOOTH
from drivers.driver import LineSettings
from drivers.messages import N_, PortFault
from drivers.ports import USB_ITN
from drivers.transport import Characteristics, Transport

_VISA_RESOURCE = re.compile(r"(?i)(ASRL|USB|TCPIP|GPIB).*::")


def open_transport(
    address: str, line: LineSettings, characteristics: Characteristics | None = None
) -> Transport:
    """Opens any kind of port. Each library is loaded only when needed."""
    if address.startswith(BLUETOOTH):
        with prerequisites.needing_bleak():
            from drivers.bluetooth.transport import BluetoothTransport

        return BluetoothTransport(address, characteristics)
    if address.startswith(USB_ITN):
        if not prerequisites.is_linux():
            raise prerequisites.not_linux()
        from drivers.usb_itn_transport import UsbItnTransport

        return UsbItnTransport(address)
    from drivers.parity import with_parity_check

    _refuse_file(address)
    if _VISA_RESOURCE.match(address):
        from drivers.visa_transport import VisaTransport

        return with_parity_check(VisaTransport(address, line), line)
    from drivers.serial_transport import SerialTransport

    return with_parity_check(SerialTransport(address, line), line)


def _refuse_file(address: str) -> None:
    """Refuses a plain file unopened: closing it again would drop the process's locks on it."""
    name = re.sub(r"(?i)^ASRL|^(alt|spy)://|::.*|\?.*", "", address)
    with suppress(OSError):
        if Path(name).is_file():
            raise PortFault(N_("{port} is a file, not a port."), port=address)
