"""A file judged by its own limits: a line for each characteristic."""

from collections.abc import Iterator

from daq.conformity.verdicts import Verdict
from daq.files.simulated import simulation_caution
from daq.files.text import first_few
from daq.language import Text, _, join, local, phrase
from daq.quantities.answers import BAD
from daq.quantities.units import Unit
from daq.reports.document import Block, Paragraph, Table, bullets
from daq.reports.lines import Span, Style
from daq.reports.results.result_blocks import caution_blocks
from daq.reports.results.result_json import result_json
from daq.reports.user_files.omissions import omitted_json
from daq.reports.words import Worded, verdict_word
from daq.standards.zones import Placement
from daq.workflows.tables.evidence.sheet_words import REST_NOT_JUDGED
from daq.workflows.tables.own_limits.judged import JudgedListed, JudgedListing


def listing_json(judged: JudgedListing) -> list[dict[str, object]]:
    return [
        result_json(one.characteristic, one.result)
        | {
            "kind": "attribute" if one.result.unit is Unit.ANSWER else "size",
            "unit": one.listed.unit.public_name,
            "rows": _lines(one),
            "notes": [note.en for note in _notes(one)],
        }
        | ({"missing_rows": one.listed.missing} if one.listed.missing else {})
        | ({"row_remarks": _remarks_json(one)} if one.listed.remarks else {})
        | omitted_json(judged.listing)
        for one in judged.characteristics
    ]


def listing_blocks(judged: JudgedListing, worded: Worded) -> list[Block]:
    header = [_("Characteristic"), _("Limits"), _("Measured"), _("Outside"), _("Verdict")]
    every = judged.characteristics
    deciding = [one.listed.name for one in every if one.result.verdict is judged.verdict]
    summary = _(
        "Characteristics with this verdict: {count} of {total}.",
        count=len(deciding),
        total=len(every),
    )
    if any(one.listed.remarks and one.result.verdict is Verdict.PASS for one in every):
        summary += " " + _("Some values that pass have remarks, which are not judged.")
    if judged.verdict is Verdict.PASS and (table := judged.listing.table) and table.said_of_all:
        summary += f" {REST_NOT_JUDGED}"
    remarks = [
        join(" ", [f"{one.listed.name}:", *said])
        for one in every
        if (said := dict.fromkeys(_remarks(one)))
    ]
    unaided = (
        one for one in every if one.result.judgement and not one.result.judgement.error_limit
    )
    remarks += dict.fromkeys(note for one in unaided for note in _accuracy(one))
    simulated = {line for one in every for line in one.listed.simulated}
    return [
        Table(header, list(map(_row, every)), "<<>><"),
        Paragraph(summary, lead=verdict_word(judged.verdict)),
        *caution_blocks(simulation_caution(simulated)),
        *bullets(list(map(worded, remarks))),
    ]


def _row(one: JudgedListed) -> list[Span]:
    result, tolerance = one.result, one.listed.tolerance
    ends = [end(result.values) for end in (min, max) if result.values]
    measured = dict.fromkeys(local(result.unit.figure(result.rounded(end), 0)) for end in ends)
    outside, is_judged = len(_lines_outside(one)), tolerance or result.unit is Unit.ANSWER
    count = f"{outside}/{len(result.values)}" if is_judged else "—"
    return [
        Span(one.listed.name),
        Span(str(tolerance.designation) if tolerance else one.listed.requirement or "—"),
        Span((one.listed.answers if result.unit is Unit.ANSWER else "…".join(measured)) or "—"),
        Span(count, Style.BAD if outside else Style.PLAIN),
        verdict_word(result.verdict),
    ]


def _remarks(one: JudgedListed) -> Iterator[Text]:
    judgement = one.result.judgement
    if judgement:
        is_near = any(each.verdict is not Verdict.PASS for each in judgement.judged)
        yield from judgement.reasons if is_near else judgement.doubts
    if lines := list(dict.fromkeys(_lines_outside(one))):
        yield phrase("Lines out of tolerance: {lines}.", lines=first_few(lines))
    yield from one.result.notes
    if said := [f"'{'; '.join(texts)}' ({line})" for line, texts in one.listed.remarks.items()]:
        yield phrase("Not judged: {remarks}.", remarks=first_few(said))
    yield from (
        note
        for note in one.listed.notes
        if not any(note.en in doubt.en for doubt in one.listed.doubts)
    )
    if judgement and judgement.instrument_suitable is False:
        yield from _accuracy(one)


def _remarks_json(one: JudgedListed) -> list[dict[str, object]]:
    return [{"row": line, "texts": texts} for line, texts in one.listed.remarks.items()]


def _notes(one: JudgedListed) -> list[Text]:
    return [*simulation_caution(one.listed.simulated), *one.listed.notes, *_accuracy(one)]


def _accuracy(one: JudgedListed) -> list[Text]:
    judgement = one.result.judgement
    return one.characteristic.accuracy_notes(judgement.error_limit) if judgement else []


def _lines(one: JudgedListed) -> list[int]:
    return [line for line, value in one.listed.entries if value is not None]


def _lines_outside(one: JudgedListed) -> list[int]:
    result = one.result
    if result.judgement:
        outside = [each.placement is not Placement.GOOD for each in result.judgement.judged]
    else:
        outside = [result.unit is Unit.ANSWER and value == BAD for value in result.values]
    return [line for line, is_out in zip(_lines(one), outside, strict=True) if is_out]
