"""`daq protocols export`, `import`, `verify`, `backup`, `sync` and `server`.

Each loads its own code, so that an export does not wait for that of the others.
"""

from collections.abc import Callable, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from daq.cli import options, output
from daq.cli.command import Command, with_flags
from daq.cli.output_file import output_option, saving_options, show_or_save, writing
from daq.cli.selection_options import chosen_ids, filters, selection
from daq.cli.user_archive import open_archive
from daq.errors import ExitCode, InputError
from daq.language import N_
from daq.reports.document import Block
from daq.reports.exports import formats

_marks = click.option(
    "--marks",
    is_flag=True,
    help=N_(
        "Also accept the marks that come with the protocols. Use this only for your own backup or "
        "a teacher's."
    ),
)
# Click would quote an extra word in its error, and that may be half of a password.
_url = click.argument("words", metavar="URL", nargs=-1, required=True)


@click.command(
    cls=Command,
    help=N_(
        "Export protocols to a file.\n\n"
        "Name the protocols by ID or choose them with filters; otherwise all are exported. The "
        "file's extension sets the format: .pdf, .docx, .html, .xlsx, .csv, .dfq or .json."
    ),
)
@click.argument("id_starts", metavar="[ID]...", nargs=-1)
@output_option(N_("The file to write."), required=True)
@click.option(
    "--split", is_flag=True, help=N_("Write a separate file for each protocol, named after FILE.")
)
@click.option(
    "--no-appendix",
    is_flag=True,
    help=N_("Leave out the uncertainty budget and the raw record of the run."),
)
@options.force
@filters
@options.as_json
def export(
    id_starts: Sequence[str],
    path: Path,
    split: bool,
    no_appendix: bool,
    force: bool,
    as_json: bool,
    **given: Any,
) -> None:
    from daq.workflows.classroom.handing_in import left_out_of_export

    written: list[tuple[Path, int]] = []
    try:
        with (
            open_archive() as archive,
            writing(appendix=not no_appendix) as job,
        ):
            ids = chosen_ids(archive, id_starts, chosen := selection(**given))
            if left_out := left_out_of_export(archive, chosen):
                output.complain(left_out)
            written.extend(formats.export(archive, ids, path, job, replace=force, split=split))
    finally:
        for target, count in written:
            _tell_written(target, as_json, protocols=count)


@click.command(
    "import",
    cls=Command,
    help=N_("Import protocols from .json exports, other archives, or folders of them."),
)
@click.argument("paths", metavar="FILE...", nargs=-1, required=True, type=Path)
@click.option(
    "--skip-bad",
    is_flag=True,
    help=N_("Import the files that can be read, and list the ones that are skipped."),
)
@_marks
@options.as_json
def import_protocols(paths: Sequence[Path], skip_bad: bool, marks: bool, as_json: bool) -> ExitCode:
    from daq.archive.importing import import_files
    from daq.reports import exchange_reports

    with open_archive(create=True) as archive, output.counting() as tick:
        imported = import_files(archive, paths, tick, marks=marks, skip_bad=skip_bad)
    blocks = exchange_reports.imported_blocks(imported, with_flags)
    troubles = [*imported.conflicts, *imported.skipped]
    return _report(blocks, exchange_reports.imported_json(imported), as_json, troubles)


@click.command(
    cls=Command,
    help=N_(
        "Look for damaged or edited protocols, in the archive or in the given files. Each "
        "protocol is compared with its digest (checksum)."
    ),
)
@click.argument("paths", metavar="[FILE]...", nargs=-1, type=Path)
@options.as_json
def verify(paths: Sequence[Path], as_json: bool) -> ExitCode:
    from daq.archive import verifying
    from daq.archive.sources import contents
    from daq.reports import exchange_reports

    with output.counting() as tick:
        if paths:
            verified = verifying.verify_files(paths, tick)
        else:
            with open_archive() as archive:
                verified = verifying.verify(contents(archive), tick)
    blocks = exchange_reports.verified_blocks(verified)
    public = {key: value for key, value in asdict(verified).items() if paths or key != "files"}
    return _report(blocks, public, as_json, verified.changed)


