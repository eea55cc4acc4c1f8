"""A student picks their name, sees their labs, and hands them in."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from daq.archive.names import name_key
from daq.archive.protocol import Protocol, Status
from daq.errors import DaqError
from daq.language import _
from daq.reports.lines import Span, Style, shortened, table_cut_to
from daq.reports.teaching.assignments import class_name, progress_note, progress_word, task_words
from daq.tui.notices import notify_error
from daq.tui.screens.classroom.hand_in_dialogs import HandInForm, file_form, server_form
from daq.tui.screens.classroom.task_start import TaskStart
from daq.tui.screens.dialogs import Question
from daq.tui.screens.file_choice import FileChoice
from daq.tui.screens.menu import Item, Menu, TableMenu
from daq.tui.screens.page import Key
from daq.tui.screens.protocol import ProtocolView
from daq.tui.screens.run_start import resumed
from daq.tui.workplace import Workplace
from daq.workflows.classroom.assignment import Assignment, Student
from daq.workflows.classroom.assignment_file import ENDINGS, read_assignment
from daq.workflows.classroom.attempt_choice import students_attempt
from daq.workflows.classroom.flags import departures
from daq.workflows.classroom.handing_in import attempts_of, ids_to_hand_in, left_out_of_hand_in
from daq.workflows.classroom.last_opened import remember, remembered
from daq.workflows.classroom.tasks import lab_file, told_parameters


class StudentChoice(TableMenu):
    BINDINGS = [("f2", "open_file")]

    def __init__(self, workplace: Workplace, path: Path | None = None, lab: str = "") -> None:
        """With a `lab`, its task opens as soon as the name is picked."""
        super().__init__(workplace)
        self._path, self._lab = path or remembered(workplace.settings, or_copy=True), lab
        self._assignment: Assignment | None = None

    def heading(self) -> tuple[object, object]:
        return _("My assignment"), class_name(self._assignment) if self._assignment else ""

    def keys(self) -> Sequence[Key]:
        return [*super().keys()[:2], ("F2", _("another assignment")), ("Esc", _("back"))]

    def invitation(self) -> str:
        return _("Type the first letters of your name")

    def on_mount(self) -> None:
        if self._path is None:
            self.action_open_file()

    def items(self) -> Sequence[Item]:
        if self._path is None:
            return [Item([Span(_("Open an assignment"))], self.action_open_file)]
        assignment = self._assignment or self._read(self._path)
        starts = [f" {word}" for word in name_key(self.typed).split()]
        found = [
            one
            for one in assignment.students
            if all(start in f" {name_key(one.name)}" for start in starts)
        ]
        rows = [[Span(one.name), Span(one.group, Style.FAINT)] for one in found]
        table = table_cut_to(
            self.table_width, [_("Student"), _("Group")], rows, "<<", {0: 20, 1: 8}
        )
        self.say("" if found else _("'{name}' is not on the roster.", name=self.typed))
        return [
            Item(row, partial(self._pick, assignment, one))
            for one, row in zip(found, self.under_header(table), strict=True)
        ]

    def action_open_file(self) -> None:
        def choose(path: Path) -> None:
            self._read(path)
            self._lab = ""
            self.app.pop_screen()

        self.app.push_screen(FileChoice(self.workplace, _("Open an assignment"), ENDINGS, choose))

    def _read(self, path: Path) -> Assignment:
        self._assignment, self._path = read_assignment(path), path
        remember(self.workplace.settings, path)
        self.show_heading()
        return self._assignment

    def _pick(self, assignment: Assignment, student: Student) -> None:
        self.app.push_screen(StudentTasks(self.workplace, assignment, student, self._lab))


class StudentTasks(Menu):
    outlasts_runs = True

    def __init__(
        self,
        workplace: Workplace,
        assignment: Assignment,
        student: Student,
        lab: str = "",
        part: str = "",
    ) -> None:
        """With a `lab`, its task opens at once."""
        super().__init__(workplace)
        self._assignment, self._student, self._lab, self._part = assignment, student, lab, part

    def heading(self) -> tuple[object, object]:
        return self._student.full_name, _("variant {number}", number=self._student.variant)

    def on_mount(self) -> None:
        if self._lab:
            self._start(self._lab, self._part)

    def items(self) -> Sequence[Item]:
        ways = (
            (
                _("Hand in by file"),
                file_form,
                _("Writes one file with your finished labs and exercises."),
            ),
            (
                _("Hand in by server"),
                server_form,
                _("Sends your labs and exercises, and brings their marks."),
            ),
        )
        return [
            *(self._lab_item(lab.id) for lab in self._assignment.labs),
            *(
                Item([Span(name)], partial(self._hand_in, form), about)
                for name, form, about in ways
            ),
        ]

    def _lab_item(self, lab: str) -> Item:
        attempts = attempts_of(self.workplace.archive, self._assignment, self._student, lab)
        latest = students_attempt(attempts)
        amiss = departures(latest, self._assignment, self._student) if latest else []
        word = progress_word(latest or next(iter(attempts), None), as_set=not amiss)
        room = self.app.size.width - 7 - len(word.text)
        title = shortened(lab_file(lab).content.title, room).ljust(room)
        told = told_parameters(self._assignment, self._student, lab)
        about = task_words(self._student, lab, told, labelled=True)
        about = " ".join(str(flag.text) for flag in amiss) or about
        about = progress_note(latest, attempts) or about
        return Item([Span(f"{title}  "), word], partial(self._open, lab, latest), about)

    def _open(self, lab: str, latest: Protocol | None) -> None:
        if latest is None:
            self._start(lab)
        elif latest.summary.status is Status.OPEN:
            self.app.push_screen(resumed(self.workplace, latest.summary.id))
        else:
            question = _("This lab is done. The teacher sees every attempt.")
            answers = [_("Open the protocol"), _("Do it again")]
            self.app.push_screen(Question(question, answers), partial(self._answered, lab, latest))

    def _answered(self, lab: str, latest: Protocol, answer: int | None) -> None:
        if answer:
            self._start(lab)
        elif answer is not None:
            self.app.push_screen(ProtocolView(self.workplace, latest))

    def _start(self, lab: str, part: str = "") -> None:
        try:
            task = TaskStart(self.workplace, self._assignment, self._student, lab, part)
            self.app.push_screen(task)
        except DaqError as error:
            notify_error(self, error)

    def _hand_in(self, form: HandInForm) -> None:
        ids = ids_to_hand_in(self.workplace.archive, self._assignment, self._student)
        left_out = left_out_of_hand_in(self.workplace.archive, self._assignment, self._student)
        dialog = form(self.workplace, self._assignment, self._student, ids)
        dialog.warning = str(left_out or "")
        self.app.push_screen(dialog)
