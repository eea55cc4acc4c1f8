"""Protocols as rows for spreadsheets."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from functools import partial

from daq.archive.protocol import Protocol
from daq.bench.naming import in_brief
from daq.conformity.verdicts import Verdict
from daq.language import Text, _, in_sense
from daq.plans.plan import plan_name
from daq.plans.results import Fate, Result
from daq.quantities.answers import remark_in
from daq.quantities.units import Unit
from daq.reports.listings import protocol_word
from daq.reports.paper.advice import without_advice
from daq.reports.protocols.attribution import remark_texts
from daq.reports.protocols.questioned import questioned_note
from daq.reports.words import drawing_name, placement_word, source_word, verdict_word
from daq.runs.evaluation import points_of
from daq.runs.events import Progress, Taken, withdrawal_reasons
from daq.standards.zones import Placement

# A `Text` is an id, which CSV keeps for the programs that read it, and a workbook puts in words.
Cell = str | Text | Decimal | int | datetime | None
Row = dict[str, Cell]


def protocol_rows(protocol: Protocol) -> Iterator[Row]:
    annotations = "; ".join(remark_texts(protocol))
    doubts = (f"{one.title}. {said}" for one in protocol.shown_results if (said := _doubts(one)))
    yield _about(protocol) | {
        _("Title"): str(protocol.plan.title),
        _("Variant"): protocol.summary.cover.variant,
        _("Repeats protocol"): protocol.summary.cover.repeats,
        _("Remarks after closing"): annotations,
        _("Digest"): protocol.digest,
        _("Measured again in"): ", ".join(protocol.repeated_by),
        _("Drawing"): drawing_name(protocol.plan),
        _("Notes"): " ".join([*doubts, *questioned_note(protocol)]),
    }


def value_rows(protocol: Protocol) -> Iterator[Row]:
    """A row for each point, and one for each judged value that is no point's, such as a mean."""
    about, progress = _about(protocol), Progress(protocol.events)
    for result in protocol.shown_results:
        characteristic = protocol.plan.characteristic(result.characteristic)
        instrument = characteristic.instrument
        points = iter(points_of(protocol.plan, characteristic, progress))
        zone = result.judgement and result.judgement.criterion.tolerance.zone
        lines: list[tuple[str, Decimal | None, Decimal | None, str, str]] = []
        for row in result.rows:
            point = next(points, None)
            read = point.readings[0] if point and point.readings else None
            source = source_word(read.source) if read else ""
            remark = remark_in(read.raw) if read and read.unit is Unit.ANSWER else ""
            lines.append((row.label.as_stored, row.reading, row.value, source, remark))
        if list(result.values) != [row.value for row in result.rows if row.value is not None]:
            for number, judged in enumerate(result.values, start=1):
                label = _("result") + f" {number}" * (len(result.values) > 1)
                lines.append((label, None, judged, "", ""))
        verdicts, doubts = _verdicts(protocol, result), _doubts(result)
        for label, reading, value, source, remark in lines:
            # The limits of a form or a position are those of its result, and not of a reading.
            is_judged = reading is None or characteristic.reading_is not in ("height", "coordinate")
            placement = zone.place(value) if zone and is_judged and value is not None else None
            yield (
                about
                | {
                    _("Characteristic"): str(result.title),
                    _("Point"): label,
                    _("Reading"): _number(result.unit, reading),
                    _("Value"): _number(result.unit, value),
                    _("Unit"): str(result.unit.symbol),
                    _("Zone"): _zone_word(result, characteristic.fate(value, placement)),
                    _("Verdict on it"): next(verdicts),
                }
                | _limits(result)
                | {
                    _("Instrument"): in_brief(instrument)
                    if instrument
                    else str(characteristic.gauge or "") or None,
                    _("Source"): source,
                    _("Balloon"): characteristic.balloon,
                    _("Requirement"): characteristic.requirement.as_stored,
                    _("Defect"): remark,
                    _("Drawing"): drawing_name(protocol.plan),
                    _("Measured again in"): ", ".join(protocol.repeated_by),
                    _("Notes"): doubts,
                }
            )


def reading_rows(protocol: Protocol) -> Iterator[Row]:
    """Every reading as it came, the withdrawn ones too."""
    reasons = withdrawal_reasons(protocol.events)
    for number, event in enumerate(protocol.events):
        if not isinstance(event, Taken):
            continue
        step = protocol.plan.step(event.step)
        for reading in event.readings:
            yield {
                _("Protocol"): protocol.summary.id,
                _("Date"): _by_its_clock(event.at),
                _("Characteristic"): str(protocol.plan.characteristic_of(step).title),
                _("Point"): (step.label or step.title).as_stored,
                _("Reading"): _number(reading.unit, reading.value),
                _("Unit"): str(reading.unit.symbol),
                _("Source"): source_word(reading.source),
                _("As received"): reading.raw.strip(),
                _("Withdrawn"): str(reasons.get(number, "")),
            }


def _about(protocol: Protocol) -> Row:
    summary, cover = protocol.summary, protocol.summary.cover
    return {
        _("Protocol"): summary.id,
        _("Date"): _by_its_clock(summary.started),
        _("Plan"): plan_name(summary.plan_id, protocol.plan.title),
        _("Operator"): cover.operator,
        _("Group"): cover.group,
        _("Part"): cover.part or str(protocol.plan.part or ""),
        _("Batch"): cover.batch,
        _("Simulated"): _("yes") if protocol.simulated else _("no"),
        _("Verdict"): protocol_word(protocol).label,
    }


def _verdicts(protocol: Protocol, result: Result) -> Iterator[str]:
    """Yields the verdict for each row. In a series every row is a part of its own."""

    def word(verdict: Verdict | None) -> str:
        has_lapsed = verdict is Verdict.PASS and protocol.objections
        return verdict_word(Verdict.INCONCLUSIVE if has_lapsed else verdict).label

    if protocol.counts and protocol.plan.is_series and result.judgement:
        yield from (word(one.verdict) for one in result.judgement.parts)
    while True:
        yield word(result.verdict) if protocol.counts else ""


def _zone_word(result: Result, fate: Fate | None) -> str:
    """Programs read the English word, so only the Russian one tells of a doubt."""
    if fate is Placement.GOOD and result.judgement and result.judgement.doubted:
        return in_sense("though in doubt|good")
    return placement_word(fate).label


def _doubts(result: Result) -> str:
    """Says why the readings cannot be relied on, such as that a zero check failed."""
    if judgement := result.judgement:
        doubts = judgement.doubts if judgement.doubted else ()
    else:
        doubts = result.notes if result.verdict in (None, Verdict.INCONCLUSIVE) else ()
    return " ".join(map(without_advice, doubts))


def _limits(result: Result) -> Row:
    judgement, public = result.judgement, partial(_number, result.unit)
    tolerance = judgement.criterion.tolerance if judgement else None
    return {
        _("Designation"): tolerance.spec if tolerance else None,
        _("Lower limit"): public(tolerance.zone.lower if tolerance else None),
        _("Upper limit"): public(tolerance.zone.upper if tolerance else None),
        _("Error limit"): public(judgement.error_limit if judgement else None),
    }


def _number(unit: Unit, value: Decimal | None) -> Cell:
    if value is None:
        return None
    return str(unit.show(value)) if unit is Unit.ANSWER else unit.number(value)


def _by_its_clock(moment: datetime) -> datetime:
    """The local time without its zone, since spreadsheets have no time zones."""
    return moment.replace(tzinfo=None, microsecond=0)
