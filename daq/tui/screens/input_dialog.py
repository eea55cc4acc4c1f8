"""A small form over a screen, which runs some work and shows its outcome."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.message import Message
from textual.screen import ModalScreen, Screen
from textual.widgets import Input

from daq.errors import DaqError
from daq.language import _, in_sense
from daq.reports.document import Block, Paragraph
from daq.reports.lines import Line, Span, Style, paragraph
from daq.reports.terminal import block_lines
from daq.tui.notices import refusal
from daq.tui.widgets.field_set import FieldSet
from daq.tui.widgets.fields import Field
from daq.tui.widgets.lines import Lines

_STATUS_EVERY_S = 0.25
# What it gives is shown in the form's place. With nothing to show, the form closes.
Work = Callable[..., Sequence[Block] | None]


@dataclass
class Finished(Message):
    outcome: Sequence[Block] | DaqError | None


class InputDialog(ModalScreen[None]):
    """Asks for some fields and calls `work` with their texts, in a thread if it is `slow`."""

    AUTO_FOCUS = "Input, Picker"
    BINDINGS = [
        ("escape", "leave"),
        # With priority it would overtake the text that a scanner sends just before it.
        ("enter", "submit"),
        ("f2", "browse"),
    ]

    def __init__(
        self,
        title: str,
        fields: Sequence[Field],
        work: Work,
        *,
        slow: bool = False,
        about: str = "",
        status: Callable[[], str] = lambda: _("Working…"),
        first: Field | None = None,
        browser: Callable[[], Screen[None]] | None = None,
    ) -> None:
        """The cursor starts in the `first` field, if one is named. F2 opens the file `browser`."""
        super().__init__()
        self._first, self._browser = first, browser
        self._title, self._form, self._work = title, FieldSet(*fields), work
        self._slow, self._about, self._status = slow, about, status
        self._working = self._done = False
        # It is shown both before the work and with its outcome.
        self.warning = ""

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog"):
            yield Lines(lambda width: [*paragraph(self._title, width, Style.STRONG), []])
            yield self._form
            with VerticalScroll(can_focus=False):
                yield Lines(id="outcome")

    def on_mount(self) -> None:
        if self._first:
            self.set_focus(self._first.control)
        self._say([Paragraph(self._about, Style.FAINT)] if self._about else [])
        if self._slow:
            self.set_interval(_STATUS_EVERY_S, self._show_status)

    def action_leave(self) -> None:
        if self.is_active and not self._working:
            self.dismiss()

    def action_browse(self) -> None:
        if self._browser and self.is_active and not (self._working or self._done):
            self.app.push_screen(self._browser())

    @on(Input.Submitted)
    def action_submit(self) -> None:
        if self._done:
            self.action_leave()
        elif not self._working:
            values, self._working = [field.value for field in self._form.fields], True
            if self._slow:
                self._show_status()
                self.run_worker(lambda: self._carry_out(values), thread=True)
            else:
                self._carry_out(values)

    def on_finished(self, message: Finished) -> None:
        outcome, self._working = message.outcome, False
        if isinstance(outcome, DaqError):
            self._say([refusal(self._form.describe(outcome))])
        elif outcome:
            self._done = True
            self._form.display = False
            page = self.query_one("#outcome").query_ancestor(VerticalScroll)
            page.can_focus = True
            self.set_focus(page)
            self._say(outcome)
        else:
            self.action_leave()

    def _show_status(self) -> None:
        if self._working:
            self._say([Paragraph(self._status(), Style.DOUBT)])

    def _carry_out(self, values: Sequence[str]) -> None:
        try:
            self.post_message(Finished(self._work(*values)))
        except DaqError as error:
            self.post_message(Finished(error))

    def _say(self, blocks: Sequence[Block]) -> None:
        blocks = [*blocks, Paragraph(self.warning, Style.DOUBT)] if self.warning else blocks
        confirm = in_sense("a key|OK")
        keys = [Span("Enter", Style.STRONG), Span(f" {confirm}  ")]
        if self._browser and not self._done:
            keys += [Span("F2", Style.STRONG), Span(" " + _("choose from a list") + "  ")]
        keys += [] if self._done else [Span("Esc", Style.STRONG), Span(" " + _("back"))]

        def draw(width: int) -> list[Line]:
            return [*[[]] * bool(blocks and not self._done), *block_lines(blocks, width), [], keys]

        self.query_one("#outcome", Lines).show(draw)


def typed_path(text: str) -> Path:
    """Reads a typed path, without the quotes that Windows puts round a copied one."""
    return Path(os.path.expanduser(text.strip("\"'")))  # noqa: PTH111
