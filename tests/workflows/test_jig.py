"""Several gauges in a jig, taken by one press."""

import time

import pytest

from daq.bench.signals import Opened, Press, Sample, Trouble
from daq.errors import InputError
from daq.language import Text
from tests.support import decimals, from_gauge
from tests.workflows.hand import LENGTH, PIN

JIG = (PIN + ", jig: A", LENGTH + ", jig: A")


class AtJig:
    def __init__(self, hand):
        self.hand, self.engine, self._at = hand, hand.engine, time.monotonic() + 1000
        self.gauges = [one.connection for one in self.engine.view().jig]

    def show(self, values, times=4):
        """A value for each gauge, or a dash for one that says nothing."""
        for _time in range(times):
            self._at += 0.1
            for gauge, value in zip(self.gauges, values.split(), strict=True):
                if value != "-":
                    self.engine.hear(gauge, Sample(from_gauge(value), self._at))

    def put_in(self, values):
        self.show("0.000 0.00", times=1)
        self.show(values)

    def press(self, number, value):
        self.engine.hear(self.gauges[number], Press(from_gauge(value), self._at))

    @property
    def parts(self):
        return [
            [value for result in part.evaluation.results for value in result.values]
            for part in self.engine.batch.parts
        ]


@pytest.fixture
def jig(hand):
    return AtJig(hand(*JIG))


def test_one_press_takes_each_gauge_to_its_own_size(jig):
    for values in ("9.980 40.05", "9.950 39.90"):
        jig.put_in(values)
        jig.engine.take()
    assert jig.parts == [decimals("9.98 40.05"), decimals("9.95 39.9")]
    assert [one.verdict for one in jig.engine.batch.parts] == ["pass", "fail"]


def test_nothing_is_taken_until_every_gauge_is_steady(jig):
    jig.put_in("9.980 40.05")
    jig.show("9.980 40.35", times=1)
    jig.engine.take()
    assert not jig.engine.in_mid_part
    jig.show("9.975 40.35")
    jig.show("9.975 40.35", times=1)
    assert jig.parts == [decimals("9.975 40.35")]


def test_a_probe_that_has_stuck_is_named_and_holds_the_part_back(jig):
    jig.put_in("9.980 40.05")
    jig.engine.take()
    jig.show("0.000 40.05", times=1)
    jig.show("9.970 40.05")
    jig.engine.take()
    assert len(jig.parts) == 1
    assert jig.hand.remark.startswith("Not moved since the last reading: length.")
    jig.engine.repeat()
    assert jig.parts[1] == decimals("9.97 40.05")


def test_one_reading_out_of_range_saves_none(jig):
    jig.put_in("9.980 400.00")
    jig.engine.take()
    assert "outside the range" in jig.hand.remark
    assert not jig.engine.in_mid_part


def test_a_gauge_that_is_lost_leaves_no_old_value_to_take(jig):
    jig.put_in("9.980 40.05")
    jig.engine.hear(jig.gauges[1], Trouble(Text("Unplugged.")))
    jig.engine.take()
    assert "no reading for: length" in jig.hand.remark
    jig.show("9.980 40.05")
    assert not jig.parts


def test_any_gauges_button_takes_them_all_and_a_pedal_that_sends_each_counts_once(jig):
    jig.put_in("9.980 40.05")
    jig.press(1, "40.05")
    jig.press(0, "9.980")
    assert jig.parts == [decimals("9.98 40.05")]
    assert not jig.engine.in_mid_part
    assert not jig.engine.view().remark.refuses_value


@pytest.mark.parametrize("part_is_left", [True, False])
def test_a_button_takes_no_old_value_of_another_gauge(jig, part_is_left):
    jig.put_in("9.980 40.05")
    jig.show("9.970 -", times=8)
    jig.press(0, "9.970")
    assert not jig.parts
    jig.show("9.970 40.35" if part_is_left else "0.000 40.05")
    assert jig.parts == [decimals("9.97 40.35")] * part_is_left


def test_a_held_back_jig_is_dropped_when_a_gauge_is_lost(jig):
    jig.put_in("9.980 40.05")
    jig.engine.take()
    jig.show("9.980 40.05")
    jig.engine.take()
    jig.engine.hear(jig.gauges[1], Trouble(Text("Unplugged.")))
    jig.engine.repeat()
    assert len(jig.parts) == 1


def test_gauges_that_cannot_be_asked_send_in_any_order_but_only_once(jig):
    for gauge in jig.gauges:
        jig.engine.hear(gauge, Opened(silent=True, can_zero=False))
    jig.press(1, "40.05")
    jig.press(1, "40.15")
    assert jig.hand.remark.startswith("Not taken: 40.15 mm. The jig has no reading for: d.")
    jig.press(0, "9.980")
    assert jig.parts == [decimals("9.98 40.05")]


def test_hands_free_takes_a_part_once_every_gauge_is_at_rest(jig):
    jig.engine.toggle_hands_free()
    jig.put_in("9.980 40.05")
    assert not jig.parts
    jig.show("9.980 40.05", times=40)
    assert jig.parts == [decimals("9.98 40.05")]


def test_every_gauge_is_zeroed_before_the_first_point_and_points_go_round_by_round(hand):
    keys = ", points: 2, steps: [do: zero, do: measure]"
    plan = hand(*(one + keys for one in JIG)).engine.run.plan
    assert [one.id for one in plan.steps] == [
        *("d.1", "length.1", "d.2.1", "length.2.1", "d.2.2", "length.2.2")
    ]


@pytest.mark.parametrize(
    ("entries", "named"),
    [
        ((JIG[0], JIG[0].replace("name: d", "name: e")), "already reads another size"),
        ((JIG[0], "name: e, spec: 5 ±0.1", JIG[1]), "follow one another"),
        ((JIG[0], JIG[1] + ", points: 2"), "same number of points"),
        ((JIG[0], "name: e, spec: G1/4, jig: A"), "only sizes"),
    ],
)
def test_a_jig_that_cannot_be_read_by_one_press_is_refused(hand, entries, named):
    with pytest.raises(InputError, match=named):
        hand(*entries)


def test_a_gauge_that_failed_its_zero_is_in_doubt_at_every_step_of_the_jig(jig):
    jig.engine.check_zero()
    jig.engine.type("0.020")
    jig.engine.cancel()
    jig.engine.move(1)
    view = jig.engine.view()
    assert (view.step.characteristic, view.zero_has_failed) == ("length", True)
    assert view.judged_alone(from_gauge("9.980"), view.jig[0].step).verdict == "inconclusive"
