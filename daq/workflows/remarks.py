"""The wording of the measuring engine's longer answers."""

from collections.abc import Sequence
from dataclasses import replace

from daq.archive.protocol import Protocol, Summary
from daq.bench.readings import GaugeEvent, Reading
from daq.errors import DaqError, InputError, StorageError
from daq.files.text import first_few
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic
from daq.plans.steps import Action, Step
from daq.quantities.answers import GOOD
from daq.quantities.units import Unit
from daq.runs.events import now
from daq.runs.hidden_results import secrets_at
from daq.runs.run import Run
from daq.workflows.view import MENTIONS, Remark, Tone


class WrongAnswer(InputError):
    """An answer that is on record as an attempt, and does not settle its question."""


def receipt(run: Run, step: Step, readings: Sequence[Reading], suspicion: Text | None) -> Remark:
    """Says what was saved, but not to an appraiser, nor to a student who is to work it out."""
    if run.plan.is_gauge_study:
        return Remark(phrase("Saved."))
    characteristic = run.plan.characteristic_of(step)
    if secrets_at(run, step):
        return Remark(phrase("Saved."), Tone.GOOD if step.reads_scale else Tone.PLAIN)
    value = characteristic.unit.show_rounded(
        characteristic.reduce(readings)[1], characteristic.limit_values
    )
    saved = phrase("Saved: {value}", value=value)
    if characteristic.unit is Unit.ANSWER:
        return Remark(saved, Tone.GOOD if readings[0].value == GOOD else Tone.BAD)
    if characteristic.reading_is == "coordinate":
        return _with_position(saved, run, step)
    if not step.series:
        row = characteristic.row(step.title, readings)
        return Remark(saved, placement=characteristic.fate(row.value, row.placement))
    judged = characteristic.judge_alone(readings[0], now().date())
    judged = judged.in_doubt() if run.zero_has_failed(step) else judged
    return Remark(saved, judged=judged, suspicion=suspicion)


