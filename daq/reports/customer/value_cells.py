"""One requirement's limits and values as cells. What did not pass has a sign, and is shaded."""

from collections.abc import Sequence
from decimal import Decimal

from daq.conformity.verdicts import Verdict
from daq.language import _, current_language, local
from daq.quantities.numbers import decimals, figure
from daq.quantities.units import Unit
from daq.reports.lines import Style
from daq.reports.paper.elements import Cell
from daq.reports.paper.number import Number
from daq.reports.words import Of, verdict_word
from daq.workflows.batch_results import RequirementResults
from daq.workflows.printed_figures import Rounding
from daq.workflows.value_verdicts import Outcome, Value

NOTHING = Cell("—")
# They tell one second of arc from the next.
_PLACES_OF_DEGREES = 4


def verdict_cell(verdict: Verdict | None, of: Of | None = None) -> Cell:
    word = verdict_word(verdict, of)
    if verdict is None:
        return Cell(word.label.lower())
    # In capitals, the long words would leave no room for five parts.
    is_long = word.style is Style.DOUBT or current_language() == "ru"
    return _marked(f"{word.sign}\u00a0{word.label.lower() if is_long else word.label}", verdict)


def _marked(content: object, verdict: Verdict | None) -> Cell:
    if verdict in (None, Verdict.PASS):
        return Cell(content)
    return Cell(content, verdict_word(verdict).style, shaded=True)


class ValueCells:
    """A requirement has a line for each point, and then one for the mean or for the bonus."""

    def __init__(self, row: RequirementResults) -> None:
        self.row, self._unit, self._rounding = row, row.requirement.unit, Rounding.of(row)
        self._fullest = max(row.outcomes, key=lambda one: len(one.points))

    def limit(self, *, upper: bool) -> Cell:
        zone = self.row.requirement.zone
        limit = (zone.upper if upper else zone.lower) if zone else None
        return NOTHING if limit is None else Cell(self._number(self._rounding.limit(limit)))

    def extreme(self, *, greatest: bool) -> Cell:
        if self._unit is Unit.ANSWER or not (measured := self.row.measured):
            return NOTHING
        _number, value, outcome = measured[-1 if greatest else 0]
        return self._value(value, self._places([value], outcome))

    def line_names(self) -> list[Cell]:
        count = len(self._fullest.points)
        names: list[object] = (
            [*(self._fullest.labels or range(1, count + 1))] if count > 1 else [""]
        )
        names += [_("mean")] * self.row.requirement.by_mean + [_("bonus")] * self.row.is_dependent
        return [Cell(str(name), Style.FAINT) for name in names]

    def of_part(self, index: int) -> list[Cell]:
        outcome = self.row.outcomes[index]
        places = self._places(outcome.points, outcome)
        cells = [self._value(point, places) for point in outcome.points]
        cells += [NOTHING] * (len(self._fullest.points) - len(cells))
        if mean := outcome.mean:
            cells.append(self._value(mean, self._places([mean], outcome, more=1)))
        if (bonus := self.row.bonus(outcome)) is not None:
            cells.append(Cell(self._number(self._rounding.rounded(bonus, places)), Style.FAINT))
        elif self.row.is_dependent:
            cells.append(NOTHING)
        return cells

    def _places(self, values: Sequence[Value], outcome: Outcome, more: int = 0) -> int:
        numbers = [one.number for one in values if one.number is not None]
        return self._rounding.places_for(numbers, outcome.zone, more)

    def _value(self, value: Value, places: int) -> Cell:
        sign = "" if value.verdict in (None, Verdict.PASS) else verdict_word(value.verdict).sign
        if value.number is None or self._unit is Unit.ANSWER:
            text = _("no data") if value.number is None else str(self._unit.show(value.number))
            content: object = f"{sign} {text}".strip().replace(" ", "\u00a0")
        else:
            content = self._number(self._rounding.rounded(value.number, places), sign)
        return _marked(content, value.verdict)

    def _number(self, rounded: Decimal, sign: str = "") -> Number:
        if self._unit.is_length:
            places = decimals(rounded)
            return Number(rounded, places, local(figure(rounded, places)), sign)
        places = _PLACES_OF_DEGREES + decimals(rounded)
        return Number(self._unit.number(rounded), places, local(self._unit.figure(rounded)), sign)
