"""Asks a gauge what its readings leave out: their unit, and whether it is holding a peak."""

import time
from collections.abc import Sequence
from contextlib import suppress

from msgspec.structs import replace

from drivers.conversation import Conversation
from drivers.driver import Driver
from drivers.messages import N_, Message, Notice, PortFault, Reading, quoted

_TRIES = 2
# A gauge that ignores the question of its mode so many times may have no modes.
_SILENCES_BELIEVED = 3
_ASK_AGAIN_S = 10
# The units that a gauge may mean by each word.
_MEANT_BY = {"mm": ("mm", "um"), "in": ("in", "mil")}


class Inquiry:
    """What is known of the gauge on an open port. One that cannot be asked is only observed."""

    def __init__(
        self,
        conversation: Conversation,
        given_unit: str | None,
        wait_s: float,
        *,
        may_ask: bool,
        unit_checked: bool = False,
    ) -> None:
        """`unit_checked` says that someone chose `given_unit` knowing that it was in doubt."""
        self._conversation, self._given_unit, self._wait_s = conversation, given_unit, wait_s
        self._unit_checked = unit_checked
        self._may_ask = may_ask and conversation.driver.unit_request is not None
        self.identity: str | None = None
        self.told_unit: str | None = None
        self._is_met = self._answers = self._has_modes = self._has_strange_unit = False
        # A gauge that has once answered is not trusted without its answers.
        self._has_answered = False
        self._hold: str | None = None
        self._is_mode_told = False
        self._last: Reading | None = None
        # How often it has ignored the question of its mode, and when it last did.
        self._mode_silences, self._silent_at = 0, 0.0

    @property
    def driver(self) -> Driver:
        """The dialect that the gauge has shown so far."""
        conversation = self._conversation
        return conversation.driver.dialect(self.identity, sends_lf=conversation.hears_lf)

    @property
    def assumes_unit(self) -> bool:
        """Whether a bare number is taken for millimetres, with nobody having said so."""
        return not (self._stated_unit or self.told_unit or self._is_unit_in_doubt)

    def meet(self, tries: int = 1) -> None:
        """Finds out what the gauge is, and which questions it answers."""
        if not self._may_ask:
            return
        self._answers = self._is_mode_told = False
        unit = self._ask(self.driver.unit_request, "unit", tries)
        if _is(unit, "damaged", "fragment", "parity_error"):
            unit = None
        self._is_met = self._answers = unit is not None
        self._has_answered |= self._answers
        self._note_unit(unit)
        self.identity = self._conversation.identify(self._wait_s) if unit else None
        mode = self._ask(self.driver.mode_request, "mode") if unit else None
        if unit:
            self._learn_of_modes(mode)
        self._last = None

    def explain(self, said: Sequence[Message], *, asked: bool = False) -> list[Message]:
        """Gives each reading its unit and its hold, or puts a notice in its place."""
        if asked and not said:
            # The plug may be on its way to another gauge.
            self._is_met = False
        if not self._conversation.driver.has_dialects:
            return list(said)
        had_hope = self._mode_silences < _SILENCES_BELIEVED
        told = [self._explained(one, asked) if isinstance(one, Reading) else one for one in said]
        if had_hope and self._mode_silences >= _SILENCES_BELIEVED:
            template = N_(
                "The gauge does not report its mode. Make sure that it is not holding a peak."
            )
            told.insert(0, Notice(b"", "mode_unknown", template))
        return told

    def _explained(self, reading: Reading, asked: bool) -> Message:
        # The peak may have been let go between the reading and the question.
        held_before = self._hold if asked else None
        if not self._catch_up(reading):
            template = N_("{data} is not taken: the gauge did not report its unit and mode.")
            return Notice(reading.raw, "unconfirmed", template, {"data": quoted(reading.raw)})
        unit = reading.unit or self._unit()
        if unit is None and self._is_unit_in_doubt and (self.told_unit or not self._stated_unit):
            return unit_unknown(reading.raw)
        hold = reading.hold or self._hold or held_before
        is_told = reading.mode_told or self._is_mode_told
        return replace(reading, unit=unit, hold=hold, mode_told=is_told)

    def _catch_up(self, reading: Reading) -> bool:
        """Asks what may have changed. False if a gauge that used to tell it does not."""
        with suppress(PortFault):
            if not self._is_met:
                self.meet(_TRIES)
                if self._has_answered and not self._is_met:
                    return False
                self._is_met = True
            # The mm/inch button changes the number of decimals.
            elif self.told_unit and not (
                self._last and self._last.value.same_quantum(reading.value)
            ):
                if not _is(unit := self._ask(self.driver.unit_request, "unit"), "unit", "garbled"):
                    return False
                self._note_unit(unit)
            self._last = reading
            if self._mode_silences:
                return self._ask_ignored_question()
            # By a second try the mode may have changed, so its answer would prove nothing.
            mode = self._ask(self.driver.mode_request, "mode", 1) if self._has_modes else None
            self._note_mode(mode)
            return not self._has_modes or _is(mode, "mode", "garbled")
        return False

    def _ask_ignored_question(self) -> bool:
        """Asks for the mode again. False while its silence may be only lost answers."""
        is_believed = self._mode_silences >= _SILENCES_BELIEVED
        if not is_believed or time.monotonic() - self._silent_at >= _ASK_AGAIN_S:
            self._learn_of_modes(self._ask(self.driver.mode_request, "mode", tries=1))
        return not 0 < self._mode_silences < _SILENCES_BELIEVED

    def _learn_of_modes(self, answer: Notice | None) -> None:
        # An error other than a refusal says no more of its modes than silence does.
        if _is(answer, "mode", "garbled", "damaged", "bad_request"):
            self._has_modes, self._hold = _is(answer, "mode", "garbled", "damaged"), None
            self._mode_silences = 0
            self._note_mode(answer)
        elif self.driver.mode_request and not self._has_modes:
            self._mode_silences, self._silent_at = self._mode_silences + 1, time.monotonic()

    @property
    def _is_unit_in_doubt(self) -> bool:
        return self.driver.unit_in_doubt or self._has_strange_unit

    @property
    def _stated_unit(self) -> str | None:
        """The first release's probe saved `mm` or `in` for a gauge whose unit it did not know."""
        is_a_guess = self._given_unit in _MEANT_BY and not self._unit_checked
        return None if is_a_guess and self._is_unit_in_doubt else self._given_unit

    def _unit(self) -> str | None:
        """The unit of a bare number, where the gauge has told it beyond doubt."""
        told, stated = self.told_unit, self._stated_unit
        if told is None:
            return None
        if stated in (*_MEANT_BY.get(told, ()), "deg"):
            return stated
        return None if told in _MEANT_BY and self._is_unit_in_doubt else told

    def _note_unit(self, answer: Notice | None) -> None:
        self.told_unit = str(answer.fields["unit"]) if answer and _is(answer, "unit") else None
        self._has_strange_unit = _is(answer, "garbled")

    def _note_mode(self, answer: Notice | None) -> None:
        """A word that is not known lets no peak go."""
        self._is_mode_told = _is(answer, "mode")
        if answer and _is(answer, "mode"):
            self._hold = str(answer.fields["hold"] or "") or None

    def _ask(self, request: bytes | None, event: str, tries: int = _TRIES) -> Notice | None:
        """The answer of this kind, or else whatever came last."""
        answer = None
        for attempt in range(tries):
            prompt = self._answers and not attempt
            for answer in self._conversation.query(request, self._wait_s, prompt=prompt):
                if answer.event == event:
                    return answer
        return answer


def unit_unknown(line: bytes) -> Notice:
    """The program that shows the sentence fills {unit} with where to state it."""
    template = N_(
        "The unit of {data} is uncertain: TESA's units send micrometres or mils. State the "
        "unit{unit}, or connect the gauge again under Instruments and choose it there. A "
        "catalogue's mm or in counts only with `unit_checked: true`."
    )
    return Notice(line, "unit_unknown", template, {"data": quoted(line)})


def _is(answer: Notice | None, *events: str) -> bool:
    return answer is not None and answer.event in events