def _with_position(saved: Text, run: Run, step: Step) -> Remark:
    """Adds this axis's position and its limit with any bonus, once it has both coordinates."""
    result = next(one for one in run.evaluate().results if one.name == step.characteristic)
    pairs = zip(result.rows[::2], result.rows[1::2], strict=True)
    whole = [at for at, pair in enumerate(pairs) if None not in (row.value for row in pair)]
    if not (result.judgement and step.point // 2 in whole):
        return Remark(saved)
    judged = result.judgement.judged[whole.index(step.point // 2)]
    shown = result.unit.show(result.rounded(judged.value), 3)
    limit = result.unit.show(result.rounded(result.judgement.criterion.tolerance.zone.greatest), 3)
    text = phrase("{saved}. Position: {value}, max {limit}", saved=saved, value=shown, limit=limit)
    return Remark(text, placement=judged.placement, judged=judged)


def refusal(error: DaqError, value: object) -> Remark:
    """Words an error, with the value that it has kept from being stored."""
    text = error.text
    if isinstance(error, StorageError):
        unsaved = phrase("NOT SAVED {value}", value=value) if value else phrase("NOT SAVED")
        text = join(". ", [unsaved, text])
    elif value and str(value) not in str(text):
        text = join(" ", [phrase("Not taken: {value}.", value=value), text])
    is_attempt = isinstance(error, WrongAnswer)
    return Remark(text, Tone.BAD, refuses_value=bool(value), value=value, is_attempt=is_attempt)


def refused_press(why: Text) -> Remark:
    return Remark(why, Tone.BAD, refuses_value=True, value=phrase("a press of the button"))


def with_wait_ended(remark: Remark) -> Remark:
    """Adds that the reading which was asked for has not been taken, unless a refusal says so."""
    if remark.tone is Tone.BAD:
        return remark
    untaken = phrase("The reading that you asked for was not taken.")
    return Remark(join(" ", filter(None, [untaken, remark.text])), Tone.BAD)


def held_back_and_dropped() -> Remark:
    text = phrase("Nothing was taken, as the gauge had not moved. Try again{take}.", **MENTIONS)
    return Remark(text, Tone.BAD)


def of_event(event: GaugeEvent, before: Remark) -> Remark:
    """Words what a gauge has said. Mere news, as of a low battery, takes no refusal's place."""
    if event.refuses_press:
        return refused_press(event.message)
    if before.tone is Tone.BAD and not (event.upsets_zero or event.name == "cancel"):
        is_told = event.message.en in before.text.en
        return before if is_told else replace(before, text=join(" ", [before.text, event.message]))
    return Remark(event.message, Tone.BAD if event.upsets_zero else Tone.DOUBT)


def undone(step: Step) -> Remark:
    if step.action is Action.ZERO:
        return Remark(phrase("Undone: the zero check."))
    return Remark(phrase("Undone: {step}.", step=step.title))


def failed_zero(shown: Text) -> Remark:
    text = phrase(
        "It reads {value}. Set the zero and check again. Without that, nothing can pass.",
        value=shown,
    )
    return Remark(text, Tone.BAD)


def good_zero(run: Run, *, vouched: bool) -> Remark:
    """Says that the zero holds, and whether an earlier failure has left anything to redo."""
    doubted = [
        step
        for step in run.plan.measuring_steps
        if not step.series and run.doubted(step, run.progress.taken(step.id))
    ]
    if doubted:
        return Remark(join(" ", [phrase("The zero is correct now."), retake(doubted)]), Tone.DOUBT)
    return Remark() if vouched else Remark(phrase("The zero is correct."), Tone.GOOD)


def retake(steps: Sequence[Step]) -> Text:
    titles = first_few([step.title for step in steps])
    return phrase("Go back{back} and measure again: {steps}.", steps=titles, **MENTIONS)


def zero_to_check(chosen: Characteristic) -> Remark:
    if not (chosen.instrument or chosen.connection):
        return Remark(phrase("{title}: there is no zero to check.", title=chosen.title))
    text = phrase(
        "{title}: you can check its instrument's zero{zero}.", title=chosen.title, **MENTIONS
    )
    return Remark(text)


def with_voided(remark: Remark, voided: Sequence[Protocol]) -> Remark:
    serials = {one.part_id: one.summary.cover.part or one.summary.short_id for one in voided}
    text = phrase(
        "Good parts since the last check, now void: {count} ({serials}).",
        count=len(serials),
        serials=first_few(list(serials.values())),
    )
    return Remark(join(" ", filter(None, [remark.text, text])), Tone.BAD)


def with_lost_passes(remark: Remark, lost: Sequence[Summary]) -> Remark:
    places = (
        phrase("in batch {name}", name=one.cover.batch)
        if one.cover.batch
        else phrase("in protocol {id}", id=one.short_id)
        for one in lost
    )
    text = phrase(
        "Passes in other work, now in doubt: {count} ({places}).",
        count=len(lost),
        places=first_few(list(dict.fromkeys(places))),
    )
    return Remark(join(" ", filter(None, [remark.text, text])), Tone.BAD)


def keep_or_withdraw(suspicion: Text) -> Remark:
    text = phrase("{question} Keep it{take}, or withdraw it{undo}.", question=suspicion, **MENTIONS)
    return Remark(text, Tone.DOUBT)


def same_part(serial: str) -> Remark:
    text = phrase(
        "The batch already has a part {serial}. Measure that one again{repeat}, count this as "
        "another part{take}, or type another number.",
        serial=serial,
        **MENTIONS,
    )
    return Remark(text, Tone.DOUBT)


def unsaved_turn(count: int) -> Remark:
    text = phrase(
        "Readings in this sweep: {count}. They are saved when you end it{take}.",
        count=count,
        **MENTIONS,
    )
    return Remark(text, Tone.DOUBT)


def only_went_on(value: object) -> Remark:
    text = phrase(
        "The gauge's button moved the run on to this step. The value it sent, {value}, was not "
        "taken.",
        value=value,
    )
    return Remark(text)


def jig_receipt(steps: Sequence[Step], suspicions: Sequence[Text]) -> Remark:
    saved = phrase("Saved: {value}", value=first_few([step.title for step in steps]))
    return Remark(saved, suspicion=next(iter(suspicions), None))
