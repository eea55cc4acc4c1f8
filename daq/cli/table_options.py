"""The options that settle what a table leaves in doubt."""

import sys
from collections.abc import Callable, Mapping
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from daq.cli import options
from daq.errors import InputError
from daq.files.table_hints import (
    DECIMAL_MARKS,
    DELIMITERS,
    IN_COLUMNS,
    IN_ROWS,
    LARGEST_TABLE,
    Hints,
    parse_places,
)
from daq.files.text import read_bytes
from daq.language import N_
from daq.quantities.numbers import parse_whole

if TYPE_CHECKING:
    from daq.files.results_file import ResultsFile
    from daq.files.table import SourceTable


def _sign(signs: Mapping[str, str]) -> Callable[[str], object]:
    """An option's type that takes a sign's name, or the sign itself."""

    def parse(text: str) -> str:
        sign = signs.get(text.lower(), text.replace("\\t", "\t"))
        if sign not in signs.values():
            raise InputError("Give one of these: {names}.", names=", ".join(signs))
        return sign

    return options.parsed_by(parse)


column_option = click.option(
    "--column", metavar="NAME", help=N_("The table's column, by name or number.")
)
sheet_option = click.option(
    "--sheet", metavar="NAME", help=N_("The workbook's sheet, by name or number.")
)
leave_out_option = click.option(
    "--leave-out",
    metavar="LINES",
    multiple=True,
    type=options.parsed_by(parse_places),
    help=N_("Ignore these lines (by number) or columns (by letter), such as 2-4,9,H."),
)
_hints = options.together(
    click.option(
        "--delimiter",
        metavar="SIGN",
        type=_sign(DELIMITERS),
        help=N_(
            "The character that separates the cells: comma, semicolon, tab, bar, space or none."
        ),
    ),
    click.option(
        "--decimal",
        metavar="SIGN",
        type=_sign(DECIMAL_MARKS),
        help=N_("The decimal mark: point or comma."),
    ),
    sheet_option,
    click.option(
        "--header-row",
        metavar="N",
        type=options.parsed_by(lambda text: parse_whole(text, least=0)),
        help=N_("The number of the row with the column names, or 0 if there is no such row."),
    ),
    click.option(
        "--last-row",
        metavar="N",
        type=options.parsed_by(parse_whole),
        help=N_("The last row of data. The rows below it, such as totals, are ignored."),
    ),
)


_parts = options.together(
    click.option(
        "--parts-in",
        type=click.Choice([IN_ROWS, IN_COLUMNS]),
        help=N_("Whether each part is a row or a column."),
    ),
    click.option(
        "--deviations", is_flag=True, help=N_("The cells are deviations from the nominal size.")
    ),
    click.option(
        "--sizes",
        is_flag=True,
        help=N_("The cells are sizes, even if they are small enough to look like deviations."),
    ),
)
_rows = options.together(
    leave_out_option,
    click.option(
        "--keep",
        metavar="LINES",
        multiple=True,
        type=options.parsed_by(parse_places),
        help=N_(
            "Keep these lines (by number) or columns (by letter) as data, even if they look like "
            "something else."
        ),
    ),
)


def table_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Adds the options for reading a table. The command gets them as one argument, `hints`."""

    @wraps(command)
    def with_hints(**given: Any) -> Any:
        said = {name: given.pop(name) for name in Hints.__dataclass_fields__ if name in given}
        for name in ("leave_out", "keep"):
            said[name] = frozenset().union(*said[name])
        deviations, sizes = said.get("deviations"), given.pop("sizes", False)
        if deviations and sizes:
            raise InputError("Give either --deviations or --sizes.")
        said["deviations"] = True if deviations else False if sizes else None
        return command(hints=Hints(**said), **given)

    return _hints(_rows(with_hints))


def parts_table_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Adds the options for reading any table, and those for a table of parts."""
    return table_options(_parts(command))


def table_from(file: str, hints: Hints) -> "SourceTable":
    # Loaded here, so that a command that is given no table stays quick.
    from daq.files.table_file import parse_table

    return parse_table(_bytes_of(file), file, hints)


def results_from(file: str, hints: Hints) -> "ResultsFile":
    """A table, or a DFQ file."""
    from daq.files.results_file import parse_results

    return parse_results(_bytes_of(file), file, hints)


def _bytes_of(file: str) -> bytes:
    """Reads a file, or standard input if the name is `-`."""
    if file == "-":
        return sys.stdin.buffer.read(LARGEST_TABLE + 1)
    return read_bytes(Path(file), LARGEST_TABLE)
