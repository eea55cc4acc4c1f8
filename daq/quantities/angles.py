"""Angles, held as exact seconds of arc: ten minutes is no finite decimal of a degree."""

import re
from decimal import Decimal

from daq.errors import InputError
from daq.notation import Figures
from daq.quantities.numbers import UNSIGNED, figure, known_mistake, tidy, to_decimal, trimmed

DEGREE = Decimal(3600)
MINUTE = Decimal(60)

_MARKS = str.maketrans({"′": "'", "’": "'", "ʹ": "'", "″": '"', "”": '"', "º": "°", "˚": "°"})
_FRACTIONS = {"1/2": ".5", "1/4": ".25", "3/4": ".75"}
_MARKED = re.compile(rf"(?:({UNSIGNED}) ?° ?)?(?:({UNSIGNED}) ?' ?)?(?:({UNSIGNED}) ?\")?")
# One digit, or a space before the two, could be something else: a tenth, or a count of places.
_UNMARKED = r"[0-9]{2}(?![\w:]|[.,][0-9]| ?['\"°])"
_BARE_MINUTES = re.compile(rf"[0-9]°{_UNMARKED}")
_BARE_SECONDS = re.compile(rf"° ?[0-9]+'{_UNMARKED}")
# Under a Russian layout the key for the colon types this letter.
_RUSSIAN_COLON = re.compile(r"(?<=[0-9])[жЖ](?=[0-9])")
_WITH_COLONS = re.compile(rf"({UNSIGNED})(?:[: ]({UNSIGNED}))?(?:[: ]({UNSIGNED}))?")


def plain_marks(text: str) -> str:
    """Spells each mark in one way, and adds the last one where it is left off, as in `154°58`."""
    marked = tidy(text).translate(_MARKS).replace("''", '"')
    marked = re.sub(r"(?i) ?(?:deg|град)\.?", "°", marked)
    # Anywhere else `min` marks a lower limit.
    marked = re.sub(r"(?i)((?:° ?|[±+-] ?)[0-9]+) ?(?:min|мин)\.?", _as_minutes, marked)
    marked = _BARE_SECONDS.sub(r'\g<0>"', _BARE_MINUTES.sub(r"\g<0>'", marked))
    return re.sub(r" ?(?<![0-9.,])(1/2|1/4|3/4)(?= ?°)", lambda one: _FRACTIONS[one[1]], marked)


def _as_minutes(found: re.Match[str]) -> str:
    return f"{found[1]}'" if "°" in found.string else found[0]


def looks_like_angle(text: str) -> bool:
    """True for degree and minute marks. A lone `"` is an inch."""
    return re.search(r"[0-9] ?[°']|[0-9]:[0-9]", plain_marks(text)) is not None


def parse_angle(text: str) -> Decimal:
    """Seconds of arc from `30°15'`, `30:15`, `30 15` or `30,25`. A bare number is in degrees."""
    typed = _RUSSIAN_COLON.sub(":", plain_marks(text))
    sign, body = (typed[0], typed[1:].strip()) if typed.startswith(("+", "-")) else ("+", typed)
    found = _MARKED.fullmatch(body) or _WITH_COLONS.fullmatch(body)
    if not found or not body:
        raise known_mistake(typed) or InputError(
            "“{text}” is not an angle. Write it as 30°15′ or 30:15.", text=typed
        )
    parts = [
        (to_decimal(number), seconds)
        for number, seconds in zip(found.groups(), (DEGREE, MINUTE, Decimal(1)), strict=True)
        if number
    ]
    if any(count >= 60 for count, _size in parts[1:]):
        raise InputError("“{text}”: minutes and seconds must be under 60.", text=typed)
    if any(count % 1 for count, _size in parts[:-1]):
        raise InputError("“{text}”: only the last part of an angle may be a fraction.", text=typed)
    angle = sum((count * seconds for count, seconds in parts), Decimal(0))
    if angle > 360 * DEGREE:
        raise InputError("“{text}” is more than a full turn.", text=typed)
    return trimmed(-angle if sign == "-" else angle)


def show_angle(arcsec: Decimal) -> Figures:
    """`30°15′`, `10′` or `30°00′20″`: parts that say nothing are left out."""
    degrees, rest = divmod(abs(arcsec), DEGREE)
    minutes, seconds = divmod(rest, MINUTE)
    shown = f"{degrees:.0f}°" if degrees or not rest else ""
    if minutes or (shown and seconds):
        shown += f"{minutes:02.0f}′" if shown else f"{minutes:.0f}′"
    if seconds:
        shown += ("0" if shown and seconds < 10 else "") + f"{figure(seconds)}″"
    return Figures(("−" if arcsec < 0 else "") + shown)


def in_degrees(arcsec: Decimal) -> Decimal:
    """Decimal degrees, for scripts. Verdicts never rest on this rounded figure."""
    return trimmed(round(arcsec / DEGREE, 10))
