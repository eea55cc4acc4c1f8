"""Lists of protocols and of instruments."""

from collections.abc import Iterable
from itertools import chain

from daq.archive.protocol import Protocol, Status, Summary
from daq.bench.instruments import Instrument
from daq.conformity.verdicts import Verdict
from daq.language import _, current_language, in_sense, local
from daq.reports.lines import Line, Span, Style, paragraph, shortened, table
from daq.reports.words import Word, verdict_word

_SHORTEST_NAME = 6


def standing_word(status: Status, verdict: Verdict | None) -> Word:
    """What a list says of a protocol."""
    if status is Status.OPEN:
        return Word("… " + _("unfinished"), Style.DOUBT)
    return Word("⊘ " + _("VOID"), Style.FAINT) if status is Status.VOID else verdict_word(verdict)


def standing_choices() -> list[tuple[str, str]]:
    """What a filter can ask of a protocol's verdict or status, each with its words."""
    return [
        ("", _("any")),
        *((one, standing_word(Status.CLOSED, one).text) for one in Verdict),
        *((one, standing_word(one, None).text) for one in (Status.OPEN, Status.VOID)),
    ]


def summary_word(summary: Summary, verdict: Verdict | None) -> Word:
    """As `standing_word`, but an exercise or a lone zero check is called what it is."""
    if summary.zero_held:
        return Word("– " + _("zero is right"))
    if summary.zero_held is False:
        return Word("✗ " + _("zero is off"), Style.DOUBT)
    if summary.is_exercise and summary.status is Status.CLOSED and verdict is None:
        return Word("– " + _("exercise"))
    return standing_word(summary.status, verdict)


def protocol_word(protocol: Protocol) -> Word:
    """The same, for a protocol that has been loaded and reviewed."""
    return summary_word(protocol.summary, protocol.verdict_today)


def protocols_table(summaries: Iterable[Summary], width: int) -> list[Line]:
    listed = list(summaries)
    words = [summary_word(summary, summary.verdict) for summary in listed]
    spare = width - 32 - max((len(word.text) for word in words), default=0)
    operator_width = max(len(_("Operator")), spare // 3)
    work_width = spare - operator_width
    rows = [
        [
            Span(summary.short_id, Style.FAINT),
            Span(local(summary.started)),
            Span(shortened(work_name(summary, work_width), work_width)),
            Span(shortened(summary.cover.operator, operator_width)),
            word,
        ]
        for summary, word in zip(listed, words, strict=True)
    ]
    return table(
        [in_sense("of a protocol|ID"), _("Date"), _("Work"), _("Operator"), ""], rows, "<<<<<"
    )


def instruments_table(instruments: Iterable[Instrument], width: int) -> list[Line]:
    listed = list(instruments)
    header = [
        in_sense("in the catalogue|ID"),
        _("Range"),
        in_sense("of a scale|Step"),
        _("Error"),
        _("Port"),
        _("Name"),
    ]
    rows = [
        [
            Span(one.id),
            Span(str(one.range_text)),
            Span(str(one.unit.show_small(one.resolution))),
            Span(f"±{one.unit.show_small(one.error_limit)}" + ("*" if one.unconfirmed else " ")),
            Span(one.port or "—"),
            Span(str(one.name), Style.FAINT),
        ]
        for one in listed
    ]
    lines = table(header, rows, "<>>><<")
    # On a narrow screen the id has to say what the instrument is.
    fits = sum(len(span.text) for span in lines[0]) <= width
    if fits:
        return lines
    if current_language() != "ru":
        return [line[:-1] for line in lines]
    # An English id tells a Russian reader nothing, so the name goes under it.
    heading, *named = lines
    under = ((line[:-1], [Span("  "), line[-1]]) for line in named)
    return [heading[:-1], *chain.from_iterable(under)]


def instruments_legend(width: int) -> list[Line]:
    legend = _(
        "* A typical error limit, not confirmed. Put the figure from your certificate in your "
        "own instruments.yaml."
    )
    return paragraph(legend, width, Style.FAINT)


def work_name(summary: Summary, width: int | None = None) -> str:
    """The start of the title, such as a lab's number, and what was measured."""
    mark = "~" if summary.cover.variant is not None else ""
    name = summary.short_title
    subject = summary.cover.part if summary.cover.batch else local(summary.subject)
    if summary.zero_held is not None:
        subject = _("zero check")
    if summary.is_series:
        # Every series has the same title, so the title is dropped before anything else is cut.
        subject = ", ".join(filter(None, (local(summary.subject), summary.cover.part)))
        if width and len(f"{mark}{name}: {subject}") > width:
            return mark + subject
    elif width and summary.cover.batch:
        # The parts of a batch share their name, so the serial number is the last to be cut.
        name = shortened(name, max(_SHORTEST_NAME, width - len(f"{mark}: {subject}")))
    return f"{mark}{name}: {subject}" if subject else f"{mark}{summary.title}"
