"""What carries the bytes."""

from typing import NamedTuple, Protocol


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
