"""Unified inch threads by ASME B1.1: the limits of the pitch diameter."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cache

from daq.errors import InputError
from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.lengths import INCH, number_or_fraction
from daq.quantities.numbers import decimals, figure, tidy
from daq.quantities.units import Unit
from daq.standards.zones import Feature, Tolerance, Zone

# Each size with its threads per inch.
_GRADED_SERIES = {
    "UNC": "#1-64, #2-56, #3-48, #4-40, #5-40, #6-32, #8-32, #10-24, #12-24, 1/4-20, 5/16-18, "
    "3/8-16, 7/16-14, 1/2-13, 9/16-12, 5/8-11, 3/4-10, 7/8-9, 1-8, 1 1/8-7, 1 1/4-7, 1 3/8-6, "
    "1 1/2-6, 1 3/4-5, 2-4.5, 2 1/4-4.5, 2 1/2-4, 2 3/4-4, 3-4, 3 1/4-4, 3 1/2-4, 3 3/4-4, 4-4",
    "UNF": "#0-80, #1-72, #2-64, #3-56, #4-48, #5-44, #6-40, #8-36, #10-32, #12-28, 1/4-28, "
    "5/16-24, 3/8-24, 7/16-20, 1/2-20, 9/16-18, 5/8-18, 3/4-16, 7/8-14, 1-12, 1 1/8-12, "
    "1 1/4-12, 1 3/8-12, 1 1/2-12",
    "UNEF": "#12-32, 1/4-32, 5/16-32, 3/8-32, 7/16-28, 1/2-28, 9/16-24, 5/8-24, 11/16-24, 3/4-20, "
    "13/16-20, 7/8-20, 15/16-20, 1-20, 1 1/16-18, 1 1/8-18, 1 3/16-18, 1 1/4-18, 1 5/16-18, "
    "1 3/8-18, 1 7/16-18, 1 1/2-18, 1 9/16-18, 1 5/8-18, 1 11/16-18",
}
_CONSTANT_PITCHES = (4, 6, 8, 12, 16, 20, 28, 32)
# The coarsest pitch of each numbered size. It tells 1-64, which is #1, from 1-8, which is 1 inch.
_NUMBERED = {0: 80, 1: 64, 2: 56, 3: 48, 4: 40, 5: 40, 6: 32, 8: 32, 10: 24, 12: 24}
# Each class's tolerance over that of class 2A.
_CLASS_FACTORS = {"1A": "1.5", "2A": "1", "3A": "0.75", "1B": "1.95", "2B": "1.3", "3B": "0.975"}
_ALLOWANCE_FACTOR = Decimal("0.3")
_PITCH_DIAMETER_DEPTH = Decimal("0.64951905")
_STEP = Decimal("0.0001")
# Nearer than this to half a step, tables have been seen to round either way.
_NEAR_A_TIE = Decimal("0.0000001")
_LARGEST_INCHES = 24
# Limits that published tables give, where they are not the formula's.
_PRINTED = {
    ("#6-32", "3B"): ("0.1177", "0.1204"),
    ("9/16-20", "2A"): ("0.5245", "0.5287"),
    ("9/16-24", "2A"): ("0.5303", "0.5342"),
    ("9/16-24", "3A"): ("0.5325", "0.5354"),
    ("9/16-24", "3B"): ("0.5354", "0.5392"),
    ("9/16-32", "2A"): ("0.5377", "0.5412"),
    ("5/8-11", "2A"): ("0.5589", "0.5644"),
    ("11/16-24", "2B"): ("0.6604", "0.6656"),
    ("13/16-20", "2B"): ("0.7800", "0.7857"),
    ("7/8-20", "2B"): ("0.8425", "0.8482"),
    ("7/8-20", "3B"): ("0.8425", "0.8468"),
    ("1-8", "2A"): ("0.9101", "0.9168"),
    ("1-14", "2B"): ("0.9536", "0.9609"),
    ("1-14", "3B"): ("0.9536", "0.9590"),
    ("1 1/8-7", "2A"): ("1.0228", "1.0300"),
    ("2 3/8-20", "2A"): ("2.3359", "2.3410"),
    ("2 3/8-20", "3B"): ("2.3425", "2.3475"),
}

_SIGNS = str.maketrans({"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "А": "A", "В": "B", "С": "C"})
_NUMBER_SIGN = r"(?:#|№|NO\.?) ?"
_FRACTION = r"(?:[0-9]{1,2}[ -])?[0-9]{1,2}/(?:64|32|16|8|4|2)"
_THREAD = (
    rf"(?:{_NUMBER_SIGN}(?P<number>[0-9]{{1,2}})"
    rf"|(?P<size>{_FRACTION}|[0-9]{{0,2}}[.,][0-9]{{1,4}}|[0-9]{{1,2}}))(?: ?(?:[\"″”]|IN))?"
    r" ?[-X×] ?(?P<count>[0-9]{1,2}(?:[.,]5| 1/2)?)"
    r"(?:[ -]*UN(?P<rounded>R?)(?P<series>C|F|EF|S|))?"
    r"(?:[ -]*(?P<fit>[0-9][AB]))?(?:[ -]*(?P<hand>[LR]H))?"
)


@dataclass(frozen=True, slots=True)
class _Thread:
    """Lengths are in inches."""

    # All of the designation that stands before the class.
    name: str
    diameter: Decimal
    per_inch: Decimal
    fit: str | None
    left_hand: bool

    @property
    def is_coarse_or_fine(self) -> bool:
        return _own_series(self.diameter, self.per_inch) in ("UNC", "UNF")

    @property
    def engagement(self) -> Decimal:
        """The length that the standard's tables are worked out for."""
        by_diameter = self.is_coarse_or_fine or self.per_inch in (4, 6, 8)
        return self.diameter if by_diameter else 9 / self.per_inch


