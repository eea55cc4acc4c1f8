"""The one shape of every calculation's result. Screens and reports know nothing else of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from daq.calculations.subjects import Subject
from daq.language import Text
from daq.standards.zones import Tolerance, Zone


@dataclass(frozen=True, slots=True)
class WorkedLine:
    """A line of the working: title, formula = numbers = result unit."""

    title: Text
    # For a value that is looked up, the formula is its symbol and there are no numbers.
    formula: str
    numbers: str
    result: str
    unit: Text | None = None
    # Shown to people in place of `formula`, which scripts rely on.
    clearer: str = ""


@dataclass(frozen=True, slots=True)
class Listing:
    """A table, such as the fits that would serve or a sorter's card."""

    title: Text
    header: Sequence[Text | str]
    rows: Sequence[Sequence[Text | str]]


@dataclass(frozen=True, slots=True)
class Zones:
    """Zones to be drawn to scale about the zero line of one nominal size."""

    title: Text
    nominal: Decimal
    bands: Sequence[tuple[Text | str, Zone]]


@dataclass(frozen=True, slots=True)
class Scatter:
    """The normal curve of a transition fit. Clearance is positive, in micrometres."""

    title: Text
    mean_um: float
    sigma_um: float


@dataclass(frozen=True, slots=True)
class SolvedSize:
    """A size that the solution yields, and that a part can be measured against."""

    title: Text
    tolerance: Tolerance


@dataclass(frozen=True, slots=True, kw_only=True)
class Solution:
    """A calculation's result. Each `str` is figures to be localised, and each `Text` is words."""

    title: Text
    inputs: Sequence[tuple[Text, Text | str]]
    steps: Sequence[WorkedLine]
    conclusion: Text
    # False where the demand cannot be met. The conclusion then names the nearest that can.
    met: bool = True
    listings: Sequence[Listing] = ()
    figures: Sequence[Zones | Scatter] = ()
    subject: Subject | None = None
    # By names that plans use, such as `shaft_slot`.
    sizes: Mapping[str, SolvedSize] = field(default_factory=dict)
    # Assumptions, and whatever is not confirmed.
    notes: Sequence[Text] = ()
    # For scripts. A key ends in its unit, and no value changes with the language.
    values: Mapping[str, object] = field(default_factory=dict)
