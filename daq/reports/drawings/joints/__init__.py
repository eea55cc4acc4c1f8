"""Drawings of what a calculation is about, made from its own sizes."""

from daq.calculations.subjects import (
    ChainLoop,
    GaugeSet,
    KeyJoint,
    LooseBearing,
    MountedBearing,
    SplineJoint,
    Subject,
)
from daq.reports.document import Picture
from daq.reports.drawings.joints import bearings, chains, keys, limit_gauges, splines


def pictures_of(subject: Subject) -> list[Picture]:
    match subject:
        case GaugeSet():
            return limit_gauges.pictures(subject)
        case LooseBearing():
            return [bearings.loose(subject)]
        case MountedBearing():
            return bearings.mounted(subject)
        case KeyJoint():
            return keys.pictures(subject)
        case SplineJoint():
            return splines.pictures(subject)
        case ChainLoop():
            return chains.pictures(subject)
