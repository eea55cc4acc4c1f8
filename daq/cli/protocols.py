"""`daq protocols`: listing, showing and marking. Its other commands are in `archive_commands`."""

from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import click

from daq.archive.protocol import Protocol
from daq.cli import archive_commands, options, output
from daq.cli.command import Group, settings
from daq.cli.output_file import saving_options, show_or_save
from daq.cli.selection_options import filters, selection
from daq.cli.user_archive import open_archive
from daq.errors import ExitCode, InputError
from daq.language import N_, _
from daq.quantities.numbers import parse_whole
from daq.reports.listings import protocols_table
from daq.reports.protocols.as_json import protocol_json
from daq.reports.protocols.attribution import (
    arrival_json,
    mark_words,
    removal_note,
    warnings_on_origin,
)
from daq.reports.protocols.document import protocol_document
from daq.workflows.rechecking import load_reviewed, reviewed_summaries, verdict_today
from daq.workflows.rechecking import recheck as recheck_passes
from daq.workflows.recording import Recording

_id = click.argument("id_start", metavar="ID")
_author = click.option(
    "--author",
    default="",
    metavar="NAME",
    type=options.any_text,
    help=N_("The name of the person who makes this entry."),
)


@click.group(
    cls=Group,
    commands=archive_commands.COMMANDS,
    help=N_("Review, print and exchange the saved protocols."),
)
def protocols() -> None:
    pass


@protocols.command(
    "list",
    help=N_(
        "List protocols, the newest first. WORDS are looked for in the title, the designation, "
        "the names and the date. ~ marks a simulated part."
    ),
)
@click.argument("words", nargs=-1)
@filters
@click.option(
    "--limit",
    metavar="N",
    type=options.parsed_by(parse_whole),
    help=N_("List at most N protocols."),
)
@options.as_json
def list_protocols(limit: int | None, as_json: bool, **given: Any) -> None:
    with open_archive() as archive:
        matching = islice(archive.summaries(selection(**given)), limit)
        if as_json:
            for protocol in load_reviewed(archive, (one.id for one in matching)):
                output.show_json(
                    protocol_json(protocol, with_readings=False) | arrival_json(protocol)
                )
        elif found := list(reviewed_summaries(archive, matching)):
            output.show(protocols_table(found, output.width()))
        else:
            output.complain(_("No protocols found."))


@protocols.command(help=N_("Print a protocol. The first few characters of its ID are enough."))
@_id
@options.as_json
def show(id_start: str, as_json: bool) -> None:
    with open_archive() as archive:
        [protocol] = load_reviewed(archive, [id_start])
    show_protocol(protocol, as_json)
    # Kept out of the protocol itself, which reads the same on every machine.
    if protocol.origin and not as_json:
        output.complain(_("It arrived {origin}.", origin=protocol.origin.words))
        for warning in warnings_on_origin(protocol):
            output.complain(warning)


@protocols.command(help=N_("Show a table of students and their labs, and flag identical readings."))
@click.argument("words", nargs=-1)
@filters
@saving_options
@options.as_json
def overview(path: Path | None, force: bool, as_json: bool, **given: Any) -> None:
    from daq.reports.teaching.class_overview import overview_document, student_json
    from daq.workflows.class_overview import class_overview

    with open_archive() as archive:
        students = class_overview(archive, selection(**given))
    records = list(map(student_json, students)) if as_json else None
    show_or_save(overview_document(students), records, path, force)


@protocols.command(
    help=N_(
        "Judge the saved passes again by the current rules, and list those that no longer pass. "
        "Nothing is changed."
    )
)
@click.argument("words", nargs=-1)
@filters
@options.as_json
def recheck(as_json: bool, **given: Any) -> ExitCode:
    from daq.reports.protocols.rechecked import rechecked_blocks, rechecked_json

    count, lost = 0, []
    with open_archive() as archive, output.counting() as tick:
        for one in recheck_passes(archive, selection(**given)):
            count += 1
            lost += [] if one.holds else [one]
            tick()
    if as_json:
        for one in lost:
            output.show_json(rechecked_json(one))
    else:
        output.show_blocks(rechecked_blocks(count, lost))
    return output.exit_code(verdict_today(lost))


