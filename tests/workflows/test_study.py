"""Study mode in the engine: the score, and that no answer touches a reading or a verdict."""

from decimal import Decimal

import pytest

from daq.archive.protocol import Cover
from daq.exercises.exercise import make_exercise
from daq.plans.plan_file import find_plan, read_plan_file
from daq.plans.preparation import Request, prepare
from daq.practice.scale_reading import draw_scale
from daq.runs.results import Score
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from tests.support import shipped_context

# Lab 4 on 40 d9, up to its first reading. It has six questions before, and eight after.
PREPARED = "-80 -142 39.92 39.858 1 40 take take"
MEASURED = f"{PREPARED} -0.11 -0.1 -0.1"


@pytest.fixture
def study(shop):
    def begin(*typed, lab=4, variant=None, **parameters):
        file = read_plan_file(find_plan(str(lab)))
        request = Request(file, parameters, simulated=variant is not None, study=True)
        plan = prepare(request, shipped_context()).plan
        return shop.type(Measuring(Recording(shop.archive(), plan, Cover(variant=variant))), *typed)

    return begin


def score(measuring):
    return measuring.run.evaluate().score


def topic(measuring):
    return measuring.view().step.topic


@pytest.mark.parametrize("variant", [None, 1])
@pytest.mark.parametrize("lab", range(1, 10))
def test_no_lab_is_finished_on_enter_and_the_arrow(study, lab, variant):
    measuring = study(lab=lab, variant=variant)
    for _press in range(12):
        measuring.take()
        measuring.move(1)
    assert measuring.view().step.is_scored
    assert measuring.closed is None


@pytest.mark.parametrize(
    ("typed", "first_try", "shown"),
    [
        ("-80", 1, 0),
        ("80 -80", 0, 0),
        ("80 81 -80", 0, 1),
        ("eighty take -80", 1, 0),
        ("80 -80 undo -80", 0, 0),
        ("skip undo -80", 0, 0),
        ("-80 undo -80", 1, 0),
        ("-80 undo 1 2 -80", 1, 0),
    ],
)
def test_only_the_first_attempt_earns_a_point(study, typed, first_try, shown):
    measuring = study(typed)
    assert (topic(measuring), score(measuring)) == ("lower", Score(14, first_try, shown))


def test_leaving_early_does_not_shorten_the_list_of_questions(study):
    assert study("-80 close").closed.evaluation.score == Score(14, 1, 0)


def test_wrong_answers_change_neither_values_nor_verdict(study):
    measuring = study(MEASURED, "41 42 skip skip skip 3 2 close")
    [result] = measuring.closed.evaluation.results
    assert result.values == tuple(map(Decimal, ("39.89", "39.9", "39.9")))
    assert measuring.closed.verdict == "pass"


def test_a_student_who_rightly_finds_scrap_loses_nothing(study):
    measuring = study(PREPARED, "-0.2 -0.1 -0.1 39.8 39.9 39.9 3 close")
    assert (measuring.closed.verdict, score(measuring).first_try) == ("fail", 10)


def test_a_new_reading_is_asked_about_again(study, shop):
    measuring = study(MEASURED, "39.89 39.9 39.9 1")
    measuring.go_to(measuring.run.plan.measuring_steps[0])
    shop.type(measuring, "-0.2")
    assert topic(measuring) == "size1"
    assert measuring.view().troubles_by_stage() == {}
    shop.type(measuring, "39.89")
    assert topic(measuring) == "size1"
    shop.type(measuring, "39.8 1")
    assert topic(measuring) == "placement"


def test_a_skipped_reading_leaves_nothing_to_ask_and_no_pass(study):
    measuring = study(PREPARED, "-0.11 skip -0.1 39.89 39.9")
    assert measuring.view().step.id == "control:1"
    assert measuring.run.evaluate().verdict == "incomplete"


def test_resuming_keeps_the_attempts(study, shop):
    study("80 81")
    resumed = shop.resume()
    assert "−80 µm" in str(resumed.view().working)
    assert score(shop.type(resumed, "-80")) == Score(14, 0, 1)


