"""Which lab work a protocol is of, and what the course calls it."""

import re
from dataclasses import dataclass

from daq.language import N_, _
from daq.plans.plan import Plan

# The shipped plan's own short title, and the course's full one.
_TITLES = {
    1: ("Vernier tools", N_("Measuring a part's outer and inner sizes with vernier tools")),
    2: ("Angles", N_("Measuring angles with a protractor")),
    3: ("Micrometers", N_("Measuring a part's outer and inner sizes with micrometers")),
    4: ("Shaft by comparison", N_("Measuring a shaft by comparison with gauge blocks")),
    5: ("Hole by comparison", N_("Measuring a hole's diameter with an indicating bore gauge")),
    6: ("Runout and form", N_("Measuring a shaft's radial runout, axial runout and form")),
    7: ("Plug gauge", N_("Measuring a plain plug gauge with a microcator or an opticator")),
    8: ("Bearing ring", N_("Measuring a bearing's diameter on a horizontal optimeter")),
    9: ("Thread pitch diameter", N_("Measuring the pitch diameter of a thread")),
}
_NUMBERED = re.compile(r"(?:Lab|Работа) [0-9]+ · ")


@dataclass(frozen=True, slots=True)
class Lab:
    number: int
    title: str


def lab_of(plan: Plan) -> Lab | None:
    """Finds which lab a plan is, or None.

    A plan named `lab4` is lab 4. Where a teacher has retitled it, theirs is the title.
    """
    if not (found := re.fullmatch(r"lab([0-9]{1,3})", plan.id)):
        return None
    number = int(found[1])
    shipped, full = _TITLES.get(number, ("", ""))
    if plan.title.en == f"Lab {number} · {shipped}":
        return Lab(number, _(full))
    return Lab(number, _NUMBERED.sub("", str(plan.title), count=1))
