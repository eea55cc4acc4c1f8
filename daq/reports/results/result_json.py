"""A judged characteristic for scripts: one shape wherever a verdict is given."""

from typing import Any

from daq.plans.characteristic import Characteristic
from daq.plans.results import Result

_OF_JUDGEMENT = (
    "spec",
    "nominal",
    "lower",
    "upper",
    "zones",
    "zone",
    "rule",
    "error_limit",
    "permissible_error",
    "instrument_suitable",
    "borderline",
)


def result_json(characteristic: Characteristic, result: Result) -> dict[str, Any]:
    unit, judgement = result.unit, result.judgement
    public: dict[str, Any] = {
        "name": result.name,
        "balloon": characteristic.balloon,
        "unit": unit.public_name,
        "values": unit.public_values(result.values),
        "verdict": result.verdict,
        **dict.fromkeys(_OF_JUDGEMENT),
        "spec": characteristic.drawn,
        "instrument": characteristic.instrument and characteristic.instrument.id,
        "reasons": [text.en for text in (*(judgement.reasons if judgement else ()), *result.notes)],
    }
    if judgement:
        criterion, tolerance = judgement.criterion, judgement.criterion.tolerance
        public.update(
            spec=tolerance.spec,
            nominal=unit.public(tolerance.nominal),
            lower=unit.public(tolerance.zone.lower),
            upper=unit.public(tolerance.zone.upper),
            zones=[one.placement for one in judgement.judged],
            zone=judgement.placement,
            rule=criterion.rule,
            error_limit=unit.public(judgement.error_limit),
            permissible_error=unit.public(criterion.permissible_error),
            instrument_suitable=judgement.instrument_suitable,
            borderline=judgement.borderline,
        )
    public["budget"] = None
    if budget := result.budget:
        public["budget"] = {
            "lines": [{"name": name, "u": unit.public(u)} for name, u in budget.lines.items()],
            "u": unit.public(budget.u),
            "U": unit.public(budget.expanded),
            "probability": budget.probability,
        }
    if characteristic.temperatures:
        readings = result.readings
        public["temperatures"] = characteristic.temperatures
        public["uncorrected"] = [reading + characteristic.offset for reading in readings]
    return public | result.extras
