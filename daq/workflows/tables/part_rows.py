"""Which rows of a table are parts, and which repeat the limits or sum the parts up.

Figures alone prove nothing, since a part may well equal a limit or the mean. A row that does is
left out if two more signs agree, such as its label and its digits. With one sign it is in doubt,
and with none it is a part. A row labelled like the parts is always one.
"""

from collections.abc import Sequence
from decimal import Decimal
from itertools import islice, takewhile

from daq.files.cells import NOT_MEASURED, written_number
from daq.files.table import SourceTable
from daq.files.table_omissions import Omission, Why, in_doubt, named
from daq.files.text import shortened
from daq.language import N_, join, phrase
from daq.notation import Figures
from daq.workflows.tables.column_roles import UsedColumn
from daq.workflows.tables.evidence.line_doubts import may_speak_against, tells_of_trouble
from daq.workflows.tables.row_labels import Label, RowLabels
from daq.workflows.tables.row_statistics import (
    is_apart,
    is_finer,
    statistics_equal_to,
    statistics_of,
)

# Rows that no label marks are looked at only this near the top and the bottom.
_EDGE = 15
_SAMPLE = 30
# With more rows than this in words, words are how the parts are labelled.
_MOST_IN_WORDS = 5000
_WORDS_IN_LABEL = 2
_DOUBT, _SURE = 1, 2

_MAY_BE_LIMIT = N_("{row} equals a limit, so it may not be a measured part.")
_MAY_BE_SUMMARY = N_(
    "{row} may be calculated from the parts before it, and not be a measured part."
)
_OTHER_LIMITS = N_("{row} may give limits, but they are not those of {spec}.")
_NAMES_SCRAP = N_("{row} mentions a value that is out of the limits.")
_UNLIKE = N_("{row} is not labelled like the parts.")


def only_parts(used: Sequence[UsedColumn]) -> SourceTable:
    """The table without the rows that are no parts, or may be none."""
    table, sieve = used[0].table, _Sieve(used)
    omissions = []
    for why in (Why.LIMITS, Why.SUMMARY, Why.UNUSED):
        if indices := sorted(index for index, found in sieve.sure.items() if found is why):
            places, labels = map(table.place, indices), map(sieve.labels.text, indices)
            omissions.append(Omission(why, list(places), labels=list(labels)))
    drawn = (one.role.tolerance.spec if one.role.tolerance else one.role.drawn for one in used)
    specs = list(dict.fromkeys(filter(None, drawn)))
    for index, reason in sorted(sieve.doubted.items()):
        place, cells = table.place(index), table.row(index).cells
        is_prose = not table.is_turned and any(len(one.split()) > _WORDS_IN_LABEL for one in cells)
        if sieve.is_remark(index) and (is_prose or tells_of_trouble(cells)):
            omissions.append(Omission(Why.UNCLEAR, [place], may_speak_against(place, cells)))
            continue
        text = shortened(sieve.labels.text(index) or used[0].column.cells[index], 40)
        row = join(" ", [named(place), f"('{text}')"])
        worded = phrase(
            reason, row=row, spec=Figures("; ".join(specs[:3] + ["…"] * (len(specs) > 3)))
        )
        omissions.append(in_doubt(Why.UNCLEAR, [place], worded))
    return table.without_rows([*sieve.sure, *sieve.doubted], omissions)