def test_a_fine_dial_is_read_in_micrometres(study, shop):
    measuring = study("skip " * 8, "take take", lab=7, variant=1)
    view = measuring.view()
    numbers, _ticks, needle, _caption = draw_scale(view.characteristic.instrument, view.scale)
    # The dial has two columns to a division, and a microcator's division is 1 µm.
    last = numbers.split()[-1]
    divisions = int(last) + (needle.index("▲") - (numbers.rindex(last) + len(last) // 2)) // 2
    assert divisions
    shop.type(measuring, str(divisions / 1000))
    assert "asked in µm" in str(measuring.view().remark.text)
    assert not measuring.recording.protocol().has_readings
    shop.type(measuring, str(divisions))
    [taken] = measuring.run.progress.taken(view.step.id).values()
    assert taken.readings[0].value == Decimal(divisions) / 1000
    assert score(measuring).first_try == 0


def test_with_no_screen_nothing_is_answered(daq):
    plain = daq("lab", 4, "--simulate", "--instrument", "snap-gauge-50", "--json").record
    studied = daq("lab", 4, "--simulate", "--study", "--json").record
    assert (plain["score"], studied["score"]) == (None, {"asked": 17, "first_try": 0, "shown": 0})
    assert studied["characteristics"] == plain["characteristics"]


def test_a_size_with_one_limit_has_nothing_to_look_up(study):
    steps = study(lab=1, depth="18 min").run.plan.steps
    asked = [step.topic for step in steps if step.characteristic == "depth" and step.topic]
    assert asked == ["accuracy", "placement"]


def test_an_open_protocol_gives_no_answer_away(study, daq, tmp_path, monkeypatch):
    protocol_id = study(PREPARED, "-0.07").recording.protocol_id
    monkeypatch.setenv("DAQ_DB", str(tmp_path / "protocols.db"))
    daq("protocols", "export", "-o", page := tmp_path / "open.html")
    for shown in (daq("protocols", "show", protocol_id).prose, page.read_text("utf-8")):
        assert "−0.070" in shown
        assert [word for word in ("39.93", "rework", "62 µm") if word in shown] == []


def test_the_mean_over_wires_is_that_of_the_sizes_as_they_were_asked(study):
    # d2 = M − 3 · 1.155 + 0.866025 · 2.
    typed = "skip " * 8, "take take 24.33 24.34 24.45 22.597 22.607 22.717 22.640"
    assert topic(study(*typed, lab=9, thread="M24x2-6g", method="wires")) == "placement"


def test_minutes_after_a_comma_are_named_on_a_scale(study, shop):
    measuring = study("skip " * 5, "take", lab=2, variant=1)
    degrees, minutes = divmod(measuring.view().scale[0] / 60, 60)
    assert minutes
    shop.type(measuring, f"{degrees:.0f},{minutes:02.0f}")
    assert "after a colon" in str(measuring.view().remark.text)
    assert not measuring.view().remark.is_attempt


def test_skipping_a_step_that_has_its_reading_says_that_it_stays(study):
    measuring = study(PREPARED, "0.11 skip")
    assert "Left as it was" in str(measuring.view().remark.text)
    assert measuring.recording.protocol().has_readings


def test_an_answer_in_an_exercise_can_be_undone(shop):
    plan = make_exercise("basics", 13).plan()
    measuring = shop.type(Measuring(Recording(shop.archive(), plan, Cover())), "skip undo")
    assert measuring.view().step == plan.steps[0]


def test_micrometres_off_a_fine_scale_are_named(study):
    measuring = study("skip " * 8, "take take -7", lab=7)
    assert "Write micrometres as" in str(measuring.view().remark.text)


@pytest.mark.parametrize(
    ("sizes", "virtual", "finding", "verdict"),
    [
        ("22.64 22.62 22.61", "22.668", "2", "fail"),
        ("22.60 22.62 22.61", "22.64812", "1", "pass"),
        ("22.64 22.62 22.40", "22.668", "3", "fail"),
    ],
)
def test_the_finding_on_a_thread_covers_its_virtual_diameter(
    study, shop, sizes, virtual, finding, verdict
):
    # M24x2-6g is 22.493…22.663. The errors add 1.732 · 10 + 0.36 · 2 · 15 = 28.12 µm.
    measuring = study(lab=9, thread="M24x2-6g", pitch_error="0.01", flank_error="15")
    while not measuring.view().step.action.measures:
        measuring.skip()
    shop.type(measuring, sizes, "skip")
    assert topic(measuring) == "virtual"
    shop.type(measuring, "22.592")
    assert topic(measuring) == "virtual"
    shop.type(measuring, virtual, finding)
    assert (score(measuring).first_try, measuring.run.evaluate().verdict) == (1, verdict)


@pytest.mark.parametrize("typed", ["30,50", "30.45"])
def test_an_angle_with_two_meanings_costs_no_try_and_reveals_nothing(study, typed):
    measuring = study("50", lab=2, alpha="30°", alpha_side="25", degree="10")
    before = len(measuring.run.progress.events)
    measuring.type(typed)
    assert f"after a colon, as in 30:{typed[3:]}." in str(measuring.view().remark.text)
    assert len(measuring.run.progress.events) == before
    measuring.type("30:50")
    assert score(measuring).first_try == 2


def test_the_working_says_that_an_angles_table_is_already_halved(study):
    working = study("25 100", lab=2, alpha="30°", alpha_side="25", degree="10").view().working
    assert "gives ±50′. The table's figure is already AT10/2" in str(working)


def test_the_working_of_a_choice_names_the_right_option(study):
    working = study("-80 -142 39.92 39.858 2 2").view().working
    assert str(working).startswith("The right answer is “1) Yes”. ")
