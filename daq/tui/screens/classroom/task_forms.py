"""The forms of one lab: for the whole class, for one student, and of a part's reference sizes."""

from collections.abc import Iterator, Mapping

from textual.widget import Widget

from daq.language import _
from daq.reports.teaching.assignments import lab_name
from daq.tui.screens.form_page import FormPage
from daq.tui.widgets.fields import Field, Option, Picker, parameter_field, text_field
from daq.tui.workplace import Workplace
from daq.workflows.classroom import editing
from daq.workflows.classroom.assignment import Lab, Student
from daq.workflows.classroom.assignment_file import AssignmentFile
from daq.workflows.classroom.random_sizes import drawn_names
from daq.workflows.classroom.references import References, referable_results
from daq.workflows.classroom.tasks import bare_plan, catalogue_of, instrument_types, lab_file


class _SizesForm(FormPage):
    def __init__(
        self, workplace: Workplace, file: AssignmentFile, lab: Lab, values: Mapping[str, str]
    ) -> None:
        super().__init__(workplace)
        self._file, self._lab = file, lab
        self._parameters = lab_file(lab.id).content.parameters
        self._sizes = [parameter_field(one, values.get(one.name, "")) for one in self._parameters]


class LabForm(_SizesForm):
    """Edits a lab for the whole class. A size that is left empty is drawn for each student."""

    def __init__(self, workplace: Workplace, file: AssignmentFile, lab: Lab) -> None:
        parameters = lab_file(lab.id).content.parameters
        self._usual = {
            one.name: "" if one.name in drawn_names(lab.id) else one.default for one in parameters
        }
        super().__init__(workplace, file, lab, self._usual | lab.common)
        self._parts = text_field(
            _("Numbered parts"),
            ", ".join(lab.parts),
            _(
                "Such as 1-8. Students get them in turn. Enter each part's sizes in a student's "
                "task."
            ),
        )
        self._instruments = list(map(self._instrument_field, instrument_types(lab.id)))

    def heading(self) -> tuple[object, object]:
        return lab_name(self._lab.id), _("for the whole class")

    def rows(self) -> Iterator[Widget]:
        yield from (*self._sizes, self._parts, *self._instruments)

    def on_mount(self) -> None:
        self.form.warning = _(
            "An empty size is chosen at random for each student. A change gives out new tasks, "
            "and work done on the old ones will be flagged."
        )

    def submit(self) -> None:
        lab = Lab(
            id=self._lab.id,
            common={one.key: one.value for one in self._sizes if one.value != self._usual[one.key]},
            parts=editing.listed_numbers(self._parts.value),
            instruments=tuple(one.value for one in self._instruments if one.value),
        )
        self._file.save(editing.with_lab(self._file.assignment, lab))
        self.app.pop_screen()

    def _instrument_field(self, kind: str) -> Field:
        catalogue = catalogue_of(self._file.assignment.equipment)
        fitting = [one for one in catalogue.instruments.values() if one.type == kind]
        options = [Option("", _("whichever suits the size"))]
        options += [Option(one.id, f"{one.name}, {one.range_text}") for one in fitting]
        named = next((one.id for one in fitting if one.id in self._lab.instruments), "")
        hint = _("It is used for every size within its range.")
        return Field(_("Instrument"), Picker(options, named), hint)


class TaskForm(_SizesForm):
    def __init__(
        self, workplace: Workplace, file: AssignmentFile, lab: Lab, student: Student
    ) -> None:
        self._student, task = student, student.tasks[lab.id]
        super().__init__(workplace, file, lab, task.parameters)
        self._part = text_field(_("Part"), task.part, _("Its name or number, if it has one."))
        scopes = [
            Option("part", _("everyone who has this part")),
            Option("", _("this student alone")),
        ]
        self._scope = Field(_("These sizes are for"), Picker(scopes, "part" * bool(task.part)))

    def heading(self) -> tuple[object, object]:
        return lab_name(self._lab.id), self._student.full_name

    def rows(self) -> Iterator[Widget]:
        yield from (*self._sizes, self._part, self._scope)

    def submit(self) -> None:
        sizes = {one.key: one.value for one in self._sizes}
        changed = editing.with_task(
            self._file.assignment,
            self._student,
            self._lab,
            sizes,
            self._part.value,
            whole_part=bool(self._scope.value),
        )
        self._file.save(changed)
        self.app.pop_screen()


class ReferenceForm(FormPage):
    def __init__(
        self, workplace: Workplace, file: AssignmentFile, lab: Lab, student: Student
    ) -> None:
        super().__init__(workplace)
        self._references = References(workplace.settings)
        self._plan, part = bare_plan(file.assignment, student, lab.id), student.tasks[lab.id].part
        kept = {
            one.name: one.unit.show(one.value) for one in self._references.of_part(lab.id, part)
        }
        hint = _("The size as you have measured it. It stays on this machine.")
        self._part = text_field(_("Part"), part, _("The number that is marked on it."))
        self._sizes = [
            text_field(one.title, str(kept.get(one.name, "")), hint, key=one.name)
            for one in referable_results(self._plan)
        ]

    def heading(self) -> tuple[object, object]:
        return _("Reference sizes"), lab_name(self._plan.id)

    def rows(self) -> Iterator[Widget]:
        yield from (self._part, *self._sizes)

    def on_mount(self) -> None:
        if self._part.value:
            self.call_after_refresh(self._sizes[0].control.focus)

    def submit(self) -> None:
        sizes = {one.key: one.value for one in self._sizes}
        self._references.enter(self._plan, self._part.value, sizes)
        self.app.pop_screen()
