"""Prepares a saved plan to run again, with the same limits but today's instruments."""

from msgspec.structs import replace

from daq.plans.entry import Context
from daq.plans.plan import Plan


def with_todays_bench(plan: Plan, context: Context) -> Plan:
    """Takes the instruments and the temperatures from `context`, and all else from the plan."""
    updated = (one.with_catalogue(context.catalogue) for one in plan.characteristics)
    return replace(plan, characteristics=tuple(map(context.at_temperature, updated)))
