"""What a batch should hold, worked out with none of the program's code. Values are in micrometres.

The model knows nothing of windows, of gauges or of quitting: only what was done, and in what order.
"""

from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count
from typing import NamedTuple

from tests.sequences.kinds import INCOMPLETE, INCONCLUSIVE, PASS, VERDICTS, Found, Size

NEW, OPEN, CLOSED, VOID = "new", "open", "closed", "void"
# The point of a step that checks the zero.
ZERO = None


def worst(verdicts):
    return max(filter(None, verdicts), key=VERDICTS.index, default=INCOMPLETE)


class Step(NamedTuple):
    size: Size
    point: int | None


class Plan(NamedTuple):
    name: str
    sizes: tuple[Size, ...]

    @property
    def points(self):
        return [Step(size, point) for size in self.sizes for point in range(size.points)]

    @property
    def zero_steps(self):
        return [Step(size, ZERO) for size in self.sizes if size.has_zero_step]

    def verdicts(self, values, is_in_doubt=lambda size: False):
        """Judges each characteristic in turn. `values` are keyed by their steps."""
        above = {}
        for size in self.sizes:
            own = {step.point: value for step, value in values.items() if step.size == size}
            verdict = size.verdict(own, is_in_doubt(size), above)
            above[size.name] = Found(own, is_in_doubt(size), verdict)
        return [one.verdict for one in above.values()]

    def __repr__(self):
        return f"<{self.name}>"


@dataclass(eq=False)
class Entry:
    """A reading, a zero check or, with no value, a skip."""

    step: Step
    value: int | None
    at: int
    undone: bool = False

    @property
    def is_reading(self):
        return self.value is not None and self.step.point is not ZERO

    @property
    def is_check(self):
        """A check that was undone does not count."""
        return self.value is not None and self.step.point is ZERO and not self.undone

    @property
    def failed(self):
        return self.is_check and abs(self.value) > 1


def is_next_to_failure(reading, entries):
    """Whether its instrument failed the check just before it or just after it, of these."""
    instrument = reading.step.size.instrument
    checks = [one for one in entries if one.is_check and one.step.size.instrument == instrument]
    before = [one for one in checks if one.at < reading.at]
    after = [one for one in checks if one.at > reading.at]
    return any(one.failed for one in before[-1:] + after[:1])


@dataclass(eq=False)
class Sheet:
    """One protocol. Sheets are of one part if they share `part`, whatever their serial numbers."""

    plan: Plan
    # None until the program has given it a number.
    serial: str | None = None
    part: object = field(default_factory=object)
    status: str = NEW
    closed_as: str | None = None
    # All that it has ever held, what of that still stands, and what came from the part before.
    entries: list[Entry] = field(default_factory=list)
    standing: list[Entry] = field(default_factory=list)
    carried: list[Entry] = field(default_factory=list)

    @property
    def has_readings(self):
        return self.is_begun if self.status == VOID else any(one.is_reading for one in self.entries)

    @property
    def is_begun(self):
        """Whether it has a reading that has not been undone."""
        return any(one.is_reading for one in self.standing)

    @property
    def is_complete(self):
        return all(map(self.is_done, self.plan.points + self.plan.zero_steps))

    @property
    def last(self):
        """The entry that an undo would take back, if there is one."""
        own = [one for one in self.standing if one not in self.carried]
        return own[-1] if own else None

    def is_done(self, step):
        return any(one.step == step for one in self.standing)

    def readings(self, size):
        found = [one for one in self.standing if one.is_reading and one.step.size == size]
        return sorted(found, key=lambda one: one.step.point)

    def values(self, size):
        return [one.value for one in self.readings(size)]

    def following(self, **identity):
        """Makes the next part's sheet. It has what each zero step came to, even a failure."""
        carried = []
        for step in self.plan.zero_steps:
            checks = [one for one in self.entries if one.step == step and one.is_check]
            failure = [one for one in checks[-1:] if one.failed]
            carried += failure or [one for one in self.standing if one.step == step]
        carried.sort(key=lambda one: one.at)
        standing = [one for one in carried if not one.failed]
        return Sheet(self.plan, entries=[*carried], standing=standing, carried=carried, **identity)


class Report(NamedTuple):
    counted: list[Sheet]
    replaced: list[Sheet]
    left_out: list[Sheet]
    verdict: str


