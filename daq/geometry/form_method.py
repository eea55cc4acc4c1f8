"""How figures of form are to be found from points, and what a filter needs of a trace."""

from dataclasses import dataclass
from decimal import Decimal

from daq.errors import InputError, Remedy
from daq.geometry.findings import Measure
from daq.geometry.roughness_method import Filter
from daq.language import Text, join, phrase
from daq.quantities.numbers import positive
from daq.quantities.units import Unit

# So many points catch the crest of a wave of the cut-off's length to within a tenth.
POINTS_PER_WAVE = 7
# A gap may be as wide as one missed point leaves.
WIDEST_GAP_IN_WAVES = 2 / POINTS_PER_WAVE
# These keep 97 % of three lobes, and of one wave as long as the trace.
LOWEST_SAFE_UPR, _LEAST_CUTOFFS = 15, 5
_LEAST_UPR = 2
# Places in a file are rounded, and a trace may end a step short.
_SLACK = 0.99

_STANDARDS = {
    Measure.ROUNDNESS: "ISO 12181",
    Measure.CYLINDRICITY: "ISO 12180",
    Measure.STRAIGHTNESS: "ISO 12780",
    Measure.FLATNESS: "ISO 12781",
}
_OF_POSITION = "ISO 1101"


@dataclass(frozen=True, slots=True, kw_only=True)
class FormMethod:
    # The filter's cut-offs: in undulations per revolution, and along a line.
    upr: int | None = None
    cutoff_mm: Decimal | None = None
    # Places on a cylinder's axis, in the points' unit. With None, the shoulders are looked for.
    datums: tuple[float, ...] = ()
    shoulders: tuple[float, ...] | None = ()
    # The size of the points' unit.
    unit_mm: float = 1

    @property
    def cutoff(self) -> float | None:
        """In the points' unit."""
        return float(self.cutoff_mm) / self.unit_mm if self.cutoff_mm else None

    def filters(self, measure: Measure) -> bool:
        """Runout is all that an indicator shows, and an axis has no waves: neither is filtered."""
        return measure in _STANDARDS and bool(self.upr or self.cutoff_mm)

    def check(self, surface: Measure) -> None:
        """Refuses what has no meaning on this surface."""
        if self.upr is not None and not surface.is_round:
            raise InputError(
                "A line or a plane is filtered by a cut-off length{cutoff}, and not by UPR.",
                cutoff=Remedy.CUTOFF.mention(),
            )
        if self.cutoff_mm is not None and surface is Measure.ROUNDNESS:
            raise InputError(
                "A circle is filtered by undulations per revolution{upr}, and not by a length.",
                upr=Remedy.UPR.mention(),
            )
        if self.upr is not None and self.upr < _LEAST_UPR:
            raise InputError("Give a whole number, {least} or more.", least=_LEAST_UPR)
        if self.cutoff_mm is not None:
            positive(self.cutoff_mm)
        if (self.datums or self.shoulders) and surface is not Measure.CYLINDRICITY:
            raise InputError("Only a cylinder has datum sections and shoulders.")

    def words(self, measure: Measure) -> Text:
        """The standard and the filter that a figure rests on."""
        cutoffs = [phrase("{count} UPR", count=self.upr)] if self.upr else []
        if self.cutoff_mm:
            cutoffs.append(Text("λc {length}").fill(length=Unit.MM.show(self.cutoff_mm)))
        gaussian = phrase("Gaussian filter, {cutoffs}", cutoffs=join(", ", cutoffs))
        filtering = gaussian if self.filters(measure) else phrase("unfiltered")
        return join("; ", [_STANDARDS.get(measure, _OF_POSITION), filtering])

    def public(self, measure: Measure) -> dict[str, object]:
        """The same for scripts, with the cut-off in millimetres."""
        filtered = self.filters(measure)
        return {
            "method": self.words(measure).en,
            "standard": _STANDARDS.get(measure, _OF_POSITION),
            "filter": (Filter.GAUSSIAN if filtered else Filter.NONE).value,
            "upr": self.upr if filtered else None,
            "cutoff": self.cutoff_mm if filtered else None,
        }


UNFILTERED = FormMethod()


def require_points_in_turn(count: float, upr: int) -> None:
    if count < _SLACK * POINTS_PER_WAVE * upr:
        raise InputError(
            "A filter of {upr} UPR needs {least} points in a turn, and there are {count}. Take "
            "more points, or use no filter.",
            upr=upr,
            least=POINTS_PER_WAVE * upr,
            count=round(count),
        )


def require_points_in_line(count: int, cutoffs: float) -> None:
    """`cutoffs` is the length of the line, from its first point to its last."""
    if cutoffs < _SLACK * _LEAST_CUTOFFS:
        raise InputError(
            "The trace is only {count} cut-offs long, so the filter would take out the form "
            "itself. It needs {least}: choose a shorter cut-off{cutoff}.",
            count=Decimal(f"{cutoffs:.2g}"),
            least=_LEAST_CUTOFFS,
            cutoff=Remedy.CUTOFF.mention(),
        )
    if count - 1 < _SLACK * POINTS_PER_WAVE * cutoffs:
        raise InputError(
            "The filter needs {least} points to a cut-off, and there are {count}. Take more "
            "points, or use no filter.",
            least=POINTS_PER_WAVE,
            count=Decimal(f"{(count - 1) / cutoffs:.2g}"),
        )


def all_datums() -> Text:
    return phrase(
        "Every section is a datum, so coaxiality could not fail. Measure a section that is not one."
    )


def never_filtered() -> Text:
    return phrase("Runout and coaxiality are never filtered: a filter could hide a high spot.")
