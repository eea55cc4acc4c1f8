"""The one reader of callouts. Every word is used, named in a note as not judged, or refused."""

import re
from contextlib import suppress
from dataclasses import replace

from daq.errors import InputError
from daq.language import Text, phrase
from daq.quantities.angles import looks_like_angle, plain_marks
from daq.quantities.numbers import tidy
from daq.quantities.units import Unit
from daq.standards.conventions import Conventions
from daq.standards.fits import looks_like_fit, parse_fit
from daq.standards.form_callouts import read_form_callout
from daq.standards.limit_sizes import REFERENCE
from daq.standards.sizes import read_size
from daq.standards.zones import Tolerance

MOST_PLACES = 1000

_TIMES = "[xX×хХ]"
PLACES = r"(?i:places?|plcs?\.?|pl\.?|holes?|отв\.?|отверсти[яй]|места?|фас(?:ки|ок)|паз(?:а|ов))"
# `4X 6.6` and `4xØ6.6` count places. `10x20` and `10 x 20` may be two sizes, and `2x45°` is one.
_PLACES_FIRST = rf"([0-9]+)(?: ?{PLACES} ?|{_TIMES} (?![0-9.,]+ ?°$)| ?{_TIMES} ?(?![ 0-9.,]))(.+)"
_PLACES_LAST = rf"(.+?)(?:,? \(?| ?\()([0-9]+)(?:{_TIMES}| ?{PLACES})\)?"
_CHAMFER = r"(?:cham(?:fer)?\.?|фаска)"
_WORD_LAST = (
    r"(.+?)(?:,? (?=\w)|(?=[Ⓔ(])| )"
    r"(Ⓔ|\(E\)|(?i:thru(?: all)?|through|typ\.?|dia\.?|eq\.? ?sp\.?|сквозн\w*\.?|насквозь"
    rf"|{_CHAMFER}))"
)
_OTHER_SPELLINGS = (
    # After a chamfer's angle, the word adds nothing.
    (rf"(?i)(°.*?),? ?{_CHAMFER}(?=[ ,]|$)", r"\1"),
    (r"(?i) ?\((ref\.?)\)", r" \1"),
    (r"(?i)\bdia\.? (?=[0-9.,])", "Ø"),
    (r"(?i)(?<![^\W\d])(in|mm|мм)\.(?= |$)", r"\1"),
    (r"(?i) ?(min|max|ref)\.? (in|mm|мм)$", r" \2 \1"),
    (r"(?i)^(.+?) ?(?:TIR|FIM)$", r"runout \1"),
    (r"(?i)^(?:TIR|FIM) ", "runout "),
    # A unit that ends the whole callout, after its words or its angle, is that of its size.
    (r"(?i)^(.*?[0-9]*[.,][0-9]+)(?![0-9])(.*(?:°|PL|PLACES|THRU|TYP)) (in|mm)$", r"\1\3\2"),
)
_SECOND_SIZE = r"(?i)[↧⌴⌵▼]|\b(?:deep|dp|depth|c'?bore|csk|глуб)"
_PIPE_THREAD = r"(?:G|Rc|Rp|Tr) ?[0-9]|.*\b(?:NPTF?|BSP[PT]?)\b"
_PLAIN = re.compile(r"[Ø⌀]?[0-9.,]+ ?(?:[-+±][-+/0-9., ]*|[a-hA-Hjk][0-9]+)")


def read_callout(text: str, conventions: Conventions, *, angle: bool = False) -> list[Tolerance]:
    """Gives one tolerance, or two: a fit's hole and shaft, or a chamfer's length and angle.

    With `angle`, the callout is known to be one even if it has no degree sign.
    """
    spec = tidy(text)
    if not angle and _PLAIN.fullmatch(spec):
        return [read_size(spec, conventions)]
    body, places, words = _without_remarks(spec)
    envelope = any(word in ("Ⓔ", "(E)") for word in words)
    needless = ("dia", "typ") if places > 1 else ("dia",)
    notes = [_note_on(word) for word in words if not word.lower().startswith(needless)]
    return [
        replace(
            one,
            spec=f"{places}× " * (places > 1) + one.spec + " Ⓔ" * envelope,
            unit=conventions.unit if one.unit is Unit.MM else one.unit,
            notes=(*one.notes, *notes),
        )
        for one in _unless_reference(body, conventions, angle or looks_like_angle(body))
    ]


def is_thread(tolerance: Tolerance) -> bool:
    return re.search(r"^(?:[0-9]+× )?M[0-9]| UN", tolerance.spec) is not None


def names_thread(text: str) -> bool:
    """Whether it is a thread's callout, with or without a table here."""
    metric_or_unified = r"[MМ] ?[0-9]|.*[0-9][ -]*UNR?J?(?:C|F|EF|S)?\b"
    return bool(re.match(f"{metric_or_unified}|{_PIPE_THREAD}", _without_remarks(tidy(text))[0]))


def has_second_size(text: str) -> bool:
    """Whether a callout also gives a depth, a counterbore or a countersink."""
    return re.search(_SECOND_SIZE, text) is not None


