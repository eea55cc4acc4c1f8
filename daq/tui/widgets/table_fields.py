"""The fields that settle what a table leaves in doubt."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from daq.errors import InputError, ParameterError, Remedy
from daq.files.table_hints import (
    DECIMAL_MARKS,
    DELIMITERS,
    IN_COLUMNS,
    IN_ROWS,
    Hints,
    parse_places,
)
from daq.language import _
from daq.quantities.numbers import parse_whole
from daq.tui.widgets.fields import Field, Option, Picker, text_field

T = TypeVar("T")


def table_fields(*keys: Remedy) -> list[Field]:
    """Makes the fields with these keys, or all the fields if no key is given."""
    lines = _("Lines by number, and columns by letter: 2-4,9,H.")
    marks = {"point": _("point"), "comma": _("comma")}
    delimiters = {
        "comma": _("comma"),
        "semicolon": _("semicolon"),
        "tab": _("tab"),
        "bar": "|",
        "space": _("spaces"),
        "none": _("one column"),
    }
    fields = [
        text_field(_("Sheet"), "", _("Its name or number."), key=Remedy.SHEET),
        text_field(_("Header row"), "", _("0 if the data begin at once."), key=Remedy.HEADER_ROW),
        text_field(_("Last row"), "", _("The last line of data."), key=Remedy.LAST_ROW),
        _choice(_("Decimal mark"), marks, Remedy.DECIMAL),
        _choice(_("Delimiter"), delimiters, Remedy.DELIMITER),
        _choice(_("Parts are in"), {IN_ROWS: _("rows"), IN_COLUMNS: _("columns")}, Remedy.PARTS_IN),
        _choice(
            _("Cells hold"),
            {Remedy.SIZES: _("sizes"), Remedy.DEVIATIONS: _("deviations")},
            Remedy.DEVIATIONS,
        ),
        text_field(_("Leave out"), "", lines, key=Remedy.LEAVE_OUT),
        text_field(_("Keep"), "", lines, key=Remedy.KEEP),
    ]
    return [one for one in fields if one.key in keys or not keys]


def hints_from(fields: Sequence[Field], texts: Sequence[str]) -> Hints:
    given = {field.key: text for field, text in zip(fields, texts, strict=True) if text}

    def parsed(key: Remedy, parse: Callable[[str], T]) -> T | None:
        try:
            return parse(given[key]) if key in given else None
        except InputError as error:
            raise ParameterError(key, error.text) from None

    return Hints(
        delimiter=parsed(Remedy.DELIMITER, DELIMITERS.get),
        decimal=parsed(Remedy.DECIMAL, DECIMAL_MARKS.get),
        sheet=given.get(Remedy.SHEET),
        header_row=parsed(Remedy.HEADER_ROW, lambda text: parse_whole(text, least=0)),
        last_row=parsed(Remedy.LAST_ROW, parse_whole),
        parts_in=given.get(Remedy.PARTS_IN),
        deviations=parsed(Remedy.DEVIATIONS, lambda text: text == Remedy.DEVIATIONS),
        leave_out=parsed(Remedy.LEAVE_OUT, parse_places) or frozenset(),
        keep=parsed(Remedy.KEEP, parse_places) or frozenset(),
    )


def _choice(label: str, choices: Mapping[str, str], key: Remedy) -> Field:
    options = [Option("", _("as found")), *(Option(*pair) for pair in choices.items())]
    return Field(label, Picker(options), key=key)
