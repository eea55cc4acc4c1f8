"""The sketch of a stepped shaft, with its diameters and datums."""

from collections.abc import Sequence

from daq.language import local
from daq.plans.shaft import Surface
from daq.quantities.units import Unit


def draw_shaft(journals: Sequence[Surface], width: int, unit: Unit = Unit.MM) -> str:
    """Draws a shaft in text. Thicker journals are taller, and a datum has ▲ under it."""
    diameters = sorted({journal.diameter for journal in journals})
    tallest = min(3, len(diameters))
    heights = [1 + diameters.index(one.diameter) * tallest // len(diameters) for one in journals]
    length = max(5, min(9, (width - 3) // len(journals) - 1))
    rows = []
    for level in range(tallest, -tallest - 1, -1):
        row = ""
        for journal, before, height in zip(journals, [0, *heights], heights, strict=False):
            inside = f"Ø{local(unit.figure(journal.diameter, 0))}" if level == 0 else ""
            row += _wall(level, before, height)
            row += inside.center(length, "─" if abs(level) == height else " ")
        rows.append(row + _wall(level, heights[-1], 0))
    marks = (f"{'▲ ' * one.datum}{one.number}".center(length) for one in journals)
    return "\n".join([*rows, " " + " ".join(marks)])


def _wall(level: int, left: int, right: int) -> str:
    """The character at this level, where a journal of one height meets the next."""
    distance, tallest = abs(level), max(left, right)
    if distance > tallest:
        return " "
    if level == 0 or distance not in (left, right):
        return "│"
    if distance < tallest:
        return "┤" if distance == left else "├"
    corners = "┬┴" if left == right else "┌└" if distance == right else "┐┘"
    return corners[level < 0]
