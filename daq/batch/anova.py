"""The analysis of variance of an R&R study. Appraisers and parts are both random factors."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from scipy.special import fdtrc

from daq.batch.grr_trials import Design
from daq.batch.offsets import Floats
from daq.language import N_, Text, phrase

# An interaction with a p-value above this is pooled with repeatability.
POOLING_P = 0.25
# Of the total sum of squares: less is only the rounding of floats.
_NOISE = 1e-20


class VariationSource(StrEnum):
    PART = "part"
    NESTED_PART = "nested_part"
    APPRAISER = "appraiser"
    INTERACTION = "interaction"
    REPEATABILITY = "repeatability"

    @property
    def text(self) -> Text:
        return phrase(_WORDS[self])


_WORDS = {
    VariationSource.PART: N_("Between parts"),
    VariationSource.NESTED_PART: N_("Between one appraiser's parts"),
    VariationSource.APPRAISER: N_("Between appraisers"),
    VariationSource.INTERACTION: N_("Appraiser × part"),
    VariationSource.REPEATABILITY: N_("Repeatability"),
}


@dataclass(frozen=True, slots=True)
class AnovaRow:
    source: VariationSource
    freedom: int
    sum_of_squares: float
    f: float | None = None
    p_value: float | None = None

    @property
    def mean_square(self) -> float:
        return self.sum_of_squares / self.freedom


class Variances(NamedTuple):
    equipment: float
    # With the interaction, where that is not pooled. One appraiser shows none.
    appraisers: float | None
    parts: float


class Anova(NamedTuple):
    # Before any pooling.
    table: tuple[AnovaRow, ...]
    variances: Variances
    pooled: bool = False


def anova(design: Design, readings: Floats) -> Anova:
    """Analyses readings by appraiser, part and trial. A negative variance is taken as zero."""
    appraisers, parts, repeats = readings.shape
    centred = readings - readings.mean()
    cells = centred.mean(axis=2, keepdims=True)
    of_part, of_appraiser = cells.mean(axis=0, keepdims=True), cells.mean(axis=1, keepdims=True)

    def row(
        source: VariationSource, freedom: int, effects: Floats, against: AnovaRow | None
    ) -> AnovaRow:
        squares = float(np.mean(effects**2)) * readings.size
        made = AnovaRow(source, freedom, squares if squares > _NOISE * np.sum(centred**2) else 0.0)
        if not (against and against.sum_of_squares):
            return made
        f = made.mean_square / against.mean_square
        return replace(made, f=f, p_value=float(fdtrc(freedom, against.freedom, f)))

    error = row(
        VariationSource.REPEATABILITY, appraisers * parts * (repeats - 1), centred - cells, None
    )
    if design is Design.ONE_APPRAISER:
        part = row(VariationSource.PART, parts - 1, of_part, error)
        of_parts = _excess(part, error.mean_square, repeats)
        return Anova((part, error), Variances(error.mean_square, None, of_parts))
    if design is Design.NESTED:
        within = cells - of_appraiser
        part = row(VariationSource.NESTED_PART, appraisers * (parts - 1), within, error)
        appraiser = row(VariationSource.APPRAISER, appraisers - 1, of_appraiser, part)
        of_appraisers = _excess(appraiser, part.mean_square, parts * repeats)
        of_parts = _excess(part, error.mean_square, repeats)
        return Anova(
            (appraiser, part, error), Variances(error.mean_square, of_appraisers, of_parts)
        )
    joint = cells - of_part - of_appraiser
    interaction = row(VariationSource.INTERACTION, (appraisers - 1) * (parts - 1), joint, error)
    part = row(VariationSource.PART, parts - 1, of_part, interaction)
    appraiser = row(VariationSource.APPRAISER, appraisers - 1, of_appraiser, interaction)
    return _crossed((part, appraiser, interaction, error), readings.shape)


def _crossed(table: tuple[AnovaRow, ...], shape: Sequence[int]) -> Anova:
    appraisers, parts, repeats = shape
    part, appraiser, interaction, error = table
    equipment, joint = error.mean_square, interaction.mean_square
    pooled = not interaction.sum_of_squares or (interaction.p_value or 0) > POOLING_P
    if pooled:
        squares = error.sum_of_squares + interaction.sum_of_squares
        equipment = joint = squares / (error.freedom + interaction.freedom)
    of_appraisers = _excess(appraiser, joint, parts * repeats) + max(0, joint - equipment) / repeats
    of_parts = _excess(part, joint, appraisers * repeats)
    return Anova(table, Variances(equipment, of_appraisers, of_parts), pooled)


def _excess(row: AnovaRow, expected: float, readings_in_each: int) -> float:
    """The variance that a factor adds, over the mean square expected without it."""
    return max(0, row.mean_square - expected) / readings_in_each
