"""What a solution is about, in the sizes that its drawings need."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from daq.language import Text
from daq.standards.bearings import Bearing
from daq.standards.fits import Fit
from daq.standards.zones import Tolerance

# A bare nominal, where the calculation knows no limits.
Size = Tolerance | Decimal


@dataclass(frozen=True, slots=True)
class GaugeSet:
    """A plug if the part is a hole. Otherwise a snap, with any check gauges by their names."""

    part: Tolerance
    go: Tolerance
    nogo: Tolerance
    checks: Sequence[tuple[Text, Tolerance]]
    roughness_um: Decimal


@dataclass(frozen=True, slots=True)
class LooseBearing:
    bearing: Bearing
    bore: Tolerance
    outside: Tolerance


@dataclass(frozen=True, slots=True)
class MountedBearing:
    bearing: Bearing
    on_shaft: Fit
    in_housing: Fit


@dataclass(frozen=True, slots=True, kw_only=True)
class KeyJoint:
    diameter: Decimal
    seat: Fit | None
    in_shaft: Fit
    in_hub: Fit
    key_height: Tolerance
    shaft_slot_depth: Tolerance
    bore_at_slot: Tolerance


@dataclass(frozen=True, slots=True, kw_only=True)
class SplineJoint:
    """A splined joint. Each member that is given has the sizes `outer`, `inner` and `width`."""

    teeth: int
    # The name of the size that centres it, and the same in words.
    centring: str
    centring_words: Text
    # The shape of the teeth.
    nominals: Mapping[str, Decimal]
    hub: Mapping[str, Size]
    shaft: Mapping[str, Size]
    # Only an involute spline has one.
    module: Decimal | None = None


@dataclass(frozen=True, slots=True)
class DrawnLink:
    name: str
    size: Size


@dataclass(frozen=True, slots=True)
class ChainLoop:
    increasing: Sequence[DrawnLink]
    decreasing: Sequence[DrawnLink]
    closing: DrawnLink


Subject = GaugeSet | LooseBearing | MountedBearing | KeyJoint | SplineJoint | ChainLoop


def nominal_of(size: Size) -> Decimal:
    return size.nominal if isinstance(size, Tolerance) else size
