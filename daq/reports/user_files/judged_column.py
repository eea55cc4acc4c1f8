"""A judged column of a table, for people and for scripts."""

from collections import Counter
from collections.abc import Container
from decimal import Decimal
from itertools import islice
from typing import Any

from daq.conformity.verdicts import Judged, Verdict
from daq.files.table import SourceTable
from daq.files.text import first_few
from daq.language import _, local
from daq.plans.characteristic import Characteristic
from daq.reports.document import Block, Caption, Fields, Paragraph, Table
from daq.reports.lines import Span, Style
from daq.reports.results.result_blocks import in_a_row
from daq.reports.words import Of, judged_word, placement_word, verdict_word
from daq.standards.zones import Placement, Zone
from daq.workflows.tables.judged_column import EXTREMES, JudgedColumn, JudgedSeries

_MOST_LISTED_WHOLE, _MOST_REMARKED = 20, 50


def series_json(
    characteristic: Characteristic, series: JudgedSeries, source: SourceTable
) -> dict[str, Any]:
    """The keys of a characteristic that list every value."""
    unit = characteristic.unit
    public: dict[str, Any] = {
        "values": series.sizes if unit.is_length else list(map(unit.public, series.sizes)),
        "zones": series.placements,
    }
    if characteristic.temperatures:
        public["uncorrected"] = series.readings
    if series.missing:
        public["missing_rows"] = [source.rows[place] for place in series.missing]
    return public


def series_blocks(judged: JudgedColumn) -> list[Block]:
    characteristic, series, source = judged.characteristic, judged.series, judged.table
    column = judged.used.column
    unit, zone = characteristic.unit, characteristic.limits.tolerance.zone
    across = _("Row") if source.is_turned else _("Column")
    facts = [(across, column.title or column.number), (_("Values"), len(series.sizes))]
    if series.missing:
        rows = first_few([source.place(place) for place in series.missing])
        facts.append(
            (
                _("Not measured"),
                _("{count} (row numbers: {rows})", count=len(series.missing), rows=rows),
            )
        )
    shown, caption = list(series.singled_out.items()), []
    if len(series.sizes) > _MOST_LISTED_WHOLE:
        shown = sorted(shown, key=lambda pair: _badness(pair[1], zone))[:EXTREMES]
        caption = [Caption(_("The worst rows"))]
    lines = [
        [
            Span(str(source.place(place))),
            Span(local(unit.figure(unit.rounded(one.value, zone.limits)))),
            judged_word(one),
            Span("; ".join(judged.remarks.of(place))),
        ]
        for place, one in shown
    ]
    header = [
        _("Column") if source.is_turned else _("Row"),
        str(characteristic.column_names[-1]),
        "",
        "",
    ]
    listing: list[Block] = [*caption, _table(header, lines)] if lines else []
    return [Fields(facts), *_counts(series), *listing, *_other_remarks(judged, header, dict(shown))]


def remarks_json(judged: JudgedColumn) -> dict[str, object]:
    """The key `row_remarks`, which appears only if there are any."""
    rows = judged.table.rows
    found = [{"row": rows[at], "texts": judged.remarks.of(at)} for at in judged.remarks.rows()]
    return {"row_remarks": found} if found else {}


def _other_remarks(judged: JudgedColumn, header: list[str], shown: Container[int]) -> list[Block]:
    """Lists the rows that have remarks and are not among the worst."""
    unit, zone = judged.characteristic.unit, judged.characteristic.limits.tolerance.zone
    places = (place for place in judged.remarks.rows() if place not in shown)
    lines = []
    for place in islice(places, _MOST_REMARKED):
        size, verdict = judged.series.judged_at(place) or (None, Verdict.INCOMPLETE)
        lines.append(
            [
                Span(str(judged.table.place(place))),
                Span("—" if size is None else local(unit.figure(unit.rounded(size, zone.limits)))),
                verdict_word(verdict, Of.CHARACTERISTIC),
                Span("; ".join(judged.remarks.of(place))),
            ]
        )
    more = sum(1 for _place in places)
    rest = [Paragraph(_("And {count} more.", count=more), Style.FAINT)] * bool(more)
    return [Caption(_("Other rows with remarks")), _table(header, lines), *rest] if lines else []


def _table(header: list[str], lines: list[list[Span]]) -> Table:
    """The last column, of remarks, appears only if there are any."""
    width = 3 + any(line[-1].text for line in lines)
    return Table(header[:width], [line[:width] for line in lines], ">><<"[:width])


def _badness(judged: Judged, zone: Zone) -> tuple[int, Decimal]:
    return -list(Verdict).index(judged.verdict), zone.margin(judged.value)


def _counts(series: JudgedSeries) -> list[Block]:
    totals: Counter[Verdict] = Counter()
    for (verdict, _placement), count in series.counts.items():
        totals[verdict] += count
    words = [(verdict_word(verdict, Of.COUNT), totals[verdict]) for verdict in Verdict]
    words += [
        (placement_word(placement), series.counts[Verdict.FAIL, placement])
        for placement in (Placement.REWORK, Placement.SCRAP)
    ]
    line = [Span(f"{word.text} {count}", word.style) for word, count in words if count]
    return [in_a_row(line)] if line else []
