"""The one form on screen: its fields, the keys that move among them, and its hints and errors."""

from dataclasses import dataclass

from textual import events, on
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Input

from daq.errors import DaqError, ParameterError
from daq.language import Text
from daq.reports.lines import Line, Style, paragraph
from daq.tui.widgets.fields import Field, Picker, with_labels
from daq.tui.widgets.lines import Lines
from daq.tui.widgets.ticks import Tick


class FieldSet(VerticalScroll, can_focus=False):
    """Rows of a form. The screen places `footer`, which shows the error and the field's hint."""

    BINDINGS = [
        Binding("up", "app.focus_previous", priority=True),
        Binding("down", "app.focus_next", priority=True),
    ]

    @dataclass
    class Changed(Message):
        """A field has been edited."""

    def __init__(self, *rows: Widget, id: str | None = None, footer_id: str = "hint") -> None:
        super().__init__(*rows, id=id)
        self.footer = Lines(id=footer_id)
        self._hint = self._problem = ""
        self._announced: list[str] = []
        # Stands in the footer whenever there is no error.
        self.warning = ""

    @property
    def fields(self) -> list[Field]:
        return [row for row in self.children if isinstance(row, Field)]

    def culprit(self, error: DaqError) -> Field | None:
        """The field that holds the bad input, if the error says which."""
        return self._with_key(error.name) if isinstance(error, ParameterError) else None

    def describe(self, error: DaqError) -> str:
        """Words an error with the labels of the fields that caused it or would settle it."""
        if isinstance(error, ParameterError) and (field := self.culprit(error)):
            return f"{field.label.strip()}: {error.reason}"
        return self.worded(error.text)

    def worded(self, text: Text) -> str:
        """Names each remedy in the text by its field, if the form has that field."""
        return with_labels(text, self.fields)

    def show_problem(self, error: DaqError | None) -> None:
        self._problem = f"✗ {self.describe(error)}" if error else ""
        self.footer.show(self._draw_footer)

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        hints = (one.hint for one in event.widget.ancestors if isinstance(one, Field))
        self._hint = next(hints, "")
        self.footer.show(self._draw_footer)

    def on_input_changed(self) -> None:
        """Announces an edit only if a text has changed since the last announcement.

        Each field also reports when it appears, and a cable types faster than a form is reviewed.
        """
        texts = [one.value for one in self.query(Input)]
        if texts != self._announced:
            self._announced = texts
            self._announce_change()

    @on(Picker.Changed)
    @on(Tick.Changed)
    def _announce_change(self) -> None:
        self.post_message(self.Changed())

    def _with_key(self, key: str) -> Field | None:
        return next((field for field in self.fields if field.key == key), None)

    def _draw_footer(self, width: int) -> list[Line]:
        lines = paragraph(self._problem, width, Style.BAD) if self._problem else []
        if self.warning and not lines:
            lines = paragraph(f"! {self.warning}", width, Style.DOUBT)
        if self._hint or not lines:
            lines += paragraph(self._hint, width, Style.FAINT)
        return lines
