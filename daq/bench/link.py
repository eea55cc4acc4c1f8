"""The link to one port and the gauges on it. It is opened by `with`, as often as need be."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import Self

from msgspec import structs

from daq.bench.connections import FIRST_CHANNEL, NEVER_SENT, Resolutions, driver_of, line_of
from daq.bench.conversion import Converter, notice_text
from daq.bench.instruments import Connection
from daq.bench.readings import GaugeEvent, Heard, Reading
from daq.errors import GaugeError, Remedy
from daq.language import N_, Text, phrase
from daq.notation import Figures
from daq.quantities.lengths import MICROMETRE
from drivers import messages, ports
from drivers.adapters import Adapter
from drivers.button_conversation import converse
from drivers.harmful_commands import is_harmful
from drivers.inquiry import Inquiry
from drivers.opening import open_transport
from drivers.parity import TRIAL
from drivers.tap import Tap
from drivers.transport import Characteristics

ANSWER_WAIT_S = 1.0
_COMMAND_WAIT_S = 0.5
# Finding a Bluetooth gauge takes seconds, in which its button is not heard.
LOOKING = phrase("Looking for the gauge by Bluetooth")


class Link:
    """Raises GaugeError when the port cannot be opened or is lost."""

    def __init__(
        self,
        *connections: Connection,
        judged: bool = True,
        tapped: bool = False,
        resolutions: Resolutions | None = None,
    ) -> None:
        """Several connections are channels of one port; the first gives the line's settings."""
        self.connections = connections
        self.connection = connection = connections[0]
        self.driver = driver_of(connection)
        self._line = line_of(connection, self.driver)
        least_s = self.driver.least_interval_s(self._line)
        self.interval_s = max(
            least_s if one.interval is None else one.interval for one in connections
        )
        self.streams = self.driver.streams and not connection.listen
        self.polls = self.is_open = False
        # The port that was found at the last attempt to open it.
        self.device: str | None = None
        # Set this to ask and zero only one of several channels.
        self.only_channel: int | None = None
        self.tap: Tap | None = None
        self.judged, self._tapped = judged, tapped
        self._converter = Converter(connections, judged=judged, resolutions=resolutions)
        self._adapter = Adapter(connection.usb_serial, connection.usb_location, connection.usb_twin)
        self._port_name = connection.port or ""

    def __enter__(self) -> Self:
        self.open()
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def open(self) -> None:
        connection = self.connection
        with port_faults(), ExitStack() as on_failure:
            self.device = None
            self._refuse_harmful_request()
            port, adapter = self._find_port()
            self.device = port.device
            transport = open_transport(port.device, self._line, _characteristics(connection))
            on_failure.callback(transport.close)
            self.tap = Tap(transport) if self._tapped else None
            self._conversation = converse(
                self.driver,
                self.tap or transport,
                interval_s=self.interval_s,
                settle_s=max(
                    (one.settle for one in self.connections if one.settle is not None), default=None
                ),
            )
            self.polls = self._conversation.can_ask and not connection.listen
            if self.polls and self.judged and self.driver.channels and not self.channels:
                self._converter.channels = [FIRST_CHANNEL]
            self._inquiry = Inquiry(
                self._conversation,
                connection.unit,
                _COMMAND_WAIT_S,
                may_ask=self.polls,
                unit_checked=connection.unit_checked,
            )
            self._inquiry.meet()
            self._port_name, self._adapter = port.device, adapter
            on_failure.pop_all()
        self.is_open = True

    def find_port(self) -> ports.Port:
        """The port that `open` would use. It is not opened."""
        with port_faults():
            return self._find_port()[0]

    def close(self) -> None:
        if self.is_open:
            self.is_open = False
            self._conversation.close()

    @property
    def channels(self) -> list[int]:
        return self._converter.channels

    @property
    def answers(self) -> bool:
        """Whether a reading can be had with nobody pressing the gauge's button."""
        return self.polls or self.streams

    @property
    def can_zero(self) -> bool:
        return not self.connection.listen and self._zero_command is not None

    @property
    def hides_mode(self) -> bool:
        """Whether the gauge has no way to tell of a held peak. A simulated one never holds any."""
        is_asked = self.polls and self.driver.mode_request
        may_tell = is_asked or self.driver.sends_mode or self.connection.by_bluetooth
        return not (may_tell or self.connection.simulated)

    @property
    def unit_warning(self) -> Text | None:
        if self.driver.sends_unit or not self._inquiry.assumes_unit:
            return None
        return phrase(
            "Where the gauge sends no unit, millimetres are assumed{unit}.",
            unit=Remedy.UNIT.mention(),
        )

    def ask(self, wait_s: float = ANSWER_WAIT_S) -> list[Heard]:
        """An answer from each channel, or the next line of a stream. Nothing after silence."""
        asked = self._asked_channels
        said: list[messages.Message] = []
        with port_faults():
            for channel in asked[:1] if self.driver.all_channels_at_once else asked:
                said += self._conversation.ask(wait_s, channel)
        return self._converter.convert(self._inquiry.explain(said, asked=True))

    def listen(self, wait_s: float) -> list[Heard]:
        with port_faults():
            return self._converter.convert(self._inquiry.explain(self._conversation.listen(wait_s)))

    def presses(self, wait_s: float) -> list[Heard]:
        """Events, and the readings that the data button sent. A stream's lines are no presses."""
        with port_faults():
            said = self._inquiry.explain(self._conversation.presses(wait_s))
        heard = self._converter.convert(said)
        return [one for one in heard if isinstance(one, GaugeEvent)] if self.streams else heard

    def zero(self) -> Heard:
        """Sends the zero command. Returns the zero that is then read, or why there is none."""
        # A first answer shows how the gauge and its adapter must be spoken to.
        self._ask_until(lambda heard: isinstance(heard, Reading))
        if (command := self._zero_command) is None or is_harmful(command):
            return _not_zeroed(phrase(NEVER_SENT if command else N_("It has no command for zero.")))
        with port_faults():
            answers = self._conversation.query(command, _COMMAND_WAIT_S)
        if refusals := [one for one in answers if one.event == "bad_request"]:
            return _not_zeroed(notice_text(refusals[0]))
        shown = self._ask_until(lambda heard: isinstance(heard, GaugeEvent) or _is_zero(heard))
        if isinstance(shown, GaugeEvent):
            return structs.replace(_not_zeroed(shown.message), upsets_zero=True)
        if _is_zero(shown):
            return shown
        value = shown.unit.show(shown.value)
        reason = phrase("It reads {value}, and may have recalled a preset.", value=value)
        return structs.replace(_not_zeroed(reason), upsets_zero=True, shown=shown)

    def silence(self, seconds: float, last_event: GaugeEvent | None = None) -> Text:
        fields = {"port": self._port_name, "seconds": Figures(f"{seconds:g}")}
        unended = self._conversation.unended(seconds)
        if reason := (notice_text(unended) if unended else last_event and last_event.message):
            return phrase("{port}: no reading in {seconds} s. {reason}", reason=reason, **fields)
        request = self.driver.request(self._channel) if self.polls else None
        if isinstance(request, bytes):
            return phrase(
                "{port}: sent {request} and nothing came back in {seconds} s. Is the gauge on? "
                "`daq instruments probe {port}` tries other settings.",
                request=messages.quoted(request),
                **fields,
            )
        return phrase("{port}: nothing came in {seconds} s. Is the gauge on?", **fields)

    @property
    def _asked_channels(self) -> list[int | None]:
        return (
            [*self.channels] if self.channels and self.only_channel is None else [self.only_channel]
        )

    @property
    def _channel(self) -> int | None:
        return self._asked_channels[0]

    def _find_port(self) -> tuple[ports.Port, Adapter]:
        """Finds the port by its adapter once that is known, since ports swap names."""
        if not self._adapter.is_known:
            port = ports.port_named(self._port_name)
            return port, Adapter.behind(port, ports.list_ports() if port.usb_id else ())
        listed = ports.list_ports()
        self._adapter = self._adapter.noting_twins(listed)
        port = self._adapter.find(listed, self._port_name)
        return port, replace(self._adapter, socket=port.usb_location)

    @property
    def _zero_command(self) -> bytes | None:
        driver = self._inquiry.driver if self.is_open else self.driver
        return driver.zero_command(self._channel)

    def _ask_until(self, is_enough: Callable[[Heard], bool]) -> Heard:
        """Asks a few times, since a gauge may be slow to follow a command."""
        for _attempt in TRIAL:
            own = [one for one in self.ask() if one.channel in (None, self._channel or one.channel)]
            last = own[-1] if own else GaugeEvent("silence", self.silence(ANSWER_WAIT_S))
            if is_enough(last):
                break
        return last

    def _refuse_harmful_request(self) -> None:
        for request in map(self.driver.request, [*self.channels, *self._asked_channels]):
            if isinstance(request, bytes) and is_harmful(request):
                fields = {"data": messages.quoted(request), "reason": phrase(NEVER_SENT)}
                raise GaugeError(Text("{data}: {reason}").fill(**fields))


def bare_name_warning(connection: Connection) -> Text | None:
    """A bare name finds a neighbour's gauge if one's own is asleep."""
    if not connection.may_be_anyones:
        return None
    return phrase(
        "{port} may be a neighbour's gauge. To be sure of it, give the port with its address, as "
        "`daq instruments scan` prints it, or connect the gauge again under Instruments.",
        port=connection.port,
    )


def _characteristics(connection: Connection) -> Characteristics | None:
    notify = connection.ble_notify
    return Characteristics(notify, connection.ble_write) if notify else None


def _is_zero(reading: Reading) -> bool:
    """The last digit may flicker, and a finer one than micrometres always does."""
    return abs(reading.value) <= max(reading.step or 0, MICROMETRE)


def _not_zeroed(reason: Text) -> GaugeEvent:
    text = phrase("The gauge is not set to zero. {reason} Use its own button.", reason=reason)
    return GaugeEvent("not_zeroed", text)


@contextmanager
def port_faults() -> Iterator[None]:
    try:
        yield
    except messages.PortFault as fault:
        raise GaugeError(fault.template, **fault.fields) from fault
