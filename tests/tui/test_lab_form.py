"""The form before a lab: its mode, its rule, its name and its part."""

from functools import partial

from daq.archive.protocol import Cover
from daq.language import set_language
from daq.tui.screens.lab_set_up import LabSetUp
from tests.support import lab_request
from tests.tui.routes import to_first_section


async def test_study_mode_gives_no_answers_away_and_is_kept_for_the_next_lab(opened):
    cover = Cover(part="No. 17", variant=7)
    async with opened(request=lab_request(4), cover=cover) as user:
        await user.until("39.858")
        assert "measuring only" in user.sees
        assert "permissible" in user.sees
        await user.press("up", "right")
        await user.until("you read its scale")
        labels = user.app.screen.query("Field Label")
        assert [one.content for one in labels if one.styles.text_style.bold] == ["Mode"]
        assert [one for one in ("39.858", "permissible", "enough") if one in user.sees] == []
        assert user.app.screen.request().seed == 7
        assert user.app.screen.plan().teaches

        await user.app.switch_screen(LabSetUp(user.app.workplace, lab_request(5)))
        await user.until("Lab 5")
        assert "study: you" in user.sees
        assert "Студент 1" in user.sees
        assert "No. 17" not in user.sees


async def test_the_form_warns_offers_the_rule_and_asks_about_a_missing_name(opened):
    hopeless = lab_request(5, size="40 Js7", study=True)
    async with opened(opening=partial(LabSetUp, request=hopeless)) as user:
        await user.until("so no part will pass")
        assert "±" not in user.sees
        await user.press(*["down"] * 7, "right")
        await user.until("Parts will be judged by the zone alone")
        await user.press("enter")
        await user.until("No name is given")
        await user.press("enter")
        await user.until(lambda: isinstance(user.app.screen, LabSetUp))
        assert list(user.app.workplace.archive.summaries()) == []
        await user.press("enter")
        await user.until("No name is given")
        await user.press("down", "enter")
        await user.until(lambda: hasattr(user.app.screen, "measuring"))
        assert user.view.run.plan.characteristic("diameter").limits.rule == "simple"


async def test_schemes_are_ticked_in_words(opened):
    set_language("ru")
    async with opened(request=lab_request(6, schemes="ovality,radial_centres")) as user:
        await user.until("[✓] радиальное биение в центрах")
        form = user.app.screen
        assert [one.name for one in form.plan().characteristics] == ["ovality", "radial_centres"]
        await user.press(*["down"] * 8, "space")
        await user.until("[ ] радиальное биение в центрах")
        await user.press("down", "right")
        await user.until("[ ] радиальное биение в центрах [✓]")
        assert form.plan().parameters["schemes"] == "radial_common_axis,ovality"
        assert "_" not in user.sees


async def test_the_form_tells_before_measuring_whether_the_instrument_will_do(opened):
    async with opened(request=lab_request(4, size="40 h6")) as user:
        await user.until("Digital snap gauge, 0–50 mm (typed) Accurate enough")
        await user.press(*["up"] * 4, "right")
        await user.until("Indicating snap gauge, 0–50 mm (typed) Too coarse")


async def test_the_form_does_not_start_on_a_bad_parameter(opened):
    async with opened(request=lab_request(4, size="20 t6")) as user:
        await user.press("enter")
        await user.until("Size: 20 t6: position t is not defined")
        await user.type("20h8")
        await user.press("enter")
        await user.until("Build a block of 20 mm")


async def test_temperatures_given_in_the_form_correct_the_sizes(opened):
    async with opened(request=lab_request(4)) as user:
        await user.until("Temperatures")
        await user.press("up", "up")
        await user.type("30 20")
        await user.until("Expansion")
        await to_first_section(user)
        await user.type("-0.1\n")
        await user.until("Saved: 39.8954 mm")
