"""`daq inspect` on many parts with no screen."""

from collections.abc import Iterable, Sequence

from daq.archive.protocol import Cover, Protocol
from daq.cli import output
from daq.cli.command import with_flags
from daq.cli.user_archive import open_archive
from daq.errors import ExitCode
from daq.files.table import SourceTable
from daq.files.text import shortened
from daq.language import _
from daq.plans.plan import Plan
from daq.reports.document import Paragraph
from daq.reports.lines import Span
from daq.reports.part_verdicts import deciding, tally_line
from daq.reports.protocols.as_json import protocol_json
from daq.reports.results.result_blocks import in_a_row
from daq.reports.user_files.parts_preview import cautions, preview_blocks, preview_json
from daq.reports.words import Of, verdict_word
from daq.workflows.batches import gather
from daq.workflows.inspecting import Inspecting
from daq.workflows.tables.parts_file import TabledPart, preview_of, read_parts
from daq.workflows.tables.saving_parts import require_room, save_parts
from daq.workflows.unattended import simulate_part


def inspect_table(
    plan: Plan, cover: Cover, table: SourceTable, again: bool, as_json: bool
) -> ExitCode:
    read = read_parts(table, plan)
    parts = read.settled_parts()
    for note in read.notes:
        output.complain(note)
    with open_archive(create=True) as archive:
        saved = save_parts(archive, plan, cover, parts, again=again)
        return _tell(saved, as_json, parts)


def preview_table(
    plan: Plan, cover: Cover, table: SourceTable, again: bool, as_json: bool
) -> ExitCode:
    """Shows how the table is understood, and saves nothing."""
    preview = preview_of(read_parts(table, plan))
    if cover.batch:
        with open_archive() as archive:
            require_room(archive, plan, cover, preview.read.parts, again=again)
    if as_json:
        output.show_json(preview_json(preview))
        for doubt in preview.read.table.doubts:
            output.complain(doubt)
    else:
        closing = Paragraph(_("Nothing is saved."))
        output.show_blocks([*preview_blocks(preview, with_flags), closing])
    return output.exit_code(preview.verdict)


def inspect_simulated(plan: Plan, cover: Cover, count: int, as_json: bool) -> ExitCode:
    with (
        open_archive(create=True) as archive,
        Inspecting(archive, plan, cover, attended=False) as inspecting,
    ):
        return _tell((simulate_part(inspecting) for _part in range(count)), as_json)


def _tell(saved: Iterable[Protocol], as_json: bool, tabled: Sequence[TabledPart] = ()) -> ExitCode:
    parts = []
    for index, part in enumerate(saved):
        parts.append(part)
        if as_json:
            output.show_json(protocol_json(part))
        else:
            word = verdict_word(part.verdict, Of.NAMED_PART)
            lead = Span(f"{shortened(part.summary.cover.part, 20):>6}  {word.text}", word.style)
            said = [*deciding(part), *(tabled[index].unjudged if tabled else ())]
            output.show_blocks([Paragraph("; ".join(said), lead=lead)])
    tally = gather(parts).tally
    if parts and not as_json:
        report = _(
            'For the report: daq batch report --batch "{name}"', name=parts[0].summary.cover.batch
        )
        output.show([[]])
        verdicts = [part.verdict for part in parts if tabled]
        output.show_blocks([in_a_row(tally_line(tally)), *cautions(tabled, verdicts)])
        output.say(report)
    return output.exit_code(tally.verdict)
