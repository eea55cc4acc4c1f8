"""Gauge repeatability and reproducibility, by the two methods of AIAG's MSA manual."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

import numpy as np

from daq.batch.anova import AnovaRow, Variances, anova
from daq.batch.grr_trials import Design, Trial, arranged
from daq.batch.offsets import Floats, resolution
from daq.batch.ranges import d2, d2_star
from daq.language import Text, phrase
from daq.quantities.numbers import positive

# The gauge's spread, in σ, that is set against the tolerance.
SPREAD = 6
ENOUGH_PARTS = 10
_CATEGORIES_FACTOR = 1.41
# AIAG's guidelines.
_GOOD_PERCENT, _MOST_PERCENT, _LEAST_CATEGORIES = 10, 30, 5

TOO_COARSE = phrase("Every repeat gave the same reading: the gauge is too coarse for this study.")
HIDDEN_BY_STEP = phrase(
    "The readings are too coarse to show the scatter: rounding alone would take the gauge over 10 "
    "%."
)


class Acceptability(StrEnum):
    ACCEPTABLE = "acceptable"
    MARGINAL = "marginal"
    UNACCEPTABLE = "unacceptable"


@dataclass(frozen=True, slots=True)
class Variation:
    """Standard deviations: of the equipment, the appraisers, both, the parts, and in total."""

    ev: float
    # With the interaction, where that is not pooled. None with one appraiser.
    av: float | None
    grr: float
    pv: float
    tv: float
    # These are None where the gauge showed no scatter: that proves it coarse, not perfect.
    grr_percent: float | None
    tolerance_percent: float | None
    ndc: int | None


@dataclass(frozen=True, slots=True)
class GaugeStudy:
    design: Design
    appraisers: int
    # Those that each appraiser measured.
    parts: int
    trials: int
    # Ranges cannot part the appraisers from their own parts, so a nested study has none.
    by_range: Variation | None
    by_anova: Variation
    # Before any pooling.
    table: tuple[AnovaRow, ...]
    pooled: bool
    warnings: tuple[Text, ...]

    @property
    def deciding_percent(self) -> float | None:
        """GRR by ANOVA, as a percentage of the total or of the tolerance, whichever is greater."""
        return _deciding(self.by_anova)

    @property
    def acceptability(self) -> Acceptability | None:
        """The verdict on the gauge. None where its repeats showed no scatter to judge by."""
        if (percent := self.deciding_percent) is None:
            return None
        if percent > _MOST_PERCENT:
            return Acceptability.UNACCEPTABLE
        if TOO_COARSE in self.warnings or HIDDEN_BY_STEP in self.warnings:
            return None
        return Acceptability.ACCEPTABLE if percent < _GOOD_PERCENT else Acceptability.MARGINAL

    @property
    def too_few_categories(self) -> bool:
        return (self.by_anova.ndc or 0) < _LEAST_CATEGORIES


def gauge_study(
    trials: Sequence[Trial], tolerance: Decimal | None = None, *, nested: bool = False
) -> GaugeStudy:
    """Analyses the trials by range and by ANOVA. `tolerance` is the width of the zone."""
    if tolerance is not None:
        positive(tolerance)
    design, readings = arranged(trials, nested=nested)
    appraisers, parts, repeats = readings.shape
    table, variances, pooled = anova(design, readings)
    by_range = None if design is Design.NESTED else _variation(_by_range(readings), tolerance)
    by_anova = _variation(variances, tolerance)
    warnings = tuple(_warnings(design, readings))
    step = float(resolution([one.value for one in trials if one.value is not None]))
    if TOO_COARSE not in warnings and _rounding_decides(step, variances, tolerance):
        warnings += (HIDDEN_BY_STEP,)
    return GaugeStudy(
        design, appraisers, parts, repeats, by_range, by_anova, table, pooled, warnings
    )


def _rounding_decides(step: float, variances: Variances, tolerance: Decimal | None) -> bool:
    """Whether a gauge that looks acceptable would not be, with the scatter of rounding alone."""
    rounding = variances._replace(equipment=max(variances.equipment, step**2 / 12))
    seen, least = (_deciding(_variation(one, tolerance)) or 0 for one in (variances, rounding))
    return seen < _GOOD_PERCENT <= least


def _deciding(found: Variation) -> float | None:
    if found.grr_percent is None:
        return None
    return max(found.grr_percent, found.tolerance_percent or 0)


def _by_range(readings: Floats) -> Variances:
    appraisers, parts, repeats = readings.shape
    equipment = float(np.ptp(readings, axis=2).mean() / d2(repeats)) ** 2
    of_parts = float(np.ptp(readings.mean(axis=(0, 2))) / d2_star(parts)) ** 2
    if appraisers == 1:
        return Variances(equipment, None, of_parts)
    of_appraisers = float(np.ptp(readings.mean(axis=(1, 2))) / d2_star(appraisers)) ** 2
    return Variances(equipment, max(0, of_appraisers - equipment / (parts * repeats)), of_parts)


def _variation(variances: Variances, tolerance: Decimal | None) -> Variation:
    ev, pv = math.sqrt(variances.equipment), math.sqrt(variances.parts)
    av = None if variances.appraisers is None else math.sqrt(variances.appraisers)
    grr, tv = math.hypot(ev, av or 0), math.hypot(ev, av or 0, pv)
    if not grr:
        return Variation(ev, av, grr, pv, tv, None, None, None)
    of_tolerance = 100 * SPREAD * grr / float(tolerance) if tolerance else None
    categories = max(1, math.floor(_CATEGORIES_FACTOR * pv / grr))
    return Variation(ev, av, grr, pv, tv, 100 * grr / tv, of_tolerance, categories)


def _warnings(design: Design, readings: Floats) -> Iterator[Text]:
    appraisers, parts, _repeats = readings.shape
    if design is Design.ONE_APPRAISER:
        yield phrase("With one appraiser the study shows repeatability alone.")
    if design is Design.NESTED:
        parts *= appraisers
        yield phrase(
            "The study is nested: each appraiser has parts of their own. If they measured the "
            "same parts, give each part one name."
        )
    if parts < ENOUGH_PARTS:
        yield phrase(
            "Too few parts to rely on: {count}, where {enough} or more are needed.",
            count=parts,
            enough=ENOUGH_PARTS,
        )
    if not np.ptp(readings, axis=2).any():
        yield TOO_COARSE
