"""`daq form`."""

from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

import click

from daq.cli import form_options, options, output
from daq.cli.command import Group, settings, with_flags
from daq.cli.judging_options import feature_of
from daq.cli.output_file import show_or_save
from daq.errors import ExitCode
from daq.geometry.findings import Measure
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
@form_options.file
@form_options.degree
@form_options.round_part
@form_options.judging(Measure.ROUNDNESS, Measure.RUNOUT)
def roundness(**given: Any) -> ExitCode:
    return _report(**given)


@form.command(help=N_("Fit a line. FILE has columns x, y."))
@form_options.file
@form_options.x_unit
@form_options.degree
@form_options.length
@form_options.cutoff
@form_options.dependent
def straightness(**given: Any) -> ExitCode:
    return _report(measure=Measure.STRAIGHTNESS, **given)


@form.command(help=N_("Fit a plane. FILE has columns x, y, z."))
@form_options.file
@form_options.x_unit
@form_options.degree
@form_options.length
@form_options.cutoff
def flatness(**given: Any) -> ExitCode:
    return _report(measure=Measure.FLATNESS, **given)


@form.command(
    help=N_(
        "Fit a cylinder or a stepped shaft to sections, a helix or a cloud. FILE has columns x, y, "
        "z; with --polar, z, angle and reading."
    )
)
@form_options.file
@form_options.x_unit
@form_options.degree
@form_options.round_part
@form_options.cutoff
@form_options.dependent
@form_options.judging(Measure.CYLINDRICITY, Measure.TOTAL_RUNOUT, Measure.COAXIALITY)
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
@form_options.file
@form_options.x_unit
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
@form_options.judging(*ROUGHNESS_MEASURES)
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
