"""The verdict on one characteristic, with its reason in words."""

from collections.abc import Sequence
from decimal import Decimal

from msgspec import Struct

from daq.conformity.verdicts import Criterion, Judged, Verdict, worst_placement, worst_verdict
from daq.language import Text, phrase
from daq.standards.zones import Placement


class Judgement(Struct, frozen=True):
    """The verdict on the values of one characteristic. `daq.Judgement` describes the fields."""

    criterion: Criterion
    judged: tuple[Judged, ...]
    verdict: Verdict
    placement: Placement | None
    error_limit: Decimal | None
    instrument_suitable: bool | None
    borderline: bool | None
    reasons: tuple[Text, ...]
    doubted: bool = False

    @property
    def doubts(self) -> tuple[Text, ...]:
        """The reasons that are not about where a value lies, such as a lapsed calibration."""
        return self.reasons[bool(self.judged) :]

    def confirms(self, value: Judged) -> bool:
        """Tells whether the instrument can vouch for the side of the limits that a value lies on.

        Args:
            value: One of `judged`.

        Returns:
            False if the error limit is unknown, if anything is in doubt, or if the instrument is
            too coarse to decide this value. Otherwise True.
        """
        if value.error_limit is None or value.verdict is Verdict.INCONCLUSIVE or self.doubted:
            return False
        return value.guarded or self.criterion.suits(value.error_limit) or not value.borderline

    @property
    def parts(self) -> list[Judged]:
        """Each value as the verdict on a part of its own."""
        return [one.in_doubt() if self.doubted else one for one in self.judged]


def judge(
    criterion: Criterion,
    values: Sequence[tuple[Decimal, Decimal | None]],
    *,
    complete: bool = True,
    doubts: Sequence[Text] = (),
    of_mean: bool = False,
) -> Judgement:
    """Judge values, each with its error limit. Any doubt turns a pass into inconclusive."""
    judged = tuple(criterion.judge(value, error_limit) for value, error_limit in values)
    verdicts = [one.verdict for one in judged]
    reasons = [_reason(criterion, judged, of_mean=of_mean)] if judged else []
    if not (complete and judged):
        verdicts.append(Verdict.INCOMPLETE)
        reasons.append(phrase("Not every point has been measured."))
    if doubts:
        verdicts.append(Verdict.INCONCLUSIVE)
    error_limit = max((one.error_limit for one in judged if one.error_limit), default=None)
    return Judgement(
        criterion,
        judged,
        verdict=worst_verdict(verdicts) or Verdict.INCOMPLETE,
        placement=worst_placement(one.placement for one in judged),
        error_limit=error_limit,
        instrument_suitable=None if error_limit is None else criterion.suits(error_limit),
        borderline=None if error_limit is None else any(one.borderline for one in judged),
        reasons=(*reasons, *doubts),
        doubted=bool(doubts),
    )


def suitability(criterion: Criterion, error_limit: Decimal | None) -> Text:
    """Whether the instrument is accurate enough, and what follows for the verdict."""
    if error_limit is None:
        return phrase("No instrument is named, so the zone alone decides.")
    unit = criterion.tolerance.unit
    errors = {
        "limit": unit.show_small(error_limit),
        "permissible": unit.show_small(criterion.permissible_error),
    }
    if criterion.suits(error_limit):
        return phrase(
            "Accurate enough: error limit ±{limit}, permissible ±{permissible}.", **errors
        )
    if not criterion.guards(error_limit):
        return phrase("Too coarse: error limit ±{limit}, permissible ±{permissible}.", **errors)
    if not criterion.leaves_room(error_limit):
        return phrase(
            "Too coarse: error limit ±{limit}, permissible ±{permissible}. It can never pass "
            "this part.",
            **errors,
        )
    return phrase(
        "Too coarse: error limit ±{limit}, permissible ±{permissible}. Values near a limit are "
        "inconclusive.",
        **errors,
    )


def _reason(criterion: Criterion, judged: Sequence[Judged], *, of_mean: bool) -> Text:
    """Explains the deciding value: the one with the worst verdict that lies farthest out."""
    zone, unit = criterion.tolerance.zone, criterion.tolerance.unit
    worst = worst_verdict(one.verdict for one in judged)
    deciding = max(
        (one for one in judged if one.verdict is worst),
        key=lambda one: (one.placement is Placement.SCRAP, -zone.margin(one.value)),
    )
    if worst is Verdict.PASS and of_mean:
        if deciding.borderline:
            return phrase(
                "The mean is within the limits, though nearer to one than the error limit."
            )
        return phrase("The mean is within the limits.")
    if worst is Verdict.PASS:
        if deciding.borderline:
            return phrase("Within the limits, though nearer to one than the error limit.")
        return phrase("Within the limits.")
    if worst is Verdict.INCONCLUSIVE:
        return phrase(
            "{value} is too near a limit for this instrument to tell which side it is on.",
            value=unit.show_rounded(deciding.value, zone.limits),
        )
    excess = {
        "value": unit.show_rounded(deciding.value, zone.limits),
        "excess": unit.show_small(unit.rounded(-zone.margin(deciding.value))),
    }
    if zone.is_below(deciding.value):
        return phrase("{value} is {excess} above the upper limit.", **excess)
    return phrase("{value} is {excess} below the lower limit.", **excess)
