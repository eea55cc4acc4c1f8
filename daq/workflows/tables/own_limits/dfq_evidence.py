"""What a DFQ file says beside its values. It is quoted and weighed as a table's text is."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from daq.errors import Remedy
from daq.files.dfq_file import SERIAL, DfqCharacteristic, DfqFile, Record, Said
from daq.files.table import Row, SourceTable
from daq.files.table_column import Column
from daq.files.table_hints import places_text
from daq.files.text import first_few, shortened
from daq.files.unread_lines import speaks_against
from daq.language import Text, phrase
from daq.quantities.defects import names_fault
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.line_doubts import tells_of_trouble
from daq.workflows.tables.evidence.part_remarks import Remarks
from daq.workflows.tables.evidence.sheet_words import with_words_quoted
from daq.workflows.tables.evidence.weighing import said_against
from daq.workflows.tables.own_limits.listed import Listed
from daq.workflows.tables.own_limits.name_doubts import of_headings
from daq.workflows.tables.own_limits.row_counts import is_another_place
from daq.workflows.tables.unread_cells import too_few_places

_MOST_LISTED = 100


def as_headings(file: DfqFile, texts: Mapping[Said, str], of: Sequence[Listed]) -> SourceTable:
    """A table with these lines above it, and a row for each value. Its notes tell the rest."""
    entries = [(line, one.admits(value)) for one in of for line, value in one.entries if texts]
    headings, complaints = list[Row](), list[Row]()
    for (text, line), key in texts.items():
        is_complaint = speaks_against(text, False) or (key.endswith("900") and names_fault(text))
        (complaints if is_complaint else headings).append(Row(line, [text]))
    values = Column(1, "", [""] * len(entries))
    lines = [line for line, _passes in entries]
    table = SourceTable(
        file.name, [values], lines, [], file.hints, top=headings, dropped=complaints
    )
    doubts = list(said_against(table, [], [], lambda index: entries[index][1]))
    return with_words_quoted(table.with_doubts(doubts), Remarks())


def weigh_texts(file: DfqFile, source: DfqCharacteristic, one: Listed) -> None:
    """Adds the remarks of a characteristic and of its values, and their doubts."""
    table = as_headings(file, source.texts, [one])
    one.notes += table.assumptions
    one.doubts += table.doubts
    said_of_it = (*source.texts, *file.texts)
    of_headings(one, {at: text for text, at in said_of_it if at not in file.hints.leave_out})
    used = UsedColumn(table, table.columns[0], one.role)
    is_against = cache(lambda text: tells_of_trouble([text]) or used.mentions_scrap(text))
    failing = {line for line, value in one.entries if not one.admits(value)}
    settled, against = file.hints.keep | file.hints.leave_out, list[Said]()
    for record in (each for each in source.records if each.line not in file.hints.leave_out):
        if texts := [said.text for said in record.texts if said.line not in file.hints.leave_out]:
            one.remarks[record.line] = texts
        for said in (*record.texts, *filter(None, [record.serial])):
            if record.line not in failing and said.line not in settled and is_against(said.text):
                against.append(said)
    if against:
        doubt = phrase(
            "These lines may report defects in parts that would pass: {remarks}. If none of them "
            "is a defect, keep them{keep}.",
            remarks=first_few([f"'{shortened(text)}' ({line})" for text, line in against]),
            keep=Remedy.KEEP.mention(places_text([each.line for each in against[:_MOST_LISTED]])),
        )
        one.doubts.append(doubt)


def take_shared_remarks(found: Sequence[Listed]) -> list[Text]:
    """What most values say singles none out, so it becomes one note."""
    counts = Counter(text for one in found for texts in one.remarks.values() for text in texts)
    half = max(1, sum(len(one.entries) for one in found) // 2)
    shared = [text for text, count in counts.items() if count > half]
    for one in found if shared else ():
        rest = {
            at: [each for each in said if each not in shared] for at, said in one.remarks.items()
        }
        one.remarks = {line: texts for line, texts in rest.items() if texts}
    quoted = first_few([f"'{text}'" for text in shared])
    return [phrase("Not judged: {remarks}.", remarks=quoted)] * bool(shared)


def doubt_missing_places(sources: Mapping[Listed, DfqCharacteristic]) -> None:
    """A name such as `4X hole` needs four values for each part, here or under its namesakes."""
    for one, source in (pair for pair in sources.items() if pair[0].places > 1):
        of_type = [each for each in sources if sources[each].part == source.part]
        alike = [each for each in of_type if each is one or is_another_place(each, one)]
        parts = max((len(each.entries) for each in of_type if each.places == 1), default=1)
        serials = {record.serial.text for record in source.records if record.serial}
        count = sum(len(each.entries) for each in alike) // max(len(serials) or parts, 1)
        one.doubts += [too_few_places(one.places, count)] * (count < one.places)


def doubt_fewer_values(file: DfqFile, sources: Mapping[Listed, DfqCharacteristic]) -> None:
    """Where no part is named, a characteristic with fewer values than another may lack a part."""
    measured = {one: source for one, source in sources.items() if one.tolerance and one.entries}
    if any(record.serial for source in measured.values() for record in source.records):
        return
    most = defaultdict[str, int](int)
    for one, source in measured.items():
        most[source.part] = max(most[source.part], len(source.records) // one.places)
    for one, source in measured.items():
        line = source.records[0].line
        if len(source.records) < most[source.part] and line not in file.hints.keep:
            doubt = phrase(
                "Another characteristic has more values ({most}) than this one ({count}). If it "
                "is measured less often, keep its first line{keep}.",
                most=most[source.part],
                count=len(source.records),
                keep=Remedy.KEEP.mention(line),
            )
            one.doubts.append(doubt)


def doubt_missing_parts(file: DfqFile, found: Mapping[Listed, DfqCharacteristic]) -> None:
    """Each part that is named needs a value for every characteristic of its type."""
    named: dict[str, dict[str, int]] = {source.part: {} for source in found.values()}
    for source in found.values():
        for record in source.records:
            if record.serial and not _is_left_out(file, record):
                named[source.part].setdefault(*record.serial)
    for one, source in found.items():
        own = [record.serial and record.serial.text for record in source.records]
        measured = set(own)
        lacking = {
            serial: line
            for serial, line in named[source.part].items()
            if serial not in measured and line not in file.hints.keep
        }
        # Some programs name a part only beside its first value.
        if own and len(lacking) > own.count(None) and (one.tolerance or source.is_counted):
            doubt = phrase(
                "This characteristic may have no value for these parts ({key}): {parts}. If it is "
                "measured on only some parts, keep the lines that name them{keep}.",
                key=SERIAL,
                parts=first_few(list(lacking)),
                keep=Remedy.KEEP.mention(places_text([*lacking.values()][:_MOST_LISTED])),
            )
            one.doubts.append(doubt)


def _is_left_out(file: DfqFile, record: Record) -> bool:
    return not file.hints.leave_out.isdisjoint((record.line, record.serial and record.serial.line))
