"""The run screen, with readings that are typed."""

from decimal import Decimal

from daq.archive.protocol import Cover
from daq.errors import StorageError
from tests.support import decimals, lab_request
from tests.tui.routes import to_first_section


async def test_a_run_left_untouched_leaves_nothing_behind(opened):
    async with opened(request=lab_request(4)) as user:
        await user.press("enter")
        await user.until("Build a block")
        await user.press("escape")
        await user.until("Operator")
        assert list(user.app.workplace.archive.summaries()) == []


async def test_closing_early_gives_an_incomplete_protocol(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.type("-0.11\n")
        await user.press("escape")
        await user.until("Close the protocol as it is")
        await user.press("down", "enter")
        await user.until("INCOMPLETE")
        assert user.protocol().summary.status == "closed"


async def test_the_conclusion_names_a_skipped_point_and_goes_back_to_it(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.press("f4")
        await user.type("-0.12\n-0.13\n")
        await user.until("Points not measured: 1. F9 goes back to “Section 1")
        await user.press("f9")
        await user.type("-0.11\n")
        await user.until("PASS")
        assert user.saved_values() == decimals("-0.11 -0.12 -0.13")


async def test_undo_and_measuring_one_point_again(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.type("-0.11\n-0.12\n")
        await user.press("f2")
        await user.until("Undone: Section 2 of 3")
        await user.type("-0.13\n-0.14\n")
        await user.until("PASS")
        await user.press("up", "up", "up")
        await user.type("-0.1\n")
        await user.until("PASS")
        assert user.saved_values() == decimals("-0.1 -0.13 -0.14")
        assert user.saved_values("withdrawn") == decimals("-0.12 -0.11")


async def test_a_blunder_is_saved_and_questioned_and_blocks_the_next_value(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.type("0.11\n")
        await user.until("is the sign right?")
        await user.type("-0.11\n")
        await user.until("First keep the last reading")
        assert "is the sign right?" in user.sees
        assert user.saved_values() == decimals("0.11")
        await user.press("f2")
        await user.type("-0.11\n")
        await user.until("Section 2 of 3")
        assert user.saved_values() == decimals("-0.11")


async def test_a_reading_that_cannot_be_saved_is_not_shown_as_taken(opened, monkeypatch):
    def full_disk(*arguments):
        raise StorageError("The disk is full.")

    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        with monkeypatch.context() as patch:
            patch.setattr("daq.archive.rows.add_events", full_disk)
            await user.type("-0.11\n")
            await user.until("NOT SAVED -0.11. The disk is full.")
        assert "Section 1 of 3" in user.sees
        await user.press("enter")
        await user.until("Saved: 39.890 mm")


async def test_a_misread_scale_is_explained_and_not_taken(opened):
    async with opened(
        request=lab_request(3, "micrometer-25", hole=""), cover=Cover(variant=1)
    ) as user:
        await user.press("enter")
        await user.until("Thimble")
        await user.press("enter")
        await user.until("reading 1 of 3")
        [shown] = user.view.scale
        await user.type(f"{shown - Decimal('0.5')}\n")
        await user.until("does a half millimetre show")
        await user.type(f"{shown}\n")
        await user.until("reading 2 of 3")
        assert user.saved_values() == [shown]


async def test_another_sweep_of_the_same_surface(opened):
    async with opened(request=lab_request(6, schemes="radial_vee")) as user:
        await user.press("enter")
        await user.until("wide V-block")
        await user.type("\n0.5 0.55\n")
        await user.press("f6")
        await user.type("0.5 0.52\n")
        await user.until("Span of the readings 50 µm")
        assert len(user.saved_values()) == 4


async def test_help_explains_the_step_and_lists_the_keys(opened):
    async with opened(request=lab_request(4)) as user:
        await to_first_section(user)
        await user.press("f1")
        await user.until("6 stop")
        await user.press("down", "down")
        await user.until("The nominal size is the one on the drawing")
        await user.press("f1")
        await user.until("F6 Again: another sweep")
        await user.press("escape", "escape")
        await user.until("Section 1 of 3")


async def test_the_indexed_way_ends_in_a_finding_a_plot_and_a_budget(opened):
    request = lab_request(6, schemes="", positions="8", degree="9")
    async with opened(request=request, cover=Cover(variant=1)) as user:
        await user.press("enter")
        for title in ["Mark the positions", *(f"Position {n} of 8" for n in range(1, 9))]:
            await user.until(title)
            await user.press("enter")
        await user.until("eccentricity of")
        assert any("\u2800" < character <= "\u28ff" for character in user.sees)
        await user.press("pagedown")
        await user.until("Probability of conformity")


async def test_undoing_a_second_sweep_does_not_let_the_next_replace_the_first(opened):
    async with opened(request=lab_request(6, schemes="radial_vee", degree="8")) as user:
        await user.press("enter")
        await user.until("wide V-block")
        await user.type("\n0.5 0.56\n")
        await user.until("FAIL")
        await user.press("f6")
        await user.type("0.5 0.52\n")
        await user.until("Saved: 0.020 mm")
        await user.press("f2")
        await user.until("Undone")
        await user.type("0.5 0.51\n")
        await user.until("Saved: 0.010 mm")
        assert user.saved_values() == decimals("0.5 0.56 0.5 0.51")
