"""The teacher's way into a class: its assignment, its mark book, or a new one."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from daq.errors import InputError
from daq.language import _
from daq.reports.lines import Span, Style
from daq.reports.teaching.assignments import class_name
from daq.tui.screens.classroom.book import BookScreen
from daq.tui.screens.classroom.task_list import TaskList
from daq.tui.screens.classroom.terms_forms import NewAssignment
from daq.tui.screens.file_choice import FileChoice
from daq.tui.screens.menu import Item, Menu
from daq.workflows.classroom import assignment_file, roster
from daq.workflows.classroom.assignment_file import AssignmentFile
from daq.workflows.classroom.last_opened import remember, remembered


class TeacherMenu(Menu):
    def heading(self) -> tuple[object, object]:
        return _("The class"), ""

    def items(self) -> Sequence[Item]:
        path = remembered(self.workplace.settings, or_copy=False)
        return [
            *(self._of_assignment(path) if path else ()),
            Item(
                [Span(_("New assignment"))],
                self._choose_roster,
                _("From a sheet of names and groups: each student gets their own sizes."),
            ),
            Item([Span(_("Open an assignment"))], self._choose_assignment),
        ]

    def _of_assignment(self, path: Path) -> Iterator[Item]:
        try:
            file = AssignmentFile(path)
        except InputError as error:
            yield Item([Span(f"✗ {path.name}", Style.BAD)], self._choose_assignment, error.text)
            return
        name = class_name(file.assignment)
        yield self.page_item(
            _("Mark book: {name}", name=name),
            lambda workplace: BookScreen(workplace, file.assignment),
            _("Collect the work, mark it and print the book."),
        )
        yield self.page_item(
            _("Assignment: {name}", name=name),
            lambda workplace: TaskList(workplace, file),
            _("Students, sizes, parts and their reference sizes. The file is {path}", path=path),
        )

    def _choose_roster(self) -> None:
        def show(file: AssignmentFile, notes: Sequence[object]) -> None:
            self.app.switch_screen(TaskList(self.workplace, file, notes))

        def choose(path: Path) -> None:
            self.app.switch_screen(NewAssignment(self.workplace, path, show))

        title = _("The roster: a sheet of names and groups")
        self.app.push_screen(FileChoice(self.workplace, title, roster.ENDINGS, choose))

    def _choose_assignment(self) -> None:
        def choose(path: Path) -> None:
            remember(self.workplace.settings, AssignmentFile(path).path)
            self.app.pop_screen()

        title, endings = _("Open an assignment"), assignment_file.ENDINGS
        self.app.push_screen(FileChoice(self.workplace, title, endings, choose))
