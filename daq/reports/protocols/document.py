"""A protocol as the screen shows it. Paper has the forms of `daq.reports.forms`."""

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from daq.archive.protocol import Protocol, Status
from daq.language import N_, _, join, local
from daq.notation import Figures
from daq.reports.document import (
    Block,
    Document,
    Field,
    Paragraph,
    Sketch,
    beside,
    bullets,
    listed,
    titled,
)
from daq.reports.lines import Span, Style
from daq.reports.listings import summary_word
from daq.reports.protocols.answers import answer_blocks, task_blocks
from daq.reports.protocols.attribution import attributed, mark_note
from daq.reports.protocols.questioned import questioned_note
from daq.reports.protocols.sections import Sections
from daq.reports.results import result_blocks
from daq.reports.results.zero_notes import notes_naming_instruments
from daq.reports.text_drawings.shaft import draw_shaft
from daq.reports.words import drawing_name, source_word, subject_of, verdict_word, with_remark
from daq.runs.events import Progress, Taken, Withdrawn

NOT_GIVEN_TODAY = N_("It passed when it was closed, but that pass no longer stands.")

_SKETCH_COLUMNS = 74
_RULES = {
    False: N_("Simple acceptance: a value passes if it lies within the limits or on one."),
    True: N_(
        "Guarded acceptance: a value passes if it lies inside the limits by the error limit or "
        "more, and fails if it lies outside by more. Otherwise it is inconclusive."
    ),
}


def protocol_document(protocol: Protocol) -> Document:
    if protocol.plan.is_exercise:
        return _exercise(protocol)
    return _unfinished_study(protocol) if protocol.keeps_secrets else _measurement(protocol)


def _measurement(protocol: Protocol) -> Document:
    truth = [(fact.label, fact.value) for fact in protocol.evaluation.truth]
    blocks = [
        *_cover(protocol, _("Operator")),
        *titled(_("Sketch of the part"), _shaft(protocol)),
        *Sections(protocol, Progress(protocol.events)).blocks(),
        *titled(_("Withdrawn readings"), listed(list(withdrawn(protocol)))),
        *_answers(protocol),
        *titled(_("Notes"), bullets(notes_naming_instruments(protocol))),
        *titled(_("The simulated part's true values"), listed(truth)),
        *_ending(protocol, _conclusion),
    ]
    return _document(
        protocol, blocks, verdict_word(protocol.verdict_today, subject_of(protocol.plan))
    )


def _exercise(protocol: Protocol) -> Document:
    blocks = [
        *_cover(protocol, _("Student")),
        *task_blocks(protocol),
        *titled(_("Notes"), bullets(notes_naming_instruments(protocol))),
        *_ending(protocol, lambda one: result_blocks.score(one.evaluation.score)),
    ]
    return _document(protocol, blocks, badge=None)


def _unfinished_study(protocol: Protocol) -> Document:
    """Shows only what the student has put in."""
    taken = (one for one in Progress(protocol.events).standing.values() if isinstance(one, Taken))
    readings = [_reading_field(protocol, one) for one in taken]
    blocks = [
        *_cover(protocol, _("Operator")),
        Paragraph(_("In study mode, the limits and the results are shown once the run is closed.")),
        *titled(_("Readings taken"), listed(readings)),
        *_answers(protocol),
    ]
    return _document(protocol, blocks, badge=None)


def _document(protocol: Protocol, blocks: list[Block], badge: Span | None) -> Document:
    if protocol.summary.status is Status.VOID and not protocol.objections:
        badge = summary_word(protocol.summary, None)
    footer = _("Protocol {id}", id=protocol.summary.short_id)
    footer += f" · SHA-256 {protocol.digest}" if protocol.digest else ""
    return Document(protocol.plan.title, blocks, badge, list(banners(protocol)), footer)


def _ending(protocol: Protocol, conclude: Callable[[Protocol], list[Block]]) -> list[Block]:
    """The remarks, the conclusion and the mark. A void or changed protocol concludes nothing."""
    conclusion = (
        conclude(protocol) if protocol.gives_verdicts else [Paragraph(*next(banners(protocol)))]
    )
    return [
        *titled(_("Remarks after closing"), listed(list(annotations(protocol)))),
        *titled(_("Conclusion"), conclusion),
        *titled(_("Mark"), [Paragraph(note)] if (note := mark_note(protocol)) else []),
    ]


def _answers(protocol: Protocol) -> list[Block]:
    return titled(_("The student's answers"), answer_blocks(protocol))


def simulated_banner() -> Span:
    return Span(_("SIMULATED: no real part was measured."), Style.DOUBT)


