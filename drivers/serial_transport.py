"""A serial port or a pyserial URL as a transport."""

import errno
import re
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import serial

from drivers.driver import LineSettings
from drivers.messages import N_, PortFault, lost
from drivers.ports import link_target

# Changing pyserial's timeout reconfigures the port, so it is set once and waits are made of it.
WAIT_SLICE_S = 0.02
_LARGEST_READ = 65536
_PTY = re.compile(r"/dev/(pts/|ttys)[0-9]+")
_BUSY = "PermissionError|VI_ERROR_RSRC_(BUSY|LOCKED)"


class SerialTransport:
    def __init__(self, address: str, line: LineSettings) -> None:
        self._address = address
        try:
            self._port = _open(address, line)
        except Exception as error:
            # Beside its own, pyserial lets through the errors of termios and of URL parsing.
            raise why_not_opened(address, error) from error
        # Some adapters reset the lines on opening.
        self.has_control_lines = power_up(self._port, line)

    def read(self, wait_s: float) -> bytes:
        deadline = time.monotonic() + wait_s
        with self._watching_cable():
            while time.monotonic() < deadline:
                if data := self._port.read(1):
                    return self._with_waiting(data)
            return self._with_waiting(b"")

    def write(self, data: bytes) -> None:
        with self._watching_cable():
            self._port.write(data)

    def set_dtr(self, high: bool) -> None:
        with self._watching_cable():
            self._port.dtr = high

    def reframe(self, line: LineSettings) -> bool:
        if not self.has_control_lines or is_pty(self._address):
            return False
        data_bits, parity, _stop_bits = line.frame
        try:
            self._port.apply_settings({"bytesize": data_bits, "parity": parity})
        except Exception:
            # pyserial lets through the errors of termios.
            return False
        return True

    def close(self) -> None:
        with suppress(OSError):
            self._port.close()

    def _with_waiting(self, data: bytes) -> bytes:
        try:
            # A socket tells only whether something waits, not how much.
            while len(data) < _LARGEST_READ and (waiting := self._port.in_waiting):
                data += self._port.read(waiting)
        except OSError:
            # What came before the cable was pulled still counts; the next read meets the fault.
            if not data:
                raise
        return data

    @contextmanager
    def _watching_cable(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise lost(self._address) from error


def is_pty(address: str) -> bool:
    """A pty has no parity, and Linux may refuse to open one a second time with it."""
    return _PTY.fullmatch(link_target(address)) is not None


def power_up(port: serial.Serial, line: LineSettings) -> bool:
    """Sets the control lines of an open port. False where it has none."""
    try:
        port.dtr, port.rts = line.dtr, line.rts
    except OSError:
        return False
    return not str(port.port).startswith("socket://")


def _open(address: str, line: LineSettings) -> serial.Serial:
    port = serial.serial_for_url(address, line.baud, timeout=WAIT_SLICE_S, do_not_open=True)
    if not is_pty(address):
        port.bytesize, port.parity, port.stopbits = line.frame
    # pyserial's RFC 2217 client refuses any write timeout.
    if not address.startswith("rfc2217://"):
        port.write_timeout = 1
    port.exclusive = True
    port.dtr, port.rts = line.dtr, line.rts
    port.open()
    return port


def why_not_opened(address: str, error: Exception) -> PortFault:
    code = getattr(error, "errno", None)
    # On Windows pyserial gives the cause only as text, and "access denied" means "in use".
    if code == errno.ENOENT or "FileNotFoundError" in str(error):
        template = N_("{port}: there is no such port. Check the name and the cable.")
    elif code == errno.ECONNREFUSED or re.search("refused|WinError 10061", str(error)):
        template = N_("{port}: nothing listens at this address.")
    elif code in (errno.EBUSY, errno.EAGAIN) or re.search(_BUSY, str(error)):
        template = N_("{port} is busy. Close the other program that uses it.")
    elif code == errno.EACCES:
        template = N_(
            "{port}: permission denied. Join the port's group (usually dialout) and log in again."
        )
    elif found := re.search(r", None, ([0-9]+)\)", str(error)):
        # Windows' own words are in its language, which may not be the user's.
        template = N_("{port} cannot be opened: Windows error {code}. Connect the gauge again.")
        return PortFault(template, port=address, code=found[1])
    else:
        template = N_("{port} cannot be opened: {cause}")
    return PortFault(template, port=address, cause=error)
