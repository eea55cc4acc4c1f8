"""The options that choose protocols."""

from collections.abc import Iterator, Sequence
from typing import Any

import click

from daq.archive.filters import check_dates_in, plan_id_of
from daq.archive.listing import Selection
from daq.archive.protocol import Status
from daq.archive.store import Archive
from daq.cli import options
from daq.conformity.verdicts import Verdict
from daq.errors import InputError
from daq.language import N_
from daq.quantities.dates import parse_date


def _text(name: str, metavar: str, help: str) -> Any:
    return click.option(name, default="", metavar=metavar, type=options.any_text, help=help)


def _day(name: str, help: str) -> Any:
    return click.option(name, metavar="DATE", type=options.parsed_by(parse_date), help=help)


filters = options.together(
    _text("--plan", "ID", N_("Only this plan, such as lab4 or measure.")),
    _text("--lab", "N", N_("Only this lab work.")),
    _text("--operator", "NAME", N_("Only this operator.")),
    _text("--group", "NAME", N_("Only this group.")),
    _text("--part", "NAME", N_("Only this part.")),
    _text("--batch", "NAME", N_("Only this batch.")),
    _text("--instrument", "ID", N_("Only protocols of measurements with this instrument.")),
    click.option(
        "--verdict", type=click.Choice([*map(str, Verdict)]), help=N_("Only this verdict.")
    ),
    click.option("--status", type=click.Choice([*map(str, Status)]), help=N_("Only this status.")),
    _day("--since", N_("From this day on.")),
    _day("--until", N_("Up to and including this day.")),
    _day("--date", N_("Only this day.")),
)


def selection(words: Sequence[str] = (), **given: Any) -> Selection:
    """Builds a selection of protocols from the options in `filters`."""
    lab, day, verdict, status = (given.pop(key) for key in ("lab", "date", "verdict", "status"))
    given |= {"plan": plan_id_of(lab)} if lab else {}
    given |= {"since": day, "until": day} if day else {}
    check_dates_in(" ".join(words))
    return Selection(
        words=options.any_text(" ".join(words)),
        verdict=verdict and Verdict(verdict),
        status=status and Status(status),
        **given,
    )


def chosen_ids(archive: Archive, id_starts: Sequence[str], chosen: Selection) -> Iterator[str]:
    """Lists the IDs that were named, or else those that match the filters, oldest first."""
    if id_starts and chosen != Selection():
        raise InputError("Give IDs or filters, not both.")
    if id_starts:
        return iter(dict.fromkeys(archive.stored(start).id for start in id_starts))
    return (summary.id for summary in archive.summaries(chosen, oldest_first=True))
