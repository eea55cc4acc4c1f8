"""What the run screen offers to do next: the field's prompt and the keys."""

from daq.bench.capture import Hold
from daq.language import _
from daq.plans.steps import Action, Step
from daq.quantities.answers import BAD, GOOD, answer_word
from daq.quantities.units import Unit
from daq.tui.screens.page import Key
from daq.workflows.view import Pending, View


def prompt(view: View) -> tuple[str, str]:
    """Says what the empty field asks for, and the unit of a bare number."""
    step, characteristic = view.step, view.characteristic
    if step and step.action.asks:
        answer = view.asked.answer if view.asked else None
        return (str(answer.placeholder), str(answer.symbol)) if answer else ("", "")
    if step is None or characteristic is None or step.action is Action.PREPARE:
        return "", ""
    if view.asks_for_answer:
        return _("→ if it is OK, ← if it is not"), ""
    unit = str((view.typed_unit or characteristic.unit).symbol)
    if step.action is Action.SWEEP:
        return _("least and greatest, with a space between"), unit
    if view.connection:
        return _("or type the value"), unit
    if characteristic.unit is Unit.ARCSEC:
        return _("the angle, as 35:15"), unit
    if characteristic.reading_is == "coordinate":
        return _("the coordinate, with its sign"), unit
    if characteristic.reading_is == "deviation":
        return _("the deviation, with its sign"), unit
    return _("the reading"), unit


def keys(view: View) -> list[Key]:
    step, steps = view.step, view.run.plan.steps
    if view.question is Pending.SLIP:
        return [("Enter", _("keep")), ("F2", _("withdraw")), ("Esc", _("leave"))]
    if view.question is Pending.SAME_PART:
        return [("F6", _("measure again")), ("Enter", _("another part")), ("Esc", _("leave"))]
    if view.question is Pending.BATCH_FULL:
        last_checks = [("F2", _("undo")), ("F3", _("zero")), ("F9", _("serial number"))]
        return [("Enter", _("report")), *last_checks, ("Esc", _("leave")), ("↑↓", _("step"))]
    if view.question:
        aside = [("F2", _("undo")), ("F3", _("zero")), ("F8", _("report"))]
        return [("Enter", _("accept")), *aside, ("Esc", _("leave"))]
    if view.awaits_confirmation:
        return [("F6", _("this is a new reading")), ("F2", _("undo")), ("Esc", _("leave"))]
    series = view.run.plan.is_series
    listed = [("Enter", _enter_does(view, step)), ("F2", _("undo")), ("F1", _("help"))]
    if view.missing_points:
        listed.insert(1, ("F9", _("to the missing point")))
    if view.asks_for_answer:
        listed[:1] = [("→", str(answer_word(GOOD))), ("←", str(answer_word(BAD)))]
    leaves = _("finish") if series else _("leave")
    listed.append(("Esc", _("back") if view.interrupted else leaves))
    if series or view.in_batch:
        listed.insert(len(listed) - 2 if view.in_batch else len(listed), ("F8", _("report")))
    if step is None:
        listed.append(("PgDn", _("scroll")))
    if step and step.hold is not Hold.STEADY and view.is_live:
        listed.append(("F6", _("rock again")))
    elif any(one.action is Action.SWEEP and view.run.progress.taken(one.id) for one in steps):
        listed.append(("F6", _("repeat")))
    if view.characteristic and (view.characteristic.instrument or view.connection):
        listed.append(("F3", _("set zero") if view.can_zero else _("zero")))
    if step and not series:
        listed.append(("F4", _("skip")))
    if view.connection:
        listed.append(("F5", _("hands-free")))
    if view.connection and series:
        listed.append(("F7", _("timer")))
    return listed + ([] if series else [("↑↓", _("step"))])


def _enter_does(view: View, step: Step | None) -> str:
    if step is None:
        return _("close the protocol")
    if step.action is Action.SWEEP and view.connection:
        return _("end the sweep") if view.watch.sweep else _("start the sweep")
    if step.action is Action.ZERO and view.variant is not None:
        return _("set zero")
    if step.action is Action.ZERO:
        return _("check") if view.connection or view.zero_needs_value else _("zero is right")
    if step.action.asks:
        return _("answer") if view.awaits_answer else _("go on")
    return _("done") if step.action is Action.PREPARE else _("take")
