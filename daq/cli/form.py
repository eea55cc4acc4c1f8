"""`daq form`."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

import click

from daq.cli import options, output
from daq.cli.command import Group, settings, with_flags
from daq.cli.judging_options import error_option, feature_of, feature_options
from daq.cli.output_file import saving_options, show_or_save
from daq.cli.table_options import table_options
from daq.errors import ExitCode
from daq.geometry.findings import Fitting, Measure
from daq.geometry.roughness_method import Depth, Standard
from daq.geometry.shapes import vee_factor, vee_roundness
from daq.language import N_, _, local
from daq.plans.entry import Context
from daq.quantities.angles import in_degrees, parse_angle
from daq.quantities.lengths import parse_length
from daq.quantities.numbers import parse_number, parse_whole
from daq.quantities.units import Unit
from daq.reports.lines import Span, table
from daq.workflows.point_files.judging import judge_points
from daq.workflows.point_files.query import ROUGHNESS_MEASURES, PointsQuery

_USUAL_LOBES = range(2, 10)

_file = options.together(
    click.argument("file", type=Path),
    click.option(
        "--unit",
        type=click.Choice(["mm", "um", "in"]),
        help=N_("The unit of the measured values, if the header does not give it."),
    ),
    click.option(
        "--tolerance",
        metavar="T",
        help=N_(
            "The tolerance: a number in the file's unit, a value such as 20um, or 'ISO 2768-K'."
        ),
    ),
    options.instrument(),
    error_option,
    options.decision,
    table_options,
    saving_options,
    options.as_json,
)
_degree = options.together(
    click.option(
        "--degree",
        metavar="N",
        help=N_("Take the tolerance from this degree of accuracy of GOST 24643."),
    ),
    click.option(
        "--reference",
        type=click.Choice([*map(str, Fitting)]),
        help=N_(
            "The fitted reference from which the error of form is measured, if not the default one."
        ),
    ),
)
_round = options.together(
    click.option(
        "--polar",
        is_flag=True,
        help=N_("The file has angles in degrees and an indicator's readings."),
    ),
    click.option(
        "--diameter",
        "size",
        metavar="MM",
        type=options.parsed_by(parse_length),
        help=N_("The nominal diameter, used to look up the tolerance for --degree."),
    ),
    click.option(
        "--upr",
        metavar="N",
        type=options.parsed_by(parse_whole),
        help=N_("Filter at this many undulations per revolution, such as 15, 50 or 150."),
    ),
    feature_options,
)
_cutoff = click.option(
    "--cutoff",
    metavar="MM",
    type=options.parsed_by(parse_length),
    help=N_("Filter along the part with this cut-off length, such as 0.8, 2.5 or 8."),
)
_x_unit = click.option(
    "--x-unit",
    type=click.Choice(["mm", "um", "in"]),
    help=N_("The unit of the positions along the part, if the header does not give it."),
)
_length = click.option(
    "--length",
    "size",
    metavar="MM",
    type=options.parsed_by(parse_length),
    help=N_("The nominal length, used to look up the tolerance for --degree."),
)
_dependent = options.together(
    click.option(
        "--dependent",
        metavar="SPEC",
        help=N_("The size, with its limits, on which a dependent tolerance depends."),
    ),
    click.option(
        "--actual",
        metavar="MM",
        type=options.parsed_by(parse_length),
        help=N_("The measured value of the size given in --dependent."),
    ),
)


def _judging(*measures: str) -> Callable[[Any], Any]:
    names = [*map(str, measures)]
    return click.option(
        "--judge",
        "measure",
        type=click.Choice(names, case_sensitive=False),
        default=names[0],
        help=N_("The kind of error that is compared with the tolerance."),
    )


def _report(
    file: Path,
    path: Path | None,
    force: bool,
    as_json: bool,
    shaft: bool = False,
    hole: bool = False,
    **given: Any,
) -> ExitCode:
    # This loads numpy, which the help should not wait for.
    from daq.reports.user_files.point_file import points_blocks, points_document, points_json

    asked = PointsQuery(path=file, feature=feature_of(shaft, hole), **given)
    judged = judge_points(Context.of(settings()), asked)
    for note in judged.notes:
        output.complain(note)
    records = [points_json(judged)] if as_json else None
    if path:
        show_or_save(points_document(judged, file.name), records, path, force)
    elif records:
        output.show_json(*records)
    else:
        output.show_blocks(points_blocks(judged, with_flags))
    return output.exit_code(judged.result.verdict)


@click.group(cls=Group, help=N_("Find runout, form and roughness from a file of points."))
def form() -> None:
    pass


@form.command(
    help=N_(
        "Fit the four reference circles. FILE has columns x, y; with --polar, angle and reading."
    )
)
@_file
@_degree
@_round
@_judging(Measure.ROUNDNESS, Measure.RUNOUT)
def roundness(**given: Any) -> ExitCode:
    return _report(**given)


@form.command(help=N_("Fit a line. FILE has columns x, y."))
@_file
@_x_unit
@_degree
@_length
@_cutoff
@_dependent
def straightness(**given: Any) -> ExitCode:
    return _report(measure=Measure.STRAIGHTNESS, **given)


@form.command(help=N_("Fit a plane. FILE has columns x, y, z."))
@_file
@_x_unit
@_degree
@_length
@_cutoff
def flatness(**given: Any) -> ExitCode:
    return _report(measure=Measure.FLATNESS, **given)


@form.command(
    help=N_(
        "Fit a cylinder or a stepped shaft to sections, a helix or a cloud. FILE has columns x, y, "
        "z; with --polar, z, angle and reading."
    )
)
@_file
@_x_unit
@_degree
@_round
@_cutoff
@_dependent
@_judging(Measure.CYLINDRICITY, Measure.TOTAL_RUNOUT, Measure.COAXIALITY)
@click.option(
    "--datum",
    "datums",
    metavar="Z",
    multiple=True,
    type=options.parsed_by(parse_number),
    help=N_("The position of a section that defines the datum axis. Give two or more."),
)
@click.option(
    "--shoulder",
    "shoulders",
    metavar="Z",
    multiple=True,
    type=options.parsed_by(parse_number),
    help=N_(
        "The position where one journal ends and the next begins. By default, clear steps in "
        "diameter are found automatically."
    ),
)
def cylinder(**given: Any) -> ExitCode:
    return _report(**given)


@form.command(
    help=N_(
        "Find Ra, Rz and more, by ISO 4287 or GOST 2789. FILE has columns x (in mm) and y "
        "(usually in µm), or one column of heights. It may also be a SurfTest workbook."
    )
)
@_file
@_x_unit
@click.option(
    "--standard",
    type=click.Choice([*map(str, Standard)]),
    help=N_(
        "The standard to follow. By default the figures follow GOST, and a surface passes only if "
        "it meets both standards."
    ),
)
@click.option(
    "--filtered/--unfiltered",
    default=None,
    help=N_("Whether the instrument has filtered the profile already."),
)
@click.option(
    "--cutoff",
    metavar="MM",
    type=options.parsed_by(parse_length),
    help=N_(
        "The sampling length. By default it is chosen from the profile for ISO, and is 0.8 for "
        "GOST."
    ),
)
@click.option(
    "--step",
    metavar="MM",
    type=options.parsed_by(parse_length),
    help=N_("The distance between points, in a file of heights alone."),
)
@click.option(
    "--depth",
    "depths",
    metavar="C",
    multiple=True,
    type=options.parsed_by(Depth.parse),
    help=N_(
        "Also show the material ratio at this depth below the highest peak, such as 2um or 50%."
    ),
)
@_judging(*ROUGHNESS_MEASURES)
def roughness(**given: Any) -> ExitCode:
    return _report(**given)


@form.command(help=N_("Show how a V-block magnifies lobes, with the probe on its bisector."))
@click.option(
    "--angle",
    metavar="DEG",
    default="90",
    type=options.parsed_by(parse_angle),
    help=N_("The angle of the V-block. The default is 90."),
)
@click.option(
    "--lobes",
    metavar="N",
    multiple=True,
    type=options.parsed_by(lambda text: parse_whole(text, 2)),
    help=N_("The number of lobes. By default, 2 to 9 are shown."),
)
@click.option(
    "--span",
    metavar="MM",
    type=options.parsed_by(parse_length),
    help=N_("The greatest reading minus the least. It is converted to an error of roundness."),
)
@options.as_json
def vee(angle: Decimal, lobes: Sequence[int], span: Decimal | None, as_json: bool) -> None:
    factors = {
        count: vee_factor(float(in_degrees(angle)), count) for count in lobes or _USUAL_LOBES
    }
    errors = {count: vee_roundness(span, one) for count, one in factors.items() if span and one}
    if as_json:
        output.show_json(
            *(
                {"lobes": count, "factor": factor, "roundness_mm": errors.get(count)}
                for count, factor in factors.items()
            )
        )
        return
    rows = [
        [
            Span(str(count)),
            Span(local(f"{factor:.3f}")),
            Span(
                str(Unit.MM.show_small(errors[count]))
                if count in errors
                else ""
                if factor
                else _("not seen")
            ),
        ]
        for count, factor in factors.items()
    ]
    output.show(table([_("Lobes"), _("Factor"), _("Roundness") if span else ""], rows, ">><"))