def banners(protocol: Protocol) -> Iterator[Span]:
    if not protocol.intact:
        yield Span(_("CHANGED: this protocol no longer matches its digest."), Style.BAD)
    if protocol.summary.zero_held is not None:
        yield Span(_("ZERO CHECK ONLY: no part was measured."), Style.DOUBT)
    elif protocol.summary.status is Status.VOID:
        yield Span(_("VOID: this protocol gives no verdict."), Style.BAD)
    if protocol.objections:
        yield Span(_("IN DOUBT: this would not pass under the current rules."), Style.BAD)
    if protocol.simulated:
        yield simulated_banner()
    if protocol.summary.status is Status.OPEN:
        yield Span(_("This run is not finished, and can be resumed."), Style.DOUBT)


def _cover(protocol: Protocol, role: str) -> list[Block]:
    summary, plan, cover = protocol.summary, protocol.plan, protocol.summary.cover
    which: list[Field] = [
        (_("Protocol"), summary.id),
        (_("Date"), local(summary.started)),
        (role, cover.operator or "—"),
        (_("Repeats protocol"), cover.repeats),
        (_("Measured again in"), ", ".join(protocol.repeated_by)),
    ]
    what: list[Field] = [
        (_("Group"), cover.group),
        (_("Part"), summary.serial or plan.part),
        (_("Drawing"), drawing_name(plan)),
        (_("Batch"), cover.batch),
        (_("Variant"), "" if cover.variant is None else str(cover.variant)),
    ]
    left, right, aim = (
        listed([(label, value) for label, value in pairs if value])
        for pairs in (which, what, [(_("Aim"), plan.aim)])
    )
    return beside(left, right) + aim


def _shaft(protocol: Protocol) -> list[Block]:
    faces = {one.face for one in protocol.plan.characteristics if one.face}
    journals = {one.journal for one in protocol.plan.characteristics if one.journal}
    if not journals:
        return []
    unit = next(one.unit for one in protocol.plan.characteristics if one.journal)
    sketch = Sketch(draw_shaft(sorted(journals, key=lambda one: one.number), _SKETCH_COLUMNS, unit))
    sizes = [
        Figures(f"Ø{unit.figure(face.diameter, 0)}")
        for face in sorted(faces, key=lambda one: one.number)
    ]
    return [sketch, *listed([(_("Faces"), join(", ", sizes))] if sizes else [])]


def withdrawn(protocol: Protocol) -> Iterator[Field]:
    for event in protocol.events:
        if isinstance(event, Withdrawn) and isinstance(old := protocol.events[event.number], Taken):
            title, shown = _reading_field(protocol, old)
            yield title, f"{shown}: {event.reason}"


def _reading_field(protocol: Protocol, taken: Taken) -> Field:
    values, first = sorted({reading.value for reading in taken.readings}), taken.readings[0]
    ends = dict.fromkeys(str(first.unit.show(values[at], 3)) for at in (0, -1))
    shown = f"{with_remark(' … '.join(ends), first)} ({source_word(first.source)})"
    return protocol.plan.step(taken.step).title, shown


def annotations(protocol: Protocol) -> Iterator[Field]:
    for said in protocol.annotations:
        text = _("Voided: {reason}", reason=said.words) if said.voids else said.words
        yield local(said.at), attributed(protocol, said, text)


def _conclusion(protocol: Protocol) -> list[Block]:
    if protocol.plan.is_gauge_study:
        return [
            Paragraph(_("These readings try the gauge, not the parts. See the study's report."))
        ]
    results, blocks = protocol.shown_results, []
    if protocol.plan.is_series:
        blocks.append(result_blocks.in_a_row(result_blocks.series_tally(results[0])))
    of = subject_of(protocol.plan)
    if protocol.objections:
        word = verdict_word(protocol.verdict_today, of)
        blocks += [Paragraph(_(NOT_GIVEN_TODAY), lead=word), *bullets(protocol.objections)]
    else:
        shown = replace(
            protocol.evaluation, results=tuple(protocol.plan.distinctly_titled(results))
        )
        blocks += result_blocks.overall(protocol.verdict, shown, of)
    cautions = [*questioned_note(protocol), *protocol.cautions]
    return blocks + bullets(cautions, Style.DOUBT) + listed(decision_rules(protocol))


def decision_rules(*protocols: Protocol) -> list[Field]:
    """Each rule that was used. Where there are two, each names what it judged."""
    by_rule: dict[bool, dict[str, None]] = {}
    parts = (one.plan.distinctly_titled(one.evaluation.results) for one in protocols)
    for result in (result for results in parts for result in results):
        for judged in result.judgement.judged if result.judgement else ():
            by_rule.setdefault(judged.guarded, {})[str(result.title)] = None
    return [
        (_("Decision rule"), _(_RULES[guarded]) + f" ({'; '.join(titles)})" * (len(by_rule) > 1))
        for guarded, titles in by_rule.items()
    ]
