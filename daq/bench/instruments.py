"""The schema of `instruments.yaml`. A protocol keeps these records as they stood."""

from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import Annotated, Literal

from msgspec import Meta, Struct

from daq.errors import InputError
from daq.files.values import Amount
from daq.language import Text, known_as, phrase
from daq.quantities.units import Unit

Name = Annotated[str, Meta(pattern=r"^[\w.-]+$")]
Count = Annotated[int, Meta(ge=1, le=1_000_000)]
Seconds = Annotated[float, Meta(ge=0, le=60)]
# What the numbers of a gauge that sends no unit may be in.
GaugeUnit = Literal["mm", "um", "in", "mil", "deg"]

TYPICAL = "typical"


class Record(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True, omit_defaults=True):
    """A misspelt key must never be ignored: it may be an error limit."""


class Display(StrEnum):
    DIGITAL = "digital"
    VERNIER = "vernier"
    THIMBLE = "thimble"
    DIAL = "dial"


class Connection(Record, frozen=True, kw_only=True):
    driver: str
    port: str | None = None
    # These find the port whatever it is now called. An empty serial number means that it has none.
    usb_serial: str | None = None
    usb_location: str | None = None
    # Another adapter has the same serial number, so this one is known only in its own socket.
    usb_twin: bool = False
    unit: GaugeUnit | None = None
    # The unit was compared with the gauge's display. TESA's mm and in count only with this.
    unit_checked: bool = False
    channel: int | None = None
    listen: bool = False
    # In place of the driver's own.
    baud: Count | None = None
    framing: str | None = None
    dtr: bool | None = None
    rts: bool | None = None
    interval: Seconds | None = None
    settle: Seconds | None = None
    # What `ascii` and `scpi` need to know of a gauge.
    request: str | None = None
    pattern: str | None = None
    scale: str | None = None
    zero: str | None = None
    # The UUIDs on which a Bluetooth gauge other than a Sylvac sends its text, and takes commands.
    ble_notify: str | None = None
    ble_write: str | None = None

    @property
    def by_bluetooth(self) -> bool:
        return (self.port or "").startswith("ble://")

    @property
    def may_be_anyones(self) -> bool:
        """Whether its port is only a Bluetooth name, which all gauges of a model have."""
        return self.by_bluetooth and "@" not in (self.port or "")

    @property
    def simulated(self) -> bool:
        return (self.port or "").startswith("sim://")


class ErrorBand(Record, frozen=True, kw_only=True):
    over: Amount
    error_limit: Amount


class Vernier(Record, frozen=True, kw_only=True):
    division: Amount
    count: Count
    length: Amount

    @property
    def resolution(self) -> Decimal:
        return self.division / self.count

    @property
    def module(self) -> Decimal:
        return (self.length + self.division) / (self.count * self.division)


class Calibrated(Record, frozen=True, kw_only=True):
    """What instruments and gauge blocks share: an error limit, and who vouches for it."""

    id: Name
    name: Text
    error_limit: Amount
    error_bands: tuple[ErrorBand, ...] = ()
    source: Text
    calibration_due: date | None = None
    # The inventory or serial number.
    serial: str | None = None
    certificate: str | None = None
    calibration_date: date | None = None

    @property
    def title(self) -> Text:
        """The name, with the number that tells it from others of that name."""
        if not self.serial:
            return self.name
        return phrase("{name} No. {serial}", name=self.name, serial=self.serial)

    @property
    def mention(self) -> Text:
        """How a sentence refers to it."""
        return known_as(self.id, self.title)

    @property
    def unconfirmed(self) -> bool:
        return self.source.en == TYPICAL

    def is_same_as(self, other: "Calibrated") -> bool:
        """Whether both have one name and one inventory number."""
        return bool(self.serial) and str(self.title) == str(other.title)

    def stated_error_at(self, size: Decimal) -> Decimal:
        """A band never lowers the limit, since one that seems to is a slip."""
        passed = [band.error_limit for band in self.error_bands if size > band.over]
        return Decimal(max([self.error_limit, *passed]))

    def calibration_doubts(self, today: date) -> list[Text]:
        if self.calibration_due is None or today <= self.calibration_due:
            return []
        return [
            phrase(
                "{name}: calibration ran out on {day}.", name=self.title, day=self.calibration_due
            )
        ]

    def source_notes(self) -> list[Text]:
        if not self.unconfirmed:
            return []
        return [
            phrase(
                "{name}: the error limit is a typical one, not confirmed. Enter the figure from "
                "your certificate on the Instruments screen.",
                name=self.name,
            )
        ]


