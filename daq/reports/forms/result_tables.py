"""The form's one table of results: the course's own for a lab, or else a general one."""

from collections.abc import Callable, Sequence
from itertools import zip_longest

from daq.language import _
from daq.plans.plan import Plan
from daq.quantities.units import Unit
from daq.reports.forms.data_tables import by_instrument
from daq.reports.forms.findings import NOTHING, Finding, listed, listed_facts
from daq.reports.forms.sweep_table import sweeps
from daq.reports.paper.elements import Cell, Grid, Row
from daq.reports.paper.widths import fitted
from daq.reports.words import judged_word

_DIRECTIONS = 6
_PARTS_IN_A_ROW = 2

Table = Callable[[Plan, Sequence[Finding]], Grid]


def general(plan: Plan, findings: Sequence[Finding]) -> Grid:
    """A row for each result: what is asked, what was measured and with what, and the verdict."""
    numbers = {
        id(one): number
        for number, some in enumerate(by_instrument(findings), start=1)
        for one in some
    }
    names = (_("Characteristic"), _("Requirement"), _("Limits"), _("Instrument №"), _("Measured"))
    rows = [
        [
            Cell(one.title, side="left"),
            *map(Cell, (one.spec, one.limits, numbers.get(id(one), NOTHING), _measured(one))),
            one.verdict(),
        ]
        for one in findings
    ]
    return fitted([[*map(Cell, names), Cell(_("Verdict"))]], rows)


def angles(plan: Plan, findings: Sequence[Finding]) -> Grid:
    names = (
        *(_("Angle"), _("Nominal angle"), _("Shorter side"), _("Limit deviations")),
        *(_("Actual value"), _("Actual deviation"), _("Verdict")),
    )
    rows = []
    for one in findings:
        assert one.tolerance
        nominal, show = one.tolerance.nominal, one.result.unit.show_small
        limits = [show(limit - nominal, sign=True) for limit in one.tolerance.zone.limits[::-1]]
        deviations = [show(value - nominal, sign=True) for value in one.result.values]
        texts = (
            one.result.title,
            one.result.unit.show(nominal),
            listed([fact.value for fact in one.characteristic.facts]),
            listed(limits) if one.tolerance.zone.is_closed else one.limits,
            _measured(one),
            listed(deviations),
        )
        rows.append([*map(Cell, texts), one.verdict()])
    return fitted([list(map(Cell, names))], rows)


def readings(plan: Plan, findings: Sequence[Finding]) -> Grid:
    """A row for each point, with one or two characteristics side by side, and what follows."""
    read = [one for one in findings if one.result.rows]
    columns = [_reading_columns(one, with_block=len(read) == 1) for one in read]
    spans = [len(names) for names, _cells in columns]
    header: list[Row] = [[Cell("№"), *(Cell(name) for names, _cells in columns for name in names)]]
    if len(read) > 1:
        titles = (
            Cell(one.result.title, across=span) for one, span in zip(read, spans, strict=True)
        )
        header = [[Cell("№", down=2), *titles], header[0][1:]]
    labels = max((one.result.rows for one in read), key=len)
    rows: list[Row] = [
        [Cell(label.label), *(cell for (_names, cells) in columns for cell in cells[at])]
        for at, label in enumerate(labels)
    ]
    facts = [{str(fact.label): fact.value for fact in one.result.findings} for one in read]
    for label in {label: None for some in facts for label in some}:
        values = (
            Cell(some.get(label, NOTHING), across=span)
            for some, span in zip(facts, spans, strict=True)
        )
        rows.append([Cell(label), *values])
    # Where another result follows, this verdict must not be taken for the part's.
    judged = _("Verdict") if read == list(findings) else listed([one.result.title for one in read])
    rows.append([Cell(judged), *map(Finding.verdict, read, spans)])
    rows += (_summary(one, 1, sum(spans) - 1) for one in findings if not one.result.rows)
    return fitted(header, rows)


def ring(plan: Plan, findings: Sequence[Finding]) -> Grid:
    """Two sections in six directions, and then the single and the mean diameter."""
    single = findings[0]
    points = single.result.rows
    reading, size = single.characteristic.column_names
    header: list[Row] = [
        [Cell(_("Section"), down=2), Cell("", down=2), Cell(_("Direction"), across=_DIRECTIONS)],
        [Cell(f"{180 * turn // _DIRECTIONS}°") for turn in range(_DIRECTIONS)],
    ]
    rows: list[Row] = []
    for number, start in enumerate(range(0, len(points), _DIRECTIONS), start=1):
        section = points[start : start + _DIRECTIONS]
        rows.append([Cell(number, down=2), Cell(reading), *map(Cell, single.readings(section))])
        rows.append([Cell(size), *map(Cell, single.marked([row.value for row in section]))])
    rows += (_summary(one, 2, _DIRECTIONS - 1) for one in findings)
    return fitted(header, rows)


