import random
from decimal import Decimal as D

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from daq.calculations.chain import CALCULATION
from daq.errors import ParameterError
from daq.standards.size_tables import size_table
from daq.standards.tolerance_units import UNITS_IN_GRADE, tolerance_unit_um

WORKED = {"plus": "20-0.25; 12+0.18; 38±0.2", "minus": "10+0.1; 20+0.2"}
OPEN = {"plus": "5h; 12h; 48", "minus": "8H; 35", "closing": "22+0.2-1.1", "correcting": "A5"}


def solve(chain, **texts):
    return CALCULATION.solve(chain | texts)


def closing(solution):
    return tuple(solution.values[name] for name in ("nominal_mm", "upper_um", "lower_um"))


def specs(solution):
    return [size.tolerance.spec for name, size in solution.sizes.items() if name != "closing"]


def test_the_worked_chains():
    assert closing(solve(WORKED)) == (40, 380, -750)
    assert closing(solve({"plus": "40-0.3; 20-0.2", "minus": "16-0.3; 18±0.1; 14+0.2"})) == (
        12,
        400,
        -800,
    )


@pytest.mark.parametrize(
    ("law", "draw"),
    [
        ("normal", lambda chance: chance.gauss(0, 1 / 6)),
        ("simpson", lambda chance: chance.triangular(-0.5, 0.5)),
        ("uniform", lambda chance: chance.uniform(-0.5, 0.5)),
    ],
)
def test_the_risk_is_the_share_of_simulated_chains_outside(law, draw):
    _, upper, lower = map(float, closing(solve(WORKED, law=law, risk="10")))
    chance = random.Random(1)
    sums = [-185 + sum(t * draw(chance) for t in (250, 180, 400, 100, 200)) for _ in range(5000)]
    assert sum(not lower <= one <= upper for one in sums) / 5000 == pytest.approx(0.1, abs=0.015)


def test_probability_is_never_worse_than_the_worst_case():
    assert closing(solve({"plus": "10±0.1", "minus": "5±0.1"}, law="uniform")) == (5, 200, -200)


def test_the_worked_design_for_the_worst_case():
    solution = solve(OPEN)
    assert (solution.values["units"], solution.values["grade"]) == (223, 12)
    # 1300 − (120 + 180 + 250 + 150) = 600 µm is left, about a middle of +225.
    assert specs(solution) == ["5 h12", "12 h12", "48 js12", "8 H12", "35 +0.525/-0.075"]
    assert closing(solution) == (22, 200, -1100)


def test_the_worked_design_by_probability():
    values = solve(OPEN, method="probability").values
    assert (values["units"], values["grade"], values["t"]) == (479, 14, 3)


def test_the_worked_correcting_links():
    worst = solve(OPEN, plus="5h13; 12h13; 48js13", minus="8H13; 35")
    likely = solve(OPEN, plus="5h14; 12h14; 48js15", minus="8H14; 35", method="probability")
    assert (specs(worst)[-1], specs(likely)[-1]) == ("35 +0.235/-0.005", "35 +0.172/-0.362")


def test_equal_tolerances():
    solution = solve(OPEN, design="equal")
    assert solution.values["mean_tolerance_um"] == 260
    assert specs(solution)[:4] == ["5 h13", "12 h12", "48 js12", "8 H13"]


def test_a_chain_that_cannot_close_shows_the_nearest():
    solution = solve(OPEN, closing="±0.01")
    # Grade 5: 5 + 8 + 11 + 6 + 11 µm.
    assert (solution.met, closing(solution)) == (False, (22, 20.5, -20.5))


@pytest.mark.parametrize(
    ("required", "met", "says"),
    [("40+0.4-0.8", True, "closes"), ("±0.5", False, "130 µm"), ("40±0.6", False, "+185 µm")],
)
def test_a_check_against_a_required_link(required, met, says):
    solution = solve(WORKED, closing=required)
    assert solution.met == met
    assert says in solution.conclusion.en


def test_the_range_of_a_compensator():
    gap = {"plus": "50+0.4", "minus": "47-0.3; 3", "closing": "0+0.2+0.1"}
    values = solve(gap, design="compensator").values
    # The room is 3 to 3.7 mm. A shim of 2.9 leaves 0.1 of the least; 3.5 leaves 0.2 of the most.
    assert (values["compensator_min_mm"], values["compensator_max_mm"]) == (D("2.9"), D("3.5"))
    assert values["compensator_steps"] == 7


@pytest.mark.parametrize(
    ("texts", "says"),
    [
        ({"closing": "23±0.5"}, "give 22 mm, not 23"),
        ({"closing": ""}, "closing link to design for"),
        ({"correcting": "6"}, "1, 2, 3, 4, 5"),
        ({"design": "compensator"}, "only its nominal size"),
        ({"method": "worst-case", "risk": "1"}, "no risk"),
        ({"plus": "4000"}, "3150"),
    ],
)
def test_refusals(texts, says):
    with pytest.raises(ParameterError, match=says):
        solve(OPEN, **texts)


LINK = st.builds("{}{}".format, st.integers(20, 900), st.sampled_from(["", "h", "H", "h7"]))


@given(
    plus=st.lists(LINK, min_size=1, max_size=4),
    minus=st.lists(LINK, max_size=4),
    lower=st.integers(-1000, 1000),
    width=st.integers(10, 3000),
    design=st.sampled_from(["grade", "equal"]),
    law=st.sampled_from(["", "normal", "simpson", "uniform"]),
)
def test_a_designed_chain_passes_its_own_check(plus, minus, lower, width, design, law):
    assume(not all(link.endswith("h7") for link in plus + minus))
    demand = {"closing": f"{lower + width:+}um {lower:+}um", "law": law}
    designed = solve(demand, plus=";".join(plus), minus=";".join(minus), design=design)
    links = specs(designed)
    checked = solve(demand, plus=";".join(links[: len(plus)]), minus=";".join(links[len(plus) :]))
    assert (checked.met, closing(checked)) == (designed.met, closing(designed))
    assert designed.met or width < 600
    if designed.met:
        assert lower <= checked.values["lower_um"] < checked.values["upper_um"] <= lower + width


def test_tolerance_units_give_the_grades_of_the_standard():
    grades = size_table("iso286_grades")
    for size in grades.tops_mm[1:]:
        for grade, units in UNITS_IN_GRADE.items():
            tabled = grades.require(str(grade), size)
            assert units * tolerance_unit_um(size) == pytest.approx(tabled, rel=D("0.1"))
