"""What an import, a check or a sync has done."""

from collections.abc import Sequence

from daq.archive.department import Synced
from daq.archive.importing import Imported
from daq.archive.merging import Merged, Outcome, Void
from daq.archive.protocol import Summary
from daq.archive.verifying import Verified
from daq.errors import Remedy
from daq.files.text import printable
from daq.language import _, phrase
from daq.reports.document import Block, Paragraph, bullets, titled
from daq.reports.lines import Span, Style
from daq.reports.listings import work_name
from daq.reports.protocols.attribution import origin_json
from daq.reports.words import Worded


def imported_blocks(imported: Imported, worded: Worded) -> list[Block]:
    skipped = bullets(list(imported.skipped.values()), Style.BAD)
    return [
        *_merged_blocks(imported, _("Imported"), worded),
        *titled(_("Files that were skipped"), skipped),
    ]


def imported_json(imported: Imported) -> dict[str, object]:
    skipped = [
        {"path": printable(str(path)), "cause": printable(cause.en)}
        for path, cause in imported.skipped.items()
    ]
    return _arrived_json(imported) | {"skipped": skipped}


def synced_blocks(synced: Synced, worded: Worded, *, pull: bool) -> list[Block]:
    pulled = synced.pulled
    changed = [f"{protocol_id} ({sender.words})" for protocol_id, sender in pulled.changed]
    rivals = [
        _(
            "{id}: another protocol with this ID came {origin}. It was not taken.",
            id=one,
            origin=sender.words,
        )
        for one, sender in pulled.rivals
    ]
    refused = bullets(list(map(_void_line, pulled.refused)), Style.BAD)
    return [
        *_merged_blocks(synced.sent, _("Sent"), worded),
        *(_merged_blocks(pulled, _("Pulled"), worded) if pull else []),
        *titled(_("Ignored: a student voided someone else's protocol"), refused),
        *bullets(rivals, Style.BAD),
        *_changed([*synced.changed_here, *changed]),
    ]


def synced_json(synced: Synced, *, pull: bool) -> dict[str, object]:
    pulled = synced.pulled
    more = {
        "conflicts": pulled.conflicts + [protocol_id for protocol_id, _sender in pulled.rivals],
        "refused_voids": list(map(_void_json, pulled.refused)),
        "under_another_name": [summary.id for summary, _sender in pulled.misnamed],
    }
    return {
        "sent": _merged_json(synced.sent),
        "pulled": _arrived_json(pulled) | more if pull else None,
        "changed": synced.changed,
        "guarded": synced.guarded,
    }


def open_server_warning() -> str:
    return _(
        "This server is not set up: whoever has its login can read and void everyone's work, and "
        "no sender is known. A teacher sets it up with `daq protocols server`."
    )


def verified_blocks(verified: Verified) -> list[Block]:
    counts = _(
        "Intact: {intact}. Changed: {changed}. Still open, with no digest: {open}.",
        intact=verified.intact,
        changed=len(verified.changed),
        open=verified.open,
    )
    sign = Span("✗", Style.BAD) if verified.changed else Span("✓", Style.GOOD)
    named = [", ".join(filter(None, (verified.files.get(one), one))) for one in verified.changed]
    return [Paragraph(counts, lead=sign), *_changed(named)]


def _merged_blocks(merged: Merged, lead: str, worded: Worded) -> list[Block]:
    counts = _(
        "new {added}, brought up to date {updated}, already there {unchanged}.",
        **{outcome.value: merged.counts[outcome] for outcome in Outcome},
    )
    conflicts = [
        _("{id}: two different protocols have this ID. Each side keeps its own.", id=one)
        for one in merged.conflicts
    ]
    voids = [_void_line(one) for one in merged.voids.values() if not one.disputed]
    disputed = [_void_line(one) for one in merged.voids.values() if one.disputed]
    misnamed = [f"{_named(summary)}: {sender.words}" for summary, sender in merged.misnamed]
    kept = Paragraph(_("They give no verdict, but stay in the mark book until you void them."))
    return [
        Paragraph(f"{lead}: {counts}"),
        *bullets(conflicts, Style.BAD),
        *_marks(merged, worded),
        *titled(_("Voided"), bullets(voids)),
        *titled(
            _("Voided, perhaps not by their authors"),
            [*bullets(disputed, Style.DOUBT), kept] if disputed else [],
        ),
        *titled(_("Sent under another student's login"), bullets(misnamed, Style.DOUBT)),
    ]


def _marks(merged: Merged, worded: Worded) -> list[Block]:
    if count := len(merged.marks_left_out):
        left_out = phrase(
            "Marks left out: {count}. If they are yours or a teacher's whom you trust, do it again "
            "and choose to take marks{marks}.",
            count=count,
            marks=Remedy.MARKS.mention(),
        )
        return [Paragraph(worded(left_out), Style.DOUBT)]
    taken = _("Marks taken: {count}. None replaces a mark made here.", count=merged.marks_taken)
    return [Paragraph(taken)] if merged.marks_taken else []


def _named(summary: Summary) -> str:
    return ", ".join(filter(None, (summary.cover.operator, work_name(summary), summary.short_id)))


def _void_line(void: Void) -> str:
    return f"{_named(void.summary)} [{void.origin.words}]: {void.said.words}"


def _changed(ids: Sequence[str]) -> list[Block]:
    said = [_("{id}: damaged, or changed after it was closed.", id=one) for one in ids]
    return bullets(said, Style.BAD)


def _merged_json(merged: Merged) -> dict[str, object]:
    counts = {one.value: merged.counts[one] for one in Outcome if one is not Outcome.CONFLICT}
    return {**counts, "conflicts": merged.conflicts}


def _arrived_json(merged: Merged) -> dict[str, object]:
    return _merged_json(merged) | {
        "voids": list(map(_void_json, merged.voids.values())),
        "marks_taken": merged.marks_taken,
        "marks_left_out": len(merged.marks_left_out),
    }


def _void_json(void: Void) -> dict[str, object]:
    return {
        "id": void.summary.id,
        "operator": void.summary.cover.operator or None,
        "plan": void.summary.plan_id,
        "reason": void.said.text,
        "origin": origin_json(void.origin),
        "disputed": void.disputed,
    }
