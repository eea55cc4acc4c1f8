"""Reports on files, gauge studies, and the saved batches."""

from collections.abc import Callable, Sequence
from functools import partial

from daq.archive.protocol import Status, Summary
from daq.language import _, local
from daq.reports.document import Document
from daq.reports.lines import Span, Style
from daq.tui.screens import report_fields as forms
from daq.tui.screens.gauge_study_set_up import GaugeStudySetUp
from daq.tui.screens.input_dialog import InputDialog
from daq.tui.screens.menu import Item, Menu
from daq.tui.screens.report import ReportView
from daq.tui.screens.report_fields import ReportForm
from daq.tui.workplace import Workplace
from daq.workflows.batches import latest_of_each_batch


class Statistics(Menu):
    def heading(self) -> tuple[object, object]:
        return _("Statistics and files"), ""

    def items(self) -> Sequence[Item]:
        latest = latest_of_each_batch(self.workplace.archive.summaries(Status.CLOSED))
        return [
            self._form_item(
                _("Judge a file"), _("Pass or fail for a column of values."), forms.check_form
            ),
            self._form_item(
                _("Form from points"),
                _("Find runout, form and roughness from a file of points."),
                forms.points_form,
            ),
            self._form_item(
                _("Statistics of a file"),
                _("Capability, histogram and control charts."),
                forms.sample_form,
            ),
            self.page_item(
                _("Gauge study, guided"),
                GaugeStudySetUp,
                _("Several people measure the same parts several times."),
            ),
            self._form_item(
                _("Gauge study from a file"),
                _("Repeatability and reproducibility, from a long or a wide sheet."),
                forms.study_form,
            ),
            self._form_item(
                _("Type 1 gauge study"),
                _("Bias, Cg and Cgk, from repeated readings of one reference part."),
                forms.type1_form,
            ),
            self._form_item(
                _("Risk"),
                _("Give the measured size of one part, or σ of a process."),
                forms.risk_form,
            ),
            *(
                Item(
                    [
                        Span(f"{local(one.started.date())}  ", Style.FAINT),
                        Span(f"{one.title}  {one.cover.batch or local(one.subject)}"),
                    ],
                    partial(self._of_saved, one),
                )
                for one in latest
            ),
        ]

    def _of_saved(self, summary: Summary) -> None:
        from daq.reports.saved_statistics import saved_report

        document = saved_report(self.workplace.archive, summary)
        self.app.push_screen(ReportView(self.workplace, document, summary.cover.batch))

    def _form_item(self, title: str, about: str, make: Callable[[Workplace], ReportForm]) -> Item:
        def ask() -> None:
            (fields, report), made = make(self.workplace), list[Document]()

            def show(_answer: None) -> None:
                if made:
                    self.app.push_screen(ReportView(self.workplace, made[0]))

            form = InputDialog(title, fields, lambda *texts: made.append(report(*texts)), slow=True)
            self.app.push_screen(form, show)

        return Item([Span(title)], ask, about)
