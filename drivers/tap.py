"""Keeps the bytes that pass through a transport, for the monitor and the probe."""

from collections.abc import Callable

from drivers.transport import Button, Transport, button_of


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
