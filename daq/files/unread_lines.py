"""The headings and comments of a table, and which of them may bear on its parts."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from itertools import islice

from daq.errors import Remedy
from daq.files.cells import CellKind, has_digit, is_value, kind_of
from daq.files.delimiters import Splitter
from daq.files.table_header import Top
from daq.files.table_hints import Hints, column_letter, places_text
from daq.files.table_lines import TableLines
from daq.files.table_omissions import Omission, Why, in_doubt
from daq.files.text import first_few, shortened
from daq.files.workbook import OtherSheet
from daq.language import Text, phrase
from daq.quantities.answers import approves, is_answer, rejects
from daq.quantities.defects import may_hold_reading, names_defect

_ONE_PART = re.compile(r"(?i)(?:\b(?:part|serial|s/n|no|детал[ьи])|№)\W{0,3}[0-9]")
# The question of a first-article form, answered with a no.
_NONE_DOCUMENTED = (
    r"(?i)\b(?:contains?|any)(?: an?| documented)* non-?conformance[s()]*\?[\s,;:]*no[\s,;.]*$"
)
INSTRUCTION = re.compile(
    r"(?i)\b(?:if|must|shall|should|если|долж\w+|не допуска\w+)\b"
    r"|^[0-9. )]*(?:measure|check|inspect|enter|use|при наличии|(?:изме|прове)р(?:ить|ять|ьте))\b"
)


def omitted_lines(lines: TableLines, top: Top, split: Splitter) -> Iterator[Omission]:
    """Accounts for every line that is neither the header nor a row."""
    if doubtful := [lines.numbers[index] for index in top.doubtful]:
        doubt = phrase(
            "Lines above the table were left out, but may be data: {lines}. Say which row is the "
            "header{header}, or leave them out{leave}.",
            lines=places_text(doubtful, ", "),
            header=Remedy.HEADER_ROW.mention(),
            leave=Remedy.LEAVE_OUT.mention(places_text(doubtful)),
        )
        yield Omission(Why.HEADING, doubtful, doubt)
    taken = {*top.header, *top.doubtful}
    heading = [lines.numbers[index] for index in range(top.start) if index not in taken]
    header = lines.numbers[top.header[0]] if top.header else 0
    struck_out = [
        number
        for number, text in lines.comments.items()
        if number > header and _holds_values(split(text), among_rows=number > lines.numbers[0])
    ]
    if struck_out:
        reason = phrase(
            "Line {line} starts with #, but holds a value.", line=places_text(struck_out[:10], ", ")
        )
        yield in_doubt(Why.COMMENT, struck_out, reason)
    said = {lines.numbers[index]: lines.texts[index] for index in range(top.start)} | lines.comments
    unread = sorted({*heading, *lines.comments}.difference(struck_out))
    against = [number for number in unread if speaks_against(said[number], number > header > 0)]
    if against:
        doubt = phrase(
            "Line {line} may report a defect in a part: '{text}'. If it does not, leave it "
            "out{leave}.",
            line=against[0],
            text=shortened(said[against[0]].strip(" ,;\t")),
            leave=Remedy.LEAVE_OUT.mention(places_text(against[:100])),
        )
        yield Omission(Why.COMMENT, against, doubt)
        heading, struck_out = [one for one in heading if one not in against], struck_out + against
    comments = sorted(lines.comments.keys() - struck_out)
    for why, places in (
        (Why.HEADING, heading),
        (Why.COMMENT, comments),
        (Why.ASKED, lines.asked),
        (Why.EMPTY, lines.empty),
    ):
        if places:
            yield Omission(why, places)


def comment_doubts(
    comments: Mapping[tuple[int, int], str], rows: Container[int], hints: Hints
) -> Iterator[Omission]:
    """A comment may tell of a defect, or give another reading. On a title it may be a rule."""
    against = {
        (row, column): text
        for (row, column), text in comments.items()
        if column_letter(column) not in hints.keep
        if (_may_fault_part(text) if row in rows else reports_defect(text))
    }
    if against:
        yield doubt_of_comments(against)


def doubt_of_comments(comments: Mapping[tuple[int, int], str]) -> Omission:
    letters = sorted({column_letter(column) for _row, column in comments})
    doubt = phrase(
        "These comments may report a defect or give a value: {comments}. If none does, keep "
        "their columns{keep}.",
        comments=_quoted(comments),
        keep=Remedy.KEEP.mention(places_text(letters)),
    )
    return Omission(Why.COMMENT, [], doubt)


def _may_fault_part(text: str) -> bool:
    return rejects(text) or names_defect(text) or may_hold_reading(text)


def reports_defect(text: str) -> bool:
    """An instruction does not, but another sentence beside it may."""
    if _ONE_PART.search(text) and _may_fault_part(text):
        return True
    told = (one for one in re.split(r"[.;!] ", text) if not INSTRUCTION.search(one))
    return any(speaks_against(one, is_under_header=True) for one in told)


def sheet_doubts(sheets: Iterable[OtherSheet]) -> Iterator[Omission]:
    """A line or a comment on another sheet may turn a part down."""
    for sheet in sheets:
        for line, text in islice(_said_against(sheet), 1):
            doubt = phrase(
                "Line {line} of the sheet '{sheet}' may report a defect in a part: '{text}'. "
                "If nothing on that sheet does, leave the sheet out{leave}.",
                line=line,
                sheet=sheet.title,
                text=shortened(text),
                leave=Remedy.LEAVE_OUT.mention(f":{sheet.number}"),
            )
            yield Omission(Why.COMMENT, [], doubt)


def _said_against(sheet: OtherSheet) -> Iterator[tuple[int, str]]:
    """An instruction or a blank form says nothing, nor does a sheet that the user passed over."""
    rows = {line: list(filter(None, row)) for line, row in enumerate(sheet.rows, 1) if any(row)}
    if is_passed_over(sheet) or _lists_choices(list(rows.values())):
        return
    for line, cells in rows.items():
        text = " ".join(cells)
        is_titles = len(rows) == 1 or (sheet.is_overlooked and line == min(rows))
        is_blank_form = is_titles and len(cells) > 1 and not has_digit(text)
        is_rule = INSTRUCTION.search(text) and not (_ONE_PART.search(text) or cells[1:])
        if not (is_blank_form or is_rule) and speaks_against(text, is_under_header=True):
            yield line, text
    yield from ((row, text) for (row, _at), text in sheet.comments.items() if reports_defect(text))


def _lists_choices(rows: Sequence[Sequence[str]]) -> bool:
    """Whether one column offers each verdict once, as the source of a drop-down list does."""
    cells = [cell for row in rows for cell in row]
    are_labels = not any(has_digit(one) or len(one.split()) > 3 for one in cells)
    return len(set(cells)) == len(cells) == len(rows) and are_labels and any(map(_is_good, cells))


def is_passed_over(sheet: OtherSheet) -> bool:
    """Whether it has parts of its own, so that half of its rows have sizes.

    A log of defects may have sizes too, but it has no good part.
    """
    rows = [list(filter(None, row)) for row in sheet.rows if any(row)]
    sized = [row for row in rows if any(is_value(one) and not one.isdigit() for one in row)]
    are_bad = (rejects(text) or names_defect(text) for text in map(" ".join, sized))
    return not sheet.is_overlooked and 2 * len(sized) >= len(rows) and not all(are_bad)


def comment_notes(
    comments: Mapping[tuple[int, int], str], others: Iterable[OtherSheet]
) -> Iterator[Text]:
    for sheet, found in (("", comments), *((f"{one.title}!", one.comments) for one in others)):
        if found:
            quoted = _quoted(found, sheet)
            yield phrase("Comments on cells are not judged: {comments}.", comments=quoted)


def _quoted(comments: Mapping[tuple[int, int], str], sheet: str = "") -> str:
    cells = comments.items()
    return first_few(
        [f"'{shortened(text)}' ({sheet}{column_letter(at)}{row})" for (row, at), text in cells]
    )


def _holds_values(row: list[str], *, among_rows: bool) -> bool:
    """Among the rows, `10.5 burr` does too."""
    starts = [cell.split()[0] if among_rows else cell for cell in row if cell.strip()]
    return any(kind_of(cell) is CellKind.VALUE for cell in starts)


def speaks_against(text: str, is_under_header: bool) -> bool:
    """Whether it rejects a part, or names a defect or a reading that seems to be one part's."""
    text = re.sub(_NONE_DOCUMENTED, "", text)
    names_part = _ONE_PART.search(text) is not None
    if is_under_header and (names_defect(text) or (names_part and may_hold_reading(text))):
        return True
    # A form may offer both verdicts, count no rejects, or be for parts that have been put right.
    if _offers_verdicts(text) or re.search(r"(?i)\b(?:0|or|или|after rework)\b", text):
        return False
    return rejects(text) or (names_part and names_defect(text) and not INSTRUCTION.search(text))


def _is_good(word: str) -> bool:
    return approves(word) or (is_answer(word) and not rejects(word))


def _offers_verdicts(text: str) -> bool:
    """`Accept / Reject` does, but the slash of `S/N 3 scrap` does not."""
    return any(
        any(map(_is_good, pair)) or all(map(rejects, pair))
        for pair in re.findall(r"(\w+)\.? ?/ ?(?=(\w+))", text)
    )