def series(plan: Plan, findings: Sequence[Finding]) -> Grid:
    """The table for a series, in which each reading is a part with its own verdict."""
    [finding] = findings
    points, judgement = finding.result.rows, finding.result.judgement
    verdicts = [Cell(NOTHING)] * len(points)
    if finding.shows_verdicts and judgement and judgement.judged:
        verdicts = [Cell(*judged_word(one)) for one in judgement.parts]
    sizes = finding.figures([row.value for row in points])
    parts = [
        (Cell(row.label), Cell(size), verdict)
        for row, size, verdict in zip(points, sizes, verdicts, strict=True)
    ]
    folds = min(_PARTS_IN_A_ROW, len(parts))
    names = ("№", finding.characteristic.column_names[-1], _("Verdict")) * folds
    in_rows = zip_longest(*[iter(parts)] * folds, fillvalue=(Cell(),) * 3)
    return fitted(
        [list(map(Cell, names))], [[cell for part in row for cell in part] for row in in_rows]
    )


# These have a row or a cell for each point, and no room for the part's limits.
BY_POINT = (readings, ring, series)


def table_for(lab: int | None, plan: Plan, findings: Sequence[Finding]) -> Table:
    """Chooses the table. A lab that a teacher has changed gets the general one, which fits any."""
    counts = [len(one.result.rows) for one in findings if one.result.rows]
    if plan.is_series:
        return series
    if lab == 2 and all(one.tolerance and one.result.unit is Unit.ARCSEC for one in findings):
        return angles
    if lab == 6 and all(one.characteristic.reading_is in ("span", "height") for one in findings):
        return sweeps
    is_ring = counts == [2 * _DIRECTIONS] and len(findings) == 2
    if lab == 8 and is_ring and findings[0].characteristic.reading_is == "deviation":
        return ring
    line_up = len(counts) <= 2 and len(set(counts)) == 1
    return readings if line_up and (lab in (3, 4, 5, 7, 9) or plan.is_gauge_study) else general


def _measured(finding: Finding) -> str:
    """Every point's size, and the judged value where that is none of them, such as a mean."""
    result, texts = finding.result, []
    points = [row.value for row in result.rows if row.value is not None]
    if points and finding.characteristic.reading_is in ("size", "deviation"):
        texts.append(listed(finding.marked([row.value for row in result.rows])))
    if result.values and not (texts and list(result.values) == points):
        texts.append(listed(finding.marked(result.values)))
    if not texts:
        return NOTHING
    return " → ".join(texts) + f" {result.unit.symbol}" * result.unit.is_length


def _reading_columns(
    finding: Finding, *, with_block: bool
) -> tuple[list[object], list[list[Cell]]]:
    """The names of a characteristic's columns, and each point's cells in them."""
    characteristic, points = finding.characteristic, finding.result.rows
    names: list[object] = [*characteristic.column_names]
    columns = [finding.readings(points), finding.figures([row.value for row in points])]
    cells = [list(map(Cell, texts)) for texts in zip(*columns[-len(names) :], strict=True)]
    if with_block and characteristic.reading_is == "deviation":
        names.insert(0, _("Block A, {unit}", unit=characteristic.unit.symbol))
        cells[0].insert(0, Cell(finding.figures([characteristic.offset])[0], down=len(points)))
    if finding.shows_verdicts and finding.tolerance:
        names.append(_("By the zone"))
        cells = [[*some, word] for some, word in zip(cells, finding.placements(), strict=True)]
    return names, cells


def _summary(finding: Finding, before: int, across: int) -> Row:
    """A result in one row: its title, what was found, and its verdict."""
    found = [*listed_facts(finding)]
    shown = {str(fact.value) for fact in finding.result.findings}
    values = [
        str(finding.result.unit.show(finding.result.rounded(one), 3))
        for one in finding.result.values
    ]
    text = listed([*(one for one in values if one not in shown), *found])
    return [Cell(finding.result.title, across=before), Cell(text, across=across), finding.verdict()]
