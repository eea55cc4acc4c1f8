"""A virtual Mitutoyo USB-ITN: a keyboard, until a vendor request puts it in command mode."""

from simulator.gauge import VirtualGauge


class UsbItn:
    vendor, product = 0x0FE7, 0x4001
    packet_size = 8

    def __init__(self, gauge: VirtualGauge) -> None:
        self.gauge = gauge
        self.in_command_mode = False
        self._unsent = b""

    def reset(self) -> None:
        self.in_command_mode, self._unsent = False, b""
        self.gauge.port_opened()

    def control(self, kind: int, request: int, value: int, index: int, data: bytes) -> bytes | None:
        """Gives the data that answers a control transfer, or None where the device stalls."""
        match kind, request, value, index:
            case 0x40, 1, 0xA5A5, 0:
                self.in_command_mode = True
                return b""
            case 0xC0, 2, 0, 0:
                return bytes([self.in_command_mode])
            case 0x40, 3, 0, 0 if self.in_command_mode:
                self.gauge.receive(data)
                return b""
        return None

    def packet(self, wait_s: float) -> bytes:
        """Gives the next packet of its interrupt endpoint, or nothing if none comes in time."""
        waiting = self._unsent or self.gauge.transmit(wait_s)
        self._unsent = waiting[self.packet_size :]
        return waiting[: self.packet_size]
