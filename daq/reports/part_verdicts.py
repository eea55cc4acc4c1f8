"""What is said of inspected parts, one by one and counted."""

from collections.abc import Sequence
from decimal import Decimal

from daq.archive.protocol import Protocol
from daq.conformity.verdicts import Verdict
from daq.files.text import first_few
from daq.language import N_, _
from daq.plans.results import Result
from daq.quantities.answers import BAD, answer_word
from daq.reports.lines import Line, Span, Style
from daq.reports.protocols.attribution import sheet_headings
from daq.reports.results.result_blocks import tally
from daq.reports.words import Of, Word, placement_word, verdict_word
from daq.standards.zones import Placement
from daq.workflows.batches import Batch, Tally
from daq.workflows.unjudged import Unjudged, unjudged_in

# Follows the label of a part whose remark was not judged.
REMARKED = "*"


def batch_tally(batch: Batch) -> Line:
    counts = batch.tally
    return tally_line(counts, counts.parts.total() + batch.parts_to_come)


def batch_word(batch: Batch) -> Word:
    """The verdict on a whole batch. A pass is not plain if any text was not judged."""
    if batch.verdict_on_whole is Verdict.PASS and unjudged_in(batch.parts):
        return Word("! " + _("PASS, NOT ALL JUDGED"), Style.DOUBT)
    return verdict_word(batch.verdict_on_whole, Of.BATCH)


def batch_caution(batch: Batch) -> list[str]:
    """What that word leaves out, followed by the sheets' text. It is empty for any other word."""
    if batch.verdict_on_whole is Verdict.PASS and (unjudged := unjudged_in(batch.parts)):
        return [qualified_pass(len(batch.parts), unjudged), *sheet_headings(batch.parts)]
    return []


def early_failures(batch: Batch) -> list[str]:
    """Names each unfinished part that has already failed. It fails the batch, but no count."""
    said = []
    for part in (one for one in batch.left_out if one.verdict is Verdict.FAIL):
        results = part.plan.distinctly_titled(part.evaluation.results)
        failed = [one for one in results if one.verdict is Verdict.FAIL]
        said.append(
            _(
                "Part {name} is unfinished and not counted yet, but has already failed. {found}.",
                name=part.summary.cover.part or part.summary.short_id,
                found="; ".join(deciding_results(failed, Verdict.FAIL)).removesuffix("."),
            )
        )
    return said


def qualified_pass(count: int, unjudged: Unjudged) -> str:
    met = _("The parts inspected ({count}) meet the requirements listed.", count=count)
    rest = N_("The remarks on the parts (No. {parts}) and the sheet's other text were not judged.")
    if not unjudged.parts:
        rest = N_("The sheet's other text was not judged.")
    elif not unjudged.has_sheet_text:
        rest = N_("The remarks on the parts (No. {parts}) were not judged.")
    return f"{met} {_(rest, parts=first_few(unjudged.parts))}"


def overrun_note(count: int, size: int) -> str:
    return _(
        "More parts were inspected ({count}) than the declared batch size ({size}).",
        count=count,
        size=size,
    )


def tally_line(counts: Tally, batch_size: int | None = None) -> Line:
    """Counts the parts by verdict and by fate, and then those that have no verdict yet."""
    line, fates = tally(counts.parts), counts.fates
    if batch_size and (counted := counts.parts.total()) < batch_size:
        line[0] = Span(_("Parts: {count} of {size}", count=counted, size=batch_size), Style.STRONG)
    words = ((placement_word(one), fates[one]) for one in (Placement.REWORK, Placement.SCRAP))
    line += [Span(f"{word.label} {count}", Style.FAINT) for word, count in words if count]
    if count := counts.to_measure_again:
        line.append(Span(_("{count} more to measure again", count=count), Style.DOUBT))
    return line


def deciding(part: Protocol) -> list[str]:
    """Says what kept a part from passing or, for a good one, which groups it is sorted into."""
    return deciding_results(
        part.plan.distinctly_titled(part.evaluation.results), part.verdict_today
    )


def deciding_results(results: Sequence[Result], verdict: Verdict | None) -> list[str]:
    found = []
    for result in results:
        judgement = result.judgement
        if result.verdict is Verdict.FAIL and judgement:
            zone = judgement.criterion.tolerance.zone
            fated = [one.value for one in judgement.judged if one.placement is judgement.placement]
            found.append(value_and_fate(result, min(fated, key=zone.margin), judgement.placement))
        elif result.verdict is Verdict.FAIL:
            remarks = (str(fact.value) for fact in result.findings)
            found.append(f"{result.title}: " + ", ".join([str(answer_word(BAD)), *remarks]))
        elif result.verdict not in (None, Verdict.PASS):
            found.append(f"{result.title}: {verdict_word(result.verdict).label.lower()}")
        elif verdict is Verdict.PASS and (group := result.extras.get("group")):
            found.append(_("{name}: group {group}", name=result.title, group=group))
    return found


def value_and_fate(result: Result, value: Decimal, placement: Placement | None) -> str:
    shown = result.unit.show(result.rounded(value), 3)
    return f"{result.title}: {shown}, {placement_word(result.fate(placement)).label}"
