"""What lengths and angles have in common: being read, shown and handed to scripts."""

from collections.abc import Sequence
from decimal import Decimal
from enum import StrEnum

from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.angles import in_degrees, parse_angle, show_angle
from daq.quantities.lengths import INCH, in_inches, in_micrometres, parse_length
from daq.quantities.numbers import decimals, figure


class Unit(StrEnum):
    """What values are typed and shown in. Inches too are held, and given to scripts, in mm."""

    MM = "mm"
    INCH = "in"
    ARCSEC = "arcsec"

    @property
    def is_length(self) -> bool:
        return self is not Unit.ARCSEC

    @property
    def held(self) -> "Unit":
        """The unit that such values are held in, and that their readings carry."""
        return Unit.MM if self.is_length else self

    @property
    def symbol(self) -> Text:
        return phrase("in") if self is Unit.INCH else phrase("mm") if self.is_length else Text("°")

    @property
    def small_symbol(self) -> Text:
        """That of `small_figure`. An angle's figure has its own marks."""
        return phrase("µm") if self is Unit.MM else self.symbol if self.is_length else Text("")

    def parse(self, text: str) -> Decimal:
        if self is Unit.INCH:
            return parse_length(text, bare=INCH)
        return parse_length(text) if self is Unit.MM else parse_angle(text)

    def number(self, value: Decimal) -> Decimal:
        """The held value as a number of this unit; of an angle, in degrees."""
        if self is Unit.INCH:
            return in_inches(value)
        return value if self is Unit.MM else in_degrees(value)

    def places(self, value: Decimal) -> int:
        """How many decimals show the value as it was written."""
        if self is Unit.INCH and in_inches(value) * INCH == value:
            return max(decimals(value) - decimals(INCH), decimals(in_inches(value)))
        return decimals(self.number(value))

    def figure(self, value: Decimal, places: int = 3) -> Figures:
        """For a column of values: `39.890` or `30°15′`."""
        return figure(self.number(value), places) if self.is_length else show_angle(value)

    def show(self, value: Decimal, places: int = 0) -> Text:
        """For a sentence: `39.89 mm` or `30°15′`."""
        if self is Unit.INCH:
            return phrase("{value} in", value=self.figure(value, places))
        if self is Unit.ARCSEC:
            return Text(show_angle(value))
        return phrase("{value} mm", value=figure(value, places))

    def rounded(self, value: Decimal, limits: Sequence[Decimal] = ()) -> Decimal:
        """A recurring mean, cut short for the eye, unless that would change its side of a limit."""
        short = round(value / INCH, 6) * INCH if self is Unit.INCH else round(value, 4)
        keeps_sides = all(short.compare(limit) == value.compare(limit) for limit in limits)
        return short if decimals(value.normalize()) > 6 and short and keeps_sides else value

    def show_rounded(self, value: Decimal, limits: Sequence[Decimal] = ()) -> Text:
        return self.show(self.rounded(value, limits), places=3)

    def small_figure(self, value: Decimal, *, sign: bool = False) -> Figures:
        """A deviation or an error on a scale: micrometres, inches, or minutes and seconds."""
        shown = figure(in_micrometres(value)) if self is Unit.MM else self.figure(value, 0)
        return Figures("+" + shown) if sign and value > 0 else shown

    def show_small(self, value: Decimal, *, sign: bool = False) -> Text:
        """A deviation or an error in a sentence: `−80 µm` or `+10′`."""
        shown = self.small_figure(value, sign=sign)
        if self is Unit.INCH:
            return phrase("{value} in", value=shown)
        return phrase("{value} µm", value=shown) if self is Unit.MM else Text(shown)

    @property
    def public_name(self) -> str:
        return "mm" if self.is_length else "deg"

    def public(self, value: Decimal | None) -> Decimal | None:
        """The value as JSON gives it: millimetres or degrees."""
        return value if self.is_length or value is None else in_degrees(value)
