"""What a family of gauges declares: its line, its commands and its grammar."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from drivers.messages import Message

# Digits with a point. No gauge has more, and the bound keeps all later arithmetic exact.
NUMBER = rb"[0-9]{0,9}\.[0-9]{1,9}"


@dataclass(frozen=True, slots=True)
class LineSettings:
    baud: int
    # Data bits, parity and stop bits.
    framing: str = "8N1"
    # Many cables draw their power from these two lines.
    dtr: bool = True
    rts: bool = True

    @property
    def frame(self) -> tuple[int, str, int]:
        return int(self.framing[0]), self.framing[1], int(self.framing[2])


@dataclass(frozen=True, slots=True)
class DtrPulse:
    """A request made by dropping DTR for a moment."""

    seconds: float


Request = bytes | DtrPulse


class Driver(ABC):
    """A wire format and nothing else: a driver neither waits nor touches a port.

    No command here resets a gauge or erases anything in it.
    """

    name: ClassVar[str]
    # As its maker writes it.
    title: ClassVar[str]
    line: ClassVar[LineSettings]
    # A reading has a fixed head or a fixed length, so the end of one cannot pass for a whole one.
    headed: ClassVar[bool] = False
    # Sends all the time, so a line that comes unasked is not a press of the data button.
    streams: bool = False
    sends_unit: ClassVar[bool] = False
    # Each line says whether the gauge is holding a peak.
    sends_mode: ClassVar[bool] = False
    # The grammar refuses a line that has lost a character.
    fixed_width: ClassVar[bool] = False
    # Writes as many decimals as its display has.
    fixed_decimals: ClassVar[bool] = True
    channels: ClassVar[range] = range(0)
    # One line carries the value of every channel.
    all_channels_at_once: ClassVar[bool] = False
    unit_request: ClassVar[bytes | None] = None
    identity_request: ClassVar[bytes | None] = None
    # Asks whether the gauge is holding a peak.
    mode_request: ClassVar[bytes | None] = None
    # Several makers share the format, and mean different things by it.
    has_dialects: ClassVar[bool] = False
    # Its numbers may be in micrometres or mils, whatever it says.
    unit_in_doubt: ClassVar[bool] = False

    def dialect(self, identity: str | None, *, sends_lf: bool) -> "Driver":
        """The variant of the family that a gauge with this name and this line ending speaks."""
        return self

    def has_fixed_width(self, line: LineSettings) -> bool:
        return self.fixed_width

    def least_interval_s(self, line: LineSettings) -> float:
        return 0.05

    def request(self, channel: int | None) -> Request | None:
        """What asks for one reading, or None where the family cannot be asked."""
        return None

    def zero_command(self, channel: int | None) -> bytes | None:
        return None

    @abstractmethod
    def decode(self, line: bytes) -> Sequence[Message]:
        """What one line says, given without its terminator. Nothing if it breaks the grammar."""


def signed_number(sign: bytes, digits: bytes) -> Decimal:
    """A blank stands for plus."""
    value = Decimal(digits.decode("ascii"))
    return -value if sign == b"-" else value
