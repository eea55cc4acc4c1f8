"""Which readings a failed zero check puts in doubt. A check belongs to its instrument."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from datetime import datetime
from typing import Any, NamedTuple

from daq.language import Text
from daq.plans.characteristic import Characteristic
from daq.plans.plan import Plan
from daq.plans.steps import Action
from daq.runs.events import Progress, Taken, ZeroChecked


class Reach(NamedTuple):
    """The time in which a failure outside a run's batch puts that run's readings in doubt."""

    since: datetime
    until: datetime
    reason: Text

    def covers(self, taken: Taken) -> bool:
        return self.since <= taken.at <= self.until


class Check(NamedTuple):
    """A zero check, apart from the run that it was made in."""

    at: datetime
    instrument: str
    # What the instrument was zeroed on, such as a stack of blocks.
    setting: Hashable
    passed: bool
    # Only a failure outside the batch has this.
    reach: Reach | None = None


def checks_made(plan: Plan, progress: Progress) -> Iterator[tuple[Check, bool]]:
    """Lists the checks made in this run, each with whether it was undone afterwards."""
    for number, check in _checks(plan, progress).items():
        if not progress.checks[number].carried:
            yield check, number in progress.undone


def doubted_readings(
    plan: Plan,
    progress: Progress,
    characteristic: Characteristic,
    taken: Mapping[int, Taken],
    batch_checks: Collection[Check] = (),
) -> set[int]:
    """Finds the readings whose instrument failed the check just before or just after them.

    `taken` is keyed by the events' numbers. The run's own checks are placed by those numbers, so
    that no clock can clear a doubt; the rest of the batch can be placed only by time.
    """
    own = {n: one for n, one in _checks(plan, progress).items() if n not in progress.undone}
    if all(one.passed for one in (*own.values(), *batch_checks)):
        return set()
    by_time = [(one.at, one) for one in {*own.values(), *batch_checks} if not one.reach]
    by_order = _next_to_failure(characteristic, own.items(), {number: number for number in taken})
    times = {number: event.at for number, event in taken.items()}
    from_elsewhere = doubts_from_elsewhere(characteristic, taken, batch_checks)
    return by_order | _next_to_failure(characteristic, by_time, times) | set(from_elsewhere)


def doubts_from_elsewhere(
    characteristic: Characteristic, taken: Mapping[int, Taken], checks: Iterable[Check]
) -> dict[int, Text]:
    """Finds the readings that a failure outside the batch puts in doubt, each with the reason."""
    return {
        number: check.reach.reason
        for check in sorted(checks, key=lambda one: one.at, reverse=True)
        if check.reach and check.instrument == instrument_key(characteristic)
        for number, event in taken.items()
        if check.reach.covers(event)
    }


def has_doubted_readings(plan: Plan, progress: Progress, batch_checks: Collection[Check]) -> bool:
    """Whether any reading that stands in this run is next to a failed check."""
    return any(
        doubted_readings(
            plan, progress, plan.characteristic_of(step), progress.taken(step.id), batch_checks
        )
        for step in plan.measuring_steps
    )


def around_failures(checks: Collection[Check]) -> set[Check]:
    """Keeps the failed checks and their neighbours. Only these decide what is doubted."""
    kept: set[Check] = set()
    for failure in (one for one in checks if not one.passed):
        of_instrument = [one for one in checks if one.instrument == failure.instrument]
        at_setting = [one for one in of_instrument if one.setting == failure.setting]
        for timeline in (of_instrument, at_setting):
            before = max((one.at for one in timeline if one.at < failure.at), default=failure.at)
            after = min((one.at for one in timeline if one.at > failure.at), default=failure.at)
            kept.update(one for one in timeline if before <= one.at <= after)
    return kept


def was_set_otherwise(
    plan: Plan, progress: Progress, characteristic: Characteristic, numbers: Iterable[int]
) -> bool:
    """Whether, at any of these events, the instrument had last been zeroed for another size."""
    if characteristic.reads_differences and characteristic.setting is None:
        return False
    checks = [
        (number, one.setting)
        for number, one in _checks(plan, progress).items()
        if one.instrument == instrument_key(characteristic) and number not in progress.undone
    ]
    last_settings = ([one for at, one in checks if at < number][-1:] for number in numbers)
    return bool(checks) and any(
        one != characteristic.setting for last in last_settings for one in last
    )


def lacks_zero_check(plan: Plan, progress: Progress, characteristic: Characteristic) -> bool:
    """Whether this one's readings count from a zero, and no check of it is on record."""
    own = (step for step in plan.steps if step.characteristic == characteristic.name)
    is_wanted = _rests_on_zero(characteristic) or any(step.action is Action.ZERO for step in own)
    return is_wanted and not _own_checks(plan, progress, characteristic)


def unplanned_checks_that_hold(plan: Plan, progress: Progress) -> list[ZeroChecked]:
    """Finds the last check of each instrument that the plan never checks, if it passed."""
    zero_steps = (step for step in plan.steps if step.action is Action.ZERO)
    planned = {instrument_key(plan.characteristic_of(step)) for step in zero_steps}
    last = {
        one.instrument: progress.checks[number]
        for number, one in _checks(plan, progress).items()
        if one.instrument not in planned and number not in progress.undone
    }
    return [one for one in last.values() if one.passed]


def _rests_on_zero(one: Characteristic) -> bool:
    """Whether a wrong zero would change the result. It cancels in a difference or a gauge study."""
    if one.reads_differences or one.tests_gauge:
        return one.setting is not None
    return one.instrument.has_zero if one.instrument else one.connection is not None


def _own_checks(plan: Plan, progress: Progress, characteristic: Characteristic) -> list[int]:
    """The event numbers of the checks of this instrument at this setting, except undone ones."""
    own = instrument_key(characteristic), characteristic.setting
    return [
        number
        for number, one in _checks(plan, progress).items()
        if (one.instrument, one.setting) == own and number not in progress.undone
    ]


def _checks(plan: Plan, progress: Progress) -> dict[int, Check]:
    found = {}
    for number, event in progress.checks.items():
        checked = plan.characteristic_of(plan.step(event.step))
        found[number] = Check(event.at, instrument_key(checked), checked.setting, event.passed)
    return found


def instrument_key(characteristic: Characteristic) -> str:
    return characteristic.instrument.id if characteristic.instrument else characteristic.name


def _next_to_failure(
    characteristic: Characteristic,
    checks: Iterable[tuple[Any, Check]],
    readings: Mapping[int, Any],
) -> set[int]:
    """Finds the readings that lie next to a failed zero check.

    Checks and readings come with their places, which are all numbers or all times.
    """
    of_instrument = [
        pair for pair in checks if pair[1].instrument == instrument_key(characteristic)
    ]
    # A check that holds on one stack of blocks does not make up for a failure on another.
    at_setting = [pair for pair in of_instrument if pair[1].setting == characteristic.setting]
    doubted = set()
    for timeline in (of_instrument, at_setting):
        places = sorted({place for place, _check in timeline})
        failures = {place for place, check in timeline if not check.passed}
        for number, place in readings.items():
            first, last = bisect_left(places, place) - 1, bisect_right(places, place)
            if failures.intersection(places[max(first, 0) : last + 1]):
                doubted.add(number)
    return doubted
