"""One protocol, and what can still be done about it."""

from collections.abc import Sequence
from dataclasses import dataclass

from textual.message import Message

from daq.archive.protocol import Protocol, Status
from daq.errors import DaqError
from daq.language import _
from daq.reports.exports.formats import name_for
from daq.reports.protocols.document import protocol_document
from daq.tui.notices import notify_error
from daq.tui.screens.export_dialogs import protocols_form
from daq.tui.screens.input_dialog import InputDialog
from daq.tui.screens.page import Key
from daq.tui.screens.report import ReportView
from daq.tui.widgets.fields import text_field
from daq.tui.workplace import Workplace
from daq.workflows.batch_zero_checks import ArchivedChecks
from daq.workflows.rechecking import load_reviewed, reviewed_in_full


@dataclass
class MeasuringWanted(Message):
    """Asks the app to resume a protocol, or to measure its part again."""

    protocol: Protocol


class ProtocolView(ReportView):
    BINDINGS = [
        ("enter", "resume"),
        ("f2", "remark(False)"),
        ("f4", "remark(True)"),
        ("f5", "again"),
        ("f8", "statistics"),
    ]

    def __init__(self, workplace: Workplace, protocol: Protocol) -> None:
        protocol = reviewed_in_full(protocol, ArchivedChecks(workplace.archive))
        super().__init__(workplace, protocol_document(protocol))
        self.protocol = protocol

    @property
    def _is_open(self) -> bool:
        return self.protocol.summary.status is Status.OPEN

    def heading(self) -> tuple[object, object]:
        origin = self.protocol.origin
        about = origin.words if origin else _("saved")
        return _("Protocol {id}", id=self.protocol.summary.short_id), about

    def keys(self) -> Sequence[Key]:
        if self._is_open:
            return [("Enter", _("resume")), *super().keys()]
        export, back, scroll = super().keys()
        void = [("F4", _("void"))] * self.protocol.is_handed_in
        plan = self.protocol.plan
        report = [("F8", _("report"))] * self.protocol.summary.has_report
        return [
            *report,
            ("F2", _("remark")),
            export,
            *void,
            *[("F5", _("measure again"))] * plan.has_part,
            back,
            scroll,
        ]

    def action_export(self) -> None:
        summary, name = self.protocol.summary, name_for(self.protocol)
        self.app.push_screen(
            protocols_form(
                self.workplace, name, lambda _: [summary.id], measured=not summary.is_exercise
            )
        )

    def action_resume(self) -> None:
        if self._is_open:
            self.post_message(MeasuringWanted(self.protocol))

    def action_statistics(self) -> None:
        from daq.reports.saved_statistics import saved_report

        try:
            report = saved_report(self.workplace.archive, self.protocol.summary)
            self.app.push_screen(
                ReportView(self.workplace, report, self.protocol.summary.cover.batch)
            )
        except DaqError as error:
            notify_error(self, error)

    def action_again(self) -> None:
        if not self._is_open:
            self.post_message(MeasuringWanted(self.protocol))

    def action_remark(self, voids: bool) -> None:
        archive, protocol_id = self.workplace.archive, self.protocol.summary.id

        def add(text: str, author: str) -> None:
            archive.annotate(protocol_id, text, author, voids=voids)
            [self.protocol] = load_reviewed(archive, [protocol_id])
            self.show(protocol_document(self.protocol))
            self.show_keys()
            page = self.query_one("VerticalScroll")
            (page.scroll_home if voids else page.scroll_end)(animate=False)

        title = _("Void this protocol") if voids else _("Add a remark")
        about = _("It is kept, but gives no verdict. This cannot be undone.") if voids else ""
        fields = [
            text_field(_("Reason") if voids else _("Remark"), ""),
            text_field(_("Author"), ""),
        ]
        if not self._is_open:
            self.app.push_screen(InputDialog(title, fields, add, about=about))
