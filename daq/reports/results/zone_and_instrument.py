"""A conclusion's two findings: what the zone says, and whether the instrument can confirm it."""

from collections.abc import Sequence

from daq.conformity.judgement import Judgement
from daq.conformity.verdicts import Verdict, worst_placement
from daq.language import N_, _
from daq.plans.results import Result
from daq.standards.zones import Placement

_OF_A_PART = {
    Placement.GOOD: N_("By the tolerance zone, the part is good."),
    Placement.REWORK: N_("By the tolerance zone, the part is not good, but can be reworked."),
    Placement.OUT: N_("By the tolerance zone, the part is not good."),
    Placement.SCRAP: N_("By the tolerance zone, the part is scrap."),
}
# By the state of the GO end, where both ends lie in their zones.
_OF_A_FIT_GAUGE = {
    "new": N_("By the tolerance zones, this is a working gauge."),
    "worn": N_("By the tolerance zones, this is a working gauge, though worn."),
    "acceptance": N_("By the tolerance zones, this is an acceptance gauge, too worn for work."),
    None: N_("By the tolerance zones, the gauge is fit."),
}


def two_findings(
    results: Sequence[Result], verdict: Verdict | None, *, beside_reasons: bool = False
) -> list[str]:
    """Gives none where the zones do not settle the part: it is unfinished, or failed a check.

    With `beside_reasons`, it leaves out what the results' own reasons say.
    """
    judgements = [one.judgement for one in results if one.judgement]
    worst = worst_placement(one.placement for one in judgements if one.placement)
    unsettled = verdict in (None, Verdict.INCOMPLETE, Verdict.FAIL)
    if worst is None or (worst is Placement.GOOD and unsettled):
        return []
    if worst is Placement.GOOD and any(one.rows_outside for one in results):
        if all(one.is_gauge_end for one in results):
            return [
                _("By its worst reading the gauge is unfit, though its mean lies in the zone."),
                _("Do not use it unless measuring it again shows that reading to be a slip."),
            ]
        if beside_reasons:
            return []
        return [
            _("The result lies in the tolerance zone, but not every reading does."),
            _("So it cannot be confirmed."),
        ]
    deciding = [one for one in judgements if one.placement is worst]
    hides_near = any(map(_mean_hides_near_point, results))
    by_instrument = _by_the_instrument(deciding, worst, verdict, hides_near=hides_near)
    troubled = [one for one in results if one.is_troubled]
    rest = [one for one in troubled if not one.can_be_reworked]
    if worst is Placement.REWORK and 0 < len(rest) < len(troubled):
        names = _named([one for one in troubled if one.can_be_reworked])
        by_zone = _("By the tolerance zone, the defect in {names} can be reworked.", names=names)
        caveat = _(
            "Whether the whole part can be saved also depends on {names}.", names=_named(rest)
        )
        return [by_zone, by_instrument, *[caveat] * (not beside_reasons)]
    return [_by_the_zone(results, worst), by_instrument]


def _named(results: Sequence[Result]) -> str:
    return ", ".join(_("“{title}”", title=one.title) for one in results)


def _mean_hides_near_point(result: Result) -> bool:
    """Whether a point that went into a mean is within the error limit of a limit."""
    if not ("mean" in result.extras and (judgement := result.judgement) and judgement.error_limit):
        return False
    values = (row.value for row in result.rows if row.value is not None)
    return any(judgement.criterion.judge(one, judgement.error_limit).borderline for one in values)


def _by_the_zone(results: Sequence[Result], worst: Placement) -> str:
    if not all(one.is_gauge_end for one in results):
        return _(_OF_A_PART[worst])
    if worst is not Placement.GOOD:
        return _("By the tolerance zones, the gauge is unfit.")
    states = {one.extras["state"] for one in results} - {None}
    return _(_OF_A_FIT_GAUGE[states.pop() if len(states) == 1 else None])


def _by_the_instrument(
    judgements: Sequence[Judgement], worst: Placement, verdict: Verdict | None, *, hides_near: bool
) -> str:
    """Says whether the instrument confirms what the zone shows.

    A good part needs every value confirmed. For a bad one, one value is enough.
    """
    values = [(one, value) for one in judgements for value in one.judged]
    values = [(one, value) for one, value in values if value.placement is worst]
    unsure = [(one, value) for one, value in values if not one.confirms(value)]
    is_good = worst is Placement.GOOD
    is_sure = not unsure if is_good else len(unsure) < len(values)
    near = [value.borderline for one, value in values if one.confirms(value)]
    is_decided = is_sure and verdict in (Verdict.PASS, Verdict.FAIL)
    if is_decided and (hides_near or any(near) if is_good else all(near)):
        return _(
            "The instrument is accurate enough for this tolerance, but a value lies nearer to a "
            "limit than its error."
        )
    if is_decided:
        return _("The instrument is accurate enough to confirm this.")
    if is_sure or all(one.doubted for one, _value in unsure):
        return _("This cannot be confirmed while the measurement is in doubt.")
    judgement, value = next(pair for pair in unsure if not pair[0].doubted)
    if value.error_limit is None:
        return _("The instrument's error is not known, so this is not confirmed.")
    error = judgement.criterion.tolerance.unit.show_small(value.error_limit)
    if is_good and not judgement.criterion.leaves_room(value.error_limit):
        return _(
            "This instrument cannot confirm it: an error of ±{error} covers the whole zone.",
            error=error,
        )
    return _(
        "This instrument cannot confirm it: an error of ±{error} reaches across the limit.",
        error=error,
    )
