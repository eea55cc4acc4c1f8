"""Stands in for libusb and the kernel beneath pyusb. The devices above it are pyusb's own."""

import errno
import shutil
from array import array
from types import SimpleNamespace

from serial.tools import list_ports
from usb.backend import IBackend, libusb0, libusb1, openusb
from usb.core import USBError, USBTimeoutError

from drivers import ports, prerequisites
from simulator.gauge import VirtualGauge
from tests.drivers.usb_itn_cable import UsbItn


class Cable(UsbItn):
    # What has its interface: the kernel's "keyboard", "us", "another" program, or nothing.
    owner = "keyboard"
    permitted = True

    @property
    def types(self):
        return self.owner == "keyboard" and not self.in_command_mode


class _Descriptor(SimpleNamespace):
    def __getattr__(self, name):
        return 0


def _error(code):
    return USBError(errno.errorcode[code], errno=code)


class UsbBus(IBackend):
    def __init__(self, monkeypatch, folder):
        self._folder, self._sockets = folder, {}
        monkeypatch.setattr(libusb1, "get_backend", lambda: self)
        for other in (libusb0, openusb):
            monkeypatch.setattr(other, "get_backend", lambda: None)
        monkeypatch.setattr(ports, "USB_DEVICES", folder)
        monkeypatch.setattr(list_ports, "comports", list)
        monkeypatch.setattr(prerequisites, "is_linux", lambda: True)

    def plug_in(self, shown, socket="1-2", serial="60001234"):
        cable = Cable(VirtualGauge("mitutoyo-mux"))
        cable.gauge.show(shown)
        self._sockets[cable] = socket
        (self._folder / socket).mkdir(parents=True)
        for name, text in {"idVendor": "0fe7", "idProduct": "4001", "serial": serial}.items():
            (self._folder / socket / name).write_text(f"{text}\n")
        return cable

    def unplug(self, cable):
        shutil.rmtree(self._folder / self._sockets.pop(cable))

    def enumerate_devices(self):
        return list(self._sockets)

    def get_device_descriptor(self, dev):
        bus, *path = map(int, self._sockets[dev].replace("-", ".").split("."))
        identity = {"idVendor": dev.vendor, "idProduct": dev.product}
        return _Descriptor(bNumConfigurations=1, bus=bus, port_numbers=tuple(path), **identity)

    def get_configuration_descriptor(self, dev, config):
        return _Descriptor(bNumInterfaces=1, bConfigurationValue=1)

    def get_interface_descriptor(self, dev, intf, alt, config):
        if alt:
            raise IndexError(alt)
        return _Descriptor(bNumEndpoints=1)

    def get_endpoint_descriptor(self, dev, ep, intf, alt, config):
        return _Descriptor(bEndpointAddress=0x81, bmAttributes=3, wMaxPacketSize=dev.packet_size)

    def open_device(self, dev):
        if not self._present(dev).permitted:
            raise _error(errno.EACCES)
        return dev

    def close_device(self, dev_handle):
        if dev_handle.owner == "us":
            dev_handle.owner = None

    def set_configuration(self, dev_handle, config_value):
        self._hand_over(dev_handle, None, None)

    def claim_interface(self, dev_handle, intf):
        self._hand_over(dev_handle, None, "us")

    def release_interface(self, dev_handle, intf):
        self._hand_over(dev_handle, "us", None)

    def is_kernel_driver_active(self, dev_handle, intf):
        return self._present(dev_handle).owner == "keyboard"

    def detach_kernel_driver(self, dev_handle, intf):
        self._hand_over(dev_handle, "keyboard", None)

    def attach_kernel_driver(self, dev_handle, intf):
        self._hand_over(dev_handle, None, "keyboard")

    def reset_device(self, dev_handle):
        self._present(dev_handle).reset()

    def ctrl_transfer(self, dev_handle, bmRequestType, bRequest, wValue, wIndex, data, timeout):
        cable = self._present(dev_handle)
        answer = cable.control(bmRequestType, bRequest, wValue, wIndex, data.tobytes())
        if answer is None:
            raise _error(errno.EPIPE)
        data[: len(answer)] = array("B", answer)
        return len(data)

    def intr_read(self, dev_handle, ep, intf, size, timeout):
        assert timeout > 0, "libusb would wait for ever"
        if not (packet := self._present(dev_handle).packet(timeout / 1000)):
            raise USBTimeoutError("timed out", errno=errno.ETIMEDOUT)
        # pyusb passes the buffer to fill, whatever its name says.
        size[: len(packet)] = array("B", packet)
        return len(packet)

    def _present(self, cable):
        if cable not in self._sockets:
            raise _error(errno.ENODEV)
        return cable

    def _hand_over(self, cable, old_owner, new_owner):
        if self._present(cable).owner != old_owner:
            raise _error(errno.EBUSY)
        cable.owner = new_owner
