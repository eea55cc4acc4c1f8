"""What a user can say of a table that does not speak for itself, and how large one may be."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from daq.errors import InputError
from daq.files.text import shortened

# A line by its number, or a column by its letter, as a spreadsheet shows them. `:2` is a sheet.
Place = int | str

LARGEST_TABLE = 100_000_000
MOST_ROWS = 1_000_000
MOST_CELLS = 20_000_000
LONGEST_PREAMBLE = 1000

SPACES = " "
ONE_COLUMN = ""
DELIMITERS = {
    "comma": ",",
    "semicolon": ";",
    "tab": "\t",
    "bar": "|",
    "space": SPACES,
    "none": ONE_COLUMN,
}
DECIMAL_MARKS = {"point": ".", "comma": ","}
IN_ROWS, IN_COLUMNS = "rows", "columns"


@dataclass(frozen=True, slots=True)
class Hints:
    """What is None is found from the file. Rows are numbered as an editor numbers them."""

    delimiter: str | None = None
    decimal: str | None = None
    sheet: str | None = None
    # 0 says that there is no header, and nothing else above the data.
    header_row: int | None = None
    last_row: int | None = None
    # IN_ROWS or IN_COLUMNS.
    parts_in: str | None = None
    # Whether the cells are deviations from the nominal size.
    deviations: bool | None = None
    leave_out: frozenset[Place] = frozenset()
    keep: frozenset[Place] = frozenset()


NO_HINTS = Hints()


def parse_places(text: str) -> frozenset[Place]:
    """`2-4, 9, H` gives the lines 2, 3, 4 and 9, and the column H. `:2` is the second sheet."""
    places: set[Place] = set()
    for word in re.findall(r"[^\s,;]+", text.upper().replace("–", "-")):
        lines = re.fullmatch(r"([1-9][0-9]{0,6})(?:-([0-9]{1,7}))?", word)
        if lines and 0 <= int(lines[2] or lines[1]) - int(lines[1]) <= MOST_ROWS - len(places):
            places.update(range(int(lines[1]), int(lines[2] or lines[1]) + 1))
        elif re.fullmatch("[A-Z]{1,3}|:[1-9][0-9]{0,3}", word):
            places.add(word)
        else:
            raise InputError(
                "'{text}' is neither a line's number nor a column's letter. Write them as 2-4,9,H.",
                text=shortened(word, 40),
            )
    return frozenset(places)


def places_text(places: Iterable[Place], separator: str = ",") -> str:
    """Writes places as `parse_places` reads them."""
    runs: list[list[Place]] = []
    for place in places:
        if runs and isinstance(place, int) and runs[-1][-1] == place - 1:
            runs[-1][1:] = [place]
        else:
            runs.append([place])
    return separator.join("-".join(map(str, run)) for run in runs)


def column_letter(number: int) -> str:
    before, last = divmod(number - 1, 26)
    return (column_letter(before) if before else "") + chr(ord("A") + last)
