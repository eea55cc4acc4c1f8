"""What study mode asks about a bearing ring's readings: its extremes, its mean, the finding."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING

from daq.language import Text, join, phrase
from daq.plans.follow_ups import FINDING, as_worked, shown_readings, sizes_of
from daq.questions import readings
from daq.questions.answers import Slip
from daq.questions.bearings import half_sum_question
from daq.questions.question import Question
from daq.questions.topics import FollowUp, Secret, Taken

if TYPE_CHECKING:
    from daq.plans.kinds.bearing_ring.characteristic import BearingRing

LEAST, GREATEST = phrase("Least diameter"), phrase("Greatest diameter")


def ring_follow_ups(ring: "BearingRing", count: int) -> Iterator[FollowUp]:
    points = range(count)
    for key, title, end in (("least", LEAST, min), ("greatest", GREATEST, max)):
        yield FollowUp(key, title, points, partial(_extreme, ring, end), Secret.VALUES)
    yield FollowUp("mean", phrase("Mean diameter"), points, partial(_mean, ring))
    yield FollowUp("placement", FINDING, points, partial(_placement, ring))


def _extreme(ring: "BearingRing", end: Callable[..., Decimal], taken: Taken) -> Question:
    values = [point[0] for point in taken]
    other = ring.offset + min(values) + max(values) - end(values)
    slip = Slip(other, phrase("That is the other extreme. Mind the signs: −9 is less than −2."))
    prompt = phrase(
        "The block is {block}, and your readings are {readings}. What is this diameter?",
        block=ring.unit.show(ring.offset),
        readings=shown_readings(ring, values),
    )
    return readings.compared_size_question(prompt, ring.offset, end(values), ring.unit, slip)


def _mean(ring: "BearingRing", taken: Taken) -> Question:
    sizes = as_worked(sizes_of(ring, taken), ring.unit)
    return half_sum_question(min(sizes), max(sizes))


def _placement(ring: "BearingRing", taken: Taken) -> Question:
    sizes, unit = sizes_of(ring, taken), ring.unit
    zones = [
        (phrase("Mean diameters, of the ring and its sections"), ring.means(sizes), ring.limits)
    ]
    if ring.criterion:
        zones.append((phrase("Single diameters"), [min(sizes), max(sizes)], ring.criterion))
    given, judged = [], []
    for title, values, criterion in zones:
        zone = criterion.tolerance.zone
        found = readings.listed(values, unit, zone.limits)
        given += [Text("{title}: {found}.").fill(title=title, found=found)]
        given += [readings.stated_limits(zone, unit)]
        judged += [(value, zone) for value in values]
    return readings.placement_question(join(" ", given), judged, unit)
