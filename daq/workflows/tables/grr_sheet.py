"""The trials of an R&R study, read from a long or a wide sheet."""

from dataclasses import replace
from itertools import compress, pairwise

from daq.batch.grr_trials import Trial
from daq.files.cells import NOT_MEASURED, has_digit
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_hints import IN_ROWS
from daq.files.table_layout import (
    headed_by_words,
    unused_columns,
    with_merged_filled,
    without_columns,
)
from daq.files.table_omissions import Omission, Why, in_doubt, named
from daq.files.table_values import decimals
from daq.files.text import first_few
from daq.language import N_, phrase
from daq.workflows.tables.column_roles import Role
from daq.workflows.tables.grr_columns import Factor, StudyChoices, StudyColumns, study_columns
from daq.workflows.tables.reading import refuse_doubts, understand
from daq.workflows.tables.row_statistics import sums_up

_READ_AS = {
    Factor.APPRAISER: N_("The columns' titles name the appraisers: {names}."),
    Factor.PART: N_("The columns' titles name the parts: {names}."),
    Factor.TRIAL: N_("The columns' titles name the trials: {names}."),
}


def sheet_trials(
    table: SourceTable, role: Role, choices: StudyChoices
) -> tuple[list[Trial], SourceTable]:
    """The trials, and the table as it was understood."""
    table = headed_by_words(table, lambda cell: any(one.is_named_by(cell) for one in Factor))
    table = without_columns(replace(table, hints=replace(table.hints, parts_in=IN_ROWS)))
    table = _without_summaries(table, study_columns(table, choices))
    roles = [role] * len(study_columns(table, choices).readings)
    table = understand(table, roles, lambda one: list(study_columns(one, choices).readings)).table
    refuse_doubts(table, Why.UNCLEAR)
    columns = study_columns(table, choices)
    labels = {factor: _labels(table, one, factor) for factor, one in columns.labels.items()}
    trials = []
    for column, titled in columns.readings.items():
        for index, value in enumerate(decimals(table, column, role.unit)):
            found = {factor: texts[index] for factor, texts in labels.items()} | titled
            appraiser, part, trial = (found.get(factor, "") for factor in Factor)
            trials.append(Trial(appraiser, part, value, trial))
    return trials, _with_notes(table, columns)


def _without_summaries(table: SourceTable, columns: StudyColumns) -> SourceTable:
    """Leaves out the means and ranges that a printed form has under each appraiser's trials."""
    trial = columns.labels.get(Factor.TRIAL)
    if trial is None or not has_digit(trial.cells[0]):
        return table
    summaries, doubts, run = [], [], list[int]()
    for index, label in enumerate(trial.cells):
        line = table.rows[index]
        if has_digit(label) or line in table.hints.keep:
            goes_on = run and run[-1] == index - 1
            run = [*run, index] if goes_on else [index]
        elif all(sums_up(one, run, index) for one in columns.readings):
            summaries.append(index)
        elif label:
            reason = phrase("{row} is not numbered like the trials.", row=named(line))
            doubts.append(in_doubt(Why.UNCLEAR, [line], reason))
    lines, labels = ([cells[one] for one in summaries] for cells in (table.rows, trial.cells))
    left_out = [Omission(Why.SUMMARY, lines, labels=list(map(str, labels)))] * bool(summaries)
    refuse_doubts(replace(table, omissions=doubts))
    # A numbered trial is data, even if it equals the mean of those above it.
    kept = table.hints.keep.union(compress(table.rows, map(has_digit, trial.cells)))
    return replace(table, hints=replace(table.hints, keep=kept)).without_rows(summaries, left_out)


def _labels(table: SourceTable, column: Column, factor: Factor) -> list[str]:
    """A label that heads each of several equal blocks of rows stands for its whole block."""
    texts = ["" if one in NOT_MEASURED else one for one in with_merged_filled(table, column)]
    if all(texts) or factor is Factor.TRIAL:
        return texts
    heads = [index for index, text in enumerate(texts) if text]
    lengths = {below - above for above, below in pairwise([*heads, len(texts)])}
    if len(heads) < 2 or heads[0] or len(lengths) > 1:
        raise table.mistake(column, texts.index(""), phrase("A value is needed."))
    [length] = lengths
    return [texts[head] for head in heads for _row in range(length)]


def _with_notes(table: SourceTable, columns: StudyColumns) -> SourceTable:
    titled = list(columns.readings.values())
    notes = [
        phrase(
            _READ_AS[factor], names=first_few(list(dict.fromkeys(one[factor] for one in titled)))
        )
        for factor in list(titled[0])[:1]
    ]
    return replace(
        table,
        assumptions=table.assumptions + notes,
        omissions=table.omissions + unused_columns(table, columns.unused),
    )