class Instrument(Calibrated, frozen=True, kw_only=True):
    type: Name
    range: tuple[Amount, Amount]
    resolution: Amount
    display: Display = Display.DIGITAL
    overtravel: Amount | None = None
    # A comparator reads this far to either side of its zero.
    scale: Amount | None = None
    bounds_difference: bool = False
    # Its reading grows as the size shrinks.
    reversed: bool = False
    vernier: Vernier | None = None
    jaws: Amount | None = None
    extensions: tuple[Amount, ...] = ()
    connection: Connection | None = None

    @property
    def unit(self) -> Unit:
        return self.resolution.unit

    @property
    def is_rocked(self) -> bool:
        """Whether it reads true only as it is rocked through the upright, as a bore gauge does."""
        return self.type == "bore-gauge"

    @property
    def has_zero(self) -> bool:
        """Whether its readings count from a zero that can be checked."""
        return self.type != "roughness-tester"

    @property
    def finest_reading(self) -> Decimal:
        """A display or a vernier shows whole steps. A dial or a thimble is read to a tenth."""
        by_eye = self.display in (Display.DIAL, Display.THIMBLE)
        return Decimal(self.resolution) / (10 if by_eye else 1)

    @property
    def scale_unit(self) -> Unit:
        """The unit that its scale is marked in. A dial finer than 0.01 mm has micrometres."""
        is_fine = self.display is Display.DIAL and self.resolution < Decimal("0.01")
        return Unit.UM if is_fine and self.unit.is_length else self.unit

    @property
    def port(self) -> str | None:
        return self.connection.port if self.connection else None

    @property
    def range_text(self) -> Text:
        least, greatest = self.range
        return Text("{least}–{greatest}").fill(
            least=self.unit.figure(least, 0), greatest=self.unit.show(greatest)
        )

    def error_limit_at(self, size: Decimal) -> Decimal:
        """No reading is better than the half step that it was rounded by."""
        return max(self.stated_error_at(size), self.resolution / 2)

    def reaches(self, size: Decimal) -> bool:
        beyond = self.overtravel or 0
        return self.range[0] - beyond <= size <= self.range[1] + beyond

    def check_range(self, size: Decimal, unit: Unit | None = None) -> None:
        """`unit` is the one that the size is shown in."""
        if not self.reaches(size):
            raise InputError(
                "{value} is outside the range of {id}, {range}.",
                value=(unit or self.unit).show(size),
                id=self.mention,
                range=self.range_text,
            )

    def check_scale(self, deviation: Decimal) -> None:
        scale = self.scale or self.range[1] - self.range[0]
        if abs(deviation) > scale:
            raise InputError(
                "{value} is off the scale of {id}, ±{scale}.",
                value=self.unit.show(deviation),
                id=self.mention,
                scale=self.unit.show(scale),
            )

    def check_unit(self, unit: Unit) -> None:
        if unit.held is not self.unit:
            if unit.is_length:
                raise InputError("{id} measures angles, not lengths.", id=self.mention)
            raise InputError("{id} measures lengths, not angles.", id=self.mention)


class BlockSeries(Record, frozen=True, kw_only=True):
    first: Amount
    last: Amount | None = None
    step: Amount | None = None


class BlockSet(Calibrated, frozen=True, kw_only=True):
    """A box of gauge blocks. Its error limit is that of one block."""

    blocks: tuple[BlockSeries, ...]
