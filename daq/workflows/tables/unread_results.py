"""What a table says of a plan outside the cells that are read, and that may bar a pass."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from daq.errors import Remedy
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.files.table_omissions import Omission, Why, named
from daq.files.table_values import value_at
from daq.language import join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Drawing, Plan
from daq.quantities.answers import BAD, is_answer, parse_answer
from daq.quantities.units import Unit
from daq.standards.form_callouts import control_named
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.column_titles import column_titles
from daq.workflows.tables.unread_cells import more_values

_REVISION_WORD = "rev(?:ision)?|ревизия|изм(?:енение)?"
_OF_REVISIONS = rf"(?:(?:drawing|dwg|part) )?(?:{_REVISION_WORD})(?: level| чертежа)?"
_REVISION = re.compile(rf"(?i)(?<!\w)(?:{_REVISION_WORD})(?:[.:№#]+ ?| )+([^\W_]{{1,3}})(?!\w)")
_DRAWING = re.compile(
    r"(?i)(?<!\w)(?:drawing|dwg|черт[её]ж)(?: (?:no|number))?[.:№# ]+\S{0,20}[0-9]"
)
_COORDINATE = re.compile(r"(?<![^\W\d_])[xyху][ .-]?[0-9]*$")


def unread_results(plan: Plan, used: Sequence[UsedColumn]) -> Iterator[Omission]:
    """Finds more results of checks, positions and sums, and any under a callout's own name."""
    table, taken = used[0].table, [one.column for one in used]
    by_step = list(zip(plan.measuring_steps, used, strict=True))
    for characteristic in plan.characteristics if table.has_header else ():
        own = [one for step, one in by_step if step.characteristic == characteristic.name]
        untitled = [column for one in own for column in _untitled_after(table, one.column)]
        has_limits = any(one.role.tolerance for one in own)
        for column in (one for one in table.columns if one not in taken):
            is_its = not has_limits and (
                column in untitled or _is_named_after(characteristic, column)
            )
            is_its = is_its or _names_callout(characteristic, column)
            if is_its and _may_fail(characteristic, table, column):
                yield more_values(table, column, join("", ["'", characteristic.title, "'"]))


def other_drawing(plan: Plan, table: SourceTable) -> Iterator[Omission]:
    """A line above the table, or a column, may say that the parts are of another drawing."""
    if (drawing := plan.drawing) is None:
        return
    own = " ".join(filter(None, (drawing.number, drawing.revision)))
    for row in (one for one in table.top if one.line not in table.header_lines[-1:]):
        text = " ".join(row.cells)
        if _is_of_another(drawing, text):
            doubt = phrase(
                "Line {line} names another drawing or revision than the plan's, {own}. If the plan "
                "applies, leave the line out{leave}.",
                line=row.line,
                own=own,
                leave=Remedy.LEAVE_OUT.mention(row.line),
            )
            yield Omission(Why.HEADING, [row.line], doubt)
    for column in table.columns:
        title = folded(column.name).rstrip(".")
        has_revisions = drawing.revision and re.fullmatch(_OF_REVISIONS, title)
        revisions = set(map(_letters, column.cells if has_revisions else ()))
        is_revised = revisions - {"", _letters(drawing.revision)}
        named_in = set(column.cells) if _DRAWING.fullmatch(f"{title} 1") else ()
        if is_revised or any(_is_of_another(drawing, f"{title} {cell}") for cell in named_in):
            place = table.place_of(column)
            doubt = phrase(
                "{place} names another drawing or revision than the plan's, {own}. If the plan "
                "applies, leave it out{leave}.",
                place=named(place),
                own=own,
                leave=Remedy.LEAVE_OUT.mention(place),
            )
            yield Omission(Why.UNCLEAR, [place], doubt)


def _is_of_another(drawing: Drawing, text: str) -> bool:
    number, revision = _DRAWING.search(text), _REVISION.search(text)
    is_another = number and _letters(drawing.number) not in _letters(text)
    is_revised = revision and _letters(drawing.revision) not in ("", _letters(revision[1]))
    return bool(is_another or is_revised)


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _untitled_after(table: SourceTable, column: Column) -> Iterator[Column]:
    following = table.columns[table.columns.index(column) + 1 :]
    return takewhile(lambda one: not one.title, following)


def _is_named_after(characteristic: Characteristic, column: Column) -> bool:
    title, balloon = folded(column.name), characteristic.balloon
    names = map(folded, column_titles(characteristic))
    patterns = [rf"(?<!\w){re.escape(one)}(?:\W|(?<![0-9])[0-9]|$)" for one in names]
    patterns += [rf"^{re.escape(folded(balloon))}(?:\W|$)"] if balloon else []
    return any(re.search(one, title) for one in patterns)


def _names_callout(characteristic: Characteristic, column: Column) -> bool:
    """Whether the title is what the callout controls, as `Ra` or `True position` may be."""
    drawn, title = characteristic.drawn or "", folded(column.name)
    if control := control_named(drawn):
        return control_named(title) is control
    return characteristic.unit.is_fine and title in re.findall(r"r\w+", drawn.casefold())


def _may_fail(characteristic: Characteristic, table: SourceTable, column: Column) -> bool:
    cells = set(column.cells)
    if characteristic.unit is Unit.ANSWER:
        return any(is_answer(cell) and parse_answer(cell) == BAD for cell in cells)
    found = (value_at(table, column, cell, characteristic.unit) for cell in cells)
    values = [value for value in found if value is not None]
    if characteristic.reading_is == "coordinate" and _COORDINATE.search(folded(column.name)):
        return bool(values)
    zone = characteristic.limits.tolerance.zone if characteristic.has_limits else None
    return zone is not None and any(zone.margin(value) < 0 for value in values)
