import re
from decimal import Decimal

import pytest
from msgspec.structs import replace

from daq.language import LANGUAGES, speaking
from daq.plans.preparation import prepare
from daq.plans.steps import Action
from daq.theory.articles import articles
from daq.theory.relevant_articles import articles_for, other_articles
from daq.theory.scales import with_example
from daq.tui.screens.theory import article_lines
from tests.support import decimals, lab_plan, lab_request, shipped_context


def instrument(name):
    return shipped_context().catalogue.instrument(name)


def titles(plan, step, shown=()):
    return [one.title.en for one in articles_for(plan, step, step and step.question, shown)]


@pytest.mark.parametrize("subject", ["terms", "instruments", "scales"])
def test_every_article_is_in_both_languages_and_fits_the_smallest_screen(subject):
    for article in articles(subject).values():
        for text in (article.title, *article.parts, *article.text):
            assert re.search("[а-я]", text.ru) and not re.search("[а-я]", text.en), text
        numbers = re.findall(r"(?<!\w)[1-9](?!\w)", article.sketch)
        assert sorted(map(int, numbers)) == list(range(1, len(article.parts) + 1)), article.title
        for language in LANGUAGES:
            with speaking(language):
                rows = ["".join(span.text for span in one) for one in article_lines(article, 52)]
            assert len(rows) <= 22 and max(map(len, rows)) <= 52, article.title


@pytest.mark.parametrize("lab", range(1, 10))
def test_every_step_of_a_lab_has_its_instrument_and_its_questions_terms_first(lab):
    request = lab_request(lab, simulated=True, study=True)
    plan = prepare(request, shipped_context()).plan
    for step in plan.steps:
        chosen = articles_for(plan, step, step.question, ())
        asked = [articles("terms")[key] for key in (step.question.terms if step.question else ())]
        assert chosen[: len(asked)] == asked
        assert articles("instruments")[plan.characteristic_of(step).instrument.type] in chosen
        listed = [one.title for one in chosen + other_articles(plan, chosen)]
        assert len(set(listed)) == len(listed) > len(articles("terms"))


@pytest.mark.parametrize(
    ("lab", "action", "shown", "first"),
    [
        (4, Action.PREPARE, "", ["Gauge blocks", "Comparison", "Snap gauge"]),
        (3, Action.ZERO, "", ["Zero check", "Micrometer"]),
        (3, Action.MEASURE, "", ["Micrometer", "Reading the thimble"]),
        (3, Action.MEASURE, "19.98", ["Reading the thimble", "Micrometer"]),
        (6, Action.SWEEP, "", ["Runout", "Reading the dial", "Dial indicator", "Datum axis"]),
        (7, None, "", ["GO and NOT GO", "Wear limit"]),
    ],
)
def test_what_bears_on_the_step_comes_first(lab, action, shown, first):
    plan = lab_plan(lab)
    step = next((one for one in plan.steps if one.action is action), None)
    assert titles(plan, step, decimals(shown))[: len(first)] == first


@pytest.mark.parametrize(
    ("name", "shown", "working"),
    [
        ("caliper-250", "", "12 mm + 7 × 0.05 mm = 12.35 mm"),
        ("caliper-250", "48.35", "12 mm + 3 × 0.05 mm = 12.15 mm"),
        ("protractor-2", "", "12° + 7 × 2′ = 12°14′"),
        ("micrometer-50", "40.07", "32.5 mm + 3 × 0.01 mm = 32.53 mm"),
        ("bore-gauge-50", "0.07", "−3 × 0.01 mm = −0.03 mm"),
        ("indicator-10", "-0.03 0.04 0.07", "−4 × 0.01 mm = −0.04 mm"),
        ("microcator", "", "−7 × 1 µm = −7 µm"),
    ],
)
def test_an_example_is_for_this_scale_but_not_for_this_reading(name, shown, working):
    found = with_example(instrument(name), decimals(shown)).worked.working.en
    assert found == working


def test_a_scale_that_cannot_be_drawn_has_no_example():
    fine = replace(instrument("micrometer-25"), resolution=instrument("microcator").resolution)
    assert with_example(fine, [Decimal(1)]).worked is None
    assert with_example(instrument("digital-protractor"), []).worked is None


def test_no_example_states_the_resolution_that_is_being_asked_for():
    plan = lab_plan(1)
    step = next(one for one in plan.steps if one.action is Action.VERNIER)
    chosen = articles_for(plan, step, None, ())
    assert chosen[0].title.en == "The vernier"
    assert not any(one.worked for one in chosen)
