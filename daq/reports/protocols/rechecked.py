"""The stored passes that today's rules would not give."""

from collections.abc import Sequence

from daq.language import _, local
from daq.reports.document import Block, Paragraph, bullets
from daq.reports.lines import Span
from daq.reports.protocols.as_json import protocol_json
from daq.reports.words import verdict_word
from daq.workflows.rechecking import Rechecked


def rechecked_blocks(count: int, lost: Sequence[Rechecked]) -> list[Block]:
    """Lists the passes that today's rules would not give, out of `count` that were judged again."""
    blocks: list[Block] = []
    for one in lost:
        summary, word = one.protocol.summary, verdict_word(one.today.verdict)
        names = (summary.title, summary.cover.batch, summary.cover.part, summary.cover.operator)
        about = ", ".join(map(str, filter(None, (local(summary.started.date()), *names))))
        blocks.append(Paragraph(about, lead=Span(f"{summary.short_id}  {word.text}", word.style)))
        blocks += bullets(one.reasons)
    total = _(
        "Passed protocols checked again: {count}. No longer passing under the current rules: "
        "{lost}.",
        count=count,
        lost=len(lost),
    )
    return [*blocks, Paragraph(total)]


def rechecked_json(one: Rechecked) -> dict[str, object]:
    today = {"verdict_today": one.today.verdict, "reasons": [text.en for text in one.reasons]}
    return protocol_json(one.protocol, with_readings=False) | today
