"""`daq limits` and `daq fit`."""

import sys
from collections.abc import Iterator, Sequence
from decimal import Decimal

import click

from daq.cli import options, output
from daq.cli.command import Command, NumbersCommand, settings, with_flags
from daq.errors import ExitCode, InputError
from daq.files.text import decode, printable
from daq.language import N_
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import trimmed
from daq.reports.results.limits_blocks import fit_blocks, limits_blocks
from daq.reports.terminal import block_lines
from daq.standards.designations import parse_tolerances, whole_designations
from daq.standards.fits import parse_fit
from daq.standards.zones import Tolerance


@click.command(
    cls=NumbersCommand,
    help=N_(
        "Show a tolerance's limits and draw its zone.\n\n"
        "SPEC is a size such as 30H7, 10±0.2, 24.98-25.02, '5 min' or '.500 ±.005 in', a thread "
        "such as M12-6g, or an angle such as 30°±10′. Give - to read SPECs from standard input, "
        "one per line."
    ),
)
@click.argument("specs", metavar="SPEC...", nargs=-1, required=True)
@options.exact_js
@options.side
@options.as_json
def limits(specs: Sequence[str], side: Decimal | None, as_json: bool) -> ExitCode:
    exact_js, code = settings().exact_js, ExitCode.DONE
    for index, spec in enumerate(_given(specs)):
        try:
            tolerances = parse_tolerances(spec, exact_js=exact_js, side_mm=side)
        except InputError as error:
            code = ExitCode.BAD_INPUT
            output.complain(error.text)
            if as_json:
                reason = with_flags(error.text).en
                output.show_json({"spec": printable(spec), "error": printable(reason)})
            continue
        if as_json:
            output.show_json(*({"spec": spec} | _limits_json(one) for one in tolerances))
        else:
            output.show([[]] * bool(index) + block_lines(limits_blocks(tolerances), output.width()))
    return code


@click.command(cls=Command, help=N_("Show a fit, such as 30H9/d9, and draw its zones."))
@click.argument("words", metavar="FIT", nargs=-1, required=True)
@options.exact_js
@options.as_json
def fit(words: Sequence[str], as_json: bool) -> None:
    found = parse_fit(" ".join(words), exact_js=settings().exact_js)
    if not as_json:
        output.show_blocks(fit_blocks(found))
        return
    output.show_json(
        {
            "spec": found.spec,
            "type": found.type,
            "max_clearance_um": in_micrometres(found.max_clearance),
            "min_clearance_um": in_micrometres(found.min_clearance),
            "clearance_probability": found.clearance_probability,
            "hole": _limits_json(found.hole),
            "shaft": _limits_json(found.shaft),
        }
    )


def _given(arguments: Sequence[str]) -> Iterator[str]:
    for spec in whole_designations(arguments):
        if spec != "-":
            yield spec
            continue
        lines = decode(sys.stdin.buffer.read(), "-").split("\n")
        yield from filter(None, map(str.strip, lines))


def _limits_json(tolerance: Tolerance) -> dict[str, object]:
    unit, nominal = tolerance.unit, tolerance.nominal
    ends = {"max": tolerance.zone.upper, "min": tolerance.zone.lower}
    figures: dict[str, object]
    if unit.is_length:
        figures = {"nominal_mm": nominal}
        for key, end in zip(("upper_um", "lower_um"), ends.values(), strict=True):
            figures[key] = None if end is None else in_micrometres(end - nominal)
        figures |= {f"{key}_mm": end and trimmed(end, 3) for key, end in ends.items()}
    else:
        figures = {
            f"{key}_deg": unit.public(one) for key, one in {"nominal": nominal, **ends}.items()
        }
    notes = [note.en for note in tolerance.notes]
    return {"designation": tolerance.spec, **figures, "places": tolerance.places, "notes": notes}
