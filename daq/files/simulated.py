"""Recognises the simulator's values in a file that this program exported."""

from collections.abc import Collection

from daq.files.table import SourceTable
from daq.files.table_column import folded
from daq.files.text import first_few
from daq.language import Text, phrase

# These are not taken from the translations, since files keep the words of earlier releases.
_SIMULATED = ("simulated", "симулятор", "симуляция")
_SOURCE, _YES = ("source", "источник"), ("yes", "да")
_CELLS_BY_TITLE = dict.fromkeys(_SIMULATED, _YES) | dict.fromkeys(_SOURCE, _SIMULATED)


def is_titled_simulated(title: str) -> bool:
    """Whether a DFQ file's part type has a title such as "Simulated: Lab 3"."""
    return folded(title.partition(":")[0]) in _SIMULATED


def simulated_lines(table: SourceTable) -> set[int]:
    lines: set[int] = set()
    for column in table.columns:
        if words := _CELLS_BY_TITLE.get(folded(column.title)):
            cells = zip(table.rows, column.cells, strict=True)
            lines.update(line for line, cell in cells if cell.casefold() in words)
    return lines


def simulation_caution(lines: Collection[int]) -> list[Text]:
    if not lines:
        return []
    return [
        phrase(
            "SIMULATED: no real part was measured for these lines: {lines}.",
            lines=first_few(sorted(lines)),
        )
    ]
