"""The set-ups in which a shaft is swept."""

from enum import StrEnum

from daq.errors import InputError
from daq.language import N_, Text, phrase
from daq.plans.named_choices import named_among
from daq.plans.set_ups import Probe, Support
from daq.standards.gost24643 import FormTable


class Scheme(StrEnum):
    RADIAL_CENTRES = "radial_centres"
    RADIAL_COMMON_AXIS = "radial_common_axis"
    RADIAL_VEE = "radial_vee"
    AXIAL_CENTRES = "axial_centres"
    AXIAL_COMMON_AXIS = "axial_common_axis"
    AXIAL_VEE = "axial_vee"
    OVALITY = "ovality"
    LOBING = "lobing"

    @property
    def table(self) -> FormTable:
        if self.startswith("radial"):
            return FormTable.RADIAL_RUNOUT
        return FormTable.AXIAL_RUNOUT if self.startswith("axial") else FormTable.ROUNDNESS


TITLES = {
    Scheme.RADIAL_CENTRES: N_("Radial, centres"),
    Scheme.RADIAL_COMMON_AXIS: N_("Radial, two Vs"),
    Scheme.RADIAL_VEE: N_("Radial, V-block"),
    Scheme.AXIAL_CENTRES: N_("Axial, centres"),
    Scheme.AXIAL_COMMON_AXIS: N_("Axial, two Vs"),
    Scheme.AXIAL_VEE: N_("Axial, V-block"),
    Scheme.OVALITY: N_("Ovality"),
    Scheme.LOBING: N_("Lobing"),
}
MOUNTINGS = {
    Scheme.RADIAL_CENTRES: (Support.CENTRES, Probe.RADIAL),
    Scheme.RADIAL_COMMON_AXIS: (Support.TWO_VEES, Probe.RADIAL),
    Scheme.RADIAL_VEE: (Support.VEE, Probe.RADIAL),
    Scheme.AXIAL_CENTRES: (Support.CENTRES, Probe.AXIAL),
    Scheme.AXIAL_COMMON_AXIS: (Support.TWO_VEES, Probe.AXIAL),
    Scheme.AXIAL_VEE: (Support.VEE, Probe.AXIAL),
    Scheme.OVALITY: (Support.VEE, Probe.SQUARE_TO_VEE),
    Scheme.LOBING: (Support.VEE, Probe.ALONG_BISECTOR),
}
_OPPOSITE_STOP = N_(
    "With the stop opposite the probe the indicator sees axial runout twice, so half the span "
    "is the result."
)
WHY_HALVED = {
    Scheme.AXIAL_COMMON_AXIS: _OPPOSITE_STOP,
    Scheme.AXIAL_VEE: _OPPOSITE_STOP,
    Scheme.OVALITY: N_(
        "The span is the difference of diameters, which is also called ovality. The table of "
        "degrees is on the radius, so half of it is judged."
    ),
}


def why_halved(scheme: Scheme) -> Text:
    """Explains why a scheme's span is halved. It is empty if the span is not halved."""
    return phrase(WHY_HALVED[scheme]) if scheme in WHY_HALVED else Text("")


def parse_schemes(text: str) -> list[Scheme]:
    names = named_among(text, Scheme)
    if not names or len(set(names)) < len(names) or not set(names) <= set(Scheme):
        raise InputError(
            "Write 'all', or some of these, each once: {names}.", names=", ".join(Scheme)
        )
    return list(map(Scheme, names))
