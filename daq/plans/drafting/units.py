"""Asks for a drawing's unit where bare numbers may well be inches."""

from collections.abc import Sequence
from functools import lru_cache

from daq.errors import InputError, Remedy
from daq.language import phrase
from daq.plans.drafting.proposals import Keys
from daq.plans.entry import Context
from daq.quantities.units import Unit
from daq.standards.callouts import is_thread
from daq.standards.conventions import Conventions
from daq.standards.designations import MOST_CACHED, is_bare, may_be_inches, tolerance_in


class UnitInDoubt(InputError):
    def __init__(self, spec: str) -> None:
        super().__init__(
            phrase(
                "{spec} has no unit, and may be in inches. Give the drawing's unit{unit}. It "
                "applies to every callout that has none.",
                spec=spec,
                unit=Remedy.UNIT.mention(),
            )
        )


def require_known_unit(given: Keys, others: Sequence[Keys], context: Context) -> None:
    """Raises UnitInDoubt if a plan that names no unit may be in inches."""
    specs = [one["spec"] for one in (given, *others) if one.get("spec")]
    conventions = context.conventions()
    if not specs:
        return
    if may_be_inches(specs[0], conventions):
        raise UnitInDoubt(specs[0])
    if any(_is_in_inches(spec, conventions) for spec in specs):
        for spec in specs:
            if is_bare(spec, conventions):
                raise UnitInDoubt(spec)


@lru_cache(maxsize=MOST_CACHED)
def _is_in_inches(spec: str, conventions: Conventions) -> bool:
    """Whether a callout is in inches. Threads do not count: metric drawings have them too."""
    found = tolerance_in(spec, conventions)
    return found is not None and found.unit is Unit.INCH and not is_thread(found)
