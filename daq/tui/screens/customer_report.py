"""The report for a customer on screen, and the form that saves it."""

from pathlib import Path

from daq.archive.store import Archive
from daq.files.writing import file_name
from daq.language import _
from daq.reports.customer.contents import Contents
from daq.reports.customer.inspector_fields import QUESTIONS
from daq.reports.customer.on_screen import screen_document
from daq.reports.customer.output_file import ENDINGS, save_report
from daq.reports.document import Document
from daq.reports.paper.job import Job
from daq.tui.screens.export_dialogs import saving_form
from daq.tui.screens.input_dialog import typed_path
from daq.tui.screens.report import ReportView
from daq.tui.widgets.fields import text_field
from daq.tui.workplace import Workplace
from daq.workflows.batch_results import batch_results


class CustomerReport(ReportView):
    """Keeps what was typed into its form, so that a second format needs no typing."""

    def __init__(self, workplace: Workplace, batch: str) -> None:
        self._batch_name, self._given, self._balloons = batch, dict[str, str](), ""
        results = batch_results(workplace.archive, batch)
        self._contents = Contents(results, {}, workplace.settings.letterhead)
        super().__init__(workplace, Document(self._contents.title, []))

    def document_for(self, width: int) -> Document:
        return screen_document(self._contents, width)

    def action_export(self) -> None:
        def save(path: Path, job: Job, replace: bool, balloons: str, *answers: str) -> None:
            self._given, self._balloons = dict(zip(QUESTIONS, answers, strict=True)), balloons
            # The batch may have changed while the form was open. A thread opens its own archive.
            with Archive(self.workplace.archive.path) as archive:
                contents = Contents(
                    batch_results(archive, self._batch_name), self._given, job.letterhead
                )
            save_report(
                contents, path, job, typed_path(balloons) if balloons else None, replace=replace
            )
            self._contents = contents

        fields = [
            text_field(_("File of the drawing"), self._balloons),
            *(text_field(_(one.label), self._given.get(key, "")) for key, one in QUESTIONS.items()),
        ]
        name = file_name(_("Inspection report"), self._batch_name)
        form = saving_form(self.workplace, name, ENDINGS, save, *fields)
        self.app.push_screen(form, lambda _closed: self.show(self.document))
