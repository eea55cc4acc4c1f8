"""The mark book on screen, on paper, as a sheet and as JSON."""

from collections.abc import Iterable, Iterator, Sequence

import msgspec

from daq.archive.protocol import Protocol, Summary
from daq.language import _, local
from daq.reports.document import (
    Block,
    Document,
    Fields,
    Paragraph,
    Signatures,
    Table,
    bullets,
    titled,
)
from daq.reports.lines import Span, Style
from daq.reports.teaching.assignments import (
    class_name,
    in_portions,
    lab_name,
    part_name,
    terms_fields,
)
from daq.workflows.classroom.attempt_review import Findings
from daq.workflows.classroom.book import Book, Entry, Work
from daq.workflows.classroom.references import Comparison

_MOST_COPIES_NAMED = 5
_LABS_IN_A_TABLE = 4


def book_document(book: Book) -> Document:
    assignment = book.assignment
    blocks = [
        Fields(terms_fields(assignment.terms)),
        *in_portions(book_table(book, scores=True), kept=3, each=_LABS_IN_A_TABLE),
        Paragraph(legend(), Style.FAINT),
        Signatures([(_("Teacher"), "")]),
        *book_details(book),
    ]
    return Document(
        _("Mark book: {name}", name=class_name(assignment)),
        blocks,
        sheet=_sheet(book),
        letterhead=assignment.terms.letterhead,
    )


def book_details(book: Book) -> list[Block]:
    """All that follows the table of marks."""
    assignment = book.assignment
    works = [
        (f"{assignment.telling_name(entry.student).rstrip('.')}. {lab_name(lab)}.", work)
        for entry in book.entries
        for lab, work in entry.works.items()
    ]
    comments = [f"{whose} {comment}" for whose, work in works for comment in _comments(work)]
    flagged = [
        " ".join((whose, *(str(one.text) for one in work.findings.flags)))
        for whose, work in works
        if work.findings.flags
    ]
    copies = [copies_line(group[0], list(map(_author, group))) for group in book.copies]
    return [
        *titled(_("The teacher's comments"), bullets(comments)),
        *titled(_("To look into"), bullets(flagged)),
        *titled(_("Identical readings"), bullets(copies)),
        *titled(_("Against the reference sizes"), _comparisons(book)),
        *titled(_("Not on the roster"), bullets(list(map(stray_in_words, book.strays)))),
    ]


def _comments(work: Work) -> Iterator[str]:
    """The teacher's comments on every attempt, whether or not it has a mark."""
    if work.protocol and work.protocol.mark_comment:
        yield work.protocol.mark_comment
    for one in work.findings.others:
        if one.mark_comment:
            yield _("Attempt {id}: {comment}", id=one.summary.short_id, comment=one.mark_comment)


def book_table(book: Book, *, scores: bool) -> Table:
    rows = [
        [
            *map(Span, (str(number), entry.student.name, entry.student.group)),
            *(_cell(work, scores) for work in entry.works.values()),
        ]
        for number, entry in enumerate(book.entries, start=1)
    ]
    labs = [lab_name(lab.id) if scores else lab.number for lab in book.assignment.labs]
    return Table([_("No."), _("Student"), _("Group"), *labs], rows, "><<" + "<" * len(labs))


def legend() -> str:
    return _(
        "• handed in, – missing, (7/9) right at the first try, ! needs a look, ≡ the same "
        "readings as someone else's."
    )


def doubts_in_words(findings: Findings) -> Iterator[str]:
    yield from (str(one.text) for one in findings.flags)
    if findings.twins:
        yield _("The same readings as someone else's.")


def findings_blocks(findings: Findings) -> list[Block]:
    """What the teacher reads above a protocol that is being marked."""
    doubts = " ".join(doubts_in_words(findings))
    return [
        *bullets([doubts] * bool(doubts), Style.DOUBT),
        *bullets(list(map(comparison_in_words, findings.comparisons))),
    ]


def copies_line(one_of_them: Summary, names: Sequence[str]) -> str:
    more = ", …" * (len(names) > _MOST_COPIES_NAMED)
    return f"{one_of_them.short_title}: {', '.join(names[:_MOST_COPIES_NAMED])}{more}"


def stray_in_words(protocol: Protocol) -> str:
    summary, cover = protocol.summary, protocol.summary.cover
    about = (cover.operator or _("no name"), cover.group, local(summary.started), summary.short_id)
    mark = _("mark: {mark}", mark=protocol.mark.word) if protocol.mark else ""
    words = ", ".join(filter(None, (*about, mark, protocol.mark_comment)))
    return f"{summary.short_title}: {words}"


def _author(summary: Summary) -> str:
    about = ", ".join(filter(None, (summary.cover.group, summary.short_id)))
    return f"{summary.cover.operator} ({about})".strip()


