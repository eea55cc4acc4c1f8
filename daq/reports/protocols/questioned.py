"""The readings that look like slips and were kept, in words for a reader who cannot answer."""

from collections import defaultdict

from daq.archive.protocol import Protocol
from daq.language import Text, _
from daq.runs.blunders import Suspicion, suspicion_at_bench
from daq.runs.events import Progress, Taken

# More would push a lab's form onto another page. The appendix marks them all.
_MOST_NAMED = 4


def questioned(protocol: Protocol) -> dict[int, Suspicion]:
    """What is suspected of the readings that still stand, by their events' numbers."""
    plan, found = protocol.plan, {}
    for number, event in Progress(protocol.events).standing.items():
        if isinstance(event, Taken):
            step = plan.step(event.step)
            found[number] = suspicion_at_bench(
                plan.characteristic_of(step), step.point, event.readings
            )
    return {number: suspicion for number, suspicion in found.items() if suspicion}


def questioned_note(protocol: Protocol) -> list[str]:
    """One paragraph that groups the readings by their likely cause, or none."""
    every = {} if protocol.keeps_secrets else questioned(protocol)
    by_cause: dict[Text, list[str]] = defaultdict(list)
    for number, suspicion in list(every.items())[:_MOST_NAMED]:
        by_cause[suspicion.cause].append(_named(protocol, number, suspicion))
    groups = [f"{', '.join(names)} — {cause}" for cause, names in by_cause.items()]
    if len(every) > _MOST_NAMED:
        groups.append(_("and {count} more", count=len(every) - _MOST_NAMED))
    return [_("Questioned and kept: {readings}.", readings="; ".join(groups))] if groups else []


def _named(protocol: Protocol, number: int, suspicion: Suspicion) -> str:
    """The value, and in brackets whatever tells its place from the others."""
    plan, event = protocol.plan, protocol.events[number]
    assert isinstance(event, Taken)
    step = plan.step(event.step)
    characteristic = plan.characteristic_of(step)
    place = (
        [str(plan.distinct_titles()[step.characteristic])] if len(plan.characteristics) > 1 else []
    )
    if sum(one.characteristic == step.characteristic for one in plan.measuring_steps) > 1:
        place.append(_("point {label}", label=step.label or step.point + 1))
    value = characteristic.unit_of(suspicion.reading).show(suspicion.reading.value)
    return f"{value} ({', '.join(place)})" if place else str(value)
