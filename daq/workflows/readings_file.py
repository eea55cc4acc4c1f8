"""A file of readings: one line for each measuring step."""

import re
from collections.abc import Sequence
from pathlib import Path

from daq.bench.readings import Reading, Source, written_reading, written_sweep
from daq.errors import InputError
from daq.files.text import first_few
from daq.language import Text, phrase
from daq.plans.plan import Plan
from daq.plans.steps import Action, Step
from daq.quantities.units import Unit
from daq.runs.blunders import require_takeable

HALF_READ = phrase("A position needs both of its coordinates, and this one is missing.")

_NOT_MEASURED = ("-", "–", "—")


def parse_readings(plan: Plan, text: str, name: str) -> list[tuple[Step, list[Reading]]]:
    """Reads and checks the whole file before any is kept. A dash is a point not measured."""
    stripped = (line.partition("#")[0].strip() for line in text.split("\n"))
    lines = [(number, line) for number, line in enumerate(stripped, start=1) if line]
    steps = plan.measuring_steps
    parsed = []
    for step, (number, line) in zip(steps, lines, strict=False):
        try:
            readings = (
                [] if line in _NOT_MEASURED else _in_file(plan, step, line, Path(name).parent)
            )
            if readings:
                require_takeable(plan.characteristic_of(step), readings)
        except InputError as error:
            raise _mistake(name, number, step, error.text) from None
        parsed.append((step, readings))
    counts = {"path": name, "count": len(lines), "needed": len(steps)}
    if len(lines) < len(steps):
        raise InputError(
            "{path}: too few lines, {count} of {needed}. None is left for step {step}.",
            step=_named(steps[len(lines)]),
            **counts,
        )
    if len(lines) > len(steps):
        raise InputError(
            "{path}: too many lines, {count} for {needed}. Line {line} follows the last step, "
            "{step}.",
            line=lines[len(steps)][0],
            step=_named(steps[-1]),
            **counts,
        )
    if (missing := half_read(plan, [readings for _step, readings in parsed])) is not None:
        raise _mistake(name, lines[missing][0], steps[missing], HALF_READ)
    return parsed


def half_read(plan: Plan, readings: Sequence[Sequence[Reading]]) -> int | None:
    """Finds the measuring step of a coordinate that is missing, though the other is given."""
    if all(readings):
        return None
    steps = plan.measuring_steps
    for one in plan.characteristics:
        own = [at for at, step in enumerate(steps) if step.characteristic == one.name]
        if (point := one.half_read_point([bool(readings[at]) for at in own])) is not None:
            return own[point]
    return None


def comment_notes(text: str) -> list[Text]:
    """Names the comments that hold what looks like a reading."""
    commented = (line.partition("#")[2] for line in text.split("\n"))
    lines = [n for n, one in enumerate(commented, start=1) if re.search("[0-9][.,][0-9]", one)]
    note = phrase("Numbers in comments are not read: lines {lines}.", lines=first_few(lines))
    return [note] if lines else []


def written(
    plan: Plan, step: Step, text: str, source: Source, unit: Unit | None = None
) -> list[Reading]:
    """Parses the readings in what a person wrote for this step. `unit` is a bare number's."""
    characteristic = plan.characteristic_of(step)
    unit = unit or characteristic.unit
    if step.action is Action.SWEEP:
        return written_sweep(text, source, unit)
    if step.action is Action.MEASURE and unit is characteristic.unit:
        return characteristic.written(text, source)
    return [written_reading(text, unit, source)]


def _mistake(name: str, line: int, step: Step, reason: Text) -> InputError:
    return InputError(
        "{path}, line {line}, step {step}: {reason}",
        path=name,
        line=line,
        step=_named(step),
        reason=reason,
    )


def _in_file(plan: Plan, step: Step, line: str, folder: Path) -> list[Reading]:
    if step.action is Action.MEASURE:
        return plan.characteristic_of(step).written_in(line, folder)
    return written(plan, step, line, Source.FILE)


def _named(step: Step) -> Text:
    return Text("'{title}' ({name})").fill(title=step.title, name=step.characteristic)
