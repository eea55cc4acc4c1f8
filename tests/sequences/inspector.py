"""A person at a window, who does each thing twice: in the program, and in the model.

From the screen they take only the step, the question and the number that a part was given. Whether
a value must be stored or refused, and all that follows from it, is for the model to say.
"""

import time
from contextlib import contextmanager, nullcontext
from itertools import cycle

import pytest

from daq.archive.protocol import Cover
from daq.bench.readings import GaugeEvent
from daq.bench.signals import Press, Sample
from daq.errors import InputError
from daq.files.table_file import parse_table
from daq.files.table_hints import Hints
from daq.language import Text
from daq.plans.steps import Action
from daq.workflows.inspecting import Inspecting
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.tables.parts_file import parts_in
from daq.workflows.tables.saving_parts import save_parts
from daq.workflows.view import Pending, Tone
from tests.sequences.lab import INSTRUMENTS, Aim, as_written, open_archive, sent_by, table_of
from tests.sequences.model import CLOSED, NEW, ZERO, Sheet, Step

BATCH = "lot"
_COVER = Cover(batch=BATCH)
_JAWS_OPEN = 24_000
_MOST_PRESSES = 16


class Inspector:
    def __init__(self, lab, path, batch, plan):
        self.lab, self.batch, self.plan = lab, batch, plan
        self.archive = open_archive(path)
        self.window = None

    # Sittings.

    def carry_on(self):
        window = Inspecting(self.archive, self.lab.plans[self.plan], _COVER, self.lab.catalogue)
        self._sit_at(window, Sheet(self.plan))

    def resume(self, sheet, protocol_id):
        recording = Recording.resumed(self.archive, protocol_id)
        self._sit_at(Measuring(recording, self.lab.catalogue), sheet)

    def quit(self, killed):
        """Ends the program, so that nothing of this sitting is remembered."""
        if isinstance(self.window, Inspecting) and not killed and not self.is_overtaken:
            self.window.leave()
            self.batch.drop_if_unused(self.sheet)
        self.archive.close()
        self.archive, self.window = open_archive(self.archive.path), None

    def come_back(self):
        """Makes sure of a window that can be worked in. One that is overtaken refuses values."""
        if self.window and self.is_overtaken:
            self.type(Aim.GOOD)
            self.quit(killed=True)
        if not self.window:
            self.carry_on()
        return self

    @property
    def is_overtaken(self):
        """Whether the other inspector has resumed this run, and added to it."""
        return self._seen != _state_of(self.sheet)

    # The screen.

    @property
    def step(self):
        """The step on the screen, or None at the conclusion."""
        if (shown := self.window.view().step) is None:
            return None
        [size] = [one for one in self.sheet.plan.sizes if one.name == shown.characteristic]
        return Step(size, ZERO if shown.action is Action.ZERO else shown.point)

    @property
    def question(self):
        return self.window.view().question

    @property
    def takes_values(self):
        return self.step is not None and not self.question and not self.is_overtaken

    # Values.

    def type(self, aim):
        with self._sending(aim) as value:
            if self.takes_values and self.step.point is ZERO:
                # A zero is typed off the gauge, which a live one must not contradict.
                self._show(value)
            self.window.type("no go" if value is None else as_written(self._aimed_step, value))

    def press(self, aim, *, wrong_gauge=False):
        """Presses a gauge's data button."""
        wrong_gauge |= self._instrument is None
        gauge = next(one for one in INSTRUMENTS if (one == self._instrument) != wrong_gauge)
        sheet = self.sheet
        entries = len(sheet.entries)
        with self._sending(aim, wrong_gauge=wrong_gauge) as value:
            self.window.hear(self.lab.connection(gauge), Press(sent_by(gauge, value or 0)))
            if held := not wrong_gauge and self.takes_values and self._is_held_back():
                self.window.repeat()
        stored = sheet.entries[entries:]
        self._pressed[gauge] = stored[0] if stored and not held else None

    def take(self, aim):
        """Puts the gauge on the part, and presses Enter. That also keeps a slip, or concludes."""
        if not self.takes_values:
            with self._going_on():
                self.window.take()
            return
        with self._sending(aim, wrong_gauge=self._instrument is None) as value:
            if self._instrument:
                self._show(value)
            self.window.take()

    def finish_part(self, send, aims):
        """Goes through the rest of the part with good zeros, and these aims for its points."""
        sheet, aims = self.sheet, cycle(aims)
        for _press in range(_MOST_PRESSES):
            if not self.takes_values:
                self.take(Aim.GOOD)
            elif self._instrument is None:
                self.type(next(aims))
            else:
                send(self, Aim.GOOD if self.step.point is ZERO else next(aims))
            if sheet.status == CLOSED:
                return
        pytest.fail("The part does not close.")

    # Other keys.

    def skip(self):
        sheet, step = self.sheet, self.step
        with self._going_on():
            self.window.skip()
            if step in sheet.plan.points + sheet.plan.zero_steps and not sheet.is_done(step):
                self.batch.enter(sheet, step, None)

    def ask_for_zero(self):
        """Says whether there is a zero to check here."""
        size = self._aimed_step.size
        with nullcontext() if size.instrument else self._refused():
            self.window.check_zero()
        assert (self.step == Step(size, ZERO)) == bool(size.instrument)
        return bool(size.instrument)

    def undo(self):
        with self._withdrawing(self._last_entry):
            self.window.undo()

    def cancel_from_gauge(self, gauge):
        """The gauge's own key takes back only the reading that its button has just sent."""
        last, pressed = self._last_entry, self._pressed.pop(gauge, None)
        with self._withdrawing(last if last and last.is_reading and last is pressed else None):
            self.window.hear(self.lab.connection(gauge), GaugeEvent("cancel", Text("Cancelled.")))

    def close(self):
        if self.sheet.is_begun:
            self.window.close()
            self._close_sheet()

    def name_part(self, serial, again):
        """Gives the part a serial number. A reading that comes at either question is refused."""
        if not isinstance(self.window, Inspecting):
            return
        self.window.ask_serial()
        if self.sheet.is_begun:
            assert self.question is not Pending.SERIAL
            return
        self.type(Aim.GOOD)
        self.window.type(serial)
        if self.sheet.status != NEW and self.sheet.serial == serial:
            return
        known = self.batch.parts_called(self.sheet.plan, serial)
        self._rename(serial, again=False)
        assert self.question is (Pending.SAME_PART if known else None)
        if not known:
            return
        self.press(Aim.GOOD)
        if again:
            self.window.repeat()
        if again and len(known) == 1:
            self._rename(serial, again=True)
        else:
            # Of several parts with one number, the program must not choose one.
            assert self.question is Pending.SAME_PART
            self.window.take()

    def load_table(self, rows, again):
        """Saves a table of parts, whole or not at all. A row is a serial number and its values."""
        plan, batch = self.plan, self.batch
        # A row with no serial is in doubt if it lies on a limit, so the inspector vouches for it.
        unnumbered = frozenset(line for line, row in enumerate(rows, start=2) if row[0] is None)
        table = parse_table(table_of(plan, rows).encode(), "parts.csv", Hints(keep=unnumbered))
        parts = parts_in(table, self.lab.plans[plan])
        saved = save_parts(self.archive, self.lab.plans[plan], _COVER, parts, again=again)
        # A known serial number needs `again`, and even then must name only one part.
        most = max(len(batch.parts_called(plan, serial)) for serial, _values in rows)
        if most > (1 if again else 0):
            with pytest.raises(InputError, match=r"already has|Several parts"):
                list(saved)
            return
        sheets = [Sheet(plan, serial, batch.part_meant(plan, serial, again)) for serial, _ in rows]
        for sheet, (_serial, values), protocol in zip(sheets, rows, saved, strict=True):
            if sheet.serial is None:
                batch.give_number(sheet, protocol.summary.cover.part)
            for step, value in zip(plan.points, values, strict=True):
                batch.enter(sheet, step, value)
            batch.close(sheet)

    # Keeping the model in step.

    def _sit_at(self, window, sheet):
        self.window, self._pressed = window, {}
        self._turn_to(sheet)

    def _turn_to(self, sheet, previous=None):
        self.sheet, self._seen = sheet, _state_of(sheet)
        # The last part can be taken up again only until something is done on the next.
        self._previous = previous

    @property
    def _aimed_step(self):
        return self.step or self.sheet.plan.points[-1]

    @property
    def _instrument(self):
        return self._aimed_step.size.instrument

    @property
    def _last_entry(self):
        """Between parts it is the last part's, unless that has been voided."""
        if self._previous:
            return self._previous.last if self._previous.status == CLOSED else None
        return self.sheet.last

    def _show(self, value):
        """Opens the jaws, and lets the gauge settle on this value."""
        gauge = self._instrument
        for shown in [_JAWS_OPEN, *[value] * 4]:
            sample = Sample(sent_by(gauge, shown), time.monotonic())
            self.window.hear(self.lab.connection(gauge), sample)

    def _is_held_back(self):
        """A gauge that may still be on the last part has its value questioned, on the screen."""
        view = self.window.view()
        assert view.remark.refuses_value or not view.awaits_confirmation
        return view.awaits_confirmation

    @contextmanager
    def _sending(self, aim, *, wrong_gauge=False):
        """Gives the value to send. It must then be refused on the screen, or else stored."""
        step = self._aimed_step
        # With no instrument there is no range, and only words can be absurd.
        value = None if aim is Aim.ABSURD and not self._instrument else aim.at(step)
        if self.takes_values and aim is not Aim.ABSURD and not wrong_gauge:
            with self._going_on():
                yield value
                assert not self.window.view().remark.refuses_value
                self.batch.enter(self.sheet, step, value)
        else:
            with self._refused():
                yield value

    @contextmanager
    def _refused(self):
        earlier = self.window.view().remark
        yield
        remark = self.window.view().remark
        assert remark is not earlier
        assert remark.tone is Tone.BAD
        assert str(remark.text)

    @contextmanager
    def _going_on(self):
        """Follows an intent that may number the part, and may close it if every step is done."""
        recording, sheet = self.window.recording, self.sheet
        yield
        if sheet.status != NEW:
            if sheet.serial is None:
                self.batch.give_number(sheet, recording.cover.part)
            self._turn_to(sheet)
        if recording.run.progress.closed:
            assert sheet.is_complete
            self._close_sheet()

    def _close_sheet(self):
        self.batch.close(self.sheet)
        self._turn_to(self.sheet.following(), previous=self.sheet)
        if not isinstance(self.window, Inspecting):
            self.window = None

    @contextmanager
    def _withdrawing(self, entry):
        """Follows an intent that must take this entry back or, with none, be refused."""
        if entry is None:
            with self._refused():
                yield
            return
        yield
        sheet = self.batch.reopen(self._previous) if self._previous else self.sheet
        self.batch.undo(sheet)
        self._turn_to(sheet)
        assert self.step == entry.step

    def _rename(self, serial, *, again):
        part = self.batch.part_meant(self.sheet.plan, serial, again)
        self.batch.drop_if_unused(self.sheet)
        self._turn_to(self.sheet.following(serial=serial, part=part), self._previous)


def _state_of(sheet):
    return sheet.status, len(sheet.entries), len(sheet.standing)
