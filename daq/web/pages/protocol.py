"""One protocol with its drawings, and marking it on the way through a round."""

from dataclasses import replace

from starlette.responses import Response

from daq.archive.marks import NO_MARK, NOT_PASSED, PASSED, mark_word
from daq.archive.protocol import Protocol
from daq.errors import DaqError, InputError
from daq.language import Text
from daq.reports.exports import formats
from daq.reports.forms.protocol_form import protocol_form
from daq.reports.listings import protocol_word
from daq.reports.mark_book import findings_blocks
from daq.reports.marking_card import attempt_words, marking_card, marks_table
from daq.reports.protocols.attribution import removal_note
from daq.web.downloads import download_protocols
from daq.web.rounds import ROUNDS, Round
from daq.web.visit import Visit, route, status_of
from daq.workflows.classroom.attempt_review import Findings
from daq.workflows.classroom.book import findings_on
from daq.workflows.classroom.references import References
from daq.workflows.rechecking import load_reviewed

# F5 and F6, which the text UI has for the last two, belong to the browser.
_MARK_KEYS = {digit: digit for digit in "2345"} | {"+": PASSED, "-": NOT_PASSED}


def _protocol(visit: Visit, error: Text | None = None, status: int = 200) -> Response:
    [protocol] = load_reviewed(visit.archive, [visit.asked("id")])
    going = _round_with(visit, protocol.summary.id)
    place, findings = going.ids.index(protocol.summary.id), _findings(visit, protocol, going)
    return visit.page(
        "protocol.html",
        status,
        protocol=protocol,
        word=protocol_word(protocol),
        form=protocol_form(protocol),
        card=[*marking_card(protocol), *findings_blocks(findings)],
        marks=[(key, value, mark_word(value)) for key, value in _MARK_KEYS.items()],
        no_mark=NO_MARK,
        going=going,
        attempts=[(one, attempt_words(one)) for one in findings.others],
        place=place,
        previous=_address(visit, going, place - 1) if place else "",
        following=_address(visit, going, place + 1) if len(going.ids) > 1 else "",
        marked=_just_marked(visit),
        removal=removal_note() if visit.asked("removed") and not protocol.mark else "",
        endings=formats.endings_of(measured=not protocol.summary.is_exercise),
        error=error,
    )


def _mark(visit: Visit) -> Response:
    """With no mark given, it saves the comment with the present mark and stays on the page."""
    protocol = visit.archive.load(visit.asked("id"))
    protocol_id, given = protocol.summary.id, visit.asked("mark") or visit.asked("other")
    try:
        visit.archive.mark(
            protocol_id, given or None, visit.asked("comment"), seen=visit.asked("seen")
        )
    except DaqError as error:
        return _protocol(visit, error.text, status_of(error))
    going = _round_with(visit, protocol_id)
    has_mark = bool(visit.archive.load(protocol_id).mark)
    place = going.ids.index(protocol_id) + (len(going.ids) > 1 and bool(given) and has_mark)
    typed = visit.asked("other").strip()
    outcome = {
        "removed": "1" if given and not has_mark else "",
        "commented": "" if given else "1",
        "dropped": "" if typed == given.strip() else typed,
    }
    return visit.go_to(_address(visit, going, place, marked=protocol_id, **outcome))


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


def _address(visit: Visit, going: Round, place: int, **outcome: str) -> str:
    path = ("protocols", going.ids[place]) if place < len(going.ids) else ("marks",)
    return visit.url(*path, round=visit.asked("round"), **outcome)


def _just_marked(visit: Visit) -> Protocol | None:
    """Loads it again, so that the page confirms only what the archive has."""
    return visit.archive.load(marked) if (marked := visit.asked("marked")) else None


def _findings(visit: Visit, protocol: Protocol, going: Round) -> Findings:
    if going.book is None or not going.book.attempts_with(protocol.summary.id):
        return Findings([])
    return findings_on(protocol, going.book, visit.archive, References(visit.site.settings))


ROUTES = [
    route("/protocols/{id}", _protocol),
    route("/protocols/{id}", _mark, "POST"),
    route("/protocols/{id}/export", _export),
    route("/marks", _end_of_round),
]
