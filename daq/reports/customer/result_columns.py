"""The columns that a section's tables are put together from."""

from collections.abc import Callable, Iterator, Sequence

from daq.conformity.verdicts import Verdict
from daq.language import _
from daq.reports.customer.columns import Column
from daq.reports.customer.instruments import Instruments
from daq.reports.customer.notes import Notes
from daq.reports.customer.value_cells import NOTHING, ValueCells, verdict_cell
from daq.reports.lines import Style
from daq.reports.paper.elements import Cell, Side
from daq.reports.part_verdicts import REMARKED
from daq.reports.words import Of, printed_callout
from daq.workflows.batch_results import RequirementResults, Section


def foot_names() -> list[str]:
    return [_("Verdict on the part"), _("Protocol")]


class ResultColumns:
    """A section's columns. Each attribute is a list of columns, without those that are blank."""

    def __init__(self, section: Section, instruments: Instruments, notes: Notes) -> None:
        self._section, self._rows = section, list(map(ValueCells, section.rows))
        self.names = [
            *self._texts(_("No."), lambda row: row.requirement.balloon, wraps=False),
            *self._texts(_("Characteristic"), lambda row: row.requirement.title, "left"),
        ]
        self.callouts = self._texts(
            _("Requirement"), lambda row: printed_callout(row.requirement.callout), "left"
        )
        self.limits = [
            self._column(_("min"), lambda one: one.limit(upper=False), _("Limits")),
            self._column(_("max"), lambda one: one.limit(upper=True), _("Limits")),
            *self._texts(_("Units"), lambda row: row.requirement.unit.symbol, wraps=False),
        ]
        self.instruments = self._texts(_("Instrument"), instruments.names_for, "left")
        self.instrument_numbers = self._texts(_("Instrument"), instruments.numbers_for, wraps=False)
        self.asked = [*self.names, *self.callouts, *self.limits]
        self.verdicts = [
            self._column(_("Verdict"), lambda one: verdict_cell(one.row.verdict)),
            *self._texts(_("See note"), notes.numbers_for, wraps=False, blank=Cell()),
        ]
        self.overview = [
            self._column(_("min"), lambda one: one.extreme(greatest=False), _("Measured")),
            self._column(_("max"), lambda one: one.extreme(greatest=True), _("Measured")),
            self._column(_("Parts that conform"), lambda one: _conforming(one.row)),
        ]
        lines = [one.line_names() for one in self._rows]
        self.points = [Column(_("Point"), lines)] * any(len(one) > 1 for one in lines)
        self.parts = list(self._parts())

    def _parts(self) -> Iterator[Column]:
        remarked = set(self._section.unjudged.parts)
        for index, part in enumerate(self._section.parts):
            foot = [
                verdict_cell(part.verdict, Of.NAMED_PART),
                Cell(part.protocol.summary.short_id, Style.FAINT),
            ]
            cells = [one.of_part(index) for one in self._rows]
            yield Column(part.label + REMARKED * (part.label in remarked), cells, _("Part"), foot)

    def _column(self, heading: str, cell: Callable[[ValueCells], Cell], group: str = "") -> Column:
        return Column(heading, [[cell(one)] for one in self._rows], group)

    def _texts(
        self,
        heading: str,
        text_of: Callable[[RequirementResults], object],
        side: Side = "center",
        *,
        wraps: bool = True,
        blank: Cell = NOTHING,
    ) -> list[Column]:
        texts: Sequence[object] = [text_of(row) for row in self._section.rows]
        cells = [[Cell(str(text), side=side) if text else blank] for text in texts]
        return [Column(heading, cells, wraps=wraps)] * any(texts)


def _conforming(row: RequirementResults) -> Cell:
    if row.verdict is None:
        return NOTHING
    good = sum(one.verdict is Verdict.PASS for one in row.outcomes)
    return Cell(_("{count} of {total}", count=good, total=len(row.outcomes)))
