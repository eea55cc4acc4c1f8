"""The warning, before any measuring, that an instrument can confirm no part at all."""

from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan


def no_pass_warning(plan: Plan) -> Text | None:
    """Words the warning, if one is due. It omits the figures, which a student may have to find."""
    hopeless = [one for one in plan.characteristics if _confirms_nothing(one)]
    if not hopeless:
        return None
    specs = join("; ", dict.fromkeys(one.limits.tolerance.designation for one in hopeless))
    if any(one.limits.guards(one.expected_error) for one in hopeless):
        return phrase(
            "The instrument is too coarse to confirm that a part is within {specs}, so no part "
            "will pass. Use a finer one, or judge by the zone alone.",
            specs=specs,
        )
    return phrase(
        "The instrument is too coarse to confirm that a part is within {specs}. Parts will be "
        "judged by the zone alone.",
        specs=specs,
    )


def _confirms_nothing(characteristic: Characteristic) -> bool:
    if not characteristic.has_limits or characteristic.takes_bonus or characteristic.tests_gauge:
        return False
    error = characteristic.expected_error
    return error is not None and not characteristic.limits.leaves_room(error)
