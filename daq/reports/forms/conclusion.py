"""The conclusion on the part in a sentence, and what a signer must know with it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from daq.archive.protocol import Protocol
from daq.conformity.verdicts import Verdict
from daq.language import N_, _
from daq.plans.results import Result
from daq.reports.forms.findings import Finding
from daq.reports.paper.advice import without_advice
from daq.reports.paper.elements import Prose
from daq.reports.protocols.attribution import mark_note
from daq.reports.protocols.document import (
    NOT_GIVEN_TODAY,
    annotations,
    banners,
    decision_rules,
    withdrawn,
)
from daq.reports.results import result_blocks
from daq.reports.results.method_notes import method_notes
from daq.reports.results.zero_notes import unchecked_zero_notes
from daq.reports.results.zone_and_instrument import two_findings
from daq.reports.words import placement_word, verdict_word, with_note
from daq.standards.zones import Placement

_ON_A_PART = {
    Verdict.PASS: N_("The part conforms."),
    Verdict.FAIL: N_("The part does not conform."),
    Verdict.INCONCLUSIVE: N_("It is not established whether the part conforms."),
    Verdict.INCOMPLETE: N_("No verdict is given, since the inspection is not complete."),
    None: N_("Conformity was not judged."),
}
_ON_A_GAUGE = _ON_A_PART | {
    Verdict.PASS: N_("The gauge conforms."),
    Verdict.FAIL: N_("The gauge does not conform."),
    Verdict.INCONCLUSIVE: N_("It is not established whether the gauge conforms."),
}


def conclusion(
    protocol: Protocol, findings: Sequence[Finding], *, of_gauge: bool
) -> Iterator[Prose]:
    if not protocol.gives_verdicts:
        banner = next(banners(protocol))
        yield Prose(banner.text, style=banner.style)
        return
    if protocol.plan.is_gauge_study:
        yield Prose(_("These readings try the gauge, not the parts. See the study's report."))
        return
    verdict = protocol.verdict_today
    lead, style = _((_ON_A_GAUGE if of_gauge else _ON_A_PART)[verdict]), verdict_word(verdict).style
    if protocol.plan.is_series:
        yield _on_a_series(findings[0])
    if protocol.objections:
        objections = " ".join([_(NOT_GIVEN_TODAY), *map(without_advice, protocol.objections)])
        yield Prose(objections, "" if protocol.plan.is_series else lead, lead_style=style)
    elif not protocol.plan.is_series:
        yield Prose(" ".join(_grounds(verdict, findings)), lead, lead_style=style)


def score(protocol: Protocol) -> Iterator[Prose]:
    if found := protocol.evaluation.score:
        yield Prose(result_blocks.score_sentence(found), _("Study mode."))


def notes(protocol: Protocol) -> Iterator[Prose]:
    """What else bears on the verdict."""
    texts = [str(rule) for _label, rule in decision_rules(protocol)]
    texts += (
        *_doubts_on_unjudged(protocol),
        *unchecked_zero_notes([protocol], zero_has_failed=bool(protocol.results_today)),
        *method_notes(protocol),
    )
    if count := len(list(withdrawn(protocol))):
        texts.append(_("Withdrawn readings: {count}.", count=count))
    if protocol.replaces:
        texts.append(_("The part had been measured before. This protocol replaces that one."))
    return (Prose(text, small=True) for text in dict.fromkeys(texts))


def remarks(protocol: Protocol) -> Iterator[Prose]:
    for day, text in annotations(protocol):
        yield Prose(_("Remark of {day}: {text}", day=day, text=text), small=True)
    if note := mark_note(protocol):
        yield Prose(note, _("Mark") + ":", small=True)


def _doubts_on_unjudged(protocol: Protocol) -> Iterator[str]:
    """Words the doubts on values that are only recorded, since no verdict's reasons give them."""
    titles: dict[str, list[str]] = defaultdict(list)
    for result in protocol.plan.distinctly_titled(protocol.shown_results):
        for note in result.notes if result.verdict is None else ():
            titles[without_advice(note)].append(str(result.title))
    return (with_note("; ".join(names), note) for note, names in titles.items())


def _on_a_series(finding: Finding) -> Prose:
    """Counts the parts, and gives the doubts that bear on them."""
    counts = "; ".join(span.text for span in result_blocks.series_tally(finding.result))
    judgement = finding.result.judgement
    doubts = judgement.doubts if judgement else ()
    return Prose(" ".join(map(without_advice, doubts)), f"{counts}.")


def _grounds(verdict: Verdict | None, findings: Sequence[Finding]) -> Iterator[str]:
    found = two_findings([one.result for one in findings], verdict, beside_reasons=True)
    if verdict is None:
        yield _("No tolerance was given, so the values are only recorded.")
    elif verdict is Verdict.PASS:
        yield from () if found else [_("Everything that was judged meets its tolerance.")]
    elif all(one.result.verdict in (None, Verdict.PASS) for one in findings):
        yield _("The run is not finished.")
    troubled = [one for one in findings if one.result.verdict not in (None, Verdict.PASS)]
    placements = {one.result.judgement.placement for one in troubled if one.result.judgement}
    # The two findings tell the part's fate. Only where the results differ does each tell its own.
    differ = len(placements - {Placement.GOOD, None}) > 1
    # Otherwise they follow the last result that decided the verdict, which they describe.
    deciding = (one for one in reversed(troubled) if one.result.verdict is verdict)
    described = None if differ else max(deciding, key=_lies_outside, default=None)
    yield from () if described else found
    for finding in troubled:
        fate = _fate(finding.result) if differ else []
        yield _titled(finding, " ".join([*_reasons(finding), *fate]))
        yield from found if finding is described else ()
    if verdict and (unjudged := [one for one in findings if one.result.verdict is None]):
        yield _("Not judged: {names}.", names="; ".join(str(one.result.title) for one in unjudged))


def _lies_outside(finding: Finding) -> bool:
    judgement = finding.result.judgement
    return judgement is not None and judgement.placement not in (Placement.GOOD, None)


def _reasons(finding: Finding) -> Iterator[str]:
    result, judgement = finding.result, finding.result.judgement
    said = [*(judgement.reasons if judgement else ()), *result.notes]
    # "Within the limits" is no reason for what did not pass.
    if judgement and {one.verdict for one in judgement.judged} == {Verdict.PASS}:
        said = [*judgement.doubts, *result.notes]
    yield from (without_advice(one) for one in said if one != finding.characteristic.advice)


def _fate(result: Result) -> list[str]:
    fate = result.fate(result.judgement.placement) if result.judgement else None
    is_told = result.verdict is Verdict.FAIL and fate in (Placement.REWORK, Placement.SCRAP)
    return [placement_word(fate).label.capitalize() + "."] if is_told else []


def _titled(finding: Finding, text: object) -> str:
    balloon = finding.characteristic.balloon
    return with_note(f"{finding.result.title}{f' (№ {balloon})' if balloon else ''}", text)
