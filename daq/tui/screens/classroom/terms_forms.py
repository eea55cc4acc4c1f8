"""The forms of a whole assignment: a new one, and the terms of one that exists."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from msgspec.structs import replace
from textual.widget import Widget

from daq.conformity.verdicts import Rule
from daq.errors import Remedy
from daq.language import _
from daq.reports.teaching.assignments import bench_word, mode_word
from daq.reports.words import RULE_NAMES
from daq.settings import letterhead_lines
from daq.tui.screens.form_page import FormPage
from daq.tui.screens.input_dialog import typed_path
from daq.tui.widgets.fields import Field, Option, Picker, text_field
from daq.tui.workplace import Workplace
from daq.workflows.classroom import editing
from daq.workflows.classroom.assignment import Terms
from daq.workflows.classroom.assignment_file import ENDINGS, AssignmentFile, write_assignment
from daq.workflows.classroom.last_opened import remember
from daq.workflows.classroom.roster import read_roster
from daq.workflows.classroom.tasks import usual_terms

_YES = "yes"


class _TermsForm(FormPage):
    def __init__(self, workplace: Workplace, terms: Terms, labs: str) -> None:
        super().__init__(workplace)
        self._terms = terms
        self._labs = text_field(_("Lab works"), labs, _("Their numbers, such as 4, 5 or 1-9."))
        modes = [Option(_YES, mode_word(True)), Option("", mode_word(False))]
        self._mode = Field(_("Mode"), Picker(modes, _YES * terms.study))
        benches = [Option(_YES, bench_word(True)), Option("", bench_word(False))]
        self._bench = Field(
            _("Measure with"),
            Picker(benches, _YES * terms.simulated),
            _("For real instruments, enter the sizes of your parts on the next screen."),
        )
        rules = [Option(one, _(RULE_NAMES[one])) for one in Rule]
        self._rule = Field(_("Decision rule"), Picker(rules, terms.rule))
        self._heading = text_field(
            _("Heading on paper"),
            " | ".join(terms.letterhead),
            _("The heading printed on the protocols. Use | to start a new line."),
        )

    def rows(self) -> Iterator[Widget]:
        yield from (self._labs, self._mode, self._bench, self._rule, self._heading)

    def terms(self) -> Terms:
        return replace(
            self._terms,
            study=bool(self._mode.value),
            simulated=bool(self._bench.value),
            rule=Rule(self._rule.value),
            letterhead=letterhead_lines(self._heading.value),
        )


class NewAssignment(_TermsForm):
    def __init__(
        self,
        workplace: Workplace,
        roster: Path,
        show: Callable[[AssignmentFile, Sequence[object]], object],
    ) -> None:
        """`show` is called with the file once it is written, and with notes on it."""
        super().__init__(workplace, usual_terms(workplace.settings), "")
        self._roster, self._show = roster, show
        self._group = text_field(_("Group"), "", _("Only if the roster does not give it."))
        self._sheet = text_field(
            _("Sheet"), "", _("Only if the workbook has several."), key=Remedy.SHEET
        )
        self._file = text_field(
            _("The assignment's file"),
            roster.stem + ENDINGS[0],
            _("It is written beside the roster. Give this one file to all the students."),
        )

    def heading(self) -> tuple[object, object]:
        return _("New assignment"), self._roster.name

    def rows(self) -> Iterator[Widget]:
        yield from (*super().rows(), self._group, self._sheet, self._file)

    def submit(self) -> None:
        ids = editing.lab_ids(self._labs.value)
        roster = read_roster(
            self._roster, ids, group=self._group.value, sheet=self._sheet.value or None
        )
        catalogue = self.workplace.context.catalogue
        assignment = editing.new_assignment(roster.entrants, ids, self.terms(), catalogue)
        path = self._roster.parent / typed_path(self._file.value)
        if self._file.value and path.suffix.lower() not in ENDINGS:
            path = path.with_name(path.name + ENDINGS[0])
        write_assignment(path, assignment)
        remember(self.workplace.settings, path)
        notes = [_("Written: {path}", path=path), *roster.notes]
        self._show(AssignmentFile(path), notes)


class TermsForm(_TermsForm):
    def __init__(self, workplace: Workplace, file: AssignmentFile) -> None:
        labs = ", ".join(lab.number for lab in file.assignment.labs)
        super().__init__(workplace, file.assignment.terms, labs)
        self._file = file
        sources = [
            Option("", _("as they are in the assignment")),
            Option(_YES, _("update them from this computer's catalogue")),
        ]
        self._instruments = Field(_("Instruments"), Picker(sources))

    def heading(self) -> tuple[object, object]:
        return _("Terms of the assignment"), self._file.path.name

    def rows(self) -> Iterator[Widget]:
        yield from (*super().rows(), self._instruments)

    def on_mount(self) -> None:
        self.form.warning = _("Work that was done on the old terms will be flagged in the book.")

    def submit(self) -> None:
        catalogue = self.workplace.context.catalogue if self._instruments.value else None
        changed = editing.with_terms(self._file.assignment, self.terms(), catalogue)
        self._file.save(editing.with_labs(changed, editing.lab_ids(self._labs.value)))
        self.app.pop_screen()
