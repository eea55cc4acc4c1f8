"""Columns that sort parts into good and other, whatever words they use for the other."""

import re

from daq.files.cells import NOT_MEASURED
from daq.files.table import SourceTable
from daq.files.table_column import Column, folded
from daq.quantities.answers import NO, YES, is_answer, is_bad_verdict
from daq.quantities.defects import asks_for_defect
from daq.workflows.tables.evidence.checks import is_of_not_go, passes_check
from daq.workflows.tables.evidence.column_census import MANY, Census, census_of
from daq.workflows.tables.evidence.column_kinds import (
    ASKS_IF_GOOD,
    OF_OUTCOMES,
    OF_VERDICTS,
    is_for_the_record,
    is_titled_remarks,
    tells_of_parts,
)
from daq.workflows.tables.evidence.plain_words import accepts, is_plainly_good, tells_of_set_up

# Titles and cells, as `folded` gives them.
_OF_ACCEPTANCE = re.compile(
    r"\b(?:(?:accept|approv|releas)ed by|stamp|клеймо|(?:штамп|отметка) отк|принял|приемка)\b"
)
# Such a column is filled in only for a part that has something wrong with it.
_OF_TROUBLE = re.compile(
    r"\b(?:акта?|извещени[ея]|разрешени[ея]|предписани[ея]|кр|изолир\w+|тревога|сбой"
    r"|nc|dmr|car|capa|8d|deviation [#№]|tag|ticket|permit|alarm|warning|flag(?:ged)?)(?!\w)"
)
_OF_COLOURS = re.compile(r"colou?r|paint|цвет|окраска")
_OF_BINS = re.compile(r"\b(?:bin|box|tray|тара|ящик|лоток)\b")
_MARKED = r"(?: (?:bin|box|tag|label|тара|ящик|бирка|ярлык))?"
_GREEN = re.compile(rf"(?:green|зел(?:ен(?:ый|ая))?\.?){_MARKED}|🟢")
_WARNING_COLOUR = re.compile(rf"(?:red|yellow|amber|(?:красн|желт)(?:ый|ая|\.)?){_MARKED}|[🔴🟡]")
# An exclamation or a query, or a CMM's bar whose mark has run off its end.
_WARNING_SIGN = re.compile(r"[!?⚠❌]+\ufe0f?|<+[-|+ ]{3,}|[-|+ ]{3,}>+")
_WITH_INITIALS = re.compile(r"(?:\w\. ?)+\w{3,}|\w{3,} (?:\w\. ?)+")
_LACKING, _PRESENT = ("none", "nil", "n/a"), ("present", "есть", "имеется")


def not_approved(census: Census) -> set[str]:
    """The cells that set their parts apart from the good ones. An empty cell may be among them."""
    if len(census.texts) > MANY:
        return set()
    title, filled = folded(census.column.name), census.texts.keys() - NOT_MEASURED
    found = _others_beside_approvals(census)
    if len(census.texts) > 1:
        found.update(filter(_WARNING_SIGN.fullmatch, filled))
        if _sorts_by_colour(census.column):
            found |= {text for text in filled if _WARNING_COLOUR.fullmatch(folded(text))}
    if _OF_TROUBLE.search(title):
        told = {one for one in filled if not (folded(one) in (*NO, "0") or is_plainly_good(one))}
        found |= told if 2 * sum(map(census.texts.__getitem__, told)) <= census.rows else set()
    if (OF_OUTCOMES.search(title) or _OF_ACCEPTANCE.search(title)) and not census.is_sparse:
        # Stamps differ by their numbers, and results that are figures by their values.
        odd = {one for one in census.of_other_kinds if not is_plainly_good(one)}
        found |= odd & NOT_MEASURED if _OF_ACCEPTANCE.search(title) else set()
        found |= odd - NOT_MEASURED if OF_OUTCOMES.search(title) else set()
    return census.cells_like(found)


def approves_by_crosses(table: SourceTable, column: Column) -> bool:
    """A cross under `OK` may mean bad, unless the form has a column `Not OK` for that."""
    return (
        ASKS_IF_GOOD.fullmatch(folded(column.name)) is not None
        and any(is_bad_verdict(one.name) for one in table.columns)
        and {"x"} == {re.sub("[XхХ×]", "x", one) for one in census_of(column).cells} - NOT_MEASURED
    )


def _sorts_by_colour(column: Column) -> bool:
    """Paint has colours too, and people may be named after them."""
    title = folded(column.name)
    return bool(_OF_BINS.search(title)) or not (
        _OF_COLOURS.search(title) or is_for_the_record(column)
    )


def _others_beside_approvals(census: Census) -> set[str]:
    column, counts = census.column, census.texts
    title = folded(column.name)
    good = {text for text in counts if _approves(column, text)}
    if not (is_for_the_record(column) or asks_for_defect(title) or is_of_not_go(title)):
        # Whatever the question, the answer that most parts have is the good one.
        said_yes = {text for text in counts if folded(text) in YES}
        good |= said_yes if 2 * sum(counts[text] for text in said_yes) > census.rows else set()
    approved = sum(counts[text] for text in good)
    # Among remarks or names, a stray `ok` does not make the column one of verdicts.
    is_free = is_for_the_record(column) or tells_of_parts(column) or column.holds_numbers
    if not approved or (is_free and 2 * approved <= census.rows):
        return set()
    others = counts.keys() - good - NOT_MEASURED
    if tells_of_parts(column):
        others = {text for text in others if not accepts(re.split("[,;(]", text)[0].strip())}
        others = {text for text in others if not tells_of_set_up(text)}
    if is_for_the_record(column):
        others = {text for text in others if not _WITH_INITIALS.fullmatch(text)}
    if asks_for_defect(title):
        others = {text for text in others if folded(text) not in (*NO, "0")}
    # `None` is good news of burrs, but not of a chamfer that the other parts have.
    lacking = _LACKING if not (tells_of_parts(column) or OF_VERDICTS.fullmatch(title)) else ()
    unclear = {text for text in others if folded(text) in lacking or not is_plainly_good(text)}
    if is_titled_remarks(column):
        # Nobody has to write a remark, so a gap here withholds no approval.
        return unclear
    gaps = census.rows - census.filled
    decided = approved + sum(counts[text] for text in others if is_answer(text))
    is_skipped = decided + gaps == census.rows and (gaps == 1 or decided > 2 * gaps)
    return unclear | (counts.keys() & NOT_MEASURED if is_skipped else set())


def _approves(column: Column, text: str) -> bool:
    title, word = folded(column.name), folded(text)
    if (word == "1" and ASKS_IF_GOOD.fullmatch(title)) or (text == "IN" and "unit" not in title):
        return True
    if word == "г":
        return "отк" in title
    if word in _PRESENT:
        return not asks_for_defect(title)
    if (is_good := passes_check(title, text)) is not None:
        return is_good
    if word in YES and ASKS_IF_GOOD.fullmatch(title):
        return True
    return accepts(text) or bool(_GREEN.fullmatch(word) and _sorts_by_colour(column))
