"""One cell of a table: what kind of thing it holds, and its value."""

import re
from decimal import Decimal
from enum import Enum, auto

from daq.errors import InputError, Remedy
from daq.files.text import shortened
from daq.quantities.angles import in_degrees, looks_like_angle, parse_angle, plain_marks
from daq.quantities.answers import is_answer
from daq.quantities.lengths import UNIT, parse_length
from daq.quantities.numbers import NUMBER, known_mistake, tidy
from daq.quantities.units import Unit

DEGREES = "deg"
MM_PER_UNIT = {name: parse_length("1" + name) for name in ("mm", "um", "in")}
NOT_MEASURED = frozenset(("", "-", "–", "—", "−"))

_ANGLE_UNIT = r"(?i:°|deg|degrees?|град\.?|градусы)"
# Known only so that they are never taken for millimetres.
_OTHER_UNIT = (
    r"(?i:cm|nm|mils?|thou|[uµμ]in|m?rad|arcmin|arcsec|см|нм|рад"
    r"|centimet(?:er|re)s|сантиметр(?:ы|ах)|метрах|сот(?:ки|ках))"
)
# The singular "micrometer" is an instrument.
_SPELT_OUT = {
    "microns?|micromet(?:er|re)s|микрон(?:ы|ах)?|микрометр(?:ы|ах)|мк|[mм][kк][mм]": "um",
    "inches|дюйм(?:ы|ах|ов)": "in",
    "millimet(?:er|re)s|миллиметр(?:ы|ах)": "mm",
}
ANY_UNIT = (
    "(?:" + "|".join((UNIT, _ANGLE_UNIT, _OTHER_UNIT, *map("(?i:{})".format, _SPELT_OUT))) + ")"
)
# A lone m is a unit only in brackets or after a comma: "size m" may be a name.
_UNIT_IN_HEADER = re.compile(
    rf"(?:^|[\s,(\[_/]+)(?:(?:в|in) )?({ANY_UNIT}|(?<=[(\[])[mм]|(?<=, )[mм])\.?[)\]]?$"
)
_QUANTITY = re.compile(rf"({NUMBER}) ?({UNIT})?")
# A comma is only a decimal one. With any other, it is a row of cells that has an angle among them.
_ANGLE = re.compile(
    r"[-+]?[0-9][0-9.]*(?:,[0-9.]*)? ?[°'](?:[0-9.'\" ]|(?<=[0-9]),(?=[0-9]+ ?(?:['\"]|$)))*"
    r"|[-+]?[0-9]+(?::[0-9.]+){1,2}"
)
_DATE = re.compile(r"[0-9]{1,4}([-./])[0-9]{1,2}\1[0-9]{2,4}(?:[ T].*)?")
_STAND_IN = re.compile(
    r"(?i)[-+]?(?:s?nan|inf|infinity|∞)|n/?a|н/д|null|none|true|false|err\W*[0-9]*|\?+"
    r"|#.*[!?#AД]"
)
_LOOK_ALIKES = str.maketrans("OoОоlIЗз", "00001133")
_MISTYPED = re.compile(r"=.+|[-+]?[.,]?\d.*|[^Ø⌀øфФRMМdD]?[-+ ]?[0-9]*[.,][0-9]+.?")
# Headers that begin as a number does: 25h7, 10±0.1, 10 +0.1, 2nd trial.
_NAME_WITH_NUMBER = re.compile(
    r"[0-9.,]+ ?(?:[^\W\d]{1,2}[0-9]{1,2}|(?:±|\+|(?<= )-).+)"
    r"|[0-9]+[-. ]*[^\W\d]{2}.*|[0-9]+-[йея].*"
)
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9,])[^,]*"),
    ",": re.compile(r"[-+]?[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?![0-9.])[^.]*"),
}
_DATA_FILE = re.compile(r"(?i)[^,;\t|]+\.(?:csv|tsv|txt|dat|asc|xlsx?|ods)")
_LONGEST_VALUE = 100


class CellKind(Enum):
    EMPTY = auto()
    VALUE = auto()
    # Nearly a number: 1O.5, 10.5.1, a formula.
    MISTYPED = auto()
    # What programs write in a number's place: NaN, #VALUE!, a date.
    STAND_IN = auto()
    TEXT = auto()


def kind_of(cell: str) -> CellKind:
    if len(cell) >= _LONGEST_VALUE:
        return CellKind.TEXT
    text = tidy(cell)
    if text in NOT_MEASURED:
        return CellKind.EMPTY
    if _QUANTITY.fullmatch(text) or _ANGLE.fullmatch(plain_marks(text)):
        return CellKind.VALUE
    if _STAND_IN.fullmatch(text) or is_date(text):
        return CellKind.STAND_IN
    if re.fullmatch(r"[-+]?[0-9]+[.,][0-9]+", text.translate(_LOOK_ALIKES)):
        return CellKind.MISTYPED
    if _MISTYPED.fullmatch(text) and not _NAME_WITH_NUMBER.fullmatch(text):
        return CellKind.MISTYPED
    return CellKind.TEXT


