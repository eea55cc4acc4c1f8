"""The field that a value is typed into, by a person or by a cable in keyboard mode."""

from dataclasses import dataclass

from textual import events
from textual.geometry import Size
from textual.message import Message
from textual.reactive import Reactive
from textual.widgets import Input
from textual.widgets.input import Selection

from daq.quantities.answers import remark_in

_LEAVING_KEYS = ("escape", "up", "down", *(f"f{number}" for number in range(2, 10)))


class ReadingField(Input):
    # Its size never follows its text, so a key need not lay the whole screen out again.
    virtual_size = Reactive(Size(0, 0), layout=False)

    @dataclass
    class Entered(Message):
        text: str

    @dataclass
    class Arrow(Message):
        is_right: bool

    def __init__(self) -> None:
        super().__init__(compact=True)
        # It has the focus all day, and each blink is a redrawing.
        self.cursor_blink = False
        self._refused = self._begun = ""
        # While it has no text of its own to move in, an arrow is an answer.
        self.takes_answer = False

    @property
    def has_begun_answer(self) -> bool:
        """Whether it holds a bad answer, to which a remark may still be added."""
        return bool(self._begun) and self.value.startswith(self._begun)

    @property
    def _has_only_answer(self) -> bool:
        return self.has_begun_answer and self.value.strip() == self._begun

    def on_key(self, event: events.Key) -> None:
        # Input submits through a binding, which lets a fast cable's next digits get in first.
        if event.key == "enter" or (event.key == "tab" and self.value):
            event.stop()
            event.prevent_default()
            self._send()
        elif event.key in ("left", "right") and self._has_only_answer:
            # Taking the answer back passes nothing, so a stray arrow can do no harm.
            event.stop()
            event.prevent_default()
            if event.key == "right":
                self.clear()
        elif (
            self.takes_answer
            and event.key in ("left", "right")
            and self.value in ("", self._refused)
            and not self.has_begun_answer
        ):
            event.stop()
            event.prevent_default()
            self.clear()
            self.post_message(self.Arrow(event.key == "right"))
        elif self.has_begun_answer and event.key in _LEAVING_KEYS:
            # The answer has been given, and only its remark is unfinished.
            event.stop()
            event.prevent_default()
            if event.key == "f2":
                self.clear()
            else:
                self._send()

    def on_paste(self, event: events.Paste) -> None:
        """Sends each pasted line as a value. A plain `Input` would keep only the first."""
        event.stop()
        event.prevent_default()
        *whole, rest = event.text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
        for line in filter(str.strip, whole):
            self.replace(line, *self.selection)
            self._send()
        self.replace(rest, *self.selection)

    def begin_with(self, text: str) -> None:
        """Puts text before whatever has been typed meanwhile."""
        self.value, self._begun = text + self.value, text.strip()
        self.action_end()

    def give_back(self, text: str) -> None:
        """Puts a refused value back, to be corrected or typed over. Refused again, it is gone."""
        self._refused = "" if text == self._refused else text
        if self.value:
            return
        # Only the remark is typed over, and the bad answer before it stays.
        remark = remark_in(text) if self.takes_answer else ""
        answer = text.rstrip().removesuffix(remark) if remark else ""
        self.value, self._begun = self._refused or answer, answer.strip()
        self.selection = Selection(len(answer), len(self.value))

    def drop_refused(self) -> None:
        """Clears a refused value, so that it is not carried to another step."""
        if self.value == self._refused and self.selected_text:
            self.clear()

    def _send(self) -> None:
        self.post_message(self.Entered(self.value))
        self.clear()
