"""`daq batch`."""

from pathlib import Path
from typing import Any

import click

from daq.archive.listing import Selection
from daq.archive.store import Archive
from daq.cli import options, output
from daq.cli.command import Group, settings
from daq.cli.saving import saving_options, show_or_save
from daq.cli.selecting import filters, selection
from daq.cli.table_options import column_option, parts_table_options, table_from, table_options
from daq.errors import InputError
from daq.files.table_hints import NO_HINTS, Hints
from daq.language import N_, _
from daq.quantities.numbers import parse_whole
from daq.reports.table_report import omitted_json
from daq.standards.designations import parse_tolerance
from daq.standards.zones import Tolerance
from daq.workflows.batches import selected_batch

_spec = click.option("--spec", metavar="SPEC", help=N_("The size with its tolerance."))


@click.group(cls=Group, help=N_("Statistics over many parts, and gauge studies."))
def batch() -> None:
    pass


@batch.command(
    help=N_(
        "Capability, histogram and control charts. The values are a column of FILE, or those of "
        "the protocols that the filters choose."
    )
)
@click.argument("file", required=False)
@column_option
@click.option(
    "--subgroup",
    metavar="N",
    default="1",
    type=options.parsed_by(parse_whole),
    help=N_("Values in a subgroup."),
)
@_spec
@parts_table_options
@filters
@saving_options
@options.as_json
def stats(
    file: str | None,
    column: str | None,
    subgroup: int,
    spec: str | None,
    hints: Hints,
    path: Path | None,
    force: bool,
    as_json: bool,
    **given: Any,
) -> None:
    # These load scipy, which `daq --help` should not wait for.
    from daq.reports.batch_report import batch_document, batch_json, sample_document
    from daq.reports.statistics_report import sample_json
    from daq.workflows.batch_values import column_values, pooled_values

    chosen = selection(**given)
    if (file is None) == (chosen == Selection()):
        raise InputError("Give either FILE or filters, such as --batch or --plan.")
    if file is not None:
        sample, table = column_values(table_from(file, hints), column, _tolerance(spec), subgroup)
        document = sample_document(sample, file)
        records = [sample_json(sample) | omitted_json(table)]
    else:
        if spec or hints != NO_HINTS:
            raise InputError("Protocols have their own limits, and take no options for a table.")
        with output.meanwhile(lambda: _("Working…")):
            with Archive(settings().path("db"), create=False) as archive:
                found = selected_batch(archive, chosen)
            pooled = pooled_values(found.parts, subgroup)
            if not (samples := [one for one in pooled if column in (None, one.name)]):
                raise InputError("No closed protocol among these has such values.")
            document, records = batch_document(found, samples), batch_json(found, samples)
    show_or_save(document, records if as_json else None, path, force)


@batch.command(
    help=N_(
        "A gauge R&R study, by range and by ANOVA. FILE has the columns appraiser, part, trial "
        "and value. With no FILE, the text UI guides the study."
    )
)
@click.argument("file", required=False)
@click.option("--protocol", metavar="ID", help=N_("The protocol of a guided study."))
@_spec
@table_options
@saving_options
@options.as_json
def grr(
    file: str | None,
    protocol: str | None,
    spec: str | None,
    hints: Hints,
    path: Path | None,
    force: bool,
    as_json: bool,
) -> None:
    from daq.reports.study_report import study_document, study_json
    from daq.workflows.gauge_studies import study_in, study_of

    if file is not None and protocol is None:
        studied = study_in(table_from(file, hints), _tolerance(spec))
    elif protocol is not None and file is None and spec is None:
        with Archive(settings().path("db"), create=False) as archive:
            studied = study_of(archive.load(protocol))
    elif file or protocol or path or as_json or not output.has_terminal():
        raise InputError("Give either FILE or --protocol, which has its own limits.")
    else:
        from daq.tui.app import GaugeApp
        from daq.tui.screens.study_set_up import StudySetUp

        GaugeApp(settings(), opening=lambda at: StudySetUp(at, spec or "")).run_to_end()
        return
    record = study_json(studied)
    if studied.table:
        record |= omitted_json(studied.table)
        for note in studied.table.notes:
            output.complain(note)
    show_or_save(study_document(studied), [record] if as_json else None, path, force)


def _tolerance(spec: str | None) -> Tolerance | None:
    return parse_tolerance(spec, exact_js=settings().exact_js) if spec else None