def looks_like_unified(text: str) -> bool:
    """Whether the text looks like a unified thread.

    `10-32` with no series and no class is not one: it may be two limits.
    """
    return bool(
        re.search(
            r"[0-9][ -]*UNR?J?(?:C|F|EF|S)?(?![A-Z])|^[^-]+-.*[0-9][ -]+[1-3][AB](?:[ -]*[LR]H)?$"
            rf"|^(?:{_NUMBER_SIGN}[0-9]+|{_FRACTION}[\"″”]?) ?- ?(?:[4-9]|[1-9][0-9])$",
            _plain(text),
        )
    )


def unified_pitch(text: str) -> Decimal:
    """The thread's pitch in millimetres, rounded to a nanometre."""
    return round(INCH / _thread(text).per_inch, 6)


def parse_unified(text: str) -> Tolerance:
    """The tolerance of the pitch diameter."""
    thread = _thread(text)
    if thread.fit is None:
        raise InputError(
            "{spec} has no class. Write {spec}-2A for a bolt or {spec}-2B for a nut.",
            spec=Figures(thread.name),
        )
    basic = _to_step(thread.diameter - _PITCH_DIAMETER_DEPTH / thread.per_inch)
    width, allowance = _width_and_allowance(thread, thread.fit)
    internal = thread.fit.endswith("B")
    lower = basic if internal else basic - _to_step(allowance) - _to_step(width)
    limits = (lower, lower + _to_step(width))
    if printed := _printed_limits().get((thread.diameter, thread.per_inch, thread.fit)):
        limits, other = sorted((printed, limits), key=lambda pair: pair[1] - pair[0])
        notes = [_tables_differ(*other)]
    else:
        notes = list(_unconfirmed(thread, width, allowance))
    return Tolerance(
        f"{thread.name}-{thread.fit}" + ("-LH" if thread.left_hand else ""),
        basic * INCH,
        Zone(limits[0] * INCH, limits[1] * INCH, Feature.HOLE if internal else Feature.SHAFT),
        unit=Unit.INCH,
        notes=tuple(notes),
    )


def _width_and_allowance(thread: _Thread, fit: str) -> tuple[Decimal, Decimal]:
    third = Decimal(1) / 3
    of_class_2a = round(
        Decimal("0.0015") * (thread.diameter**third + thread.engagement.sqrt())
        + Decimal("0.015") / thread.per_inch ** (2 * third),
        6,
    )
    allowance = of_class_2a * _ALLOWANCE_FACTOR if fit in ("1A", "2A") else Decimal(0)
    return of_class_2a * Decimal(_CLASS_FACTORS[fit]), allowance


def _tables_differ(lower: Decimal, upper: Decimal) -> Text:
    return phrase(
        "Published tables and the formula of ASME B1.1 differ for this thread. The other "
        "limits, which are no narrower, are {lower}…{upper} in.",
        lower=figure(lower, 4),
        upper=figure(upper, 4),
    )


