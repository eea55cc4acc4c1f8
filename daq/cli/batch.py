"""`daq batch`."""

from pathlib import Path
from typing import Any

import click

from daq.archive.listing import Selection
from daq.cli import customer_report, gauge_studies, options, output
from daq.cli.command import Group, settings
from daq.cli.output_file import saving_options, show_or_save
from daq.cli.selection_options import filters, selection
from daq.cli.spec_option import spec_option, tolerance_from
from daq.cli.table_options import parts_table_options, results_from
from daq.cli.user_archive import open_archive
from daq.errors import InputError
from daq.files.table_hints import NO_HINTS, Hints
from daq.language import N_, _
from daq.workflows.batches import selected_batch
from daq.workflows.tables.subgroup_options import parse_baseline, parse_subgroup


@click.group(cls=Group, help=N_("Statistics over many parts, and gauge studies."))
def batch() -> None:
    pass


@batch.command(
    help=N_(
        "Show process capability, a histogram and control charts. The values come from a column "
        "of FILE, or from the protocols that the filters choose. If FILE contains limits, each of "
        "its characteristics is analysed."
    )
)
@click.argument("file", required=False)
@click.option(
    "--column",
    "columns",
    metavar="NAME",
    multiple=True,
    help=N_(
        "The column of values, by name or number. If you give several columns, each row is a "
        "subgroup."
    ),
)
@click.option(
    "--subgroup",
    metavar="N|NAME",
    default="1",
    type=options.parsed_by(parse_subgroup),
    help=N_("The number of values in a subgroup, or the column that names the subgroups."),
)
@click.option(
    "--baseline",
    metavar="N",
    type=options.parsed_by(parse_baseline),
    help=N_("Calculate the control limits from the first N subgroups."),
)
@spec_option
@parts_table_options
@filters
@saving_options
@options.as_json
def stats(
    file: str | None,
    columns: tuple[str, ...],
    subgroup: int | str,
    baseline: int | None,
    spec: str | None,
    hints: Hints,
    path: Path | None,
    force: bool,
    as_json: bool,
    **given: Any,
) -> None:
    # These load scipy, which `daq --help` should not wait for.
    from daq.reports.batch_report import batch_document, batch_json
    from daq.reports.file_statistics import file_document, file_json
    from daq.workflows.batch_values import pooled_values
    from daq.workflows.tables.own_limits.samples import file_samples

    chosen = selection(**given)
    if (file is None) == (chosen == Selection()):
        raise InputError("Give either FILE or filters, such as --batch or --plan.")
    no_values = InputError("None of the chosen closed protocols has such values.")
    if file is not None:
        results, tolerance = results_from(file, hints), tolerance_from(spec)
        samples, source = file_samples(
            results, columns, tolerance, subgroup, baseline, exact_js=settings().exact_js
        )
        document, records = file_document(samples, source), file_json(samples, source)
    else:
        if spec or hints != NO_HINTS or isinstance(subgroup, str):
            raise InputError(
                "Protocols have their own limits, so --spec and the options for a table cannot be "
                "used with them."
            )
        with output.meanwhile(lambda: _("Working…")):
            with open_archive() as archive:
                found = selected_batch(archive, chosen)
            pooled = pooled_values(found.parts_with_doubts, subgroup, baseline)
            samples = [one for one in pooled if one.name in columns or not columns]
            if set(columns) - {one.name for one in samples} or (as_json and not samples):
                raise no_values
            document, records = batch_document(found, samples), batch_json(found, samples)
    show_or_save(document, records if as_json else None, path, force)
    # The report says why no part counts. A script learns of it from the exit code.
    if not samples:
        raise no_values


batch.add_command(gauge_studies.grr)
batch.add_command(customer_report.report)
batch.add_command(gauge_studies.type1)
