"""Numbers and dates as each language writes them for people. Machine formats never come here.

The program works with points and ISO dates, which is also how English shows them. Russian has
39,89 and 21.12.2026, and parts a list of numbers with semicolons.
"""

import re
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal

# A date or a version has two points, and is no decimal.
DECIMAL = re.compile(r"(?<![0-9.])[0-9]+\.[0-9]+(?!\.?[0-9])")
_STANDARD = r"(?:ГОСТ|GOST|ISO|ASME) [A-ZР ]*[0-9.]+"
_ISO_DATE = r"(?<![0-9])(?P<year>[0-9]{4})-(?P<month>[01][0-9])-(?P<day>[0-3][0-9])(?![0-9])"
_WRITTEN = re.compile(rf"{_STANDARD}|{_ISO_DATE}|(?P<decimal>{DECIMAL.pattern})")
_COMMA_BETWEEN_NUMBERS = re.compile(r"(?<=[0-9]), (?=[−+-]?[0-9])")
_DECIMAL_COMMA = re.compile(r"[0-9],[0-9]")


class Figures(str):
    """Numbers that the program wrote, such as `39.89` or `M12x1.5-6g`, and none of a user's words.

    As a field of a sentence it takes the language's notation. Anywhere else it is a plain string.
    """

    __slots__ = ()


def has_notation(value: object) -> bool:
    """Whether the value's type shows it to be a number or a date. A plain `str` may be a name."""
    return isinstance(value, Figures | Decimal | float | int | date)


def in_notation(value: object, language: str) -> str:
    """A date, a moment, or figures that the program wrote. Users' text must not be given."""
    written = f"{value:%Y-%m-%d %H:%M}" if isinstance(value, datetime) else str(value)
    if language != "ru" or not ("." in written or "-" in written):
        return written
    if DECIMAL.search(written):
        written = _COMMA_BETWEEN_NUMBERS.sub("; ", written)
    return _WRITTEN.sub(_in_russian, written)


def russian_separator(separator: str, parts: Sequence[object], written: Sequence[str]) -> str:
    """A semicolon in place of a comma that could be taken for a decimal one."""
    numbers = all(map(has_notation, parts[:2])) or any(map(_DECIMAL_COMMA.search, written))
    return "; " if separator == ", " and numbers else separator


def _in_russian(found: re.Match[str]) -> str:
    if found["year"]:
        return f"{found['day']}.{found['month']}.{found['year']}"
    return found[0].replace(".", ",") if found["decimal"] else found[0]
