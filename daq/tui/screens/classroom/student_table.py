"""A table of students, in which a key or a row offers several things to do."""

from collections.abc import Callable, Mapping, Sequence

from textual.app import ComposeResult

from daq.errors import DaqError
from daq.reports.lines import Line, Style, paragraph
from daq.tui.notices import notify_error
from daq.tui.screens.dialogs import Question
from daq.tui.screens.menu import Menu
from daq.tui.widgets.lines import Lines

_MOST_LINES_OF_NOTES = 8


class StudentTable(Menu):
    def body(self) -> ComposeResult:
        yield Lines(id="columns")
        yield from super().body()

    def under_notes(self, notes: Sequence[object], table: list[Line]) -> list[Line]:
        """Shows the notes and the table's header, and gives its rows."""

        def draw(width: int) -> list[Line]:
            lines = [line for note in notes for line in paragraph(note, width, Style.DOUBT)]
            return [*lines[:_MOST_LINES_OF_NOTES], table[0]]

        self.query_one("#columns", Lines).show(draw)
        return table[1:]

    def choose(self, question: str, choices: Mapping[str, Callable[[], object]]) -> None:
        def act(answer: int | None) -> None:
            try:
                if answer is not None:
                    list(choices.values())[answer]()
            except DaqError as error:
                notify_error(self, error)

        self.app.push_screen(Question(question, list(choices)), act)
