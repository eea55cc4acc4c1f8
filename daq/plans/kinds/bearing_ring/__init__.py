"""A bearing ring: every single diameter, and the mean ones, each against its own zone."""

from daq.plans.kind import Example, Kind
from daq.plans.kinds.bearing_ring.characteristic import BearingRing
from daq.plans.kinds.bearing_ring.entry import BearingRingEntry

KIND = Kind(
    BearingRing,
    BearingRingEntry,
    (
        # The mean diameter of this outer ring is 84.985 … 85.
        Example("bearing: 209, instrument: optimeter", good=("-0.007",) * 12, bad=("0.004",) * 12),
    ),
)