def is_value(cell: str) -> bool:
    return kind_of(cell) is CellKind.VALUE


def is_result_in_words(cell: str) -> bool:
    """Whether a cell holds the answer of a check, or names the file of a profile."""
    return is_answer(cell) or _DATA_FILE.fullmatch(cell) is not None


def is_date(cell: str) -> bool:
    return _DATE.fullmatch(cell) is not None


def has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))


def written_number(cell: str) -> Decimal | None:
    """The number in a cell that holds nothing else, with the digits that it was written with."""
    if len(cell) >= _LONGEST_VALUE or not re.fullmatch(NUMBER, text := tidy(cell)):
        return None
    return Decimal(text.replace(" ", "").replace(",", "."))


def name_and_unit(title: str) -> tuple[str, str | None]:
    """`Diameter, мкм` gives `Diameter` and `um`."""
    found = _UNIT_IN_HEADER.search(title, max(0, len(title) - _LONGEST_VALUE))
    return (title[: found.start()], _unit_name(found[1])) if found else (title, None)


def units_in_words(text: str) -> set[str]:
    """The units that a remark gives for other numbers than its own: `All sizes in inches`."""
    # МК 0-25 is a model of micrometer.
    text = re.sub(r"\bМК(?=[ -]?[0-9])|(?<=[Мм]икрометр )МК\b", "", text)
    words = re.findall(rf"(?<![0-9] )(?<![\w.,])({ANY_UNIT})(?!\w)", text)
    # In a sentence, "in" is a word and " a quotation mark.
    names_unit = re.search(r"(?i)\bunits?\W+in\W*$|\(in\)", text)
    plain = [one for one in words if one[0].isalpha() and (one.lower() != "in" or names_unit)]
    return set(map(_unit_name, plain))


def is_unit(cell: str) -> bool:
    name, unit = name_and_unit(cell.strip())
    return bool(unit and not name)


def unit_of(value: str) -> str | None:
    """The unit written in a cell that `is_value`."""
    found = _QUANTITY.fullmatch(tidy(value))
    return (found[2] and _unit_name(found[2])) if found else DEGREES


def exact_value(cell: str, unit: Unit, bare_unit: str | None) -> Decimal:
    """As if it were typed. A number with no unit of its own is in `bare_unit`."""
    _refuse_formula(cell)
    if bare_unit and re.fullmatch(NUMBER, tidy(cell)):
        return unit.parse(f"{cell} {bare_unit}")
    return unit.parse(cell)


def float_value(cell: str, unit: str | None) -> float:
    """In `unit`, and with no bounds on its digits: it goes into a fit."""
    _refuse_formula(cell)
    text = tidy(cell)
    if unit == DEGREES and looks_like_angle(text):
        return float(in_degrees(parse_angle(text)))
    found = _QUANTITY.fullmatch(text)
    if not found or (found[2] and unit not in MM_PER_UNIT):
        raise known_mistake(text) or InputError("'{text}' is not a number.", text=text)
    number = float(found[1].replace(" ", "").replace(",", "."))
    if found[2] and unit:
        return number * float(MM_PER_UNIT[_unit_name(found[2])] / MM_PER_UNIT[unit])
    return number


def may_be_thousands(cell: str, decimal: str) -> bool:
    return _GROUPED[decimal].fullmatch(cell) is not None


def without_thousands(cell: str, decimal: str) -> str:
    """Once the decimal mark is known, the other one can only part thousands."""
    other = "," if decimal == "." else "."
    if other in cell and not may_be_thousands(cell, decimal):
        raise InputError(
            "'{text}' does not have the decimal mark that was given{decimal}.",
            decimal=Remedy.DECIMAL.mention(),
            text=shortened(cell, 40),
        )
    return cell.replace(other, "")


def _unit_name(written: str) -> str:
    if re.fullmatch(UNIT, written):
        size = parse_length("1" + written)
        return next(name for name, mm in MM_PER_UNIT.items() if mm == size)
    names = {**_SPELT_OUT, _ANGLE_UNIT: DEGREES}
    return next((names[one] for one in names if re.fullmatch(one, written, re.I)), written)


def _refuse_formula(cell: str) -> None:
    if cell.startswith("="):
        raise InputError(
            "The formula {text} has no saved value. Open the file in a spreadsheet and save it.",
            text=shortened(cell),
        )
