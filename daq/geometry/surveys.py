"""Rows of measured points in, the survey of their surface out."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from daq.geometry import cylinders, lines_and_planes, roundness
from daq.geometry.findings import Measure, Survey
from daq.geometry.form_method import FormMethod
from daq.geometry.stuck_probe import stuck_doubts

_OF_COORDINATES = {
    Measure.ROUNDNESS: roundness.roundness_of_points,
    Measure.CYLINDRICITY: cylinders.cylinder_of_points,
    Measure.STRAIGHTNESS: lines_and_planes.straightness,
    Measure.FLATNESS: lines_and_planes.flatness,
}
_OF_TRACES = {
    Measure.ROUNDNESS: roundness.roundness_of_trace,
    Measure.CYLINDRICITY: cylinders.cylinder_of_traces,
}


def survey(surface: Measure, rows: ArrayLike, method: FormMethod, *, polar: bool) -> Survey:
    """With `polar`, the rows of a round surface end in an angle and a reading."""
    table, is_trace = np.asarray(rows, dtype=float), polar and surface.is_round
    found = (_OF_TRACES if is_trace else _OF_COORDINATES)[surface](table, method)
    if not (is_trace or surface is Measure.STRAIGHTNESS):
        return found
    *places, readings = table.T
    stuck = stuck_doubts(readings[np.lexsort(places[::-1])])
    return replace(found, doubts=(*found.doubts, *stuck))
