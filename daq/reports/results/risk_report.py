"""The probability of conformity, or the risks of a process, as percentages."""

from daq.language import N_, _, local
from daq.reports.document import Block, Fields

_LABELS = {
    "probability": N_("Probability of conformity"),
    "out_of_tolerance": N_("Made out of tolerance"),
    "consumer_risk": N_("Bad and accepted: the consumer's risk"),
    "producer_risk": N_("Good and rejected: the producer's risk"),
}


def risk_blocks(shares: dict[str, float]) -> list[Block]:
    return [
        Fields([(_(_LABELS[key]), local(f"{100 * share:.3f} %")) for key, share in shares.items()])
    ]
