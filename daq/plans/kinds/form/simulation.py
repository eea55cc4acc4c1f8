"""The true shape of a simulated surface that is measured at indexed positions."""

from dataclasses import dataclass
from random import Random
from typing import TYPE_CHECKING

from daq.geometry.findings import Measure
from daq.language import Text, join, phrase
from daq.plans.kinds.shared.indicated import USUAL_DEGREE
from daq.plans.kinds.sweep.characteristic import simulated_shaft
from daq.plans.kinds.sweep.simulation import journal_in_words
from daq.plans.simulation import Blank, in_micrometres
from simulator.parts import RoundSection, machine_journal

if TYPE_CHECKING:
    from daq.plans.kinds.form.characteristic import Form

# A surface with neither a tolerance nor a table of degrees is made to this figure.
_USUAL_MM = 0.05
_OF_POSITION = (Measure.RUNOUT, Measure.TOTAL_RUNOUT, Measure.COAXIALITY)


@dataclass(frozen=True, slots=True)
class Shape:
    """A journal, or else a flat. Either may be bowed along its length, and a flat lies tilted."""

    journal: RoundSection | None
    bow: float
    tilt: float

    def height(self, form: "Form", point: int) -> float:
        first, *others = map(float, form.places[point])
        if self.journal and not others:
            return self.journal.radial(first)
        along = first / float(form.places[-1][0])
        bowed = self.bow * 4 * along * (1 - along)
        return bowed + (self.journal.radial(others[0]) if self.journal else self.tilt * along)

    def in_words(self) -> Text:
        words = [journal_in_words(self.journal)] if self.journal else []
        words += [phrase("bow {amount}", amount=in_micrometres(self.bow))] if self.bow else []
        return join(", ", words)


def machine_shape(form: "Form", blank: Blank) -> Shape:
    """Machines the surface. A journal that the plan also sweeps has the shape that they meet."""
    random, spoiled = Random(f"{blank.seed}/{form.name}"), blank.spoiled == form.name
    journal = simulated_shaft(blank).journal_of(form.size)
    of_position, of_form = (_allowed(form, position) for position in (True, False))
    share = random.uniform(1.2, 2) if spoiled else random.uniform(0.1, 0.3)
    bow = 0 if form.surface is Measure.ROUNDNESS else min(of_form, of_position) * share
    if form.surface in (Measure.STRAIGHTNESS, Measure.FLATNESS):
        return Shape(None, of_form * share, of_form * random.uniform(-2, 2))
    return Shape(journal or machine_journal(random, of_position, of_form, spoiled=spoiled), bow, 0)


def _allowed(form: "Form", of_position: bool) -> float:
    limits = [
        one.criterion.tolerance.zone.greatest
        if one.criterion
        else one.degree_limits[USUAL_DEGREE - 1]
        for one in form.requirements
        if (one.measure in _OF_POSITION) == of_position and (one.criterion or one.degree_limits)
    ]
    return float(min(limits, default=_USUAL_MM))
