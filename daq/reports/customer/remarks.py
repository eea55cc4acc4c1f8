"""Why a part did not pass, and what else happened to it: repeats, voids and later remarks."""

from collections import defaultdict
from collections.abc import Iterator

from daq.archive.protocol import Protocol, Status
from daq.conformity.verdicts import Verdict
from daq.language import _, local
from daq.reports.paper.advice import as_statement
from daq.reports.part_verdicts import deciding
from daq.reports.protocols.attribution import attributed
from daq.reports.protocols.questioned import questioned_note
from daq.reports.words import Of, verdict_word
from daq.workflows.batch_results import BatchResults, Requirement, Section
from daq.workflows.part_results import PartResults
from daq.workflows.value_verdicts import Outcome


def remarks_header() -> list[str]:
    return [_("Part"), _("Characteristic"), _("What was found")]


def remarks_on(section: Section) -> list[list[str]]:
    """A row for each remark, with all the parts and the characteristics that share it."""
    parts: dict[tuple[str, str], list[str]] = defaultdict(list)
    for index, part in enumerate(section.parts):
        subjects: dict[str, list[str]] = defaultdict(list)
        for row in section.rows:
            outcome = row.outcomes[index]
            # The table itself shows what was not measured at all.
            if text := outcome.has_values and _finding(outcome):
                subjects[text].append(_name(row.requirement))
        for text in _history(part):
            subjects[text] = []
        for text, names in subjects.items():
            parts["; ".join(names), text].append(part.label)
    return [[", ".join(labels), names or "—", text] for (names, text), labels in parts.items()]


def remarks_on_withdrawn(results: BatchResults) -> list[list[str]]:
    return [[one.summary.cover.part or "—", "—", _other(one)] for one in results.withdrawn]


def _name(requirement: Requirement) -> str:
    balloon = requirement.balloon
    return f"{requirement.title} ({balloon})" if balloon else str(requirement.title)


def _finding(outcome: Outcome) -> str:
    remarks = "; ".join(f"{one.label}: {one.value}" for one in outcome.remarks)
    return " ".join([*map(as_statement, outcome.reasons), remarks]).strip()


def _history(part: PartResults) -> Iterator[str]:
    if part.waiting:
        yield _("A zero check next to its readings failed. The part is to be measured again.")
    if part.protocol.summary.status is Status.OPEN:
        yield _("Its inspection is not finished.")
    yield from questioned_note(part.protocol)
    yield from map(_other, part.others)
    yield from _annotations(part.protocol, with_void=not part.waiting)


def _other(protocol: Protocol) -> str:
    """Tells of a protocol whose values are not in the table, and of what it had found."""
    summary = protocol.summary
    if summary.status is Status.OPEN:
        return _("Another protocol of this part, {id}, is not finished.", id=summary.short_id)
    verdict = protocol.evaluation.verdict
    found = "; ".join([verdict_word(verdict, Of.PART).label.lower(), *deciding(protocol)])
    if summary.status is Status.VOID:
        said = _("Protocol {id} is void.", id=summary.short_id)
        failed = [_("It had found: {found}.", found=found)] * (verdict is Verdict.FAIL)
        return " ".join([said, *failed, *_annotations(protocol)])
    said = _("Measured again. Protocol {id} had found: {found}.", id=summary.short_id, found=found)
    return " ".join([said, *_annotations(protocol)])


def _annotations(protocol: Protocol, *, with_void: bool = True) -> Iterator[str]:
    """A void's text is only its reason, since the sentence before says that it is void."""
    for said in protocol.annotations:
        if (with_void or not said.voids) and not said.is_of_sheet:
            yield f"{local(said.at)}: {attributed(protocol, said, said.words)}"
