"""An assignment's students and their tasks. Each change is saved to its file at once."""

from collections.abc import Callable, Sequence
from functools import partial

from daq.language import _
from daq.reports.lines import table_cut_to
from daq.reports.teaching import assignments
from daq.reports.teaching.assignments import lab_name
from daq.tui.screens.classroom.student_table import StudentTable
from daq.tui.screens.classroom.task_forms import LabForm, ReferenceForm, TaskForm
from daq.tui.screens.classroom.terms_forms import TermsForm
from daq.tui.screens.export_dialogs import document_form
from daq.tui.screens.input_dialog import InputDialog
from daq.tui.screens.menu import Item
from daq.tui.screens.page import Key, Page
from daq.tui.widgets.fields import text_field
from daq.tui.workplace import Workplace
from daq.workflows.classroom import editing
from daq.workflows.classroom.assignment import Student
from daq.workflows.classroom.assignment_file import AssignmentFile
from daq.workflows.classroom.roster import Entrant
from daq.workflows.classroom.warnings import assignment_warnings

_LABS_SHOWN = 3


class TaskList(StudentTable):
    BINDINGS = [("f2", "add"), ("f3", "print"), ("f4", "for_all")]

    def __init__(
        self, workplace: Workplace, file: AssignmentFile, notes: Sequence[object] = ()
    ) -> None:
        """`notes` stand above the list until the assignment is first changed."""
        super().__init__(workplace)
        self._file, self._listed = file, file.assignment
        self._notes = [*notes, *assignment_warnings(file.assignment)]

    def heading(self) -> tuple[object, object]:
        assignment = self._file.assignment
        title = _("Assignment: {name}", name=assignments.class_name(assignment))
        return title, _("students: {count}", count=len(assignment.students))

    def keys(self) -> Sequence[Key]:
        return [
            ("Enter", _("change")),
            ("F2", _("add a student")),
            ("F3", _("print")),
            ("F4", _("for all")),
            ("Esc", _("back")),
        ]

    def items(self) -> Sequence[Item]:
        assignment = self._file.assignment
        whole = assignments.tasks_table(assignment)
        columns = [0, *range(3, min(3 + _LABS_SHOWN, len(whole.header)))]
        columns[1:1] = [1] * (len(assignment.groups) > 1)
        shown = assignments.with_columns(whole, columns)
        narrowest = dict.fromkeys(range(len(columns)), 8) | {0: 22}
        table = table_cut_to(self.table_width, shown.header, shown.rows, shown.align, narrowest)
        if assignment is not self._listed:
            self._listed, self._notes = assignment, [*assignment_warnings(assignment)]
        self.show_heading()
        rows = zip(assignment.students, self.under_notes(self._notes, table), strict=True)
        return [Item(row, partial(self._change, one), self._about(one)) for one, row in rows]

    def action_add(self) -> None:
        def add(name: str, group: str) -> None:
            self._file.save(editing.with_students(self._file.assignment, [Entrant(name, group)]))
            self.notify(_("{name} is added. Hand the file out again.", name=name), markup=False)

        self._ask_name(_("Add a student"), "", self._file.assignment.only_group, add)

    def action_print(self) -> None:
        document = assignments.tasks_document(self._file.assignment)
        self.app.push_screen(document_form(self.workplace, document))

    def action_for_all(self) -> None:
        choices = {
            _("Lab {number}: sizes, parts and instruments", number=lab.number): (
                self._opener(LabForm, lab)
            )
            for lab in self._file.assignment.labs
        }
        choices[_("Labs, mode, simulator, rule and heading")] = self._opener(TermsForm)
        self.choose(_("For the whole class"), choices)

    def _about(self, student: Student) -> str:
        tasks = (
            f"{lab_name(lab)}: {assignments.task_words(student, lab)}." for lab in student.tasks
        )
        return " ".join((_("Variant {number}.", number=student.variant), *tasks))

    def _change(self, student: Student) -> None:
        assignment, choices = self._file.assignment, {}
        for lab in assignment.labs:
            name = _("Lab {number}: sizes and part", number=lab.number)
            choices[name] = self._opener(TaskForm, lab, student)
            if not assignment.terms.simulated:
                name = _("Lab {number}: the part's reference sizes", number=lab.number)
                choices[name] = self._opener(ReferenceForm, lab, student)
        choices[_("Correct the name or the group")] = partial(self._rename, student)
        choices[_("Take off the roster")] = partial(self._confirm_removal, student)
        self.choose(student.full_name, choices)

    def _opener(self, form: Callable[..., Page], *arguments: object) -> Callable[[], object]:
        return lambda: self.app.push_screen(form(self.workplace, self._file, *arguments))

    def _rename(self, student: Student) -> None:
        def rename(name: str, group: str) -> None:
            self._file.save(editing.with_name(self._file.assignment, student, name, group))

        self._ask_name(_("Correct the name or the group"), student.name, student.group, rename)

    def _confirm_removal(self, student: Student) -> None:
        def remove() -> None:
            self._file.save(editing.without_student(self._file.assignment, student))
            self.list_items()

        question = _("Take {name} off the roster? Their protocols are kept.", name=student.name)
        self.choose(question, {_("No"): lambda: None, _("Take off the roster"): remove})

    def _ask_name(
        self, title: str, name: str, group: str, work: Callable[[str, str], None]
    ) -> None:
        fields = [text_field(_("Student"), name), text_field(_("Group"), group)]
        self.app.push_screen(InputDialog(title, fields, work))
