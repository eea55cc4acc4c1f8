"""Whether a table with limits has a value for every part and every place that it counts."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from daq.errors import Remedy
from daq.files.cells import NOT_MEASURED, has_digit
from daq.files.several_values import range_ends
from daq.files.table_column import Column, folded
from daq.files.table_hints import places_text
from daq.files.text import first_few
from daq.language import Text, phrase
from daq.quantities.units import Unit
from daq.standards.named_places import places_named
from daq.workflows.tables.evidence.column_kinds import is_for_the_record
from daq.workflows.tables.evidence.headings import sample_size
from daq.workflows.tables.evidence.totals_lines import Totals, totals_in
from daq.workflows.tables.own_limits.columns import Holds, Titled
from daq.workflows.tables.own_limits.listed import Listed
from daq.workflows.tables.unread_cells import (
    column_of_parts,
    too_few_places,
)

_NUMBERS_ROWS = re.compile(r"(?:dim\w*|char\w*|item|размер|поз)?\W*")
_OF_A_PART = re.compile(r"part|piece|sample|s/?n|serial|дет|издели|образец|зав|№")
_OF_BALLOONS = re.compile(r"char|dim|feature|balloon")
_ONLY_NUMBERS = re.compile(r"no\.?|#|№(?: п/п)?")
_OF_PLACES = re.compile(r"places|qty|quantity|кол-во(?: мест)?|количество|число мест")


def of_counts(
    one: Listed, indices: Sequence[int], titled: Titled, values: Sequence[Column]
) -> Iterator[Text]:
    """A row may count the parts that were tested, and those that were accepted."""
    table = titled.table
    counting = [
        column
        for column in titled.untitled + titled.among(Holds.IS_GOOD)
        if all(map(str.isdigit, column.sample)) and _counts_in(f"{column.name} 1")
    ]
    good = {line for line, value in one.entries if one.admits(value)}
    for index in (at for at in indices if counting and table.rows[at] in good):
        said = ", ".join(
            f"{each.name} {each.cells[index]}" for each in counting if each.cells[index]
        )
        # An answer or a range speaks for all the parts that were tested.
        results = [each.cells[index] for each in values]
        is_of_all = any(range_ends(cell) or (cell and not has_digit(cell)) for cell in results)
        counts = _counts_in(said)
        if counts and counts.parts is not None:
            shown = counts.parts if is_of_all else len(one.entries) // one.places
            if not 0 < counts.parts <= (shown if counts.good is None else counts.good):
                places = places_text(list(map(table.place_of, counting)))
                yield phrase(
                    "By the counts in line {line}, not every part is shown to be good: '{text}'. "
                    "If they do not apply, leave them out{leave}.",
                    line=table.rows[index],
                    text=said,
                    leave=Remedy.LEAVE_OUT.mention(places),
                )
                return


def _counts_in(text: str) -> Totals | None:
    size = sample_size(text)
    return totals_in(text) or (Totals(size, None, None, is_whole=True) if size else None)


def of_missing_parts(found: Mapping[Listed, Sequence[int]], titled: Titled) -> None:
    """Where a column names the parts, each of them needs a row for every characteristic."""
    naming = [one for one in titled.untitled if _repeats_parts(one)]
    for column in naming[:1]:
        measured = defaultdict[str, set[str]](set)
        for one, indices in found.items():
            measured[folded(one.name)].update(column.cells[index] for index in indices)
        every = set().union(*measured.values()) - {""}
        for one in found:
            if lacking := sorted(every - measured[folded(one.name)]):
                doubt = phrase(
                    "This characteristic has no row for these parts: {parts}. If it is measured "
                    "on only some parts, leave their column out{leave}.",
                    parts=first_few(lacking),
                    leave=Remedy.LEAVE_OUT.mention(titled.table.place_of(column)),
                )
                one.doubts += [doubt] * bool(one.tolerance or one.unit.kind is Unit.ANSWER)


def _repeats_parts(column: Column) -> bool:
    """A balloon's number may serve two rows, and still names no part."""
    count, rows, title = len(set(column.cells)), len(column.cells), folded(column.name)
    most = rows // 2 + 1 if _ONLY_NUMBERS.fullmatch(title) else rows
    return column.names_parts and not _OF_BALLOONS.match(title) and count <= min(most, rows - 1)


def of_missing_places(
    found: Mapping[Listed, Sequence[int]], titled: Titled, values: Sequence[Column]
) -> None:
    """A callout, a name or a column may count places, and each part needs a value for each."""
    counting = [one for one in titled.untitled if _OF_PLACES.fullmatch(folded(one.name))]
    noting = [one for one in titled.untitled if is_for_the_record(one) and not one.holds_numbers]
    places = {
        one: max([one.places, *_whole_numbers(counting, indices), *map(places_named, noted)])
        for one, indices in found.items()
        for noted in [{column.cells[index] for column in noting for index in indices}]
    }
    parts = column_of_parts(titled.untitled)
    lone = (index for one in found if places[one] == 1 for index in found[one])
    across = len(values) if _are_parts(values, lone) else 1
    by_limits = defaultdict(list)
    for one in found:
        by_limits[one.tolerance and one.tolerance.spec].append(one)
    for one, indices in ((each, found[each]) for each in found if places[each] > 1):
        rivals = by_limits[one.tolerance and one.tolerance.spec]
        alike = [each for each in rivals if each is one or is_another_place(each, one)]
        rows = Counter(parts and parts.cells[index] for each in alike for index in found[each])
        if (count := min(rows.values()) * len(one.entries) // len(indices) // across) < places[one]:
            one.doubts.append(too_few_places(places[one], count))


def _whole_numbers(columns: Sequence[Column], indices: Sequence[int]) -> list[int]:
    cells = {column.cells[index] for column in columns for index in indices}
    return [int(cell) for cell in cells if re.fullmatch("[0-9]{1,3}", cell)]


def _are_parts(values: Sequence[Column], rows_of_one_place: Iterable[int]) -> bool:
    """Columns of values are parts by their titles, or if a size with one place fills them all."""
    if all(_OF_A_PART.match(folded(one.name)) for one in values):
        return True
    filled = (all(one.cells[at] not in NOT_MEASURED for one in values) for at in rows_of_one_place)
    return any(filled)


def is_another_place(other: Listed, one: Listed) -> bool:
    """Rows may list the places, as `hole 1` and `hole 2` do. `Dim 2` only numbers its row."""
    stem = one.name.rstrip("0123456789")
    is_alike = other.name.rstrip("0123456789") == stem and other.tolerance == one.tolerance
    return is_alike and not _NUMBERS_ROWS.fullmatch(folded(stem))
