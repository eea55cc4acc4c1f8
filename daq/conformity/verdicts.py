"""The decision rules."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum

from daq.errors import InputError
from daq.standards.zones import Placement, Tolerance


class Verdict(StrEnum):
    """The decision on a value or a part. The members are strings, listed from best to worst.

    Every member is true as a condition, so compare a verdict with `Verdict.PASS`.

    Attributes:
        PASS: The part is within its limits, and nothing is in doubt.
        INCONCLUSIVE: A value is too near a limit for the instrument, or something else is in
            doubt, such as the instrument's calibration.
        INCOMPLETE: Not every point has been measured.
        FAIL: A value is outside the limits.
    """

    PASS = "pass"
    INCONCLUSIVE = "inconclusive"
    INCOMPLETE = "incomplete"
    FAIL = "fail"


_VERDICTS, _PLACEMENTS = list(Verdict), list(Placement)


class Rule(StrEnum):
    AUTO = "auto"
    SIMPLE = "simple"
    GUARDED = "guarded"


@dataclass(frozen=True, slots=True)
class Judged:
    """One value and its verdict. With no error limit, the zone alone has decided."""

    value: Decimal
    error_limit: Decimal | None
    placement: Placement
    verdict: Verdict
    guarded: bool
    borderline: bool | None

    def in_doubt(self) -> "Judged":
        return replace(self, verdict=Verdict.INCONCLUSIVE) if self.verdict is Verdict.PASS else self


@dataclass(frozen=True, slots=True)
class Criterion:
    """A tolerance, with the decision rule and the permissible error that go with it."""

    tolerance: Tolerance
    rule: Rule
    permissible_error: Decimal

    def suits(self, error_limit: Decimal) -> bool:
        return error_limit <= self.permissible_error

    def guards(self, error_limit: Decimal | None) -> bool:
        if error_limit is None:
            if self.rule is Rule.GUARDED:
                raise InputError("The guarded rule needs an error limit: name an instrument.")
            return False
        return self.rule is Rule.GUARDED or (self.rule is Rule.AUTO and not self.suits(error_limit))

    def leaves_room(self, error_limit: Decimal) -> bool:
        """Whether any value lies inside the zone by this error limit."""
        zone = self.tolerance.zone
        return zone.upper is None or error_limit * len(zone.limits) <= abs(zone.width)

    def judge(self, value: Decimal, error_limit: Decimal | None) -> Judged:
        zone = self.tolerance.zone
        margin = zone.margin(value)
        guarded = self.guards(error_limit)
        guard_band = error_limit if guarded and error_limit else 0
        if margin >= guard_band:
            verdict = Verdict.PASS
        elif margin < -guard_band:
            verdict = Verdict.FAIL
        else:
            verdict = Verdict.INCONCLUSIVE
        borderline = None if error_limit is None else abs(margin) <= error_limit
        return Judged(value, error_limit, zone.place(value), verdict, guarded, borderline)


def worst_verdict(verdicts: Iterable[Verdict | None]) -> Verdict | None:
    """The worst of the verdicts. None, for what had no limits, is ignored."""
    return max(filter(None, verdicts), key=_VERDICTS.index, default=None)


def worst_placement(placements: Iterable[Placement]) -> Placement | None:
    return max(placements, key=_PLACEMENTS.index, default=None)
