"""Lines outside the rows of parts that contradict their verdicts."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from daq.errors import Remedy
from daq.files.table import SourceTable
from daq.files.table_column import Column
from daq.files.table_hints import Place, places_text
from daq.files.table_omissions import Omission, Why, named
from daq.files.text import shortened
from daq.files.unread_lines import reports_defect
from daq.language import Text, phrase
from daq.quantities.answers import rejects
from daq.workflows.tables.evidence.headings import faults_run, refuses_lot, sample_size
from daq.workflows.tables.evidence.outer_lines import outer_cells, outer_lines
from daq.workflows.tables.evidence.totals_lines import Totals, totals_in


def line_doubts(
    table: SourceTable, read: Sequence[Column], passes: Callable[[int], bool]
) -> Iterator[Omission]:
    doubted = {place for one in table.omissions if one.doubt for place in one.places}
    lines = {at: text for at, text in outer_lines(table, read).items() if at not in doubted}
    totals = {at: found for at, text in lines.items() if (found := totals_in(text))}
    # Titles and comments were searched for defects when the file was read.
    searched = {*table.comment_lines, *(row.line for row in table.top)}
    against = [
        at for at in lines if at not in searched and at not in totals and reports_defect(lines[at])
    ]
    said = {at: cells for at, cells in outer_cells(table).items() if at not in doubted}
    faults = [at for at, cells in said.items() if at not in totals and faults_run(cells)]
    # A part that does not pass is reason enough for a sheet to refuse its lot.
    against += [at for at, cells in said.items() if at not in totals and refuses_lot(cells)]
    # Alone above the table, `Pass: 2` numbers a pass of the tool or of the inspection.
    if len(totals) == 1 and totals.keys() <= searched:
        [(at, only)] = totals.items()
        if only.parts is only.bad is None and re.search(r"(?i)\bpass\W*[0-9]", lines[at]):
            totals = {}
    if not (totals or against or faults):
        return
    rows = len(table.rows)
    passing = sum(map(passes, range(rows)))
    if contrary := _contrary(totals, searched, rows, passing):
        doubt = phrase(
            "{place} counts the parts differently: '{text}'. Of the table's rows ({rows}), "
            "{passing} would pass. If the count does not apply, leave it out{leave}.",
            place=named(contrary[0]),
            text=" / ".join(shortened(lines[at]) for at in contrary[:3]),
            rows=rows,
            passing=passing,
            leave=Remedy.LEAVE_OUT.mention(places_text(contrary)),
        )
        yield Omission(Why.COMMENT, contrary, doubt)
    for place in dict.fromkeys(against * (passing == rows) + faults * bool(passing)):
        yield Omission(Why.COMMENT, [place], may_speak_against(place, said[place]))


def tells_of_trouble(cells: Sequence[str]) -> bool:
    """Whether a remark rejects parts, names a defect or says that the measuring went wrong."""
    text = " ".join(filter(None, cells))
    return rejects(text) or reports_defect(text) or refuses_lot(cells) or faults_run(cells)


def may_speak_against(place: Place, cells: Sequence[str]) -> Text:
    return phrase(
        "{place} may speak against the parts: '{text}'. If it does not, leave it out{leave}.",
        place=named(place),
        text=shortened(" ".join(filter(None, cells)), 300),
        leave=Remedy.LEAVE_OUT.mention(place),
    )


def short_sample(table: SourceTable, parts: int) -> Iterator[Omission]:
    """The parts that are missing from a sample may be the bad ones."""
    for place, cells in outer_cells(table).items():
        if (size := sample_size(" ".join(cells))) > parts:
            doubt = phrase(
                "{place} gives a sample of {size}, but the table has only {count}. Add the other "
                "parts or, if the count does not apply, leave it out{leave}.",
                place=named(place),
                size=size,
                count=parts,
                leave=Remedy.LEAVE_OUT.mention(place),
            )
            yield Omission(Why.COMMENT, [place], doubt)


def _contrary(
    totals: Mapping[Place, Totals], titles: set[int], rows: int, passing: int
) -> list[Place]:
    """A title may count a whole lot, of which the table is a sample. A footer counts the table."""
    counted = {
        at: one for at, one in totals.items() if (one.parts, one.good, one.bad) != (None,) * 3
    }
    parts = max((one.parts or 0 for one in counted.values()), default=0)
    bad = sum(one.bad or 0 for one in counted.values())
    good = min((one.good for one in counted.values() if one.good is not None), default=None)
    if good is not None:
        bad = max(bad, max(parts, rows) - good)
    footers = [one for at, one in counted.items() if at not in titles]
    lacks_rows = any(max(one.parts or 0, one.good or 0) > rows for one in footers)
    return list(counted) if bad > rows - passing or lacks_rows else []
