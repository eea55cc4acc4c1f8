"""The dialogs in which a student hands in work, by a file or through the server."""

from collections.abc import Callable, Sequence

from daq.archive.store import Archive
from daq.language import _
from daq.reports.document import Block, Paragraph
from daq.reports.exports.formats import export
from daq.reports.paper.job import Job
from daq.tui.notices import success
from daq.tui.screens.input_dialog import InputDialog, typed_path
from daq.tui.screens.server_dialogs import sync_form
from daq.tui.widgets.fields import text_field
from daq.tui.workplace import Workplace
from daq.workflows.classroom.assignment import Assignment, Student
from daq.workflows.classroom.handing_in import free_path
from daq.workflows.classroom.last_opened import hand_in_folder

HandInForm = Callable[[Workplace, Assignment, Student, Sequence[str]], InputDialog]


def file_form(
    workplace: Workplace, assignment: Assignment, student: Student, ids: Sequence[str]
) -> InputDialog:
    def work(folder: str) -> list[Block]:
        path = free_path(typed_path(folder), student)
        with Archive(workplace.archive.path) as archive:
            list(export(archive, ids, path, Job()))
        return [
            success(_("Written: {path}", path=path)),
            Paragraph(
                _("Give this file to the teacher. Protocols in it: {count}.", count=len(ids))
            ),
        ]

    folder = text_field(_("Folder"), str(hand_in_folder(workplace.settings)))
    return InputDialog(_("Hand in by file"), [folder], work, slow=True)


def server_form(
    workplace: Workplace, assignment: Assignment, student: Student, ids: Sequence[str]
) -> InputDialog:
    return sync_form(workplace, only=ids)
