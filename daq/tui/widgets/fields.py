"""The rows of a form: a label, and a text or a choice."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.message import Message
from textual.widgets import Input, Label

from daq.errors import Remedy
from daq.language import Text, _
from daq.plans.named_choices import named_among
from daq.reports.lines import Line, Span, Style, paragraph
from daq.tui.widgets.lines import Lines
from daq.tui.widgets.ticks import Ticks

if TYPE_CHECKING:
    from daq.calculations import calculation
    from daq.plans import plan_file


@dataclass(frozen=True, slots=True)
class Option:
    value: str
    label: str
    remark: Span | None = None


class Picker(Lines, can_focus=True):
    BINDINGS = [("left", "turn(-1)"), ("right,space", "turn(1)")]

    class Changed(Message):
        """The user has turned to another option."""

    def __init__(self, options: Sequence[Option] = (), value: str = "") -> None:
        super().__init__(self._draw_choice)
        self._options = options
        self.value = value

    def offer(self, options: Sequence[Option], value: str) -> None:
        self._options, self.value = options, value
        self.show(self._draw_choice)

    def action_turn(self, by: int) -> None:
        values = [option.value for option in self._options]
        if values:
            self.offer(self._options, values[(values.index(self.value) + by) % len(values)])
            self.post_message(self.Changed())

    def on_click(self) -> None:
        self.action_turn(1)

    def _draw_choice(self, width: int) -> list[Line]:
        chosen = next((one for one in self._options if one.value == self.value), Option("", "—"))
        arrows = Span("◂▸ " if len(self._options) > 1 else "   ", Style.FAINT)
        lines = paragraph(chosen.label, width, lead=arrows)
        if chosen.remark:
            lines += paragraph(chosen.remark.text, width, chosen.remark.style, lead=Span("   "))
        return lines


class Field(Horizontal):
    """A row of a form. `key` is the parameter or the remedy that errors know it by."""

    def __init__(
        self, label: object, control: Input | Picker | Ticks, hint: object = "", *, key: str = ""
    ) -> None:
        super().__init__()
        self.key = key
        self.label = str(label)
        self.control = control
        self.hint = str(hint or "")

    def compose(self) -> ComposeResult:
        yield Label(self.label, markup=False)
        yield self.control

    @property
    def value(self) -> str:
        return self.control.value.strip()


def text_field(label: object, value: str, hint: object = "", *, key: str = "") -> Field:
    return Field(label, Input(value, compact=True), hint, key=key)


def replace_field(label: str) -> Field:
    """Asks whether to replace an existing file. Its value is empty for no."""
    ways = [Option("", _("leave it")), Option("replace", _("replace it"))]
    return Field(label, Picker(ways), key=Remedy.FORCE)


def with_labels(text: Text, fields: Sequence[Field]) -> str:
    """Names each remedy in the text by the field that has it for its key, if one has."""

    def as_field(remedy: str, _value: object) -> str | None:
        field = next((one for one in fields if one.key == remedy), None)
        return _("the field “{label}”", label=field.label.strip()) if field else None

    return str(text.worded(as_field))


def parameter_field(
    parameter: "calculation.Parameter | plan_file.Parameter", value: str, *, optional: bool = False
) -> Field:
    """The field for a parameter. If it has choices and is `optional`, one more leaves it empty."""
    label = parameter.label or parameter.name
    if not parameter.choices:
        return text_field(label, value, parameter.hint, key=parameter.name)
    if parameter.several:
        ticks = Ticks(parameter.choices, named_among(value, parameter.choices), value)
        return Field(label, ticks, parameter.hint, key=parameter.name)
    options = [Option("", "—")] * optional
    options += [Option(choice, str(words)) for choice, words in parameter.choices.items()]
    return Field(label, Picker(options, value), parameter.hint, key=parameter.name)
