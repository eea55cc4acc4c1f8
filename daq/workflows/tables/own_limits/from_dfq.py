"""The characteristics of a DFQ file."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from daq.errors import InputError, Remedy
from daq.files import dfq_file as dfq
from daq.files.dfq_file import DfqCharacteristic, DfqFile, Record, at_line
from daq.files.table_hints import MOST_ROWS, places_text
from daq.files.table_omissions import Omission, Why
from daq.files.text import first_few
from daq.language import phrase
from daq.quantities.answers import BAD, GOOD
from daq.quantities.numbers import parse_whole, trimmed
from daq.quantities.units import Unit
from daq.standards.zones import Tolerance, Zone
from daq.workflows.tables.evidence.written_limits import limits_in
from daq.workflows.tables.own_limits.dfq_evidence import (
    as_headings,
    doubt_fewer_values,
    doubt_missing_parts,
    doubt_missing_places,
    take_shared_remarks,
    weigh_texts,
)
from daq.workflows.tables.own_limits.file_units import FileUnit
from daq.workflows.tables.own_limits.listed import Entry, Listed, Listing
from daq.workflows.tables.own_limits.name_doubts import of_asides, of_names
from daq.workflows.tables.own_limits.row_doubts import of_open_zone
from daq.workflows.tables.own_limits.row_names import rejections_in

_VALID, _EMPTY = ("", "0"), ("255", "256")
# A subgroup's size is written a thousand times too large.
_SIZE_FACTOR = 1000
_WITH_EXPONENT = re.compile(r"[-+]?[0-9]*\.?[0-9]+[eE][-+]?0*[0-9]{1,2}")
# Our own export gives the protocol's ID, and after it only names and these marks.
_EXPORTED = re.compile(r"[0-9a-f]{32}\b")
_UNDECIDED = re.compile(r"[0-9a-f]{32} \[(?:inconclusive|incomplete)\]")
_FINEST = Decimal("1e-15")


def dfq_listing(file: DfqFile, bare: Unit) -> Listing:
    """`bare` is the unit of a characteristic that names none."""
    found = [_listed(file, *pair, bare) for pair in file.characteristics.items()]
    names = Counter(one.name for one in found)
    has_types = len({one.part for one in file.characteristics.values()}) > 1
    for one, source in zip(found, file.characteristics.values(), strict=True):
        if has_types and names[one.name] > 1:
            one.name = f"{source.part}/{one.name}"
    sources = dict(zip(found, file.characteristics.values(), strict=True))
    doubt_missing_parts(file, sources)
    doubt_missing_places(sources)
    doubt_fewer_values(file, sources)
    lines = set(_lines_of_data(file) if file.hints.leave_out or file.hints.keep else ())
    if idle := (file.hints.leave_out | file.hints.keep) - lines:
        raise InputError(
            "{path}: only lines with values or remarks can be kept or left out of a DFQ file, and "
            "not {lines}.",
            path=file.name,
            lines=first_few(sorted(map(str, idle))),
        )
    asked = sorted(lines & file.hints.leave_out)
    omissions = [Omission(Why.ASKED, asked)] if asked else []
    if file.announced is not None and file.announced > len(found):
        doubt = phrase(
            "The file says that it has {announced} characteristics, but describes {count}.",
            announced=file.announced,
            count=len(found),
        )
        omissions.append(Omission(Why.UNCLEAR, [], doubt))
    headings = as_headings(file, file.texts, found)
    omissions += headings.omissions
    notes = [*headings.assumptions, *take_shared_remarks(found)]
    notes += [one.note for one in omissions if one.note]
    return Listing(file.name, found, notes, omissions)


def _lines_of_data(file: DfqFile) -> Iterator[int]:
    yield from (said.line for said in file.texts)
    for source in file.characteristics.values():
        yield from (said.line for said in source.texts)
        names = {said.line for key, said in source.keys.items() if key in (dfq.NUMBER, dfq.NAME)}
        yield from (line for line in names if line in file.hints.keep)
        for record in source.records:
            yield from (one.line for one in (record, record.serial, *record.texts) if one)


def _listed(file: DfqFile, index: int, source: DfqCharacteristic, bare: Unit) -> Listed:
    number, title = source.text(dfq.NUMBER), source.text(dfq.NAME)
    name = number if any(map(str.isalpha, number)) else title or number or str(index)
    named = FileUnit.named(source.text(dfq.UNIT)) if source.text(dfq.UNIT) else FileUnit(bare)
    unit = FileUnit(Unit.ANSWER) if source.is_counted else named
    one = Listed(name, unit, None, notes=[*source.notes], title=title if title != name else number)
    names = list(filter(None, map(source.keys.get, (dfq.NUMBER, dfq.NAME))))
    for said in names:
        one.doubts += rejections_in(said.text, said.line, file.hints)
    zones = [] if source.is_counted else _tolerances(file, source, unit)
    one.tolerance = next(iter(zones), None)
    marked, undecided = [], []
    for record in source.records:
        if record.line in file.hints.leave_out:
            continue
        try:
            one.entries += [Entry(record.line, value) for value in _values(record, unit)]
        except InputError as error:
            raise at_line(file.name, record.line, error.text) from None
        if len(one.entries) > MOST_ROWS:
            raise InputError("{path} has more than a million rows. Split it.", path=file.name)
        marked += [record.line] * (record.fields.get(dfq.ATTRIBUTE, "") not in _VALID + _EMPTY)
        undecided += [record.line] * bool(_UNDECIDED.match(record.fields.get(dfq.REMARK, "")))
    if one.tolerance and not source.text(dfq.UNIT) and _holds_answers(one.tolerance, one.values):
        answers = [
            Entry(line, value if value is None else BAD if value else GOOD)
            for line, value in one.entries
        ]
        one.unit, one.tolerance, one.entries = FileUnit(Unit.ANSWER), None, answers
    one.simulated = {line for line, _value in one.entries if source.is_simulated}
    if dfq.NOMINAL in source.keys and not (zones or source.is_counted) and one.values:
        one.doubts.append(phrase("It has a nominal size, but no limits."))
    elif one.values and not (zones or source.is_counted) and any(map(limits_in, (number, title))):
        one.doubts.append(phrase("Its name gives limits, but its keys give none."))
    for said in names:
        of_names(one, [said.text], said.line, file.hints)
        one.doubts += of_asides(one, said.text, said.line, file.hints)
    for rival in zones[1:]:
        one.doubt_by(rival, phrase("The file's limits and its deviations disagree."))
    if marked:
        doubt = phrase(
            "The file does not mark these lines as valid: {lines}. If they are not results, leave "
            "them out{leave}.",
            lines=first_few(marked),
            leave=Remedy.LEAVE_OUT.mention(places_text(marked[:100])),
        )
        one.doubts.append(doubt)
    if undecided:
        doubt = phrase(
            "These lines are from protocols that neither passed nor failed: {lines}.",
            lines=first_few(undecided),
        )
        one.doubts.append(doubt)
    if source.text(dfq.KIND) not in _VALID and not source.is_counted and one.entries:
        one.doubts.append(phrase("It is neither measured nor counted, and cannot be judged here."))
    written = [
        each for each in source.records if not _EXPORTED.match(each.fields.get(dfq.REMARK, ""))
    ]
    # In our own export, a position less its bonus may be negative.
    one.doubts += of_open_zone(one) if written else ()
    weigh_texts(file, replace(source, records=written), one)
    return one


def _holds_answers(tolerance: Tolerance, values: list[Decimal]) -> bool:
    """Our own export writes a check as 0 for good and 1 for bad, under a limit between them."""
    return tolerance.is_form and tolerance.zone.upper == Decimal("0.5") and set(values) <= {0, 1}


def _tolerances(file: DfqFile, source: DfqCharacteristic, unit: FileUnit) -> list[Tolerance]:
    """By the limits, and by the deviations. Each fills the other's gaps; two zeros are a gap."""
    line, numbers = 0, dict[str, Decimal]()
    try:
        for key in (dfq.NOMINAL, dfq.BELOW, dfq.ABOVE, dfq.LOWER, dfq.UPPER):
            if key in source.keys:
                line, numbers[key] = source.keys[key].line, _number(source.text(key), unit)
        nominal = numbers.get(dfq.NOMINAL)
        limits, deviations = (
            pair if any(pair) or None in pair else [None, None]
            for keys in ((dfq.LOWER, dfq.UPPER), (dfq.BELOW, dfq.ABOVE))
            for pair in [list(map(numbers.get, keys))]
        )
        if nominal is None and any(deviations) and None in limits:
            raise InputError("To read deviations, the nominal size is needed.")
        added = [None if one is None or nominal is None else nominal + one for one in deviations]
        zones = dict.fromkeys([_filled(limits, added), _filled(added, limits)])
        return [unit.tolerance(zone, nominal) for zone in zones if zone.limits]
    except InputError as error:
        raise at_line(file.name, line, error.text) from None


