"""The report for scripts: a record for each characteristic."""

from collections.abc import Iterator

from daq.quantities.units import Unit
from daq.workflows.batch_results import BatchResults, RequirementResults, Section
from daq.workflows.value_verdicts import Value


def report_json(results: BatchResults) -> Iterator[dict[str, object]]:
    whole = {
        "batch": results.name,
        "batch_verdict": results.verdict_on_whole,
        "batch_size": results.size,
        "void": [one.summary.id for one in results.withdrawn],
    }
    for section in results.sections:
        of_section = _section(section)
        yield from (_row(row) | of_section | whole for row in section.rows)


def _section(section: Section) -> dict[str, object]:
    drawing = section.plan.drawing
    return {
        "parts": [one.label for one in section.parts],
        "part_verdicts": [one.verdict for one in section.parts],
        "protocols": [one.protocol.summary.id for one in section.parts],
        "plan": section.plan.id,
        "drawing": drawing and drawing.number,
        "revision": (drawing and drawing.revision) or None,
        "simulated": section.simulated,
    }


def _row(row: RequirementResults) -> dict[str, object]:
    asked, outcomes = row.requirement, row.outcomes
    unit, zone = asked.unit, asked.zone
    instruments = (one.characteristic.instrument for one in outcomes)
    return {
        "balloon": asked.balloon,
        "name": asked.name,
        "spec": asked.callout.en or None,
        "verdict": row.verdict,
        "results": [[_public(point, unit) for point in one.points] for one in outcomes],
        "verdicts": [one.verdict for one in outcomes],
        "means": [_public(one.mean, unit) for one in outcomes] if asked.by_mean else None,
        "bonuses": list(map(row.bonus, outcomes)) if row.is_dependent else None,
        "reasons": [[text.en for text in one.reasons] for one in outcomes],
        "remarks": [[fact.value.en for fact in one.remarks] for one in outcomes],
        "unit": unit.public_name,
        "lower": zone and unit.public(zone.lower),
        "upper": zone and unit.public(zone.upper),
        "instruments": list(dict.fromkeys(one.id for one in instruments if one)),
    }


def _public(value: Value | None, unit: Unit) -> object:
    return None if value is None or value.number is None else unit.public_values([value.number])[0]
