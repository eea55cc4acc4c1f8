"""What lengths, angles and answers have in common: being read, shown and handed to scripts."""

from collections.abc import Sequence
from decimal import Decimal
from enum import StrEnum

from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.angles import in_degrees, parse_angle, show_angle
from daq.quantities.answers import GOOD, answer_word, parse_answer
from daq.quantities.lengths import (
    INCH,
    MICROINCH,
    MICROMETRE,
    in_inches,
    in_microinches,
    in_micrometres,
    parse_height,
    parse_length,
)
from daq.quantities.numbers import decimals, figure, parse_number


class Unit(StrEnum):
    """What values are typed and shown in. Every length is held, and given to scripts, in mm."""

    MM = "mm"
    INCH = "in"
    ARCSEC = "arcsec"
    # Those of roughness.
    UM = "um"
    MICROINCH = "uin"
    # That of a check, which is good or bad.
    ANSWER = "answer"
    # That of a file's values in a unit that is none of these, such as newtons.
    NUMBER = "number"

    @property
    def is_length(self) -> bool:
        return self in _SIZES_MM

    @property
    def size_mm(self) -> Decimal:
        """The size of a unit of length, in millimetres."""
        return _SIZES_MM[self]

    @property
    def is_fine(self) -> bool:
        """Whether it is so small that deviations and errors are shown in it too."""
        return self in (Unit.UM, Unit.MICROINCH)

    @property
    def held(self) -> "Unit":
        """The unit that such values are held in, and that their readings carry."""
        return Unit.MM if self.is_length else self

    @property
    def symbol(self) -> Text:
        return _SYMBOLS[self]

    @property
    def small_symbol(self) -> Text:
        """The symbol for `small_figure`. An angle has none: it has its marks."""
        return phrase("µm") if self is Unit.MM else self.symbol if self.is_length else Text("")

    def parse(self, text: str) -> Decimal:
        if self.is_length:
            return (parse_height if self.is_fine else parse_length)(text, self.size_mm)
        if self is Unit.NUMBER:
            return parse_number(text)
        return parse_answer(text) if self is Unit.ANSWER else parse_angle(text)

    def number(self, value: Decimal) -> Decimal:
        """The held value as a number of this unit; of an angle, in degrees."""
        return _NUMBERS[self](value) if self in _NUMBERS else value

    def places(self, value: Decimal) -> int:
        """How many decimals show the value as it was written."""
        if self is Unit.INCH and in_inches(value) * INCH == value:
            return max(decimals(value) - decimals(INCH), decimals(in_inches(value)))
        return decimals(self.number(value))

    def figure(self, value: Decimal, places: int = 3) -> Figures:
        """Writes a value without its unit, for a column: `39.890` or `30°15′`."""
        if self.is_length or self is Unit.NUMBER:
            # `places` is meant for millimetres and inches.
            return figure(self.number(value), 0 if self.is_fine else places)
        return Figures(answer_word(value)) if self is Unit.ANSWER else show_angle(value)

    def show(self, value: Decimal, places: int = 0) -> Text:
        """Writes a value with its unit, for a sentence: `39.89 mm` or `30°15′`."""
        if self.is_length:
            return _WITH_SYMBOL[self].fill(value=self.figure(value, places))
        return answer_word(value) if self is Unit.ANSWER else Text(self.figure(value, 0))

    def rounded(self, value: Decimal, limits: Sequence[Decimal] = ()) -> Decimal:
        """A recurring mean, cut short for the eye, unless that would change its side of a limit."""
        is_long = decimals(value.normalize()) > 6
        if self is Unit.MM and not is_long:
            return value
        size, places = _SIZES_MM.get(self, 1), _PLACES_FOR_EYE.get(self, 4)
        short = round(value / size, places) * size
        keeps_sides = all(short.compare(limit) == value.compare(limit) for limit in limits)
        # A length in millimetres is shown as inches with fewer decimals, which may hide its side.
        hides_side = any(self.number(value) == self.number(one) for one in limits if one != value)
        return short if (is_long or hides_side) and short and keeps_sides else value

    def show_rounded(self, value: Decimal, limits: Sequence[Decimal] = ()) -> Text:
        return self.show(self.rounded(value, limits), places=3)

    def small_figure(self, value: Decimal, *, sign: bool = False) -> Figures:
        """A deviation or an error on a scale: micrometres, inches, or minutes and seconds."""
        shown = figure(in_micrometres(value)) if self is Unit.MM else self.figure(value, 0)
        return Figures("+" + shown) if sign and value > 0 else shown

    def show_small(self, value: Decimal, *, sign: bool = False) -> Text:
        """A deviation or an error in a sentence: `−80 µm` or `+10′`."""
        shown = self.small_figure(value, sign=sign)
        small = Unit.UM if self is Unit.MM else self
        return _WITH_SYMBOL[small].fill(value=shown) if self.is_length else Text(shown)

    @property
    def public_name(self) -> str:
        return "deg" if self is Unit.ARCSEC else self.held.value

    def public(self, value: Decimal | None) -> Decimal | None:
        """The value as JSON gives it: millimetres or degrees."""
        return in_degrees(value) if self is Unit.ARCSEC and value is not None else value

    def public_values(self, values: Sequence[Decimal]) -> list[Decimal | str | None]:
        """Measured values as JSON gives them. An answer is `ok` or `nok`."""
        if self is Unit.ANSWER:
            return ["ok" if value == GOOD else "nok" for value in values]
        return list(map(self.public, values))


_SIZES_MM = {Unit.MM: Decimal(1), Unit.INCH: INCH, Unit.UM: MICROMETRE, Unit.MICROINCH: MICROINCH}
_NUMBERS = {
    Unit.INCH: in_inches,
    Unit.UM: in_micrometres,
    Unit.MICROINCH: in_microinches,
    Unit.ARCSEC: in_degrees,
}
_PLACES_FOR_EYE = {Unit.INCH: 6, Unit.UM: 3, Unit.MICROINCH: 1}
_WITH_SYMBOL = {
    Unit.MM: phrase("{value} mm"),
    Unit.INCH: phrase("{value} in"),
    Unit.UM: phrase("{value} µm"),
    Unit.MICROINCH: phrase("{value} µin"),
}
_SYMBOLS = {
    Unit.MM: phrase("mm"),
    Unit.INCH: phrase("in"),
    Unit.UM: phrase("µm"),
    Unit.MICROINCH: phrase("µin"),
    Unit.ARCSEC: Text("°"),
    Unit.ANSWER: Text(""),
    Unit.NUMBER: Text(""),
}
