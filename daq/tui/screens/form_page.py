"""A screen that is one form, with a hint for each field."""

from collections.abc import Iterable, Sequence

from textual import on
from textual.app import ComposeResult
from textual.widget import Widget
from textual.widgets import Input

from daq.errors import DaqError
from daq.language import _
from daq.tui.screens.page import Key, Page
from daq.tui.widgets.field_set import FieldSet


class FormPage(Page):
    AUTO_FOCUS = "Input, Picker"
    BINDINGS = [("enter", "submit")]

    def rows(self) -> Iterable[Widget]:
        raise NotImplementedError

    def submit(self) -> None:
        """Does the form's work and leaves it. If it raises, the error is shown on the form."""
        raise NotImplementedError

    def review(self) -> None:
        """Called after each edit. By default it clears the error."""
        self.form.show_problem(None)

    def keys(self) -> Sequence[Key]:
        return [("Enter", _("save")), ("↑↓", _("field")), ("←→", _("choose")), ("Esc", _("back"))]

    def body(self) -> ComposeResult:
        self.form = FieldSet(*self.rows(), footer_id="about")
        yield from (self.form, self.form.footer)

    @on(FieldSet.Changed)
    def _on_edit(self) -> None:
        self.review()

    @on(Input.Submitted)
    def action_submit(self) -> None:
        if not self.is_active:
            return
        try:
            self.submit()
        except DaqError as error:
            self.form.show_problem(error)
            if field := self.form.culprit(error):
                field.control.focus()
