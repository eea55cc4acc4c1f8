"""The saved protocols, narrowed by what is typed and by a filter."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

from textual.widgets import OptionList

from daq.archive.filters import check_dates_in
from daq.archive.listing import Selection
from daq.archive.protocol import Summary
from daq.archive.store import Archive
from daq.errors import DaqError
from daq.files.writing import file_name
from daq.language import _, local
from daq.reports.lines import Style
from daq.reports.listings import protocols_table
from daq.reports.teaching.class_overview import overview_document
from daq.tui.screens import archive_dialogs, server_dialogs
from daq.tui.screens.dialogs import Question
from daq.tui.screens.export_dialogs import protocols_form
from daq.tui.screens.input_dialog import InputDialog
from daq.tui.screens.marking import Marking
from daq.tui.screens.menu import Item, TableMenu
from daq.tui.screens.page import Key
from daq.tui.screens.protocol import ProtocolView
from daq.tui.screens.report import ReportView
from daq.tui.workplace import Workplace
from daq.workflows.class_overview import class_overview
from daq.workflows.rechecking import reviewed_summaries

_MOST_LISTED = 300


class ProtocolList(TableMenu):
    BINDINGS = [
        ("f2", "filter"),
        ("f3", "export"),
        ("f4", "overview"),
        ("f5", "care"),
        ("f6", "mark"),
    ]

    _filter = Selection()
    _listed: Sequence[Summary] = ()

    @property
    def selection(self) -> Selection:
        return replace(self._filter, words=self.typed)

    def heading(self) -> tuple[object, object]:
        chosen = ", ".join(
            archive_dialogs.filter_words(self._filter, self.workplace.context.catalogue)
        )
        about = _("only {chosen}", chosen=chosen) if chosen else _("~ marks a simulated part")
        return _("Protocols"), about

    def keys(self) -> Sequence[Key]:
        return [
            ("Enter", _("open")),
            ("F2", _("filter")),
            ("F3", _("export")),
            ("F4", _("class")),
            ("F5", _("archive")),
            ("F6", _("marks")),
            ("Esc", _("back")),
        ]

    def invitation(self) -> str:
        return _("Type to search: a name, a size, a date")

    def items(self) -> Sequence[Item]:
        self._listed = ()
        try:
            check_dates_in(self.selection.words)
        except DaqError as error:
            self.say(error.text, Style.BAD)
            return []
        archive = self.workplace.archive
        newest = islice(archive.summaries(self.selection), _MOST_LISTED)
        found = list(reviewed_summaries(archive, newest))
        self._listed = found
        rows = self.under_header(protocols_table(found, self.table_width))
        if not found:
            self.say(_("No protocols found."))
        more = _("Only the newest {count} are listed.", count=len(found))
        more = more if len(found) == _MOST_LISTED else ""
        return [
            Item(row, partial(self._open, summary), _about(summary, more))
            for summary, row in zip(found, rows, strict=True)
        ]

    def action_filter(self) -> None:
        def apply(chosen: Selection) -> None:
            self._filter = chosen
            self.show_heading()

        catalogue = self.workplace.context.catalogue
        self.app.push_screen(archive_dialogs.filter_form(self._filter, catalogue, apply))

    def action_export(self) -> None:
        chosen = self.selection

        def ids(archive: Archive) -> list[str]:
            return [summary.id for summary in archive.summaries(chosen, oldest_first=True)]

        asked = archive_dialogs.filter_words(chosen, self.workplace.context.catalogue)
        name = file_name(_("Protocols"), *filter(None, [chosen.words, *asked]))
        measured = not all(one.is_exercise for one in self.workplace.archive.summaries(chosen))
        self.app.push_screen(protocols_form(self.workplace, name, ids, measured=measured))

    def action_overview(self) -> None:
        try:
            students = class_overview(self.workplace.archive, self.selection)
            self.app.push_screen(ReportView(self.workplace, overview_document(students)))
        except DaqError as error:
            self.say(error.text, Style.BAD)

    def action_mark(self) -> None:
        """Marks the listed protocols, from the highlighted one on."""
        if ids := [summary.id for summary in self._listed]:
            start = self.query_one(OptionList).highlighted or 0
            self.app.push_screen(Marking(self.workplace, ids, start))

    def action_care(self) -> None:
        forms: dict[str, Callable[[Workplace], InputDialog]] = {
            _("Import"): archive_dialogs.import_form,
            _("Verify"): archive_dialogs.verify_form,
            _("Back up"): archive_dialogs.backup_form,
            _("Sync with PostgreSQL"): server_dialogs.sync_form,
            _("Logins on the server"): server_dialogs.LoginsForm,
        }

        def open_form(answer: int | None) -> None:
            if answer is not None:
                self.app.push_screen(list(forms.values())[answer](self.workplace))

        self.app.push_screen(Question(str(self.workplace.archive.path), list(forms)), open_form)

    def _open(self, summary: Summary) -> None:
        self.app.push_screen(ProtocolView(self.workplace, self.workplace.archive.load(summary.id)))


def _about(summary: Summary, more: str) -> str:
    cover = summary.cover
    parts = (
        summary.title,
        local(summary.subject),
        cover.operator,
        cover.group,
        summary.serial,
        cover.batch,
    )
    return "  ".join(str(part) for part in (*parts, more) if part)
