"""The run screen keeps a refusal in sight without nagging, and gives a reading one status."""

import pytest

from daq.archive.protocol import Cover
from daq.archive.store import Archive
from daq.tui import live_view, run_remark, run_step
from daq.tui.hasty_key import HastyKey
from daq.tui.unseen_refusals import UnseenRefusals
from daq.workflows.measuring import Measuring
from daq.workflows.recording import Recording
from daq.workflows.view import Remark
from tests.support import lab_plan, lab_request, plan_text
from tests.tui.routes import to_first_section


@pytest.fixture
def measuring(tmp_path):
    with Archive(tmp_path / "own.db") as archive:
        yield Measuring(Recording(archive, lab_plan(3), Cover()))


def notice_after(*typed):
    """Each is a second and a text. A text that ends with ! is refused."""
    moments = [0]
    unseen, before = UnseenRefusals(lambda: moments[-1]), Remark()
    for second, text in typed:
        moments.append(second)
        now = Remark(refuses_value=text.endswith("!"), value=text.rstrip("!"))
        unseen.follow(before, now, text.rstrip("!"))
        before = now
    return unseen.notice


@pytest.mark.parametrize(
    ("typed", "notice"),
    [
        ([(0, "19, 97!"), (0.1, "1997!"), (0.2, "19,97")], ""),
        ([(0, "1997!"), (3, "19.98")], ""),
        ([(0, "1997!"), (1, "19.98")], "Not taken: 1997."),
        ([(0, "1997!"), (1, "1996!"), (2, "19.96")], "Not taken: 1997."),
        ([(0, "ok!"), (1, "nok!"), (2, "19.98"), (3, "19.98")], "Not taken: ok; nok."),
        ([(0, "1997!"), (1, "19.98"), (3, "19.98")], ""),
    ],
)
def test_only_a_refusal_that_was_neither_seen_nor_retyped_is_repeated(typed, notice):
    assert notice_after(*typed) == notice


async def test_a_lost_reading_is_named_beside_the_step_and_not_over_it(opened, monkeypatch):
    monkeypatch.setattr("daq.tui.unseen_refusals._GLANCE_S", 60)
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.type("-0.1x\n-0.11\n")
        await user.until("✗ Not taken: -0.1x.")
        assert not user.app._notifications


@pytest.mark.parametrize(
    ("hole", "status"),
    [("100.09 100.08 100.07", "? in doubt"), ("100.04 100.04 100.04", "✓")],
)
def test_the_display_the_row_and_the_remark_agree(measuring, hole, status):
    for value in ("19.97", "19.97", "19.97", *hole.split()):
        while not measuring.view().step.action.measures:
            measuring.take()
        measuring.type(value)
    remark = run_remark.remark(measuring.view().remark, measuring.run).text
    measuring.move(-1)
    view = measuring.view()
    _state, [shown], _unit = live_view.beside_digits(
        view, view.step, live_view.reading_in_view(view)
    )
    _header, rows, current = run_step.table(view)
    assert shown.text.startswith(status)
    assert shown.text in "".join(span.text for span in rows[current])
    assert remark.partition("  Reason: ")[0].endswith(shown.text)


@pytest.mark.parametrize(
    ("moments", "heeded"),
    [([0.12, 2], [2]), ([0.5 + n / 30 for n in range(90)], []), ([0.4, 0.8], [0.8])],
)
def test_a_doubled_or_held_enter_is_too_soon(moments, heeded):
    clock = iter([0, *moments])
    enter = HastyKey(0.75, lambda: next(clock))
    assert [one for one in moments if not enter.is_too_soon()] == heeded


async def test_a_hasty_enter_confirms_steps_but_answers_no_question(opened):
    async with opened(request=lab_request(4)) as user:
        user.app.workplace.key_pause_s = 60
        await to_first_section(user)
        await user.type("0.11\n")
        await user.until(lambda: user.view.question)
        await user.press("enter", "enter")
        assert user.view.question


def test_a_point_after_a_good_zero_check_names_the_earlier_one_to_take_again(tmp_path, file):
    size = "name: d, spec: 10 h9, instrument: digital-micrometer-25, points: 2"
    with Archive(tmp_path / "own.db") as archive:
        measuring = Measuring(Recording(archive, lab_plan(file(plan_text(size))), Cover()))
        measuring.type("9.98")
        measuring.check_zero()
        for value in ("0.05", "0", "9.99"):
            measuring.type(value)
        said = run_remark.remark(measuring.view().remark, measuring.run).text
    assert "✓ good  Go back (↑) and measure again" in said
    assert "point 1 of 2" in said
