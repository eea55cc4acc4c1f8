"""`daq protocols export`, `import`, `verify`, `backup` and `sync`.

Each loads its own code, so that an export does not wait for that of the others.
"""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from daq.archive.store import Archive
from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.saving import force_option, writing
from daq.cli.selecting import chosen_ids, filters, selection
from daq.errors import ExitCode, InputError
from daq.language import N_, _
from daq.reports.document import Block
from daq.reports.exports import formats


@click.command(
    cls=Command,
    help=N_(
        "Write protocols to a file: those named, those that the filters choose, or all.\n\nThe "
        "ending chooses the format: .pdf, .docx, .html, .xlsx, .csv, .dfq or .json."
    ),
)
@click.argument("id_starts", metavar="[ID]...", nargs=-1)
@click.option(
    "-o", "--output", "path", required=True, metavar="FILE", type=Path, help=N_("The file.")
)
@click.option("--split", is_flag=True, help=N_("A file for each protocol, named after FILE."))
@click.option("--no-appendix", is_flag=True, help=N_("Leave out the budget and the raw record."))
@force_option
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
    written: list[tuple[Path, int]] = []
    try:
        with (
            Archive(settings().path("db"), create=False) as archive,
            writing(appendix=not no_appendix) as job,
        ):
            ids = chosen_ids(archive, id_starts, selection(**given))
            written.extend(formats.export(archive, ids, path, job, replace=force, split=split))
    finally:
        for target, count in written:
            _tell_written(target, as_json, protocols=count)


@click.command(
    "import",
    cls=Command,
    help=N_("Merge protocols from .json exports, other archives, or folders of either."),
)
@click.argument("paths", metavar="FILE...", nargs=-1, required=True, type=Path)
@options.as_json
def import_protocols(paths: Sequence[Path], as_json: bool) -> ExitCode:
    from daq.archive.importing import import_files
    from daq.reports import archive_reports

    with Archive(settings().path("db")) as archive, output.counting() as tick:
        merged = import_files(archive, paths, tick)
    blocks = archive_reports.merged_blocks(merged, _("Imported"))
    return _report(blocks, archive_reports.merged_json(merged), as_json, merged.conflicts)


@click.command(cls=Command, help=N_("Check every digest in the archive, or in the files named."))
@click.argument("paths", metavar="[FILE]...", nargs=-1, type=Path)
@options.as_json
def verify(paths: Sequence[Path], as_json: bool) -> ExitCode:
    from daq.archive import verifying
    from daq.archive.sources import contents
    from daq.reports import archive_reports

    with output.counting() as tick:
        if paths:
            verified = verifying.verify_files(paths, tick)
        else:
            with Archive(settings().path("db"), create=False) as archive:
                verified = verifying.verify(contents(archive), tick)
    blocks = archive_reports.verified_blocks(verified)
    public = {key: value for key, value in asdict(verified).items() if paths or key != "files"}
    return _report(blocks, public, as_json, verified.changed)


@click.command(
    cls=Command, help=N_("Copy the archive, even while it is in use. With no FILE, beside it.")
)
@click.argument("named", metavar="[FILE]", required=False, type=Path)
@click.option("-o", "--output", "path", metavar="FILE", type=Path, help=N_("The file."))
@force_option
@options.as_json
def backup(named: Path | None, path: Path | None, force: bool, as_json: bool) -> None:
    from daq.archive.backup import back_up

    if named and path:
        raise InputError("Give the file once.")
    with Archive(settings().path("db"), create=False) as archive:
        _tell_written(back_up(archive, named or path, replace=force), as_json)


@click.command(
    cls=Command,
    help=N_(
        "Send closed protocols to a department's PostgreSQL.\n\nURL is such as "
        "postgresql://user@host/database. Give the password in PGPASSWORD."
    ),
)
# Click would quote an extra word in its error, and that may be half of a password.
@click.argument("words", metavar="URL", nargs=-1, required=True)
@click.option("--pull", is_flag=True, help=N_("Also bring down the other benches' protocols."))
@options.as_json
def sync(words: Sequence[str], pull: bool, as_json: bool) -> ExitCode:
    from daq.archive import department
    from daq.reports import archive_reports

    with Archive(settings().path("db"), create=pull) as archive, output.counting() as tick:
        synced = department.sync(archive, " ".join(words), pull=pull, tick=tick)
    public = {
        "sent": archive_reports.merged_json(synced.sent),
        "pulled": archive_reports.merged_json(synced.pulled) if pull else None,
        "changed": synced.changed,
    }
    troubles = [*synced.sent.conflicts, *synced.pulled.conflicts, *synced.changed]
    return _report(archive_reports.synced_blocks(synced, pull=pull), public, as_json, troubles)


def _tell_written(path: Path, as_json: bool, **more: object) -> None:
    if as_json:
        output.show_json({"path": options.any_text(str(path)), **more})
    else:
        output.say(_("Written: {path}", path=path))


def _report(blocks: list[Block], public: object, as_json: bool, troubles: list[str]) -> ExitCode:
    if as_json:
        output.show_json(public)
    else:
        output.show_blocks(blocks)
    return ExitCode.FAIL if troubles else ExitCode.DONE


COMMANDS = [export, import_protocols, verify, backup, sync]
