"""The form of an instrument or of a set of gauge blocks."""

from collections.abc import Callable, Sequence
from functools import partial

from textual.app import ComposeResult
from textual.widgets import Input

from daq.language import _
from daq.reports.lines import Line, Style, paragraph
from daq.tui.screens.form_page import FormPage
from daq.tui.widgets.fields import Field, Option, Picker
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace
from daq.workflows.catalogue_forms.form import CatalogueForm, Equipment
from daq.workflows.catalogue_forms.rows import Row


class EchoedField(Field):
    """A field that says beside it how its text was understood."""

    def __init__(self, row: Row, text: str) -> None:
        options = [Option(value, str(words)) for value, words in row.choices.items()]
        control = Picker(options, text) if options else Input(text, compact=True)
        super().__init__(row.label, control, row.hint, key=row.key)
        self._echo = Lines()
        self._echo.add_class("echo")

    def compose(self) -> ComposeResult:
        yield from super().compose()
        yield self._echo

    def echo(self, said: str, style: Style) -> None:
        self._echo.display = bool(said)
        self._echo.show(partial(_echo_lines, said, style))


class CatalogueFormScreen(FormPage):
    AUTO_FOCUS = "Input"

    def __init__(
        self, workplace: Workplace, form: CatalogueForm, saved: Callable[[Equipment], None]
    ) -> None:
        super().__init__(workplace)
        self._form, self._saved = form, saved
        self._fields = [EchoedField(row, form.texts[row.key]) for row in form.rows]

    @property
    def _texts(self) -> dict[str, str]:
        return {field.key: field.value for field in self._fields}

    def heading(self) -> tuple[object, object]:
        what = _("Measuring instrument") if self._form.is_instrument else _("Set of gauge blocks")
        return what, _("changing your entry") if self._form.changes else _("a new entry")

    def rows(self) -> Sequence[EchoedField]:
        return self._fields

    def on_mount(self) -> None:
        self.review()

    def review(self) -> None:
        texts = self._texts
        review = self._form.review(texts)
        # A field that is still empty is no mistake until the form is saved.
        problems = {one.name: one for one in review.problems if texts.get(one.name)}
        for field in self._fields:
            field.display = field.key in review.understood
            if field.key in problems:
                field.echo("✗", Style.BAD)
            else:
                field.echo(review.understood.get(field.key, ""), Style.ZONE)
        self.form.show_problem(next(iter(problems.values()), None))

    def submit(self) -> None:
        self._saved(self._form.save(self.workplace.settings.path("instruments"), self._texts))
        self.app.pop_screen()


def _echo_lines(said: str, style: Style, width: int) -> list[Line]:
    return [line for part in said.splitlines() for line in paragraph(part, width, style)]