@click.command(
    cls=Command,
    help=N_(
        "Copy the archive, even while it is in use. Without FILE, the copy is saved next to the "
        "archive."
    ),
)
@click.argument("named", metavar="[FILE]", required=False, type=Path)
@output_option(N_("The file to write."))
@options.force
@options.as_json
def backup(named: Path | None, path: Path | None, force: bool, as_json: bool) -> None:
    from daq.archive.backup import back_up

    if named and path:
        raise InputError("Give the file once.")
    with open_archive() as archive:
        _tell_written(back_up(archive, named or path, replace=force), as_json)


@click.command(
    cls=Command,
    help=N_(
        "Send closed protocols to a department's PostgreSQL server.\n\n"
        "URL has the form postgresql://user@host/database. Put the password in the environment "
        "variable PGPASSWORD."
    ),
)
@_url
@click.option(
    "--pull", is_flag=True, help=N_("Also download the protocols that other computers have sent.")
)
@_marks
@options.as_json
def sync(words: Sequence[str], pull: bool, marks: bool, as_json: bool) -> ExitCode:
    from daq.archive import department
    from daq.reports import exchange_reports

    if marks and not pull:
        raise InputError("Marks can be taken only when protocols are downloaded. Add --pull.")
    with open_archive(create=pull) as archive, output.counting() as tick:
        synced = department.sync(archive, " ".join(words), pull=pull, marks=marks, tick=tick)
    if not synced.guarded:
        output.complain(exchange_reports.open_server_warning())
    blocks = exchange_reports.synced_blocks(synced, with_flags, pull=pull)
    troubles = [
        *synced.sent.conflicts,
        *synced.pulled.conflicts,
        *synced.pulled.rivals,
        *synced.changed,
    ]
    return _report(blocks, exchange_reports.synced_json(synced, pull=pull), as_json, troubles)


def _names(flag: str, help_text: str, metavar: str = "NAME") -> Callable[[Any], Any]:
    return click.option(flag, multiple=True, metavar=metavar, type=options.any_text, help=help_text)


@click.command(
    cls=Command,
    help=N_(
        "Set up a department's PostgreSQL server so that each login sees only its own work.\n\n"
        "The login in URL must have the right to create roles. New passwords are shown only once. "
        "Run the command again to add more logins."
    ),
)
@_url
@click.option(
    "--assignment",
    metavar="FILE",
    type=Path,
    help=N_("Create a login for each student in this assignment."),
)
@_names("--student", N_("Create a login for this student. May be repeated."))
@_names("--bench", N_("Create a login for this shared workstation. May be repeated."))
@_names("--teacher", N_("Create a teacher's login, which can read all protocols. May be repeated."))
@_names("--renew", N_("Give this login a new password. May be repeated."), "LOGIN")
@saving_options
@options.as_json
def server(
    words: Sequence[str],
    renew: Sequence[str],
    path: Path | None,
    force: bool,
    as_json: bool,
    **who: Any,
) -> None:
    from daq.archive.server.setting_up import set_up
    from daq.reports.teaching.server_logins import logins_document, logins_json
    from daq.workflows.classroom.logins import logins_wanted

    wanted = logins_wanted(who["assignment"], who["student"], who["bench"], who["teacher"])
    done = set_up(" ".join(words), wanted, renew)
    # The passwords are shown first, so that a file that cannot be written does not lose them.
    show_or_save(logins_document(done), [logins_json(done)] if as_json else None, None, force)
    if path:
        show_or_save(logins_document(done), [] if as_json else None, path, force)


def _tell_written(path: Path, as_json: bool, **more: object) -> None:
    if as_json:
        output.show_json({"path": options.any_text(str(path)), **more})
    else:
        output.say_written(path)


def _report(
    blocks: list[Block], public: object, as_json: bool, troubles: Sequence[object]
) -> ExitCode:
    if as_json:
        output.show_json(public)
    else:
        output.show_blocks(blocks)
    return ExitCode.FAIL if troubles else ExitCode.DONE


COMMANDS = [export, import_protocols, verify, backup, sync, server]
