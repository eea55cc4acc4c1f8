"""Quotes what a file shows outside its cells, and finds what there speaks against its parts."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import PureWindowsPath

from daq.errors import Remedy
from daq.files.cells import has_digit
from daq.files.inscriptions import Inscription, Where
from daq.files.table_hints import Hints
from daq.files.table_omissions import Omission, Why
from daq.files.text import first_few, shortened
from daq.files.unread_lines import INSTRUCTION, is_passed_over, reports_defect, speaks_against
from daq.files.workbook import Sheet
from daq.language import Text, join, phrase
from daq.quantities.answers import approves, is_answer, rejects

# By the numbers of their sheets. The sheet that is read comes first.
Inscriptions = Mapping[int, Sequence[Inscription]]

_COMPANY = re.compile(
    r"(?:\b[A-Z][\w-]{0,30} (?:& )?){1,4}(?i:ltd|limited|llc|inc|gmbh|plc|corp\w*|co|company)\b"
    r"|\b(?:ООО|[ОЗП]?АО|ФГУП|НП[ОП]) ?(?:[«\"][^»\"]{0,60}|\w+)"
)
# The number of a form or of a lab is not that of a part.
_NOT_OF_A_PART = re.compile(r"(?i)(\b(?:part|serial|детал[ьи]) ?)?(?:\bno\b|№)")
_OF_REJECTS = re.compile(r"(?i)\b(?:rejects|defectives?|(?:от)?браков(?:анн\w+|ка)|дефектные)\b")
# `No scrap`, `pass fail` and the like reject nothing.
_NO_VERDICT = re.compile(
    r"(?i)\b(?:no|zero|without|без|нет|after|после) \w+|\w+ (?:free|нет)\b"
    r"|\b(?:pass|ok|accept|годен|годн)\w* (?:and |и )?(?:fail|nok|reject|брак)\w*"
)
_NAMES = (Where.FILE_NAME, Where.TITLE)
_MOST_LISTED = 10


def inscriptions_in(name: str, sheet: Sheet | None, hints: Hints) -> Inscriptions:
    """A text file counts as one sheet. A sheet with parts of its own speaks only of those."""
    own = Inscription(Where.FILE_NAME, PureWindowsPath(name).stem)
    found = {sheet.number: [own, *sheet.inscriptions]} if sheet else {1: [own]}
    for other in sheet.others if sheet else ():
        if not is_passed_over(other):
            # Under a name such as "Scrap", a list of bare numbers is a list of rejects.
            is_list = any(has_digit(cell) for row in other.rows for cell in row)
            title = [Inscription(Where.TITLE, other.title)] * is_list
            found[other.number] = [*title, *other.inscriptions]
    return {number: one for number, one in found.items() if f":{number}" not in hints.leave_out}


def has_shapes(inscriptions: Inscriptions) -> bool:
    return any(one.where is Where.SHAPE for found in inscriptions.values() for one in found)


def inscription_notes(inscriptions: Inscriptions) -> Iterator[Text]:
    found = list(dict.fromkeys(one for of_sheet in inscriptions.values() for one in of_sheet))
    unquoted = (*_NAMES, Where.OBJECT, Where.RULE, Where.RED_TAB)
    if texts := [one for one in found if one.where not in unquoted]:
        yield phrase("Text outside the cells is not judged: {texts}.", texts=_quoted(texts))
    # Scripts may judge reworked parts from a file of any name, so the name bars no pass.
    for name in (one.text for one in found if one.where is Where.FILE_NAME):
        if _name_rejects(name):
            yield phrase(
                "The file's name, '{name}', may say that these parts were rejected. Only what is "
                "in the file is judged.",
                name=shortened(name),
            )
    if objects := [one.text for one in found if one.where is Where.OBJECT]:
        yield phrase(
            "The workbook has pictures or other objects that cannot be read{names}. Check that "
            "none of them rejects a part.",
            names=_in_brackets(objects),
        )
    if rules := [one.text for one in found if one.where is Where.RULE]:
        yield phrase(
            "The sheet has conditional formats or validation rules that were not worked "
            "out{names}. Check that they mark no part as bad.",
            names=_in_brackets(rules),
        )


def inscription_doubts(
    inscriptions: Inscriptions, gives_scrap: Callable[[str], bool] | None = None
) -> Iterator[Omission]:
    """Those that reject parts, or else those in which `gives_scrap` finds a bad reading."""
    for number, found in inscriptions.items():
        if gives_scrap:
            against = [one for one in found if one.where is Where.SHAPE and gives_scrap(one.text)]
        else:
            ticked = {one.text for one in found if one.where is Where.TICKED}
            against = [one for one in found if _is_against(one, ticked)]
        if against:
            doubt = phrase(
                "Outside the cells, the file may say that parts are bad: {texts}. If that does "
                "not apply to these parts, leave it out{leave}.",
                texts=_quoted(against),
                leave=Remedy.LEAVE_OUT.mention(f":{number}"),
            )
            yield Omission(Why.COMMENT, [], doubt)


def _is_against(one: Inscription, ticked: set[str]) -> bool:
    text = _COMPANY.sub("", one.text)
    match one.where:
        case Where.SHAPE:
            return reports_defect(_closed_up(text)) or _heading_rejects(text)
        case Where.TICKED:
            return reports_defect(text)
        case Where.UNTICKED:
            # On a blank form no box is ticked at all.
            is_approval = approves(text) or (is_answer(text.rstrip("?")) and not rejects(text))
            return is_approval and one.text in ticked
        case Where.PAGE | Where.CHART:
            return _heading_rejects(text)
        case Where.TITLE | Where.OBJECT:
            return _name_rejects(text)
    return one.where is Where.RED_TAB


def _name_rejects(name: str) -> bool:
    # The dash keeps a name that only begins with `bad` or `ng` from being taken for a verdict.
    return _heading_rejects("- " + re.sub(r"[\W\d_]+", " ", name))


def _heading_rejects(text: str) -> bool:
    """A heading may name what is measured, as `Runout` does, so a defect alone is no news."""
    text = _NOT_OF_A_PART.sub(r"\1", _NO_VERDICT.sub(_without_verdict, _closed_up(text)))
    told = (one for one in re.split(r"[;!] |\. (?![0-9])", text) if not INSTRUCTION.search(one))
    return any(_OF_REJECTS.search(one) or speaks_against(one, False) for one in told)


def _without_verdict(found: re.Match[str]) -> str:
    return found[0] if has_digit(found[0]) else ""


def _closed_up(text: str) -> str:
    """A stamp may be spaced out, as `Б Р А К` is."""
    return re.sub(r"(?<=\b[^\W\d]) (?=[^\W\d]\b)", "", text)


def _in_brackets(names: Sequence[str]) -> str:
    return f" ({first_few([shortened(one) for one in names if one])})" if any(names) else ""


def _quoted(found: Sequence[Inscription]) -> Text:
    quoted = [
        join("", [f"'{shortened(one.text)}' (", phrase(one.where.value), ")"])
        if one.text
        else phrase(one.where.value)
        for one in found[:_MOST_LISTED]
    ]
    return join(", ", [*quoted, *["…"] * (len(found) > _MOST_LISTED)])
