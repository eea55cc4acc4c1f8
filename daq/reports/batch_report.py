"""The report on a batch: its verdict, a summary, its parts, then statistics in full."""

from collections import Counter
from collections.abc import Iterator, Sequence

from daq.archive.protocol import Protocol
from daq.batch.values import BatchValues
from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.files.text import first_few
from daq.language import Text, _, local
from daq.plans.results import Result
from daq.reports.document import (
    Block,
    Document,
    Field,
    Paragraph,
    Signatures,
    Table,
    bullets,
    listed,
    titled,
)
from daq.reports.lines import Span, Style
from daq.reports.listings import standing_word
from daq.reports.paper.advice import without_advice
from daq.reports.part_verdicts import (
    REMARKED,
    batch_caution,
    batch_tally,
    batch_word,
    deciding_results,
    early_failures,
    overrun_note,
    value_and_fate,
)
from daq.reports.protocols.attribution import remark_texts, sheet_headings
from daq.reports.protocols.document import simulated_banner
from daq.reports.results.method_notes import method_notes
from daq.reports.results.result_blocks import in_a_row
from daq.reports.results.zero_notes import cleared_failure_notes, unchecked_zero_notes
from daq.reports.statistics_json import sample_json
from daq.reports.statistics_report import sample_blocks
from daq.reports.statistics_summary import in_full, summary_blocks
from daq.reports.words import Of, Word, certificate, verdict_word
from daq.runs.evaluation import FAILED_ZERO
from daq.workflows.batches import Batch, part_key
from daq.workflows.unjudged import unjudged_in


def batch_document(batch: Batch, samples: Sequence[BatchValues]) -> Document:
    """Lists every part that was measured: those that count, those replaced and those left out."""
    parts = batch.parts
    if not (parts or batch.left_out):
        raise InputError("No part was measured in the chosen protocols.")
    shown = parts or batch.protocols
    covers = [one.summary.cover for one in shown]
    name, operator = (
        _each_once([getattr(one, key) for one in covers]) for key in ("batch", "operator")
    )
    times = dict.fromkeys(local(one.summary.started) for one in (shown[0], shown[-1]))
    measured = (one for part in shown for one in part.plan.characteristics)
    used = dict.fromkeys(equipment for one in measured for equipment in one.equipment)
    cover: list[Field] = [
        (_("Plan"), _each_once([str(one.plan.title) for one in shown])),
        (_("Batch"), name),
        (_("Date"), " … ".join(times)),
        (_("Operator"), operator),
        *((one.name, f"{_('Certificate or source')}: {certificate(one)}") for one in used),
        (_("Measured again"), first_few([_named(one) for one in parts if _is_repeat(one)])),
        (_("Left out"), ", ".join(map(_standing, _uncounted(batch)))),
    ]
    caution = batch_caution(batch)
    notes = [one for one in dict.fromkeys(_notes(batch)) if one not in caution]
    blocks: list[Block] = [
        *(Paragraph(one, Style.BAD) for one in early_failures(batch)),
        *(Paragraph(one, Style.DOUBT) for one in caution[:1]),
        *map(Paragraph, caution[1:]),
        in_a_row(batch_tally(batch)),
        *(Paragraph(overrun_note(*one)) for one in batch.overruns),
        *summary_blocks(samples),
        *listed([(label, value) for label, value in cover if value]),
        *listed(list(_sorted_counts(parts))),
        *titled(_("Parts"), _parts_table(batch, batch.parts_with_doubts)),
        *titled(_("Replaced by measuring again"), _parts_table(batch, batch.replaced)),
        *titled(_("Measured, but not counted"), _parts_table(batch, batch.left_out, counted=False)),
        *titled(_("Notes"), bullets(notes)),
        *(block for sample in in_full(samples) for block in sample_blocks(sample)),
        Signatures([(_("Measured by"), operator), (_("Checked by"), "")]),
    ]
    banners = [simulated_banner()] if any(one.simulated for one in shown) else []
    if count := batch.unselected:
        passed_over = _(
            "A SELECTION: {count} more protocols of the batch are not here.", count=count
        )
        banners.append(Span(passed_over, Style.DOUBT))
    badge = None if batch.unselected and batch.verdict is Verdict.PASS else batch_word(batch)
    footer = _("Batch {name}", name=name) if name else ""
    return Document(_("Batch report"), blocks, badge, banners, footer)


def batch_json(batch: Batch, samples: Sequence[BatchValues]) -> list[dict[str, object]]:
    """A record for each characteristic. Each names the protocols whose values it does not have."""
    uncounted = {
        "replaced": [one.summary.id for one in batch.replaced],
        "left_out": [one.summary.id for one in batch.left_out],
    }
    return [{**sample_json(sample), **uncounted} for sample in samples]


def sample_document(sample: BatchValues, file: str) -> Document:
    return Document(_("Statistics"), [*listed([(_("File"), file)]), *sample_blocks(sample)])


