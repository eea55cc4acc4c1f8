"""This computer's Bluetooth adapter, for callers that block. bleak runs in a thread of its own."""

import asyncio
import threading
import time
from collections.abc import Coroutine, Iterator
from concurrent.futures import wait
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from bleak import BleakScanner
from bleak.backends.device import BLEDevice
from bleak.backends.scanner import AdvertisementData
from bleak.exc import BleakBluetoothNotAvailableError

from drivers.bluetooth import addresses, sylvac
from drivers.bluetooth.addresses import Nearby, full_port, name_and_address, remember
from drivers.messages import N_, PortFault

T = TypeVar("T")
# The devices that have been heard, by their addresses.
Heard = dict[str, tuple[Nearby, BLEDevice]]

_GLANCE_S = 0.05
_CALL_WAIT_S = 5.0
_DENIED = N_("This program may not use Bluetooth. Allow it in the system's settings.")
_UNAVAILABLE = {
    "NO_BLUETOOTH": N_("This computer has no Bluetooth adapter. Plug one in."),
    "NO_BLE_CENTRAL_ROLE": N_("This Bluetooth adapter is too old. Use one of version 4 or later."),
    "POWERED_OFF": N_("Bluetooth is turned off. Turn it on in the system's settings."),
    **dict.fromkeys(("DENIED_BY_USER", "DENIED_BY_SYSTEM", "DENIED_BY_UNKNOWN"), _DENIED),
}

_loop = asyncio.new_event_loop()
threading.Thread(target=_loop.run_forever, name="bluetooth", daemon=True).start()


def run(call: Coroutine[Any, Any, T], wait_s: float = _CALL_WAIT_S) -> T:
    """Runs a call of bleak's to its end, or raises TimeoutError."""
    future = asyncio.run_coroutine_threadsafe(asyncio.wait_for(call, wait_s), _loop)
    try:
        # On Windows, Ctrl+C cannot break a wait that has no timeout.
        while not wait([future], _GLANCE_S).done:
            pass
        return future.result()
    finally:
        future.cancel()


class _Scanner:
    """One scan for all who listen, since BlueZ refuses a program a second one."""

    def __init__(self) -> None:
        self._listeners: dict[int, Heard] = {}
        self._lock = threading.Lock()

    @contextmanager
    def listening(self) -> Iterator[Heard]:
        """Another thread fills what it yields, so copy that before going through it."""
        heard: Heard = {}
        try:
            with self._lock:
                self._listeners[id(heard)] = heard
                if len(self._listeners) == 1:
                    self._start(heard)
            yield heard
        finally:
            with self._lock, suppress(Exception):
                del self._listeners[id(heard)]
                if not self._listeners:
                    run(self._scanner.stop())

    def _start(self, heard: Heard) -> None:
        async def start() -> None:
            self._scanner = BleakScanner(self._hear)
            await self._scanner.start()

        try:
            run(start())
        except Exception as error:
            # Beside its own, bleak lets through the errors of D-Bus and of Windows.
            del self._listeners[id(heard)]
            raise _why_unavailable(error) from error

    def _hear(self, device: BLEDevice, data: AdvertisementData) -> None:
        name = "".join(filter(str.isprintable, data.local_name or device.name or "")).strip()
        display = sylvac.advertised_display(data.service_data)
        nearby = Nearby(name, device.address.upper(), data.rssi, display)
        for heard in list(self._listeners.values()):
            # Some of a device's packets come without its name.
            if name or nearby.address not in heard:
                heard[nearby.address] = nearby, device


listening = _Scanner().listening


def find(port: str) -> tuple[Nearby, BLEDevice]:
    """Finds a gauge by its address. A bare name is listened for in full, and must have no rival."""
    name, address = name_and_address(full_port(port))
    deadline = time.monotonic() + addresses.SCAN_S
    with listening() as heard:
        while address not in heard and time.monotonic() < deadline:
            time.sleep(_GLANCE_S)
    if address is None:
        namesakes = [one for one, _device in heard.copy().values() if one.may_be_called(name)]
        if len(namesakes) > 1:
            template = N_("Several gauges are called {name}. Give one of these ports: {ports}.")
            raise PortFault(template, name=name, ports=", ".join(one.port for one in namesakes))
        if namesakes and namesakes[0].name == name:
            remember(port, namesakes[0])
            address = name_and_address(full_port(port))[1]
    if address is None or address not in heard:
        template = N_(
            "{name} was not found. Wake the gauge, bring it nearer, and disconnect it from other "
            "programs."
        )
        raise PortFault(template, name=name)
    return heard[address]


def _why_unavailable(error: Exception) -> PortFault:
    reason = error.reason.name if isinstance(error, BleakBluetoothNotAvailableError) else ""
    otherwise = N_("Bluetooth does not answer: {cause}. Check that its system service is running.")
    return PortFault(_UNAVAILABLE.get(reason, otherwise), cause=cause_of(error))


def cause_of(error: Exception) -> str:
    return str(error).rstrip(".") or type(error).__name__
