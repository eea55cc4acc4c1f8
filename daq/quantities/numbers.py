"""Decimal numbers as people type them, and as they are shown back."""

import re
from decimal import Decimal

from daq.errors import InputError
from daq.language import Text, phrase
from daq.notation import Figures

UNSIGNED = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)"
NUMBER = rf"[+-]? ?{UNSIGNED}(?:[eE][+-]?[0-9]{{1,3}})?"

# Within these bounds every sum and difference fits Decimal's 28 digits, so nothing is rounded.
_TOO_LARGE = Decimal(10) ** 7
_MOST_DECIMALS = 20
_LONGEST_TEXT = 200

_DASHES = str.maketrans(dict.fromkeys("−–—‒‑‐﹣－", "-"))
# Under a Russian layout the keys for the point and the comma type these letters.
_RUSSIAN_POINT = re.compile(r"(?<=[0-9])[юбЮБ](?=[0-9])")


def tidy(text: str) -> str:
    """One kind of dash and single plain spaces."""
    if len(text) > _LONGEST_TEXT:
        raise InputError("'{text}…' is too long to be a value or a size.", text=text[:20])
    return _RUSSIAN_POINT.sub(".", " ".join(text.translate(_DASHES).split()))


def to_decimal(number: str) -> Decimal:
    """The value of text that matches NUMBER."""
    value = Decimal(number.replace(" ", "").replace(",", "."))
    if len(value.as_tuple().digits) > _MOST_DECIMALS + 1:
        raise InputError("'{text}' has more digits than any gauge can give.", text=number)
    return within_reason(value, number)


def within_reason(value: Decimal, text: str) -> Decimal:
    if abs(value) >= _TOO_LARGE:
        raise InputError("'{text}' is too large to be a measured value.", text=text)
    if decimals(value) > _MOST_DECIMALS:
        raise InputError("'{text}' has more digits than any gauge can give.", text=text)
    if not value:
        return value.copy_abs()
    return value if decimals(value) else value.quantize(1)


def known_mistake(text: str) -> InputError | None:
    """The error for what is often typed in place of a number."""
    if not text:
        return InputError("The value is empty. Type a number.")
    word = text.lstrip("+- ").lower()
    if word.startswith(("nan", "snan")):
        return InputError("'{text}' is NaN, which is not a number.", text=text)
    if word.startswith(("inf", "∞")):
        return InputError("'{text}' is infinity, which is not a measured value.", text=text)
    if re.match(r"[0-9]+[., ][0-9]+[.,][0-9]", word) or re.match(r"[0-9]+ [0-9]{3}\b", word):
        return InputError(
            "'{text}' seems to have a thousands separator. Write one number with at most one "
            "point or comma, such as 1234.5.",
            text=text,
        )
    return None


def parse_number(text: str) -> Decimal:
    typed = tidy(text)
    if not re.fullmatch(NUMBER, typed):
        raise known_mistake(typed) or InputError("'{text}' is not a number.", text=typed)
    return to_decimal(typed)


def parse_whole(text: str, least: int = 1) -> int:
    number = parse_number(text)
    if number % 1 or number < least:
        raise InputError("Give a whole number, {least} or more.", least=least)
    return int(number)


def positive(value: Decimal) -> Decimal:
    """Returns the value, and refuses one that is zero or less."""
    if value <= 0:
        raise InputError(not_positive())
    return value


def not_positive() -> Text:
    return phrase("The value must be greater than zero.")


def listed_names(text: str) -> list[str]:
    """Parts a typed list of names or whole numbers, in which every comma is a delimiter."""
    return re.findall(r"[^\s,;]+", text)


def listed_words(text: str) -> list[str]:
    """Parts a typed list such as `25 32,5; 40, 45`. A comma within a figure is its decimal mark."""
    return re.findall(r"[^\s;]+", re.sub(r",(?=\s)", "", text))


def decimals(value: Decimal) -> int:
    return max(0, -int(value.as_tuple().exponent))


def last_digit(value: Decimal) -> Decimal:
    """One step of the last digit written: 0.001 for 25.010."""
    return Decimal(1).scaleb(-decimals(value))


def trimmed(value: Decimal, places: int = 0) -> Decimal:
    """The same value with trailing zeros cut, or added, to give at least `places` decimals."""
    exact = value.quantize(Decimal(1).scaleb(-max(places, decimals(value.normalize()))))
    return exact if exact else exact.copy_abs()


def figure(value: Decimal, places: int = 0) -> Figures:
    """Every digit of the value, with a true minus sign."""
    return Figures(f"{trimmed(value, places):f}".replace("-", "−"))


def signed(value: Decimal, places: int = 0) -> Figures:
    """A deviation: with its sign, and zero with none."""
    return Figures(("+" if value > 0 else "") + figure(value, places))


def mean(values: list[Decimal]) -> Decimal:
    """The mean, to so many places that rounding cannot carry it across a limit."""
    places = max(map(decimals, values))
    kept = min(max(9, places + 4), _MOST_DECIMALS + 1)
    return trimmed(round(sum(values, Decimal(0)) / len(values), kept), places)


def from_float(value: float, places: int) -> Decimal:
    return round(Decimal(value), places)
