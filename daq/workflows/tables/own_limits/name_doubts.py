"""What a characteristic's name, its requirement or a heading says against its values."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal

from daq.errors import Remedy
from daq.files.table_hints import Hints, Place
from daq.files.table_omissions import named
from daq.files.text import shortened
from daq.files.unread_lines import reports_defect
from daq.language import Text, phrase
from daq.quantities.answers import rejects
from daq.standards.named_callouts import callouts_in_name, rival_in_name
from daq.workflows.tables.column_roles import FAR_WIDTHS
from daq.workflows.tables.evidence.line_doubts import may_speak_against
from daq.workflows.tables.evidence.written_limits import (
    NO_LIMIT,
    Limits,
    breaks_own_limits,
    figure_in_text,
    limits_in,
    reports_miss,
)
from daq.workflows.tables.own_limits.listed import Listed
from daq.workflows.tables.own_limits.row_cells import RowCells
from daq.workflows.tables.own_limits.row_names import is_unmeasured, rejections_in

_ASIDE = r"\(([^()]*)\)"
# A figure with decimals, one on a scale, or one that ends a phrase. A count has its noun.
_READING = r"(?<![\w.,])([0-9]*[.,][0-9]+|[0-9]+(?= ?H[RBV])|(?<=[^\W\d]{4} )[0-9]+$)"


def of_names(one: Listed, texts: Iterable[str], line: int, hints: Hints) -> None:
    """A name or a description may hold a callout, and a value must be good by that too."""
    is_kept = line in hints.keep
    for text in sorted(texts) if one.tolerance else ():
        if one.tolerance and (rival := rival_in_name(text, one.tolerance)):
            one.doubt_by(rival, phrase("'{name}' gives other limits than its row.", name=text))
        elif not (is_kept or callouts_in_name(text)) and _breaks_limits_in(text, one):
            doubt = phrase(
                "A value is outside the limits in the name '{name}'. If they are no limits, keep "
                "its line{keep}.",
                name=shortened(text),
                keep=Remedy.KEEP.mention(line),
            )
            one.doubts.append(doubt)


def _breaks_limits_in(name: str, one: Listed) -> bool:
    """Those of `Runout 0.02 MAX` or `Hardness 40-45 HRC`, which are in the row's unit."""
    good = [value for value in one.values if one.admits(value)] if limits_in(name) else []
    ends = (min(good), max(good)) if good else ()
    return any(breaks_own_limits(name, f"{one.unit.kind.number(end):f}") for end in ends)


def of_asides(one: Listed, text: str, line: int, hints: Hints) -> Iterator[Text]:
    """The brackets of a name or a requirement may hold a bad reading or a complaint."""
    asides = re.findall(_ASIDE, text) if line not in hints.keep else []
    limits = _limits_of(one, re.sub(_ASIDE, "", text)) if asides else None
    for aside in asides:
        figures = [] if callouts_in_name(aside) else re.findall(_READING, aside)
        is_miss = limits and any(_is_near_miss(figure_in_text(each), limits) for each in figures)
        if (
            is_miss
            or is_unmeasured(aside)
            or rejects(aside)
            or (" " in aside and reports_defect(aside))
        ):
            yield phrase(
                "'{text}' may speak against this result. If it does not, keep its line{keep}.",
                text=shortened(aside),
                keep=Remedy.KEEP.mention(line),
            )


def _limits_of(one: Listed, requirement: str) -> Limits | None:
    """In the unit that the row is written in."""
    if not one.tolerance:
        return limits_in(requirement)
    zone, number = one.tolerance.zone, one.unit.kind.number
    lower = -NO_LIMIT if zone.lower is None else number(zone.lower)
    return lower, NO_LIMIT if zone.upper is None else number(zone.upper)


def _is_near_miss(figure: Decimal, limits: Limits) -> bool:
    lower, upper = limits
    width = min(upper - lower, max(abs(one) for one in limits if one.is_finite()))
    return 0 < max(lower - figure, figure - upper) <= FAR_WIDTHS * width


def of_headings(one: Listed, lines: Mapping[Place, str]) -> None:
    """A line outside the table may give other limits for the same size, or a bad reading of it."""
    for place, text in lines.items():
        callouts = (each for each in callouts_in_name(text) if each[0] not in "±+")
        for callout in callouts:
            if one.tolerance and (rival := rival_in_name(callout, one.tolerance)):
                one.doubt_by(rival, phrase("{place} gives other limits.", place=named(place)))
        if one.tolerance and reports_miss(text, one.name, one.role):
            one.doubts.append(may_speak_against(place, [text]))


def of_own_names(indices: Sequence[int], cells: RowCells) -> Iterator[Text]:
    """A name may reject its row, or give it another unit or scale."""
    table = cells.table
    for name, index in {cells.names[at]: at for at in indices}.items():
        yield from rejections_in(name, table.place(index), table.hints)
        if cells.borrows_unit(index):
            yield phrase(
                "Its result has another unit than the other rows, and its limits have none. Write "
                "the unit of the limits."
            )
        if cells.is_misnamed(index):
            yield phrase("The name and the rest of its row give different units or scales.")
