"""The gauge studies under `daq batch`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from daq.cli import options, output
from daq.cli.command import Command, settings
from daq.cli.output_file import saving_options, show_or_save
from daq.cli.spec_option import spec_option, tolerance_from
from daq.cli.table_options import column_option, parts_table_options, table_from, table_options
from daq.cli.user_archive import open_archive
from daq.errors import InputError
from daq.files.table_hints import Hints
from daq.language import N_

if TYPE_CHECKING:
    from daq.files.table import SourceTable


@click.command(
    cls=Command,
    help=N_(
        "Analyse a gauge R&R study by the range method and by ANOVA. FILE has the columns "
        "appraiser, part, trial and value, or a column for each trial, part or appraiser. With no "
        "FILE, the text UI guides the study."
    ),
)
@click.argument("file", required=False)
@click.option(
    "--protocol",
    metavar="ID",
    help=N_("Analyse the saved protocol of a study that was done in the text UI."),
)
@spec_option
@click.option("--appraiser", metavar="NAME", help=N_("The column that names the appraisers."))
@click.option("--part", metavar="NAME", help=N_("The column that names the parts."))
@click.option("--trial", metavar="NAME", help=N_("The column that numbers the trials."))
@click.option(
    "--column",
    "values",
    metavar="NAME",
    multiple=True,
    help=N_("The column of readings. Repeat the option if the readings are in several columns."),
)
@click.option(
    "--nested",
    is_flag=True,
    help=N_("Each appraiser measured different parts, even if the parts have the same names."),
)
@table_options
@saving_options
@options.as_json
def grr(
    file: str | None,
    protocol: str | None,
    spec: str | None,
    appraiser: str | None,
    part: str | None,
    trial: str | None,
    values: Sequence[str],
    nested: bool,
    hints: Hints,
    path: Path | None,
    force: bool,
    as_json: bool,
) -> None:
    # These load scipy, which `daq --help` should not wait for.
    from daq.reports.gauge_studies.grr import study_document, study_json
    from daq.workflows.gauge_studies import study_in, study_of
    from daq.workflows.tables.grr_columns import NO_CHOICES, StudyChoices

    choices = StudyChoices(appraiser, part, trial, values, nested)
    if file is not None and protocol is None:
        studied = study_in(table_from(file, hints), tolerance_from(spec), choices)
    elif choices != NO_CHOICES:
        raise InputError("The options for a table need FILE.")
    elif protocol is not None and file is None and spec is None:
        with open_archive() as archive:
            studied = study_of(archive.load(protocol))
    elif file or protocol or path or as_json or not output.has_terminal():
        raise InputError(
            "Give either FILE or --protocol. A protocol has its own limits, so it takes no --spec."
        )
    else:
        from daq.tui.app import GaugeApp
        from daq.tui.screens.gauge_study_set_up import GaugeStudySetUp

        GaugeApp(settings(), opening=lambda at: GaugeStudySetUp(at, spec or "")).run_to_end()
        return
    if path or as_json:
        _tell_notes(studied.table)
    show_or_save(study_document(studied), [study_json(studied)] if as_json else None, path, force)


@click.command(
    cls=Command,
    help=N_(
        "Analyse a type 1 gauge study: bias, Cg and Cgk. FILE has repeated readings of one "
        "reference part."
    ),
)
@click.argument("file")
@spec_option
@click.option("--reference", metavar="VALUE", help=N_("The reference part's known size."))
@column_option
@parts_table_options
@saving_options
@options.as_json
def type1(
    file: str,
    spec: str | None,
    reference: str | None,
    column: str | None,
    hints: Hints,
    path: Path | None,
    force: bool,
    as_json: bool,
) -> None:
    from daq.reports.gauge_studies.type1 import type1_document, type1_json
    from daq.workflows.gauge_studies import type1_in

    studied = type1_in(table_from(file, hints), column, tolerance_from(spec), reference)
    if path or as_json:
        _tell_notes(studied.table)
    show_or_save(type1_document(studied), [type1_json(studied)] if as_json else None, path, force)


def _tell_notes(table: "SourceTable | None") -> None:
    """Prints the notes on the table, for when the report that lists them is not shown."""
    for note in table.notes if table else ():
        output.complain(note)
