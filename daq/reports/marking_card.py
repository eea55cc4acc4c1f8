"""What a teacher needs at a glance to mark a protocol."""

from collections.abc import Iterable
from pathlib import PurePath

from daq.archive.protocol import Protocol
from daq.language import _
from daq.reports.document import Block, Fields, Table, bullets
from daq.reports.lines import Span, Style
from daq.reports.listings import protocol_word, work_name
from daq.reports.protocols.attribution import mark_words, warnings_on_origin
from daq.reports.protocols.questioned import questioned_note


def marking_card(protocol: Protocol) -> list[Block]:
    cover = protocol.summary.cover
    facts = [
        (_("Student"), cover.who),
        (_("Work"), _work(protocol)),
        (_("Arrived"), _arrival(protocol)),
        (_("Answers"), _score(protocol)),
        (_("Verdict"), protocol_word(protocol).text),
        (_("Mark"), mark_words(protocol)),
    ]
    return [
        Fields(facts),
        *bullets(list(warnings_on_origin(protocol)), Style.BAD),
        *bullets(questioned_note(protocol), Style.DOUBT),
    ]


def marks_table(protocols: Iterable[Protocol]) -> Table:
    rows = [
        [
            Span(one.summary.cover.who),
            Span(_work(one)),
            Span(mark_words(one), Style.STRONG if one.mark else Style.FAINT),
        ]
        for one in protocols
    ]
    return Table([_("Student"), _("Work"), _("Mark")], rows, "<<<")


def attempt_words(protocol: Protocol) -> str:
    """One of a student's other attempts in a line: its verdict, its score and its mark."""
    facts = [protocol.summary.short_id, protocol_word(protocol).text]
    if score := protocol.evaluation.score:
        facts.append(_("right at once {right}/{asked}", right=score.first_try, asked=score.asked))
    mark = _("mark: {mark}", mark=protocol.mark.word) if protocol.mark else _("no mark")
    return ", ".join([*facts, mark])


def _work(protocol: Protocol) -> str:
    """Says in words what a list says with ~."""
    name = work_name(protocol.summary)
    return _("{work}, simulated", work=name.removeprefix("~")) if protocol.simulated else name


def _arrival(protocol: Protocol) -> str:
    """Names the folder too, since a class's files may all have one name."""
    if (origin := protocol.origin) is None:
        return _("made in this archive")
    folder = PurePath(origin.folder).name
    return origin.words + (", " + _("folder {name}", name=folder) if folder else "")


def _score(protocol: Protocol) -> str:
    if (score := protocol.evaluation.score) is None:
        return _("no questions were asked")
    return _(
        "right at once: {first_try} of {asked}; working shown: {shown}",
        first_try=score.first_try,
        asked=score.asked,
        shown=score.shown,
    )
