"""`daq measure`."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from itertools import repeat
from typing import Any

import click

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.bench.connections import connection_for, resolutions_of
from daq.bench.link import Link
from daq.bench.readings import Caution, GaugeEvent, Heard, Source
from daq.bench.signals import Press
from daq.bench.stream import Pace, one_by_one, without_repeats
from daq.cli import options, output
from daq.cli.by_hand import readings_by_hand
from daq.cli.command import Command, settings
from daq.cli.judging_options import judging, judging_options
from daq.conformity.verdicts import Judged
from daq.errors import ExitCode, InputError
from daq.language import N_, _, join
from daq.notation import Figures
from daq.plans.instrument_choice import instruments_for
from daq.plans.steps import Step
from daq.quantities.units import Unit
from daq.reports.lines import Span, Style, paragraph
from daq.reports.results.result_blocks import in_a_row, series_tally
from daq.reports.words import judged_word
from daq.runs.cautions import CAUTION_NOTES, NO_ZERO_CHECK
from daq.runs.events import now
from daq.runs.zero_checks import lacks_zero_check
from daq.workflows.drift_warnings import series_warnings
from daq.workflows.judging_basis import Judging
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.unattended import simulate_step

_SIMULATED_PARTS = 10


@click.command(
    cls=Command,
    help=N_(
        "Measure and judge parts with a connected gauge, and save the protocol.\n\n"
        "On a terminal, Enter or the gauge's button takes a reading, a value can be typed, and "
        "Ctrl+C finishes. Without a terminal, or with --every, the program requests the readings "
        "itself."
    ),
)
@click.argument("spec")
@judging_options
@options.gauge()
@options.count
@options.pace
@options.cover
@click.option("--simulate", is_flag=True, help=N_("Measure simulated parts."))
@options.variant
@options.as_json
def measure(
    spec: str,
    count: int | None,
    every: float | None,
    timeout: float | None,
    simulate: bool,
    variant: int | None,
    as_json: bool,
    **given: Any,
) -> ExitCode:
    wiring = {name: given.pop(name) for name in options.WIRING}
    variant = 1 if simulate and variant is None else variant
    cover = Cover(variant=variant, **{key: given.pop(key) for key in ("operator", "group", "part")})
    asked = judging(spec, **given)
    unit = asked.criterion.tolerance.unit
    by_hand = variant is None and every is None and output.is_terminal(sys.stdin)
    source: Iterator[Heard] | None = None
    with ExitStack() as resources:
        if variant is not None:
            if any(wiring.values()):
                raise InputError("The simulator replaces the gauge, so do not give a port.")
            if asked.rules.temperatures:
                raise InputError("The simulator always works at 20 °C.")
            plan = _with_instrument(asked).plan(count or _SIMULATED_PARTS)
        elif (
            by_hand
            and not any(wiring.values())
            and not (asked.instrument and asked.instrument.port)
        ):
            plan = asked.plan(count)
            source = readings_by_hand(None, unit)
        else:
            connection = connection_for(asked.instrument, **wiring)
            plan = asked.plan(count, connection)
            resolutions = resolutions_of([(connection, asked.instrument)])
            link = resources.enter_context(Link(connection, resolutions=resolutions))
            if link.unit_warning:
                output.complain(link.unit_warning)
            source = (
                readings_by_hand(link, unit) if by_hand else one_by_one(link, Pace(every, timeout))
            )
            source = without_repeats(source) if link.answers and not by_hand else source
        archive = resources.enter_context(Archive(settings().path("db")))
        measuring = resources.enter_context(
            Measuring(Recording(archive, plan, cover), attended=False)
        )
        protocol_id = measuring.recording.begin()
        _announce(protocol_id, measuring.recording, as_json=as_json, by_hand=by_hand)
        with suppress(KeyboardInterrupt):
            _take_parts(measuring, source, as_json=as_json, forgiving=by_hand)
        # Ctrl+C may have come between a commit and the run's learning of it.
        evaluation = Recording.resumed(archive, protocol_id).close().evaluation
    if not as_json:
        output.show([[]])
        output.show_blocks([in_a_row(series_tally(evaluation.results[0]))])
    return output.exit_code(evaluation.verdict)


def _with_instrument(asked: Judging) -> Judging:
    if asked.instrument:
        return asked
    able = instruments_for(asked.context().catalogue, asked.criterion, simulated=True)
    if not able:
        raise InputError("No instrument in the catalogue has a range that covers this size.")
    return asked._replace(instrument=able[0])


def _announce(protocol_id: str, recording: Recording, *, as_json: bool, by_hand: bool) -> None:
    run = recording.run
    [characteristic] = run.plan.characteristics
    error_limit, notes = characteristic.expected_error, list(run.evaluate().notes)
    if error_limit or not characteristic.connection:
        notes[:0] = characteristic.accuracy_notes(error_limit)
    notes[:0] = characteristic.calibration_doubts(now().date())
    notes += [NO_ZERO_CHECK] * lacks_zero_check(run.plan, run.progress, characteristic)
    notes += recording.warnings_from_elsewhere()
    if as_json:
        output.show_json({"protocol_id": protocol_id, "notes": [note.en for note in notes]})
        return
    width = output.width()
    title = _("{spec}, protocol {id}", spec=Figures(run.plan.subject), id=protocol_id[:8])
    lines = paragraph(title, width, Style.STRONG)
    lines += [line for note in notes for line in paragraph(note, width, Style.FAINT)]
    if by_hand:
        lines += paragraph(_("Enter takes a reading, or type one. Ctrl+C finishes."), width)
    output.show(lines)


def _take_parts(
    measuring: Measuring, source: Iterator[Heard] | None, *, as_json: bool, forgiving: bool
) -> None:
    """Feeds the engine from the source, or else from the simulator, and shows what it saves."""
    run, [step] = measuring.run, measuring.run.plan.steps
    signals: Iterator[Heard | None] = repeat(None) if source is None else source
    told: set[Caution] = set()
    for heard in signals:
        before = run.part_number(step)
        try:
            _send(measuring, step, heard)
        except InputError as error:
            # With someone at the keyboard, a refused reading can be taken again.
            if not (forgiving or isinstance(heard, GaugeEvent)):
                raise
            output.complain(error.text)
            continue
        view, number = measuring.view(), run.part_number(step)
        remark = view.remark
        for caution in (one for one in view.cautions if one not in told):
            output.complain(CAUTION_NOTES[caution])
        told.update(view.cautions)
        if number < before and as_json:
            output.show_json({"event": "withdrawn", "number": before})
        if number > before and remark.judged:
            _show_part(number, remark.judged, run.plan.characteristics[0].unit, as_json)
        if number > before and remark.suspicion:
            output.complain(remark.suspicion)
        for warning in series_warnings(run) if number > before else ():
            said = join("; ", filter(None, (warning.movement, warning.advice)))
            output.complain(f"! {warning.title}: {said}")
        if run.is_done(step):
            return


def _send(measuring: Measuring, step: Step, heard: Heard | None) -> None:
    connection = measuring.view().connection
    if heard is None:
        simulate_step(measuring, step)
    elif isinstance(heard, GaugeEvent):
        output.complain(heard.message)
        if connection:
            measuring.hear(connection, heard)
    elif connection and heard.source is not Source.TYPED:
        measuring.hear(connection, Press(heard))
    else:
        measuring.supply(step, [heard])


def _show_part(number: int, judged: Judged, unit: Unit, as_json: bool) -> None:
    if as_json:
        output.show_json(
            {
                "number": number,
                f"value_{unit.public_name}": unit.public(judged.value),
                "zone": judged.placement,
                "verdict": judged.verdict,
                "error_limit": unit.public(judged.error_limit),
                "borderline": judged.borderline,
            }
        )
    else:
        shown = f"{unit.show(judged.value, places=3)!s:>14}  "
        output.show([[Span(f"{number:>4}", Style.FAINT), Span(shown), judged_word(judged)]])
