"""Choosing among the recommended fits, for whichever calculation has found the limits."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from daq.calculations.calculation import Given, Parameter
from daq.calculations.fit_inputs import bases, stated
from daq.calculations.fit_working import (
    clearance_values,
    fit_values,
    fit_zones,
    note_fit,
    notes_of,
    play,
    sizes_of,
)
from daq.calculations.solution import Listing, Solution
from daq.calculations.working import Working, positive_length
from daq.language import Text, phrase
from daq.notation import Figures
from daq.quantities.lengths import in_micrometres
from daq.quantities.numbers import figure
from daq.standards.fits import Fit
from daq.standards.recommended_fits import Recommended, recommended_fits, require_tabled

_NEAREST_SHOWN = 3


@dataclass(frozen=True, slots=True)
class Demand:
    """The clearances that a fit must keep within. A negative one is interference."""

    least_um: Decimal
    most_um: Decimal

    def excess_um(self, fit: Fit) -> Decimal:
        """How far the fit's two extremes together lie outside."""
        too_tight = self.least_um - in_micrometres(fit.min_clearance)
        too_loose = in_micrometres(fit.max_clearance) - self.most_um
        return max(too_tight, Decimal(0)) + max(too_loose, Decimal(0))


@dataclass(frozen=True, slots=True)
class FitChoice:
    # Best first. Where the demand is not met, these are the nearest.
    fits: Sequence[Recommended]
    met: bool

    @property
    def best(self) -> Fit:
        return self.fits[0].fit

    @property
    def sentence(self) -> Text:
        fields = {"fit": Figures(self.best.spec), "play": play(self.best)}
        if self.met:
            return phrase("Take {fit}: {play}.", **fields)
        return phrase("No recommended fit will do. The nearest is {fit}: {play}.", **fields)

    @property
    def listing(self) -> Listing:
        title = phrase("Fits that will do") if self.met else phrase("The nearest fits")
        header = [phrase("Fit"), phrase("Limits"), phrase("Tolerance, µm"), phrase("Standing")]
        rows: list[list[Text | str]] = [
            [
                one.name,
                play(one.fit),
                figure(in_micrometres(one.fit.tolerance)),
                phrase("preferred") if one.preferred else phrase("recommended"),
            ]
            for one in self.fits
        ]
        return Listing(title, header, rows)


def tabled_size(text: str) -> Decimal:
    return require_tabled(positive_length(text))


def _cost_to_make(fit: Fit) -> float:
    """A sort key by which the fit with the widest tolerance is the cheapest."""
    return -float(fit.tolerance)


def choose(
    given: Given, nominal: Decimal, demand: Demand, cost: Callable[[Fit], float] = _cost_to_make
) -> FitChoice:
    """Finds the recommended fits that meet the demand, or else the nearest ones.

    Preferred fits come first, and within each standing those of least `cost`.
    """
    fits = recommended_fits(nominal, bases(given), exact_js=given.exact_js)
    fits.sort(key=lambda one: (demand.excess_um(one.fit), not one.preferred, cost(one.fit)))
    within = [one for one in fits if not demand.excess_um(one.fit)]
    return FitChoice(within or fits[:_NEAREST_SHOWN], met=bool(within))


def solution_of(
    choice: FitChoice,
    given: Given,
    parameters: Sequence[Parameter],
    working: Working,
    *,
    title: Text,
    notes: Sequence[Text] = (),
    values: Mapping[str, object] | None = None,
) -> Solution:
    """Ends the working with the best fit's own steps."""
    fit = choice.best
    note_fit(working, fit)
    listed = [
        {"fit": one.name, "preferred": one.preferred, **clearance_values(one.fit)}
        for one in choice.fits
    ]
    unconfirmed = phrase(
        "Which fits are preferred, and part of the shaft-basis list, are not confirmed against "
        "the text of GOST 25347."
    )
    return Solution(
        title=title,
        inputs=stated(given, parameters),
        steps=working.steps,
        conclusion=choice.sentence,
        met=choice.met,
        listings=[choice.listing],
        figures=[fit_zones(fit)],
        sizes=sizes_of(fit.hole, fit.shaft),
        notes=[*notes, *notes_of(fit.hole, fit.shaft), unconfirmed],
        values={
            **(values or {}),
            "fits": listed if choice.met else [],
            "nearest": [] if choice.met else listed,
            **fit_values(fit),
        },
    )