def _unconfirmed(thread: _Thread, width: Decimal, allowance: Decimal) -> Iterator[Text]:
    near_a_tie = any(abs(one % _STEP - _STEP / 2) <= _NEAR_A_TIE for one in (width, allowance))
    is_class_1 = thread.fit in ("1A", "1B")
    if near_a_tie or is_class_1 or not thread.is_coarse_or_fine:
        yield phrase(
            "These limits come from the formula of ASME B1.1, for an engagement of {length} in. "
            "Few tables of such threads were compared; some differ by 0.0001 in.",
            length=figure(round(thread.engagement, 3)),
        )


def _thread(text: str) -> _Thread:
    typed = tidy(text)
    found = re.fullmatch(_THREAD, _plain(text))
    if not found or (found["fit"] and found["fit"] not in _CLASS_FACTORS):
        raise InputError(
            "'{text}' is not a unified thread. Write it as 1/4-20 UNC-2A or #10-32 UNF-2B, "
            "with a class from 1 to 3.",
            text=typed,
        )
    per_inch = number_or_fraction(found["count"])
    size = _size(found["number"], found["size"], per_inch, special=found["series"] == "S")
    diameter = _diameter(size)
    is_known = not size.startswith("#") or int(size[1:]) in _NUMBERED
    if not (is_known and per_inch and 3 / per_inch < diameter <= _LARGEST_INCHES):
        raise InputError("{spec}: no unified thread has this size and pitch.", spec=typed)
    own = _own_series(diameter, per_inch)
    series = own if found["series"] is None else "UN" + found["series"]
    _check_series(typed, series, diameter, per_inch)
    if found["rounded"]:
        series = series.replace("UN", "UNR")
        if "B" in (found["fit"] or ""):
            raise InputError("{spec}: only an external thread is UNR. A nut is UN.", spec=typed)
    name = f"{size}-{figure(per_inch)} {series}"
    return _Thread(name, diameter, per_inch, found["fit"], left_hand=found["hand"] == "LH")


def _plain(text: str) -> str:
    return " ".join(tidy(text).upper().translate(_SIGNS).split())


def _size(number: str | None, written: str, per_inch: Decimal, *, special: bool) -> str:
    """Writes the size as a designation does: #10, 1 1/4 or 0.25."""
    if number or (written.isdigit() and per_inch >= _NUMBERED.get(int(written), per_inch + 1)):
        return f"#{int(number or written)}"
    if "/" in written:
        return written.replace("-", " ")
    inches = number_or_fraction(written)
    sixteenths = Decimal(round(inches * 16)) / 16
    # Drawings shorten .3125 to .312 or .313.
    is_shortened = decimals(inches) == 3 and abs(inches - sixteenths) == Decimal("0.0005")
    inches = sixteenths if is_shortened and not special else inches
    return written if written.isdigit() else figure(inches, 4 if decimals(inches) > 3 else 3)


def _diameter(size: str) -> Decimal:
    if size.startswith("#"):
        return Decimal("0.060") + Decimal("0.013") * int(size[1:])
    return number_or_fraction(size)


def _check_series(spec: str, series: str, diameter: Decimal, per_inch: Decimal) -> None:
    own = _own_series(diameter, per_inch)
    if series == own or (series == "UNS" and own == "UN") or (series == "UN" and own != "UNS"):
        return
    if expected := _pitches(series).get(diameter):
        raise InputError(
            "{spec}: at this size {series} has {expected} threads per inch. With {given} the "
            "series is {own}.",
            spec=spec,
            series=series,
            expected=figure(expected),
            given=figure(per_inch),
            own=own,
        )
    raise InputError(
        "{spec}: this size and pitch are not in the series {series}, but in {own}.",
        spec=spec,
        series=series,
        own=own,
    )


def _own_series(diameter: Decimal, per_inch: Decimal) -> str:
    graded = (name for name in _GRADED_SERIES if _pitches(name).get(diameter) == per_inch)
    return next(graded, "UN" if per_inch in _CONSTANT_PITCHES else "UNS")


@cache
def _pitches(series: str) -> dict[Decimal, Decimal]:
    listed = _GRADED_SERIES.get(series)
    return dict(map(_diameter_and_pitch, listed.split(", "))) if listed else {}


@cache
def _printed_limits() -> dict[tuple[Decimal, Decimal, str], tuple[Decimal, Decimal]]:
    return {
        (*_diameter_and_pitch(name), fit): (Decimal(lower), Decimal(upper))
        for (name, fit), (lower, upper) in _PRINTED.items()
    }


def _diameter_and_pitch(name: str) -> tuple[Decimal, Decimal]:
    size, per_inch = name.split("-")
    return _diameter(size), Decimal(per_inch)


def _to_step(inches: Decimal) -> Decimal:
    return inches.quantize(_STEP, ROUND_HALF_UP)
