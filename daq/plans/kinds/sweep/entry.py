"""Sweeps, as a plan's file gives them."""

from typing import ClassVar

from daq.bench.instruments import Instrument
from daq.errors import InputError
from daq.geometry.findings import Measure
from daq.language import Text, join, phrase
from daq.notation import Figures
from daq.plans.entry import Context, Draft, Entry, at_key, numbered
from daq.plans.kinds.shared.indicated import asked_tolerance, require_length_gauge
from daq.plans.kinds.sweep.characteristic import Swept
from daq.plans.kinds.sweep.schemes import TITLES, WHY_HALVED, Scheme, parse_schemes, why_halved
from daq.plans.kinds.sweep.vee import Vee
from daq.plans.results import Fact
from daq.plans.shaft import Surface, parse_surfaces
from daq.plans.steps import Action, StepEntry
from daq.quantities.units import Unit
from daq.standards.gost24643 import FormTable, tolerances_by_degree


class SweepEntry(Entry, frozen=True, kw_only=True, tag="sweep"):
    """Gives a characteristic for each scheme and surface. `name` serves only a lone scheme."""

    name: str = ""
    schemes: str
    diameter: str | None = None
    face_diameter: str | None = None
    # Lists of diameters, which replace the two above. A star marks a datum journal.
    journals: str | None = None
    faces: str | None = None
    # The V-block for ovality and lobing, and the numbers of lobes that a journal may have.
    vee_angle: str | None = None
    lobes: str | None = None
    degree: str | None = None
    tolerance: str | None = None

    subject_keys: ClassVar = ("schemes",)

    def known_tags(self) -> tuple[str, ...]:
        return (*Scheme, *(f"{scheme}_first" for scheme in Scheme))

    def default_steps(self) -> tuple[StepEntry, ...]:
        return (StepEntry(do=Action.SWEEP),)

    def drafts(self, context: Context, instrument: Instrument | None) -> list[Draft]:
        require_length_gauge(instrument)
        with at_key("schemes"):
            schemes = parse_schemes(self.schemes)
        vee, drafts = Vee.parse(self.vee_angle, self.lobes), []
        if Scheme.LOBING in schemes:
            vee.check_sight()
        for scheme in schemes:
            key, surfaces = self._surfaces(scheme, context.unit)
            datums = tuple(surface for surface in surfaces if surface.datum)
            if scheme.table is FormTable.ROUNDNESS:
                surfaces = list(datums) or surfaces
            for surface in surfaces:
                with at_key(key):
                    limits = tuple(tolerances_by_degree(scheme.table, surface.diameter))
                name = self.name if self.name and len(schemes) == 1 else str(scheme)
                title = self.title if self.title and len(schemes) == 1 else phrase(TITLES[scheme])
                if len(surfaces) > 1:
                    name, title = f"{name}_{surface.number}", join(" ", (title, surface.number))
                measure = (
                    Measure.ROUNDNESS if scheme.table is FormTable.ROUNDNESS else Measure.RUNOUT
                )
                tolerance = asked_tolerance(
                    self.tolerance, self.degree, measure, None, limits, context.unit
                )
                swept = Swept(
                    name=name,
                    title=title,
                    criterion=self.criterion(context, tolerance) if tolerance else None,
                    instrument=instrument,
                    facts=(Fact(phrase("Diameter"), _describe(surface, context.unit)),),
                    notes=_notes(scheme, vee),
                    scheme=scheme,
                    surface=surface,
                    datums=datums,
                    degree_limits=limits,
                    halved=scheme in WHY_HALVED,
                    vee=vee,
                )
                tags = {str(scheme)} | ({f"{scheme}_first"} if surface is surfaces[0] else set())
                diameter = Figures(f"Ø{context.unit.figure(surface.diameter, 0)}")
                fields = {"diameter": diameter, "vee": vee.angle, "why_halved": why_halved(scheme)}
                drafts.append(Draft(swept, numbered(1), fields, frozenset(tags)))
        return drafts

    def _surfaces(self, scheme: Scheme, unit: Unit) -> tuple[str, list[Surface]]:
        if scheme.table is FormTable.AXIAL_RUNOUT:
            key = "faces" if self.faces else "face_diameter"
        else:
            key = "journals" if self.journals else "diameter"
        with at_key(key):
            surfaces = parse_surfaces(getattr(self, key) or "", unit, lone=key.endswith("diameter"))
            if not surfaces:
                title = phrase(TITLES[scheme])
                raise InputError("The scheme “{scheme}” needs this diameter.", scheme=title)
            return key, surfaces


def _notes(scheme: Scheme, vee: Vee) -> tuple[Text, ...]:
    if scheme is Scheme.LOBING:
        return (vee.note,)
    return (why_halved(scheme),) if scheme in WHY_HALVED else ()


def _describe(surface: Surface, unit: Unit) -> Text:
    size = unit.show(surface.diameter)
    return phrase("{size}, datum", size=size) if surface.datum else size