def places_in(text: str) -> int:
    """How many features a callout or a note stands for."""
    body, places, _words = _without_remarks(tidy(text))
    if found := re.search(rf"(?:[0-9][A-Ha-h] ?{_TIMES} ?| {_TIMES})([0-9]+)$", body):
        raise InputError(
            "{spec} ends in either a length or a number of places. Write '{count}X' before it, "
            "or 'deep' after it.",
            spec=body,
            count=found[1],
        )
    return places


def bare_thread(text: str) -> str:
    """A thread's callout without its number of places and its remarks."""
    return _without_remarks(tidy(text))[0]


def _without_remarks(spec: str) -> tuple[str, int, list[str]]:
    body, counts, words = spec, [], list[str]()
    for pattern, usual in _OTHER_SPELLINGS:
        body = re.sub(pattern, usual, body)
    if found := re.fullmatch(_PLACES_FIRST, body):
        counts.append(int(found[1]))
        body = found[2]
    if body.startswith(("⌴", "⌵")):
        words.append(body[0])
        body = body[1:].strip()
    while found := re.fullmatch(_WORD_LAST, body) or re.fullmatch(_PLACES_LAST, body):
        body = found[1]
        if found[2].isdigit():
            counts.append(int(found[2]))
        else:
            words.insert(0, found[2])
    if len(counts) > 1 or not all(0 < count <= MOST_PLACES for count in counts):
        raise InputError(
            "{spec}: give the number of places once, from 1 to {most}.", spec=spec, most=MOST_PLACES
        )
    return body, max(counts, default=1), words


def _unless_reference(body: str, conventions: Conventions, angle: bool) -> list[Tolerance]:
    """Names the cause where a callout is unreadable only because it is marked as a reference."""
    try:
        return _tolerances(body, conventions, angle)
    except InputError:
        unmarked = re.sub(rf"(?i)^{REFERENCE} ?|,? ?{REFERENCE}$|^\((.*)\)$", r"\1", body)
        if unmarked == body or not _has_own_limits(unmarked, conventions, angle):
            raise
    raise InputError(
        "{spec}: a reference size has no tolerance. To judge the size, write '{judged}'. To record "
        "it without judging, write only its nominal and REF.",
        spec=body,
        judged=unmarked,
    )


def _has_own_limits(body: str, conventions: Conventions, angle: bool) -> bool:
    with suppress(InputError):
        own = conventions._replace(general=None, degree=None)
        return not _tolerances(body, own, angle)[0].is_reference
    return False


def _tolerances(body: str, conventions: Conventions, angle: bool) -> list[Tolerance]:
    # Threads and angles are loaded only for their own callouts, so that a plain check is quick.
    if has_second_size(body):
        raise InputError(
            "{spec} has a second size, such as a depth. Give each its own callout.", spec=body
        )
    if re.match(r"[MМ] ?[0-9]", body):
        from daq.standards.threads import parse_threads

        return [thread.tolerance for thread in parse_threads(body)]
    if re.search(r"(?i)UN|[#№]|^no|/[0-9]+ ?-|[0-9][AB]\b", body):
        from daq.standards.unified_threads import looks_like_unified, parse_unified

        if looks_like_unified(body):
            return [parse_unified(body)]
    if angle:
        from daq.standards.angles import parse_angle_tolerance
        from daq.standards.chamfers import read_chamfer

        chamfer = read_chamfer(body if "°" in body else plain_marks(body), conventions)
        return chamfer or [
            parse_angle_tolerance(body, side_mm=conventions.side_mm, degree=conventions.degree)
        ]
    if looks_like_fit(body):
        fit = parse_fit(body, exact_js=conventions.exact_js)
        return [fit.hole, fit.shaft]
    _refuse_what_has_no_limits_here(body)
    return [read_form_callout(body, conventions) or read_size(body, conventions)]


def _refuse_what_has_no_limits_here(body: str) -> None:
    if re.match(_PIPE_THREAD, body):
        raise InputError(
            "{spec}: there is no table for this thread here. Check it with GO and NOT GO gauges.",
            spec=body,
        )
    if re.match(r"R(?:a|z|q|t|max) ?[0-9]", body):
        raise InputError(
            "{spec} is roughness. Judge a profile with `daq form roughness`, or a tester's "
            "figure with its unit, such as 1.2um, against a limit such as '1.6um max'.",
            spec=body,
        )
    # With a grade and no more after it, x is a class of ISO 286.
    if found := re.match(rf"([0-9]+) ?{_TIMES} ?(?! |(?:1[0-8]|[0-9])(?: ?\(|$))([0-9.,].*)", body):
        raise InputError(
            "{spec} is either two sizes or {count} places. Give each size its own callout, or "
            "write '{count}X {size}'.",
            spec=body,
            count=found[1],
            size=found[2],
        )


def _note_on(word: str) -> Text:
    if word in ("Ⓔ", "(E)"):
        return phrase(
            "The envelope Ⓔ is not judged: it needs a GO gauge or a form value, and none is taken "
            "with this size."
        )
    if word.lower().startswith("typ"):
        return phrase("{word} gives no number of places. To judge four, write 4X.", word=word)
    return phrase("{word} is not judged by this size.", word=word)
