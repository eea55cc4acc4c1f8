"""The names that a user sees for measures of form and for fitted references."""

from daq.geometry.findings import Fitting, Measure
from daq.language import N_, Text, phrase

MEASURE_NAMES = {
    Measure.RUNOUT: N_("Radial runout"),
    Measure.ROUNDNESS: N_("Roundness"),
    Measure.STRAIGHTNESS: N_("Straightness"),
    Measure.FLATNESS: N_("Flatness"),
    Measure.CYLINDRICITY: N_("Cylindricity"),
    Measure.TOTAL_RUNOUT: N_("Total runout"),
    Measure.COAXIALITY: N_("Coaxiality, on the diameter"),
}
_FITTINGS = {
    Fitting.LS: N_("least squares"),
    Fitting.MZ: N_("minimum zone"),
    Fitting.MC: N_("circumscribed"),
    Fitting.MI: N_("inscribed"),
}


def fitting_name(fitting: Fitting) -> Text:
    return phrase(_FITTINGS[fitting])