def entry_json(entry: Entry) -> dict[str, object]:
    return {
        "operator": entry.student.name,
        "group": entry.student.group or None,
        "variant": entry.student.variant,
        "works": {lab: _work_json(work) for lab, work in entry.works.items()},
    }


def _work_json(work: Work) -> dict[str, object]:
    return {
        "status": work.standing,
        "mark": work.mark.value if work.mark else None,
        "comment": (work.protocol.mark_comment or None) if work.protocol else None,
        "score": work.score and msgspec.structs.asdict(work.score),
        "id": work.protocol.summary.id if work.protocol else None,
        "verdict": work.protocol.verdict if work.protocol else None,
        "attempts": len(work.attempts),
        "flags": list(dict.fromkeys(one.kind for one in work.findings.flags)),
        "same_readings_as": work.findings.twins,
        "references": list(map(_comparison_json, work.findings.comparisons)),
    }


def _comparison_json(one: Comparison) -> dict[str, object]:
    unit = one.reference.unit
    return {
        "name": one.reference.name,
        "unit": unit.public_name,
        "result": unit.public(one.result),
        "difference": unit.public(one.difference),
        "error_limit": one.error_limit and unit.public(one.error_limit),
        "within": one.within,
    }


def _cell(work: Work, with_score: bool) -> Span:
    word = work.mark.word if work.mark else "•" if work.protocol else "–"
    score = f"({work.score.first_try}/{work.score.asked})" if work.score and with_score else ""
    signs = " ".join("!" * bool(work.findings.flags) + "≡" * bool(work.findings.twins))
    style = Style.STRONG if work.mark else Style.PLAIN if work.protocol else Style.FAINT
    return Span(" ".join(filter(None, (word, score, signs))), Style.DOUBT if signs else style)


def comparison_cells(one: Comparison) -> list[Span]:
    """The result, its difference from the reference, and the error limit."""
    unit = one.reference.unit
    difference = unit.rounded(one.difference)
    sign = {None: "", True: " ✓", False: " !"}[one.within]
    limit = "—" if one.error_limit is None else f"±{unit.show_small(one.error_limit)}"
    return [
        Span(str(unit.show_rounded(one.result))),
        Span(f"{'+' * (difference > 0)}{unit.show_small(difference)}"),
        Span(limit + sign, Style.DOUBT if one.within is False else Style.PLAIN),
    ]


def _comparisons(book: Book) -> list[Block]:
    rows = [
        [
            Span(book.assignment.telling_name(entry.student)),
            Span(f"{lab_name(lab)}, {part_name(one.reference.part)}: {one.reference.title}"),
            *comparison_cells(one),
        ]
        for entry in book.entries
        for lab, work in entry.works.items()
        for one in work.findings.comparisons
    ]
    header = [_("Student"), _("Part"), _("Result"), _("Difference"), _("Error limit")]
    return [Table(header, rows, "<<>>>")] if rows else []


def _sheet(book: Book) -> Table:
    """Has a column for each thing, to be sorted and counted. Nobody's protocols come last."""
    header = [_("Student"), _("Group")]
    for lab in book.assignment.labs:
        name = lab_name(lab.id)
        header += [name, _("{lab}: right at once", lab=name)]
        header += [_("{lab}: comment", lab=name), _("{lab}: notes", lab=name)]
    rows = [
        [one.student.name, one.student.group, *_sheet_cells(one.works.values())]
        for one in book.entries
    ]
    labs = [lab.id for lab in book.assignment.labs]
    for stray in book.strays:
        cover, first = stray.summary.cover, 2 + 4 * labs.index(stray.plan.id)
        row = [cover.operator, cover.group, *[""] * (len(header) - 2)]
        row[first] = stray.mark.word if stray.mark else ""
        row[first + 2] = stray.mark_comment
        row[first + 3] = _("Not on the roster: {work}", work=stray.summary.short_id)
        rows.append(row)
    return Table(header, [list(map(Span, row)) for row in rows], "<<" + "><<<" * len(labs))


def _sheet_cells(works: Iterable[Work]) -> Iterator[str]:
    for work in works:
        yield work.mark.word if work.mark else _("handed in") if work.protocol else ""
        yield f"{work.score.first_try}/{work.score.asked}" if work.score else ""
        yield "; ".join(_comments(work))
        compared = (f"{comparison_in_words(one)}." for one in work.findings.comparisons)
        yield " ".join([*compared, *doubts_in_words(work.findings)])


def comparison_in_words(one: Comparison) -> str:
    _result, difference, limit = comparison_cells(one)
    return _(
        "{title}: {difference} from the reference size, error limit {limit}",
        title=one.reference.title,
        difference=difference.text,
        limit=limit.text,
    )
