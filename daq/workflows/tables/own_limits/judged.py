"""The verdict on each characteristic that a file lists."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache

from msgspec.structs import replace

from daq.bench.readings import Reading, Source
from daq.conformity.verdicts import Verdict, worst_verdict
from daq.errors import InputError
from daq.files.dfq_file import at_line
from daq.files.results_file import ResultsFile
from daq.files.table import SourceTable
from daq.files.text import first_few
from daq.language import Text, join, phrase
from daq.plans.characteristic import Characteristic, Measured, Point
from daq.plans.results import Result
from daq.quantities.answers import BAD
from daq.quantities.units import Unit
from daq.runs.blunders import MOST_QUESTIONS
from daq.standards.zones import Tolerance
from daq.workflows.judging_basis import Judging
from daq.workflows.tables.evidence.conditions import heat_doubts
from daq.workflows.tables.judged_column import LEFT_OUT, JudgedColumn, judge_column
from daq.workflows.tables.own_limits.choosing import listing_or_table
from daq.workflows.tables.own_limits.listed import Listed, Listing

# Gives the rules and the instrument, for a callout or for a tolerance that a file states.
JudgingOf = Callable[[str | Tolerance], Judging]


@dataclass(frozen=True, slots=True)
class JudgedListed:
    listed: Listed
    characteristic: Characteristic
    result: Result


@dataclass(frozen=True, slots=True)
class JudgedListing:
    listing: Listing
    characteristics: list[JudgedListed]

    @property
    def notes(self) -> list[Text]:
        return self.listing.notes

    @property
    def verdict(self) -> Verdict | None:
        return worst_verdict(one.result.verdict for one in self.characteristics)


def judge_file(
    judging_of: JudgingOf, spec: str | None, file: ResultsFile, key: str | None, exact_js: bool
) -> JudgedColumn | JudgedListing:
    """Judges a file by its own limits if it has any, and otherwise a column of it by `spec`."""
    asked = judging_of(spec) if spec else None
    given = asked.criterion.tolerance if asked else None
    found = listing_or_table(file, [key] if key else [], given, exact_js=exact_js)
    if isinstance(found, SourceTable) and asked:
        return judge_column(asked, found, key)
    if isinstance(found, Listing):
        judging = cache(judging_of)
        judged = [_judged(one, found, asked, judging) for one in found.characteristics]
        if any(one.listed.tolerance or one.result.unit is Unit.ANSWER for one in judged):
            return JudgedListing(found, judged)
    raise InputError("{path} gives no limits. Give the size with its tolerance.", path=file.name)


def _judged(
    one: Listed, listing: Listing, asked: Judging | None, judging_of: JudgingOf
) -> JudgedListed:
    doubts = one.doubts + [LEFT_OUT] * bool(listing.doubts)
    if one.tolerance:
        try:
            size = (asked or judging_of(one.tolerance)).characteristic()
        except InputError as error:
            raise InputError(join(" ", [f"{one.name}:", error.text])) from None
        characteristic = replace(size, name=one.name, title=Text(one.name))
        if listing.table and not (size.temperatures or one.unit.foreign):
            warm = heat_doubts(listing.table, one.tolerance, one.entries)
            doubts += [each.doubt for each in warm if each.doubt]
        result = _by_limits(characteristic, one, listing.name, doubts)
    else:
        characteristic = Characteristic(
            name=one.name, title=Text(one.name), unit=one.unit.kind, criterion=None
        )
        result = _without_limits(characteristic, one, doubts)
    if one.missing:
        gaps = phrase("Not measured: rows {rows}.", rows=first_few(one.missing))
        result = replace(result, notes=(*result.notes, gaps))
    return JudgedListed(one, characteristic, result)


def _by_limits(size: Characteristic, one: Listed, path: str, doubts: list[Text]) -> Result:
    readings, tolerance = [], size.limits.tolerance
    for line, value in one.entries:
        if value is not None:
            readings.append(Reading(value, size.unit.held, Source.FILE, ""))
            try:
                size.check_reach(value)
            except InputError as error:
                raise at_line(path, line, error.text) from None
    if not one.unit.foreign:
        typed = [
            Reading(value, size.unit.held, Source.FILE, cell) for cell, value in one.written.items()
        ]
        doubts += size.misreading_doubts(typed)[:MOST_QUESTIONS]
    doubts += size.calibration_doubts(datetime.now().astimezone().date())
    points = [Point(Text(str(n)), (reading,)) for n, reading in enumerate(readings, start=1)]
    is_complete = not one.missing and len(points) >= tolerance.places
    [result] = size.evaluate(Measured(points, is_complete, doubts))
    return result


def _without_limits(size: Characteristic, one: Listed, doubts: Sequence[Text]) -> Result:
    """A check goes by its answers. Anything else is only recorded."""
    verdicts = [Verdict.INCONCLUSIVE] * bool(doubts)
    if size.unit is Unit.ANSWER:
        verdicts.append(Verdict.FAIL if BAD in one.values else Verdict.PASS)
        verdicts += [Verdict.INCOMPLETE] * bool(one.missing or not one.values)
    return Result(
        name=size.name,
        title=size.title,
        characteristic=size.name,
        unit=size.unit,
        values=tuple(one.values),
        verdict=worst_verdict(verdicts),
        judgement=None,
        notes=tuple(doubts),
    )
