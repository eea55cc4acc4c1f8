"""Stands in for the system beneath bleak. The scanner and the client above it are bleak's own."""

import asyncio
from contextlib import contextmanager
from decimal import Decimal

import bleak
from bleak.backends.characteristic import BleakGATTCharacteristic
from bleak.backends.client import BaseBleakClient
from bleak.backends.scanner import AdvertisementData, BaseBleakScanner
from bleak.backends.service import BleakGATTService, BleakGATTServiceCollection
from bleak.exc import BleakDBusError, BleakError, BleakGATTProtocolError

from daq.bench import bluetooth_scan
from drivers import button_conversation
from drivers.bluetooth import addresses, radio
from tests.drivers.bluetooth_gauges import Sylvac


class Air:
    def __init__(self):
        self.gauges = []
        # What starting a scan raises.
        self.refusal = None
        self.scanning = False

    def add(self, gauge):
        self.gauges.append(gauge)
        return gauge

    def sylvac(self, shown, **more):
        address = f"C4:7C:8D:00:00:{len(self.gauges) + 1:02X}"
        return self.add(Sylvac(address, Decimal(shown), **more))


def port_of(gauge):
    return f"ble://{gauge.name}@{gauge.address}"


async def _repeat(work):
    while True:
        work()
        await asyncio.sleep(0.01)


class _Scanner(BaseBleakScanner):
    air = None

    def __init__(self, detection_callback, service_uuids, scanning_mode, **system):
        super().__init__(detection_callback, service_uuids)

    async def start(self):
        if self.air.refusal:
            raise self.air.refusal
        if self.air.scanning:
            raise BleakDBusError("org.bluez.Error.InProgress", [])
        self.air.scanning, self._task = True, asyncio.create_task(_repeat(self._hear))

    async def stop(self):
        self._task.cancel()
        self.air.scanning = False

    def _hear(self):
        for one in [one for one in self.air.gauges if one.advertises]:
            data = AdvertisementData(one.name, {}, one.service_data, [], None, -60, ())
            device = self.create_or_update_device(one.address, one.address, one.name, one, data)
            self.call_detection_callbacks(device, data)


class _Client(BaseBleakClient):
    mtu_size = 23

    def __init__(self, device, **system):
        super().__init__(device, **system)
        self._gauge, self._task = device.details, None

    @property
    def is_connected(self):
        return self._task is not None

    async def connect(self, pair, **system):
        if not self._gauge.advertises:
            raise TimeoutError
        self.services = BleakGATTServiceCollection()
        self.services.add_service(service := BleakGATTService(None, 0, self._gauge.answer_uuid))
        for handle, (uuid, properties) in enumerate(self._gauge.properties.items(), 1):
            one = BleakGATTCharacteristic(None, handle, uuid, properties, lambda: 20, service)
            self.services.add_characteristic(one)
        self._task = asyncio.create_task(_repeat(self._gauge.transmit))
        self._gauge.connect(self._lose)

    def _lose(self):
        task, self._task = self._task, None
        task.get_loop().call_soon_threadsafe(task.cancel)
        self._disconnected_callback()

    async def disconnect(self):
        if self.is_connected:
            self._gauge.disconnect()

    async def pair(self):
        self._gauge.wants_pairing = False

    async def start_notify(self, characteristic, callback, **system):
        if self._gauge.wants_pairing:
            raise BleakGATTProtocolError(0x0F)
        self._gauge.subscribers[characteristic.uuid] = callback

    async def read_gatt_char(self, characteristic, **system):
        return bytearray(self._gauge.values[characteristic.uuid])

    async def write_gatt_char(self, characteristic, data, response):
        kind = "write" if response else "write-without-response"
        if not self.is_connected or kind not in characteristic.properties:
            raise BleakError("Not permitted")
        self._gauge.write(characteristic.uuid, bytes(data))

    unpair = stop_notify = read_gatt_descriptor = write_gatt_descriptor = None


@contextmanager
def on_air(monkeypatch):
    air = Air()
    monkeypatch.setattr(_Scanner, "air", air)
    monkeypatch.setattr(bleak, "get_platform_scanner_backend_type", lambda: (_Scanner, "air"))
    monkeypatch.setattr(bleak, "get_platform_client_backend_type", lambda: (_Client, "air"))
    monkeypatch.setattr(addresses, "_meant", {})
    monkeypatch.setattr(addresses, "SCAN_S", 0.2)
    monkeypatch.setattr(bluetooth_scan, "_EVERY_S", 0.05)
    monkeypatch.setattr(radio, "_GLANCE_S", 0.01)
    monkeypatch.setattr(button_conversation, "EARLY_S", 0)
    yield air
    for gauge in air.gauges:
        gauge.leave()
