"""What the reader of a characteristic's statistics must be told."""

from collections.abc import Iterator

from daq.batch.capability import INDICES
from daq.batch.subgroups import sizes_of
from daq.batch.values import BatchValues
from daq.language import Text, phrase


def warnings(sample: BatchValues) -> Iterator[Text]:
    yield from sample.notes
    if sample.is_doubted and sample.zone:
        yield phrase("The values are in doubt, so there are no indices of capability.")
    worst = sample.worst()
    yield from worst.capability.warnings
    if (skewed := sample.worst_skewed) and skewed.percentiles and not skewed.percentiles.fits:
        yield phrase("No curve fits the values well, so the percentile method may mislead too.")
    of_nearer = (getattr(sample.worst(key).capability, key) for key in INDICES if "k" in key)
    if sample.outside and any(index and index.value >= 1 for index in of_nearer):
        yield phrase(
            "Parts out of tolerance: {count}. They are still bad, even if an index is 1 or more.",
            count=sample.outside,
        )
    if hidden := hidden_by_means(sample):
        yield hidden
    count = len(sizes_of(worst.grouping, len(worst.values)))
    if sample.baseline and sample.baseline > count:
        yield phrase(
            "The baseline is {baseline} subgroups, but there are only {count}.",
            baseline=sample.baseline,
            count=count,
        )


def hidden_by_means(sample: BatchValues) -> Text | None:
    """Counts the parts with a point outside, if what is judged does not show them all."""
    count = sample.outcomes.with_point_outside if sample.outcomes else 0
    if count <= (sample.outside or 0):
        return None
    return phrase("Parts with a point outside the zone: {count}.", count=count)
