"""Filters as people type them."""

from collections.abc import Callable

from daq.archive.listing import Selection
from daq.archive.protocol import Status
from daq.bench.catalogue import Catalogue
from daq.bench.naming import id_meant
from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.language import N_
from daq.quantities.dates import date_readings, parse_date

# The fields of a filter's form, with their labels.
FILTERS = {
    "plan": N_("Lab or plan"),
    "operator": N_("Operator"),
    "group": N_("Group"),
    "part": N_("Part"),
    "batch": N_("Batch"),
    "instrument": N_("Instrument"),
    "standing": N_("Verdict"),
    "since": N_("From the day"),
    "until": N_("To the day"),
}


def typed_selection(
    catalogue: Callable[[], Catalogue],
    *,
    plan: str = "",
    instrument: str = "",
    standing: str = "",
    since: str = "",
    until: str = "",
    **names: str,
) -> Selection:
    """Reads the fields of a filter's form. `standing` is a verdict or a status."""
    check_dates_in(names.get("words", ""))
    if standing not in ("", *Verdict, *Status):
        raise InputError("There is no verdict '{word}'.", word=standing)
    return Selection(
        plan=plan_id_of(plan),
        instrument=instrument and id_meant(instrument, catalogue()),
        verdict=Verdict(standing) if standing in list(Verdict) else None,
        status=Status(standing) if standing in list(Status) else None,
        since=parse_date(since) if since else None,
        until=parse_date(until) if until else None,
        **names,
    )


def check_dates_in(words: str) -> None:
    """Refuses a search for a date that can be read in two ways."""
    for word in words.split():
        if date_readings(word):
            parse_date(word)


def lab_number(plan_id: str) -> str:
    """Empty for a plan that is no lab."""
    number = plan_id.removeprefix("lab")
    return number if number.isdigit() and number != plan_id else ""


def plan_id_of(text: str) -> str:
    """A lab may be named by its number alone."""
    return f"lab{text}" if text.isdigit() else text
