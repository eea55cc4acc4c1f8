"""Marks and remarks, with who gave each and where it came from."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from daq.archive.marks import NO_MARK, Mark, mark_word
from daq.archive.origins import Origin
from daq.archive.protocol import Annotation, Protocol
from daq.files.text import first_few
from daq.language import _


def attributed(protocol: Protocol, said: Annotation | Mark, text: str) -> str:
    return _after_origin(protocol, said, text + (f" ({said.author})" if said.author else ""))


def remark_texts(protocol: Protocol, *, of_sheet: bool | None = None) -> list[str]:
    """The remarks without their dates and authors, for a table's cell."""
    chosen = (one for one in protocol.annotations if of_sheet in (None, one.is_of_sheet))
    return [_after_origin(protocol, one, one.words) for one in chosen]


def sheet_headings(protocols: Sequence[Protocol]) -> list[str]:
    """What the imported tables say, each once. One that is of only some parts names them."""
    parts = defaultdict(list)
    for protocol in protocols:
        for text in remark_texts(protocol, of_sheet=True):
            parts[text].append(protocol.summary.cover.part)
    return [
        text
        if len(names) == len(protocols)
        else _("Parts {names}.", names=first_few(names)) + f" {text}"
        for text, names in parts.items()
    ]


def mark_note(protocol: Protocol) -> str:
    """The mark with a caution, since a student can mark and print a protocol at home.

    It is empty if the protocol has neither a mark nor a comment.
    """
    if not (protocol.mark or protocol.mark_comment):
        return ""
    caution = _("Only the teacher's own archive or signature confirms a mark.")
    return f"{mark_words(protocol).rstrip('.')}. {caution}"


def mark_words(protocol: Protocol) -> str:
    if (mark := protocol.last_mark) is None:
        return mark_word(NO_MARK)
    return attributed(protocol, mark, " — ".join(filter(None, (mark.word, mark.comment))))


def removal_note() -> str:
    """A teacher who types «нет» may have meant that the work is not accepted."""
    return _("The mark is removed. If you do not accept the work, give the mark “not passed”.")


def warnings_on_origin(protocol: Protocol) -> Iterator[str]:
    """What a teacher should look into before giving a mark."""
    if protocol.is_under_another_name:
        yield _("It was sent under the login of another student.")
    if protocol.void_is_disputed:
        voids = (protocol.origins[one.id].words for one in protocol.annotations if one.voids)
        yield _(
            "A request to void it came {origin}, perhaps not from its author. The work stays in "
            "the mark book unless you void it yourself.",
            origin="; ".join(dict.fromkeys(voids)),
        )


def mark_json(protocol: Protocol) -> dict[str, object] | None:
    if (mark := protocol.mark) is None:
        return None
    return {
        "value": mark.value,
        "comment": mark.comment or None,
        "author": mark.author or None,
        "at": mark.at,
        "origin": origin_json(protocol.origins.get(mark.id)),
    }


def arrival_json(protocol: Protocol) -> dict[str, object]:
    return {"origin": origin_json(protocol.origin), "void_disputed": protocol.void_is_disputed}


def origin_json(origin: Origin | None) -> dict[str, object] | None:
    return {"route": origin.route, "name": origin.name or None} if origin else None


def _after_origin(protocol: Protocol, said: Annotation | Mark, text: str) -> str:
    """Puts the origin before the text, so that the text cannot pass for part of the origin."""
    origin = protocol.origins.get(said.id)
    return f"[{origin.words}] {text}" if origin else text
