"""A table's columns of answers, such as ok and nok."""

from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal

from daq.errors import InputError
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_layout import without_columns
from daq.quantities.answers import is_answer, parse_answer
from daq.quantities.defects import refuse_plus


def answer_columns(
    table: SourceTable, keys: Sequence[str], subgroup: int | str
) -> tuple[SourceTable, list[Column]] | None:
    """The columns with these keys, if they hold answers, and the table that they are in.

    With no key it is the only column of answers, where no column could be one of measured values.
    """
    table = without_columns(table)
    with suppress(InputError):
        if keys:
            columns = [table.column(key) for key in keys]
            return (table, columns) if all(map(_holds_answers, columns)) else None
        naming = table.column(subgroup) if isinstance(subgroup, str) else None
        others = [one for one in table.columns if one is not naming]
        if not any(one.holds_numbers and not one.names_parts for one in others):
            columns = list(filter(_holds_answers, others))
            return (table, columns) if len(columns) == 1 else None
    return None


def answers_in(table: SourceTable, column: Column) -> list[Decimal | None]:
    """One for each row. None is not answered."""
    answers: list[Decimal | None] = []
    try:
        for text in table.texts(column):
            refuse_plus(text or "", column.name)
            answers.append(None if text is None else parse_answer(text))
    except InputError as error:
        raise table.mistake(column, len(answers), error.text) from None
    return answers


def _holds_answers(column: Column) -> bool:
    return 2 * sum(map(is_answer, column.sample)) >= max(1, len(column.sample))
