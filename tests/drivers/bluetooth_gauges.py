"""Virtual Bluetooth gauges: what they advertise, and their characteristics."""

import struct
from collections.abc import Callable
from decimal import Decimal

from simulator.gauge import VirtualGauge

_PACKET = 20


class BluetoothGauge:
    """A gauge whose text travels by the Nordic UART service."""

    answer_uuid = "6e400003-b5a3-f393-e0a9-e50e24dcca9e"
    request_uuid = "6e400002-b5a3-f393-e0a9-e50e24dcca9e"

    def __init__(self, name: str, address: str, gauge: VirtualGauge) -> None:
        self.name, self.address, self.gauge = name, address, gauge
        self.properties = {self.answer_uuid: ["notify"], self.request_uuid: ["write"]}
        # What the characteristics that can be read hold.
        self.values: dict[str, bytes] = {}
        self.service_data: dict[str, bytes] = {}
        # Awake, and within range.
        self.is_near = True
        self.wants_pairing = False
        self.subscribers: dict[str, Callable[[bytearray], object]] = {}
        self._on_loss: Callable[[], object] | None = None

    @property
    def is_connected(self) -> bool:
        return self._on_loss is not None

    @property
    def advertises(self) -> bool:
        return self.is_near and not self.is_connected

    def connect(self, on_loss: Callable[[], object]) -> None:
        self._on_loss = on_loss
        self.gauge.port_opened()

    def disconnect(self) -> None:
        on_loss, self._on_loss, self.subscribers = self._on_loss, None, {}
        if on_loss:
            on_loss()

    def leave(self) -> None:
        self.is_near = False
        self.disconnect()

    def write(self, uuid: str, packet: bytes) -> None:
        if uuid != self.request_uuid or len(packet) > _PACKET:
            raise ValueError("the gauge cannot take this packet")
        self.gauge.receive(packet)

    def transmit(self) -> None:
        """Sends what the firmware has ready, as it would at one of the radio's intervals."""
        self.send(self.answer_uuid, self.gauge.transmit(1e-6))

    def send(self, uuid: str, data: bytes) -> None:
        """What nobody has subscribed to is lost."""
        for start in range(0, len(data), _PACKET):
            if subscriber := self.subscribers.get(uuid):
                subscriber(bytearray(data[start : start + _PACKET]))


class Sylvac(BluetoothGauge):
    button_uuid, request_uuid, answer_uuid = (
        f"c1b2{number}-caaf-6d0e-4c33-7dae30052840" for number in (5010, 5012, 5013)
    )
    parameters_uuid = "00005021-0000-1000-8000-00805f9b34fb"

    def __init__(self, address: str, shown: Decimal, name: str = "SY289") -> None:
        super().__init__(name, address, VirtualGauge("opto-rs"))
        self.properties |= {
            self.button_uuid: ["indicate"],
            self.request_uuid: ["write-without-response"],
            self.parameters_uuid: ["read", "notify"],
        }
        self.show(shown)
        self.set_mode(0)

    def show(self, shown: Decimal) -> None:
        self.gauge.show([shown])
        display = struct.pack("<i", int(shown * 10_000))
        self.service_data = {"00005000-0000-1000-8000-00805f9b34fb": display}

    def set_mode(self, mode: int) -> None:
        """1 is the minimum, 2 the maximum and 3 the runout. It reads to 0.001 mm."""
        self.values[self.parameters_uuid] = parameters = struct.pack("<H", 0x1300 | mode)
        self.send(self.parameters_uuid, parameters)

    def press_data_button(self) -> None:
        self.send(self.button_uuid, self.gauge.reading())
