"""The values that files hold beyond plain text, and how msgspec reads and writes them."""

from decimal import Decimal
from functools import lru_cache

from daq.errors import InputError
from daq.language import LANGUAGES, Text
from daq.notation import Figures
from daq.quantities.angles import looks_like_angle, parse_angle, show_angle
from daq.quantities.lengths import parse_length
from daq.quantities.units import Unit


class Amount(Decimal):
    """A length, written in any unit and held in millimetres."""

    unit = Unit.MM


class AngleAmount(Amount):
    """An amount that was written as an angle; it is held in seconds of arc."""

    unit = Unit.ARCSEC


def decode_value(kind: type, value: object) -> object:
    if kind is Text:
        return _text(value)
    if not isinstance(value, str):
        raise InputError("A single value is expected here.")
    return _amount(value)


def encode_value(value: object) -> object:
    if isinstance(value, Text):
        return value.en if value.en == value.ru else {"en": value.en, "ru": value.ru}
    if isinstance(value, Figures):
        return str(value)
    if isinstance(value, AngleAmount):
        shown = show_angle(value)
        return shown if looks_like_angle(shown) else f"0°{shown}"
    if isinstance(value, Amount):
        return f"{value:f}"
    raise NotImplementedError(type(value))


@lru_cache(maxsize=1024)
def _amount(text: str) -> Amount:
    """Every protocol repeats the sizes of its instruments and gauge blocks."""
    return AngleAmount(parse_angle(text)) if looks_like_angle(text) else Amount(parse_length(text))


def _text(value: object) -> Text:
    if isinstance(value, str):
        return Text(value)
    if isinstance(value, dict) and value and set(value) <= set(LANGUAGES):
        either = next(iter(value.values()))
        if all(isinstance(words, str) for words in value.values()):
            return Text(value.get("en", either), value.get("ru", either))
    raise InputError("Text is expected here, or its two versions under 'en' and 'ru'.")