class _Sieve:
    """Sorts out the rows, by their indices, into `sure` and `doubted`. The rest are parts."""

    def __init__(self, used: Sequence[UsedColumn]) -> None:
        self.sure: dict[int, Why] = {}
        self.doubted: dict[int, str] = {}
        self._used, self._table = used, used[0].table
        self._count = count = len(self._table.rows)
        edges = sorted({*range(min(_EDGE, count)), *range(max(0, count - _EDGE), count)})
        self.labels = RowLabels(self._table, [one.column for one in used], edges)
        # Where even the first row is a formula, formulas are how the parts got here.
        formulas = self._table.formulas
        self._formulas = frozenset() if self._table.rows[0] in formulas else formulas
        self._empty_lines = set(self._table.empty_lines)
        self._statistics: dict[tuple[int, range], dict[str, Decimal]] = {}
        numbered = [index for index in edges if self.labels.kind(index) is Label.LIKE_PARTS]
        self._head = range(min([*numbered[:1], _EDGE, count - 1]))
        self._tail = range(max([*numbered[-1:], count - _EDGE, 0]) + 1, count)

        self._sift_head()
        self._sift_rest(edges)
        self._compare_limits()
        self._doubt_blank_form()

    def _sift_head(self) -> None:
        rows = [index for index in self._head if not self.is_remark(index)]
        block = list(takewhile(self._equals_limits, rows))
        for index in block:
            label, signs = self.labels.kind(index), self._limit_signs(index)
            if label is Label.NONE:
                # Parts on the limits are common in a trial, and they pass either way.
                signs = any(map(self._is_far, block)) or (signs > 0 and len(block) > 1)
            elif label is Label.NAME:
                is_among = len(block) > 1 and (signs or self._states_both_limits(block))
                signs += is_among or (self._table.is_turned and not signs)
                may_be_part = self._repeats(index, block) and not self._is_far(index)
                signs = min(signs, _DOUBT) if may_be_part else signs
            else:
                signs += 1 + (label is Label.WORDS or (len(block) > 1 and signs > 0))
            if len(block) < 2 and self._is_scrap(index):
                signs = min(signs, _DOUBT)
            self._decide(index, Why.LIMITS, signs + _SURE * self._has_callout(index), _MAY_BE_LIMIT)
        # Among names, a limit that is not the plan's looks like any part.
        names = [one for one in range(self._count)[:_EDGE] if self.labels.kind(one) is Label.NAME]
        rest = [one for one in names if not (self._is_out(one) or self.is_remark(one))]
        if (self.sure or self._table.is_turned) and len(rest) > 1:
            is_whole = len(block) > 2 or any(map(self._has_callout, block))
            for index in rest:
                if self._is_far(index) or (not is_whole and index != rest[-1]):
                    self.doubted[index] = _OTHER_LIMITS

    def _sift_rest(self, edges: list[int]) -> None:
        in_words = list(islice(self.labels.in_words(), _MOST_IN_WORDS + 1))
        suspects = {*edges, *(in_words if len(in_words) <= _MOST_IN_WORDS else ())}
        if self._formulas:
            suspects.update(filter(self._is_formula, range(self._count)))
        # The parts that a subtotal would cover, and the first row after the last break in them.
        run, resumed = range(0), 0
        for index in sorted(suspects):
            if index > resumed:
                run = range(resumed, index)
            label = self.labels.kind(index)
            if not self._is_out(index) and label is not Label.LIKE_PARTS:
                self._sift_row(index, label, run)
            if self._is_out(index) or label is Label.WORDS:
                resumed = index + 1
        if not self._table.is_turned and self._table.rows[-1] == self._table.hints.last_row:
            self.doubted.pop(self._count - 1, None)

    def _sift_row(self, index: int, label: Label, run: range) -> None:
        has_words, follows = label is Label.WORDS, self._is_out(index - 1)
        is_outermost = label is Label.UNUSUAL and (index in self._head or index in self._tail)
        if self._table.is_turned and label in (Label.WORDS, Label.NAME) and self.is_remark(index):
            is_telling = any(one.mentions_scrap(cell) for one, cell in self._cells(index))
            self._decide(index, Why.UNUSED, _DOUBT if is_telling else _SURE, _NAMES_SCRAP)
        elif index in self._head and self._has_callout(index) and not self._equals_limits(index):
            self.doubted[index] = _OTHER_LIMITS
        elif signs := self._summary_signs(index, label, run):
            self._decide(index, Why.SUMMARY, signs, _MAY_BE_SUMMARY)
        elif (has_words or is_outermost) and self._equals_limits(index):
            is_among = follows or (index + 1 in self._tail and self._equals_limits(index + 1))
            is_sure = has_words and not self._is_scrap(index)
            signs = (is_among + self._limit_signs(index)) * is_sure + self._has_callout(index)
            self._decide(index, Why.LIMITS, _DOUBT + signs, _MAY_BE_LIMIT)
        elif index in self._head and (has_words or (label is Label.UNUSUAL and follows)):
            has_spec = any(one.role.tolerance for one in self._used) and not self.is_remark(index)
            self.doubted[index] = _OTHER_LIMITS if has_spec else _UNLIKE
        elif has_words:
            is_odd = self.labels.is_total(index) or self._is_far(index) or self.is_remark(index)
            if is_odd or follows or index in self._tail or self._count == 1:
                self.doubted[index] = _UNLIKE
        elif index in self._tail and self._follows_summary(index):
            self.doubted[index] = _MAY_BE_SUMMARY

    def _summary_signs(self, index: int, label: Label, run: range) -> int:
        has_words, is_formula = label is Label.WORDS, self._is_formula(index)
        if not (run and (has_words or is_formula or index in self._tail)):
            return 0
        recent = [
            (figure, self._numbers(one, run[-_SAMPLE:]))
            for one, cell in self._cells(index)
            if (figure := written_number(cell)) is not None
        ]
        signs = (
            (has_words or label is Label.UNUSUAL)
            + self.labels.is_total(index)
            + self._follows_summary(index)
            + self._follows_gap(index)
            + any(is_finer(*pair) for pair in recent)
            + any(is_apart(*pair) for pair in recent)
        )
        is_wide = sum(len(set(numbers)) > 1 for _figure, numbers in recent) > 1
        equal = self._equal_statistics(index, run) if signs or is_wide or is_formula else set()
        if is_formula or not equal:
            return is_formula * (_SURE if equal or has_words else _DOUBT)
        goes_on = index + 1 < self._count and self.labels.kind(index + 1) is label
        is_continued = goes_on and bool(self._equal_statistics(index + 1, run))
        signs += is_wide and (signs > 0 or ("mean" in equal and len(run) > 2))
        if has_words:
            signs += is_continued
        elif label is not Label.UNUSUAL and (len(run) < 2 or (goes_on and not is_continued)):
            return 0
        elif signs > 1:
            signs -= 1
        is_only_scrap = self._is_scrap(index) and not equal & {"mean", "median", "least", "most"}
        return min(signs, _DOUBT) if is_only_scrap and not self.labels.is_total(index) else signs

    def _equal_statistics(self, index: int, run: range) -> set[str]:
        """Those that all the row's cells equal, of the last run of parts or of them all."""
        found: set[str] = set()
        for rows in {run, range(run.stop)} if index in self._tail else {run}:
            each = []
            for one, cell in self._cells(index):
                if (figure := written_number(cell)) is None:
                    return set()
                if (key := (one.column.number, rows)) not in self._statistics:
                    self._statistics[key] = statistics_of(self._numbers(one, rows))
                each.append(statistics_equal_to(figure, self._statistics[key]))
            found |= set.intersection(*each) if each else set()
        return found

    def _compare_limits(self) -> None:
        """Each figure may be one of the plan's, and all together still give another zone."""
        rows = sorted(index for index, why in self.sure.items() if why is Why.LIMITS)
        for one in self._used:
            stated = (one.figure(one.column.cells[index]) for index in rows)
            figures = [figure for figure in stated if figure is not None]
            if one.role.tolerance and not one.role.agrees_with(figures):
                self.doubted |= dict.fromkeys(rows, _OTHER_LIMITS)
            places = sum(each.role.tolerance == one.role.tolerance for each in self._used)
            others = (at for at in rows if one.role.asks_for_more(one.column.cells[at], places))
            self.doubted |= dict.fromkeys(others, _OTHER_LIMITS)
        for index in self.doubted:
            self.sure.pop(index, None)

    def _doubt_blank_form(self) -> None:
        """If only words and the plan's own figures are left, perhaps nothing was measured."""
        rest = [one for one in range(self._count)[: _EDGE + 1] if not self._is_out(one)]
        in_words = all(self.labels.kind(one) in (Label.NAME, Label.WORDS) for one in rest)
        # After the nominal and both limits, or as a repeat of one, such a row is a result.
        stated = list(self.sure)
        is_result = len(stated) > 2 or any(self._repeats(one, stated) for one in rest)
        if self._count > _EDGE or is_result:
            return
        if in_words and all(map(self._equals_limits, rest)):
            self.doubted |= dict.fromkeys(rest, _MAY_BE_LIMIT)

    def _equals_limits(self, index: int) -> bool:
        def equals(one: UsedColumn, cell: str) -> bool:
            figure = one.figure(cell)
            if figure is None:
                return bool(one.role.matches_callout(cell))
            return one.role.sides_stated_by(figure) is not None

        limited = [equals(one, cell) for one, cell in self._cells(index) if one.role.tolerance]
        return bool(limited) and all(limited)

    def _states_both_limits(self, rows: list[int]) -> bool:
        first = self._used[0]
        figures = {first.figure(first.column.cells[index]) for index in rows}
        return len(rows) <= 3 and figures.issuperset(first.role.limits)

    def _limit_signs(self, index: int) -> int:
        zones = {tuple(one.role.limits) for one, _cell in self._cells(index) if one.role.limits}
        return len(zones) > 1 or self._is_far(index)

    def _has_callout(self, index: int) -> bool:
        unread = [(one, cell) for one, cell in self._cells(index) if one.figure(cell) is None]
        return any(one.role.matches_callout(cell) is not None for one, cell in unread)

    def is_remark(self, index: int) -> bool:
        """It holds neither a value nor a callout."""
        has_value = any(one.figure(cell) is not None for one, cell in self._cells(index))
        return not (has_value or self._has_callout(index))

    def _is_far(self, index: int) -> bool:
        return any(one.role.is_far(size) for one, size in self._sizes(index))

    def _is_scrap(self, index: int) -> bool:
        """As a part it would fail, and by no more than a real one might."""
        is_out = any(one.role.excess(size) > 0 for one, size in self._sizes(index))
        return is_out and not self._is_far(index)

    def _repeats(self, index: int, block: list[int]) -> bool:
        return any(self._cells(one) == self._cells(index) for one in block if one < index)

    def _follows_gap(self, index: int) -> bool:
        return not self._table.is_turned and self._table.rows[index] - 1 in self._empty_lines

    def _follows_summary(self, index: int) -> bool:
        before = index - 1
        return self.sure.get(before) is Why.SUMMARY or self.doubted.get(before) == _MAY_BE_SUMMARY

    def _is_formula(self, index: int) -> bool:
        return self._table.rows[index] in self._formulas

    def _is_out(self, index: int) -> bool:
        return index in self.sure or index in self.doubted

    def _cells(self, index: int) -> list[tuple[UsedColumn, str]]:
        pairs = ((one, one.column.cells[index]) for one in self._used)
        return [(one, cell) for one, cell in pairs if cell not in NOT_MEASURED]

    def _sizes(self, index: int) -> list[tuple[UsedColumn, Decimal]]:
        pairs = ((one, one.size(cell)) for one, cell in self._cells(index))
        return [(one, size) for one, size in pairs if size is not None]

    def _numbers(self, used: UsedColumn, rows: range) -> list[Decimal]:
        cells = (used.column.cells[index] for index in rows if not self._is_out(index))
        return [number for number in map(written_number, cells) if number is not None]

    def _decide(self, index: int, why: Why, signs: int, doubt: str) -> None:
        if signs >= _SURE:
            self.sure[index] = why
        elif signs:
            self.doubted[index] = doubt
