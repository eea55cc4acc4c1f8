"""Axes for a chart: a scale from values to the sheet, with round numbers along it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from daq.language import local
from daq.reports.drawings.sheet import Sheet

TICK_TEXT_MM = 2.7


@dataclass(frozen=True, slots=True)
class Axis:
    """`least` is drawn at `start`, and `greatest` at `end`."""

    least: float
    greatest: float
    start: float
    end: float

    @classmethod
    def over(cls, values: Iterable[float], start: float, end: float) -> "Axis":
        listed = list(values)
        return cls(min(listed), max(listed), start, end)

    def at(self, value: float) -> float:
        extent = self.greatest - self.least
        share = (value - self.least) / extent if extent else 0.5
        return self.start + share * (self.end - self.start)

    def ticks(self, most: int, least_step: float = 0) -> list[tuple[float, str]]:
        """The places and labels of multiples of 1, 2 or 5 times a power of ten."""
        rough = max(least_step, (self.greatest - self.least) / most) or 1
        power = math.floor(math.log10(rough))
        step = next(one * 10.0**power for one in (1, 2, 5, 10) if one * 10.0**power >= rough)
        values = (
            step * count
            for count in range(math.ceil(self.least / step), math.floor(self.greatest / step) + 1)
        )
        places = max(0, -math.floor(math.log10(step) + 1e-9))
        return [(self.at(one), local(f"{one:z.{places}f}").replace("-", "−")) for one in values]


def draw_across(sheet: Sheet, axis: Axis, y: float, most: int, least_step: float = 0) -> None:
    draw_ticks_across(sheet, axis, y, axis.ticks(most, least_step))


def draw_ticks_across(sheet: Sheet, axis: Axis, y: float, ticks: list[tuple[float, str]]) -> None:
    sheet.lines([(axis.start, y), (axis.end, y)], *([(x, y), (x, y + 1)] for x, _label in ticks))
    for x, label in ticks:
        sheet.text((x, y + 3.7), label, size=TICK_TEXT_MM)


def draw_upright(sheet: Sheet, axis: Axis, x: float, most: int, least_step: float = 0) -> None:
    ticks = axis.ticks(most, least_step)
    sheet.lines([(x, axis.start), (x, axis.end)], *([(x - 1, y), (x, y)] for y, _label in ticks))
    for y, label in ticks:
        sheet.text((x - 1.5, y + 0.9), label, "end", size=TICK_TEXT_MM)
