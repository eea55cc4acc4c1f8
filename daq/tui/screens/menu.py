"""A screen that is a list to choose from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Input, OptionList

from daq.errors import DaqError
from daq.language import _
from daq.reports.lines import Line, Span, Style, paragraph
from daq.tui.screens.page import Key, Page
from daq.tui.widgets.lines import Lines, content
from daq.tui.workplace import Workplace

_LIST_KEYS = {
    "up": "cursor_up",
    "down": "cursor_down",
    "pageup": "page_up",
    "pagedown": "page_down",
    "enter": "select",
}


@dataclass(frozen=True, slots=True)
class Item:
    label: Line
    act: Callable[[], object]
    about: object = ""


class Menu(Page):
    _items: Sequence[Item] = ()

    def items(self) -> Sequence[Item]:
        raise NotImplementedError

    @property
    def table_width(self) -> int:
        return self.app.size.width - 5

    def page_item(self, label: object, page: Callable[[Workplace], Page], about: object) -> Item:
        return Item([Span(str(label))], lambda: self.app.push_screen(page(self.workplace)), about)

    def keys(self) -> Sequence[Key]:
        return [("↑↓", _("choose")), ("Enter", _("open")), ("Esc", _("back"))]

    def body(self) -> ComposeResult:
        yield OptionList(compact=True)
        yield Lines(id="about")

    def on_screen_resume(self) -> None:
        self.list_items(keep_place=True)

    def list_items(self, *, keep_place: bool = False) -> None:
        options = self.query_one(OptionList)
        count = len(self._items)
        try:
            self._items = self.items()
        except DaqError as error:
            self._items = ()
            self.say(error.text, Style.BAD)
        place = (options.highlighted or 0) if keep_place and count == len(self._items) else 0
        options.set_options([content([item.label]) for item in self._items])
        options.highlighted = place if self._items else None

    def say(self, text: object, style: Style = Style.FAINT) -> None:
        self.query_one("#about", Lines).show(lambda width: paragraph(text, width, style))

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        if event.option_index < len(self._items):
            self.say(self._items[event.option_index].about or "")

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        # A second Enter may arrive before the next screen has covered this one.
        if self.is_active:
            try:
                self._items[event.option_index].act()
            except DaqError as error:
                self.say(error.text, Style.BAD)


class TableMenu(Menu):
    """A table to choose a row from, under a field that takes what is typed."""

    AUTO_FOCUS = "Input"
    BINDINGS = [
        Binding(key, f"in_list('{does}')", priority=True) for key, does in _LIST_KEYS.items()
    ]

    def invitation(self) -> str:
        raise NotImplementedError

    @property
    def typed(self) -> str:
        return self.query_one(Input).value.strip()

    def body(self) -> ComposeResult:
        yield Input(placeholder=self.invitation(), compact=True, id="search")
        yield Lines(id="columns")
        yield from super().body()

    def under_header(self, table: list[Line]) -> list[Line]:
        """Shows the table's header, and gives its rows."""
        self.query_one("#columns", Lines).show(lambda width: table[:1])
        return table[1:]

    def on_input_changed(self) -> None:
        self.list_items()

    async def action_in_list(self, action: str) -> None:
        await self.query_one(OptionList).run_action(action)
