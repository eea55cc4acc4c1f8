"""A reading that has been asked for is saved, or its refusal stays on the screen."""

import pytest

from daq.bench.readings import GaugeEvent
from daq.bench.signals import Opened, Trouble
from daq.language import Text
from daq.workflows.view import Tone
from tests.workflows.hand import LENGTH, PIN

SILENCE = Trouble(Text("No answer."))
IN_JIG = [f"{PIN}, jig: A", f"{LENGTH}, jig: A"]


@pytest.mark.parametrize("signal", [SILENCE, Opened(silent=True, can_zero=False)])
@pytest.mark.parametrize("at_zero", [False, True])
def test_a_refusal_outlasts_the_gauges_return(hand, signal, at_zero):
    user = hand(PIN)
    if at_zero:
        user.engine.check_zero()
    user.engine.take()
    user.engine.hear(user.gauge, signal)
    user.engine.hear(user.gauge, Opened(silent=False, can_zero=False))
    user.engine.hear(user.gauge, GaugeEvent("low_battery", Text("The battery is low.")))
    user.show("9.980", times=5)
    assert user.engine.view().remark.refuses_value
    assert not user.engine.run.progress.events


def test_a_jig_names_the_gauge_that_fell_silent(hand):
    user = hand(*IN_JIG)
    user.engine.take()
    user.engine.hear(user.others[0], SILENCE)
    user.show("9.980", times=5)
    assert "The jig has no reading for: length" in user.remark


@pytest.mark.parametrize("intent", ["skip", "check_zero", "cancel", "ask_serial"])
def test_leaving_the_step_says_that_nothing_was_taken(hand, intent):
    user = hand(PIN, LENGTH)
    user.engine.take()
    getattr(user.engine, intent)()
    assert "was not taken" in user.remark
    assert user.engine.view().remark.tone is Tone.BAD