def _filled(limits: Sequence[Decimal | None], spare: Sequence[Decimal | None]) -> Zone:
    lower, upper = (other if one is None else one for one, other in zip(limits, spare, strict=True))
    return Zone(lower, upper)


def _values(record: Record, unit: FileUnit) -> list[Decimal | None]:
    """A count of defects gives an answer for each part of its subgroup."""
    fields = record.fields
    if fields.get(dfq.ATTRIBUTE) in _EMPTY or not any(map(fields.get, (dfq.VALUE, dfq.DEFECTS))):
        return [None]
    is_counted = unit.kind is Unit.ANSWER
    if is_counted != (dfq.DEFECTS in fields) or (is_counted and dfq.SIZE not in fields):
        raise InputError(
            "A measured characteristic takes K0001, and a counted one K0020 and K0021."
        )
    if not is_counted:
        return [_number(fields[dfq.VALUE], unit)]
    size, rest = divmod(parse_whole(fields[dfq.SIZE], least=0), _SIZE_FACTOR)
    defects = parse_whole(fields[dfq.DEFECTS], least=0)
    if rest:
        raise InputError("K0020 must be a thousand times the number of parts.")
    # A part may have several defects.
    bad = min(defects, max(size, 1))
    return [*[BAD] * bad, *[GOOD] * (size - bad)] or [None]


def _number(text: str, unit: FileUnit) -> Decimal:
    """`2.49960000000000E+0002` has the digits of 249.96, and not of the program's floats."""
    if _WITH_EXPONENT.fullmatch(plain := text.replace(",", ".")) and abs(Decimal(plain)) < 10**9:
        text = f"{trimmed(Decimal(plain).quantize(_FINEST)):f}"
    return unit.parse(text)
