"""From a driver's messages to readings in millimetres or seconds of arc, and events in words."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from msgspec.structs import replace

from daq.bench.connections import FIRST_CHANNEL, Resolutions, driver_of, line_of
from daq.bench.instruments import Connection
from daq.bench.lost_digits import DigitGuard, Digits
from daq.bench.naming import driver_name
from daq.bench.readings import Caution, GaugeEvent, Heard, Reading, Source
from daq.errors import Remedy
from daq.language import Text, join, phrase
from daq.quantities.angles import DEGREE
from daq.quantities.lengths import INCH, MICROMETRE
from daq.quantities.numbers import last_digit
from daq.quantities.units import Unit
from drivers import messages

_SCALES = {
    "mm": (Unit.MM, Decimal(1)),
    "um": (Unit.MM, MICROMETRE),
    "in": (Unit.MM, INCH),
    "mil": (Unit.MM, INCH / 1000),
    "deg": (Unit.ARCSEC, DEGREE),
    "arcsec": (Unit.ARCSEC, Decimal(1)),
}
# 25.4, give or take what the part may have moved.
_LEAST_JUMP, _GREATEST_JUMP = Decimal("24.9"), Decimal("25.9")
# Nearer zero than this many steps, any ratio comes by chance.
_TELLING_STEPS = 20


class _Lane:
    """One channel. Its scale and step change seldom, and are slow to compute for each reading."""

    def __init__(self, message: messages.Reading, unit_name: str, assumed: bool) -> None:
        self.sent_unit = message.unit
        self.last = message.value
        self.unit, self.factor = _SCALES[unit_name]
        self.step = last_digit(message.value) * self.factor
        self.assumed = assumed


class Converter:
    def __init__(
        self,
        connections: Sequence[Connection],
        *,
        judged: bool,
        resolutions: Resolutions | None = None,
    ) -> None:
        """Readings that are `judged` must all come from one gauge, and be its present value."""
        self._driver = driver = driver_of(connections[0])
        self._fixed_width = driver.has_fixed_width(line_of(connections[0], driver))
        self._may_be_anyones = connections[0].may_be_anyones
        self._judged, self._resolutions = judged, resolutions or {}
        self._source = Source.SIMULATED if connections[0].simulated else Source.GAUGE
        self._connections = {one.channel: one for one in connections}
        self._lanes: dict[int | None, _Lane] = {}
        self._guards: dict[object, DigitGuard] = {}
        self._is_channel_guessed = False
        self.channels = [one.channel for one in connections if one.channel is not None]

    def convert(self, said: Iterable[messages.Message]) -> list[Heard]:
        heard: list[Heard] = []
        lanes, source = self._lanes, self._source
        # Where nothing is judged, readings may come by the thousand.
        is_guarded = self._judged or (self._driver.fixed_decimals and not self._fixed_width)
        for message in said:
            channel = message.channel
            if self.channels and channel is not None and channel not in self.channels:
                heard += self._from_other_channel(message)
            elif isinstance(message, messages.Notice):
                heard.append(GaugeEvent(message.event, notice_text(message), channel))
            elif message.hold and self._judged:
                held = phrase("The gauge is holding a peak. Set it to show the present value.")
                heard.append(GaugeEvent("hold", held, channel))
            else:
                value, lane = message.value, lanes.get(channel)
                if lane and message.unit is None and _has_jumped(lane.last, value):
                    jump = phrase(
                        "The reading has jumped 25.4 times. Was the mm/inch button pressed?"
                    )
                    heard.append(GaugeEvent("unit_jump", jump, channel))
                if not (lane and message.unit == lane.sent_unit and value.same_quantum(lane.last)):
                    lane = lanes[channel] = self._new_lane(message)
                lane.last = value
                raw, size = message.raw.decode("latin-1"), value * lane.factor
                reading = Reading(
                    size, lane.unit, source, raw, lane.step, channel, lane.assumed, message.hold
                )
                if is_guarded:
                    heard += self._guarded(reading, message)
                else:
                    heard.append(reading)
        return heard

    def _guarded(self, reading: Reading, message: messages.Reading) -> list[Heard]:
        """Refuses a line that may have lost a digit, and notes what the wire cannot show."""
        digits = self._digits_of(reading, message)
        if digits is Digits.SHORT:
            data, channel = messages.quoted(message.raw), message.channel
            short = phrase("{data} is shorter than expected, and may have lost a digit.", data=data)
            if not self._judged:
                return [GaugeEvent("short_line", short, channel), reading]
            again = phrase("It is not taken. Send it again.")
            return [GaugeEvent("unconfirmed", join(" ", [short, again]), channel)]
        if self._source is Source.SIMULATED:
            return [reading]
        unseen = {
            Caution.MODE: not (message.mode_told or self._driver.sends_mode),
            Caution.DIGITS: digits is Digits.UNPROVEN,
            Caution.CHANNEL: self._is_channel_guessed,
            Caution.GAUGE: self._may_be_anyones,
        }
        return [replace(reading, cautions=tuple(one for one in unseen if unseen[one]))]

    def _digits_of(self, reading: Reading, message: messages.Reading) -> Digits:
        # A Millimar's line has one feature or three.
        key = message.channel, message.unit, message.raw.count(b";")
        if key not in self._guards:
            self._guards[key] = DigitGuard(
                fixed_width=self._fixed_width, fixed_decimals=self._driver.fixed_decimals
            )
        resolution = self._resolutions.get(self._connection_of(message))
        is_coarse = bool(resolution and reading.step and reading.step > resolution)
        return self._guards[key].check(message, is_coarse=is_coarse)

    def _connection_of(self, message: messages.Reading) -> Connection:
        return self._connections.get(message.channel) or next(iter(self._connections.values()))

    def _new_lane(self, message: messages.Reading) -> _Lane:
        if self._judged and not self.channels and message.channel is not None:
            self.channels = [message.channel]
            self._is_channel_guessed = message.channel != FIRST_CHANNEL
        known, driver, stated = message.unit, self._driver, self._connection_of(message).unit
        may_be_inches = stated in (None, "mm") or (stated == "um" and driver.has_dialects)
        assumed = not known and may_be_inches and driver.fixed_decimals
        return _Lane(message, known or stated or "mm", assumed)

    def _from_other_channel(self, message: messages.Message) -> list[Heard]:
        if self._driver.all_channels_at_once:
            return []
        text = phrase(
            "Channel {other} sent {data}, but channel {own} is being read{channel}.",
            data=messages.quoted(message.raw),
            channel=Remedy.CHANNEL.mention(),
            other=message.channel,
            own=", ".join(map(str, self.channels)),
        )
        return [GaugeEvent("other_channel", text)]


def notice_text(notice: messages.Notice) -> Text:
    remedies = {one.value: one.mention() for one in (Remedy.BAUD, Remedy.FRAMING, Remedy.UNIT)}
    fields: dict[str, object] = {**remedies, **notice.fields}
    if "driver" in fields:
        fields["driver"] = driver_name(str(fields["driver"]))
    return phrase(notice.template, **fields)


def _has_jumped(before: Decimal, after: Decimal) -> bool:
    if before.adjusted() == after.adjusted() or not (before and after):
        return False
    ratio = before / after
    if not (
        _LEAST_JUMP < ratio < _GREATEST_JUMP or _LEAST_JUMP * ratio < 1 < _GREATEST_JUMP * ratio
    ):
        return False
    return all(abs(value) >= _TELLING_STEPS * last_digit(value) for value in (before, after))
