"""What every screen has: a heading above, and its keys below."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from textual import events
from textual.app import ComposeResult
from textual.screen import Screen
from textual.widget import Widget

from daq.language import _
from daq.reports.lines import Line, Span, Style, plain, shortened
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace

if TYPE_CHECKING:
    from daq.bench.readings import Reading

Key = tuple[str, str]


class Page(Screen[None]):
    BINDINGS = [("escape", "app.pop_screen")]
    # A gauge may send a reading to it at any moment, even while a report or a dialog covers it.
    takes_readings = False
    # A run that was started from it comes back to it, and not to the home screen.
    outlasts_runs = False
    # How many rows its keys may take.
    key_rows = 1

    def __init__(self, workplace: Workplace) -> None:
        super().__init__()
        self.workplace = workplace

    def heading(self) -> tuple[object, object]:
        """Returns the texts at the left and at the right of the heading."""
        raise NotImplementedError

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def keys(self) -> Sequence[Key]:
        """Lists each key with what it does. On a narrow screen the last ones are left out."""
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        yield Lines(self._draw_heading, id="heading")
        yield from self.body()
        yield Lines(self._draw_keys, id="keys")

    def _on_screen_resume(self, event: events.ScreenResume) -> None:
        """Restyles only the row that has the focus. Textual would restyle every widget."""
        event.refresh_styles = False
        if self.focused and isinstance(row := self.focused.parent, Widget):
            row.update_node_styles(animate=False)

    def come_forward(self) -> None:
        """Closes whatever covers this screen."""
        while self in self.app.screen_stack[:-1]:
            self.app.pop_screen()

    def refuse_stray(self, sent: "Reading | str") -> None:
        """Says that a reading has come when no run can take it."""
        self.app.clear_notifications()
        value = sent if isinstance(sent, str) else sent.unit.show(sent.value)
        refusal = _("Not taken: {value}. Nothing is being measured now.", value=value)
        self.app.notify(refusal, severity="error", markup=False)
        self.app.bell()

    def show_heading(self) -> None:
        self.query_one("#heading", Lines).show(self._draw_heading)

    def show_keys(self) -> None:
        self.query_one("#keys", Lines).show(self._draw_keys)

    def _draw_heading(self, width: int) -> list[Line]:
        title, about = self.heading()
        left = shortened(title, width)
        room = max(0, width - len(left) - 2)
        return [[Span(left, Style.STRONG), Span("  " + shortened(about, room).rjust(room))]]

    def _draw_keys(self, width: int) -> list[Line]:
        rows: list[Line] = [[]]
        for key, action in self.keys():
            if len(f"{plain(rows[-1])}{key} {action}") > width:
                rows.append([])
            rows[-1] += [Span(key, Style.STRONG), Span(f" {action}  ")]
        return rows[: self.key_rows]
