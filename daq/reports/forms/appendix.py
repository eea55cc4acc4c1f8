"""The appendix of a protocol: the budget of uncertainty, and the record as it was made."""

from collections.abc import Iterator, Sequence

from daq.archive.protocol import Protocol
from daq.bench.readings import Reading
from daq.language import _, local
from daq.plans.characteristic import Characteristic
from daq.reports.document import ProfileFigure
from daq.reports.drawings.profiles import profile
from daq.reports.forms.findings import NOTHING, Finding
from daq.reports.lines import Style
from daq.reports.paper.elements import WIDTH_MM, Cell, Element, Heading, NewPage, Prose
from daq.reports.paper.layout import in_rows
from daq.reports.paper.widths import fitted
from daq.reports.protocols.questioned import questioned
from daq.reports.protocols.sections import outcome_of
from daq.reports.results import result_blocks
from daq.reports.words import source_word, with_note, with_remark
from daq.runs.evaluation import points_of
from daq.runs.events import (
    Answered,
    Progress,
    Skipped,
    Taken,
    ZeroChecked,
    withdrawal_reasons,
)


def appendix(
    protocol: Protocol, findings: Sequence[Finding], profiles: Sequence[Element]
) -> Iterator[Element]:
    """Makes the appendix. `profiles` are the plots that the form has no room for."""
    yield from (NewPage(), Heading(_("Appendix")))
    yield from _budget(findings)
    if lines := list(_record(protocol)):
        yield Heading(_("The record of the run"), minor=True)
        yield from lines
    yield from (*_plots(protocol), *profiles)
    if truth := protocol.evaluation.truth:
        yield Heading(_("The simulated part's true values"), minor=True)
        yield from (Prose(f"{fact.label}: {fact.value}", small=True) for fact in truth)
    if protocol.digest:
        yield Heading(_("Digest of the record"), minor=True)
        yield Prose(f"SHA-256 {protocol.digest}", small=True)


def _budget(findings: Sequence[Finding]) -> Iterator[Element]:
    lines = {
        at: dict(result_blocks.budget_fields(one.result, gives_verdict=one.shows_verdicts))
        for at, one in enumerate(findings)
    }
    if not (labels := [*{label: None for one in lines.values() for label in one}]):
        return
    totals = result_blocks.budget_totals()
    labels.sort(key=lambda label: totals.index(label) if label in totals else -1)
    rows = [
        [
            Cell(findings[at].result.title, side="left"),
            *(Cell(one.get(label, NOTHING)) for label in labels),
        ]
        for at, one in lines.items()
        if one
    ]
    yield Heading(_("Budget of uncertainty"), minor=True)
    yield fitted([[Cell(_("Characteristic")), *map(Cell, labels)]], rows)


def _record(protocol: Protocol) -> Iterator[Prose]:
    """Every reading, zero check and answer in its order, the withdrawn ones too."""
    reasons, suspicions = withdrawal_reasons(protocol.events), questioned(protocol)
    for number, event in enumerate(protocol.events):
        if not isinstance(event, Taken | ZeroChecked | Answered | Skipped):
            continue
        step = protocol.plan.step(event.step)
        characteristic = protocol.plan.characteristic_of(step)
        title = str(step.title)
        if isinstance(event, Taken):
            source = source_word(event.readings[0].source)
            text = f"{_readings(event.readings, characteristic)} ({source})"
        elif isinstance(event, Skipped):
            text = _("skipped")
        else:
            label, text = outcome_of(event, step)
            title = str(label)
        is_one_of_several = len(protocol.plan.characteristics) > 1 and not step.is_control_question
        if is_one_of_several and str(characteristic.title) not in title:
            title = with_note(characteristic.title, title)
        if number in reasons and not isinstance(event, Taken):
            text = _("{what} (undone)", what=text)
        elif number in reasons:
            text = _("{reading}; withdrawn: {reason}", reading=text, reason=reasons[number])
        elif number in suspicions:
            cause = suspicions[number].cause
            text = _("{reading}; questioned and kept: {cause}", reading=text, cause=cause)
        same_day = event.at.date() == protocol.summary.started.date()
        time = f"{event.at:%H:%M:%S}" if same_day else local(event.at)
        yield Prose(
            f"{title}{'' if title.endswith('?') else ':'} {text}",
            time,
            lead_style=Style.FAINT,
            small=True,
        )


def _readings(readings: Sequence[Reading], characteristic: Characteristic) -> str:
    """A sweep's ends and its number of readings. Its plot follows the record."""
    unit = characteristic.unit_of(readings[0])
    values = [one.value for one in readings]
    least, greatest = (unit.show(end, unit.places(end)) for end in (min(values), max(values)))
    if len(readings) == 1:
        return with_remark(str(least), readings[0])
    return _(
        "{least} … {greatest}; readings: {count}", least=least, greatest=greatest, count=len(values)
    )


def _plots(protocol: Protocol) -> Iterator[Element]:
    progress = Progress(protocol.events)
    plots = [
        (one, plot)
        for one in protocol.plan.characteristics
        if one.reading_is == "span" and (plot := one.plot(points_of(protocol.plan, one, progress)))
    ]
    yield from in_rows(
        profile(ProfileFigure(plot.trace, str(one.title)), WIDTH_MM / 4) for one, plot in plots
    )
    yield from (
        Prose(caption, small=True) for caption in {plot.caption: None for _one, plot in plots}
    )
