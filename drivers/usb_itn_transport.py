"""Mitutoyo's USB-ITN as a transport, on Linux. While it is open, it is not a keyboard."""

import errno
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import usb.core
import usb.util

from drivers import prerequisites
from drivers.exit_cleanup import close_at_exit, closed
from drivers.messages import N_, PortFault, lost
from drivers.ports import USB_ITN, USB_ITN_ID

_INTERFACE = 0
_VENDOR_OUT, _VENDOR_IN = 0x40, 0xC0
_ENTER_COMMAND_MODE, _CONFIRM, _COMMAND = 1, 2, 3
_COMMAND_MODE_KEY = 0xA5A5
# libusb takes a timeout of 0 for none at all.
_WAIT_SLICE_MS = 20
_LARGEST_READ = 4096


class UsbItnTransport:
    has_control_lines = False

    def __init__(self, address: str) -> None:
        self._address = address
        self._device = _find(address)
        self._is_taken = False
        # The program's end closes it from another thread.
        self._lock = threading.RLock()
        try:
            with self._lock:
                close_at_exit(self)
                self._take()
        except BaseException as error:
            self.close()
            if isinstance(error, usb.core.USBError):
                raise _why_not_taken(address, error) from error
            raise

    def read(self, wait_s: float) -> bytes:
        deadline = time.monotonic() + wait_s
        data = self._read_packet()
        while not data and time.monotonic() < deadline:
            data = self._read_packet()
        # What came before the cable was pulled still counts; the next read meets the fault.
        with suppress(PortFault):
            while 0 < len(data) < _LARGEST_READ and (packet := self._read_packet()):
                data += packet
        return data

    def write(self, data: bytes) -> None:
        with self._watching_cable():
            self._device.ctrl_transfer(_VENDOR_OUT, _COMMAND, 0, 0, data)

    def set_dtr(self, high: bool) -> None:
        """There is no such line."""

    def close(self) -> None:
        """Gives the keyboard back. Each step is tried, whatever became of the one before."""
        with self._lock:
            if self._is_taken:
                # A reset ends the command mode.
                with suppress(usb.core.USBError):
                    self._device.reset()
                with suppress(usb.core.USBError):
                    self._device.attach_kernel_driver(_INTERFACE)
            self._is_taken = False
            usb.util.dispose_resources(self._device)
            closed(self)

    def _take(self) -> None:
        device = self._device
        if not device.is_kernel_driver_active(_INTERFACE):
            # This fails if another program is reading it, which a reset would disturb.
            usb.util.claim_interface(device, _INTERFACE)
        self._is_taken = True
        self._detach_keyboard()
        device.reset()
        # After a reset, the kernel may have found the keyboard again.
        self._detach_keyboard()
        device.set_configuration(1)
        usb.util.claim_interface(device, _INTERFACE)
        self._endpoint = device.get_active_configuration()[_INTERFACE, 0][0]
        device.ctrl_transfer(_VENDOR_OUT, _ENTER_COMMAND_MODE, _COMMAND_MODE_KEY, 0)
        if bytes(device.ctrl_transfer(_VENDOR_IN, _CONFIRM, 0, 0, 1)) != b"\x01":
            template = N_("{port} does not take commands. Unplug it and plug it in again.")
            raise PortFault(template, port=self._address)

    def _detach_keyboard(self) -> None:
        if self._device.is_kernel_driver_active(_INTERFACE):
            self._device.detach_kernel_driver(_INTERFACE)

    def _read_packet(self) -> bytes:
        with self._watching_cable(), suppress(usb.core.USBTimeoutError):
            packet = bytes(self._endpoint.read(self._endpoint.wMaxPacketSize, _WAIT_SLICE_MS))
            # A line's last packet may be filled out with zeros.
            return packet.rstrip(b"\0") if b"\r" in packet else packet
        return b""

    @contextmanager
    def _watching_cable(self) -> Iterator[None]:
        with self._lock:
            if not self._is_taken:
                raise lost(self._address)
            try:
                yield
            except usb.core.USBError as error:
                raise lost(self._address) from error


def _find(address: str) -> Any:
    """Finds the cable in the socket that the address names, or else the only one."""
    vendor, product = (int(part, 16) for part in USB_ITN_ID.split(":"))
    try:
        devices = list(usb.core.find(find_all=True, idVendor=vendor, idProduct=product))
    except usb.core.NoBackendError:
        raise prerequisites.no_libusb() from None
    cables = {f"{USB_ITN}{_socket_of(device)}": device for device in devices}
    meant = [name for name in cables if address in (name, USB_ITN)]
    if len(meant) > 1:
        template = N_("Several USB-ITN cables are plugged in. Give one of these ports: {ports}.")
        raise PortFault(template, ports=", ".join(sorted(meant)))
    if not meant:
        raise PortFault(N_("{port}: no USB-ITN is plugged in. Check the cable."), port=address)
    return cables[meant[0]]


def _socket_of(device: Any) -> str:
    """Names the socket as Linux does: `1-2.3`."""
    return f"{device.bus}-{'.'.join(map(str, device.port_numbers or ()))}"


def _why_not_taken(address: str, error: OSError) -> PortFault:
    if error.errno == errno.EACCES:
        return prerequisites.no_udev_rule()
    if error.errno == errno.EBUSY:
        template = N_("{port} is busy. Close the other program that uses it.")
    else:
        template = N_("{port} cannot be opened: {cause}")
    return PortFault(template, port=address, cause=error.strerror)
