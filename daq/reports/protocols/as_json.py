"""A protocol for scripts. Keys are never renamed, and no value changes with the language."""

from typing import Any

from msgspec.structs import asdict

from daq.archive.protocol import Protocol
from daq.bench.readings import Reading
from daq.reports.protocols.attribution import mark_json, origin_json
from daq.reports.results.result_json import result_json
from daq.runs.events import Answered, Closed, Progress, Taken, Withdrawn, ZeroChecked
from daq.runs.results import Score

Json = dict[str, Any]


def protocol_json(protocol: Protocol, *, with_readings: bool = True) -> Json:
    summary, plan, cover = protocol.summary, protocol.plan, protocol.summary.cover
    characteristics = {one.name: one for one in plan.characteristics}
    closed = [event.at for event in protocol.events if isinstance(event, Closed)]
    today = {one.name: {"verdict_today": one.verdict} for one in protocol.results_today}
    public = {
        "id": summary.id,
        "plan": plan.id,
        "title": plan.title.en,
        "drawing": plan.drawing
        and {"number": plan.drawing.number, "revision": plan.drawing.revision or None},
        "status": summary.status,
        "verdict": protocol.verdict,
        "in_doubt": bool(protocol.objections),
        "cautions": [one.en for one in protocol.cautions],
        "operator": cover.operator or None,
        "group": cover.group or None,
        "part": cover.part or None,
        "part_id": protocol.part_id,
        "batch": cover.batch or None,
        "repeats": cover.repeats,
        "simulated": protocol.simulated,
        "variant": cover.variant,
        "started": summary.started,
        "closed": closed[0] if closed else None,
        "program_version": protocol.program_version,
        "parameters": plan.parameters,
        "characteristics": [
            result_json(characteristics[result.characteristic], result) | today.get(result.name, {})
            for result in protocol.evaluation.results
        ],
        "score": score_json(protocol.evaluation.score),
        "notes": [note.en for note in protocol.evaluation.notes],
        "annotations": [
            {"at": one.at, "author": one.author or None, "text": one.text, "voids": one.voids}
            | {"origin": origin_json(protocol.origins.get(one.id))}
            for one in protocol.annotations
        ],
        "mark": mark_json(protocol),
        "mark_comment": protocol.mark_comment or None,
        "digest": protocol.digest,
        "intact": protocol.intact,
    }
    return public | _events_json(protocol) if with_readings else public


def score_json(score: Score | None) -> Json | None:
    return asdict(score) if score else None


def _events_json(protocol: Protocol) -> Json:
    events = protocol.events
    names = {step.id: step.characteristic for step in protocol.plan.steps}
    order = {step_id: index for index, step_id in enumerate(names)}

    def place(event: Taken | ZeroChecked | Answered) -> Json:
        return {"characteristic": names[event.step], "step": event.step, "at": event.at}

    taken = [one for one in Progress(events).standing.values() if isinstance(one, Taken)]
    return {
        "readings": [
            _reading_json(reading) | place(event)
            for event in sorted(taken, key=lambda event: order[event.step])
            for reading in event.readings
        ],
        "withdrawn": [
            _reading_json(reading) | place(old) | {"reason": event.reason.en}
            for event in events
            if isinstance(event, Withdrawn) and isinstance(old := events[event.number], Taken)
            for reading in old.readings
        ],
        "zero_checks": [
            {"reading": event.reading and _reading_json(event.reading), "passed": event.passed}
            | place(event)
            for event in events
            if isinstance(event, ZeroChecked)
        ],
        "answers": [
            {"answer": event.answer, "passed": event.passed} | place(event)
            for event in events
            if isinstance(event, Answered)
        ],
    }


def _reading_json(reading: Reading) -> Json:
    return {
        "value": reading.unit.public_values([reading.value])[0],
        "unit": reading.unit.public_name,
        "source": reading.source,
        "raw": reading.raw,
    }
