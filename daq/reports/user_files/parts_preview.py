"""How a table of parts was understood, before any is saved."""

from collections.abc import Iterable, Sequence

from daq.conformity.verdicts import Verdict
from daq.files.cells import DEGREES
from daq.files.table_hints import IN_COLUMNS, IN_ROWS, places_text
from daq.files.text import first_few, shortened
from daq.language import _
from daq.plans.plan import Plan
from daq.quantities.units import Unit
from daq.reports.document import Block, Paragraph, Table, bullets
from daq.reports.lines import Span, Style
from daq.reports.part_verdicts import deciding_results, qualified_pass
from daq.reports.results.limits_blocks import limits_in_brief
from daq.reports.results.result_blocks import caution_blocks, in_a_row, tally
from daq.reports.results.result_json import result_json
from daq.reports.user_files.omissions import omission_json
from daq.reports.words import Of, Worded, verdict_word
from daq.runs.results import Evaluation
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.part_remarks import NOT_JUDGED
from daq.workflows.tables.evidence.sheet_words import REST_NOT_JUDGED
from daq.workflows.tables.parts_file import Preview, TabledPart
from daq.workflows.unjudged import Unjudged


def preview_blocks(preview: Preview, worded: Worded, most_parts: int | None = None) -> list[Block]:
    read, table = preview.read, preview.read.table
    doubts = table.doubts
    layout = [_("Each part is a column.") if table.is_turned else _("Each part is a row.")]
    if table.header_lines:
        layout.append(_("The header is line {line}.", line=places_text(table.header_lines)))
    else:
        layout.append(_("There is no header."))
    if read.serials and not table.is_turned:
        layout.append(
            _("Serial numbers are in column {place}.", place=table.place_of(read.serials))
        )
    columns = [
        [
            Span(str(text))
            for text in (
                f"{table.place_of(one.column)} {shortened(one.column.title, 20)}",
                one.role.names[0],
                _cells_are(one),
                _limits(one),
            )
        ]
        for one in read.used
    ]
    parts = [
        [
            Span(str(table.place(index))),
            Span(shortened(read.parts[index].serial or "—", 20)),
            verdict_word(evaluation.verdict, Of.NAMED_PART),
            Span(
                "; ".join(
                    [
                        *deciding_results(
                            read.plan.distinctly_titled(evaluation.results), evaluation.verdict
                        ),
                        *read.parts[index].unjudged,
                    ]
                )
            ),
        ]
        for index, evaluation in enumerate(preview.evaluations[:most_parts])
    ]
    across, along = (_("Row"), _("Column")) if table.is_turned else (_("Column"), _("Row"))
    more = len(read.parts) - len(parts)
    return [
        *(Paragraph(worded(one), Style.DOUBT, lead=Span("?", Style.DOUBT)) for one in doubts),
        in_a_row(tally(one.verdict for one in preview.evaluations)),
        *(() if doubts else cautions(read.parts, (one.verdict for one in preview.evaluations))),
        Paragraph(" ".join(layout)),
        *bullets([worded(note) for note in read.notes if note not in doubts]),
        Table([across, _("Characteristic"), _("Read as"), _("Limits")], columns, "<<<<"),
        Table([along, _("Part"), "", ""], parts, "><<<"),
        *[Paragraph(_("And {count} more.", count=more), Style.FAINT)] * bool(more),
    ]


def cautions(parts: Sequence[TabledPart], verdicts: Iterable[Verdict | None]) -> list[Block]:
    """What must be read together with the count of verdicts."""
    named = [one.serial or f"#{at}" for at, one in enumerate(parts, start=1) if one.is_simulated]
    said = _("SIMULATED: these parts are not real: {parts}.", parts=first_few(named))
    return [*caution_blocks([said] * bool(named)), *_unjudged_note(parts, verdicts)]


def _unjudged_note(parts: Sequence[TabledPart], verdicts: Iterable[Verdict | None]) -> list[Block]:
    """Keeps a pass from being read as covering the remarks too."""
    good = [one for one, verdict in zip(parts, verdicts, strict=True) if verdict is Verdict.PASS]
    said = ((one.serial or f"#{at}", one.remarks) for at, one in enumerate(good, start=1))
    if len(good) == len(parts) and (unjudged := Unjudged.of(said, (one.heading for one in good))):
        return caution_blocks([qualified_pass(len(good), unjudged)])
    remarked: list[Block] = [Paragraph(NOT_JUDGED, Style.DOUBT)] * any(one.unjudged for one in good)
    return remarked + [Paragraph(REST_NOT_JUDGED, Style.FAINT)] * any(one.heading for one in good)


def preview_json(preview: Preview) -> dict[str, object]:
    read, table = preview.read, preview.read.table
    across, along = ("row", "column") if table.is_turned else ("column", "row")
    return {
        "saved": False,
        "verdict": preview.verdict,
        "parts_in": IN_COLUMNS if table.is_turned else IN_ROWS,
        "header_rows": list(table.header_lines),
        "serials": table.place_of(read.serials) if read.serials and not table.is_turned else None,
        "characteristics": [
            {across: table.place_of(one.column), **_column_json(one)} for one in read.used
        ],
        "unused": [{across: table.place_of(one), "title": one.title} for one in read.unused],
        "omitted": list(map(omission_json, table.omissions)),
        "parts": [
            {along: table.place(index), "part": part.serial, **_part_json(read.plan, evaluation)}
            | ({"remarks": list(part.unjudged)} if part.unjudged else {})
            for index, (part, evaluation) in enumerate(
                zip(read.parts, preview.evaluations, strict=True)
            )
        ],
        "notes": [note.en for note in read.notes],
    }


def _column_json(used: UsedColumn) -> dict[str, object]:
    role, tolerance = used.role, used.role.tolerance
    return {
        "title": used.column.title,
        "name": role.names[0],
        "cell_unit": used.written_unit,
        "read_as": "deviation" if used.holds_deviations else role.reading_is,
        "spec": tolerance and tolerance.spec,
        "lower": tolerance and role.unit.public(tolerance.zone.lower),
        "upper": tolerance and role.unit.public(tolerance.zone.upper),
    }


def _part_json(plan: Plan, evaluation: Evaluation) -> dict[str, object]:
    by_name = {one.name: one for one in plan.characteristics}
    results = [result_json(by_name[one.characteristic], one) for one in evaluation.results]
    return {"verdict": evaluation.verdict, "characteristics": results}


def _cells_are(used: UsedColumn) -> str:
    role = used.role
    if role.unit is Unit.ANSWER:
        return _("ok or nok")
    symbols = {one.value: one.symbol for one in Unit if one.is_length} | {
        DEGREES: Unit.ARCSEC.symbol
    }
    unit = symbols.get(used.written_unit, used.written_unit)
    if used.holds_deviations or role.reading_is == "deviation":
        zero = role.nominal if used.holds_deviations else role.offset
        return _("{unit} from {size}", unit=unit, size=role.unit.show(zero))
    return _("span, {unit}", unit=unit) if role.reading_is == "span" else str(unit)


def _limits(used: UsedColumn) -> str:
    return limits_in_brief(used.role.tolerance) if used.role.tolerance else "—"
