"""The dialogs that sync with a department's server, and set it up."""

from collections.abc import Collection, Sequence

from textual.widgets import Input

from daq.archive import department
from daq.archive.server.connection import address
from daq.archive.server.setting_up import SetUp, set_up
from daq.archive.store import Archive
from daq.errors import Remedy
from daq.language import _
from daq.reports.document import Block, Paragraph
from daq.reports.exchange_reports import open_server_warning, synced_blocks
from daq.reports.lines import Style
from daq.reports.teaching.server_logins import logins_document
from daq.tui.screens.input_dialog import InputDialog, typed_path
from daq.tui.screens.report import ReportView
from daq.tui.widgets.fields import Field, Option, Picker, text_field, with_labels
from daq.tui.workplace import Workplace
from daq.workflows.classroom.logins import logins_wanted


def sync_form(
    workplace: Workplace, *, pull: bool = False, only: Collection[str] | None = None
) -> InputDialog:
    """Makes the dialog that syncs with the server.

    With `only`, it sends just those protocols of one student, and brings their marks.
    """

    def work(*values: str) -> list[Block]:
        *where, way = values
        workplace.server = where[0], where[1]
        with Archive(workplace.archive.path) as archive:
            synced = department.sync(
                archive, address(*where), pull=bool(way), marks=way == "marks", only=only
            )
        blocks = synced_blocks(synced, lambda text: with_labels(text, fields), pull=bool(way))
        return (
            blocks if synced.guarded else [*blocks, Paragraph(open_server_warning(), Style.DOUBT)]
        )

    ways = [
        Option("", _("send ours")),
        Option("pull", _("send ours and bring the others'")),
        Option("marks", _("send, and bring protocols with their marks")),
    ]
    fields = [
        *_address_fields(workplace),
        Field(
            _("Protocols"),
            Picker(ways, "pull" * pull if only is None else "marks"),
            key=Remedy.MARKS,
        ),
    ]
    fields[-1].display = only is None
    return InputDialog(
        _("Sync with PostgreSQL"), fields, work, slow=True, first=_first_empty(fields)
    )


class LoginsForm(InputDialog):
    """Sets the server up, and gives way to the list of logins, which can be exported."""

    def __init__(self, workplace: Workplace) -> None:
        self._workplace = workplace
        self._set_up: SetUp | None = None
        lists = (_("Students"), _("Benches"), _("Teachers"), _("New password for"))
        fields = [
            *_address_fields(workplace),
            text_field(_("Assignment file"), ""),
            *(text_field(label, "") for label in lists),
        ]
        about = _(
            "Each login will reach only its own work. Connect as a user who may create roles. "
            "Give an assignment, or names with semicolons between them."
        )
        super().__init__(
            _("Logins on the server"),
            fields,
            self._make,
            slow=True,
            about=about,
            first=_first_empty(fields),
        )

    def action_leave(self) -> None:
        if self._set_up and self.is_active and not self._working:
            self.app.switch_screen(ReportView(self._workplace, logins_document(self._set_up)))
        else:
            super().action_leave()

    def _make(self, *values: str) -> None:
        *where, assignment, students, benches, teachers, renew = values
        self._workplace.server = where[0], where[1]
        path = typed_path(assignment) if assignment else None
        wanted = logins_wanted(path, _names(students), _names(benches), _names(teachers))
        self._set_up = set_up(address(*where), wanted, _names(renew))


def _address_fields(workplace: Workplace) -> list[Field]:
    host, database = workplace.server
    return [
        text_field(
            _("Server"),
            host,
            _("The server's name, with its port if that is not the usual one: server:5433."),
        ),
        text_field(_("Database"), database),
        text_field(_("User"), ""),
        Field(_("Password"), Input(password=True, compact=True)),
    ]


def _first_empty(fields: Sequence[Field]) -> Field:
    """Finds the first empty field, in which the cursor starts.

    Typing over a server that is filled in would put the password in plain sight.
    """
    return next(one for one in fields if not one.value)


def _names(typed: str) -> list[str]:
    return [name.strip() for name in typed.replace(",", ";").split(";") if name.strip()]
