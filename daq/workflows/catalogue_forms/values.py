"""The kinds of value in these forms: how each is read, written to be edited, and said back."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from daq.bench.blocks import series_sizes
from daq.bench.catalogue import MOST_BLOCKS
from daq.bench.instruments import TYPICAL, BlockSeries, Display, ErrorBand
from daq.errors import InputError
from daq.files.text import printable
from daq.files.values import Amount, AngleAmount
from daq.language import Text, _, join, local
from daq.quantities.dates import parse_date
from daq.quantities.lengths import written_scale
from daq.quantities.numbers import NUMBER, UNSIGNED, figure, listed_words, parse_whole, tidy
from daq.quantities.units import Unit

_MOST_DIVISIONS = 1000
_MINUTES = re.compile(r"(?i) ?(?:min|мин)\.?")
_TO = r" ?(?:-|\.{2,3}|…) ?"
_SERIES = re.compile(rf"({UNSIGNED})(?:{_TO}({UNSIGNED}) ?\( ?({UNSIGNED}) ?\))?")


@dataclass(frozen=True, slots=True)
class Value:
    """How a kind of value is read, written and echoed. Each function also takes the unit."""

    read: Callable[[str, Unit], Any]
    write: Callable[[Any, Unit], object] = lambda value, unit: value
    say: Callable[[Any, Unit], object] = lambda value, unit: ""


def with_marks(text: str) -> str:
    """Takes a word for the mark of minutes, which a Russian keyboard lacks."""
    return _MINUTES.sub("′", tidy(text))


def _amount(text: str, unit: Unit) -> Amount:
    if unit is Unit.ARCSEC:
        return AngleAmount(unit.parse(with_marks(text)))
    return Amount(unit.parse(text))


def _marked_amount(text: str, unit: Unit) -> Amount:
    """Refuses a bare number: either guess of its unit could pass a bad part."""
    typed = re.sub(r"^(?:±|\+/?-) ?", "", tidy(text))
    if not re.fullmatch(NUMBER, typed):
        return _amount(typed, unit)
    if unit is Unit.ARCSEC:
        raise InputError("Add the unit: {number} min or {number} deg.", number=typed)
    raise InputError("Add the unit: {number} um or {number} mm.", number=typed)


def _range(text: str, unit: Unit) -> tuple[Amount, Amount]:
    found = re.fullmatch(rf"(-?[^-]+?){_TO}(.+)", tidy(text))
    if not found:
        raise InputError("Write both ends with a dash between them, as 0–25.")
    least, greatest = found.groups()
    # In 0–200 µm the unit is that of both ends.
    if unit is Unit.MM and (scale := written_scale(greatest)) and not written_scale(least):
        return Amount(unit.parse(least) * scale), _amount(greatest, unit)
    return _amount(least, unit), _amount(greatest, unit)


def _range_text(ends: tuple[Amount, Amount], unit: Unit) -> str:
    return f"{local(unit.figure(ends[0], 0))}–{unit.show(ends[1])}"


def _both_ways(amount: Decimal, unit: Unit) -> str:
    """A small length in both units, where a slip of a thousand times is plain to see."""
    small, large = str(unit.show_small(amount)), str(unit.show(amount))
    return large if small == large or amount >= 1 else f"{small} = {large}"


def _handy(amount: Decimal, unit: Unit) -> Text:
    return unit.show_small(amount) if amount * 100 < 1 else unit.show(amount)


def _items(text: str) -> list[str]:
    return [tidy(item) for item in re.split(r";|,\s", text) if item.strip()]


def _bands(text: str, unit: Unit) -> tuple[ErrorBand, ...]:
    pairs = [item.split(":") for item in _items(text)]
    if any(len(pair) != 2 for pair in pairs):
        raise InputError("Write each size with its limit, as 100: 40 um; 200: 50 um.")
    return tuple(
        ErrorBand(over=_amount(over, unit), error_limit=_marked_amount(limit, unit))
        for over, limit in pairs
    )


def _bands_text(bands: tuple[ErrorBand, ...], unit: Unit) -> str:
    return "; ".join(f"{unit.show(one.over)}: {unit.show_small(one.error_limit)}" for one in bands)


def _bands_said(bands: tuple[ErrorBand, ...], unit: Unit) -> str:
    return "\n".join(
        _("over {size}: ±{limit}", size=unit.show(one.over), limit=unit.show_small(one.error_limit))
        for one in bands
    )


def _series(text: str) -> BlockSeries:
    found = _SERIES.fullmatch(text)
    if not found:
        raise InputError("'{text}' is neither a size nor a series such as 10–100 (10).", text=text)
    first, last, step = (_amount(one, Unit.MM) if one else None for one in found.groups())
    assert first is not None
    if last is not None and not (
        step and 0 < last - first <= step * MOST_BLOCKS and (last - first) % step == 0
    ):
        raise InputError("'{text}': the steps do not lead from first to last.", text=text)
    return BlockSeries(first=first, last=last, step=step)


def _series_text(series: BlockSeries) -> str:
    if not (series.last and series.step) or series.last == series.first:
        return local(figure(series.first))
    return local(f"{figure(series.first)}–{figure(series.last)} ({figure(series.step)})")


def _blocks(text: str, unit: Unit) -> tuple[BlockSeries, ...]:
    return tuple(map(_series, _items(text) or [text]))


def _blocks_said(blocks: tuple[BlockSeries, ...], unit: Unit) -> str:
    sizes = [size for series in blocks for size in series_sizes(series)]
    ends = Amount(min(sizes)), Amount(max(sizes))
    return _("{count} in all, {range}", count=len(sizes), range=_range_text(ends, unit))


def _sizes_text(sizes: tuple[Amount, ...], unit: Unit) -> Text:
    return join("; ", (unit.figure(size, 0) for size in sizes))


def _divisions(text: str, unit: Unit) -> int:
    if (count := parse_whole(text, least=2)) > _MOST_DIVISIONS:
        raise InputError("No vernier has so many divisions.")
    return count


def _date_text(day: object, unit: Unit) -> str:
    return local(day)


def _size_text(amount: Decimal, unit: Unit) -> Text:
    return unit.show(amount)


WORDS = Value(lambda text, unit: printable(text))
WORDING = Value(lambda text, unit: Text(printable(text)))
SOURCE = Value(WORDING.read, lambda source, unit: "" if source.en == TYPICAL else source)
DISPLAY = Value(lambda text, unit: Display(text))
FLAG = Value(lambda text, unit: True, lambda value, unit: "yes")
DIVISIONS = Value(_divisions)
DATE = Value(lambda text, unit: parse_date(text), _date_text, _date_text)
SIZE = Value(_amount, _size_text, _size_text)
SIZES = Value(
    lambda text, unit: tuple(_amount(word, unit) for word in listed_words(text)),
    _sizes_text,
    lambda sizes, unit: join("; ", map(unit.show, sizes)),
)
RANGE = Value(_range, _range_text, _range_text)
RESOLUTION = Value(_marked_amount, _handy, _both_ways)
SCALE = Value(_marked_amount, _handy, lambda scale, unit: f"±{_both_ways(scale, unit)}")
ERROR_LIMIT = Value(_marked_amount, lambda limit, unit: unit.show_small(limit), SCALE.say)
BANDS = Value(_bands, _bands_text, _bands_said)
BLOCKS = Value(_blocks, lambda blocks, unit: "; ".join(map(_series_text, blocks)), _blocks_said)