class Batch:
    def __init__(self):
        # Both are in the order in which they came.
        self.sheets, self.entries = [], []
        self._clock = count()

    # What people do.

    def enter(self, sheet, step, value):
        """Adds a reading, a check or a skip, in place of what the plan's step had."""
        entry = Entry(step, value, next(self._clock))
        self._begin(sheet)
        self.entries.append(entry)
        sheet.entries.append(entry)
        if step in sheet.plan.points + sheet.plan.zero_steps:
            sheet.standing = [one for one in sheet.standing if one.step != step]
        # A failed check does not settle its step, and cannot be undone.
        if not entry.failed:
            sheet.standing.append(entry)
        self._void_doubted_passes()
        return entry

    def undo(self, sheet):
        sheet.last.undone = True
        sheet.standing.remove(sheet.last)
        self._void_doubted_passes()

    def close(self, sheet):
        sheet.status, sheet.closed_as = CLOSED, self.judge(sheet)

    def reopen(self, sheet):
        """Voids a closed sheet, and gives a copy of it to go on with."""
        copy = replace(sheet, status=NEW, entries=[*sheet.entries], standing=[*sheet.standing])
        self.void(sheet)
        self._begin(copy)
        return copy

    def void(self, sheet):
        sheet.status = VOID

    def drop_if_unused(self, sheet):
        if sheet.status == OPEN and not sheet.is_begun:
            self.void(sheet)

    def give_number(self, sheet, serial):
        """The program may count as it likes, but never to a number that is in use."""
        assert not self._bearing(sheet.plan, serial), f"{serial} was given out twice"
        sheet.serial = serial

    # What follows from it.

    def parts_called(self, plan, serial):
        """The parts that bear this serial number, but for those whose sheets are all void."""
        return {one.part for one in self._bearing(plan, serial) if one.status != VOID}

    def part_meant(self, plan, serial, again):
        """A serial number starts a new part, unless `again` or its sheets are all void."""
        if known := self.parts_called(plan, serial):
            return known.pop() if again else object()
        void = self._bearing(plan, serial)
        return void[-1].part if void else object()

    def is_in_doubt(self, sheet, size):
        return any(
            is_next_to_failure(reading, entries)
            for reading in sheet.readings(size)
            for entries in (self.entries, sheet.entries)
        )

    def verdicts(self, sheet):
        values = {one.step: one.value for one in sheet.standing if one.is_reading}
        return sheet.plan.verdicts(values, partial(self.is_in_doubt, sheet))

    def judge(self, sheet):
        """The verdict that the sheet would get if it were closed now."""
        return worst(self.verdicts(sheet))

    def verdict(self, sheet):
        if sheet.status == OPEN:
            return worst([self.judge(sheet), INCOMPLETE])
        return sheet.closed_as if sheet.status == CLOSED else None

    def report(self, plan):
        sheets = [one for one in self.sheets if one.plan == plan]
        closed = [one for one in sheets if one.status == CLOSED]
        left_out = [one for one in sheets if one.status != CLOSED and one.has_readings]
        latest = {}
        for sheet in sheets:
            had_passed = sheet.part in latest and latest[sheet.part].closed_as == PASS
            if sheet.status == CLOSED:
                latest[sheet.part] = sheet
            elif sheet.status == OPEN and sheet.has_readings and had_passed:
                # A pass lapses as soon as its part is being measured again. A fail does not.
                del latest[sheet.part]
        counted = [one for one in closed if latest.get(one.part) is one]
        verdicts = [self.verdict(one) for one in counted + left_out if one.status != VOID]
        # A part that has lost its pass, and has no verdict since, bars the batch's pass.
        if any(self._is_doubted_pass(one) and one.part not in latest for one in left_out):
            verdicts.append(INCONCLUSIVE)
        replaced = [one for one in closed if one not in counted]
        return Report(counted, replaced, left_out, worst(verdicts))

    def _begin(self, sheet):
        if sheet.status == NEW:
            sheet.status = OPEN
            self.sheets.append(sheet)

    def _bearing(self, plan, serial):
        """A void sheet on which nothing was measured bears no number."""
        named = [one for one in self.sheets if (one.plan, one.serial) == (plan, serial)]
        return [one for one in named if one.status != VOID or one.has_readings]

    def _is_doubted_pass(self, sheet):
        return sheet.closed_as == PASS and self.judge(sheet) != PASS

    def _void_doubted_passes(self):
        for sheet in self.sheets:
            if sheet.status == CLOSED and self._is_doubted_pass(sheet):
                self.void(sheet)
