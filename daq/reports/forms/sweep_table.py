"""Lab 6's table of results: a row for each surface, beside the drawing of its scheme."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby

from msgspec.structs import replace

from daq.language import _, local
from daq.plans.plan import Plan
from daq.plans.results import DEGREE_LABEL
from daq.plans.steps import Action
from daq.reports.drawings.labs import set_up_drawing
from daq.reports.drawings.labs.dimensioning import face_name
from daq.reports.forms.findings import NOTHING, Finding, listed
from daq.reports.paper.elements import Cell, Grid
from daq.reports.paper.widths import fitted


def sweeps(plan: Plan, findings: Sequence[Finding]) -> Grid:
    judged = any(one.tolerance for one in findings)
    names = [_("Scheme"), _("Surface or measure"), _("Span of the readings"), _("Measured error")]
    names += [str(DEGREE_LABEL), *[_("Tolerance (degree)"), _("Verdict")] * judged]
    rows = []
    for some in _by_scheme(findings):
        scheme = [_scheme(plan, some)]
        for one in some:
            rows.append([*scheme, *_measured(one), *[_tolerance(one), one.verdict()] * judged])
            scheme = []
    return fitted([list(map(Cell, names))], rows)


def _by_scheme(findings: Sequence[Finding]) -> list[list[Finding]]:
    """Neighbours that are measured alike. They are named `ovality_1`, `ovality_2` and so on."""
    schemes = groupby(findings, key=lambda one: one.characteristic.name.rstrip("_0123456789"))
    return [list(some) for _name, some in schemes]


def _scheme(plan: Plan, findings: Sequence[Finding]) -> Cell:
    """The cell with a scheme's drawing, captioned by the step that sets the sweep up."""
    first = findings[0].characteristic
    steps = (one for one in plan.steps if one.characteristic == first.name and one.sketch)
    name = next((one.title for one in steps if one.action is Action.PREPARE), first.title)
    drawing = set_up_drawing(plan, first)
    return Cell(replace(drawing, caption=str(name)) if drawing else name, down=len(findings))


def _measured(finding: Finding) -> Iterator[Cell]:
    result, unit = finding.result, finding.result.unit
    span, degree = result.extras.get("span"), result.extras.get("degree")
    if surface := finding.characteristic.journal or finding.characteristic.face:
        mark = face_name(surface.number) if finding.characteristic.face else surface.number
        yield Cell(f"{mark} (Ø{local(unit.figure(surface.diameter, 0))})")
    else:
        yield Cell(result.title)
    yield Cell(NOTHING if span is None else unit.show_small(Decimal(span)))
    yield Cell(listed([unit.show_small(result.rounded(one)) for one in result.values]))
    # A V-block that may be blind to the lobes gives a span, but no degree at all.
    yield Cell(degree or ("> 16" if result.findings_under(DEGREE_LABEL) else NOTHING))


def _tolerance(finding: Finding) -> Cell:
    """The cell with the tolerance, followed in brackets by its degree of accuracy, if any."""
    if not (tolerance := finding.tolerance):
        return Cell(NOTHING)
    _limit, bracket, degree = tolerance.spec.rpartition(" (")
    limit = tolerance.unit.show_small(tolerance.zone.greatest)
    return Cell(f"{limit}{bracket}{degree}" if bracket else limit)
