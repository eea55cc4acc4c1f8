"""What parts a table's cells, and parting them."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Sequence

from daq.files.cells import ANY_UNIT, is_result_in_words, is_unit, is_value
from daq.files.several_values import listed_values
from daq.files.table_hints import ONE_COLUMN, SPACES

Splitter = Callable[[str], list[str]]

# Unlike a comma or a space, these are never part of a number.
_SURE = (";", "\t", "|")
# What is left in a cell by the wrong delimiter.
_RUN_TOGETHER = re.compile(
    r"[-+0-9.eE]*[0-9]\.?(?:[\s,]+[-+0-9.eE]+)+,*|[-+0-9.eE]+,|.*(?:[0-9][;\t|]|[;\t|][0-9]).*"
)
_WORD = r'"[^"]*"|\S+'
_WORD_WITH_UNIT = re.compile(rf"(?:{_WORD})(?: [(\[]?{ANY_UNIT}[)\]]?(?!\S))?")
_TWO_WHOLE_NUMBERS = re.compile(r"\s*[-+−]?[0-9]+,[0-9].*")
_LONGEST_LINE = 10_000


def splitter(delimiter: str) -> Splitter:
    """The cells keep the spaces around them."""
    if delimiter == SPACES:
        return _words
    if delimiter == ONE_COLUMN:
        return lambda line: [_unquoted(line.strip()) if '"' in line else line]

    def split(line: str) -> list[str]:
        if '"' not in line or len(line) > csv.field_size_limit():
            return line.split(delimiter)
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))

    return split


def header_splitters(delimiter: str) -> list[Splitter]:
    """Above columns parted by spaces, a name may itself have a space in it."""
    if delimiter != SPACES:
        return [splitter(delimiter)]
    return [re.compile(r"[^\t]+").findall, re.compile(r"\S+(?: \S+)*").findall, _words, str.split]


def filled(cells: Sequence[str]) -> list[str]:
    """Trimmed, and without the empty columns that spreadsheets add on the right."""
    kept = [cell.strip() for cell in cells]
    while kept and not kept[-1]:
        kept.pop()
    return kept


def likeliest_delimiter(lines: Sequence[str]) -> str:
    """Each line votes with the digits of its values, so that data outweigh titles."""
    votes: Counter[str] = Counter()
    for line in lines:
        delimiter, digits = _vote(line[:_LONGEST_LINE])
        votes[delimiter] += digits
    if not votes.total():
        return next((one for one in (*_SURE, ",") if lines and one in lines[-1]), ONE_COLUMN)
    [(delimiter, _digits)] = votes.most_common(1)
    if delimiter == ONE_COLUMN and any(map(_must_be_two_numbers, lines)):
        with_comma = sum("," in line for line in lines)
        return "," if 2 * with_comma > len(lines) else ONE_COLUMN
    return delimiter


def comma_may_be_decimal(lines: Sequence[str]) -> bool:
    """True where `10,5` is all that the rows show, which is one number or two."""
    values = [line for line in lines if is_value(line)]
    return any(map(_TWO_WHOLE_NUMBERS.fullmatch, values)) and not any(
        map(_must_be_two_numbers, lines)
    )


def names_two_columns(header: str) -> bool:
    """`part,size` does; `Size, mm` and `Shaft 7, May` do not."""
    cells = filled(splitter(",")(header))
    return len(cells) == 2 and ", " not in header and not is_unit(cells[1])


def _vote(line: str) -> tuple[str, int]:
    for delimiter in _SURE:
        if digits := _digits_in_values(line, delimiter):
            return delimiter, digits
    digits_by = {one: _digits_in_values(line, one) for one in (ONE_COLUMN, ",", SPACES)}
    return max(digits_by.items(), key=lambda vote: vote[1])


def _digits_in_values(line: str, delimiter: str) -> int:
    if delimiter not in line and delimiter != SPACES:
        return 0
    digits = 0
    for cell in filled(splitter(delimiter)(line)):
        if (is_value(cell) and not cell.endswith(",")) or (
            delimiter == "," and listed_values(cell)
        ):
            digits += sum(map(str.isdigit, cell))
        elif is_result_in_words(cell):
            # In a table of checks, a title's number would have the only vote.
            digits += 2
        elif _RUN_TOGETHER.fullmatch(cell[:100]) and f'"{cell}"' not in line:
            return 0
    return digits


def _must_be_two_numbers(line: str) -> bool:
    cells = filled(line[:_LONGEST_LINE].split(","))
    return len(cells) == 2 and all(map(is_value, cells)) and not is_value(line)


def _words(line: str) -> list[str]:
    """A unit stays with the number or the name before it."""
    words = line.split()
    if line.isascii() and line.lower() == line.upper() and '"' not in line:
        return words
    return [_unquoted(word) for word in _WORD_WITH_UNIT.findall(" ".join(words))]


def _unquoted(cell: str) -> str:
    quoted = len(cell) > 1 and cell[0] == cell[-1] == '"'
    return cell[1:-1].replace('""', '"') if quoted else cell
