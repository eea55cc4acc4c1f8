"""A conversation with a gauge whose button has a way of its own, as a Sylvac's by Bluetooth."""

import time
from collections.abc import Iterable

from msgspec.structs import replace

from drivers.conversation import STALL_S, Conversation
from drivers.driver import Driver
from drivers.framing import Framer
from drivers.messages import N_, Message, Notice, PortFault, Reading, quoted
from drivers.transport import Button, Transport, button_of

# About two of the radio's intervals. A press that comes sooner may have been kept from before.
EARLY_S = 0.3
# In its economy mode, a Sylvac answers only about twice a second.
SLOWEST_ANSWER_S = 1.0


class ButtonConversation(Conversation):
    """An answer is never taken for a press here, nor a press for an answer."""

    def __init__(
        self,
        driver: Driver,
        transport: Transport,
        button: Button,
        *,
        interval_s: float,
        settle_s: float | None,
    ) -> None:
        self._button, self._button_framer = button, Framer()
        early_until = time.monotonic() + EARLY_S
        super().__init__(driver, transport, interval_s=interval_s, settle_s=settle_s)
        time.sleep(max(0, early_until - time.monotonic()))
        self._refusals = [_refused(line) for line in self._button_framer.feed(button.read(0))]
        self._pressed_at = time.monotonic()

    def ask(self, wait_s: float, channel: int | None = None) -> list[Message]:
        return self._with_hold(super().ask(wait_s, channel))

    def query(self, command: bytes | None, wait_s: float, *, prompt: bool = False) -> list[Notice]:
        return super().query(command, max(wait_s, SLOWEST_ANSWER_S), prompt=prompt)

    def listen(self, wait_s: float) -> list[Message]:
        heard, self._refusals = self._refusals, []
        try:
            heard += self._button_lines(0 if heard else wait_s)
            # A reading that comes unasked among the answers is a late one, and no press.
            notices = (one for one in super().listen(0) if isinstance(one, Notice))
            heard += [one for one in notices if one.event != "unsure_press"]
        except PortFault:
            # Presses that came before a loss still count; the next read meets the fault.
            if not heard:
                raise
        return self._with_hold(heard)

    def presses(self, wait_s: float) -> list[Message]:
        return self.listen(wait_s)

    def _button_lines(self, wait_s: float) -> list[Message]:
        """Gives up a press whose end has not come. It might join the next, and make a number."""
        data, heard = self._button.read(wait_s), []
        unfinished = self._button_framer.unfinished
        if unfinished and time.monotonic() - self._pressed_at > STALL_S:
            heard, self._button_framer = [_refused(unfinished)], Framer()
        if data:
            self._pressed_at = time.monotonic()
        for line in self._button_framer.feed(data):
            heard += self.driver.decode(line) or [_refused(line)]
        return heard

    def _with_hold(self, messages: Iterable[Message]) -> list[Message]:
        hold, is_told = self._button.hold, self._button.tells_mode
        return [
            replace(one, hold=hold, mode_told=True) if is_told and isinstance(one, Reading) else one
            for one in messages
        ]


def converse(
    driver: Driver, transport: Transport, *, interval_s: float = 0, settle_s: float | None = None
) -> Conversation:
    """Starts the kind of conversation that the transport allows."""
    if button := button_of(transport):
        return ButtonConversation(
            driver, transport, button, interval_s=interval_s, settle_s=settle_s
        )
    return Conversation(driver, transport, interval_s=interval_s, settle_s=settle_s)


def _refused(line: bytes) -> Message:
    template = N_("{data} from the button may be old or damaged, and is not taken. Press it again.")
    return Notice(line, "unsure_press", template, {"data": quoted(line)})
