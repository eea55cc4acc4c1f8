"""A batch being inspected by someone who may give its parts their serial numbers."""

from msgspec.structs import replace

from daq.archive.store import Archive
from daq.bench.catalogue import Catalogue
from daq.bench.readings import looks_like_reading
from daq.errors import InputError
from daq.language import phrase
from daq.workflows import refusals
from daq.workflows.measuring import Measuring
from daq.workflows.part_sequence import PartSequence
from daq.workflows.recording import Recording
from daq.workflows.view import ABOUT_SERIAL, Pending, Remark, Tone


class Inspecting(PartSequence):
    """Adds the intents that ask for a serial number, give it, or answer a question about it."""

    @property
    def can_withdraw_question(self) -> bool:
        """Whether a serial number is asked for that the batch can do without."""
        is_required = (self._asks_serials or self.needs_serial) and not self._was_filled
        return self._question in ABOUT_SERIAL and not is_required

    def ask_serial(self) -> None:
        """Asks for this part's serial number, which is how a part is called back."""
        with self._answering():
            if self.in_mid_part:
                raise InputError(
                    "A serial number can be given only before a part is measured. Finish this "
                    "part first."
                )
            self._require_no_unsaved_sweep()
            self._watch.armed, self._watch.sweep = False, None
            self._ask_for_serial()
            self._remark = Remark()

    def take(self) -> None:
        if self._question in (None, Pending.SLIP):
            super().take()
            return
        with self._answering():
            if self._question is Pending.SERIAL and not self.recording.numbered:
                self._name_part(self.recording.cover.part)
            elif self._question is Pending.SERIAL and self.needs_serial:
                raise refusals.only_voided_places(self.waiting)
            else:
                self._unnamed = None
                self._go_to(self._step)
                self._remark = Remark()

    def type(self, text: str) -> None:
        """Takes a serial number if one is awaited, but never takes a stray reading for one."""
        if self._question not in ABOUT_SERIAL or looks_like_reading(text):
            super().type(text)
            return
        with self._answering(text.strip()):
            self._name_part(text.strip())

    def repeat(self) -> None:
        if self._question is not Pending.SAME_PART:
            super().repeat()
            return
        with self._answering():
            self._begin(self.recording.cover.part, again=True)
            replaces = phrase("The new protocol replaces the earlier one. Both are kept.")
            self._remark = Remark(replaces, Tone.DOUBT)

    def cancel(self) -> bool:
        """Also withdraws a request for the serial number, unless this part must have one."""
        if not self.can_withdraw_question:
            return super().cancel()
        with self._answering():
            self._unnamed = None
            if self._question is Pending.SAME_PART:
                cover = replace(self.recording.cover, part=self._log.unused_serial())
                self._start(cover, self._set_up(), numbered=True)
            self._go_to(self._step)
        return True


def resume(archive: Archive, id_start: str, catalogue: Catalogue, pace_s: float = 0) -> Measuring:
    """Carries on an open protocol and, if it is a part of a batch, that batch too."""
    protocol = archive.load(id_start)
    plan, cover = protocol.plan, protocol.summary.cover
    if cover.batch and not (plan.is_series or plan.is_gauge_study):
        return Inspecting(archive, plan, cover, catalogue, pace_s=pace_s, resumed=protocol)
    return Measuring(Recording.resumed(archive, id_start), catalogue, pace_s=pace_s)
