"""Dates as people write them."""

import re
from contextlib import suppress
from datetime import date

from daq.errors import InputError

_MONTHS = (
    "january январь января",
    "february февраль февраля",
    "march март марта",
    "april апрель апреля",
    "may май мая",
    "june июнь июня",
    "july июль июля",
    "august август августа",
    "september сентябрь сентября",
    "october октябрь октября",
    "november ноябрь ноября",
    "december декабрь декабря",
)
_DAY = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?"
_MONTH = r"(?P<month>[0-9]{1,2})"
_NAME = r"(?P<month>[a-zа-я]{3,9})\.?"
_YEAR = r"(?P<year>[0-9]{4})"
# Points always mean that the day is first. With strokes or dashes, either may be.
_LAYOUTS = (
    rf"{_YEAR}(?P<mark>[-./]){_MONTH}(?P=mark){_DAY}",
    rf"{_DAY}(?P<mark>[-./]) ?{_MONTH}(?P=mark) ?{_YEAR}",
    rf"{_MONTH}(?P<mark>[-/]) ?{_DAY}(?P=mark) ?{_YEAR}",
    rf"{_DAY}[-. ]*{_NAME}[-, ]*{_YEAR}",
    rf"{_NAME} {_DAY},? {_YEAR}",
)
_LONGEST_DATE = 40


def parse_date(text: str) -> date:
    """Refuses a date that can be read in two ways."""
    readings = date_readings(text)
    if len(readings) > 1:
        raise InputError(
            "'{text}' may be {first} or {second}. Write the one that you mean, with the year "
            "first.",
            text=text.strip(),
            first=readings[0],
            second=readings[1],
        )
    if not readings:
        raise InputError("Write the date as 2027-03-31 or 31.03.2027, with the year in full.")
    return readings[0]


def date_readings(text: str) -> list[date]:
    """Every day that the text may mean: none, one or two."""
    typed = " ".join(text.casefold().split())
    if len(typed) > _LONGEST_DATE:
        return []
    with suppress(ValueError):
        return [date.fromisoformat(typed.upper())]
    typed = re.sub(r" ?(?:г\.?|года)$", "", re.sub("[−–—‑]", "-", typed))
    readings = []
    for found in filter(None, (re.fullmatch(layout, typed) for layout in _LAYOUTS)):
        with suppress(ValueError):
            readings.append(date(int(found["year"]), _month(found["month"]), int(found["day"])))
    return list(dict.fromkeys(readings))


def _month(written: str) -> int:
    for number, names in enumerate(_MONTHS, start=1):
        if any(name.startswith(written) for name in names.split()):
            return number
    return int(written)