def _notes(batch: Batch) -> Iterator[str]:
    yield from sheet_headings(batch.parts)
    names = {one.summary.cover.batch for one in batch.parts}
    failed = batch.checks is not None and any(map(batch.checks.has_failure, names))
    yield from unchecked_zero_notes(batch.parts, zero_has_failed=failed)
    yield from cleared_failure_notes(batch.protocols)
    for part in batch.parts:
        yield from method_notes(part)


def _parts_table(batch: Batch, parts: Sequence[Protocol], *, counted: bool = True) -> list[Block]:
    rows = [
        [
            Span((one.summary.cover.part or "—") + REMARKED * bool(unjudged_in([one]).parts)),
            Span(one.summary.short_id, Style.FAINT),
            verdict_word(one.verdict_today, Of.NAMED_PART) if counted else why_left_out(one),
            Span(remarks_cell(one, batch)),
        ]
        for one in parts
    ]
    return (
        [Table([_("Part"), _("Protocol"), _("Verdict"), _("Notes")], rows, "<<<<")] if rows else []
    )


def why_left_out(protocol: Protocol) -> Word:
    if protocol.counts:
        return Word("? " + _("zero check failed"), Style.DOUBT)
    return standing_word(protocol.summary.status, None)


def _uncounted(batch: Batch) -> list[Protocol]:
    """The last protocol of each part that is not counted under any of its protocols."""
    counted = set(map(part_key, batch.parts))
    last = {part_key(one): one for one in batch.left_out}
    return [one for part, one in last.items() if part not in counted]


def _named(protocol: Protocol) -> str:
    """A part's serial number, which must not read as a count, or else its protocol."""
    serial = protocol.summary.cover.part
    return _("No. {part}", part=serial) if serial else protocol.summary.short_id


def _standing(protocol: Protocol) -> str:
    summary = protocol.summary
    word = why_left_out(protocol).label.lower()
    which = f"{summary.short_id}, " if summary.cover.part else ""
    return f"{_named(protocol)} ({which}{word})"


def _is_repeat(part: Protocol) -> bool:
    return part.part_id != part.summary.id


def remarks_cell(part: Protocol, batch: Batch) -> str:
    """Joins a part's remarks, of which some are whole sentences and some only phrases."""
    cell = ""
    for remark in _part_remarks(part):
        if cell.endswith("."):
            cell += f" {remark[:1].upper()}{remark[1:]}"
        else:
            cell += "; " * bool(cell) + remark
    if part.summary.id in batch.waiting_ids:
        return ". ".join(filter(None, [cell.removesuffix("."), _("Measure this part again.")]))
    return cell


def _part_remarks(part: Protocol) -> Iterator[str]:
    """Why a part did not pass, and what else happened to it."""
    results = part.plan.distinctly_titled(part.evaluation.results)
    for result in results:
        found = deciding_results([result], part.verdict_today) if part.gives_verdicts else []
        reasons = [*_why_in_doubt(result), *result.caveats]
        # A reason that also says when and where the check failed makes the bare one needless.
        if any(one.en.startswith(FAILED_ZERO.en.replace(".", " ")) for one in reasons):
            reasons = [one for one in reasons if one.en != FAILED_ZERO.en]
        if said := " ".join(dict.fromkeys(map(without_advice, reasons))):
            found = [f"{found[0]}. {said}" if found else f"{result.title}: {said}"]
        yield from found
    for result in results if part.verdict is Verdict.INCOMPLETE else ():
        yield from (value_and_fate(result, *point) for point in result.rows_outside)
    if _is_repeat(part) and (earlier := part.replaces):
        yield _("measured again, in place of {id}", id=earlier[:8])
    yield from remark_texts(part, of_sheet=False)


def _why_in_doubt(result: Result) -> Sequence[Text]:
    """Gives a result's doubts, after the reason about its value if that too is inconclusive."""
    is_inconclusive = result.verdict is Verdict.INCONCLUSIVE
    if not (judgement := result.judgement):
        return result.notes if is_inconclusive else ()
    too_near = any(one.verdict is Verdict.INCONCLUSIVE for one in judgement.judged)
    if is_inconclusive and too_near:
        return judgement.reasons
    return judgement.doubts if judgement.doubted else ()


def _sorted_counts(parts: Sequence[Protocol]) -> Iterator[Field]:
    counts = Counter(
        (str(result.title), group)
        for part in parts
        for result in part.plan.distinctly_titled(part.evaluation.results)
        if part.verdict_today is Verdict.PASS and (group := result.extras.get("group"))
    )
    for (title, group), count in sorted(counts.items()):
        yield _("{name}: group {group}", name=title, group=group), count


def _each_once(names: Sequence[str]) -> str:
    return first_few(list(dict.fromkeys(filter(None, names))))
