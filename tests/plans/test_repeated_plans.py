from dataclasses import replace
from decimal import Decimal

import pytest

from daq.archive.codec import decode, encode
from daq.conformity.temperature import Temperatures
from daq.plans.plan import Plan
from daq.plans.todays_bench import with_todays_bench
from tests.support import lab_plan, shipped_context


def at(celsius):
    temperatures = celsius and Temperatures(Decimal(celsius), Decimal(20))
    return replace(shipped_context(), temperatures=temperatures)


@pytest.mark.parametrize("today", [None, 23])
@pytest.mark.parametrize("then", [None, 30])
@pytest.mark.parametrize("lab", [2, 3, 4, 7])
def test_a_repeat_states_only_the_temperatures_of_today_however_the_old_were_worded(
    lab, then, today
):
    stored = encode(lab_plan(lab, context=at(then))).replace("Corrected to", "Brought to")
    assert with_todays_bench(decode(stored, Plan), at(today)) == lab_plan(lab, context=at(today))
