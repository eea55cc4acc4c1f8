"""The verdict on the batch, and what must be read with it."""

from collections.abc import Iterator, Sequence

from daq.conformity.verdicts import Verdict
from daq.files.text import first_few
from daq.language import N_, _
from daq.reports.lines import Span, Style
from daq.reports.paper.elements import Prose
from daq.reports.part_verdicts import overrun_note, qualified_pass
from daq.reports.protocols.document import simulated_banner
from daq.reports.words import verdict_word
from daq.workflows.batch_results import BatchResults, Section

_ON_A_BATCH = {
    Verdict.PASS: N_("The batch conforms: every part inspected meets the requirements."),
    Verdict.FAIL: N_("The batch does not conform to the requirements."),
    Verdict.INCONCLUSIVE: N_("It is not established whether the batch conforms."),
    Verdict.INCOMPLETE: N_("No verdict is given, since the inspection is not complete."),
    None: N_("Conformity was not judged."),
}
_COUNTS = {
    Verdict.PASS: N_("Conforming: {count}"),
    Verdict.FAIL: N_("Not conforming: {count}"),
    Verdict.INCONCLUSIVE: N_("In doubt: {count}"),
    Verdict.INCOMPLETE: N_("Not fully inspected: {count}"),
}


def verdict_on_batch(
    results: BatchResults, size: int | None, *, has_notes: bool, is_sample: bool
) -> Prose:
    """`is_sample` says that the batch has more parts than were inspected, or may have."""
    word, sentence = verdict_word(results.verdict), _(_ON_A_BATCH[results.verdict])
    if results.verdict is Verdict.PASS and (is_sample or not results.speaks_for_batch):
        sentence = _("The parts in this report meet the requirements listed for them.")
    grounds = [
        *_grounds(results, size),
        *[_("Read the verdicts with the notes below.")] * has_notes,
    ]
    if results.verdict is Verdict.PASS and (unjudged := results.unjudged):
        caution = qualified_pass(results.inspected, unjudged)
        return Prose(" ".join(grounds), f"! {caution}", lead_style=Style.DOUBT)
    return Prose(" ".join(grounds), f"{word.sign} {sentence}", lead_style=word.style)


def banners(results: BatchResults) -> list[Span]:
    simulated = [section.simulated for section in results.sections]
    if all(simulated):
        return [simulated_banner()]
    mixed = _("PARTLY SIMULATED: the parts in the tables so marked are not real.")
    return [Span(mixed, Style.DOUBT)] * any(simulated)


def section_title(section: Section, number: int) -> str:
    plan = section.plan
    names = [_("Table {number}. {title}", number=number, title=plan.title)]
    if drawing := plan.drawing:
        names.append(_("drawing {number}", number=drawing.number))
        names += [_("revision {name}", name=drawing.revision)] * bool(drawing.revision)
    return ", ".join(names + [_("SIMULATED")] * section.simulated)


def counts(section: Section, batch_size: int | None) -> str:
    """Counts the parts by verdict, and names the first few that did not pass."""
    inspected = len(section.parts)
    said = [_("Parts inspected: {count}", count=inspected)]
    if batch_size and inspected < batch_size:
        said = [_("Parts inspected: {count} of {size}", count=inspected, size=batch_size)]
    for verdict, template in _COUNTS.items():
        if labels := [one.label for one in section.parts if one.verdict is verdict]:
            named = which(labels) * (verdict is not Verdict.PASS)
            said.append(_(template, count=len(labels)) + named)
    if waiting := [one.label for one in section.parts if one.waiting]:
        said.append(
            _(
                "A zero check failed, so these parts must be measured again: No. {parts}",
                parts=first_few(waiting),
            )
        )
    return ". ".join(said) + "."


def which(labels: Sequence[str]) -> str:
    """Names the first few parts, in brackets."""
    return " " + _("(No. {parts})", parts=first_few(labels))


def _grounds(results: BatchResults, size: int | None) -> Iterator[str]:
    if len(results.sections) == 1:
        yield counts(results.sections[0], size)
    else:
        yield _(
            "The parts were not all inspected alike, so there are {count} tables. A part is "
            "judged only by the table in which it appears.",
            count=len(results.sections),
        )
    if (declared := size or results.declared_size) and results.inspected > declared:
        yield overrun_note(results.inspected, declared)
    if withdrawn := results.withdrawn:
        labels = dict.fromkeys(one.summary.cover.part or one.summary.short_id for one in withdrawn)
        yield _("Not counted, since their protocols are void: {parts}.", parts=first_few([*labels]))
    if missing := sorted({one for each in results.sections for one in each.missing_balloons}):
        yield _("Not inspected here: balloons {numbers}.", numbers=first_few(missing))
    if results.other_plans:
        plans = first_few(results.other_plans)
        yield _("The batch's results by other plans are left out: {plans}.", plans=plans)
