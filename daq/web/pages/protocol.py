"""One protocol with its drawings, and marking it on the way through a round."""

from dataclasses import replace

from starlette.responses import Response

from daq.archive.marks import NO_MARK, NOT_PASSED, PASSED, mark_word
from daq.archive.protocol import Protocol
from daq.errors import DaqError, InputError
from daq.language import Text
from daq.reports.document import Block
from daq.reports.exports import formats
from daq.reports.forms.protocol_form import protocol_form
from daq.reports.listings import protocol_word
from daq.reports.mark_book import findings_blocks
from daq.reports.marking_card import marking_card, marks_table
from daq.web.downloads import download_protocols
from daq.web.rounds import ROUNDS, Round
from daq.web.visit import Visit, route, status_of
from daq.workflows.classroom.book import findings_on
from daq.workflows.classroom.references import References
from daq.workflows.rechecking import load_reviewed

# F5 and F6, which the text UI has for the last two, belong to the browser.
_MARK_KEYS = {digit: digit for digit in "2345"} | {"+": PASSED, "-": NOT_PASSED}


def _protocol(visit: Visit, error: Text | None = None, status: int = 200) -> Response:
    [protocol] = load_reviewed(visit.archive, [visit.asked("id")])
    going = _round_with(visit, protocol.summary.id)
    place = going.ids.index(protocol.summary.id)
    return visit.page(
        "protocol.html",
        status,
        protocol=protocol,
        word=protocol_word(protocol),
        form=protocol_form(protocol),
        card=[*marking_card(protocol), *_book_notes(visit, protocol, going)],
        marks=[(key, value, mark_word(value)) for key, value in _MARK_KEYS.items()],
        no_mark=NO_MARK,
        saved_comment=protocol.mark.comment if protocol.mark else "",
        going=going,
        attempts=_other_attempts(visit, protocol, going),
        place=place,
        previous=_address(visit, going, place - 1) if place else "",
        following=_address(visit, going, place + 1) if len(going.ids) > 1 else "",
        marked=_just_marked(visit),
        endings=formats.ENDINGS,
        error=error,
    )


def _mark(visit: Visit) -> Response:
    """With no mark given, it saves the comment with the present mark and stays on the page."""
    protocol = visit.archive.load(visit.asked("id"))
    protocol_id, given = protocol.summary.id, visit.asked("mark") or visit.asked("other")
    value = given or (protocol.mark.value if protocol.mark else "")
    try:
        visit.archive.mark(protocol_id, value, visit.asked("comment"), seen=visit.asked("seen"))
    except DaqError as error:
        return _protocol(visit, error.text, status_of(error))
    going = _round_with(visit, protocol_id)
    moves_on = len(going.ids) > 1 and bool(given and visit.archive.load(protocol_id).mark)
    return visit.go_to(_address(visit, going, going.ids.index(protocol_id) + moves_on, protocol_id))


def _end_of_round(visit: Visit) -> Response:
    """The list of the marks, where a stray key changes nothing."""
    if (going := ROUNDS.get(visit.asked("round"))) is None or not going.ids:
        raise InputError("This list is no longer kept. Every mark is saved.")
    protocols = list(map(visit.archive.load, going.ids))
    return visit.page(
        "marks.html",
        table=marks_table(protocols),
        unmarked=sum(not one.mark for one in protocols),
        going=going,
        previous=_address(visit, going, len(going.ids) - 1),
        marked=_just_marked(visit),
    )


def _export(visit: Visit) -> Response:
    protocol = visit.archive.load(visit.asked("id"))
    return download_protocols(visit, formats.name_for(protocol), [protocol.summary.id])


def _round_with(visit: Visit, protocol_id: str) -> Round:
    """A protocol that is not in the round that led to it is a round by itself."""
    going = ROUNDS.get(visit.asked("round")) or Round([], visit.url())
    return going if protocol_id in going.ids else replace(going, ids=[protocol_id])


def _address(visit: Visit, going: Round, place: int, marked: str = "") -> str:
    path = ("protocols", going.ids[place]) if place < len(going.ids) else ("marks",)
    return visit.url(*path, round=visit.asked("round"), marked=marked)


def _just_marked(visit: Visit) -> Protocol | None:
    """Loads it again, so that the page confirms only what the archive has."""
    return visit.archive.load(marked) if (marked := visit.asked("marked")) else None


def _other_attempts(visit: Visit, protocol: Protocol, going: Round) -> list[Protocol]:
    own = protocol.summary.id
    known = going.book.attempts_with(own) if going.book else ()
    return [visit.archive.load(one.summary.id) for one in known if one.summary.id != own]


def _book_notes(visit: Visit, protocol: Protocol, going: Round) -> list[Block]:
    if going.book is None or not going.book.attempts_with(protocol.summary.id):
        return []
    references = References(visit.site.settings)
    return findings_blocks(findings_on(protocol, going.book, visit.archive, references))


ROUTES = [
    route("/protocols/{id}", _protocol),
    route("/protocols/{id}", _mark, "POST"),
    route("/protocols/{id}/export", _export),
    route("/marks", _end_of_round),
]
