"""Chooses the drawings for a protocol's form."""

from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from daq.language import Text
from daq.plans.plan import Plan
from daq.plans.results import Band
from daq.reports.document import Picture, ProfileFigure, ZoneFigure
from daq.reports.drawings.labs import part_drawing, scale_drawing, set_up_drawing, stack_drawing
from daq.reports.drawings.profiles import profile
from daq.reports.drawings.zones import zone_diagram
from daq.reports.forms.findings import Finding
from daq.reports.lines import shortened
from daq.reports.paper.elements import WIDTH_MM, Pictures
from daq.reports.paper.layout import in_rows
from daq.reports.results import result_blocks

_MOST_IN_A_ROW = 4
# The table of results has the whole title.
_LONGEST_CAPTION = 80
_WIDEST_ALONE_MM = 112


def sketches(plan: Plan, findings: Sequence[Finding], *, set_ups: bool) -> list[Pictures]:
    """The part and, with `set_ups`, how it was measured. Each drawing stands once."""
    drawn = [part_drawing(plan)]
    if set_ups:
        drawn += (set_up_drawing(plan, one.characteristic) for one in findings)
        drawn += (stack_drawing(one.characteristic) for one in findings)
    return in_rows(_each_once(drawn))


def scales(findings: Sequence[Finding]) -> list[Picture]:
    """The last micrometer's scale at its last reading."""
    return _each_once(scale_drawing(one.characteristic, one.result) for one in findings)[-1:]


def zone_diagrams(findings: Sequence[Finding], width: float) -> list[Picture]:
    """A characteristic's results share a diagram, and so do a gauge's two ends."""
    shared: dict[object, list[tuple[Finding, ZoneFigure]]] = {}
    for finding in findings:
        for figure in result_blocks.drawing(finding.result):
            key = finding.spec if finding.result.bands else finding.characteristic.name
            shared.setdefault((key, figure.nominal), []).append((finding, figure))
    if len(shared) == 1:
        return [zone_diagram(_named(*shared.values()), min(width, _WIDEST_ALONE_MM), 44)]
    room = width // min(max(1, len(shared)), _MOST_IN_A_ROW)
    return [_one_of_several(some, room) for some in shared.values()]


def _subject(finding: Finding, figure: ProfileFigure) -> object:
    """A plot's title: the result's if the profile is filtered, or else the characteristic's."""
    return finding.result.title if figure.trace.before else finding.characteristic.title


def profiles(findings: Sequence[Finding]) -> list[Pictures]:
    return in_rows(
        profile(
            ProfileFigure(figure.trace, f"{_subject(one, figure)}. {figure.caption}"),
            WIDTH_MM / 2,
        )
        for one in findings
        for figure in result_blocks.plot(one.result)
    )


def _named(some: Sequence[tuple[Finding, ZoneFigure]]) -> list[ZoneFigure]:
    """Where results share a diagram, a band with no name of its own takes its result's title."""
    return [
        _renamed(figure, finding.result.title)
        if len(some) > 1 and not finding.result.bands
        else figure
        for finding, figure in some
    ]


def _one_of_several(some: Sequence[tuple[Finding, ZoneFigure]], width: float) -> Picture:
    """Draws one of a protocol's several diagrams of zones.

    A lone band needs no name, since the caption has it.
    """
    [(finding, figure), *others] = some
    if others or finding.result.bands:
        titles = dict.fromkeys(str(one.characteristic.title) for one, _figure in some)
        return zone_diagram(_named(some), width, 42, ", ".join(titles))
    return zone_diagram(
        [_renamed(figure, Text(""))],
        width,
        30,
        f"{shortened(finding.title, _LONGEST_CAPTION)}: {finding.spec}",
    )


def _renamed(figure: ZoneFigure, name: Text) -> ZoneFigure:
    return replace(figure, bands=[Band(name, figure.bands[0].zone)])


def _each_once(pictures: Iterable[Picture | None]) -> list[Picture]:
    return list({one.svg: one for one in pictures if one}.values())