@protocols.command(help=N_("Continue an unfinished run in the text UI."))
@_id
def resume(id_start: str) -> ExitCode:
    with open_archive() as archive:
        Recording.resumed(archive, id_start)
    output.require_terminal()
    from daq.tui.app import GaugeApp
    from daq.tui.screens.run_start import resumed

    app = GaugeApp(settings(), opening=lambda workplace: resumed(workplace, id_start))
    return output.exit_code(app.run_to_end())


@protocols.command(
    help=N_("Measure a part again, in a new protocol that refers to the earlier one.")
)
@_id
def again(id_start: str) -> ExitCode:
    with open_archive() as archive:
        protocol = archive.load(id_start)
    if not output.has_terminal():
        raise InputError(
            "The text UI needs a terminal. To measure the part again without one, run `daq lab` "
            "or `daq inspect` with --readings and --repeats {id}.",
            id=protocol.summary.short_id,
        )
    from daq.tui.app import GaugeApp
    from daq.tui.screens.repeat_set_up import RepeatSetUp

    app = GaugeApp(settings(), opening=lambda workplace: RepeatSetUp(workplace, protocol))
    return output.exit_code(app.run_to_end())


@protocols.command(help=N_("Add a remark to a closed protocol."))
@_id
@click.argument("words", metavar="TEXT", nargs=-1, required=True, type=options.any_text)
@_author
@options.as_json
def annotate(id_start: str, words: tuple[str, ...], author: str, as_json: bool) -> None:
    _add_remark(id_start, " ".join(words), author, as_json, voids=False)


@protocols.command(help=N_("Void a closed protocol. It is kept, and gives no verdict."))
@_id
@click.option(
    "--reason",
    required=True,
    metavar="TEXT",
    type=options.any_text,
    help=N_("The reason for voiding the protocol."),
)
@_author
@options.as_json
def void(id_start: str, reason: str, author: str, as_json: bool) -> None:
    _add_remark(id_start, reason, author, as_json, voids=True)


@protocols.command(
    help=N_(
        "Mark a student's protocol. The mark counts in this archive only.\n\n"
        "MARK is a number or a word, such as 5, passed or not-passed. A later mark replaces an "
        "earlier one. To remove the mark, give the word none."
    )
)
@_id
@click.argument("value", metavar="MARK", type=options.any_text)
@click.option(
    "--comment",
    metavar="TEXT",
    type=options.any_text,
    help=N_("A comment on the work. Without this option, the present comment is kept."),
)
@_author
@options.as_json
def mark(id_start: str, value: str, comment: str | None, author: str, as_json: bool) -> None:
    with open_archive() as archive:
        archive.mark(id_start, value, comment, author)
        [protocol] = load_reviewed(archive, [id_start])
    _show_in_brief(protocol, as_json)
    if not as_json:
        output.say(_("Mark: {mark}", mark=mark_words(protocol)))
        if not protocol.mark:
            output.say(removal_note())


def show_protocol(protocol: Protocol, as_json: bool) -> None:
    if as_json:
        output.show_json(protocol_json(protocol))
    else:
        output.show_document(protocol_document(protocol))


def _add_remark(id_start: str, text: str, author: str, as_json: bool, *, voids: bool) -> None:
    with open_archive() as archive:
        archive.annotate(id_start, text, author, voids=voids)
        [protocol] = load_reviewed(archive, [id_start])
    _show_in_brief(protocol, as_json)


def _show_in_brief(protocol: Protocol, as_json: bool) -> None:
    if as_json:
        output.show_json(protocol_json(protocol, with_readings=False))
    else:
        today = replace(protocol.summary, verdict=protocol.verdict_today)
        output.show(protocols_table([today], output.width()))
