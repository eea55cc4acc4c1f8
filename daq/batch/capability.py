"""How the scatter of a process compares with its zone."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from scipy.special import chdtri, ndtri

from daq.batch.normality import Normality, normality
from daq.batch.offsets import offsets, resolution
from daq.batch.subgroups import Grouping, sizes_of, subgroups, usual_size
from daq.language import Text, phrase
from daq.standards.zones import Zone

INDICES = ("cp", "cpk", "pp", "ppk")
CONFIDENCE = 0.95
ENOUGH_VALUES = 30
ENOUGH_SUBGROUPS = 20


@dataclass(frozen=True, slots=True)
class Index:
    """A capability index and its two-sided confidence interval."""

    value: float
    lower: float
    upper: float


@dataclass(frozen=True, slots=True)
class Capability:
    """What the data do not define is None."""

    n: int
    mean: float | None = None
    mean_range: float | None = None
    sigma_within: float | None = None
    sigma_overall: float | None = None
    cp: Index | None = None
    cpk: Index | None = None
    pp: Index | None = None
    ppk: Index | None = None
    normality: Normality | None = None
    warnings: tuple[Text, ...] = ()


def capability(
    values: Sequence[Decimal],
    zone: Zone | None = None,
    subgroup: Grouping = 1,
    confidence: float = CONFIDENCE,
) -> Capability:
    """The values come in the order of making. Single ones give σ within by moving ranges."""
    n, points = len(values), offsets(values)
    short_term = subgroups(points, subgroup).within()
    if not n:
        return Capability(n)
    mean = values[0] + Decimal(points.mean())
    overall = float(points.std(ddof=1)) if n > 1 else None
    cp = cpk = pp = ppk = None
    if zone and short_term and short_term.sigma:
        cp, cpk = _indices(zone, mean, n, short_term.sigma, short_term.freedom, confidence)
    if zone and overall:
        pp, ppk = _indices(zone, mean, n, overall, n - 1, confidence)
    sigma, shape = short_term.sigma if short_term else None, normality(points)
    return Capability(
        n=n,
        mean=float(mean),
        mean_range=short_term.mean_range if short_term else None,
        sigma_within=sigma,
        sigma_overall=overall,
        cp=cp,
        cpk=cpk,
        pp=pp,
        ppk=ppk,
        normality=shape,
        warnings=(*_too_few(n, subgroup), *_misshapen(values, sigma, shape)),
    )


def _indices(
    zone: Zone, mean: Decimal, n: int, sigma: float, freedom: float, confidence: float
) -> tuple[Index | None, Index]:
    """The index of spread alone, which needs two limits, and that of the nearer limit."""
    tail = (1 - confidence) / 2
    nearer = float(zone.margin(mean)) / (3 * sigma)
    # Bissell's approximation.
    reach = float(ndtri(1 - tail)) * math.sqrt(1 / (9 * n) + nearer**2 / (2 * freedom))
    of_nearer = Index(nearer, nearer - reach, nearer + reach)
    if not zone.is_closed:
        return None, of_nearer
    spread = float(zone.width) / (6 * sigma)
    ends = (spread * math.sqrt(chdtri(freedom, above) / freedom) for above in (1 - tail, tail))
    return Index(spread, *ends), of_nearer


def _too_few(n: int, subgroup: Grouping) -> Iterator[Text]:
    sizes = sizes_of(subgroup, n)
    if n < ENOUGH_VALUES:
        yield phrase(
            "Too few values to rely on: {count}, where {enough} or more are needed.",
            count=n,
            enough=ENOUGH_VALUES,
        )
    elif (count := int((sizes > 0).sum())) < ENOUGH_SUBGROUPS:
        yield phrase(
            "Too few subgroups to rely on: {count}, where {enough} or more are needed.",
            count=count,
            enough=ENOUGH_SUBGROUPS,
        )
    if left_over := n - int(sizes.sum()):
        yield phrase(
            "The last subgroup is short, {count} of {size}. It is left out of the charts and of "
            "σ within subgroups.",
            count=left_over,
            size=usual_size(subgroup),
        )


def _misshapen(
    values: Sequence[Decimal], sigma: float | None, shape: Normality | None
) -> Iterator[Text]:
    if sigma is not None and sigma < resolution(values) / 2:
        yield phrase("The readings are too coarse to show the scatter. Use a finer instrument.")
    elif shape and not shape.plausible:
        yield phrase("The values do not look normally distributed, so the indices may mislead.")
