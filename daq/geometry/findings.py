"""What a set of measured points says about a surface. Lengths are in the points' own unit."""

from dataclasses import dataclass, field
from enum import StrEnum

from daq.geometry.trace import Trace
from daq.language import Text


class Measure(StrEnum):
    RUNOUT = "runout"
    ROUNDNESS = "roundness"
    STRAIGHTNESS = "straightness"
    FLATNESS = "flatness"
    CYLINDRICITY = "cylindricity"
    TOTAL_RUNOUT = "total_runout"
    COAXIALITY = "coaxiality"

    @property
    def surface(self) -> "Measure":
        """The form of the surface that it is taken on."""
        if self in (Measure.TOTAL_RUNOUT, Measure.COAXIALITY):
            return Measure.CYLINDRICITY
        return Measure.ROUNDNESS if self is Measure.RUNOUT else self

    @property
    def is_round(self) -> bool:
        return self.surface in (Measure.ROUNDNESS, Measure.CYLINDRICITY)


class Fitting(StrEnum):
    """Least squares, minimum zone, minimum circumscribed and maximum inscribed."""

    LS = "ls"
    MZ = "mz"
    MC = "mc"
    MI = "mi"


@dataclass(frozen=True, slots=True)
class Reference:
    """A fitted circle, line, plane or cylinder."""

    # From the highest point to the lowest, normal to it.
    deviation: float
    where: dict[str, float]


@dataclass(frozen=True, slots=True)
class Harmonic:
    """The first is the eccentricity, the second ovality, and the rest are lobes."""

    order: int
    amplitude: float


@dataclass(frozen=True, slots=True)
class Section:
    z: float
    x: float
    y: float
    radius: float


@dataclass(frozen=True, slots=True)
class Question:
    """A doubt of one measure."""

    measure: Measure
    doubt: Text
    # If it passes too, there is no doubt. Otherwise its figure is the doubt's `{value}`.
    other: "Survey | None" = None
    # Where the user chose the places of the points, what they cannot show is only noted.
    bars_pass: bool = True


@dataclass(frozen=True, slots=True)
class Survey:
    form: Measure
    count: int
    # None for one that these points cannot give.
    references: dict[Fitting, Reference | None]
    # The diameter, or the length: what a degree of accuracy depends on.
    size: float | None = None
    # The measures beside `form`, which need no choice of reference.
    spans: dict[Measure, float] = field(default_factory=dict)
    harmonics: tuple[Harmonic, ...] = ()
    sections: tuple[Section, ...] = ()
    # Those of a stepped shaft, each a surface of its own.
    journals: tuple["Survey", ...] = ()
    trace: Trace | None = None
    # Which profile of a surface the trace is.
    trace_title: Text | None = None
    # The same points with no filter, if one was applied.
    unfiltered: "Survey | None" = None
    warnings: tuple[Text, ...] = ()
    # With these the figures may be too small, so nothing passes.
    doubts: tuple[Text, ...] = ()
    questions: tuple[Question, ...] = ()
    # The measures that no part could fail on these points, and why.
    untestable: dict[Measure, Text] = field(default_factory=dict)
    # False where the points say nothing of form at all.
    judgeable: bool = True

    def value(self, measure: Measure, fitting: Fitting) -> float:
        """For a survey that is `judgeable`."""
        if measure is not self.form:
            return self.spans[measure]
        reference = self.references[fitting]
        assert reference is not None
        return reference.deviation
