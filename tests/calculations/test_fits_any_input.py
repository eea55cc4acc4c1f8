import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from daq.errors import InputError
from tests.calculations.fit_support import ANY_CHARACTER, BLOCK_SETS, calculation

MODULES = ["fit", "identify", "choose_fit", "blocks", "gauges", "bearing", "journal", "press"]
MODULES += ["form", "selective", "tolerance", "general", "position"]
AWKWARD = [
    "",
    "0",
    "-1",
    "1",
    "0.3",
    "1e-20",
    "9999999",
    "9999999.99999999999999",
    "nan",
    ";",
    "5um",
]
AWKWARD += [
    "0.001a11",
    "1 H01/h01",
    "3150 H18/u18",
    "2-209",
    "4-26",
    "9 ±1e-20",
    "400js17",
    "1;2;3;4",
]
TEXTS = (
    st.sampled_from(AWKWARD)
    | st.text("0123456789.,+-±/; eHhkµm", max_size=10)
    | st.text(ANY_CHARACTER, max_size=5)
)


@pytest.mark.parametrize("module", MODULES)
def test_the_example_solves_and_the_labels_are_short(module):
    one = calculation(module)
    solution = one.solve(one.example, block_sets=BLOCK_SETS)
    assert solution.met
    assert "Text(" not in json.dumps(solution.values, default=repr)
    labels = [text for each in one.parameters for text in (each.label.en, each.label.ru)]
    assert [label for label in labels if len(label) > 24] == []


@pytest.mark.parametrize("module", MODULES)
@settings(max_examples=25)
@given(data=st.data())
def test_any_text_gives_a_solution_or_a_refusal(module, data):
    one = calculation(module)
    texts = dict(one.example)
    for each in data.draw(st.lists(st.sampled_from(one.parameters), min_size=1, max_size=3)):
        texts[each.name] = data.draw(
            st.sampled_from([*each.choices, "?"]) if each.choices else TEXTS
        )
        one.recognises(texts[each.name])
    with suppress(InputError):
        one.solve(texts, block_sets=BLOCK_SETS)
