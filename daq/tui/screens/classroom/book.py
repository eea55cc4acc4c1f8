"""The mark book, from which the teacher collects the work, marks it and prints."""

from collections.abc import Sequence
from functools import partial

from daq.archive.protocol import Protocol
from daq.language import _
from daq.reports import mark_book as reports
from daq.reports.document import Block, bullets
from daq.reports.lines import Style, table_cut_to
from daq.reports.marking_card import attempt_words
from daq.reports.teaching.assignments import class_name, lab_name
from daq.tui.screens.archive_dialogs import import_form
from daq.tui.screens.classroom.student_table import StudentTable
from daq.tui.screens.export_dialogs import document_form
from daq.tui.screens.marking import Marking
from daq.tui.screens.menu import Item
from daq.tui.screens.page import Key
from daq.tui.screens.report import ReportView
from daq.tui.screens.server_dialogs import sync_form
from daq.tui.workplace import Workplace
from daq.workflows.classroom.assignment import Assignment
from daq.workflows.classroom.book import Book, Entry, findings_on, mark_book
from daq.workflows.classroom.references import References

# With more labs, the scores would leave no room for the names.
_MOST_LABS_WITH_SCORES = 3
# More would leave no room for the protocol.
_MOST_OTHER_ATTEMPTS = 3


class BookScreen(StudentTable):
    BINDINGS = [("f2", "collect"), ("f3", "print"), ("f4", "mark"), ("f8", "details")]

    def __init__(self, workplace: Workplace, assignment: Assignment) -> None:
        super().__init__(workplace)
        self._book = Book(assignment, [], [], [])

    def heading(self) -> tuple[object, object]:
        title = _("Mark book: {name}", name=class_name(self._book.assignment))
        return title, _("to mark: {count}", count=len(self._book.to_mark))

    def keys(self) -> Sequence[Key]:
        return [
            ("F2", _("collect")),
            ("F4", _("mark the new")),
            ("F3", _("print")),
            ("F8", _("details")),
            ("Esc", _("back")),
            ("Enter", _("open")),
        ]

    def items(self) -> Sequence[Item]:
        self._references = References(self.workplace.settings)
        self._book = book = mark_book(
            self.workplace.archive, self._book.assignment, self._references
        )
        self.show_heading()
        grid = reports.book_table(book, scores=len(book.assignment.labs) <= _MOST_LABS_WITH_SCORES)
        table = table_cut_to(self.table_width, grid.header, grid.rows, grid.align, {1: 14, 2: 5})
        strays = _("Protocols not on the roster: {count}. F8 names them.", count=len(book.strays))
        rows = self.under_notes([strays] * bool(book.strays), table)
        return [
            Item(row, partial(self._open, entry), _about(entry))
            for entry, row in zip(book.entries, rows, strict=True)
        ]

    def action_collect(self) -> None:
        choices = {
            _("From files"): lambda: self.app.push_screen(import_form(self.workplace)),
            _("From the server"): lambda: self.app.push_screen(
                sync_form(self.workplace, pull=True)
            ),
        }
        self.choose(_("Collect the work"), choices)

    def action_mark(self) -> None:
        self._mark(self._book.to_mark, _("No work awaits a mark."))

    def action_print(self) -> None:
        self.app.push_screen(document_form(self.workplace, reports.book_document(self._book)))

    def action_details(self) -> None:
        self.app.push_screen(ReportView(self.workplace, reports.book_document(self._book)))

    def _open(self, entry: Entry) -> None:
        works = entry.works.values()
        ids = [
            one.summary.id
            for work in works
            for one in (work.protocol, *work.findings.others)
            if one
        ]
        self._mark(ids, _("This student has handed in nothing."))

    def _mark(self, ids: Sequence[str], if_none: str) -> None:
        if ids:
            self.app.push_screen(Marking(self.workplace, ids, more=self._notes))
        else:
            self.say(if_none, Style.DOUBT)

    def _notes(self, protocol: Protocol) -> list[Block]:
        found = findings_on(protocol, self._book, self.workplace.archive, self._references)
        others = [_("Also: {attempt}", attempt=attempt_words(one)) for one in found.others]
        return [*reports.findings_blocks(found), *bullets(others[:_MOST_OTHER_ATTEMPTS])]


def _about(entry: Entry) -> str:
    notes = {
        lab: " ".join(reports.doubts_in_words(work.findings)) for lab, work in entry.works.items()
    }
    return " ".join(f"{lab_name(lab)}. {text}" for lab, text in notes.items() if text) or (
        reports.legend()
    )
