"""A list in a form, of which any may be ticked."""

from collections.abc import Mapping, Sequence

from textual.containers import VerticalGroup
from textual.message import Message

from daq.reports.lines import Line, Span, Style, paragraph
from daq.tui.widgets.lines import Lines


class Tick(Lines, can_focus=True):
    BINDINGS = [("left,right,space", "toggle_tick")]

    class Changed(Message):
        """The user has set or cleared the tick."""

    def __init__(self, label: object, *, ticked: bool) -> None:
        super().__init__(self._draw_tick)
        self._label, self.ticked = label, ticked

    def action_toggle_tick(self) -> None:
        self.ticked = not self.ticked
        self.show(self._draw_tick)
        self.post_message(self.Changed())

    def on_click(self) -> None:
        self.action_toggle_tick()

    def _draw_tick(self, width: int) -> list[Line]:
        style = Style.PLAIN if self.ticked else Style.FAINT
        return paragraph(self._label, width, style, lead=Span("[✓] " if self.ticked else "[ ] "))


class Ticks(VerticalGroup):
    """A list of tick boxes. Its value stays `given`, as written, until the ticks change."""

    def __init__(self, choices: Mapping[str, object], ticked: Sequence[str], given: str) -> None:
        self._ticks = {name: Tick(label, ticked=name in ticked) for name, label in choices.items()}
        self._at_first, self._given = set(ticked), given
        super().__init__(*self._ticks.values())

    @property
    def value(self) -> str:
        ticked = [name for name, tick in self._ticks.items() if tick.ticked]
        return self._given if set(ticked) == self._at_first else ",".join(ticked)

    def focus(self, scroll_visible: bool = True) -> "Ticks":
        next(iter(self._ticks.values())).focus(scroll_visible)
        return self
