"""What a sheet says of all its parts at once. None of it is judged, and all is quoted."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from daq.files.cells import NOT_MEASURED, has_digit, is_unit, is_value
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_hints import Place
from daq.files.table_omissions import Why
from daq.files.text import first_few, shortened
from daq.language import _, phrase
from daq.workflows.tables.evidence.column_census import MANY, census_of
from daq.workflows.tables.evidence.column_kinds import is_for_the_record
from daq.workflows.tables.evidence.outer_lines import outer_cells
from daq.workflows.tables.evidence.part_remarks import Remarks

REST_NOT_JUDGED = phrase("The sheet's other text is not judged.")
_FIGURE = re.compile(r"(?m)^[<>≤≥~]? ?([-+−]?[0-9]*[.,]?[0-9]+)(?: ?[^\d\s]{1,5})?$")
_OF_CLIMATE = re.compile(r"(?i)\b(?:temp|humid|темп|влажн)")
_LONGEST, _MOST_QUOTED = 300, 200


def with_words_quoted(
    table: SourceTable, remarks: Remarks, serials: Column | None = None
) -> SourceTable:
    """Adds the notes that quote the remarks, the outer lines and the unread columns."""
    spans = {
        table.place_of(one): f"{one.title or table.place_of(one)} {span}"
        for one in remarks.cells
        if one is not serials and (span := _span(one))
    }
    said = dict(_lines(table))
    # A long remark is cut at its end, so the figures come first.
    of_all = spans | said
    for column, singled_out in remarks.cells.items():
        place, census = table.place_of(column), census_of(column)
        if column is serials or len(census.cells) > MANY:
            continue
        rest = [one for one in census.cells if one not in NOT_MEASURED and one not in singled_out]
        is_alike = len(rest) == 1 and place not in spans
        words = rest if is_alike else [one for one in rest if _is_worded(one)]
        if words:
            said[place] = ": ".join(filter(None, (column.title, first_few(words))))
        if words and len(census.cells) == 1:
            of_all[place] = said[place]
    for place, span in spans.items():
        said[place] = "; ".join(filter(None, (span, said.get(place))))
    doubts = " ".join(one.en for one in table.doubts)
    quoted = [
        f"{place} ('{shortened(text, _LONGEST)}')"
        for place, text in said.items()
        if f"'{text}'" not in doubts
    ]
    if len(quoted) > _MOST_QUOTED:
        quoted[_MOST_QUOTED:] = ["…"]
    note = phrase("The sheet also says (not judged): {texts}.", texts=", ".join(quoted))
    return replace(
        table,
        assumptions=[*table.assumptions, *remarks.notes(table), *[note] * bool(quoted)],
        quoted=said.keys(),
        said_of_all=list(dict.fromkeys([*table.said_of_all, *of_all.values()])),
    )


def passed_over(table: SourceTable) -> Iterator[str]:
    """Names the other sheets, and quotes what the user left out."""
    sheets = [one.title for one in table.other_sheets if any(map(any, one.rows))]
    if sheets:
        yield _("These sheets were not read: {names}.", names=", ".join(sheets))
    if table.left_out:
        texts = (f"'{shortened(one, _LONGEST)}'" for one in table.left_out)
        yield _("Left out as asked: {lines}.", lines=", ".join(texts))


def unquoted_columns(table: SourceTable, remarks: Remarks) -> Iterator[str]:
    """Names the unread columns of which neither a part's remark nor the sheet's tells."""
    for column, singled_out in remarks.cells.items():
        is_told = singled_out or len(census_of(column).cells) == 1 or _span(column)
        if column.sample and not (is_told or is_for_the_record(column)):
            cells = first_few(list(dict.fromkeys(column.sample)))
            yield f"{column.title or table.place_of(column)}: {cells}"
        elif not column.sample and has_digit(column.title) and not is_for_the_record(column):
            yield _("'{name}' is empty for every part.", name=column.title)


def _is_worded(cell: str) -> bool:
    """A bare code or figure is not worth quoting, but `BG-114 (worn)` is."""
    return not has_digit(cell) or re.search(r"[^\W\d]{4}", cell) is not None


def _span(column: Column) -> str:
    """The least and the greatest of its figures, unless they only number parts or machines."""
    if is_for_the_record(column) and not _OF_CLIMATE.search(column.title):
        return ""
    cells = census_of(column).cells
    figures = _FIGURE.findall("\n".join(cells))
    if len(cells) < 2 or not figures or 2 * len(figures) < len(cells.keys() - NOT_MEASURED):
        return ""
    sizes = {float(one.replace(",", ".").replace("−", "-")): one for one in figures}
    return "…".join(dict.fromkeys(sizes[end(sizes)] for end in (min, max)))


def _lines(table: SourceTable) -> Iterator[tuple[Place, str]]:
    """A row of limits or a summary has a note of its own, which gives only its label."""
    told = (Why.LIMITS, Why.SUMMARY, Why.UNITS, Why.UNCLEAR)
    noted = {place for one in table.omissions if one.why in told for place in one.places}
    for place, cells in outer_cells(table).items():
        if any(cells) and not (place in noted and _has_only_label(cells)):
            yield place, " ".join(filter(None, cells))


def _has_only_label(cells: Sequence[str]) -> bool:
    _label, *rest = filter(None, cells)
    return all(one in NOT_MEASURED or is_value(one) or is_unit(one) for one in rest)
