"""A server's logins, with the passwords that were just made."""

from daq.archive.server.logins import Kind, Login
from daq.archive.server.setting_up import SetUp
from daq.language import _
from daq.reports.document import Block, Document, Fields, Paragraph, Table
from daq.reports.lines import Span, Style


def logins_document(done: SetUp) -> Document:
    kinds = {Kind.STUDENT: _("student"), Kind.BENCH: _("bench"), Kind.TEACHER: _("teacher")}
    rows = [
        [
            Span(one.holder),
            Span(one.group or kinds[one.kind]),
            Span(one.role),
            Span(one.password, Style.STRONG) if one.password else Span(_("as before"), Style.FAINT),
        ]
        for one in done.logins
    ]
    table = Table(
        [
            _("Given to"),
            _("Group"),
            _("Login"),
            _("Password"),
        ],
        rows,
        "<<<<",
    )
    where = Fields([(_("Server"), done.host), (_("Database"), done.database)])
    return Document(_("Logins on the server"), [*_notes(done), where, table])


def logins_json(done: SetUp) -> dict[str, object]:
    return {
        "logins": list(map(_login_json, done.logins)),
        "shut_out": done.shut_out,
        "other_owners": done.owners,
    }


def _notes(done: SetUp) -> list[Block]:
    notes = []
    if any(one.password for one in done.logins):
        once = _("These passwords are shown only now. Save them, and give each person their own.")
        notes.append(once)
    if done.was_open:
        notes.append(
            _("Your own login reads everything. If students know its password, change it.")
        )
    if done.shut_out:
        notes.append(
            _(
                "These roles can no longer sync: {roles}. Name one as a bench to let it back in.",
                roles=", ".join(done.shut_out),
            )
        )
    if done.owners:
        notes.append(
            _(
                "The database belongs to {roles}, who could delete the tables. No student should "
                "have that login.",
                roles=", ".join(done.owners),
            )
        )
    return [Paragraph(one, Style.DOUBT) for one in notes]


def _login_json(login: Login) -> dict[str, object]:
    return {
        "kind": login.kind,
        "name": login.holder,
        "group": login.group or None,
        "role": login.role,
        "password": login.password,
    }
