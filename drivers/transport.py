"""What carries the bytes."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Protocol

from drivers import prerequisites
from drivers.bluetooth.addresses import SCHEME as BLUETOOTH
from drivers.driver import LineSettings
from drivers.messages import N_, PortFault
from drivers.ports import USB_ITN

_VISA_RESOURCE = re.compile(r"(?i)(ASRL|USB|TCPIP|GPIB).*::")


class Transport(Protocol):
    """Every method raises PortFault when the port is gone."""

    # A pty and a socket have none.
    has_control_lines: bool

    def read(self, wait_s: float) -> bytes:
        """Whatever has come, waiting up to `wait_s` for the first byte."""

    def write(self, data: bytes) -> None: ...

    def set_dtr(self, high: bool) -> None: ...

    def close(self) -> None: ...


class Button(Protocol):
    """A transport's `button`, where that has a way of its own beside the answers."""

    # max, min or runout, where the gauge says that it is holding one.
    hold: str | None
    tells_mode: bool

    def read(self, wait_s: float) -> bytes: ...


class Characteristics(NamedTuple):
    """The UUIDs on which a Bluetooth gauge sends its text, and takes commands."""

    notify: str
    write: str | None = None


def button_of(transport: Transport) -> Button | None:
    return getattr(transport, "button", None)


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


class Tap:
    """A transport that keeps what passes through it, for someone watching the line."""

    def __init__(self, transport: Transport) -> None:
        self._transport = transport
        self.has_control_lines = transport.has_control_lines
        self._sent = self._received = b""
        button = button_of(transport)
        self.button = _TappedButton(button, self._keep) if button else None

    def read(self, wait_s: float) -> bytes:
        return self._keep(self._transport.read(wait_s))

    def write(self, data: bytes) -> None:
        self._transport.write(data)
        self._sent += data

    def set_dtr(self, high: bool) -> None:
        self._transport.set_dtr(high)

    def close(self) -> None:
        self._transport.close()

    def drain(self) -> tuple[bytes, bytes]:
        """What was sent and what was received since the last call."""
        traffic, self._sent, self._received = (self._sent, self._received), b"", b""
        return traffic

    def _keep(self, data: bytes) -> bytes:
        self._received += data
        return data


class _TappedButton:
    def __init__(self, button: Button, keep: Callable[[bytes], bytes]) -> None:
        self._button, self._keep = button, keep
        self.tells_mode = button.tells_mode

    @property
    def hold(self) -> str | None:
        return self._button.hold

    def read(self, wait_s: float) -> bytes:
        return self._keep(self._button.read(wait_s))
