"""The instruments that a sheet says were used, compared with those of the plan."""

import re
from collections.abc import Iterable

from daq.bench.instrument_types import MICROMETERS
from daq.language import Text, join, phrase
from daq.plans.plan import Plan

# Only a text about the measuring counts, since a part may be a brake caliper.
_OF_MEASURING = re.compile(
    r"(?i)\b(?:instrument|gau?ge|tool|equipment|device|method|measur|прибор|инструмент|средств"
    r"|си\b|метод|измер)"
)
# The words for a kind of instrument, and the types in a plan that they may mean.
_KINDS = {
    r"call?ipers?|штангенциркул\w+|шц[кц]?": ("caliper", "depth-gauge"),
    r"micrometer|микрометр(?:ом)?|мкц?(?=[- ]?[0-9])": MICROMETERS,
    r"bore gau?ge|нутромер(?:ом)?": ("bore-gauge", "inside-micrometer"),
    r"indicator|индикатор(?:ом)?": ("indicator", "comparator", "bore-gauge"),
    r"height gau?ge|штангенрейсмас(?:ом)?": ("height-gauge",),
    r"steel rule|ruler|tape measure|линейк\w+|рулетк\w+": (),
}


def other_instruments(plan: Plan, texts: Iterable[str]) -> list[Text]:
    """Warns if the sheet names a kind that the plan lacks, or only coarser ones than it credits."""
    said = "\n".join(filter(_OF_MEASURING.search, texts))
    planned = [one.instrument for one in plan.characteristics if one.instrument]
    named = {
        found[0]: [one.resolution for one in planned if one.type in types]
        for words, types in _KINDS.items()
        if (found := re.search(rf"(?i)\b(?:{words})\b", said))
    }
    if not (named and planned):
        return []
    finest = min(one.resolution for one in planned)
    if all(named.values()) and any(finest in steps for steps in named.values()):
        return []
    warning = phrase(
        "The sheet names other instruments ({named}) than the plan ({planned}). The verdicts "
        "assume that the plan's instruments were used.",
        named=", ".join(named),
        planned=join(", ", dict.fromkeys(one.name for one in planned)),
    )
    return [warning]
