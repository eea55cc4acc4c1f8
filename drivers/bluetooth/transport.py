"""A Bluetooth gauge that sends text, as a transport."""

import threading
from collections.abc import Callable
from contextlib import suppress

from bleak import BleakClient
from bleak.backends.characteristic import BleakGATTCharacteristic
from bleak.backends.device import BLEDevice
from bleak.exc import BleakGATTProtocolError

from drivers.bluetooth import radio, sylvac
from drivers.bluetooth.addresses import full_port, name_and_address
from drivers.exit_cleanup import close_at_exit, closed
from drivers.messages import N_, PortFault
from drivers.transport import Characteristics

_CONNECT_WAIT_S = 20.0
_LARGEST_PACKET = 20
# The ATT errors "insufficient authentication" and "insufficient encryption".
_WANTS_PAIRING = (0x05, 0x0F)

# Many adapters can make only one connection at a time.
_connecting = threading.Lock()
_in_use: dict[str | None, "BluetoothTransport"] = {}


class _Inbox:
    """The bytes that one characteristic has sent. They can still be read after a loss."""

    def __init__(self, loss: Callable[[], PortFault]) -> None:
        self._loss = loss
        self._data, self._is_lost = b"", False
        self._changed = threading.Condition()

    def receive(self, sender: BleakGATTCharacteristic, packet: bytearray) -> None:
        with self._changed:
            self._data += packet
            self._changed.notify_all()

    def lose(self) -> None:
        with self._changed:
            self._is_lost = True
            self._changed.notify_all()

    def read(self, wait_s: float) -> bytes:
        with self._changed:
            self._changed.wait_for(lambda: self._data or self._is_lost, wait_s)
            data, self._data = self._data, b""
            if self._is_lost and not data:
                raise self._loss()
            return data


class _SylvacButton(_Inbox):
    hold: str | None = None
    tells_mode = False

    def note_mode(self, sender: BleakGATTCharacteristic, parameters: bytearray) -> None:
        self.hold, self.tells_mode = sylvac.hold_in(parameters), True


class BluetoothTransport:
    has_control_lines = False

    def __init__(self, port: str, characteristics: Characteristics | None) -> None:
        """With no characteristics given, the gauge must have Sylvac's."""
        self._name, address = name_and_address(full_port(port))
        self._characteristics = characteristics or Characteristics(sylvac.ANSWER, sylvac.REQUEST)
        self._answers = _Inbox(self._loss)
        self.button = None if characteristics else _SylvacButton(self._loss)
        self._client: BleakClient | None = None
        # A gauge that is connected does not advertise, and would seem to be asleep.
        self._refuse_if_in_use(address)
        gauge, device = radio.find(port)
        self._address = gauge.address
        with _connecting:
            self._refuse_if_in_use(gauge.address)
            close_at_exit(self)
            _in_use[gauge.address] = self
            try:
                radio.run(self._connect(device), _CONNECT_WAIT_S)
            except BaseException as error:
                self.close()
                if isinstance(error, PortFault) or not isinstance(error, Exception):
                    raise
                template = N_("{name} was found, but does not connect: {cause}. Bring it nearer.")
                raise PortFault(template, name=self._name, cause=radio.cause_of(error)) from error

    def read(self, wait_s: float) -> bytes:
        return self._answers.read(wait_s)

    def write(self, data: bytes) -> None:
        try:
            radio.run(self._write(data))
        except Exception as error:
            raise self._loss() from error

    def set_dtr(self, high: bool) -> None:
        """There is no such line."""

    def close(self) -> None:
        if self._client:
            with suppress(Exception):
                radio.run(self._client.disconnect())
        self._client = None
        self._lose()
        if _in_use.get(self._address) is self:
            del _in_use[self._address]
        closed(self)

    def _refuse_if_in_use(self, address: str | None) -> None:
        if address in _in_use:
            raise PortFault(N_("{name} is already being read."), name=self._name)

    async def _connect(self, device: BLEDevice) -> None:
        self._client = client = BleakClient(device, lambda _client: self._lose())
        await client.connect()
        self._check_characteristics(client)
        try:
            await self._subscribe(client)
        except BleakGATTProtocolError as error:
            if error.code not in _WANTS_PAIRING:
                raise
            await client.pair()
            await self._subscribe(client)

    def _check_characteristics(self, client: BleakClient) -> None:
        for uuid in filter(None, self._characteristics):
            if client.services.get_characteristic(uuid) is None:
                sending = [
                    one.uuid
                    for one in client.services.characteristics.values()
                    if {"notify", "indicate"} & set(one.properties)
                ]
                template = N_(
                    "{name} has no characteristic {uuid}. If it sends text, give its own as "
                    "ble_notify and ble_write in instruments.yaml. It sends on: {others}."
                )
                others = ", ".join(sending) or "—"
                raise PortFault(template, name=self._name, uuid=uuid, others=others)

    async def _subscribe(self, client: BleakClient) -> None:
        await client.start_notify(self._characteristics.notify, self._answers.receive)
        if button := self.button:
            if mode := client.services.get_characteristic(sylvac.PARAMETERS):
                await client.start_notify(mode, button.note_mode)
                if "read" in mode.properties:
                    button.note_mode(mode, await client.read_gatt_char(mode))
            await client.start_notify(sylvac.BUTTON, button.receive)

    async def _write(self, data: bytes) -> None:
        client, uuid = self._client, self._characteristics.write
        target = client.services.get_characteristic(uuid) if client and uuid else None
        if client is None or target is None:
            raise self._loss()
        confirmed = "write-without-response" not in target.properties
        for start in range(0, len(data), _LARGEST_PACKET):
            await client.write_gatt_char(target, data[start : start + _LARGEST_PACKET], confirmed)

    def _lose(self) -> None:
        for inbox in filter(None, (self._answers, self.button)):
            inbox.lose()

    def _loss(self) -> PortFault:
        template = N_("{name}: the connection is lost. Wake the gauge, or bring it nearer.")
        return PortFault(template, name=self._name)
