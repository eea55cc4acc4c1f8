"""Roughness, read from a tester or worked out from the file of a profile."""

from daq.plans.kind import Example, Kind
from daq.plans.kinds.roughness.characteristic import Roughness
from daq.plans.kinds.roughness.entry import RoughnessEntry

KIND = Kind(
    Roughness,
    RoughnessEntry,
    (
        Example("spec: Ra 1.6, instrument: roughness-tester", good=("1.2",), bad=("2.1",)),
        # 63 µin is 1.6 µm.
        Example(
            "spec: Ra 63 µin, instrument: roughness-tester, points: 2",
            good=("45", "1.2um"),
            bad=("45", "1.9um"),
        ),
    ),
)
