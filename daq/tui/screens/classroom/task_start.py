"""A student's task before its run. Nothing of the task can be changed here."""

from collections.abc import Iterator, Sequence

from textual.widget import Widget

from daq.language import _
from daq.plans.no_pass_warning import no_pass_warning
from daq.reports.lines import Line, Style, fields, paragraph
from daq.reports.teaching.assignments import task_fields
from daq.tui.screens.form_page import FormPage
from daq.tui.screens.page import Key
from daq.tui.screens.run_start import started
from daq.tui.widgets.fields import text_field
from daq.tui.widgets.lines import Lines
from daq.tui.workplace import Workplace
from daq.workflows.classroom.assignment import Assignment, Student
from daq.workflows.classroom.tasks import cover_for, plan_for


class TaskStart(FormPage):
    def __init__(
        self, workplace: Workplace, assignment: Assignment, student: Student, lab: str, part: str
    ) -> None:
        super().__init__(workplace)
        self._assignment, self._student = assignment, student
        self._plan = plan_for(assignment, student, lab, workplace.context.temperatures)
        self._part = text_field(_("Part"), part, _("Its name or number, if it has one."))

    def heading(self) -> tuple[object, object]:
        return self._plan.title, ""

    def keys(self) -> Sequence[Key]:
        return [("Enter", _("start")), ("Esc", _("back"))]

    def rows(self) -> Iterator[Widget]:
        yield Lines(self._draw_task)
        if not (self._assignment.terms.simulated or self._student.tasks[self._plan.id].part):
            yield self._part

    def on_mount(self) -> None:
        self.form.warning = str(no_pass_warning(self._plan) or "")
        self.form.show_problem(None)

    def submit(self) -> None:
        simulated = self._assignment.terms.simulated
        cover = cover_for(self._student, self._plan.id, simulated=simulated, part=self._part.value)
        self.app.switch_screen(started(self.workplace, self._plan, cover))

    def _draw_task(self, width: int) -> list[Line]:
        aim = [*paragraph(self._plan.aim, width, Style.FAINT), []] if self._plan.aim else []
        return [*aim, *fields(task_fields(self._assignment, self._student, self._plan), width)]
